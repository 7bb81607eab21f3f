"""The range of printed values that agree with one of our simulations.

A simulated cell is judged by the range in which the paper's own simulation would put it,
allowing for our Monte Carlo error too.
"""

import bisect
import math
from typing import Any

import numpy as np
from scipy import special

from memoryless.audit.expected import Expected
from memoryless.simulation.distribution import Distribution, proportion, rejection_rate

# The chance that an honest table has any cell outside its range. It is shared among the cells.
TABLE_RISK = 0.005
_SCORES = np.linspace(-5, 5, 41)
_SCORE_WEIGHTS = special.softmax(-(_SCORES**2) / 2)


def quantile_range(
    null: Distribution, level: float, runs: float, risk: float
) -> tuple[float, float]:
    """The true level of a sample quantile has a beta law, whatever the statistic's own."""
    ends = _quantile_levels(level, runs, null.replications, np.array([risk / 2, 1 - risk / 2]))
    # Programs differ by one rank in what they call a quantile.
    low, high = ends[0] - 1 / runs, ends[1] + 1 / runs
    seen = 1 / null.replications
    return null.point(low) if low > seen else -np.inf, null.point(
        high
    ) if high < 1 - seen else np.inf


def power_range(
    null: Distribution, other: Distribution, level: float, sign: int, runs: float, risk: float
) -> tuple[float, float]:
    """A binomial share, mixed over the critical value that the paper itself had to simulate."""
    levels = _quantile_levels(level, runs, null.replications, special.ndtr(_SCORES))
    return _share_range(other.beyond(null.point(levels), sign), other.replications, runs, risk)


def _share_range(shares: Any, our_runs: int, runs: float, risk: float) -> tuple[float, float]:
    """`shares` are those at the normal scores of whatever else is uncertain."""
    # A share that we saw as 0 or 1 may be one run in ours away from it.
    shares = (shares * our_runs + 1) / (our_runs + 2)
    trials = int(_effective_runs(runs, our_runs))

    def at_most(count: int) -> float:
        return float(special.bdtr(count, trials, shares) @ _SCORE_WEIGHTS)

    low, high = (
        bisect.bisect_left(range(trials), p, key=at_most) for p in (risk / 2, 1 - risk / 2)
    )
    return max((low - 0.5) / trials, 0.0), min((high + 0.5) / trials, 1.0)


def expected_quantile(
    null: Distribution, level: float, runs: float, risk: float, factor: float = 1
) -> Expected:
    return Expected.simulated(
        null.quantile(level), *quantile_range(null, level, runs, risk), factor
    )


def expected_power(
    null: Distribution, other: Distribution, level: float, sign: int, runs: float, risk: float
) -> Expected:
    found = rejection_rate(null, other, level, sign)
    return Expected.simulated(found, *power_range(null, other, level, sign, runs, risk))


def expected_share(share: float, our_runs: int, runs: float, risk: float) -> Expected:
    ends = _share_range(np.full(len(_SCORES), share), our_runs, runs, risk)
    return Expected.simulated(proportion(share, our_runs), *ends)


def highest_level(alpha: float, runs: float, risk: float) -> float:
    """The most that a test's true level can be, if its critical value came from `runs` runs."""
    if math.isinf(runs):
        return alpha
    return float(special.betaincinv(alpha * runs + 1, (1 - alpha) * runs, 1 - risk))


def highest_share(chance: float, runs: float, risk: float) -> float:
    """The most that `runs` runs can give, of an event with this chance."""
    if math.isinf(runs):
        return chance
    trials = int(runs)
    count = bisect.bisect_left(
        range(trials), 1 - risk, key=lambda k: special.bdtr(k, trials, chance)
    )
    return count / trials


def _quantile_levels(level: float, runs: float, our_runs: int, probabilities: Any) -> Any:
    size = _effective_runs(runs, our_runs)
    return special.betaincinv(level * size, (1 - level) * size, probabilities)


def _effective_runs(runs: float, our_runs: int) -> float:
    """The run count whose binomial variance is the sum of the two simulations' variances."""
    return 1 / (1 / runs + 1 / our_runs)
