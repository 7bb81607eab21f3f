"""The tail in which to use a paper's test, and what a rejection there points to.

A paper's Comment draws the same conclusion from its power study. A dataset's table must not wait
for that study, so the few powers that decide the matter are simulated here.
"""

from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.random import Generator

from memoryless.applications.results import RejectionMeaning
from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.papers.results import LEVEL, is_below_level
from memoryless.simulation.distribution import proportion
from memoryless.simulation.engine import simulate
from memoryless.simulation.population import Population
from memoryless.statistics.base import Statistic

# The design by which the Comments of a default build judge whether a test detects ageing.
POWER_SIZE, POWER_THETA = 30, 2
# A test that misses ageing is taken to point to a falling hazard only from this many failures, as
# the Comment on NRBUL advises. In much smaller samples its tail holds cases of wear-out as well.
LEAST_FOR_FALLING_HAZARD = 25
# Few runs settle most cases. The many are for a power within about three errors of the level.
_FEW_RUNS, _MANY_RUNS, _TOO_CLOSE = 1000, 50_000, 0.03
# The answer is a property of the statistic, so it does not follow a user's seed.
_SEED = 0


@dataclass(frozen=True)
class RejectionTail:
    """`side` is +1 to reject for large values, and -1 for small ones."""

    side: int
    departure: RejectionMeaning
    misses_ageing: bool = False


def classical_direction(statistic: Statistic) -> RejectionTail:
    if statistic.directional:
        return RejectionTail(statistic.ageing_sign, "ageing")
    return RejectionTail(+1, "any departure")


def recommended_direction(statistic: Statistic, stated_side: int) -> RejectionTail:
    """The tail that ageing moves the statistic to, if the test detects ageing there.

    If it does not, changing the tail would mend nothing, so the paper's own tail is kept.
    """
    if not _misses_ageing(statistic):
        return RejectionTail(statistic.ageing_sign, "ageing")
    is_opposite = stated_side != statistic.ageing_sign
    return RejectionTail(stated_side, "anti-ageing" if is_opposite else "any departure", True)


def _misses_ageing(statistic: Statistic) -> bool:
    """Whether the power against some usual ageing family is below the test's own level."""
    runs = _FEW_RUNS
    power = _least_power(statistic, runs)
    if abs(power - LEVEL) < _TOO_CLOSE:
        runs = _MANY_RUNS
        power = _least_power(statistic, runs)
    return is_below_level(proportion(power, runs))


def _least_power(statistic: Statistic, runs: int) -> float:
    def task(population: Population, rng: Generator, rows: int) -> Floats:
        return statistic.ageing_sign * statistic(population.lifetimes(rng, rows))

    def values(population: Population) -> Floats:
        draw = partial(task, population)
        return simulate(draw, n=POWER_SIZE, key=population.key, seed=_SEED, replications=runs)

    critical_value = np.quantile(values(Population(POWER_SIZE)), 1 - LEVEL)
    alternatives = (Population(POWER_SIZE, family, POWER_THETA) for family in AGEING_FAMILIES)
    return min(float(np.mean(values(each) > critical_value)) for each in alternatives)
