"""Moran's test: the score test of the gamma shape."""

import numpy as np

from memoryless.lifedata.arrays import Floats, average
from memoryless.statistics.base import Statistic


class Moran(Statistic):
    """Euler's constant + the mean of log y, with y = x / mean(x)."""

    name = "moran"
    label = "Moran"

    def __call__(self, samples: Floats) -> Floats:
        return np.euler_gamma + average(np.log(samples / average(samples)))[..., 0]

    def influence(self, x: Floats) -> Floats:
        return np.euler_gamma + np.log(x) - (x - 1)
