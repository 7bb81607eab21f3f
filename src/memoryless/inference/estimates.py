"""The size of the effect: the lives, how far the hazard changes, and the Weibull fit.

Where the records leave the rounding or the ending open, there is a fit for each way. The first
gives the estimates, and an interval reaches over those of all.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import combinations
from statistics import NormalDist
from typing import Any

import numpy as np

from memoryless.inference.likelihood import (
    CommonShape,
    Interval,
    WeibullLikelihood,
    Z,
    log_age_by,
    log_mean_life,
)
from memoryless.inference.observation import Observation
from memoryless.inference.pvalues import LEVEL
from memoryless.inference.rounding import NEGLIGIBLE
from memoryless.inference.shape import Course
from memoryless.inference.smooth import Z_WITH_BIAS, SmoothHazard
from memoryless.lifedata.spline import Spline

# The share of units that have failed by each life.
LIVES = {"b10": 0.1, "median": 0.5}
# No age is given beyond this factor of those in the data.
_FURTHEST = 100
# At this bias, in standard errors, a 95% interval still covers 91 times in 100.
_BEARABLE_BIAS = 0.6
# A log hazard with a larger standard error rests on fewer than two failures, and may be far lower.
_UNRESOLVED = 2**-0.5
_LARGEST_LOG = 100


@dataclass(frozen=True)
class HazardChange:
    """The hazard at age `old` is `ratio` times that at age `young`, with a 95% `interval`."""

    young: float
    old: float
    ratio: float
    interval: Interval


@dataclass(frozen=True)
class Life:
    """The age by which a share of the units fail, with a 95% `interval`.

    It is `extrapolated` if no unit was observed at that age. A field is None if the data give none.
    """

    age: float | None = None
    interval: Interval | None = None
    extrapolated: bool | None = None


NO_LIVES = dict.fromkeys(LIVES, Life())


def estimates(endings: Sequence[Observation], course: Course) -> dict[str, Any]:
    """Fields of the result."""
    seen, every = endings[0], [fit for each in endings for fit in each.fits]
    smooth = [fit for each in endings for fit in each.smooth]
    is_weibull = len(course.spans) < 2 and any(each.is_weibull for each in smooth)
    # The time to a system's first failure is no life.
    is_life = not seen.recorded.repairable
    found: dict[str, Any] = _mean_life(seen, every)
    if peaked := [each for each in every if each.shape]:
        found |= _weibull(seen, peaked, is_life) | {"weibull_fits": is_weibull}
    if is_life and any(each.fine for each in smooth):
        found["lives"] = {name: _life(seen, smooth, share) for name, share in LIVES.items()}
    # A Weibull law that fits rules out the directions of rounding that would put a kink into it.
    allowed = [each for each in smooth if each.weibull in every or not is_weibull]
    if splines := [each.fine for each in allowed if each.fine]:
        found["hazard_change"] = _change(allowed[0], splines, course, is_weibull, seen.scale)
    return found


def shared_shape(endings: Sequence[Sequence[Observation]], course: Course) -> dict[str, Any]:
    """Of groups, under each ending. It is withheld if censoring leaves too much of its bias."""
    samples = [each.recorded for each in endings[0]]
    marginal = sum(each.is_complete for each in samples)
    fits = [CommonShape([each.fits[0] for each in groups], marginal) for groups in endings]
    # The scale of a censored group adds up to about its share of failures to the score of the log
    # shape. Repairs add nothing, since their number does not change the time at risk.
    bias = sum(x.failures / x.units for x in samples if not (x.is_complete or x.repairable))
    if not fits[0].shape or bias > max(_BEARABLE_BIAS * fits[0].information ** 0.5, 1):
        return {}
    return {
        "weibull_shape": fits[0].shape,
        "weibull_shape_interval": _hull(each.shape_interval for each in fits),
        "weibull_fits": False if len(course.spans) > 1 else None,
    }


def _mean_life(seen: Observation, fits: Sequence[WeibullLikelihood]) -> dict[str, Any]:
    mean, interval = 1 / fits[0].rate, _scaled([each.mean_interval() for each in fits], seen)
    # The time at risk per failure, as any package gives it, unless rounding makes that wrong.
    plain = seen.recorded.total_time / seen.recorded.failures
    if not seen.inspected and abs(plain / mean - 1) * fits[0].failures ** 0.5 <= NEGLIGIBLE:
        mean = plain
    return {"mean_life": _as_recorded(mean, seen), "mean_life_interval": interval}


def _weibull(seen: Observation, fits: Sequence[WeibullLikelihood], is_life: bool) -> dict[str, Any]:
    found: dict[str, Any] = {"weibull_shape": fits[0].shape}
    found["weibull_shape_interval"] = _hull(each.shape_interval for each in fits)
    ages = {"weibull_scale": log_age_by(1 - 1 / math.e)}
    ages |= {"b10_life": log_age_by(0.1), "weibull_mean_life": log_mean_life} if is_life else {}
    for name, log_age in ages.items():
        found[name] = _as_recorded(fits[0].life(log_age), seen)
        if found[name] and is_life:
            found[f"{name}_interval"] = _scaled([x.life_interval(log_age) for x in fits], seen)
    return found


def _life(seen: Observation, smooth: Sequence[SmoothHazard], share: float) -> Life:
    """The ends of the fine spline are too loose to extrapolate alone. So a life outside the ages
    observed comes from the simplest fit, with an interval that reaches over those of all fits."""
    fine = [each.fine.age_by(share, Z_WITH_BIAS) for each in smooth if each.fine]
    stiff = [
        x.age_by(share, Z_WITH_BIAS) for each in smooth for x in (each.simplest, each.broad) if x
    ]
    is_observed = all(_was_observed(seen, each[0][1]) for each in (fine, stiff) if each)
    lows, (age, *_), highs = zip(*(fine if is_observed else stiff + fine), strict=True)
    nearest = smooth[0].failure_ages[0] / _FURTHEST
    least = min(each.weibull.data.least_life(share, LEVEL / 2) for each in smooth)
    low = max(min(lows) if min(lows) > nearest else 0.0, least if least < age else 0.0)
    high = max(highs) if max(highs) < _FURTHEST else None
    if nearest < age < _FURTHEST:
        interval = _scaled([(low, high)], seen)
        return Life(_as_recorded(age, seen), interval, not _was_observed(seen, age))
    return Life(interval=_scaled([(min(low, 1.0), high)], seen) if low or high else None)


def _was_observed(seen: Observation, age: float) -> bool:
    """Whether a unit was observed at that age. None is before the first inspection or step."""
    sample = seen.recorded
    if seen.inspected or seen.steps:
        ages = np.append(sample.times, seen.smooth[0].weibull.data.working.ages)
        if age < ages[ages > 0].min():
            return False
    return bool(np.any((sample.starts <= age) & (age <= sample.times)))


def _change(
    smooth: SmoothHazard, splines: Sequence[Spline], course: Course, is_weibull: bool, scale: float
) -> HazardChange | None:
    """Over the middle 90% of the failures if the trend is steady. Otherwise it is the largest
    change between two knots, in the direction of a lone span if there is one."""
    signs = [1 if each.direction == "rises" else -1 for each in course.spans]

    def size(ages: Iterable[float]) -> float:
        change = splines[0].log_ratio(*ages)[0]
        return signs[0] * change if len(signs) == 1 else abs(change)

    ages, z = np.maximum(smooth.age_by(0.05, 0.95), smooth.youngest), Z
    if course.pattern or not is_weibull or size(ages) <= 0:
        knots = np.maximum(np.exp(splines[0].knots), smooth.youngest)
        # A move that shows only early is measured up to the middle knot.
        is_early = course.pattern in ("rises early", "falls early")
        pairs = list(combinations(knots[: len(knots) // 2 + 1] if is_early else knots, 2))
        # By Bonferroni's rule, the interval allows for having picked this pair.
        ages, z = np.array(max(pairs, key=size)), NormalDist().inv_cdf(1 - LEVEL / 2 / len(pairs))
    changes, errors = np.transpose([each.log_ratio(*ages) for each in splines])
    low, high = np.min(changes - z * errors), np.max(changes + z * errors)
    if size(ages) <= 0 or abs(changes[0]) > _LARGEST_LOG:
        return None
    # Where the hazard all but vanishes, the data set no limit to the size of the change.
    at_young, at_old = np.max([each.log_hazard(ages)[1] for each in splines], axis=0) > _UNRESOLVED
    low = -math.inf if at_old and changes[0] < 0 else low
    high = math.inf if at_young and changes[0] > 0 else high
    interval = math.exp(low), math.exp(high) if high < _LARGEST_LOG else None
    young, old = map(float, ages * scale)
    return HazardChange(young, old, math.exp(changes[0]), interval)


def _hull(intervals: Iterable[Interval | None]) -> Interval:
    found = [each for each in intervals if each]
    highest = max(math.inf if high is None else high for _, high in found)
    return min(low for low, _ in found), highest if highest < math.inf else None


def _as_recorded(age: float | None, seen: Observation) -> float | None:
    age = age and age * seen.scale
    return age if age is not None and math.isfinite(age) else None


def _scaled(intervals: Sequence[Interval], seen: Observation) -> Interval:
    """Their hull, in the unit of the records."""
    low, high = _hull(intervals)
    return _as_recorded(low, seen) or 0.0, _as_recorded(high, seen)
