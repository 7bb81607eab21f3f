"""The source code behind each reading, so that a report can show it without a network."""

import inspect
from collections.abc import Callable
from typing import Any

from memoryless.audit.judge.simulated_tables import normal_point, rejection_region
from memoryless.audit.results import SourceCode
from memoryless.lifedata import kaplan_meier
from memoryless.papers import estimators, own_code, product_sums, quantities
from memoryless.papers.description import Settings
from memoryless.papers.printings import as_printed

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
    "moments=survival-sum": product_sums.survival_sum,
    "ties": kaplan_meier.ordered,
    "tail": rejection_region,
    "normal_points": normal_point,
    "data": as_printed,
    "factor": quantities.factor,
    "formula": quantities.formula_value,
    **own_code.SHOWN_CODE,
}


def code_of(changes: list[Settings]) -> list[SourceCode]:
    """The name and source of each function that carries out one of the changes."""
    found = (
        _CODE.get(f"{key}={value}") or _CODE.get(key)
        for change in changes
        for key, value in change.given().items()
    )
    return [
        SourceCode(f"{function.__module__}.{function.__name__}", inspect.getsource(function))
        for function in dict.fromkeys(found)
        if function
    ]
