"""Counts what the test says of simulated samples. Each goes through `analyse`, as a user's does."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from numpy.random import Generator

from memoryless.errors import InputError
from memoryless.inference.analysis import analyse
from memoryless.inference.cautions import HEAPED, RUN_OUTS
from memoryless.inference.combined import COMBINED
from memoryless.inference.estimates import LIVES
from memoryless.inference.likelihood import Interval
from memoryless.inference.pvalues import ALTERNATIVES, LEVEL, Alternative
from memoryless.inference.request import Request
from memoryless.inference.result import ExponentialityResult
from memoryless.inference.verdict import VERDICTS
from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.lifetime_table import LifetimeTable
from memoryless.simulation.distribution import proportion
from memoryless.simulation.engine import simulate
from memoryless.statistics.registry import STATISTICS, get_statistic
from memoryless.studies.calibration.design import CalibrationCell, CalibrationStudy
from memoryless.studies.calibration.laws import is_false, true_life, true_ratio
from memoryless.studies.calibration.plans import described, draw_run

# None if the result says nothing on the matter.
Outcome = Callable[[ExponentialityResult, CalibrationStudy], bool | None]


@dataclass(frozen=True)
class RejectionRate:
    """`test` is the name of a test, or one of `OUTCOMES`."""

    test: str
    alternative: str
    rate: float
    standard_error: float


@dataclass(frozen=True)
class MeasuredCell:
    """`tested` counts the runs with enough failures, and `design` is the cell in words."""

    cell: CalibrationCell
    design: str
    tested: int
    rates: list[RejectionRate]


def _says(word: str, result: ExponentialityResult, _: CalibrationStudy) -> bool:
    return word in (result.verdict, result.hazard_shape)


def _warns_of_ties(result: ExponentialityResult, _: CalibrationStudy) -> bool:
    return HEAPED in result.warnings or RUN_OUTS in result.warnings


def _has_false_span(
    direction: str, result: ExponentialityResult, study: CalibrationStudy
) -> bool | None:
    spans = (span for span in result.hazard_spans if span.direction == direction)
    return next(
        (is_false(span, study.family or "exponential", study.theta) for span in spans), False
    )


def _covers(
    name: str,
    truth: Callable[[float], float],
    result: ExponentialityResult,
    study: CalibrationStudy,
) -> bool | None:
    """`truth` gives the value from the Weibull shape."""
    interval: Interval | None = getattr(result, f"{name}_interval")
    shape = {None: 1.0, "weibull": study.theta}.get(study.family)
    return _holds(interval, shape and truth(shape))


def _covers_life(name: str, result: ExponentialityResult, study: CalibrationStudy) -> bool | None:
    truth = true_life(study.family or "exponential", study.theta, LIVES[name])
    return _holds(result.lives[name].interval, truth)


def _covers_change(result: ExponentialityResult, study: CalibrationStudy) -> bool | None:
    if not (change := result.hazard_change):
        return None
    truth = true_ratio(study.family or "exponential", study.theta, change.young, change.old)
    return _holds(change.interval, truth)


def _holds(interval: Interval | None, truth: float | None) -> bool | None:
    return interval[0] <= truth <= (interval[1] or np.inf) if interval and truth else None


_VERDICTS = (*VERDICTS.values(), "bathtub", "hump")
OUTCOMES: dict[str, Outcome] = {
    **{word: partial(_says, word) for word in _VERDICTS},
    "false rise": partial(_has_false_span, "rises"),
    "false fall": partial(_has_false_span, "falls"),
    "any shape": lambda result, _: result.hazard_shape is not None,
    "ties warning": _warns_of_ties,
    "unwarned": lambda result, study: result.pvalue <= LEVEL and not _warns_of_ties(result, study),
    "fit refused": lambda result, _: result.weibull_fits is False,
    "shape covered": partial(_covers, "weibull_shape", lambda shape: shape),
    "scale covered": partial(_covers, "weibull_scale", lambda _: 1.0),
    "B10 covered": partial(_covers, "b10_life", lambda k: (-np.log(0.9)) ** (1 / k)),
    "B10 life covered": partial(_covers_life, "b10"),
    "median life covered": partial(_covers_life, "median"),
    "change covered": _covers_change,
    "groups differ": lambda result, _: result.hazard_pattern == "groups differ",
}


def measure_cell(cell: CalibrationCell, seed: int) -> MeasuredCell:
    """The rates at `LEVEL`, among the runs with enough failures to be tested."""
    found: dict[tuple[str, str], list[bool]] = defaultdict(list)

    def run(rng: Generator, rows: int) -> Floats:
        for _ in range(rows):
            table, own_seed = draw_run(cell, rng), int(rng.integers(2**32))
            for side in _sides(cell.study):
                for name, happened in _outcomes(table, cell, side, own_seed):
                    if happened is not None:
                        found[name, side].append(bool(happened))
        return np.zeros(rows)

    for name in cell.study.tests or ():
        get_statistic(name)  # refuses one that is misspelt
    design = described(cell)
    simulate(run, n=1, key=f"calibration {cell.n} {design}", seed=seed, replications=cell.runs)
    shares = {key: proportion(float(np.mean(x)), len(x)) for key, x in found.items()}
    rates = [RejectionRate(*key, x.estimate, x.standard_error) for key, x in shares.items()]
    return MeasuredCell(cell, design, len(found[COMBINED, "two-sided"]), rates)


def _sides(study: CalibrationStudy) -> list[Alternative]:
    """Each side is a test of its own, so one is run only if a target names it."""
    named = {key.split()[-1] for key in study.targets}
    return [side for side in ALTERNATIVES if side in (*named, "two-sided")]


def _outcomes(
    table: LifetimeTable, cell: CalibrationCell, side: Alternative, seed: int
) -> Iterator[tuple[str, bool | None]]:
    study = cell.study
    beside = tuple(STATISTICS if study.tests is None else study.tests)
    request = Request(None, side, study.censored, cell.bootstrap, workers=1, beside=beside)
    if cell.rounding and cell.rounding.stated:
        request = replace(
            request, survivors="whole-step" if cell.rounding.whole_steps else "part-step"
        )
    try:
        result = analyse(table, request, seed).result
    except InputError:
        return  # as with too few failures
    for name in (COMBINED, *beside):
        if name in result.tests:
            yield name, result.tests[name].pvalue <= LEVEL
    for name, outcome in OUTCOMES.items():
        if name in study.targets or (study.verdicts and name in _VERDICTS):
            yield name, outcome(result, study)
