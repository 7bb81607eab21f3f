"""What it costs to ask about a file, beside a plain read of it with the columns named."""

import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from memoryless.errors import InputError
from memoryless.reader.read import read_lifetimes

MOST_TIMES_A_READ = 3
Random = np.random.Generator


def wide_export(rng: Random) -> pd.DataFrame:
    """2,400 rows and 590 columns, most of them sparse dates and check boxes."""
    rows = 2400
    columns: dict[str, Any] = {"record_id": np.arange(rows)}
    for number in range(80):
        dates = np.datetime64("2015-01-01") + 30 * number + rng.integers(0, 30, rows)
        is_blank = rng.random(rows) < (0.5 if number > 1 else 0)
        columns[f"date_{number}"] = np.where(is_blank, "", dates.astype(str))
    columns |= {f"tox_{number}": rng.integers(0, 2, rows) for number in range(499)}
    columns |= {f"form{number}_status": rng.integers(0, 3, rows) for number in range(10)}
    return pd.DataFrame(columns)


def wide_with_codes(rng: Random) -> pd.DataFrame:
    export = wide_export(rng).iloc[:, :-10]
    return pd.concat([export, coded(rng, len(export))], axis=1)


def coded(rng: Random, rows: int = 200_000) -> pd.DataFrame:
    """A status of three codes, which makes a menu of three."""
    return pd.DataFrame(
        {"hours": rng.exponential(900, rows).round(2), "status": rng.integers(1, 4, rows)}
    )


def cohort(rng: Random, rows: int = 100_000) -> pd.DataFrame:
    """No column is named as a time."""
    columns = {name: rng.normal(80, 9, rows).round(1) for name in ("pulse", "bmi", "lenfol")}
    names = {"name": [f"P{number}" for number in range(rows)]}
    return pd.DataFrame(names | columns | {"fstat": rng.integers(0, 2, rows)})


def as_csv(make: Callable[[Random], pd.DataFrame]) -> Callable[[Path, Random], None]:
    return lambda path, rng: make(rng).to_csv(path, index=False)


def many_sheets(path: Path, rng: Random) -> None:
    with path.open("wb") as file, pd.ExcelWriter(file, engine="openpyxl") as book:
        for number in range(12):
            coded(rng, 2000).to_excel(book, sheet_name=f"site {number}", index=False)


CODED = {"time": "hours", "event": "status", "failed": 2}
# How to write each file, and the options that name its columns.
FILES: dict[str, tuple[Callable[[Path, Random], None], dict[str, Any]]] = {
    "2,400 x 590, with no clear time": (
        as_csv(wide_export),
        {"start": "date_0", "end": "date_1", "event": "form0_status", "failed": 2},
    ),
    "2,400 x 582, a menu of three": (as_csv(wide_with_codes), CODED),
    "200,000 x 2, a menu of three": (as_csv(coded), CODED),
    "100,000 x 5, with no clear time": (
        as_csv(cohort),
        {"time": "lenfol", "event": "fstat", "failed": 1},
    ),
    "a workbook of 12 sheets": (many_sheets, CODED | {"sheet": "site 3"}),
}


def cpu_to_read(path: Path, options: dict[str, Any]) -> float:
    """The least of three. With no options the file must be asked about, and with them read."""
    seconds = []
    for _ in range(3):
        start, is_asked = time.process_time(), False
        try:
            read_lifetimes(path, **options)
        except InputError:
            is_asked = True
        seconds.append(time.process_time() - start)
        if is_asked == bool(options):
            sys.exit(f"With {options}, the file was {'not ' * is_asked}read.")
    return min(seconds)


def main() -> int:
    ratios = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "table"
        for label, (write, options) in FILES.items():
            write(path, np.random.default_rng(1))
            asking, reading = cpu_to_read(path, {}), cpu_to_read(path, options)
            ratios.append(asking / reading)
            print(f"{label:>32}: {asking:.2f} s against {reading:.2f} s, {ratios[-1]:.1f} times")
    return 0 if max(ratios) <= MOST_TIMES_A_READ else 1


if __name__ == "__main__":
    sys.exit(main())
