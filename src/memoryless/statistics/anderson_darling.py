"""The Anderson-Darling distance from the fitted exponential."""

import numpy as np

from memoryless.lifedata.arrays import Floats, ascending, average
from memoryless.statistics.base import Statistic


class AndersonDarling(Statistic):
    """A^2, with the mean estimated."""

    name = "anderson-darling"
    label = "Anderson-Darling"
    directional = False

    def __call__(self, samples: Floats) -> Floats:
        n = samples.shape[-1]
        # The floor keeps the logarithm of a zero time finite.
        x = np.maximum(ascending(samples) / average(samples), np.finfo(float).eps)
        weights = np.arange(1, 2 * n, 2) / n
        return -n - average(np.log(-np.expm1(-x)) - x[..., ::-1], weights)[..., 0]

    def standardised(self, values: Floats, n: int) -> Floats:
        """A^2 has a limiting law as it stands, and is large under any departure."""
        return values
