"""Write the front page, and the list of all corrections."""

from pathlib import Path

from memoryless.pipeline.job import run
from memoryless.audit.results import Audit, AuditorRates
from memoryless.figures.overview import overview_figure
from memoryless.reports.edition.results import PaperSummary
from memoryless.reports.index import errata_csv, index_page
from memoryless.reports.summaries import DatasetSummary, NotebookSummary
from memoryless.storage.files import read_json, write_text


def main(
    audits: list[Path],
    summaries: list[Path],
    auditors: list[Path],
    datasets: list[Path],
    notebooks: list[Path],
    has_article: bool,
    page: Path,
    figure: Path,
    errata: Path,
) -> None:
    papers = [read_json(path, Audit) for path in audits]
    short = [read_json(path, PaperSummary) for path in summaries]
    write_text(errata, errata_csv(papers, short))
    overview = overview_figure(papers)
    write_text(figure, overview)
    text = index_page(
        papers,
        short,
        overview,
        [read_json(path, list[AuditorRates]) for path in auditors],
        [read_json(path, DatasetSummary) for path in datasets],
        [read_json(path, NotebookSummary) for path in notebooks],
        has_article=has_article,
    )
    write_text(page, text)


if __name__ == "__main__":
    run(main)
