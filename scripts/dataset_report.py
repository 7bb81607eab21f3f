"""Test one dataset, and write its page and a summary for the index."""

from dataclasses import replace
from pathlib import Path

from memoryless.errors import InputError
from memoryless.inference.analysis import analyse
from memoryless.inference.request import Request
from memoryless.lifedata.open_question import OpenQuestion
from memoryless.lifedata.stored import load_dataset
from memoryless.pipeline.job import run
from memoryless.reader.choices import Query
from memoryless.reader.datasets import Dataset, DatasetDescription
from memoryless.reports.dataset import question_page
from memoryless.reports.sample import sample_page
from memoryless.reports.summaries import DatasetSummary
from memoryless.storage.files import write_json, write_text

HOME = "../index.html"


def main(table: Path, seed: int, replications: int, page: Path, summary: Path) -> None:
    dataset = load_dataset(table)
    account, questions = dataset.account, list(dataset.account.questions)
    title, source, note = account.title, account.source, account.note
    about = DatasetSummary(account.name, title, source, note, is_doubtful=bool(questions))

    analysis = None
    if dataset.table is not None or not questions:
        sample = dataset.sample()
        request = Request(None, "two-sided", "time-on-test", replications, workers=1)
        with account.naming_the_file():
            try:
                analysis = analyse(sample, request, seed)
            except InputError as error:
                if not questions:
                    raise
                questions.append(OpenQuestion(f"As it was read, it cannot be tested. {error}"))
    if analysis is None:
        described = Dataset(
            Path(account.file_name), DatasetDescription(1, title, source, note=note)
        )
        queries = [Query(each.problem, each.choices, each.advice) for each in questions]
        write_text(page, question_page(described, queries, home=HOME))
        write_json(summary, about)
        return

    time_unit, found = account.time_unit, analysis.result
    write_text(
        page,
        sample_page(
            analysis, title=title, source=source, time_unit=time_unit, note=note, home=HOME
        ),
    )
    tested = replace(about, n=found.n, events=found.events, verdict=found.verdict)
    write_json(summary, replace(tested, pvalue=found.pvalue, standard_error=found.standard_error))


if __name__ == "__main__":
    run(main)
