"""The complete sample that stands for failures on the scale of time at risk.

Under a constant hazard, failures are a Poisson process in the total time at risk. The spacings
between them, and the last stretch if observation goes on after the last failure, then act as
independent exponentials D_1..D_m. The running sums of D_j / (m - j + 1) are a complete ordered
exponential sample, the time-on-test sample. A complete sample is its own.
"""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from memoryless.lifedata.arrays import Bools, Floats

# A last stretch below this share of the time at risk is floating-point error.
NO_STRETCH = 1e-10


def total_time_on_test(times: Floats) -> Floats:
    """The time that all units together have run by each ordered time."""
    still_running = np.arange(times.shape[-1] - 1, -1, -1)
    return np.cumsum(times, axis=-1) + still_running * times


def time_on_test_sample(on_test: Floats) -> Floats:
    """From the time at risk by the end of each spacing. It undoes `total_time_on_test`."""
    # Tied failures are no time apart, but rounding can make it a hair less.
    spacings = np.maximum(np.diff(on_test, axis=-1, prepend=0.0), 0.0)
    return np.cumsum(spacings / np.arange(on_test.shape[-1], 0, -1), axis=-1)


def time_on_test_samples(
    times: Floats, events: Bools, entry: Floats | None = None
) -> Iterator[tuple[NDArray[np.intp], Floats]]:
    """Yield (rows, their time-on-test samples) for each number of spacings in an ordered batch.

    `entry` holds each sample's ages at entry, in any order. Rows with no failure are left out.
    """
    on_test = total_time_on_test(times) if entry is None else _time_at_risk(times, entry)
    by_last_failure = np.where(events, on_test, 0.0).max(axis=-1)
    ends = events.copy()
    ends[:, -1] |= by_last_failure < on_test[:, -1] * (1 - NO_STRETCH)
    counts = ends.sum(axis=-1) * events.any(axis=-1)
    for m in np.unique(counts[counts > 0]):
        rows = np.flatnonzero(counts == m)
        yield rows, time_on_test_sample(on_test[rows][ends[rows]].reshape(len(rows), m))


def _time_at_risk(times: Floats, entry: Floats) -> Floats:
    ages = np.hstack([entry, times])
    order = np.argsort(ages, axis=-1, kind="stable")
    leaves = order >= entry.shape[-1]
    changes = np.where(leaves, -1, 1)
    at_risk = np.cumsum(changes, axis=-1) - changes
    lengths = np.diff(np.take_along_axis(ages, order, -1), axis=-1, prepend=0.0)
    return np.cumsum(at_risk * lengths, axis=-1)[leaves].reshape(times.shape)
