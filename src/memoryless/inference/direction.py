"""Whether a sample points to a hazard that only rises, or only falls."""

from itertools import combinations
from typing import Literal

import numpy as np

from memoryless.lifedata.arrays import Floats
from memoryless.statistics.base import TIE_TOLERANCE

Direction = Literal["ageing", "anti-ageing"]

# The normal score that supports a direction: one-sided p = 0.1.
_SUPPORT = 1.2816
# The p-value at which the hazard is taken to turn the other way, early or late.
_TURN = 0.02


def direction(ends: Floats, weibull_score: float) -> Direction | None:
    """The Weibull fit or total time on test must point one way, and nothing the other.

    `ends` are the shares of the time at risk by the end of each spacing.
    """
    on_test = np.sum(ends[:-1] - 0.5) * np.sqrt(12 / (len(ends) - 1))
    highest, lowest = max(on_test, weibull_score), min(on_test, weibull_score)
    rises, falls = _turns(ends)
    if highest >= _SUPPORT > -lowest and falls > _TURN:
        return "ageing"
    if -lowest >= _SUPPORT > highest and rises > _TURN:
        return "anti-ageing"
    return None


def _turns(ends: Floats) -> tuple[float, float]:
    """The smallest p-values for a rise and for a fall, at the start of observation or its end.

    Each compares a run of the first or last spacings with the run next to it. The earlier run's
    share of the two has a beta law under a constant hazard, and is larger under any that rises.
    """
    from scipy.special import betainc  # slow to import

    # Tied failures share the spacing before them. As zeros they would make any next one look long.
    m, edges = len(ends), np.append(0.0, ends)
    last_of_tie = np.flatnonzero(np.diff(edges, append=np.inf) > TIE_TOLERANCE)
    edges = np.interp(np.arange(m + 1), last_of_tie, edges[last_of_tie])
    cuts = sorted({0, 1, m // 10, m // 3, m - m // 3, m - m // 10, m - 1, m})
    a, b, c = np.array([run for run in combinations(cuts, 3) if run[0] == 0 or run[2] == m]).T
    below = betainc(b - a, c - b, (edges[b] - edges[a]) / (edges[c] - edges[a]))
    # A short last stretch shows no rise: a test may well be stopped soon after a failure.
    return 1 - below[b < m - 1].max(), below.min()
