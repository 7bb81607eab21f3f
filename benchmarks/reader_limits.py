"""Read a large file, and files made to exhaust the memory, each under a cap of 2 GB."""

import gzip
import os
import resource
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Callable
from pathlib import Path

import numpy as np
import openpyxl

CAP_BYTES = 2 * 10**9
CPU_SECONDS = 15
ROWS = 1_000_000
READ = """
import sys
from memoryless.errors import InputError
from memoryless.reader.read import read_lifetimes
try:
    print(read_lifetimes(sys.argv[1]).understood[-1])
except InputError as error:
    print("Refused:", str(error).partition(". ")[0])
"""


def late_entry(path: Path) -> None:
    rng = np.random.default_rng(1)
    entry, life, limit = (rng.exponential(mean, ROWS) for mean in (500, 1000, 3000))
    table = np.column_stack([entry, entry + np.minimum(life, limit), life <= limit])
    np.savetxt(path, table, "%.3f,%.3f,%d", header="entry,hours,failed", comments="")


def start_and_stop(path: Path) -> None:
    stops = np.random.default_rng(1).exponential(100, (ROWS // 4, 4)).cumsum(axis=1)
    starts = np.column_stack([np.zeros(len(stops)), stops[:, :-1]])
    row = np.arange(ROWS)
    table = np.column_stack([row // 4, starts.ravel(), stops.ravel(), row % 8 == 3])
    np.savetxt(path, table, "%d,%.4f,%.4f,%d", header="id,start,stop,event", comments="")


def far_cell(cell: str) -> Callable[[Path], None]:
    def write(path: Path) -> None:
        book = openpyxl.Workbook()
        for value in ("hours", 5, 8, 13):
            book.active.append([value])
        book.active[cell] = "x"
        book.save(path)

    return write


def swelling_workbook(path: Path) -> None:
    archive = zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1)
    with archive, archive.open("xl/worksheets/sheet1.xml", "w") as sheet:
        for _ in range(300):
            sheet.write(b" " * 10**6)


def text(piece: bytes, times: int) -> Callable[[Path], object]:
    return lambda path: path.write_bytes(piece * times)


def packed(piece: bytes, megabytes: int) -> Callable[[Path], object]:
    return text(gzip.compress(piece * (10**6 // len(piece))), megabytes)


FILES = {
    "1,000,000 rows, left-truncated": late_entry,
    "1,000,000 start/stop rows": start_and_stop,
    "a cell at XFD1048576": far_cell("XFD1048576"),
    "a cell at S1048576, within the limit": far_cell("S1048576"),
    "a cell at XFD1200, within the limit": far_cell("XFD1200"),
    "a 50 MB line of numbers": text(b"12.5,", 10**7),
    "a 50 MB word": text(b"x", 5 * 10**7),
    "a line of 99,000 numbers": text(b"12.5,", 99_000),
    "gzip of 5 GB": packed(b"1\n", 5000),
    "gzip of 240 MB of short lines": packed(b"1\n", 240),
    "gzip of 240 MB of cells": packed(b"1," * 499 + b"1\n", 240),
    "gzip of 240 MB of spaced cells": packed(b"1 " * 499 + b"1\n", 240),
    "a workbook that swells": swelling_workbook,
}


def measure(label: str, path: Path) -> bool:
    def cap() -> None:
        resource.setrlimit(resource.RLIMIT_AS, (CAP_BYTES, CAP_BYTES))
        resource.setrlimit(resource.RLIMIT_CPU, (CPU_SECONDS, CPU_SECONDS))

    command = [sys.executable, "-c", READ, str(path)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, preexec_fn=cap) as process:
        _, status, usage = os.wait4(process.pid, 0)
        outcome = process.communicate()[0].strip() if status == 0 else "MISSED"
    cpu = usage.ru_utime + usage.ru_stime
    print(f"{label:>37}: {cpu:4.1f} s CPU, {usage.ru_maxrss / 1e3:4.0f} MB  {outcome[:90]}")
    return status == 0


def main() -> int:
    """The arguments, if any, are words that select the files."""
    met = []
    with tempfile.TemporaryDirectory() as folder:
        for label, write in FILES.items():
            if not sys.argv[1:] or any(word in label for word in sys.argv[1:]):
                write(Path(folder) / "input")
                met.append(measure(label, Path(folder) / "input"))
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
