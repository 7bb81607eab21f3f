"""Total time on test, and the complete sample that it makes of a censored one."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from memoryless.lifedata.arrays import Bools, Floats


def total_time_on_test(times: Floats) -> Floats:
    """The time that all units together have run by each ordered time."""
    still_running = np.arange(times.shape[-1] - 1, -1, -1)
    return np.cumsum(times, axis=-1) + still_running * times


def time_on_test_samples(times: Floats, events: Bools) -> Iterator[tuple[NDArray[np.intp], Floats]]:
    """Yield (rows, their time-on-test samples) for each failure count in an ordered batch.

    Under a constant hazard the times on test D_1..D_k between failures are close to independent
    exponentials, so the running sums of D_j / (k - j + 1) behave as a complete ordered sample
    of size k. A sample without censoring is its own time-on-test sample. Rows with no failure
    are left out.
    """
    on_test = total_time_on_test(times)
    failures = events.sum(axis=-1)
    for k in np.unique(failures[failures > 0]):
        rows = np.flatnonzero(failures == k)
        at_failures = on_test[rows][events[rows]].reshape(len(rows), k)
        # Tied failures are no time apart, but rounding can make it a hair less.
        between = np.maximum(np.diff(at_failures, axis=-1, prepend=0.0), 0.0)
        yield rows, np.cumsum(between / np.arange(k, 0, -1), axis=-1)
