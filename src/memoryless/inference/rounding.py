"""Finds the step that times were rounded to, and undoes its effect on the tests."""

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from memoryless.inference.grid import grid_step, on_coarser_grid
from memoryless.inference.spreading import distinct, spread_repairs, spread_rounded
from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.sample import Lifetimes

# Rounding moves a score by about coarseness * root(failures). Below this it is left alone.
_NEGLIGIBLE = 0.1


@dataclass(frozen=True)
class Rounding:
    step: float | None = None  # set if failures were spread over a grid
    heaped: bool = False  # whether there are more ties than a grid explains


def unround(sample: Lifetimes) -> tuple[Lifetimes, Rounding]:
    """`sample` must be ordered, with a failure after time zero."""
    plain = _unround(sample)
    if not plain[1].heaped:
        return plain
    values, _ = distinct(sample.times[sample.events])
    moved = on_coarser_grid(np.array([sample.times, sample.starts]), values)
    if moved is None:
        return plain
    coarser = replace(sample, times=moved[0], entry=None if sample.entry is None else moved[1])
    if not coarser.total_time:
        return plain
    found = _unround(coarser.in_order())
    return plain if found[1].heaped else found


def _unround(sample: Lifetimes) -> tuple[Lifetimes, Rounding]:
    values, counts = distinct(sample.times[sample.events])
    has_zeros = values[0] == 0
    if counts.max() == 1 and not has_zeros:
        return sample, Rounding()
    step = grid_step(values)
    heaped = len(values) == 1 or _is_heaped(values, counts, step)
    if step and (has_zeros or coarseness(sample, step) * sample.failures**0.5 > _NEGLIGIBLE):
        spread = spread_repairs if sample.repairable else spread_rounded
        return spread(sample, step), Rounding(step, heaped)
    return sample, Rounding(heaped=heaped)


def coarseness(sample: Lifetimes, step: float) -> float:
    """The step over the mean failure time, which under censoring is far below the mean life."""
    return step and step / float(sample.times[sample.events].mean() - sample.starts.min())


def _is_heaped(values: Floats, counts: NDArray[np.intp], step: float | None) -> bool:
    """Under plain rounding, half as many pairs of failures tie as lie one step apart."""
    tied = np.sum(counts * (counts - 1.0)) / 2
    neighbours = np.diff(values) < 1.5 * (step or 0)
    apart = np.sum(neighbours * counts[:-1] * counts[1:].astype(float))
    return bool(tied >= 3 + 0.01 * counts.sum() + 0.6 * apart + 3 * math.sqrt(apart))
