"""Klefsjö's tests of the scaled time-on-test plot, for an increasing hazard or hazard average."""

from abc import abstractmethod

import numpy as np
from numpy.polynomial import Polynomial

from memoryless.lifedata.arrays import Floats, ascending, average
from memoryless.statistics.base import Statistic


class _WeightedSpacings(Statistic):
    """The sum of w_i d_i, with d_i = (n - i + 1)(x_(i) - x_(i-1)) / sum(x)."""

    # The limit of w_i / root(n), as a function of i / n.
    limit: Polynomial

    @abstractmethod
    def weights(self, i: Floats, n: float) -> Floats: ...

    def __call__(self, samples: Floats) -> Floats:
        n = float(samples.shape[-1])
        i = np.arange(1, n + 1)
        of_gaps = self.weights(i, n) * (n - i + 1) / n
        gaps = np.diff(ascending(samples), axis=-1, prepend=0.0)
        return (average(gaps, of_gaps) / average(samples))[..., 0]

    def centred(self, values: Floats, n: int) -> Floats:
        return values / np.sqrt(n)

    def influence(self, x: Floats) -> Floats:
        """The weight integrated over a unit's life, less the weight at its failure."""
        in_survival, survival = self.limit(Polynomial([1, -1])), np.exp(-x)
        constant, *others = in_survival.coef
        integral = constant * x + sum(c * (1 - survival**j) / j for j, c in enumerate(others, 1))
        return np.asarray(integral - in_survival(survival), dtype=float)


class KlefsjoIfr(_WeightedSpacings):
    name = "klefsjo-ifr"
    label = "Klefsjö IFR"
    limit = Polynomial([0, 1, -3, 2]) * 7560**0.5 / 6

    def weights(self, i: Floats, n: float) -> Floats:
        m = n + 1
        return np.sqrt(7560 / n**7) * (m**3 * i - 3 * m**2 * i**2 + 2 * m * i**3) / 6


class KlefsjoIfra(_WeightedSpacings):
    name = "klefsjo-ifra"
    label = "Klefsjö IFRA"
    limit = Polynomial([1, -3, 0, 2]) * 210**0.5 / 6

    def weights(self, i: Floats, n: float) -> Floats:
        cubic = 2 * i**3 - 3 * i**2 + i * (1 - 3 * n - 3 * n**2) + 2 * n + 3 * n**2 + n**3
        return np.sqrt(210 / n**5) * cubic / 6
