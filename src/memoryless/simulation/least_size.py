"""The least sample size at which a test against ageing can reject the most regular sample.

Lifetimes that are all equal show ageing as strongly as any sample can. A test that does not
reject them at some size has next to no power against strong wear-out at that size.
"""

import bisect
import math

import numpy as np

from memoryless.errors import InputError
from memoryless.simulation.engine import simulate
from memoryless.simulation.population import Population
from memoryless.statistics.base import Statistic

# The lifetimes differ by this share of their mean, since exact ties leave a bandwidth, a fitted
# shape or a rank undefined.
_SPREAD = 1e-4
# Statistics that agree to this relative accuracy are tied.
_TIE = 1e-9
# The sizes tried first. The answer is then found by bisection between two neighbours.
_SIZES = (2, 3, 4, 6, 8, 12, 20, 30, 50, 100, 300, 1000)
_LARGEST_QUADRATIC = 50
# Runs are added until the p-value is this many standard errors from the level.
_RUNS, _CLEAR = (500, 10_000, 200_000), 4
# The answer is a property of the statistic, so it does not follow a user's seed.
_SEED = 0


def least_size(statistic: Statistic, level: float = 0.05) -> int | None:
    """The least n from which the one-sided test at `level` rejects equal, uncensored lifetimes.

    None if it fails to reject them even at `largest_size_tried`.

    >>> from memoryless.statistics.odl import Odl
    >>> least_size(Odl())
    10
    """

    def rejects(n: int) -> bool:
        return rejects_equal_lifetimes(statistic, n, level)

    least = largest_size_tried(statistic)
    if not rejects(least):
        return None
    for n in reversed([size for size in _SIZES if size < least]):
        if not rejects(n):
            return n + 1 + bisect.bisect_left(range(n + 1, least), True, key=rejects)
        least = n
    return least


def largest_size_tried(statistic: Statistic) -> int:
    return min(statistic.largest_sample, _LARGEST_QUADRATIC if statistic.quadratic else _SIZES[-1])


def rejects_equal_lifetimes(statistic: Statistic, n: int, level: float = 0.05) -> bool:
    """Whether the one-sided test against ageing does so with n lifetimes, none censored."""
    try:
        statistic.check_size(n)
    except InputError:
        return False
    sign = statistic.ageing_sign if statistic.directional else 1
    regular = 1 + _SPREAD * np.linspace(-0.5, 0.5, n)
    with np.errstate(all="ignore"):
        observed = sign * float(statistic(regular[None])[0])
    if math.isnan(observed):
        return False
    population = Population(n)
    for runs in _RUNS:
        null = sign * simulate(
            lambda rng, rows: statistic(population.lifetimes(rng, rows)),
            n=n,
            key=population.key,
            seed=_SEED,
            replications=runs,
        )
        pvalue = float(np.mean((null > observed) | np.isclose(null, observed, rtol=_TIE, atol=0)))
        if abs(pvalue - level) > _CLEAR * math.sqrt(level * (1 - level) / runs):
            break
    return pvalue <= level
