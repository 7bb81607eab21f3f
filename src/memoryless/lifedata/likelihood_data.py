"""A sample reduced to what the likelihood of a hazard depends on."""

from dataclasses import dataclass

import numpy as np

from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.risk_set import RiskSet
from memoryless.lifedata.sample import Lifetimes


@dataclass(frozen=True, eq=False)
class LikelihoodData:
    """`working` is the time known to have been survived, and `exact` the known ages at failure.

    Each column of `intervals` holds the two ends of an interval in which `counts` units failed.
    """

    working: RiskSet
    exact: Floats
    intervals: Floats
    counts: Floats

    @classmethod
    def of(cls, sample: Lifetimes) -> "LikelihoodData":
        working = sample.times if sample.last_working is None else sample.last_working
        found = working < sample.times
        # As complex numbers, pairs are told apart many times faster than as rows.
        pairs, counts = np.unique((working + 1j * sample.times)[found], return_counts=True)
        return cls(
            RiskSet.of(sample.starts, working),
            sample.times[sample.events & ~found],
            np.array([pairs.real, pairs.imag]),
            counts.astype(float),
        )

    @property
    def is_unbounded(self) -> bool:
        """Whether all could have failed at one recorded age, which a spike fits ever better."""
        earliest = np.append(self.exact, self.intervals[1]).min()
        return bool(self.exact.size and self.working.ages[-1] <= earliest)

    def least_life(self, share: float, risk: float) -> float:
        """A lower limit, under any distribution, for the age by which this share of the units fail.

        It is the earliest age at which a unit may have failed, if so many were watched from new up
        to it that the chance of no failure would be below `risk`. Otherwise it is 0.
        """
        first = float(np.append(self.exact, self.intervals[0]).min())
        watched = self.working.at_risk[self.working.ages[:-1] < first]
        if self.working.ages[0] > 0 or not watched.size:
            return 0.0
        return first if (1 - share) ** watched.min() <= risk else 0.0
