"""Hollander and Proschan's test that new is better than used."""

import numpy as np

from memoryless.lifedata.arrays import Floats
from memoryless.statistics.base import TIE_TOLERANCE, Statistic
from memoryless.statistics.pair_sums import columns, pair_sums


class HollanderProschanNbu(Statistic):
    """T: the ordered triples i > j > k with X_i > X_j + X_k, ties counting one half."""

    name = "hp-nbu"
    label = "Hollander-Proschan NBU"
    quadratic = True

    def __call__(self, samples: Floats) -> Floats:
        x = columns(np.sort(samples, axis=-1))
        n, batch = x.shape
        index = np.arange(n)[:, None]
        # Row m of these tables: the m-th smallest time, and how many times lie below it.
        largest = np.vstack([np.zeros(batch), x * (1 + TIE_TOLERANCE)])
        starts_run = x > largest[:-1]
        below = np.vstack([np.zeros(batch, int), np.maximum.accumulate(index * starts_run)])
        count = np.zeros(batch)
        for k, sums, at in pair_sums(x):
            sums, at = sums[1:], at[1:]
            reached = at // batch
            count += len(at) * n - reached.sum(axis=0)
            tied = largest.take(at) >= sums
            if tied.any():
                first_tie = np.maximum(below.take(at), index[k + 1 :] + 1)
                count += (tied * (reached - first_tie)).sum(axis=0) / 2
        return count.reshape(samples.shape[:-1])

    def centred(self, values: Floats, n: int) -> Floats:
        return 2 * values / (n * (n - 1) * (n - 2)) - 1 / 4

    def influence(self, x: Floats) -> Floats:
        """Of P(X1 > X2 + X3)."""
        return 1 / 4 - x * np.exp(-x)
