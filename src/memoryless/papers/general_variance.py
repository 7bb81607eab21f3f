"""A statistic's limiting variance away from the null, at one ageing law of mean 1."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from memoryless.formulas.expression import Expression
from memoryless.formulas.numeric import EXACT
from memoryless.formulas.quadrature import NODES, WEIGHTS
from memoryless.lifedata.arrays import Floats, average
from memoryless.papers.estimators import Estimator
from memoryless.statistics.base import PlugInStatistic

LAW = "gamma lifetimes of shape 2 and mean 1"
_MASSES = WEIGHTS * 4 * NODES * np.exp(-NODES)
_STEP = 1e-6


def general_variance(statistic: PlugInStatistic, estimator: Estimator) -> float:
    """That of the influence function, found by moving a little mass to each age in turn."""

    def value(step: float) -> Floats:
        masses = (1 - step) * _MASSES + step * np.eye(len(NODES))
        times = np.broadcast_to(NODES, masses.shape)
        mean = average(times, masses)
        if estimator.scaling == "standardise":
            return statistic.departure(times / mean, masses)
        power = estimator.mean_power if estimator.scaling == "divide" else 0
        return statistic.departure(times, masses) / mean[:, 0] ** power

    return _variance((value(_STEP) - value(-_STEP)) / (2 * _STEP))


def variance_of(formula: str, parameters: Mapping[str, Any]) -> float:
    """Of a function of X, in which `E` too is taken under the law."""
    values = Expression(formula, parameters).evaluate(
        {**parameters, "X": NODES}, EXACT, lambda integrand, _: np.sum(integrand * _MASSES)
    )
    return _variance(values)


def _variance(values: Floats) -> float:
    return float(np.sum((values - np.sum(values * _MASSES)) ** 2 * _MASSES))
