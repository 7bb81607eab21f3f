"""The statistic as a paper states it, faults included, on the data as they are given."""

from dataclasses import replace
from decimal import Decimal
from itertools import pairwise

from memoryless.applications.paper_tests import PaperTest
from memoryless.applications.results import StatedValue
from memoryless.errors import InputError
from memoryless.formulas.values import formula_value
from memoryless.inference.request import MAX_KAPLAN_MEIER_UNITS
from memoryless.lifedata import kaplan_meier
from memoryless.lifedata.sample import Lifetimes
from memoryless.papers.estimators import Estimator, Evaluator, depends_on_time_unit
from memoryless.papers.measure_text import MeasureText

# Stretching the times by a few of these tiny steps changes an accurate value by equal amounts.
_STEP, _STEPS = 1e-7, 3


def stated_value(test: PaperTest, sample: Lifetimes) -> StatedValue:
    """Raises `InputError`, with the reason, if the paper's formula gives no value."""
    if not sample.is_right_censored:
        raise InputError("The paper's formula is for complete or right-censored lifetimes only.")
    # Some censored formulas cost the square of the sample size, and some need unbounded numbers.
    is_slow = not sample.is_complete or test.measure.statistic().quadratic
    if is_slow and len(sample) > MAX_KAPLAN_MEIER_UNITS:
        raise InputError(
            f"The paper's formula is too slow to compute for over {MAX_KAPLAN_MEIER_UNITS:,} units."
        )
    formula = test.complete if sample.is_complete else test.censored
    factor = formula_value(formula.factor, test.measure.parameters)
    value = _value(test.measure, formula.estimator, sample, factor)
    if not value.is_finite():
        raise InputError("The paper's formula is infinite or undefined on these data.")
    is_unit_dependent = depends_on_time_unit(test.measure, formula.estimator)
    if is_unit_dependent and _is_rounding_error(test.measure, formula.estimator, sample):
        raise InputError(
            "In this unit of time, the value of the paper's formula is lost to rounding error."
        )
    return StatedValue(str(value), is_unit_dependent, formula.basis)


def _is_rounding_error(measure: MeasureText, estimator: Estimator, sample: Lifetimes) -> bool:
    """The product sums subtract numbers as large as 1e200, which can agree in every digit.

    What is left then stays the same, or jumps about, when the times are stretched a little.
    """
    if estimator.form != "product-sums":
        return False
    stretched = (replace(estimator, time_unit=1 + k * _STEP) for k in range(_STEPS + 1))
    values = [_value(measure, each, sample, factor=1) for each in stretched]
    first, *others = (after - before for before, after in pairwise(values))
    return not all(abs(change - first) < abs(first) / 2 for change in others)


def _value(measure: MeasureText, estimator: Estimator, sample: Lifetimes, factor: float) -> Decimal:
    censored_first = estimator.ties == "censored-first"
    ordered = kaplan_meier.ordered(sample.times, sample.events, censored_first=censored_first)
    [value] = Evaluator(measure, [estimator])(*ordered)
    return Decimal(str(value * factor))
