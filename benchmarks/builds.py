"""Time the set-up and clean builds on 2 cores beside the last release's, and try other seeds.

Usage: python benchmarks/builds.py [--keep DIR] [SEED ...]. Each further seed costs one more full
build. Both the release and the last commit are cloned from the checkout, and each installs its own
locked environment with an empty download cache.
"""

import argparse
import os
import resource
import shlex
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

import digits

from memoryless.audit.results import Audit
from memoryless.pipeline.reference import check
from memoryless.storage.files import read_json
from memoryless.storage.locations import PROJECT

RELEASE = "a4bbf46"
# A default build may take this share of the release's time.
SHARE_OF_THE_RELEASE = 0.8
QUICK_SECONDS = 90
JOB_MEMORY_MB = 2000
# Of the short runs, since one alone mostly measures the host's load.
ROUNDS = 11


def timed(command: list[Path | str], **variables: str) -> float:
    # As for most users, Python may keep the bytecode that it compiles.
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": ""} | variables
    start = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True, env=environment)
    return time.perf_counter() - start


def set_up(clone: Path, commit: str) -> float:
    """Clones that commit, and returns the time that its environment takes to install."""
    timed(["git", "clone", "--no-checkout", PROJECT, clone])
    timed(["git", "-C", clone, "checkout", commit])
    make = ["make", "-C", str(clone), f"PYTHON={shlex.quote(sys.executable)}", ".venv/installed"]
    return timed([*make], PIP_NO_CACHE_DIR="1", UV_NO_CACHE="1")


def build(clone: Path, out: str, *options: str) -> float:
    command = clone / ".venv/bin/memoryless"
    return timed([command, "reproduce", "--cores", "2", "--out", clone / out, *options])


def nothing_to_do(ours: Path, release: Path) -> bool:
    """The runs take turns, so that a busy moment hurts both alike."""
    rounds = [[build(clone, "default") for clone in (ours, release)] for _ in range(ROUNDS)]
    now, before = (median(times) for times in zip(*rounds, strict=True))
    return within("nothing to do, against the release", now, before)


def within(label: str, measured: float, target: float, unit: str = "s") -> bool:
    outcome = "met   " if measured <= target else "MISSED"
    print(f"{outcome} {label}: {measured:.2f} {unit} (target {target:.2f})", flush=True)
    return measured <= target


def headline(out: Path) -> set[tuple[str, ...]]:
    """Each item's verdict and reading, each conclusion, and every finding beyond a detail."""
    found: set[tuple[str, ...]] = set()
    for path in out.glob("results/papers/*/audit.json"):
        audit = read_json(path, Audit)
        for item in (*audit.tables, *audit.examples, *audit.statements):
            found.add((audit.id, item.id, item.verdict, item.fit.id if item.fit else ""))
        found |= {(audit.id, example.id, example.conclusion) for example in audit.examples}
        found |= {(audit.id, "headline", each.id) for each in audit.headlines}
        weighty = (f for f in audit.findings if f.consequence not in ("detail", "none"))
        found |= {(audit.id, finding.id, finding.consequence) for finding in weighty}
    return found


def main(folder: Path, seeds: list[str]) -> bool:
    ours, release = folder / "ours", folder / "release"
    met = [within("set-up, against the release", set_up(ours, "HEAD"), set_up(release, RELEASE))]
    # The quick build comes first, so that compiling the libraries is not charged to the next.
    met.append(within("quick build", build(ours, "quick", "--quick"), QUICK_SECONDS))
    now, before = build(ours, "default"), build(release, "default")
    print(f"       the release builds in {before:.1f} s, and we take {now / before:.2f} of that")
    met.append(within("default build", now, SHARE_OF_THE_RELEASE * before))
    met.append(digits.report(release / "default", ours / "default"))
    met.append(nothing_to_do(ours, release))
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
    memory = peak / (1e6 if sys.platform == "darwin" else 1e3)
    met.append(within("largest process", memory, JOB_MEMORY_MB, "MB"))
    first = headline(ours / "default")
    for seed in seeds:
        print(f"seed {seed}: {build(ours, seed, '--seed', seed):.1f} s")
        differences = sorted(first ^ headline(ours / seed))
        met.append(not differences)
        print(f"  of {len(first)} headline results, these differ: {differences}")
        print("  against the reference:", *check(ours / seed).differences, sep="\n    ")
    return all(met)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("seeds", nargs="*")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="build here, in a new folder")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(not main((arguments.keep or Path(scratch)).resolve(), arguments.seeds))
