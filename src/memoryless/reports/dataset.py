"""The page of a dataset that cannot be tested until a question about it is answered."""

from collections.abc import Sequence

from memoryless.reader.choices import Query
from memoryless.reader.datasets import Dataset, as_yaml
from memoryless.reports.page import render


def question_page(dataset: Dataset, queries: Sequence[Query], *, home: str) -> str:
    return render(
        "question.html",
        title=dataset.description.title or dataset.name,
        description=dataset.description,
        description_file=f"{dataset.name}.yaml",
        queries=queries,
        as_yaml=as_yaml,
        home=home,
    )
