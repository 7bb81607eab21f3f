"""The table of tests of one observation."""

import math
from collections.abc import Callable, Mapping, Sequence

import numpy as np

from memoryless.errors import InputError
from memoryless.inference.combined import MEMBER_STATISTICS, MEMBERS, voting
from memoryless.inference.monte_carlo_test import COMBINED, MonteCarloTest
from memoryless.inference.null import Null
from memoryless.inference.pvalues import Alternative
from memoryless.inference.request import QUADRATIC_REPLICATIONS, Request
from memoryless.inference.result import SingleTest
from memoryless.inference.scores import plugs_in
from memoryless.lifedata.risk_set import RiskSet, ends_of_spacings
from memoryless.lifedata.time_on_test import time_on_test_sample
from memoryless.statistics.base import Statistic
from memoryless.statistics.measure import Measure
from memoryless.statistics.weibull_lr import WeibullLikelihoodRatio


def table_of_tests(
    null: Null,
    shown: Mapping[str, Statistic],
    request: Request,
    seed: int,
    progress: Callable[[int], object] | None,
) -> tuple[dict[str, SingleTest], list[MonteCarloTest]]:
    """The rows, and their scores: those behind the verdict, then any with fewer null samples."""
    values = _statistics(null, shown)

    def run(names: list[str], replications: int, counted: bool) -> MonteCarloTest:
        return MonteCarloTest.run(
            null,
            {name: shown[name] for name in names},
            seed=seed,
            replications=replications,
            workers=request.workers,
            progress=progress if counted else None,
        )

    slow = [name for name, each in shown.items() if each.quadratic and not request.statistic]
    runs = [run([name for name in shown if name not in slow], request.replications, True)]
    if slow:
        runs.append(run(slow, min(request.replications, QUADRATIC_REPLICATIONS), False))
    return rows(runs, values, request), runs


def rows(
    runs: Sequence[MonteCarloTest], values: Mapping[str, float], request: Request
) -> dict[str, SingleTest]:
    """A row for each statistic in `values`, and one for the combined test if it is asked for."""
    by_name = {name: run for run in runs for name in run.statistics}
    tests = {
        name: _row(by_name[name], name, value, request.alternative)
        for name, value in values.items()
    }
    if request.name == COMBINED:
        tests[COMBINED] = _combined_row(runs[0], tests, request.alternative)
    return tests


def _statistics(null: Null, shown: Mapping[str, Statistic]) -> dict[str, float]:
    """Each as its authors define it, and of the times as recorded where they allow that."""
    seen, recorded = null.observation, null.observation.recorded
    spread = plain = time_on_test_sample(seen.ends)[None]
    if recorded.is_complete:
        plain = recorded.times[None]
    elif seen.rounding.step:
        risk_set = RiskSet.of(recorded.starts, recorded.times)
        plain = time_on_test_sample(ends_of_spacings(recorded, risk_set))[None]

    def value(statistic: Statistic) -> float:
        if isinstance(statistic, WeibullLikelihoodRatio):
            return seen.likelihood.signed_root**2
        if plugs_in(statistic, null.treatment):
            return float(statistic.kaplan_meier(recorded.times[None], recorded.events[None])[0])
        found = float(statistic(plain)[0])
        return found if math.isfinite(found) or type(statistic) is Measure else statistic(spread)[0]

    with np.errstate(all="ignore"):
        values = {name: float(value(statistic)) for name, statistic in shown.items()}
    if not np.isfinite(list(values.values())).all():
        raise InputError(
            "The test's statistic is infinite or undefined on these times, as a logarithm is at "
            "zero. Choose another method, or correct any zero times."
        )
    return values


def _row(
    calibrated: MonteCarloTest, name: str, value: float, alternative: Alternative
) -> SingleTest:
    statistic, pvalue = calibrated.statistics[name], calibrated.pvalue(name, alternative)
    observed, null = calibrated.select(name)
    above = observed[0] > np.median(null)
    leans = statistic.directional and not statistic.blind_spots
    formula = {"formula": statistic.text} if type(statistic) is Measure else {}
    return SingleTest(
        statistic.label,
        value,
        pvalue.estimate,
        pvalue.standard_error,
        ("ageing" if above else "anti-ageing") if leans else None,
        formula | dict(statistic.parameters),
    )


def _combined_row(
    calibrated: MonteCarloTest, tests: Mapping[str, SingleTest], alternative: Alternative
) -> SingleTest:
    """Its statistic is the smallest p-value of a member."""
    members = [MEMBERS[j] for j in voting(MEMBER_STATISTICS, alternative)]
    smallest = min(tests[name].pvalue for name in members)
    pvalue = calibrated.pvalue(COMBINED, alternative)
    return SingleTest(
        "Combined", smallest, pvalue.estimate, pvalue.standard_error, None, {"members": members}
    )
