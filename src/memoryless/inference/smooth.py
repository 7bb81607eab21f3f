"""The smooth hazard of a sample, which is behind its name, its lives and the size of its change.

Three knots give the broad trend. They are too stiff to follow a spike of early failures or the
corner of a bathtub, so the figures that are quoted come from the same spline with seven knots.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from memoryless.inference.likelihood import WeibullLikelihood
from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.spline import Spline, fit_spline

# The knots lie at these quantiles of the ages at failure, moved by a share of the way towards even
# spacing, which keeps apart those that ties would join.
_STRAIGHT, _BROAD = (0.05, 0.95), (0.05, 0.5, 0.95)
_FINE = (0.02, 0.1, 0.25, 0.5, 0.75, 0.9, 0.98)
_EVENED = 0.1
# Failures within this share of one age show no curve.
_NARROWEST = 1e-6
# A Weibull law is rejected at 5% with three knots (1 degree of freedom) or 1% with seven (5).
_BROAD_BEND, _FINE_BEND = 3.841, 15.09
# A spline rounds off a corner of the hazard. With this in place of 1.96, an interval covers 95
# times in 100 even if that biases the estimate by half a standard error.
Z_WITH_BIAS = 2.18


@dataclass(frozen=True, eq=False)
class SmoothHazard:
    """`failure_ages` place the knots. A spline is None if its likelihood has no maximum."""

    weibull: WeibullLikelihood
    failure_ages: Floats

    def age_by(self, *shares: float) -> Floats:
        """The ages by which these shares of the observed failures had happened."""
        return np.quantile(self.failure_ages, shares)

    @property
    def youngest(self) -> float:
        """Between the first two ages recorded for failures. A first interval shows no shape."""
        data = self.weibull.data
        return float(np.union1d(data.exact[:2], data.intervals[1])[:2].mean())

    def refitted(self) -> "SmoothHazard":
        """With its knots where the fit puts the failures, which wide intervals leave open."""
        if not self.fine:
            return self
        ages = self.fine.failure_ages(len(self.failure_ages))
        again = replace(self, failure_ages=np.maximum(ages, self.failure_ages[0]))
        return again if again.broad and again.fine else self

    @cached_property
    def broad(self) -> Spline | None:
        return self._fitted(_BROAD)

    @cached_property
    def fine(self) -> Spline | None:
        return self._fitted(_FINE)

    @cached_property
    def simplest(self) -> Spline | None:
        """The one to extrapolate: the straight line of a Weibull law, unless that is rejected."""
        return self._fitted(_STRAIGHT) if self.is_weibull else self.broad

    @cached_property
    def is_weibull(self) -> bool:
        """Whether there is a Weibull fit, and neither spline bends significantly away from it."""
        if not self.weibull.shape:
            return False
        limits = (self.broad, _BROAD_BEND), (self.fine, _FINE_BEND)
        return not any(fit and fit.against_weibull() > limit for fit, limit in limits)

    def _fitted(self, shares: tuple[float, ...]) -> Spline | None:
        # A steep fall under left truncation has no Weibull fit to start from, but it has a spline.
        knots, shape = np.log(self.age_by(*shares)), self.weibull.shape or 1.0
        if np.ptp(knots) < _NARROWEST:
            return None
        knots += _EVENED * (np.linspace(knots[0], knots[-1], len(knots)) - knots)
        straight = math.log(shape) + self.weibull.log_rate(shape) + shape * knots
        return fit_spline(self.weibull.data, knots, straight)
