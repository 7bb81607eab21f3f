"""From the spans over which the hazard rises or falls to a name for its shape."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from statistics import NormalDist
from typing import Literal

import numpy as np

from memoryless.inference.likelihood import WeibullLikelihood
from memoryless.inference.observation import Observation
from memoryless.inference.pvalues import LEVEL, Alternative
from memoryless.inference.repairs import PermutedGaps
from memoryless.inference.smooth import Z_WITH_BIAS, SmoothHazard
from memoryless.inference.spans import HazardSpan, Trends
from memoryless.lifedata.sample import Lifetimes

Shape = Literal["rising", "falling", "bathtub", "hump"]
# What the data show, where that falls short of a shape.
Pattern = Literal["rises early", "rises late", "falls early", "falls late", "groups differ"]
Spans = tuple[HazardSpan, ...]

# A hazard that stays within this factor is as good as constant: the usual margin of equivalence.
TRIVIAL_RATIO = 1.25
_SHAPES: dict[tuple[str, ...], Shape] = {
    ("rises",): "rising",
    ("falls",): "falling",
    ("falls", "rises"): "bathtub",
    ("rises", "falls"): "hump",
}
# In standard errors. The steep late fall of a hump drags the fitted younger half down a little.
_LEAST_EARLY_FALL = 0.5
# Failures within this share of the time at risk are early, however they lie among themselves.
_EARLY = 0.01


@dataclass(frozen=True)
class Course:
    """How the hazard moves with age."""

    shape: Shape | None = None
    spans: Spans = ()
    pattern: Pattern | None = None


def course_of(
    groups: Sequence[Observation], trends: Sequence[Trends], only: str | None = None
) -> Course:
    """From the first of `trends`, as far as the others, of other endings, bear it out."""
    own, *others = trends
    found = {
        span: score
        for span, score in own.items()
        if only in (None, span.direction)
        and all(any(_confirms(each, span) for each in other) for other in others)
    }
    spans = _clearest(found)
    if len(spans) == 1 and (pattern := _one_half_only(spans[0].direction, groups)):
        # A span of all the ages would hide that one end disagrees.
        widest = max(found, key=lambda span: span.end - span.start)
        is_early = pattern.endswith("early")
        inner = [x for x in found if (x.end < widest.end if is_early else x.start > widest.start)]
        return Course(None, _clearest({x: found[x] for x in inner}) or spans, pattern)
    return Course(_SHAPES.get(tuple(each.direction for each in spans)), spans)


def _one_half_only(direction: str, groups: Sequence[Observation]) -> Pattern | None:
    """Where a lone rise or fall is confined to, or None if both halves of the fit agree with it.

    Wear-out is a claim about the older half, and early failures about the younger, so that half
    must move as named. The other may be flat, but must not clearly move the opposite way.
    """
    smooth = groups[0].smooth[0] if len(groups) == 1 else _in_common(groups)
    if not (smooth.broad and smooth.fine):
        return None
    young, quartile, middle, old = smooth.age_by(0.05, 0.25, 0.5, 0.95)
    if direction == "rises":
        if smooth.broad.log_ratio(middle, old)[0] <= 0:
            return "rises early"
        change, error = smooth.fine.log_ratio(young, quartile)
        return "rises late" if _is_clear(-change, error) else None
    change, error = smooth.broad.log_ratio(young, middle)
    is_early = np.median(np.concatenate([each.ends for each in groups])) < _EARLY
    if change + _LEAST_EARLY_FALL * error >= 0 and not is_early:
        return "falls late"
    change, error = smooth.fine.log_ratio(quartile, old)
    return "falls early" if _is_clear(change, error) else None


def _is_clear(log_ratio: float, error: float) -> bool:
    """Significant, and more than the trivial ripple that a spline makes beside a sharp spike."""
    return log_ratio > max(Z_WITH_BIAS * error, math.log(TRIVIAL_RATIO))


def _in_common(groups: Sequence[Observation]) -> SmoothHazard:
    """Of groups with unequal rates: the rate of failure along each one's own time at risk."""
    shares = np.sort(np.concatenate([each.ends[:-1] for each in groups]))
    shares = shares[shares > 0]
    times, entry = np.append(shares, 1.0), np.append(0.0, shares)
    process = Lifetimes(times, np.arange(len(times)) < len(shares), entry=entry, repairable=True)
    return SmoothHazard(WeibullLikelihood(process), shares)


def course_of_repairs(
    groups: Sequence[Observation], trends: Sequence[Trends], gaps: PermutedGaps, side: Alternative
) -> Course:
    """The spans assume a Poisson process, so the order of the gaps must show the same shape."""
    scores = {
        "rising": gaps.trend,
        "falling": -gaps.trend,
        "bathtub": gaps.turn,
        "hump": -gaps.turn,
    }
    threshold = NormalDist().inv_cdf(1 - (LEVEL / 2 if side == "two-sided" else LEVEL))
    for only in (None, "rises" if gaps.trend > 0 else "falls"):
        course = course_of(groups, trends, only)
        if course.shape and scores[course.shape] >= threshold:
            return course
    return Course()


def _confirms(other: HazardSpan, span: HazardSpan) -> bool:
    return other.direction == span.direction and _overlap(other, span) > 0


def _overlap(first: HazardSpan, second: HazardSpan) -> float:
    return max(min(first.end, second.end) - max(first.start, second.start), 0.0)


def _clearest(found: Trends) -> Spans:
    """The most significant span or, if both directions show, the best pair that lie apart."""
    rises, falls = ([x for x in found if x.direction == way] for way in ("rises", "falls"))
    if not (rises and falls):
        return (max(found, key=found.__getitem__),) if found else ()
    pair = max(product(rises, falls), key=lambda x: (-_overlap(*x), found[x[0]] + found[x[1]]))
    return tuple(sorted(pair, key=lambda span: span.start + span.end))
