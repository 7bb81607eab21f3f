"""The test of exponentiality that users call."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from memoryless.errors import InputError
from memoryless.inference import cautions
from memoryless.inference.combined import MEMBER_STATISTICS, MEMBERS, voting
from memoryless.inference.monte_carlo_test import COMBINED, MonteCarloTest
from memoryless.inference.pvalues import Alternative
from memoryless.inference.request import Request, checked_sample
from memoryless.inference.result import ExponentialityResult, SingleTest
from memoryless.inference.rounding import in_own_unit, unround
from memoryless.inference.scores import Treatment, raw_value
from memoryless.inference.verdict import DIRECTION_TESTS, conclusion, decide
from memoryless.inference.weibull import fitted_shape
from memoryless.lifedata.sample import as_lifetimes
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

    Parameters
    ----------
    times : array_like, scipy.stats.CensoredData or the result of `read_lifetimes`
        The age of each unit when it failed or was censored.
    events : array_like of bool, optional
        True or 1 where the failure was observed. By default all were.
    method : str or Measure, optional
        "combined", the name of a single test, or a `Measure`.
    alternative : {"two-sided", "ageing", "anti-ageing"}, optional
        The departure from a constant hazard that is looked for.
    replications : int, optional
        The number of null samples behind the p-value.
    rng : int, numpy.random.Generator or None, optional
        Anything that `numpy.random.default_rng` takes.
    parameters : mapping, optional
        Changes to a named test's own parameters.
    workers : int, optional
        The number of threads, all cores by default. It does not change the result.
    censored : {"time-on-test", "kaplan-meier"}, optional
        How censored times enter. "kaplan-meier" is the papers' plug-in.
    progress : callable, optional
        Called with each number of replications just finished.

    Returns
    -------
    ExponentialityResult
        With the `verdict`, the `pvalue` and its Monte Carlo `standard_error`, and each test's row
        in `tests`.

    Raises
    ------
    InputError
        If the sample cannot be tested, or an option is not valid.

    Examples
    --------
    >>> import memoryless as ml
    >>> ml.exponentiality_test([42, 43, 51, 61, 66, 69, 71, 81, 82, 82], rng=1).verdict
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
    calibrated = MonteCarloTest.run(
        rounding.sample,
        DIRECTION_TESTS | shown,
        censored,
        seed=seed,
        replications=request.replications,
        workers=request.workers,
        progress=progress,
    )
    tests = {name: _row(calibrated, name, value, alternative) for name, value in values.items()}
    if request.name == COMBINED:
        tests[COMBINED] = _combined_row(calibrated, tests, alternative)
    main = tests[request.name]
    verdict = decide(main.pvalue, alternative, *calibrated.select(*DIRECTION_TESTS))
    detectable = {}
    if verdict == "no evidence" and request.replications >= _POWER_FROM_REPLICATIONS:
        detectable = calibrated.detectable_shapes(request.name, alternative, seed)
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
        calibration=calibrated.null.calibration,
        replications=request.replications,
        warnings=(
            *cautions.method_warnings(request.statistic),
            *cautions.sample_warnings(recorded, rounding, unit),
            *cautions.precision_warnings(main.pvalue, main.standard_error, request.replications),
        ),
        notes=(*cautions.rounding_notes(rounding, unit), *notes),
        tests=tests,
    )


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
