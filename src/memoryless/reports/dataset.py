"""The page of a dataset that cannot be tested until a question about it is answered."""

from collections.abc import Sequence
from typing import Any

from memoryless.lifedata.open_question import OpenQuestion, as_yaml
from memoryless.lifedata.stored import DatasetAccount
from memoryless.reports.page import render


def question_page(account: Any, questions: Sequence[OpenQuestion], *, home: str) -> str:
    if not isinstance(account, DatasetAccount):  # until scripts/dataset_report.py passes one
        about, name = account.description, account.name
        account = DatasetAccount(name, name, about.title or name, about.source, about.note)
    return render(
        "question.html",
        account=account,
        description_file=f"{account.name}.yaml",
        questions=questions,
        as_yaml=as_yaml,
        home=home,
    )
