"""How large an input may be. docs/lifetime-files.md states these limits."""

from memoryless.errors import InputError

MAX_UNITS = 5_000_000
MAX_CELLS = 50_000_000
MAX_COLUMNS = 100_000
# A sheet is held as a full rectangle, at 32 bytes a cell.
MAX_SHEET_CELLS = 20_000_000
MAX_LINE = 1_000_000
MAX_UNPACKED = 250_000_000


def check_size(units: float) -> None:
    if units > MAX_UNITS:
        raise InputError(
            f"The file holds more than {MAX_UNITS:,} rows or units, counts included, which is the "
            "limit. Test a random sample of the units."
        )


def check_cells(cells: int, columns: int = 0) -> None:
    if cells > MAX_CELLS or columns > MAX_COLUMNS:
        raise InputError(
            f"The table has more than {MAX_CELLS:,} cells or {MAX_COLUMNS:,} columns, which is the "
            "limit. Keep only the columns that are needed, and put one time on each line."
        )


def check_unpacked(size: int) -> None:
    if size > MAX_UNPACKED:
        raise InputError(
            f"The file unpacks to more than {MAX_UNPACKED // 10**6} MB, which is the limit. Save "
            "the columns that are needed as plain CSV."
        )
