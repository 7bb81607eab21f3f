"""Run a paper's test, calibrated, on the data of each of its examples."""

from pathlib import Path

from memoryless.papers.calibrated import StatedTest, calibrate
from memoryless.papers.measure_text import MeasureText
from memoryless.pipeline.job import run
from memoryless.reader.datasets import ReadOptions, naming, read_all
from memoryless.storage.files import write_json


def main(
    measure: MeasureText,
    examples: dict[str, StatedTest],
    data: list[Path],
    options: dict[str, ReadOptions],
    seed: int,
    replications: int,
    output: Path,
) -> None:
    samples, tests = read_all(data, options), {}
    paths = dict(zip(samples, data, strict=True))
    for name, own in examples.items():
        with naming(paths[own.dataset]):
            tests[name] = calibrate(measure, own, samples[own.dataset], replications, seed)
    write_json(output, tests)


if __name__ == "__main__":
    run(main)
