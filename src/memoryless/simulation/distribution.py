"""A simulated distribution, reduced to a few thousand order statistics."""

from dataclasses import dataclass

import numpy as np

from memoryless.lifetimes import Floats

_EVEN_POINTS = 2001
_TAIL_POINTS = 250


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
    """Order statistics at even steps, and more densely in the tails.

    Interpolating between them errs by far less than the simulation does. It is done on an asinh
    scale, because some printed statistics span hundreds of powers of ten.
    """

    replications: int
    levels: Floats
    values: Floats

    @classmethod
    def of(cls, simulated: Floats) -> "Distribution":
        count = len(simulated)
        tail = np.geomspace(1, max(count / 20, 1), _TAIL_POINTS) - 1
        wanted = np.concatenate([np.linspace(0, count - 1, _EVEN_POINTS), tail, count - 1 - tail])
        ranks = np.unique(wanted.round().astype(int))
        return cls(count, (ranks + 1) / (count + 1), np.sort(simulated)[ranks])

    def point(self, level: float) -> float:
        return float(np.sinh(np.interp(level, self.levels, np.arcsinh(self.values))))

    def below(self, value: float) -> float:
        """The probability of `value` or less."""
        return float(np.interp(np.arcsinh(value), np.arcsinh(self.values), self.levels, 0.0, 1.0))

    def beyond(self, value: float, sign: int) -> float:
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
