"""The source code behind each variant, so that a report can show it without a network."""

import inspect
from collections.abc import Callable
from typing import Any

from memoryless.audit.judge.expectations import expect_power, normal_point, rejection_region
from memoryless.audit.results import SourceCode
from memoryless.lifedata import kaplan_meier
from memoryless.papers import estimators, own_code, product_sums, quantities
from memoryless.papers.printings import as_printed
from memoryless.papers.readings import Reading
from memoryless.papers.slips import Slip, level_of_point, scale_of_point, slipped_efficiency
from memoryless.simulation.population import Population

# By setting, or by "setting=value" where the value decides.
_CODE: dict[str, Callable[..., Any]] = {
    "divisor": estimators.with_divisor,
    "scaling": estimators.divided_by_mean,
    "mean": estimators.divided_by_mean,
    "mean_power": estimators.divided_by_mean,
    "form": estimators.unscaled_sum,
    "moments=lagged-jumps": product_sums.lagged_jumps,
    "moments=inside-product": product_sums.inside_product,
    "moments=spacing-inside": product_sums.inside_product,
    "moments=spacing-inside-lagged-mean": product_sums.product_sums,
    "moments=survival-sum": product_sums.survival_sum,
    "ties": kaplan_meier.ordered,
    "censoring_from": Population.observe,
    "tail": rejection_region,
    "normal_points": normal_point,
    "data": as_printed,
    "factor": quantities.factor,
    "formula": quantities.formula_value,
    **own_code.SHOWN_CODE,
}
# The rest are slips in a power.
_SLIPS: dict[Slip, list[Callable[..., Any]]] = {
    Slip.ROOT_N: [scale_of_point],
    Slip.Z_SCORE: [scale_of_point],
    Slip.TWO_SIDED: [level_of_point, expect_power],
    Slip.SQUARED: [slipped_efficiency],
    Slip.OVER_VARIANCE: [slipped_efficiency],
}


def code_of(readings: list[Reading]) -> list[SourceCode]:
    """The name and source of each function that carries out one of the variants' changes."""
    found = [
        _CODE.get(f"{key}={value}") or _CODE.get(key)
        for reading in readings
        for key, value in reading.changes.given().items()
    ]
    found += [
        function for r in readings if r.slip for function in _SLIPS.get(r.slip, [expect_power])
    ]
    return [
        SourceCode(f"{function.__module__}.{function.__qualname__}", inspect.getsource(function))
        for function in dict.fromkeys(found)
        if function
    ]
