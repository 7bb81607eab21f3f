"""Time adding datasets to a finished build, on 2 cores.

Usage: python benchmarks/datasets.py [--quick] [--datasets N] [--keep DIR]. It makes a default
build, and adds made-up datasets of 100 rows to it: one, then a quarter of N, then the rest of N.
"""

import argparse
import re
import resource
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np

ROWS = 100
# Adding one dataset may take this share of a default build.
SHARE_OF_A_BUILD = 0.25
# A late dataset may cost this many times an early one, which allows for noise in the timings.
MOST_GROWTH = 1.25
# Adding a dataset must rerun none of these rules.
SPARED = {"simulate", "calibrate_examples", "audit", "measure_auditor", "compare_power", "derive"}


@dataclass(frozen=True)
class Timing:
    wall: float
    processor: float
    rules: set[str]


def build(folder: Path, options: list[str]) -> Timing:
    out = folder / "out"
    command = [sys.executable, "-m", "memoryless", "reproduce", "--cores", "2", *options]
    log = out / "results/logs/snakemake.log"
    log.unlink(missing_ok=True)
    start, used = time.perf_counter(), processor_seconds()
    subprocess.run([*command, "--out", out, "--data", folder], check=True, capture_output=True)
    wall, processor = time.perf_counter() - start, processor_seconds() - used
    rules = re.findall(r"^(?:local)?rule (\w+):", log.read_text(encoding="utf-8"), re.MULTILINE)
    return Timing(wall, processor, set(rules))


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def write_dataset(folder: Path, index: int) -> None:
    """Weibull lifetimes. Every other dataset, including the first, is right-censored."""
    rng = np.random.default_rng(index)
    lives = 1000 * rng.weibull(rng.uniform(0.8, 2), ROWS)
    limits = np.full(ROWS, np.inf) if index % 2 else rng.uniform(500, 3000, ROWS)
    pairs = zip(lives, limits, strict=True)
    rows = [f"{min(life, limit):.2f},{int(life <= limit)}" for life, limit in pairs]
    (folder / f"datasets/made-up-{index}.csv").write_text("\n".join(["hours,failed", *rows, ""]))


def report(label: str, timing: Timing) -> None:
    print(f"       {label}: {timing.wall:.1f} s, {timing.processor:.1f} CPU-seconds", flush=True)


def check(label: str, is_met: bool) -> bool:
    print(f"{'met   ' if is_met else 'MISSED'} {label}", flush=True)
    return is_met


def main(folder: Path, total: int, options: list[str]) -> bool:
    (folder / "datasets").mkdir(parents=True)
    whole = build(folder, options)
    report("a clean build", whole)
    batches = [range(1), range(1, total // 4), range(total // 4, total)]
    timings = []
    for batch in batches:
        for index in batch:
            write_dataset(folder, index)
        timings.append(build(folder, options))
        report(f"adding {len(batch)}, to reach {batch.stop}", timings[-1])
    report(f"nothing to do, with {total}", build(folder, options))

    # Each batch also rewrites the papers' reports and the index, as adding one dataset does.
    one = timings[0]
    early, late = ((timings[i].wall - one.wall) / (len(batches[i]) - 1) for i in (1, 2))
    share, rerun = one.wall / whole.wall, set().union(*(each.rules for each in timings))
    return all(
        [
            check(f"one dataset takes {share:.2f} of a build", share <= SHARE_OF_A_BUILD),
            check(
                f"each further one takes {early:.2f} s at first, and {late:.2f} s later",
                late <= MOST_GROWTH * early,
            ),
            check(
                f"the rules that rerun are {', '.join(sorted(rerun))}",
                "apply_tests" in rerun and not rerun & SPARED,
            ),
        ]
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="use quick builds, for a trial")
    parser.add_argument("--datasets", type=int, default=100, metavar="N", help="at least 12")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="build here, in a new folder")
    arguments = parser.parse_args()
    if arguments.datasets < 12:
        parser.error("give at least 12 datasets, so that each batch has two or more")
    with tempfile.TemporaryDirectory() as scratch:
        place = (arguments.keep or Path(scratch)).resolve()
        sys.exit(not main(place, arguments.datasets, ["--quick"] * arguments.quick))
