"""The statistic as a paper states it, faults included, on the data as they are given."""

from decimal import Decimal

import numpy as np

from memoryless.applications.paper_tests import PaperTest
from memoryless.applications.results import StatedValue
from memoryless.errors import InputError
from memoryless.formulas.values import formula_value
from memoryless.inference.request import MAX_KAPLAN_MEIER_UNITS
from memoryless.lifedata import kaplan_meier
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.lifedata.sample import Lifetimes
from memoryless.papers.estimators import Estimator, Evaluator, depends_on_time_unit, unscaled_sum
from memoryless.papers.measure_text import MeasureText
from memoryless.papers.product_sums import ProductLimit

# A product sum is kept only if arithmetic with this many digits confirms its first five.
_MANY_DIGITS, _MOST_ERROR = 100, 1e-5
# Product sums use mpmath's numbers, of which a formula cannot take a root or a logarithm.
_NEEDS_DOUBLES = (TypeError, ZeroDivisionError)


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
    estimator = formula.estimator
    censored_first = estimator.ties == "censored-first"
    times, events = kaplan_meier.ordered(sample.times, sample.events, censored_first=censored_first)
    evaluator = Evaluator(test.measure, [estimator])
    try:
        [unmultiplied] = evaluator(times, events)
    except _NEEDS_DOUBLES:
        [[unmultiplied]] = evaluator(times[None], events[None])  # a batch is computed in doubles
    value = Decimal(str(unmultiplied * formula_value(formula.factor, test.measure.parameters)))
    if not value.is_finite():
        raise InputError("The paper's formula is infinite or undefined on these data.")
    is_unit_dependent = depends_on_time_unit(test.measure, estimator)
    if is_unit_dependent and _is_rounding_error(test.measure, estimator, times, events):
        raise InputError(
            "In this unit of time, the value of the paper's formula is lost to rounding error."
        )
    return StatedValue(str(value), is_unit_dependent, formula.basis)


def _is_rounding_error(
    measure: MeasureText, estimator: Estimator, times: Floats, events: Bools
) -> bool:
    """The product sums subtract numbers as large as 1e200, which can agree in every digit."""
    if estimator.form != "product-sums" or estimator.scaling == "standardise":
        return False
    from mpmath import mpf, workdps  # slow to import

    statistic, curve = measure.statistic(dict(estimator.parameters)), ProductLimit(events)
    try:
        usual = unscaled_sum(estimator, statistic, times, curve)
        with workdps(_MANY_DIGITS):
            # With these weights, the expectations come out in the longer numbers too.
            curve.lagged = np.array([[mpf(weight) for weight in curve.lagged]])
            precise = unscaled_sum(estimator, statistic, times, curve)
    except _NEEDS_DOUBLES:
        return False
    return not np.all(abs(usual - precise) < _MOST_ERROR * abs(precise))
