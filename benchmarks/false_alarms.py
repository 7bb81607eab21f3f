"""How often does each check doubt a plain file? Such a file has one independent unit a row.

The files are made up: 8 to 1,000 Weibull lifetimes, rounded or not, with a status or with none
censored, and up to four columns that have no bearing on how they are to be read.
"""

import sys
from collections import Counter
from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd

from memoryless.errors import InputError
from memoryless.reader.doubts.doubt import WARN
from memoryless.reader.doubts.policy import CHECKS
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.proposals.draft import Draft
from memoryless.reader.proposals.proposal import Proposal, propose
from memoryless.reader.table import Notes
from memoryless.reader.to_table.frames import frame_table

FILES = 3000
Random = np.random.Generator


def dates(rng: Random, n: int) -> Any:
    return (np.datetime64("2018-01-01") + rng.integers(0, 1500, n)).astype(str)


COVARIATES: dict[str, Callable[[Random, int], Any]] = {
    "id": lambda rng, n: np.arange(1, n + 1),
    "serial": lambda rng, n: [f"S{number}" for number in rng.choice(10**6, n, replace=False)],
    "age": lambda rng, n: rng.integers(25, 90, n),
    "sex": lambda rng, n: rng.choice(["F", "M"], n),
    "treatment": lambda rng, n: rng.integers(0, 2, n),
    "site": lambda rng, n: rng.choice(["north", "south", "east"], n),
    "batch": lambda rng, n: rng.integers(1, 9, n),
    "stage": lambda rng, n: rng.integers(1, 5, n),
    "coating": lambda rng, n: rng.choice(["zinc", "paint"], n),
    "temperature": lambda rng, n: rng.choice([80, 120, 160], n),
    "load": lambda rng, n: rng.normal(50, 8, n).round(1),
    "nodes": lambda rng, n: rng.poisson(2, n),
    "albumin": lambda rng, n: np.where(rng.random(n) < 0.1, np.nan, rng.normal(4, 0.5, n).round(2)),
    "cost": lambda rng, n: rng.lognormal(5, 1, n).round(),
    "installed": dates,
    "remarks": lambda rng, n: rng.choice(["", "", "", "noisy", "repainted", "moved"], n),
}


def plain_file(rng: Random) -> pd.DataFrame:
    n = int(np.exp(rng.uniform(np.log(8), np.log(1000))))
    scale, digits = rng.choice([10, 100, 5000]), rng.choice([0, 2])
    times = scale * rng.weibull(rng.uniform(0.6, 3), n)
    columns = {}
    if rng.random() < 0.75:
        limits = scale * (rng.uniform(0, 3, n) if rng.random() < 0.5 else np.full(n, 1.3))
        failed = times <= limits
        words = np.where(failed, "failed", "suspended")
        columns[rng.choice(["event", "status"])] = words if rng.random() < 0.3 else 1 * failed
        times = np.minimum(times, limits)
    columns[rng.choice(["time", "hours", "days"])] = times.round(digits)
    for name in rng.choice(list(COVARIATES), rng.integers(0, 5), replace=False):
        columns[name] = COVARIATES[name](rng, n)
    frame = pd.DataFrame(columns)
    return frame[rng.permutation(frame.columns)]


def proposal_for(frame: pd.DataFrame) -> Proposal:
    table = frame_table(frame)
    return propose(Draft(table, {}, [Clues(x, table) for x in table.columns], {}), Notes())


def name_of(check: Callable[..., Any]) -> str:
    return str(getattr(check, "weigh", check).__name__)


def main() -> int:
    rng = np.random.default_rng(1)
    warnings: Counter[str] = Counter()
    questions: Counter[str] = Counter()
    for _ in range(FILES):
        try:
            proposal = proposal_for(plain_file(rng))
        except InputError:
            questions.update(["before any check", "any"])
            continue
        gravest = {
            name_of(check): max(gravities)
            for check in CHECKS
            if (gravities := [doubt.gravity for doubt in check(proposal)])
        }
        if gravest:
            gravest["any"] = max(gravest.values())
        for name, gravity in gravest.items():
            (warnings if gravity == WARN else questions)[name] += 1

    print(f"{f'Of {FILES:,} plain files':<36}{'warning':>9}{'question':>10}")
    for name in ["before any check", *map(name_of, CHECKS), "any"]:
        print(f"{name:<36}{warnings[name] / FILES:9.2%}{questions[name] / FILES:10.2%}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
