"""Time clean builds on 2 cores, and check that the headline findings do not depend on the seed.

Usage: python benchmarks/builds.py [SEED ...]. Each further seed costs one more full build.
"""

import json
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

# Wall seconds allowed.
QUICK, NOTHING_TO_DO, FULL = 90, 3, 300
JOB_MEMORY_MB = 2000


def build(label: str, target: float, out: Path, *options: str) -> bool:
    command = [sys.executable, "-m", "memoryless", "reproduce", "--cores", "2", "--out", str(out)]
    start = time.perf_counter()
    subprocess.run([*command, *options], check=True, capture_output=True)
    wall = time.perf_counter() - start
    print(f"{'met   ' if wall <= target else 'MISSED'} {label}: {wall:.1f} s (target {target})")
    return wall <= target


def headline(out: Path) -> set[tuple[str, ...]]:
    """Each item's verdict and reading, and every finding that is more than a detail."""
    found: set[tuple[str, ...]] = set()
    for path in out.glob("results/papers/*/audit.json"):
        audit = json.loads(path.read_bytes())
        for item in audit["tables"] + audit["examples"] + audit["statements"]:
            found.add((audit["id"], item["id"], item["verdict"], (item["fit"] or {}).get("id", "")))
        weighty = (f for f in audit["findings"] if f["consequence"] != "detail")
        found |= {(audit["id"], finding["id"], finding["consequence"]) for finding in weighty}
    return found


def main(seeds: list[str]) -> int:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        met = [
            build("quick build", QUICK, folder / "quick", "--quick"),
            build("default build", FULL, folder / "default"),
            build("nothing to do", NOTHING_TO_DO, folder / "default"),
        ]
        peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
        memory = peak / (1e6 if sys.platform == "darwin" else 1e3)
        met.append(memory <= JOB_MEMORY_MB)
        print(f"{'met   ' if met[-1] else 'MISSED'} largest process: {memory:.0f} MB")
        first = headline(folder / "default")
        for seed in seeds:
            met.append(build(f"seed {seed}", FULL, folder / seed, "--seed", seed))
            differences = sorted(first ^ headline(folder / seed))
            met.append(not differences)
            print(f"seed {seed}: of {len(first)} headline results, these differ: {differences}")
    return not all(met)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
