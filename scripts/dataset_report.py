"""Write one dataset's page, its table of tests as CSV and LaTeX, and a summary for the index."""

from dataclasses import replace
from pathlib import Path

from memoryless.pipeline.job import run
from memoryless.applications.results import DatasetTests, merged
from memoryless.errors import InputError
from memoryless.inference.analysis import Analysis, analyse
from memoryless.inference.request import Request
from memoryless.lifedata.open_question import OpenQuestion
from memoryless.lifedata.stored import StoredDataset, load_dataset
from memoryless.reports.applications.csv_rows import tests_csv
from memoryless.reports.applications.dataset_table import tests_latex, tests_section
from memoryless.reports.dataset import question_page
from memoryless.reports.sample import sample_page
from memoryless.reports.summaries import DatasetSummary
from memoryless.storage.files import read_json, write_json, write_text

HOME = "../index.html"


def main(
    table: Path,
    tests: list[Path],
    seed: int,
    replications: int,
    page: Path,
    csv: Path,
    latex: Path,
    summary: Path,
) -> None:
    dataset = load_dataset(table)
    account = dataset.account
    analysis, questions = default_test(dataset, seed, replications)
    applied = merged([read_json(path, DatasetTests) for path in tests])
    write_text(csv, tests_csv([applied]))
    write_text(latex, tests_latex(applied, account.time_unit))

    title, source, note = account.title, account.source, account.note
    about = DatasetSummary(account.name, title, source, note, applied, is_doubtful=bool(questions))
    if analysis is None:
        write_text(page, question_page(account, questions, home=HOME))
        write_json(summary, about)
        return

    text = sample_page(
        analysis,
        title=title,
        source=source,
        time_unit=account.time_unit,
        note=note,
        home=HOME,
        further=tests_section(applied),
    )
    write_text(page, text)
    found = analysis.result
    tested = replace(about, n=found.n, events=found.events, verdict=found.verdict)
    write_json(summary, replace(tested, pvalue=found.pvalue, standard_error=found.standard_error))


def default_test(
    dataset: StoredDataset, seed: int, replications: int
) -> tuple[Analysis | None, list[OpenQuestion]]:
    """The test of `memoryless test`, and the open questions about how the file is to be read.

    Data that cannot be tested are an error, unless answering a question could put that right.
    """
    questions = dataset.account.questions
    if dataset.table is None and questions:
        return None, questions
    sample = dataset.sample()
    request = Request(None, "two-sided", "time-on-test", replications, workers=1)
    with dataset.account.naming_the_file():
        try:
            return analyse(sample, request, seed), questions
        except InputError as error:
            if not questions:
                raise
            return None, [*questions, OpenQuestion(f"As it was read, it cannot be tested. {error}")]


if __name__ == "__main__":
    run(main)
