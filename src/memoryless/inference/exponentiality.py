"""The test of exponentiality that users call."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from memoryless.errors import InputError
from memoryless.inference import cautions
from memoryless.inference.combined import MEMBER_STATISTICS, MEMBERS, voting
from memoryless.inference.pvalues import Alternative
from memoryless.inference.request import Request, checked_sample
from memoryless.inference.result import ExponentialityResult, SingleTest
from memoryless.inference.rounding import in_own_unit, unround
from memoryless.inference.scores import Treatment, raw_value
from memoryless.inference.trial import COMBINED, Trial
from memoryless.inference.verdict import WITNESSES, conclusion, decide
from memoryless.inference.weibull import fitted_shape
from memoryless.lifetimes import as_lifetimes
from memoryless.simulation.engine import Seed, seed_from
from memoryless.statistics.measure import Measure
from memoryless.statistics.registry import Method

# With fewer replications the caller wants speed, and the power curve would cost more than the test.
_POWER_FROM_REPLICATIONS = 999


def exponentiality_test(
    times: Any,
    events: Any = None,
    *,
    method: Method = COMBINED,
    alternative: Alternative = "two-sided",
    replications: int = 9999,
    rng: Seed = None,
    parameters: Mapping[str, Any] | None = None,
    censored: Treatment = "time-on-test",
    workers: int | None = None,
    progress: Callable[[int], object] | None = None,
) -> ExponentialityResult:
    """Test whether lifetimes, perhaps right-censored, have a constant hazard.

    `times` is a list, array, pandas column, `scipy.stats.CensoredData` or the result of
    `read_lifetimes`. `events` is true or 1 where the failure was observed.

    `method` is "combined", a test's name or a `Measure`; `parameters` changes a named test's
    own. `alternative` is "two-sided", "ageing" or "anti-ageing". `censored` is "time-on-test",
    or "kaplan-meier" for the papers' plug-in. `workers` is the number of threads, all cores by
    default; it does not change the result. `progress` is called with each number of
    replications just finished.

    >>> exponentiality_test([42, 43, 51, 61, 66, 69, 71, 81, 82, 82], rng=1).verdict
    'wear-out'
    """
    request = Request.checked(method, parameters, alternative, censored, replications, workers)
    given, seed = checked_sample(as_lifetimes(times, events)), seed_from(rng)
    if given.is_complete:
        censored = "time-on-test"
    shown, notes = request.tests_for(given)
    recorded, unit = in_own_unit(given)
    rounding = unround(recorded)

    with np.errstate(all="ignore"):
        values = {
            name: raw_value(statistic, recorded.times, recorded.events, censored)
            for name, statistic in shown.items()
        }
    if not np.isfinite(list(values.values())).all():
        raise InputError(
            "The test's statistic is infinite or undefined on these times, as a logarithm is at "
            "zero. Choose another method, or correct any zero times."
        )
    trial = Trial.run(
        rounding.sample,
        WITNESSES | shown,
        censored,
        seed=seed,
        replications=request.replications,
        workers=request.workers,
        progress=progress,
    )
    tests = {name: _row(trial, name, value, alternative) for name, value in values.items()}
    if request.name == COMBINED:
        tests[COMBINED] = _combined_row(trial, tests, alternative)
    main = tests[request.name]
    verdict = decide(main.pvalue, alternative, *trial.select(*WITNESSES))
    detectable = {}
    if verdict == "no evidence" and request.replications >= _POWER_FROM_REPLICATIONS:
        detectable = trial.detectable_shapes(request.name, alternative, seed)
    return ExponentialityResult(
        method=request.name,
        alternative=alternative,
        n=len(given),
        events=given.failures,
        total_time=given.total_time,
        statistic=main.statistic,
        pvalue=main.pvalue,
        standard_error=main.standard_error,
        verdict=verdict,
        conclusion=conclusion(verdict, alternative, detectable),
        weibull_shape=fitted_shape(rounding.sample),
        detectable_shapes=detectable,
        rounding_step=float(f"{rounding.step * unit:.10g}") if rounding.step else None,
        censored=censored,
        calibration=trial.null.calibration,
        replications=request.replications,
        warnings=(
            *cautions.method_warnings(request.statistic),
            *cautions.sample_warnings(recorded, rounding, unit),
            *cautions.precision_warnings(main.pvalue, main.standard_error, request.replications),
        ),
        notes=(*cautions.rounding_notes(rounding, unit), *notes),
        tests=tests,
    )


def _row(trial: Trial, name: str, value: float, alternative: Alternative) -> SingleTest:
    statistic, pvalue = trial.statistics[name], trial.pvalue(name, alternative)
    observed, null = trial.select(name)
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
    trial: Trial, tests: Mapping[str, SingleTest], alternative: Alternative
) -> SingleTest:
    """Its statistic is the smallest p-value of a member."""
    members = [MEMBERS[j] for j in voting(MEMBER_STATISTICS, alternative)]
    smallest = min(tests[name].pvalue for name in members)
    pvalue = trial.pvalue(COMBINED, alternative)
    return SingleTest(
        "Combined", smallest, pvalue.estimate, pvalue.standard_error, None, {"members": members}
    )
