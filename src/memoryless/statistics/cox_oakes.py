"""Cox and Oakes's score test of the Weibull shape."""

import numpy as np

from memoryless.lifedata.arrays import Floats, average
from memoryless.statistics.base import Statistic


class CoxOakes(Statistic):
    """n + the sum of (1 - y) log y, with y = x / mean(x)."""

    name = "cox-oakes"
    label = "Cox-Oakes"

    def __call__(self, samples: Floats) -> Floats:
        y = samples / average(samples)
        return samples.shape[-1] * (1 + average((1 - y) * np.log(y))[..., 0])

    def centred(self, values: Floats, n: int) -> Floats:
        return values / n

    def influence(self, x: Floats) -> Floats:
        """The score of the shape, less its regression on that of the scale."""
        return 1 + (1 - x) * np.log(x) + (1 - np.euler_gamma) * (x - 1)
