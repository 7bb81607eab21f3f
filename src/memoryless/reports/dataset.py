"""The page of a dataset that cannot be tested until a question about it is answered."""

from collections.abc import Sequence

from memoryless.lifedata.open_question import OpenQuestion, as_yaml
from memoryless.lifedata.stored import DatasetAccount
from memoryless.reports.page import render


def question_page(account: DatasetAccount, questions: Sequence[OpenQuestion], *, home: str) -> str:
    return render(
        "question.html",
        account=account,
        description_file=f"{account.name}.yaml",
        questions=questions,
        as_yaml=as_yaml,
        home=home,
    )
