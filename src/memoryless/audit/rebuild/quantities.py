"""The variances, slopes and closed forms that a paper's text can state, by quadrature."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from memoryless.asymptotics.efficiency import signed_efficiency
from memoryless.audit.rebuild import ubact_theory
from memoryless.audit.rebuild.readings import Reading
from memoryless.families import AGEING_FAMILIES
from memoryless.lifetimes import Floats
from memoryless.quadrature import NODES, WEIGHTS
from memoryless.statistics.base import Statistic
from memoryless.statistics.expression import ARITHMETIC, Expression
from memoryless.statistics.measure import Expect, Measure

_FUNCTIONS: dict[str, Any] = {
    **ARITHMETIC,
    "number": np.float64,
    "exp": np.exp,
    "log": np.log,
    "factorial": lambda v: math.gamma(v + 1),
}


@dataclass(frozen=True)
class Point:
    """Where a quantity is evaluated."""

    statistic: Statistic
    parameters: Mapping[str, Any]
    family: str = ""
    x: float = 2.0


class _Unscaled(Measure):
    """The measure of the times as they are, so that no estimated mean enters its influence."""

    def _scale_free(self, x: Floats, expect: Expect) -> Any:
        return self.evaluate(x, expect)


def with_scaling(at: Point, scaling: str) -> Point:
    """Dividing the value by a power of the mean changes nothing where the value is zero."""
    if scaling == "standardise" or not isinstance(at.statistic, Measure):
        return at
    return replace(at, statistic=_Unscaled(at.statistic.text, **at.statistic.parameters))


def _signed_slope(at: Point) -> float:
    return signed_efficiency(at.statistic, at.family) * math.sqrt(at.statistic.null_variance)


QUANTITIES: dict[str, Callable[[Point], float]] = {
    "variance": lambda at: at.statistic.null_variance,
    "deviation": lambda at: math.sqrt(at.statistic.null_variance),
    "influence": lambda at: float(at.statistic.influence(np.array([at.x]))[0]),
    "signed-slope": _signed_slope,
    "slope": lambda at: abs(_signed_slope(at)),
    "efficiency": lambda at: abs(signed_efficiency(at.statistic, at.family)),
    "ubact.phi-1": lambda at: ubact_theory.phi_1(at.x),
    "ubact.phi-2": lambda at: ubact_theory.phi_2(at.x),
    "ubact.phi-3": lambda at: ubact_theory.phi_3(at.x),
    "ubact.zeta": lambda at: ubact_theory.zeta(at.x),
    "ubact.variance": lambda _: ubact_theory.variance(),
    "ubact.slope": lambda at: ubact_theory.slope(at.family),
    "ubact.efficiency": lambda at: ubact_theory.efficiency(at.family),
    "ubact.slope-with-sign-reversed": lambda at: ubact_theory.slope(at.family, sign=-1),
    "ubact.efficiency-with-sign-reversed": lambda at: ubact_theory.efficiency(at.family, sign=-1),
}


def quantity(reading: Reading, at: Point) -> float:
    settings = reading.settings
    if "formula" in settings:
        names = dict(at.parameters)
        if at.family:
            names["score"] = AGEING_FAMILIES[at.family].score(np.append(NODES, at.x))
        value = formula_value(settings["formula"], names, at.x)
    else:
        value = QUANTITIES[settings["quantity"]](with_scaling(at, reading.estimator.scaling))
    return value * factor(reading, at.parameters)


def factor(reading: Reading, parameters: Mapping[str, Any]) -> float:
    """What the reading multiplies the value by: a number, or a formula in the parameters."""
    return formula_value(str(reading.settings.get("factor", 1)), parameters)


def formula_value(text: str, parameters: Mapping[str, Any], x: float = 1.0) -> float:
    """The formula at X = `x`, with `E` taken under the unit exponential."""
    expression = Expression(text, parameters, extra=["factorial"])
    names = {**parameters, "X": np.append(NODES, x)}
    with np.errstate(all="ignore"):
        value = expression.evaluate(
            names, _FUNCTIONS, lambda values, _: np.sum(values[:-1] * WEIGHTS)
        )
    return float(np.ravel(value)[-1])
