"""A million plain rows: reading against pandas, and the whole command against lifelines.

lifelines needs an older pandas than the project has. Give the Python of an environment that has
it, or one is made in a temporary folder.
"""

import argparse
import os
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pandas as pd

from memoryless.reader.read import read_lifetimes

ROWS = 1_000_000
MOST_TIMES_PANDAS = 10
LEAST_TIMES_FASTER = 2
LIFELINES = "lifelines==0.30.3"
FITS = """
import sys
import lifelines, pandas
table = pandas.read_csv(sys.argv[1])
for fitter in (lifelines.WeibullFitter, lifelines.ExponentialFitter):
    print(fitter().fit(table["time"], table["event"]).log_likelihood_)
"""


def write_plain_file(path: Path) -> None:
    rng = np.random.default_rng(1)
    life, limit = rng.exponential(1000, ROWS), rng.exponential(3000, ROWS)
    # lifelines takes no time of zero.
    table = np.column_stack([np.minimum(life, limit) + 0.001, life <= limit])
    np.savetxt(path, table, "%.3f,%d", header="time,event", comments="")


def cpu_of_call(call: Callable[[], object]) -> float:
    """The least of three."""
    seconds = []
    for _ in range(3):
        start = time.process_time()
        call()
        seconds.append(time.process_time() - start)
    return min(seconds)


def cpu_of_command(cache: Path, *command: str | Path) -> float:
    """The least of four runs, so that neither side pays for compiling its libraries."""
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(cache)}
    seconds = []
    for _ in range(4):
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL, env=environment)
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        seconds.append(after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime)
    return min(seconds)


def python_with_lifelines(folder: Path) -> Path:
    subprocess.run([sys.executable, "-m", "venv", folder], check=True)
    python = folder / "bin/python"
    subprocess.run([python, "-m", "pip", "install", "--quiet", LIFELINES], check=True)
    return python


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lifelines", type=Path, metavar="PYTHON")
    python = parser.parse_args().lifelines
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "plain.csv"
        write_plain_file(path)
        frame = pd.read_csv(path)
        by_pandas = cpu_of_call(lambda: pd.read_csv(path))
        from_file = cpu_of_call(lambda: read_lifetimes(path))
        from_frame = cpu_of_call(lambda: read_lifetimes(frame))
        print(f"pandas.read_csv: {by_pandas:.2f} s of CPU")
        print(f"read_lifetimes: {from_file:.2f} s, {from_file / by_pandas:.1f} times that")
        print(f"read_lifetimes of a DataFrame: {from_frame:.2f} s")

        python = python or python_with_lifelines(Path(folder) / "environment")
        ours = cpu_of_command(Path(folder), sys.executable, "-m", "memoryless", "test", path)
        theirs = cpu_of_command(Path(folder), python, "-c", FITS, path)
        print(f"memoryless test: {ours:.1f} s")
        print(f"lifelines, with its reading: {theirs:.1f} s, {theirs / ours:.1f} times that")
    is_read_quickly = from_frame < from_file <= MOST_TIMES_PANDAS * by_pandas
    return 0 if is_read_quickly and theirs >= LEAST_TIMES_FASTER * ours else 1


if __name__ == "__main__":
    sys.exit(main())
