"""Power at exactly the nominal size, however discrete the statistic."""

import math

import numpy as np

from memoryless.lifedata.arrays import Floats
from memoryless.simulation.distribution import Estimate, proportion


def randomised_power(null: Floats, drawn: Floats, level: float, both_tails: bool) -> Estimate:
    """Large values reject, or either tail at half the level. Both arrays must be sorted.

    The error includes that of the simulated critical values.
    """
    tails = [(null, drawn), (-null[::-1], -drawn[::-1])] if both_tails else [(null, drawn)]
    level /= len(tails)
    reach = min(2 * math.sqrt(level * (1 - level) / len(null)), level)
    low, share, high = np.array(
        [[_upper_tail(*tail, level + shift) for tail in tails] for shift in (-reach, 0, reach)]
    )
    own = proportion(share.sum(), len(drawn))
    return Estimate(own.estimate, math.hypot(own.standard_error, *(high - low) / 4))


def _upper_tail(null: Floats, drawn: Floats, level: float) -> float:
    """A value on the boundary rejects with the chance that uses up the level."""
    critical = null[-1 - int(level * len(null))]
    (null_above, null_at), (above, at) = (_split(each, critical) for each in (null, drawn))
    return above + at * (level - null_above) / null_at


def _split(ordered: Floats, value: float) -> tuple[float, float]:
    first, past = ordered.searchsorted(value), ordered.searchsorted(value, "right")
    return float(1 - past / len(ordered)), float((past - first) / len(ordered))
