"""The variances, slopes and closed forms that a paper's text can state, by quadrature."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from memoryless.asymptotics.efficiency import signed_efficiency
from memoryless.formulas.values import formula_value
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.papers import own_code
from memoryless.papers.estimators import Estimator
from memoryless.papers.general_variance import general_variance
from memoryless.papers.paper import factor_text
from memoryless.papers.readings import Reading
from memoryless.papers.slips import slipped_efficiency
from memoryless.statistics.base import PlugInStatistic
from memoryless.statistics.measure import Measure


@dataclass(frozen=True)
class Arguments:
    """What a quantity is evaluated at: a statistic, a family of alternatives and an age."""

    statistic: PlugInStatistic
    parameters: Mapping[str, Any]
    family: str = ""
    x: float = 2.0


def with_scaling(at: Arguments, scaling: str) -> Arguments:
    """Dividing the value by a power of the mean changes nothing where the value is zero."""
    if scaling == "standardise" or not isinstance(at.statistic, Measure):
        return at
    return replace(at, statistic=at.statistic.unscaled())


def _signed_slope(at: Arguments) -> float:
    return signed_efficiency(at.statistic, at.family) * math.sqrt(at.statistic.null_variance)


_QUANTITIES: dict[str, Callable[[Arguments], float]] = {
    "variance": lambda at: at.statistic.null_variance,
    "deviation": lambda at: math.sqrt(at.statistic.null_variance),
    "general-variance": lambda at: general_variance(at.statistic, Estimator()),
    "influence": lambda at: float(at.statistic.influence(np.array([at.x]))[0]),
    "signed-slope": _signed_slope,
    "slope": lambda at: abs(_signed_slope(at)),
    "efficiency": lambda at: abs(signed_efficiency(at.statistic, at.family)),
}


def named_quantity(name: str, at: Arguments) -> float:
    return (
        _QUANTITIES[name](at) if name in _QUANTITIES else own_code.QUANTITIES[name](at.x, at.family)
    )


def quantity(reading: Reading, at: Arguments) -> float:
    settings = reading.settings
    if settings.formula:
        names = dict(at.parameters)
        if at.family:
            names["score"] = AGEING_FAMILIES[at.family].score
        value = formula_value(settings.formula, names, at.x)
    elif settings.quantity == "general-variance":
        value = general_variance(at.statistic, reading.estimator)
    else:
        assert settings.quantity
        at = with_scaling(at, reading.estimator.scaling)
        value = named_quantity(settings.quantity, at)
        if reading.slip:
            value = slipped_efficiency(reading.slip, value, named_quantity("deviation", at))
    return value * factor(reading, at.parameters)


def factor(reading: Reading, parameters: Mapping[str, Any]) -> float:
    """What the variant multiplies the value by: a number, or a formula in the parameters."""
    return formula_value(factor_text(reading.settings), parameters)
