"""Write the front page."""

from pathlib import Path

from memoryless.audit.results import Audit, AuditorRates
from memoryless.figures.overview import overview_figure
from memoryless.pipeline.job import run
from memoryless.reports.index import index_page
from memoryless.reports.summaries import DatasetSummary, NotebookSummary
from memoryless.storage.files import read_json, write_text


def main(
    audits: list[Path],
    auditors: list[Path],
    datasets: list[Path],
    notebooks: list[Path],
    output: Path,
    figure: Path,
) -> None:
    papers = [read_json(path, Audit) for path in audits]
    overview = overview_figure(papers)
    write_text(figure, overview)
    page = index_page(
        papers,
        overview,
        [read_json(path, list[AuditorRates]) for path in auditors],
        [read_json(path, DatasetSummary) for path in datasets],
        [read_json(path, NotebookSummary) for path in notebooks],
    )
    write_text(output, page)


if __name__ == "__main__":
    run(main)
