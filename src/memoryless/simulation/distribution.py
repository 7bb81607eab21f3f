"""A simulated distribution, reduced to its value at a few thousand landmarks."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from memoryless.lifedata.arrays import Floats


@dataclass(frozen=True)
class Estimate:
    """A simulated figure and its Monte Carlo standard error."""

    estimate: float
    standard_error: float


def proportion(share: float, replications: int) -> Estimate:
    """A binomial share. Half a run is added to each side, so that 0 and 1 have an error too."""
    padded = (share * replications + 0.5) / (replications + 1)
    return Estimate(float(share), float(np.sqrt(padded * (1 - padded) / replications)))


@dataclass(frozen=True, eq=False)
class Distribution:
    """A distribution function, known at `values`.

    Interpolating between them errs by far less than the simulation does. It is done on an asinh
    scale, because some printed statistics span hundreds of powers of ten.
    """

    replications: int
    levels: Floats
    values: Floats

    @cached_property
    def _compressed(self) -> Floats:
        return np.arcsinh(self.values)

    def point(self, level: Any) -> Any:
        """The quantile, at one level or an array of them."""
        return np.sinh(np.interp(level, self.levels, self._compressed))

    def below(self, value: Any) -> Any:
        """The probability of `value` or less."""
        return np.interp(np.arcsinh(value), self._compressed, self.levels, 0.0, 1.0)

    def beyond(self, value: Any, sign: int) -> Any:
        """The probability above `value` if `sign` is +1, and below it if -1."""
        return 1 - self.below(value) if sign > 0 else self.below(value)

    def quantile(self, level: float) -> Estimate:
        """The error is a quarter of the distance between the points two binomial errors away."""
        reach = 2 * np.sqrt(level * (1 - level) / self.replications)
        return Estimate(
            self.point(level), (self.point(level + reach) - self.point(level - reach)) / 4
        )


def rejection_rate(null: Distribution, other: Distribution, level: float, sign: int) -> Estimate:
    """The share of `other` beyond the null's `level` point; the error includes that point's."""
    reach = 2 * np.sqrt(level * (1 - level) / null.replications)
    low, share, high = (other.beyond(null.point(level + d), sign) for d in (-reach, 0, reach))
    own = proportion(share, other.replications)
    return Estimate(share, float(np.hypot(own.standard_error, (high - low) / 4)))
