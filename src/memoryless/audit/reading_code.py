"""The source code behind each reading, so that a report can show it without a network."""

import inspect
from collections.abc import Callable
from typing import Any

from memoryless import kaplan_meier
from memoryless.audit.judge.simulated_tables import normal_point, rejection_region
from memoryless.audit.rebuild import estimators, product_sums, quantities, ubact_theory
from memoryless.audit.rebuild.printings import as_printed
from memoryless.documents import Document

# By setting, or by "setting=value" where the value decides.
_CODE: dict[str, Callable[..., Any]] = {
    "divisor": estimators.with_divisor,
    "scaling": estimators.divided_by_mean,
    "mean": estimators.divided_by_mean,
    "mean_power": estimators.divided_by_mean,
    "form": estimators.unscaled_sum,
    "moments=lagged-jumps": product_sums.lagged_jumps,
    "moments=inside-product": product_sums.inside_product,
    "moments=survival-sum": product_sums.survival_sum,
    "ties": kaplan_meier.ordered,
    "tail": rejection_region,
    "normal_points": normal_point,
    "data": as_printed,
    "factor": quantities.factor,
    "formula": quantities.formula_value,
    "quantity=ubact.slope-with-sign-reversed": ubact_theory.slope,
    "quantity=ubact.efficiency-with-sign-reversed": ubact_theory.slope,
}


def code_of(changes: list[Document]) -> list[dict[str, str]]:
    """The name and source of each function that carries out one of the changes."""
    found = (
        _CODE.get(f"{key}={value}") or _CODE.get(key)
        for change in changes
        for key, value in change.items()
    )
    return [
        {
            "name": f"{function.__module__}.{function.__name__}",
            "source": inspect.getsource(function),
        }
        for function in dict.fromkeys(found)
        if function
    ]
