"""Deshpande's test for an increasing failure rate average."""

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.kaplan_meier import ordered
from memoryless.statistics.base import TIE_TOLERANCE, Statistic


class Deshpande(Statistic):
    """J: the share of pairs i != j with X_i > b X_j."""

    name = "deshpande"
    label = "Deshpande"

    def __init__(self, b: float = 0.9) -> None:
        if not (isinstance(b, float) and 0 < b < 1):
            raise InputError(f"Deshpande's b is {b!r}; give a number between 0 and 1.")
        self.b: float = b
        self.parameters = {"b": b}

    def __call__(self, samples: Floats) -> Floats:
        n = samples.shape[-1]
        # A rank sum: merge the sample with b times itself, and count what lies below each time.
        merged = np.concatenate([samples, self.b * (1 + TIE_TOLERANCE) * samples], axis=-1)
        _, is_original = ordered(merged, np.arange(2 * n) < n)
        pairs = is_original @ np.arange(2 * n) - n * (n - 1) // 2
        return (pairs - np.count_nonzero(samples, axis=-1)) / (n * (n - 1))

    def centred(self, values: Floats, n: int) -> Floats:
        return values - 1 / (1 + self.b)

    def influence(self, x: Floats) -> Floats:
        """Of P(X1 > b X2)."""
        return 1 - np.exp(-x / self.b) + np.exp(-self.b * x) - 2 / (1 + self.b)
