"""The test of exponentiality that users call."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from memoryless.inference import cautions
from memoryless.inference.detectable import detectable_shapes
from memoryless.inference.direction import direction
from memoryless.inference.likelihood import Interval
from memoryless.inference.monte_carlo_test import COMBINED, MonteCarloTest
from memoryless.inference.null import null_for
from memoryless.inference.observation import Observation
from memoryless.inference.pvalues import Alternative
from memoryless.inference.request import Request, checked_sample
from memoryless.inference.result import ExponentialityResult
from memoryless.inference.scores import Treatment, plugs_in
from memoryless.inference.table import table_of_tests
from memoryless.inference.verdict import LEVEL, conclusion, decide
from memoryless.lifedata.arguments import as_lifetimes
from memoryless.lifedata.sample import Lifetimes
from memoryless.simulation.engine import Seed, seed_from
from memoryless.statistics.registry import Method

# With fewer replications the caller wants speed, and the power curve would cost more than the test.
_POWER_FROM_REPLICATIONS = 999


def exponentiality_test(
    times: Any,
    events: Any = None,
    *,
    entry: Any = None,
    system: Any = None,
    method: Method = COMBINED,
    alternative: Alternative = "two-sided",
    replications: int = 9999,
    rng: Seed = None,
    parameters: Mapping[str, Any] | None = None,
    censored: Treatment = "time-on-test",
    workers: int | None = None,
    progress: Callable[[int], object] | None = None,
) -> ExponentialityResult:
    """Test lifetimes for a constant hazard, or repairs for a trend with system age.

    Parameters
    ----------
    times : array_like, scipy.stats.CensoredData or the result of `read_lifetimes`
        The age of each unit when it failed or was censored. Failures found at inspections are
        given as left- or interval-censored values of a `CensoredData`.
    events : array_like of bool, optional
        True or 1 where the failure was observed. By default all were.
    entry : array_like, optional
        The age at which each row came under observation. It is at risk on (entry, time].
    system : array_like, optional
        For repairable systems, the label of each row's system. `times` are then its ages at
        repair, and, where `events` is false, at the end of observation.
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
        With the `verdict`, the `pvalue` and its Monte Carlo `standard_error`, each test's row in
        `tests` and in `to_frame()`, and the `weibull_shape` and `mean_life` with their intervals.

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
    given, seed = checked_sample(as_lifetimes(times, events, entry, system)), seed_from(rng)
    return tested(given, Observation.of(given), request, seed, progress)[0]


def tested(
    given: Lifetimes,
    observation: Observation,
    request: Request,
    seed: int,
    progress: Callable[[int], object] | None,
    *,
    sensitivity: bool = True,
) -> tuple[ExponentialityResult, list[MonteCarloTest]]:
    """The result, and the scores behind it. `sensitivity` asks for the detectable shapes."""
    request = request.fitted_to(observation)
    shown, notes = request.tests_for(observation)
    null, side = null_for(observation, request.treatment), request.alternative
    tests, calibrated = table_of_tests(null, shown, request, seed, progress)
    main, step = tests[request.name], observation.rounding.step
    leans = direction(observation.ends, observation.likelihood.signed_root)
    detectable = {}
    plug_in = request.statistic and plugs_in(request.statistic, request.treatment)
    wanted = sensitivity and request.replications >= _POWER_FROM_REPLICATIONS and not plug_in
    if wanted and main.pvalue > LEVEL:
        detectable = detectable_shapes(observation, request.statistic, side, seed)
    result = ExponentialityResult(
        method=request.name,
        alternative=side,
        n=given.units,
        events=given.failures,
        total_time=given.total_time,
        statistic=main.statistic,
        pvalue=main.pvalue,
        standard_error=main.standard_error,
        verdict=decide(main.pvalue, leans, side),
        conclusion=conclusion(main.pvalue, leans, side, given.kind, detectable),
        weibull_shape=None,
        detectable_shapes=detectable,
        rounding_step=float(f"{step * observation.unit:.10g}") if step else None,
        censored=request.treatment,
        calibration=null.calibration,
        replications=request.replications,
        warnings=(
            *cautions.method_warnings(request.statistic),
            *cautions.sample_warnings(observation),
            *cautions.system_warnings(observation),
            *cautions.precision_warnings(main.pvalue, main.standard_error, request.replications),
        ),
        notes=(*cautions.rounding_notes(observation), *notes),
        tests=tests,
        kind=given.kind,
        leans=leans,
    )
    return _with_estimates(result, observation), calibrated


def _with_estimates(result: ExponentialityResult, observation: Observation) -> ExponentialityResult:
    likelihood = observation.likelihood

    def in_unit(value: float | None) -> float | None:
        value = value and value * observation.unit
        return value if value is not None and math.isfinite(value) else None

    def scaled(interval: Interval) -> Interval:
        return in_unit(interval[0]) or 0.0, in_unit(interval[1])

    # Of the times as recorded, as any package gives it. The interval's ratios are the same.
    recorded, (low, high) = observation.recorded, likelihood.mean_interval()
    mean = 1 / likelihood.rate if observation.inspected else recorded.total_time / recorded.failures
    ratio = mean * likelihood.rate

    # The time to a system's first failure is no mean life.
    weibull = None if result.kind == "repairs" else likelihood.weibull_mean()
    return replace(
        result,
        weibull_shape=likelihood.shape,
        weibull_shape_interval=likelihood.shape_interval(),
        weibull_scale=in_unit(likelihood.scale),
        mean_life=in_unit(mean),
        mean_life_interval=scaled((low * ratio, high and high * ratio)),
        weibull_mean_life=in_unit(weibull[0]) if weibull else None,
        weibull_mean_life_interval=scaled(weibull[1]) if weibull else None,
    )
