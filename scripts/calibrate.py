"""Measure the tests' rejection rates in one cell of the calibration study."""

from pathlib import Path

from memoryless.pipeline.job import run
from memoryless.storage.files import write_json
from memoryless.studies.calibration.design import CalibrationCell
from memoryless.studies.calibration.rates import measure_cell


def main(cell: CalibrationCell, seed: int, rates: Path) -> None:
    write_json(rates, measure_cell(cell, seed))


if __name__ == "__main__":
    run(main)
