"""Draw a paper's figures."""

from pathlib import Path

from memoryless.audit.results import Audit
from memoryless.figures.paper import paper_figures
from memoryless.figures.sample import survival_figure
from memoryless.lifedata.curves import curves
from memoryless.pipeline.job import run
from memoryless.reading.datasets import DatasetDescription, read_all
from memoryless.storage.files import read_json, write_text


def main(
    audit: Path, data: list[Path], datasets: dict[str, DatasetDescription], output: Path
) -> None:
    figures = paper_figures(read_json(audit, Audit))
    samples = read_all(data, {name: dataset.read for name, dataset in datasets.items()})
    for name, sample in samples.items():
        figures[f"data-{name}"] = survival_figure(curves(sample), datasets[name].unit)
    for name, svg in figures.items():
        write_text(output / f"{name}.svg", svg)


if __name__ == "__main__":
    run(main)
