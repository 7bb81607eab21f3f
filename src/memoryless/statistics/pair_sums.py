"""Where each sum of two observations falls in its own sample, in O(n^2) for all pairs.

Arrays here hold one sample a *column*, so that every slice over observations is contiguous.
"""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from memoryless.lifedata.arrays import Bools, Floats
from memoryless.statistics.base import TIE_TOLERANCE

# Times worked on at once: few enough for the tables that go with them to stay in the cache.
_CACHED_VALUES = 48_000


def pair_sums(x: Floats) -> Iterator[tuple[int, Floats, NDArray[np.intp]]]:
    """For each j of ordered columns, yield j, the sums x[j] + x[j:], and their positions.

    `table.take(positions)` reads, from a table of n + 1 rows, the row that is the number of
    observations at or below each sum. Sums grow with j, so positions only ever move up.
    """
    n, batch = x.shape
    barriers = np.vstack([x * (1 - TIE_TOLERANCE), np.full(batch, np.inf)])
    positions = np.arange(batch, (n + 1) * batch).reshape(n, batch)
    next_barriers = barriers[1:].copy()  # of each position
    for j in range(n):
        sums = x[j:] + x[j]
        flat_sums, flat_positions = sums.ravel(), positions[j:].ravel()
        flat_barriers = next_barriers[j:].ravel()
        (moving,) = (flat_barriers <= flat_sums).nonzero()
        while moving.size:
            moved = flat_positions.take(moving) + batch
            reached = barriers.take(moved, mode="clip")
            flat_positions[moving], flat_barriers[moving] = moved, reached
            moving = moving.compress(reached <= flat_sums.take(moving))
        yield j, sums, positions[j:]


def without_unused(used: Bools) -> Iterator[tuple[NDArray[np.intp], NDArray[np.intp]]]:
    """Split a batch into parts, and yield each part's rows and the flat indices of its times.

    Most times that are not `used` are left out: with half of them gone, a quarter of the pairs
    remain. Rows with about as many go together, and keep a few unused times to be of one length.
    """
    n, counts = used.shape[1], used.sum(axis=1)
    parts = -(-int(counts.sum()) // _CACHED_VALUES)
    for rows in np.array_split(counts.argsort(kind="stable"), np.clip(parts, 1, len(used))):
        width, own = counts[rows[-1]], used[rows]
        kept = own | (np.cumsum(~own, axis=1) <= width - counts[rows, None])
        yield rows, (rows[:, None] * n + np.arange(n))[kept].reshape(len(rows), width)


def columns(batch: Floats) -> Floats:
    """One sample a column."""
    return np.ascontiguousarray(np.atleast_2d(batch).T)


def tail_sums(values: Floats) -> Floats:
    """A table whose row m is the sum of `values[m:]`."""
    table = np.zeros((len(values) + 1, values.shape[1]))
    # Row by row, since np.cumsum is several times slower along the first axis.
    for m in reversed(range(len(values))):
        np.add(table[m + 1], values[m], out=table[m])
    return table
