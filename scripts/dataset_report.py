"""Test one dataset, and write its page and a summary for the index."""

from dataclasses import replace
from pathlib import Path

from memoryless.errors import InputError
from memoryless.inference.analysis import analyse
from memoryless.inference.request import Request
from memoryless.pipeline.job import run
from memoryless.reader.choices import Query
from memoryless.reader.datasets import Dataset, DatasetDescription, naming, read_doubtful
from memoryless.reports.dataset import question_page
from memoryless.reports.sample import sample_page
from memoryless.reports.summaries import DatasetSummary
from memoryless.storage.files import write_json, write_text

HOME = "../index.html"


def main(
    data: Path,
    description: DatasetDescription,
    seed: int,
    replications: int,
    output: Path,
    summary: Path,
) -> None:
    table, doubts = read_doubtful(data, description.read)
    title, source, note = description.title or data.stem, description.source, description.note
    about = DatasetSummary(data.stem, title, source, note, is_doubtful=bool(doubts))

    analysis = None
    if table is not None:
        table = replace(table, time_unit=description.unit or table.time_unit)
        request = Request(None, "two-sided", "time-on-test", replications, workers=1)
        with naming(data):
            try:
                analysis = analyse(table, request, seed)
            except InputError as error:
                if not doubts:
                    raise
                doubts.append(Query(f"As it was read, it cannot be tested. {error}", []))
    if analysis is None:
        write_text(output, question_page(Dataset(data, description), doubts, home=HOME))
        write_json(summary, about)
        return

    time_unit, found = description.unit, analysis.result
    write_text(
        output,
        sample_page(
            analysis, title=title, source=source, time_unit=time_unit, note=note, home=HOME
        ),
    )
    tested = replace(about, n=found.n, events=found.events, verdict=found.verdict)
    write_json(summary, replace(tested, pvalue=found.pvalue, standard_error=found.standard_error))


if __name__ == "__main__":
    run(main)
