"""The test that finds spans of age over which the hazard rises or falls.

Within any span, a constant hazard puts the failures at uniform shares of the time at risk. One
that never rises there can only put them earlier, whatever it does at other ages. So a normal score
for each of a few spans, with a threshold for the largest, keeps the chance of any false rise at
the level, and likewise that of any false fall. Inspections give no ages, and are judged by bands.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import combinations
from statistics import NormalDist
from typing import Literal

import numpy as np

from memoryless.inference.observation import Observation
from memoryless.inference.pvalues import LEVEL
from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.time_on_test import NO_STRETCH
from memoryless.statistics.base import TIE_TOLERANCE

_NORMAL = NormalDist()
# Most trends are steady, so the span of all ages gets this head start: about half the level.
_HEAD_START = 0.7
# Shorter spans rest on one or two rows.
_FEWEST_SPACINGS = 4
# The threshold hardly changes beyond this many spacings.
_MOST_SIMULATED, _RUNS = 256, 4000


@dataclass(frozen=True)
class HazardSpan:
    """Somewhere between these ages, the hazard moves in this direction."""

    start: float
    end: float
    direction: Literal["rises", "falls"]


# Each significant span, with its score.
Trends = dict[HazardSpan, float]


def overall_score(groups: Sequence[Observation]) -> float:
    """Normal under a constant hazard in each group, and large if it rises."""
    if any(each.inspected for each in groups):
        weights = np.sqrt([each.likelihood.information for each in groups])
        roots = [each.likelihood.signed_root for each in groups]
        return float(weights @ roots / np.linalg.norm(weights))
    shares = np.concatenate([*(each.ends[:-1] for each in groups), [1.0]])
    return float(_head_scores(shares[None], [len(shares)])[0, 0])


def trends(groups: Sequence[Observation]) -> Trends:
    """Each group may have a rate of its own."""
    return _of_bands(groups) if any(each.inspected for each in groups) else _of_ages(groups)


def _of_ages(groups: Sequence[Observation]) -> Trends:
    placed = [_Placed.of(each) for each in groups]
    # Whatever its rate, a group's failures lie at uniform shares of its own time at risk.
    shares = np.sort(np.concatenate([*(each.shares[1:-1] for each in placed), [1.0]]))
    m = len(shares)
    if m < 2:
        return {}
    heads, tails = _lengths(m)
    edges = np.append(0.0, shares)
    limits = [(0.0, edges[k]) for k in heads] + [(edges[m - k], 1.0) for k in tails]
    scores = _scores(shares[None])[0]
    lowest, highest = _thresholds(min(m, _MOST_SIMULATED))
    found: Trends = {}
    for (low, high), score, bonus in zip(limits, scores, _head_starts(m), strict=True):
        if score + bonus > highest or score - bonus < lowest:
            ages = [each.ages(low, high) for each in placed]
            _add(found, min(a for a, _ in ages), max(b for _, b in ages), score, bonus)
    return found


def _add(found: Trends, start: float, end: float, score: float, bonus: float = 0.0) -> None:
    span = HazardSpan(float(start), float(end), "rises" if score > 0 else "falls")
    found[span] = max(float(abs(score) + bonus), found.get(span, 0.0))


@dataclass(frozen=True, eq=False)
class _Placed:
    """The start of observation, each failure and the end: their shares of the time at risk, and
    the ages between which each lies."""

    shares: Floats
    earliest: Floats
    latest: Floats

    @classmethod
    def of(cls, seen: Observation) -> "_Placed":
        sample = seen.sample
        first = sample.first_age_at_risk
        if seen.steps:
            at_risk, earliest, latest = seen.steps.evened(seen.risk_set)
        else:
            earliest = latest = sample.times[sample.events]
            at_risk = seen.risk_set.time_at_risk(np.r_[first, latest, sample.times[-1]])
        shares = (at_risk - at_risk[0]) / max(at_risk[-1] - at_risk[0], np.finfo(float).tiny)
        # A last failure that ends the time at risk is the end.
        kept = shares < 1 - NO_STRETCH
        kept[-1], shares[-1] = True, 1.0
        ages = (np.clip(np.r_[first, x, 1][kept], first, 1) for x in (earliest, latest))
        return cls(_untied(shares[kept]), *(seen.scale * x for x in ages))

    def ages(self, low: float, high: float) -> tuple[float, float]:
        first, last = self.shares.searchsorted(low, "right") - 1, self.shares.searchsorted(high)
        return self.earliest[first], self.latest[last]


def _untied(shares: Floats) -> Floats:
    """Tied failures share the spacing before them. As zeros they would make the next look long."""
    last_of_tie = np.diff(shares, append=np.inf) > TIE_TOLERANCE * shares
    last_of_tie[0] = True
    return np.interp(np.arange(len(shares)), np.flatnonzero(last_of_tie), shares[last_of_tie])


def _lengths(m: int) -> tuple[list[int], list[int]]:
    """How many of m spacings the spans hold: those from the start, and those up to the end."""
    long = {m // 4, m // 2, 3 * m // 4, m}
    heads = {k for k in (_FEWEST_SPACINGS, m // 16, m // 8, *long) if _FEWEST_SPACINGS <= k < m}
    return [*sorted(heads), m], sorted(k for k in long if k >= _FEWEST_SPACINGS)


def _head_starts(m: int) -> Floats:
    heads, tails = _lengths(m)
    return np.append(np.equal(heads, m) * _HEAD_START, np.zeros(len(tails)))


def _scores(shares: Floats) -> Floats:
    """A row for each sample of ordered shares, which end with 1, and a column for each span.

    A head is a span of the first k spacings, and a tail one of the last k.
    """
    heads, tails = _lengths(shares.shape[1])
    return np.column_stack(
        [_head_scores(shares, heads), *(_laplace_score(shares, k) for k in tails)]
    )


def _log_sums(shares: Floats, lengths: Sequence[int]) -> Floats:
    """For each head, the sum over i < k of log(u_k / u_i). It has the gamma law of shape k - 1."""
    logs, k = np.log(np.maximum(shares, np.finfo(float).tiny)), np.array(lengths)
    return np.maximum(k * logs[:, k - 1] - np.cumsum(logs, axis=1)[:, k - 1], TIE_TOLERANCE)


def _head_scores(shares: Floats, lengths: Sequence[int]) -> Floats:
    """The best test against a power law: the signed root of its deviance, less its bias."""
    sums, shape = _log_sums(shares, lengths), np.array(lengths) - 1.0
    deviance = np.maximum(2 * (sums - shape - shape * np.log(sums / shape)), 0.0)
    return np.sign(shape - sums) * np.sqrt(deviance) - 1 / (3 * np.sqrt(shape))


def _laplace_score(shares: Floats, k: int) -> Floats:
    """Of a tail."""
    start = shares[:, -k - 1, None] if k < shares.shape[1] else 0.0
    within = (shares[:, -k:-1] - start) / (1 - start)
    return np.sum(within - 0.5, axis=1) * math.sqrt(12 / (k - 1))


@cache
def _thresholds(m: int) -> tuple[float, float]:
    """For the lowest and the highest score. They belong to the method, so their seed is fixed."""
    totals = np.random.default_rng(m).standard_exponential((_RUNS, m)).cumsum(axis=1)
    scores, bonus = _scores(totals / totals[:, -1:]), _head_starts(m)
    lowest, highest = np.min(scores - bonus, axis=1), np.max(scores + bonus, axis=1)
    return float(np.quantile(lowest, LEVEL)), float(np.quantile(highest, 1 - LEVEL))


def _of_bands(groups: Sequence[Observation]) -> Trends:
    """Half the level goes to the Weibull likelihood ratio, and half to the steps between bands."""
    found: Trends = {}
    overall, threshold = overall_score(groups), _NORMAL.inv_cdf(1 - LEVEL / 2)
    if abs(overall) > threshold:
        first = min(each.recorded.first_age_at_risk * each.scale for each in groups)
        _add(found, first, max(each.scale for each in groups), overall, _HEAD_START)
    steps = [_steps_between_bands(each) for each in groups]
    places = sorted(set().union(*steps))
    scores = {}
    for place in places:
        starts, ends, roots = zip(*(each[place] for each in steps if place in each), strict=True)
        scores[place] = sum(roots) / math.sqrt(len(roots))
        if abs(scores[place]) > _NORMAL.inv_cdf(1 - LEVEL / 2 / len(places)):
            _add(found, min(starts), max(ends), scores[place])
    return found


def _steps_between_bands(seen: Observation) -> dict[tuple[int, ...], tuple[float, float, float]]:
    """For edges a < b < c: the ages at a and at c, and the score of a step at b."""
    bands, ages = seen.quartile_bands, seen.scale * seen.quartile_bands.edges
    places = combinations(range(len(bands) + 1), 3)
    return {(a, b, c): (ages[a], ages[c], bands.step(a, b, c)) for a, b, c in places}
