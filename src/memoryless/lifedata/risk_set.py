"""Who is at risk at each age. Censoring, left truncation and repairs differ in nothing else."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.sample import Lifetimes
from memoryless.lifedata.time_on_test import NO_STRETCH


@dataclass(frozen=True, eq=False)
class RiskSet:
    """`at_risk[j]` units are at risk between `ages[j]` and `ages[j + 1]`."""

    ages: Floats
    at_risk: Floats

    @classmethod
    def of(cls, starts: Floats, stops: Floats) -> "RiskSet":
        ages = np.unique(np.concatenate([starts, stops]))
        entered, left = (np.sort(x).searchsorted(ages[:-1], "right") for x in (starts, stops))
        return cls(ages, (entered - left).astype(float))

    @cached_property
    def cumulative(self) -> Floats:
        """The total time at risk by each of `ages`."""
        return np.append(0.0, np.cumsum(self.at_risk * np.diff(self.ages)))

    def time_at_risk(self, ages: Floats) -> Floats:
        return np.interp(ages, self.ages, self.cumulative)

    def age_at(self, shares: Floats) -> Floats:
        """The ages by which these shares of the time at risk have passed."""
        return np.interp(shares * self.cumulative[-1], self.cumulative, self.ages)

    def thinned(self, most: int) -> "RiskSet":
        """With no more than `most` changes, and the same time at risk by each that is kept."""
        if len(self.ages) <= most:
            return self
        kept = np.linspace(0, len(self.ages) - 1, most).astype(int)
        return RiskSet(self.ages[kept], np.diff(self.cumulative[kept]) / np.diff(self.ages[kept]))

    @cached_property
    def log_age_moments(self) -> tuple[float, float]:
        """The mean and variance of log age over the time at risk."""
        low, high = self.ages[:-1], self.ages[1:]
        ratio = low / high
        with np.errstate(all="ignore"):
            span = -np.log(ratio)
            excess = np.where(low > 0, ratio * span / (1 - ratio), 0.0)
            within = np.where(low > 0, 1 - excess * span / (1 - ratio), 1.0)
        means, weights = np.log(high) - 1 + excess, np.diff(self.cumulative)
        # Over a short span the closed form cancels, and log age is as good as uniform.
        within = np.where(span < 1e-3, span**2 / 12, within)
        mean = np.average(means, weights=weights)
        return float(mean), float(np.average(within + (means - mean) ** 2, weights=weights))


def ends_of_spacings(sample: Lifetimes, risk_set: RiskSet) -> Floats:
    """The share of the time at risk by each failure, and 1 after them if observation goes on."""
    shares = risk_set.time_at_risk(np.sort(sample.times[sample.events])) / risk_set.cumulative[-1]
    return shares if shares.size and shares[-1] >= 1 - NO_STRETCH else np.append(shares, 1.0)
