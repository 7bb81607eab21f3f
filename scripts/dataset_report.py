"""Write one dataset's page, its table of tests as CSV and LaTeX, and a summary for the index."""

from dataclasses import replace
from pathlib import Path

from memoryless.applications.results import DatasetTests, merged
from memoryless.errors import InputError
from memoryless.inference.analysis import analyse
from memoryless.inference.request import Request
from memoryless.lifedata.open_question import OpenQuestion
from memoryless.lifedata.stored import load_dataset
from memoryless.pipeline.job import run
from memoryless.reader.choices import Query
from memoryless.reader.datasets import Dataset, DatasetDescription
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
    account, questions = dataset.account, list(dataset.account.questions)
    title, source, note = account.title, account.source, account.note
    applied = merged([read_json(path, DatasetTests) for path in tests])
    write_text(csv, tests_csv([applied]))
    write_text(latex, tests_latex(applied, account.time_unit))
    about = DatasetSummary(account.name, title, source, note, applied, is_doubtful=bool(questions))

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
            analysis,
            title=title,
            source=source,
            time_unit=time_unit,
            note=note,
            home=HOME,
            further=tests_section(applied),
        ),
    )
    tested = replace(about, n=found.n, events=found.events, verdict=found.verdict)
    write_json(summary, replace(tested, pvalue=found.pvalue, standard_error=found.standard_error))


if __name__ == "__main__":
    run(main)
