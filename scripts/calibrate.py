"""Measure the tests' rejection rates in one cell of the calibration study."""

from pathlib import Path

from memoryless.files import write_json
from memoryless.inference.calibration import measure_cell
from memoryless.pipeline.job import run


def main(cell: dict, seed: int, output: Path) -> None:
    write_json(output, measure_cell(cell, seed))


if __name__ == "__main__":
    run(main)
