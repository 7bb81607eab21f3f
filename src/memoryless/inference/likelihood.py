"""The Weibull likelihood of any sample. For repairs it is that of the power-law process.

The cumulative hazard is rate * age^shape. The longest age must be near 1, and failures after zero.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np

from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.distributions.fitting import maximise
from memoryless.lifedata.likelihood_data import LikelihoodData
from memoryless.lifedata.sample import Lifetimes
from memoryless.statistics.weibull_lr import MAX_SHAPE

Curve = Callable[[float], float]
# The upper end is none if the data set no limit.
Interval = tuple[float, float | None]
# The logarithm of an age, from the shape and the log rate.
LogAge = Callable[[float, float], float]

Z = 1.959964  # for 95% intervals
_TINY = 1e-300
_FURTHEST_LOG_AGE = 100
# With so many, the contour gives the ends of an interval to 1% of its width.
_CONTOUR_SHAPES = 11
# These find a shape to five digits, and a limit to nine.
_SEARCH_STEPS, _ROOT_TOLERANCE = 17, 1e-9


class _ShapeProfile(ABC):
    """What follows from the profile likelihood of the log shape, within `_reach`."""

    _reach: tuple[float, float]

    @abstractmethod
    def profile(self, log_shape: float) -> float: ...

    @cached_property
    def _best(self) -> tuple[float, float]:
        low, high = np.array(self._reach)[:, None]
        [at], [best] = maximise(np.vectorize(self.profile, [float]), low, high, _SEARCH_STEPS)
        return float(at), float(best)

    @property
    def highest(self) -> float:
        """The log likelihood at the best fit."""
        return self._best[1]

    @property
    def information(self) -> float:
        """About the shape at 1, the rate being unknown."""
        return _curvature(lambda shape: self.profile(math.log(shape)), 1.0)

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

    @cached_property
    def shape_interval(self) -> Interval | None:
        """By the profile likelihood."""
        if self.shape is None:
            return None
        low, high = _limits(self.profile, self._best[0], self._reach, self.highest)
        return 0.0 if low is None else math.exp(low), None if high is None else math.exp(high)


class WeibullLikelihood(_ShapeProfile):
    def __init__(self, sample: Lifetimes) -> None:
        self.sample, self.failures, self.data = sample, sample.failures, LikelihoodData.of(sample)
        self._working, self._counts = self.data.working, self.data.counts
        self._exact, self._log_ages = len(self.data.exact), float(np.log(self.data.exact).sum())
        self._intervals = self.data.intervals
        # Beyond this shape the earliest inspection would underflow.
        earliest = self._intervals[self._intervals > 0].min(initial=0.6)
        self._reach = -math.log(MAX_SHAPE), math.log(min(MAX_SHAPE, 600 / -math.log(earliest)))

    def _at_shape(self, shape: float) -> tuple[Curve, float]:
        """The log likelihood as a function of log rate, and the log rate where it is highest."""
        exposure = max(float(self._working.at_risk @ np.diff(self._working.ages**shape)), _TINY)
        widths = np.maximum(np.diff(self._intervals**shape, axis=0)[0], _TINY)
        exact, log_widths = self._exact, np.log(widths)
        constant = exact * math.log(shape) + (shape - 1) * self._log_ages

        def within_intervals(log_rate: float) -> Floats:
            """The cumulative hazard over each, kept where its exponential is finite."""
            return np.exp(np.clip(log_rate + log_widths, math.log(_TINY), math.log(700)))

        def of_known_ages(log_rate: float) -> float:
            return constant + exact * log_rate - math.exp(min(log_rate, 700)) * exposure

        def value(log_rate: float) -> float:
            chances = -np.expm1(-within_intervals(log_rate))
            within = self._counts @ np.log(chances)
            return of_known_ages(log_rate) + float(within)

        def slope(log_rate: float) -> float:
            x = within_intervals(log_rate)
            return float(exact + self._counts @ (x / np.expm1(x)) - math.exp(log_rate) * exposure)

        most = math.log(self.failures / exposure)
        if not widths.size:
            return of_known_ages, most
        least = math.log(self.failures / (exposure + self._counts @ widths))
        return value, _root(slope, least - 0.1, most + 0.1)

    def profile(self, log_shape: float) -> float:
        value, log_rate = self._at_shape(math.exp(log_shape))
        return value(log_rate)

    def log_rate(self, shape: float) -> float:
        """The best for this shape."""
        return self._at_shape(shape)[1]

    @cached_property
    def rate(self) -> float:
        """Of the constant hazard."""
        return math.exp(self.log_rate(1.0))

    def mean_interval(self) -> Interval:
        """Of the mean life under a constant hazard, by the likelihood."""
        value, best = self._at_shape(1.0)
        low, high = _limits(value, best, (best - 20, best + 20), value(best))
        return 0.0 if high is None else math.exp(-high), None if low is None else math.exp(-low)

    def life(self, log_age: LogAge) -> float | None:
        """An age that follows from the fit."""
        return self.shape and _age(log_age(self.shape, self.log_rate(self.shape)))

    def life_interval(self, log_age: LogAge) -> Interval:
        """By the profile likelihood."""
        around = [log_age(shape, log_rate) for shape, log_rate in self._contour]
        return (_age(min(around)) or 0.0, _age(max(around))) if around else (0.0, None)

    @cached_property
    def _contour(self) -> list[tuple[float, float]]:
        """Shapes and log rates around the region of the likelihood that gives 95% intervals."""
        low, high = self.shape_interval or (0.0, None)
        if not (low and high):
            return []
        points = [(shape, self.log_rate(shape)) for shape in (low, high)]
        # Closer together towards the ends, where the contour turns.
        for share in (1 - np.cos(np.linspace(0, np.pi, _CONTOUR_SHAPES)[1:-1])) / 2:
            shape = low * (high / low) ** share
            value, best = self._at_shape(shape)
            limits = _limits(value, best, (best - 20, best + 20), self.highest)
            points += [(shape, log_rate) for log_rate in limits if log_rate is not None]
        return points


def _age(log_age: float) -> float | None:
    return math.exp(log_age) if abs(log_age) < _FURTHEST_LOG_AGE else None


def log_age_by(share_failed: float) -> LogAge:
    return lambda shape, log_rate: (math.log(-math.log1p(-share_failed)) - log_rate) / shape


def log_mean_life(shape: float, log_rate: float) -> float:
    return math.lgamma(1 + 1 / shape) - log_rate / shape


class CommonShape(_ShapeProfile):
    """Of groups that share a shape, each with a scale of its own.

    Fitting a scale to each group biases the shape upwards. For a group followed to its last
    failure, the likelihood of the ratios of its times has no scale and no such bias. It is the
    profile likelihood divided by the shape. `marginal` counts those groups.
    """

    def __init__(self, groups: Sequence[WeibullLikelihood], marginal: int) -> None:
        self._groups, self._marginal = groups, marginal
        self._reach = min(each._reach for each in groups)

    def profile(self, log_shape: float) -> float:
        return sum(each.profile(log_shape) for each in self._groups) - self._marginal * log_shape


def _limits(
    value: Curve, best: float, reach: tuple[float, float], highest: float
) -> list[float | None]:
    """Where a log likelihood is so far below `highest` as to bound a 95% interval."""
    top = value(best)
    allowed = math.sqrt(max(top - (highest - Z**2 / 2), 0.0))

    def excess(x: float) -> float:
        """The root of the fall is nearly linear in x, so few steps find where it is too great."""
        return math.sqrt(min(max(top - value(x), 0.0), 1e300)) - allowed

    return [_root(excess, best, end) if excess(end) > 0 else None for end in reach]


def _curvature(value: Curve, at: float, step: float = 0.01) -> float:
    return max((2 * value(at) - value(at - step) - value(at + step)) / step**2, 1e-12)


def _root(function: Curve, a: float, b: float) -> float:
    """By Ridders's method. Importing SciPy's would take longer than a small file's test."""
    at_a, at_b, previous = function(a), function(b), math.inf
    while at_a and at_b and abs(b - a) > _ROOT_TOLERANCE:
        middle = (a + b) / 2
        at_middle = function(middle)
        spread = math.hypot(at_middle, math.sqrt(abs(at_a)) * math.sqrt(abs(at_b)))
        x = middle + (middle - a) * math.copysign(1, at_a) * at_middle / spread
        if abs(x - previous) <= _ROOT_TOLERANCE:
            return x
        at_x, previous = function(x), x
        if (at_x > 0) != (at_middle > 0):
            a, at_a = middle, at_middle
        elif (at_x > 0) == (at_a > 0):
            a, at_a = b, at_b
        b, at_b = x, at_x
    return a if abs(at_a) < abs(at_b) else b
