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
