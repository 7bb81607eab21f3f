"""Test one dataset, and write its page and a summary for the index."""

from pathlib import Path

from memoryless.inference.analysis import analyse
from memoryless.inference.request import Request
from memoryless.pipeline.job import run
from memoryless.reading.datasets import DatasetDescription, naming, read_dataset
from memoryless.reports.sample import sample_page
from memoryless.reports.summaries import DatasetSummary
from memoryless.storage.files import write_json, write_text


def main(
    data: Path,
    description: DatasetDescription,
    seed: int,
    replications: int,
    output: Path,
    summary: Path,
) -> None:
    table = read_dataset(data, description.read)
    request = Request(None, "two-sided", "time-on-test", replications, workers=1)
    with naming(data):
        analysis = analyse(table, request, seed)
    title, source, note = description.title or data.stem, description.source, description.note
    page = sample_page(
        analysis, title=title, source=source, unit=description.unit, note=note, home="../index.html"
    )
    write_text(output, page)
    found = analysis.result
    outcome = found.n, found.events, found.pvalue, found.standard_error, found.verdict
    write_json(summary, DatasetSummary(data.stem, title, source, note, *outcome))


if __name__ == "__main__":
    run(main)
