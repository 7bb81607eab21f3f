"""A test's statistic, critical value and p-value, all from one null sample.

The null samples are those of `memoryless test`, so the two give the same p-value for the same seed
and number of replications. They are compared with the data as scores: each statistic standardised
for the size of its sample, which under censoring varies from one null sample to the next.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from memoryless.applications.results import OneSidedResult
from memoryless.inference.combined import WEIBULL
from memoryless.inference.null import null_for
from memoryless.inference.observation import Observation
from memoryless.inference.pvalues import LEVEL, monte_carlo_error, monte_carlo_pvalue
from memoryless.inference.request import Request
from memoryless.inference.scores import complete_scores
from memoryless.inference.table import table_of_tests
from memoryless.lifedata.arrays import Floats
from memoryless.simulation.distribution import Estimate
from memoryless.simulation.engine import seed_from
from memoryless.statistics.base import PlugInStatistic, Statistic


@dataclass(frozen=True)
class OneSidedTest:
    """`side` is +1 to reject for large values of the statistic, and -1 for small ones."""

    statistic: Statistic
    side: int


def outcomes(
    seen: Observation, tests: Mapping[str, OneSidedTest], replications: int, seed: int
) -> dict[str, OneSidedResult]:
    """The tests share their null samples. A classical test's key must be its name.

    Rounded times can leave open when the censored units were last seen. A test then rejects only
    if it does so in every case, so the case with the largest p-value is the one reported.
    """
    cases = [seen.with_ending(ending) for ending in seen.endings(None)]
    by_case = [_outcomes_in_case(case, tests, replications, seed) for case in cases]
    return {key: _most_cautious([found[key] for found in by_case]) for key in tests}


def _outcomes_in_case(
    seen: Observation, tests: Mapping[str, OneSidedTest], replications: int, seed: int
) -> dict[str, OneSidedResult]:
    statistics = {key: test.statistic for key, test in tests.items()}
    # A request that names a statistic gives every test of the table all the replications.
    request = Request(next(iter(statistics.values())), "ageing", "time-on-test", replications, 1)
    rows, [run] = table_of_tests(null_for(seen), statistics, request, seed_from(seed), None)
    found = {}
    for key, test in tests.items():
        observed, null = run.select(key)
        score = float(observed[0])
        if test.statistic.name == WEIBULL:
            # Its statistic has no sign, so a one-sided test reports the score, its signed root.
            value, slope = score, 1.0
        else:
            value, slope = rows[key].statistic, _slope(test.statistic, len(seen.ends))
        sign = test.side * math.copysign(1, slope)
        step = test.side / abs(slope)
        found[key] = _outcome(value, sign * score, sign * null[:, 0], step)
        if (of_equal := _score_of_equal_lifetimes(test.statistic, len(seen.ends))) is not None:
            rejects = _pvalue(sign * of_equal, sign * null[:, 0]).estimate <= LEVEL
            found[key] = replace(found[key], rejects_equal_lifetimes=rejects)
    return found


def _score_of_equal_lifetimes(statistic: Statistic, n: int) -> float | None:
    if not isinstance(statistic, PlugInStatistic):
        return None
    with np.errstate(all="ignore"):
        [[score]] = complete_scores([statistic], np.ones((1, n)))
    return None if math.isnan(score) else float(score)


def _slope(statistic: Statistic, n: int) -> float:
    """The rise in the score when the statistic rises by 1. The relation is linear."""
    at_zero, at_one = statistic.standardised(np.array([0.0, 1.0]), n)
    return float(at_one - at_zero)


def _outcome(value: float, score: float, null: Floats, step: float) -> OneSidedResult:
    """Large scores reject. A rise of 1 in the score changes the statistic's `value` by `step`."""
    pvalue = _pvalue(score, null)
    found = OneSidedResult(value, None, pvalue, _pvalue(-score, -null), len(null))
    if (critical := critical_score(null)) is None:
        return found
    # Measuring from the data's own value carries over any effect that rounding had on it.
    distance = critical.estimate - score
    if not found.rejects:
        distance = max(distance, 0.0)  # it is below zero only for a tie, by floating-point error
    error = critical.standard_error * abs(step)
    return replace(found, critical_value=Estimate(value + distance * step, error))


def _pvalue(score: float, null: Floats) -> Estimate:
    pvalue = monte_carlo_pvalue(score, null, "ageing")
    return Estimate(pvalue, monte_carlo_error(pvalue, len(null)))


def critical_score(null: Floats) -> Estimate | None:
    """The null score that the data must exceed for (b + 1) / (B + 1) to be at most the level.

    Its error is a quarter of the distance between the scores two binomial errors to either side.
    """
    rank = math.floor(LEVEL * (len(null) + 1))  # counted from the largest, which has rank 1
    if rank < 1:
        return None
    reach = round(2 * math.sqrt(len(null) * LEVEL * (1 - LEVEL)))
    from_largest = np.sort(null)[::-1]
    above, at, below = (from_largest[max(rank + shift, 1) - 1] for shift in (-reach, 0, reach))
    return Estimate(float(at), float(above - below) / 4) if np.isfinite(at) else None


def _most_cautious(cases: list[OneSidedResult]) -> OneSidedResult:
    reported = max(cases, key=lambda each: each.pvalue.estimate)
    opposite = max((each.opposite_pvalue for each in cases), key=lambda each: each.estimate)
    return replace(reported, opposite_pvalue=opposite)
