"""The simulated powers of all batches, and averages and differences with their errors.

Tests that share samples have positively correlated errors. Differences are given the error of
independent runs, which is larger, so a gap that is called clear is so with room to spare.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from memoryless.lifedata.arrays import Floats
from memoryless.simulation.distribution import Estimate
from memoryless.storage.schema import Number
from memoryless.studies.comparison.plan import REFERENCE

# The chance that noise alone yields any clear gap in one family of comparisons.
FALSE_ALARM = 0.01


class PowerCell(NamedTuple):
    """One question put to every test. `censored` is the share of units censored."""

    side: str
    censored: Number
    n: int
    kind: str
    family: str
    theta: Number


@dataclass(frozen=True)
class BatchPower:
    test: str
    cell: PowerCell
    power: Estimate
    runs: int


def threshold(comparisons: int) -> float:
    """How many standard errors make a gap clear, by Bonferroni's bound."""
    return -NormalDist().inv_cdf(FALSE_ALARM / max(comparisons, 1))


def difference(first: Estimate, second: Estimate) -> Estimate:
    return Estimate(
        first.estimate - second.estimate, math.hypot(first.standard_error, second.standard_error)
    )


def clearly_above(first: Estimate, second: Estimate, comparisons: int) -> bool:
    gap = difference(first, second)
    return gap.estimate > threshold(comparisons) * gap.standard_error


@dataclass(frozen=True)
class Powers:
    """`tests` are those that compete; the likelihood-ratio reference is only in `found`."""

    tests: Sequence[str]
    found: dict[PowerCell, dict[str, Estimate]]
    runs: dict[str, int]

    @classmethod
    def pooled(cls, tests: Sequence[str], rows: Iterable[BatchPower]) -> "Powers":
        """Batches are independent and of equal size."""
        totals: dict[tuple[PowerCell, str], Floats] = defaultdict(lambda: np.zeros(4))
        for row in rows:
            found = row.power
            totals[row.cell, row.test] += (1, found.estimate, found.standard_error**2, row.runs)
        powers = cls(tests, {}, {})
        for (cell, test), total in totals.items():
            batches, power, variance, runs = total.tolist()
            pooled = Estimate(power / batches, math.sqrt(variance) / batches)
            powers.found.setdefault(cell, {})[test] = pooled
            powers.runs[test] = int(runs)
        return powers

    def cells(self, wanted: Callable[[PowerCell], object]) -> list[PowerCell]:
        """Without the check of size."""
        return [cell for cell in self.found if cell.kind != "null" and wanted(cell)]

    def mean(self, test: str, cells: Sequence[PowerCell]) -> Estimate:
        """Cells of one sample size and censoring share a critical value, so their errors add."""
        errors: dict[tuple[int, float], float] = defaultdict(float)
        for cell in cells:
            errors[cell.n, cell.censored] += self.found[cell][test].standard_error
        total = math.fsum(self.found[cell][test].estimate for cell in cells)
        return Estimate(total / len(cells), math.hypot(*errors.values()) / len(cells))

    def leader(self, cell: PowerCell) -> str:
        return max(self.tests, key=lambda test: self.found[cell][test].estimate)

    def shortfall(self, test: str, cells: Sequence[PowerCell]) -> tuple[Estimate, PowerCell]:
        """The most power that the test gives away to the best one in any cell, and where."""
        gaps = {c: difference(self.found[c][self.leader(c)], self.found[c][test]) for c in cells}
        worst = max(cells, key=lambda cell: gaps[cell].estimate)
        return gaps[worst], worst

    def is_beaten(self, test: str, cell: PowerCell, comparisons: int) -> bool:
        row = self.found[cell]
        return any(clearly_above(row[other], row[test], comparisons) for other in self.tests)


def against_ageing(cell: PowerCell) -> bool:
    return cell.side == "ageing" and cell.kind == "ageing"


def two_sided(cell: PowerCell) -> bool:
    return cell.side == "two-sided"


@dataclass(frozen=True)
class Advice:
    test: str
    power: Estimate
    tied: list[str]
    reference: Estimate | None


def advice(powers: Powers, cells: Sequence[PowerCell]) -> Advice:
    """The test of greatest mean power, and those that the simulation cannot tell from it."""
    means = {test: powers.mean(test, cells) for test in powers.tests}
    best, *others = sorted(means, key=lambda test: -means[test].estimate)
    has_reference = all(REFERENCE in powers.found[cell] for cell in cells)
    return Advice(
        test=best,
        power=means[best],
        tied=[test for test in others if not clearly_above(means[best], means[test], len(others))],
        reference=powers.mean(REFERENCE, cells) if has_reference else None,
    )
