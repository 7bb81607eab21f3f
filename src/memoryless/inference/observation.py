"""A sample made ready for testing: every failure gets an age, and a place in the time at risk."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from memoryless.errors import InputError
from memoryless.inference.likelihood import WeibullLikelihood
from memoryless.inference.rounding import Rounding, unround
from memoryless.inference.spreading import lifted, spread_inspected
from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.risk_set import RiskSet, ends_of_spacings
from memoryless.lifedata.sample import Lifetimes


@dataclass(frozen=True, eq=False)
class Observation:
    """Times are in order, and in multiples of `unit`, so that nothing overflows.

    `sample` is `recorded` with its rounded or inspected failures spread over their intervals.
    """

    recorded: Lifetimes
    unit: float
    sample: Lifetimes
    rounding: Rounding
    likelihood: WeibullLikelihood

    @classmethod
    def of(cls, given: Lifetimes, *, allow_for_rounding: bool = True) -> "Observation":
        unit = float(given.times.max())
        recorded = given.over(unit).in_order()
        if recorded.kind == "inspections":
            _check_inspections(recorded)
            positive = lifted(recorded)
            likelihood = WeibullLikelihood(positive)
            sample = spread_inspected(positive, likelihood.rate)
            return cls(recorded, unit, sample, Rounding(), likelihood)
        sample, rounding = unround(recorded) if allow_for_rounding else (recorded, Rounding())
        sample = lifted(sample)
        return cls(recorded, unit, sample, rounding, WeibullLikelihood(sample))

    @cached_property
    def risk_set(self) -> RiskSet:
        return RiskSet.of(self.sample.starts, self.sample.times)

    @cached_property
    def ends(self) -> Floats:
        """The share of the time at risk by the end of each spacing."""
        return ends_of_spacings(self.sample, self.risk_set)

    @property
    def inspected(self) -> bool:
        return self.recorded.kind == "inspections"


def _check_inspections(sample: Lifetimes) -> None:
    assert sample.last_working is not None
    if not (sample.last_working > sample.starts).any():
        raise InputError(
            "Every unit had failed by its first inspection, so the hazard cannot be estimated. "
            "Include the units that were found working, or inspect earlier."
        )
    if (
        len(np.unique(np.concatenate([[0.0], sample.starts, sample.last_working, sample.times])))
        < 3
    ):
        raise InputError(
            "All units were inspected at one age, which cannot show how the hazard changes. "
            "A test needs inspections at two ages or more."
        )
