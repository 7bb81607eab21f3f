"""Run a paper's test, scale-free and calibrated, on the data of each of its examples."""

from pathlib import Path

from memoryless.papers.calibrated import calibrate
from memoryless.papers.measure_text import MeasureText
from memoryless.pipeline.job import run
from memoryless.reading.datasets import ReadOptions, naming, read_all
from memoryless.storage.files import write_json


def main(
    measure: MeasureText,
    data: list[Path],
    options: dict[str, ReadOptions],
    seed: int,
    replications: int,
    output: Path,
) -> None:
    statistic, samples = measure.statistic(), read_all(data, options)
    tests = {}
    for path, (name, sample) in zip(data, samples.items(), strict=True):
        with naming(path):
            tests[name] = calibrate(statistic, sample, replications, seed)
    write_json(output, tests)


if __name__ == "__main__":
    run(main)
