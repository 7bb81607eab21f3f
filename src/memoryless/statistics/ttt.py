"""Epstein's total time on test, equivalent to the Gini index."""

import numpy as np

from memoryless.lifedata.arrays import Floats, ascending, average
from memoryless.statistics.base import Statistic


class TotalTimeOnTest(Statistic):
    """E: the sum of the first n - 1 scaled times on test, which are uniform under the null."""

    name = "ttt"
    label = "Total time on test"

    def __call__(self, samples: Floats) -> Floats:
        n = samples.shape[-1]
        # The i-th ordered time counts n - i times in the running sums, and as often in the rest.
        weights = 2 * np.arange(n - 1, -1, -1) / n
        return (average(ascending(samples), weights) / average(samples))[..., 0]

    def centred(self, values: Floats, n: int) -> Floats:
        return values / (n - 1) - 1 / 2

    def influence(self, x: Floats) -> Floats:
        """Of E min(X1, X2) / E X."""
        return 3 / 2 - 2 * np.exp(-x) - x / 2
