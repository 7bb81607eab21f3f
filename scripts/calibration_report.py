"""Set the calibration study's rates against their targets, as a page and a table."""

from pathlib import Path

from memoryless.pipeline.job import run
from memoryless.reports.calibration import calibration_page, calibration_table, rates
from memoryless.storage.files import read_json, write_text
from memoryless.studies.calibration.rates import MeasuredCell


def main(cells: list[Path], page: Path, table: Path) -> None:
    rows = rates(read_json(path, MeasuredCell) for path in cells)
    write_text(table, calibration_table(rows))
    write_text(page, calibration_page(rows, table.name))


if __name__ == "__main__":
    run(main)
