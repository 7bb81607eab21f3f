"""One p-value for several tests: their smallest p-value, judged against the null's smallest."""

from collections.abc import Sequence

import numpy as np

from memoryless.inference.pvalues import Alternative, tail_shares
from memoryless.inference.scores import scores
from memoryless.lifetimes import Bools, Floats
from memoryless.statistics.base import Statistic
from memoryless.statistics.registry import get_statistic

# Chosen by simulated power: see docs/testing-your-data.md.
MEMBERS = ("ebul", "ttt", "anderson-darling")
MEMBER_STATISTICS = tuple(get_statistic(name) for name in MEMBERS)


def member_scores(times: Floats, events: Bools) -> Floats:
    """A column for each member, from a batch whose censored samples are ordered."""
    return scores(MEMBER_STATISTICS, times, events)


def voting(statistics: Sequence[Statistic], alternative: Alternative) -> list[int]:
    """The columns that count. A test with no direction has no say in a one-sided question."""
    return [
        j for j, each in enumerate(statistics) if each.directional or alternative == "two-sided"
    ]


def combined_statistic(batch: Floats, reference: Floats, alternative: Alternative) -> Floats:
    """Large under the alternative. Both arguments are `member_scores`, `reference` of null samples.

    Its null distribution is `combined_statistic(reference, reference, alternative)`.
    """
    shares = np.column_stack(
        [
            tail_shares(batch[:, j], reference[:, j], alternative, MEMBER_STATISTICS[j].directional)
            for j in voting(MEMBER_STATISTICS, alternative)
        ]
    )
    # Shares move in steps of 1 / len(reference), so the smallest often ties, which would waste
    # size. The mean share breaks the ties, and is too small to change any other order.
    return -(shares.min(axis=1) + shares.mean(axis=1) / (4 * len(reference)))


def combined_pvalue(observed: Floats, null: Floats, alternative: Alternative) -> float:
    """The observed scores are ranked among the null's, which keeps all rows exchangeable."""
    pooled = np.vstack([observed, null])
    values = combined_statistic(pooled, pooled, alternative)
    return float(np.mean(values >= values[0]))
