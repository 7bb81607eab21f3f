"""Hollander and Proschan's test for decreasing mean residual life."""

import numpy as np

from memoryless.lifedata.arrays import Floats, ascending, average
from memoryless.statistics.base import Statistic


class HollanderProschanDmrl(Statistic):
    """V*: a weighted sum of the ordered times, over their mean."""

    name = "hp-dmrl"
    label = "Hollander-Proschan DMRL"

    def __call__(self, samples: Floats) -> Floats:
        n = float(samples.shape[-1])
        i = np.arange(1, n + 1)
        weights = 4 * i**3 / 3 - 4 * n * i**2 + 3 * n**2 * i - (n**3 - n**2 + i**2) / 2 + i / 6
        return (average(ascending(samples), weights / n**4) / average(samples))[..., 0]

    def influence(self, x: Floats) -> Floats:
        """Of the L-statistic with weight function 4u^3/3 - 4u^2 + 3u - 1/2."""
        return 5 / 9 - x / 6 - np.exp(-x) + 4 * np.exp(-3 * x) / 9
