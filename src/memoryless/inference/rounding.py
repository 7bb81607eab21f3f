"""Finds the step that times were rounded to, and undoes its effect on the tests.

On a grid a constant hazard gives geometric times, whether they were rounded up, down or to the
nearest step: only the share of zeros differs. Spreading each step's failures over it, as the
fitted exponential would, gives back a sample that the continuous theory fits.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from memoryless.inference.grid import grid_step, on_coarser_grid
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.lifedata.kaplan_meier import ordered
from memoryless.lifedata.sample import Lifetimes
from memoryless.statistics.base import TIE_TOLERANCE

# Rounding moves a score by about coarseness * root(failures). Below this it is left alone.
_NEGLIGIBLE = 0.1


@dataclass(frozen=True)
class Rounding:
    """`sample` is the one to test. `step` is set if failures were spread over a grid."""

    sample: Lifetimes
    step: float | None = None
    heaped: bool = False  # whether there are more ties than a grid explains


def in_own_unit(sample: Lifetimes) -> tuple[Lifetimes, float]:
    """The ordered sample over its longest time, so that nothing overflows; and that time."""
    unit = float(sample.times.max())
    return Lifetimes(*ordered(sample.times / unit, sample.events)), unit


def unround(sample: Lifetimes) -> Rounding:
    """`sample` must be ordered, with a failure after time zero."""
    plain = _unround(sample)
    if not plain.heaped:
        return plain
    values, _ = _distinct(sample.times[sample.events])
    times = on_coarser_grid(sample.times, values)
    if times is None:
        return plain
    coarser = _unround(Lifetimes(*ordered(times, sample.events)))
    return plain if coarser.heaped else coarser


def _unround(sample: Lifetimes) -> Rounding:
    values, counts = _distinct(sample.times[sample.events])
    has_zeros = values[0] == 0
    if counts.max() == 1 and not has_zeros:
        return Rounding(sample)
    step = grid_step(values)
    heaped = len(values) == 1 or _is_heaped(values, counts, step)
    if step and (has_zeros or coarseness(sample, step) * sample.failures**0.5 > _NEGLIGIBLE):
        return Rounding(_spread(sample, step), step, heaped)
    if not has_zeros:
        return Rounding(sample, heaped=heaped)
    # A zero means "too soon to measure". As it stands it would decide Anderson-Darling alone.
    times = sample.times.copy()
    times[: counts[0]] = values[1] * (np.arange(counts[0]) + 0.5) / counts[0]
    return Rounding(Lifetimes(*ordered(times, sample.events)), heaped=heaped)


def coarseness(sample: Lifetimes, step: float) -> float:
    """The step over the mean failure time, which under censoring is far below the mean life."""
    return step / float(sample.times[sample.events].mean())


def _distinct(times: Floats) -> tuple[Floats, NDArray[np.intp]]:
    starts = np.flatnonzero(np.diff(times, prepend=-1.0) > TIE_TOLERANCE * times)
    return times[starts], np.diff(starts, append=len(times))


def _is_heaped(values: Floats, counts: NDArray[np.intp], step: float | None) -> bool:
    """Under plain rounding, half as many pairs of failures tie as lie one step apart."""
    tied = np.sum(counts * (counts - 1.0)) / 2
    neighbours = np.diff(values) < 1.5 * (step or 0)
    apart = np.sum(neighbours * counts[:-1] * counts[1:].astype(float))
    return bool(tied >= 3 + 0.01 * counts.sum() + 0.6 * apart + 3 * math.sqrt(apart))


def _spread(sample: Lifetimes, step: float) -> Lifetimes:
    failed, at_zero = sample.events, sample.times == 0
    at_end = sample.times >= sample.times[-1] * (1 - TIE_TOLERANCE)
    # Observation may have stopped part of the way through the last step.
    cut_short = at_end & (at_end & failed).any() & (at_end & ~failed).any()
    # As in a life table, a unit withdrawn before the end was at risk for half its last step.
    withdrawn = ~failed & ~at_end
    # The geometric fit uses whole steps only, so it holds however the times were rounded.
    steps_at_risk = sample.total_time / step - cut_short.sum() - np.sum(withdrawn & ~at_zero) / 2
    chance = max(np.sum(failed & ~at_zero & ~cut_short), 0.5) / max(steps_at_risk, 1.0)
    rate = -math.log1p(-min(chance, 0.99)) / step

    def width(within: Bools, at_risk: float) -> float:
        """Of a part of a step, going by how many failed in it."""
        return min(-math.log1p(-int(np.sum(failed & within)) / at_risk) / rate, step)

    # A recorded time stands for the step that ends a little after it: no later if times were
    # rounded up, a whole step if down. The share of zeros says which.
    ends = sample.times + width(at_zero, len(sample) - np.sum(withdrawn & at_zero) / 2)
    starts = np.maximum(ends - step, 0.0)
    if cut_short.any():
        ends[cut_short] = starts[cut_short] + width(cut_short, cut_short.sum())
    times = ends.copy()
    for kind in (failed, withdrawn):
        _, counts = _distinct(sample.times[kind])
        rank = np.arange(kind.sum()) - np.repeat(np.cumsum(counts) - counts, counts)
        share = (rank + 0.5) / np.repeat(counts, counts)
        times[kind] = starts[kind] - np.log1p(share * np.expm1(rate * (starts - ends)[kind])) / rate
    return Lifetimes(*ordered(times, failed))
