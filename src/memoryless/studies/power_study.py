"""The simulated power of one test against one life distribution, at any sample size."""

import math
from dataclasses import dataclass
from numbers import Real
from statistics import NormalDist
from typing import Any

import numpy as np
from numpy.random import Generator

from memoryless.errors import InputError
from memoryless.inference.combined import MEMBER_STATISTICS, combined_statistic
from memoryless.inference.pvalues import monte_carlo_error, tail_shares
from memoryless.inference.request import Request
from memoryless.inference.scores import MIN_FAILURES, scores
from memoryless.lifedata.arrays import Floats
from memoryless.simulation.distribution import Estimate, proportion
from memoryless.simulation.engine import simulate
from memoryless.simulation.population import Population
from memoryless.studies.scenario import Scenario, chunk_width

# Null samples that must lie beyond the critical value for it to mean anything.
_LEAST_IN_TAIL = 5
_NORMAL_POINTS = np.array([NormalDist().inv_cdf((i + 0.5) / 101) for i in range(101)])


@dataclass(frozen=True)
class PowerResult(Estimate):
    """The chance of a rejection. Its error includes that of the simulated critical value."""

    @property
    def power(self) -> float:
        return self.estimate

    def __float__(self) -> float:
        return self.estimate


@dataclass(frozen=True)
class PowerStudy:
    request: Request
    scenario: Scenario
    alpha: float
    seed: int

    def __post_init__(self) -> None:
        if not (isinstance(self.alpha, Real) and 0 < self.alpha < 1):
            raise InputError(f"alpha is {self.alpha!r}; give a level between 0 and 1, as in 0.05.")
        if self.alpha * self.request.replications < _LEAST_IN_TAIL:
            raise InputError(
                f"Too few replications to find the critical value at alpha = {self.alpha:g}. "
                f"Give at least {math.ceil(_LEAST_IN_TAIL / self.alpha):,}, or a larger alpha."
            )

    @property
    def quadratic(self) -> bool:
        return bool(self.request.statistic and self.request.statistic.quadratic)

    @property
    def fewest_units(self) -> int:
        return math.ceil(MIN_FAILURES / (1 - self.scenario.censored_share) - 1e-9)

    def power(self, n: int) -> PowerResult:
        statistic, side = self.request.statistic, self.request.alternative
        null = self._scores(self.scenario.null(n), "null")
        drawn = self._scores(self.scenario.population(n), "alternative")
        if statistic is None:
            values, reference = (combined_statistic(each, null, side) for each in (drawn, null))
            # Its values differ by less than the tolerance for ties in `tail_shares`.
            pvalues: Floats = 1 - np.searchsorted(np.sort(reference), values) / len(null)
        else:
            pvalues = tail_shares(drawn[:, 0], null[:, 0], side, statistic.directional)
        pvalues.sort()

        def rejected(level: Any) -> Any:
            return pvalues.searchsorted(level, "right") / self.request.replications

        own = proportion(rejected(self.alpha), self.request.replications)
        # A simulated critical value is the exact one of a slightly different level.
        doubled = side == "two-sided" and (statistic is None or statistic.directional)
        levels = self.alpha + monte_carlo_error(self.alpha, len(null), doubled) * _NORMAL_POINTS
        return PowerResult(own.estimate, math.hypot(own.standard_error, rejected(levels).std()))

    def _scores(self, population: Population, role: str) -> Floats:
        """Without the samples that have too few failures to be tested."""
        statistics = [self.request.statistic] if self.request.statistic else MEMBER_STATISTICS

        def task(rng: Generator, rows: int) -> Floats:
            times, events = population.observe(rng, rows)
            with np.errstate(all="ignore"):
                return np.column_stack([events.sum(axis=1), scores(statistics, times, events)])

        table = simulate(
            task,
            n=chunk_width(population),
            key=f"{role} {population.key}",
            seed=self.seed,
            replications=self.request.replications,
            workers=self.request.workers,
        )
        if not np.isfinite(table).all():
            raise InputError(
                "The statistic is infinite or undefined on some samples from this family. "
                "Choose a milder theta or another test."
            )
        return table[table[:, 0] >= MIN_FAILURES, 1:]
