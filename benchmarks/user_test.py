"""Time `memoryless test` from start to finish on censored files, against its cost targets.

Two files are also timed beside the last release, which is taken from the checkout's history.
"""

import os
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

import numpy as np

# Rows, whether they enter late, and the wall seconds allowed on two cores.
TARGETS = [(100, False, 3), (10_000, False, 15), (1_000_000, False, 30), (1_000_000, True, 30)]
MEMORY_MB = 1000
HELP_SECONDS = 0.3
RELEASE = "a4bbf46"
# Rows, and how often each version tests them.
BESIDE_THE_RELEASE = [(100, 7), (1_000_000, 3)]
CHECKOUT = Path(__file__).parents[1]


def write_sample(path: Path, rows: int, late: bool) -> None:
    """Exponential, a quarter censored: the slow case, since no rejection brings a power curve."""
    rng = np.random.default_rng(1)
    life, limit = rng.exponential(1000, rows), rng.exponential(3000, rows)
    entry = rng.uniform(0, 2000, rows) * late
    table = np.column_stack([entry + np.minimum(life, limit), life <= limit, entry])
    names, formats = ["hours", "failed", "entry"][: 2 + late], ["%.3f", "%d", "%.3f"][: 2 + late]
    np.savetxt(path, table[:, : 2 + late], formats, ",", header=",".join(names), comments="")


def measure(label: str, seconds: float, *arguments: str) -> bool:
    start = time.perf_counter()
    command = [sys.executable, "-m", "memoryless", *arguments]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    wall = time.perf_counter() - start
    memory = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    met = status == 0 and wall <= seconds and memory <= MEMORY_MB
    cpu = usage.ru_utime + usage.ru_stime
    print(
        f"{label:>26}: {wall:5.2f} s wall (target {seconds}), "
        f"{cpu:5.2f} s CPU, {memory:4.0f} MB  {'met' if met else 'MISSED'}"
    )
    return met


def cpu_seconds(source: Path, path: Path) -> float:
    command = [sys.executable, "-m", "memoryless", "test", str(path)]
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    environment = os.environ | {"PYTHONPATH": str(source)}
    subprocess.run(command, env=environment, stdout=subprocess.DEVNULL, check=True)
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def beside_the_release(folder: Path, rows: int, rounds: int) -> bool:
    """By turns, so that both see the same load. The first turn compiles the modules."""
    write_sample(path := folder / "compared.csv", rows, late=False)
    sources = CHECKOUT / "src", folder / "src"
    _, *turns = [[cpu_seconds(x, path) for x in sources] for _ in range(1 + rounds)]
    now, release = map(median, zip(*turns, strict=True))
    label, outcome = f"{rows:,} rows", "met" if now <= release else "MISSED"
    print(f"{label:>26}: {now:5.2f} s CPU, and {release:.2f} s with {RELEASE}  {outcome}")
    return now <= release


def main() -> int:
    met = [measure("--help", HELP_SECONDS, "--help")]
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.check_output(["git", "archive", RELEASE, "src"], cwd=CHECKOUT)
        subprocess.run(["tar", "-x"], input=archive, cwd=folder, check=True)
        met += [beside_the_release(Path(folder), *each) for each in BESIDE_THE_RELEASE]
        for rows, late, seconds in TARGETS:
            path = Path(folder) / "lifetimes.csv"
            write_sample(path, rows, late)
            flags = ["--time", "hours", "--entry", "entry"] if late else []
            label = f"{rows:,} rows{', left-truncated' * late}"
            met.append(measure(label, seconds, "test", str(path), *flags))
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
