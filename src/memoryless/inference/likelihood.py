"""The Weibull likelihood of any sample. For repairs it is that of the power-law process.

The cumulative hazard is rate * age^shape. The longest age must be near 1, and failures after zero.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np

from memoryless.lifedata.risk_set import RiskSet
from memoryless.lifedata.sample import Lifetimes
from memoryless.statistics.weibull_lr import MAX_SHAPE

# The upper end is none if the data set no limit.
Interval = tuple[float, float | None]
Curve = Callable[[float], float]

_Z = 1.959964  # for 95% intervals
_TINY = 1e-300


class _ShapeProfile(ABC):
    """What follows from the profile likelihood of the log shape, within `_reach`."""

    _reach: tuple[float, float]

    @abstractmethod
    def profile(self, log_shape: float) -> float: ...

    @cached_property
    def _best(self) -> tuple[float, float]:
        from scipy.optimize import minimize_scalar  # slow to import

        best = minimize_scalar(lambda x: -self.profile(x), bounds=self._reach, method="bounded")
        return float(best.x), -float(best.fun)

    @cached_property
    def signed_root(self) -> float:
        """Of twice the log likelihood ratio against a constant hazard."""
        log_shape, highest = self._best
        return math.copysign(math.sqrt(2 * max(highest - self.profile(0.0), 0.0)), log_shape)

    @cached_property
    def shape(self) -> float | None:
        """None if the likelihood has no maximum within reach."""
        log_shape, highest = self._best
        peaked = all(self.profile(end) < highest - 1e-6 for end in self._reach)
        return math.exp(log_shape) if peaked else None

    def shape_interval(self) -> Interval | None:
        """By the profile likelihood."""
        if self.shape is None:
            return None
        low, high = _limits(self.profile, self._best[0], self._reach)
        return 0.0 if low is None else math.exp(low), None if high is None else math.exp(high)


class WeibullLikelihood(_ShapeProfile):
    def __init__(self, sample: Lifetimes) -> None:
        working = sample.times if sample.last_working is None else sample.last_working
        found = working < sample.times
        self.failures = sample.failures
        self._working = RiskSet.of(sample.starts, working)
        self._logs = np.log(sample.times[sample.events & ~found])
        # As complex numbers, pairs are told apart many times faster than as rows.
        pairs, self._counts = np.unique((working + 1j * sample.times)[found], return_counts=True)
        self._intervals = np.array([pairs.real, pairs.imag])
        # Beyond this shape the earliest inspection would underflow.
        earliest = self._intervals[self._intervals > 0].min(initial=0.6)
        self._reach = -math.log(MAX_SHAPE), math.log(min(MAX_SHAPE, 600 / -math.log(earliest)))

    def _at_shape(self, shape: float) -> tuple[Curve, float]:
        """The log likelihood as a function of log rate, and the log rate where it is highest."""
        exposure = max(float(self._working.at_risk @ np.diff(self._working.ages**shape)), _TINY)
        widths = np.maximum(np.diff(self._intervals**shape, axis=0)[0], _TINY)
        exact = len(self._logs)
        constant = exact * math.log(shape) + (shape - 1) * self._logs.sum()

        def value(log_rate: float) -> float:
            rate = math.exp(log_rate)
            within = self._counts @ np.log(np.maximum(-np.expm1(-rate * widths), _TINY))
            return float(constant + exact * log_rate - rate * exposure + within)

        def slope(log_rate: float) -> float:
            x = np.clip(math.exp(log_rate) * widths, _TINY, 700)
            return float(exact + self._counts @ (x / np.expm1(x)) - math.exp(log_rate) * exposure)

        most = math.log(self.failures / exposure)
        if not widths.size:
            return value, most
        least = math.log(self.failures / (exposure + self._counts @ widths))
        return value, _root(slope, least - 0.1, most + 0.1)

    def profile(self, log_shape: float) -> float:
        value, log_rate = self._at_shape(math.exp(log_shape))
        return value(log_rate)

    @cached_property
    def rate(self) -> float:
        """Of the constant hazard."""
        return math.exp(self._at_shape(1.0)[1])

    @property
    def scale(self) -> float | None:
        """The age at which the fitted cumulative hazard is 1."""
        if self.shape is None:
            return None
        log_scale = -self._at_shape(self.shape)[1] / self.shape
        return math.exp(log_scale) if abs(log_scale) < 100 else None

    @property
    def information(self) -> float:
        """About the shape at 1, the rate being unknown."""
        return _curvature(lambda shape: self.profile(math.log(shape)), 1.0)

    def mean_interval(self) -> Interval:
        """Of the mean life under a constant hazard, by the likelihood."""
        value, best = self._at_shape(1.0)
        low, high = _limits(value, best, (best - 20, best + 20))
        return 0.0 if high is None else math.exp(-high), None if low is None else math.exp(-low)

    def weibull_mean(self) -> tuple[float, Interval] | None:
        """The fitted Weibull's mean, with the delta method's interval for its logarithm."""
        if self.shape is None:
            return None

        def log_mean(log_shape: float) -> float:
            shape = math.exp(log_shape)
            return math.lgamma(1 + 1 / shape) - self._at_shape(shape)[1] / shape

        # The error along the profile and that of the rate at a fixed shape are independent.
        at = self._best[0]
        slope = (log_mean(at + 1e-3) - log_mean(at - 1e-3)) / 2e-3
        variance = slope**2 / _curvature(self.profile, at)
        variance += 1 / self.shape**2 / _curvature(*self._at_shape(self.shape))
        centre, margin = log_mean(at), _Z * math.sqrt(variance)
        if abs(centre) + margin > 100:
            return None
        return math.exp(centre), (math.exp(centre - margin), math.exp(centre + margin))


class CommonShape(_ShapeProfile):
    """Of groups that share a shape, each with a scale of its own."""

    def __init__(self, groups: Sequence[WeibullLikelihood]) -> None:
        self._groups = groups
        self._reach = min(each._reach for each in groups)

    def profile(self, log_shape: float) -> float:
        return sum(each.profile(log_shape) for each in self._groups)


def _limits(value: Curve, best: float, reach: tuple[float, float]) -> list[float | None]:
    """Where a log likelihood has fallen by the amount that bounds a 95% interval."""
    floor = value(best) - _Z**2 / 2
    return [
        _root(lambda x: max(value(x) - floor, -1e3), best, end) if value(end) < floor else None
        for end in reach
    ]


def _curvature(value: Curve, at: float, step: float = 0.01) -> float:
    return max((2 * value(at) - value(at - step) - value(at + step)) / step**2, 1e-12)


def _root(function: Curve, low: float, high: float) -> float:
    from scipy.optimize import brentq  # slow to import

    return float(brentq(function, low, high, xtol=1e-9, maxiter=500))
