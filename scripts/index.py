"""Write the front page."""

from pathlib import Path

from memoryless.figures.overview import overview_figure
from memoryless.files import read_json, write_text
from memoryless.pipeline.job import run
from memoryless.reports.index import index_page


def main(
    audits: list[Path],
    auditors: list[Path],
    datasets: list[Path],
    notebooks: list[Path],
    output: Path,
    figure: Path,
) -> None:
    papers = [read_json(path) for path in audits]
    overview = overview_figure(papers)
    write_text(figure, overview)
    loaded = ([read_json(path) for path in paths] for paths in (auditors, datasets, notebooks))
    write_text(output, index_page(papers, overview, *loaded))


if __name__ == "__main__":
    run(main)
