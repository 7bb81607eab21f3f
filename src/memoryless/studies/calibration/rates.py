"""Measures how often the tests reject, with the code that tests a user's sample.

Only the batching differs, for speed: the null samples of many runs are scored together, and
where the null law does not depend on the data, each run draws its null scores from one pool.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.random import Generator

from memoryless.inference.combined import MEMBERS
from memoryless.inference.monte_carlo_test import COMBINED, MonteCarloTest
from memoryless.inference.null import null_for, null_scores
from memoryless.inference.pvalues import ALTERNATIVES
from memoryless.inference.rounding import Rounding, in_own_unit, unround
from memoryless.inference.scores import MIN_FAILURES, scores
from memoryless.inference.verdict import LEVEL
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.lifedata.sample import Lifetimes
from memoryless.simulation.distribution import proportion
from memoryless.simulation.engine import seed_from, simulate
from memoryless.simulation.population import Population
from memoryless.statistics.registry import STATISTICS, get_statistic
from memoryless.storage.files import plain
from memoryless.studies.calibration.design import CalibrationCell, Recording

# The combined test, counting only rejections that come with no warning about ties.
UNWARNED = "unwarned"
_POOL_PER_RUN = 4
_RULES: dict[str, Any] = {"nearest": np.round, "up": np.ceil, "down": np.floor}


@dataclass(frozen=True)
class RejectionRate:
    test: str
    alternative: str
    rate: float
    standard_error: float


@dataclass(frozen=True)
class MeasuredCell:
    """`tested` counts the runs with enough failures, and `design` is the cell in words."""

    cell: CalibrationCell
    design: str
    tested: int
    rates: list[RejectionRate]


def measure_cell(cell: CalibrationCell, seed: int) -> MeasuredCell:
    """The rejection rates at `LEVEL`, among the runs with enough failures to be tested."""
    study = _Study(cell)
    simulate(
        study.run_batch,
        n=cell.n * cell.bootstrap // 32,  # batches of about two million lifetimes
        key=f"calibration {study.population.key} {plain(cell.rounding)}",
        seed=seed,
        replications=cell.runs,
    )
    tested = max(study.tested, 1)
    # A shared pool's own error is that of a share among as many runs.
    inflation = np.sqrt(1 + 1 / _POOL_PER_RUN) if study.pools else 1.0
    rates = [
        RejectionRate(
            test,
            alternative,
            count / tested,
            proportion(count / tested, tested).standard_error * inflation,
        )
        for (test, alternative), count in study.rejections.items()
    ]
    return MeasuredCell(cell, study.design, study.tested, rates)


class _Study:
    def __init__(self, cell: CalibrationCell) -> None:
        self.cell = cell
        study = cell.study
        family = study.family or "exponential"
        self.population = Population(cell.n, family, study.theta, cell.censoring)
        self.treatment = study.censored
        self.reported = list(STATISTICS) if study.tests is None else study.tests
        self.statistics = {name: get_statistic(name) for name in (*self.reported, *MEMBERS)}
        self.pools: dict[tuple[int, int], Floats] = {}
        self.rejections: Counter[tuple[str, str]] = Counter()
        self.tested = 0

    @property
    def design(self) -> str:
        parts = [str(self.population.censoring or "no censoring")]
        if self.cell.study.family:
            parts.append(f"{self.population.family.capitalize()} {self.population.theta:g}")
        if rounding := self.cell.rounding:
            parts.append(
                f"inspections at {', '.join(map(str, rounding.times))}"
                if rounding.times
                else f"step {rounding.step:g}, rounded {rounding.rule}"
            )
        return "; ".join(parts).replace("rounded nearest", "to the nearest")

    def run_batch(self, rng: Generator, rows: int) -> Floats:
        roundings = list(self._samples(rng, rows))
        for rounding, test in zip(roundings, self._tests(roundings, rng), strict=True):
            self.tested += 1
            for alternative in ALTERNATIVES:
                rejects = {
                    name: test.pvalue(name, alternative).estimate <= LEVEL
                    for name in (COMBINED, *self.reported)
                }
                if UNWARNED in self.cell.study.targets:
                    rejects[UNWARNED] = rejects[COMBINED] and not rounding.heaped
                self.rejections.update({(name, alternative): int(x) for name, x in rejects.items()})
        return np.zeros(rows)

    def _samples(self, rng: Generator, rows: int) -> Iterator[Rounding]:
        batch = _recorded(*self.population.observe(rng, rows), self.cell.rounding)
        for times, events in zip(*batch, strict=True):
            if events.sum() >= MIN_FAILURES and times[events].any():
                sample, _ = in_own_unit(Lifetimes(times, events))
                yield unround(sample) if self.cell.study.unround else Rounding(sample)

    def _tests(self, roundings: list[Rounding], rng: Generator) -> Iterator[MonteCarloTest]:
        columns, size = list(self.statistics.values()), self.cell.bootstrap
        samples = [each.sample for each in roundings]
        if not samples:
            return
        nulls = [null_for(sample, self.treatment) for sample in samples]
        observed = self._scores([(each.times[None], each.events[None]) for each in samples])
        draws = [null.draw(rng, size) for null in nulls if null.calibration == "bootstrap"]
        own = iter(self._scores(draws).reshape(len(draws), size, -1) if draws else ())
        for sample, null, row in zip(samples, nulls, observed, strict=True):
            if null.calibration == "bootstrap":
                reference = next(own)
            else:
                # Past the simulated size, the first run's failure count stands for all.
                key = null.size, min(null.failures, null.size)
                if key not in self.pools:
                    count = _POOL_PER_RUN * self.cell.runs
                    self.pools[key] = null_scores(
                        null, columns, self.treatment, seed=seed_from(rng), replications=count
                    )
                reference = rng.choice(self.pools[key], size)
            yield MonteCarloTest(sample, self.statistics, self.treatment, null, row, reference)

    def _scores(self, batches: list[tuple[Floats, Bools]]) -> Floats:
        times, events = map(np.vstack, zip(*batches, strict=True))
        return scores(list(self.statistics.values()), times, events, self.treatment)


def _recorded(times: Floats, events: Bools, rounding: Recording | None) -> tuple[Floats, Bools]:
    if not rounding:
        return times, events
    if rounding.rule != "inspections":
        return _RULES[rounding.rule](times / rounding.step) * rounding.step, events
    visits = np.array(rounding.times, dtype=float)
    found = visits[np.minimum(np.searchsorted(visits, times), len(visits) - 1)]
    return found, events & (times <= visits[-1])
