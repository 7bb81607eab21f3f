"""Finds the step that times were rounded to, and undoes its effect on the tests.

On a grid a constant hazard gives geometric times, whether they were rounded up, down or to the
nearest step: only the share of zeros differs. Spreading each step's failures over it, as the
fitted exponential would, gives back a sample that the continuous theory fits.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from memoryless.kaplan_meier import ordered
from memoryless.lifetimes import Floats, Lifetimes
from memoryless.statistics.base import TIE_TOLERANCE

# Rounding moves a score by about step / mean * root(failures). Below this it is left alone.
_NEGLIGIBLE = 0.1
# How far off the grid a time may be, in steps: days are often converted and printed short.
_SLACK = 0.02


@dataclass(frozen=True)
class Rounding:
    """`sample` is the one to test. `step` is set if failures were spread over a grid."""

    sample: Lifetimes
    step: float | None = None
    heaped: bool = False  # whether there are more ties than a grid explains


def unround(sample: Lifetimes) -> Rounding:
    """`sample` must be ordered, with a failure after time zero."""
    values, counts = _distinct(sample.times[sample.events])
    has_zeros = values[0] == 0
    if counts.max() == 1 and not has_zeros:
        return Rounding(sample)
    step = _grid_step(values)
    heaped = _is_heaped(values, counts, step)
    if step and (has_zeros or step * sample.failures**1.5 > _NEGLIGIBLE * sample.total_time):
        return Rounding(_spread(sample, values, counts, step), step, heaped)
    if not has_zeros:
        return Rounding(sample, heaped=heaped)
    # A zero means "too soon to measure". As it stands it would decide Anderson-Darling alone.
    times = sample.times.copy()
    times[: counts[0]] = values[1] * (np.arange(counts[0]) + 0.5) / counts[0]
    return Rounding(Lifetimes(*ordered(times, sample.events)), heaped=heaped)


def _distinct(times: Floats) -> tuple[Floats, NDArray[np.intp]]:
    starts = np.flatnonzero(np.diff(times, prepend=-1.0) > TIE_TOLERANCE * times)
    return times[starts], np.diff(starts, append=len(times))


def _grid_step(values: Floats) -> float | None:
    """The longest step that the gaps between failure times are multiples of."""
    if len(values) < 3:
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


def _is_heaped(values: Floats, counts: NDArray[np.intp], step: float | None) -> bool:
    """Under plain rounding, half as many pairs of failures tie as lie one step apart."""
    tied = np.sum(counts * (counts - 1.0)) / 2
    neighbours = np.diff(values) < 1.5 * (step or 0)
    apart = np.sum(neighbours * counts[:-1] * counts[1:].astype(float))
    return bool(tied >= 3 + 0.01 * counts.sum() + 0.6 * apart + 3 * math.sqrt(apart))


def _spread(sample: Lifetimes, values: Floats, counts: NDArray[np.intp], step: float) -> Lifetimes:
    zeros = int(counts[0]) if values[0] == 0 else 0
    # The geometric fit leaves the zeros out, so it holds however the times were rounded.
    chance = min((sample.failures - zeros) * step / sample.total_time, 0.99)
    rate = -math.log1p(-chance) / step
    # A recorded time stands for the step that ends `offset` after it: no later if times were
    # rounded up, a whole step if down. The share of zeros says which.
    offset = min(-math.log1p(-zeros / len(sample)) / rate, step)
    ends = np.repeat(values + offset, counts)
    starts = np.maximum(ends - step, 0.0)
    rank = np.arange(sample.failures) - np.repeat(np.cumsum(counts) - counts, counts)
    share = (rank + 0.5) / np.repeat(counts, counts)
    times = sample.times + offset
    times[sample.events] = starts - np.log1p(share * np.expm1(-rate * (ends - starts))) / rate
    return Lifetimes(*ordered(times, sample.events))
