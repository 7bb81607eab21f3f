"""Draw a paper's figures."""

from pathlib import Path

from memoryless.datasets import read_all
from memoryless.figures.paper import paper_figures
from memoryless.figures.sample import survival_figure
from memoryless.files import read_json, write_text
from memoryless.inference.curves import curves
from memoryless.pipeline.job import run


def main(audit: Path, data: list[Path], datasets: list, output: Path) -> None:
    figures = paper_figures(read_json(audit))
    samples = read_all(data, {dataset["name"]: dataset["read"] for dataset in datasets})
    for dataset, (name, sample) in zip(datasets, samples.items(), strict=True):
        figures[f"data-{name}"] = survival_figure(curves(sample), dataset.get("unit"))
    for name, svg in figures.items():
        write_text(output / f"{name}.svg", svg)


if __name__ == "__main__":
    run(main)
