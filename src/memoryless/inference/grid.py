"""Finds the even grid that recorded times lie on. `values` are distinct and in rising order."""

import numpy as np

from memoryless.lifedata.arrays import Floats
from memoryless.statistics.base import TIE_TOLERANCE

# How far off the grid a time may be, in steps: days are often converted and printed short.
_SLACK = 0.02
# The search for a blurred grid looks at the earliest values, where the grid is best filled.
_MOST_VALUES, _MOST_STEPS = 200, 2500


def grid_step(values: Floats) -> float | None:
    """The longest step that the gaps between failure times are multiples of."""
    if len(values) < 2:
        return None
    gaps = np.diff(values[values > 0], prepend=0.0)
    for parts in range(1, 11):
        rough = gaps.min() / parts
        short = gaps[gaps < 20.5 * rough]
        step = short.sum() / np.round(short / rough).sum()
        # A long gap multiplies the error in the step, so a few may miss.
        if step > TIE_TOLERANCE * values[-1]:
            misses = np.abs(gaps / step - np.round(gaps / step)) > _SLACK
            if misses.mean() <= 0.05:
                return float(step)
    return None


def on_coarser_grid(times: Floats, values: Floats) -> Floats | None:
    """The times moved to a longer step than `grid_step` finds, if the values show one."""
    step = grid_step(values)
    if step and len(values) >= 4 and (np.round(values / step) % 2 == 1).all():
        # Midpoints of classes, which become the classes' upper ends.
        return 2 * step * np.ceil(np.round(times / step) / 2)
    if blurred := _blurred_step(values[values > 0][:_MOST_VALUES]):
        return blurred * np.round(times / blurred)
    return None


def _blurred_step(values: Floats) -> float | None:
    """The longest step that the values cluster at, as months do when given in years or days.

    Off any grid, the mean cosine of m phases has the deviation 1 / root(2 m).
    """
    needed = max(0.7, 4.5 / np.sqrt(2 * len(values)))
    if needed >= 1:
        return None
    most = min(2 * values[-1] / np.diff(values).min(), _MOST_STEPS)
    steps = values[-1] / np.arange(8, most, 1 / 16)
    fitting = steps[np.cos(2 * np.pi * values / steps[:, None]).mean(axis=1) >= needed]
    if not fitting.size:
        return None
    multiples = np.round(values / fitting[0])
    return float(values @ multiples / (multiples @ multiples))
