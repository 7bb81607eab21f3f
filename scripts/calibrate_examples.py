"""Run a paper's test, calibrated, on the data of each of its examples."""

from pathlib import Path

from memoryless.lifedata.stored import load_datasets
from memoryless.papers.calibrated import StatedTest, calibrate
from memoryless.papers.measure_text import MeasureText
from memoryless.pipeline.job import run
from memoryless.storage.files import write_json


def main(
    measure: MeasureText,
    examples: dict[str, StatedTest],
    datasets: list[Path],
    seed: int,
    replications: int,
    tests: Path,
) -> None:
    stored, by_example = load_datasets(datasets), {}
    for name, own in examples.items():
        dataset = stored[own.dataset]
        sample = dataset.sample()
        with dataset.account.naming_the_file():
            by_example[name] = calibrate(measure, own, sample, replications, seed)
    write_json(tests, by_example)


if __name__ == "__main__":
    run(main)
