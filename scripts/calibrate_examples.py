"""Run a paper's test, scale-free and calibrated, on the data of each of its examples."""

from pathlib import Path

from memoryless.audit.rebuild.calibrated import calibrate
from memoryless.audit.rebuild.paper import build_statistic
from memoryless.datasets import naming, read_all
from memoryless.files import write_json
from memoryless.pipeline.job import run


def main(
    measure: dict, data: list[Path], options: dict, seed: int, replications: int, output: Path
) -> None:
    statistic, samples = build_statistic(**measure), read_all(data, options)
    tests = {}
    for path, (name, sample) in zip(data, samples.items(), strict=True):
        with naming(path):
            tests[name] = calibrate(statistic, sample, replications, seed)
    write_json(output, tests)


if __name__ == "__main__":
    run(main)
