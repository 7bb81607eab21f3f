"""A sample made ready for testing: every failure gets an age, and a place in the time at risk."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np

from memoryless.errors import InputError
from memoryless.inference.likelihood import WeibullLikelihood
from memoryless.inference.repairs import ended_at_last_repair, open_ends
from memoryless.inference.rounding import Rounding, rounding_of
from memoryless.inference.scores import MIN_FAILURES
from memoryless.inference.smooth import SmoothHazard
from memoryless.inference.spreading import lifted, spread_inspected, spread_repairs
from memoryless.inference.steps import Steps, Survivors, losses_matter
from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.bands import Bands
from memoryless.lifedata.risk_set import RiskSet, ends_of_spacings
from memoryless.lifedata.sample import Lifetimes

# How observation ended, where the records leave that open.
Ending = Survivors | Literal["at a repair", "after a repair"]

# A way of rounding whose log likelihood is this far below another's is ruled out (p = 0.01).
_RULED_OUT = 3.3


@dataclass(frozen=True, eq=False)
class Observation:
    """Times are in order, and in multiples of `scale`, so that nothing overflows."""

    recorded: Lifetimes
    scale: float
    rounding: Rounding
    ending: Ending

    @classmethod
    def of(cls, given: Lifetimes) -> "Observation":
        scale = float(given.times.max())
        recorded = given.over(scale).in_order()
        if recorded.kind == "inspections":
            _check_inspections(recorded)
            return cls(recorded, scale, Rounding(recorded), "part-step")
        ending: Ending = "at a repair" if recorded.repairable else "part-step"
        return cls(recorded, scale, rounding_of(recorded), ending)

    def endings(self, survivors: Survivors | None) -> list[Ending]:
        """Those that the records allow, if the choice could move a test."""
        sample = self.rounding.sample
        if sample.repairable:
            return ["at a repair", "after a repair"] if self._is_open else ["at a repair"]
        if not self.rounding.step or survivors == "part-step":
            return ["part-step"]
        # Unless times were rounded up, a whole step may be the last one that was completed.
        has_zeros = (sample.events & (sample.durations == 0)).any()
        seen: list[Ending] = ["whole-step", "as recorded"] if has_zeros else ["whole-step"]
        if survivors:
            return seen
        return ["part-step", *seen] if losses_matter(sample, self.rounding.step) else ["part-step"]

    def with_ending(self, ending: Ending) -> "Observation":
        """Itself, if that makes no difference."""
        differs = self._is_open if self.recorded.repairable else self.rounding.step
        return replace(self, ending=ending) if differs and ending != self.ending else self

    @cached_property
    def _is_open(self) -> bool:
        """Whether records end with a repair. For a single system, the two endings come to one."""
        return self.recorded.units > 1 and bool(open_ends(self.recorded).any())

    @property
    def inspected(self) -> bool:
        return self.recorded.kind == "inspections"

    @cached_property
    def steps(self) -> Steps | None:
        """Of rounded lifetimes."""
        if (
            not self.rounding.step
            or self.ending == "at a repair"
            or self.ending == "after a repair"
        ):
            return None
        return Steps(self.rounding.sample, self.rounding.step, self.ending)

    @cached_property
    def sample(self) -> Lifetimes:
        """With the rounded or inspected failures spread over their intervals."""
        if self.inspected:
            return spread_inspected(self.likelihood.sample, self.likelihood.rate)
        if self.steps:
            return lifted(self.steps.spread())
        sample, step = self.rounding.sample, self.rounding.step
        if self.ending == "after a repair":
            sample = ended_at_last_repair(sample)
            _check_earlier_repairs(sample)
        return lifted(spread_repairs(sample, step) if step else sample)

    @cached_property
    def likelihood(self) -> WeibullLikelihood:
        """Behind the likelihood ratio test."""
        return WeibullLikelihood(lifted(self.recorded) if self.inspected else self.sample)

    @cached_property
    def smooth(self) -> list[SmoothHazard]:
        """One for each direction of rounding, or with inspections for each set of knots."""
        fits = map(WeibullLikelihood, self.steps.intervals()) if self.steps else [self.likelihood]
        found = [SmoothHazard(each, self.sample.times[self.sample.events]) for each in fits]
        return [found[0].refitted(), *found] if self.inspected else found

    @cached_property
    def fits(self) -> list[WeibullLikelihood]:
        """Behind the Weibull estimates: one for each direction of rounding that they allow."""
        fits = [each.weibull for each in self.smooth]
        best = max(each.highest for each in fits)
        return [each for each in fits if each.highest >= best - _RULED_OUT]

    @cached_property
    def quartile_bands(self) -> Bands:
        return Bands.at_quantiles(self.likelihood.sample, (0.25, 0.5, 0.75))

    @cached_property
    def risk_set(self) -> RiskSet:
        return RiskSet.of(self.sample.starts, self.sample.times)

    @cached_property
    def ends(self) -> Floats:
        """The share of the time at risk by the end of each spacing."""
        return ends_of_spacings(self.sample, self.risk_set)


def _check_earlier_repairs(sample: Lifetimes) -> None:
    if sample.failures < MIN_FAILURES or not sample.times[sample.events].any():
        raise InputError(
            "These repairs cannot be tested without the age to which each system was watched, "
            "since nearly all are the last of their system. Add a row for each end of observation."
        )


def _check_inspections(sample: Lifetimes) -> None:
    assert sample.last_working is not None
    if not (sample.last_working > sample.starts).any():
        raise InputError(
            "Every unit had failed by its first inspection, so the hazard cannot be estimated. "
            "Include the units that were found working, or inspect earlier."
        )
    ages = np.concatenate([[0.0], sample.starts, sample.last_working, sample.times])
    if len(np.unique(ages)) < 3:
        raise InputError(
            "All units were inspected at one age, which cannot show how the hazard changes. "
            "A test needs inspections at two ages or more."
        )
