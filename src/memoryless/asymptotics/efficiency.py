"""Pitman efficiencies and their ceilings, by quadrature."""

import math
from collections.abc import Mapping
from typing import Any

from memoryless.formulas.quadrature import NODES, expectation
from memoryless.lifedata.families import ageing_family
from memoryless.statistics.base import Statistic
from memoryless.statistics.registry import Method, get_statistic


def efficiency(
    method: Method, family: str, *, parameters: Mapping[str, Any] | None = None
) -> float:
    """Pitman efficiency: the statistic's slope in theta at the null, over its null deviation.

    Parameters
    ----------
    method : str or Measure
        The name of an asymptotically normal test, or a `Measure`.
    family : {"lfr", "makeham", "weibull", "gamma"}
        The family of alternatives.
    parameters : mapping, optional
        Changes to a named test's own parameters.

    Returns
    -------
    float
        Not negative. This is the papers' convention: sample sizes go as its inverse square.

    References
    ----------
    .. [1] Noether, G. E. (1955). On a theorem of Pitman. Annals of Mathematical Statistics,
       26(1), 64-68.

    Examples
    --------
    >>> import memoryless as ml
    >>> round(ml.efficiency("ttt", "lfr") ** 2, 6)
    0.75
    """
    return abs(signed_efficiency(get_statistic(method, parameters), family))


def signed_efficiency(statistic: Statistic, family: str, censoring_rate: float = 0.0) -> float:
    """Negative if ageing lowers the statistic.

    With exponential censoring it is that of the time-on-test sample, per unit put on test.
    """
    slope = statistic.slope(ageing_family(family), censoring_rate)
    return slope / math.sqrt(statistic.null_variance * (1 + censoring_rate))


def ceiling(family: str, *, scale_known: bool = False, censoring_rate: float = 0.0) -> float:
    """The efficiency that no test exceeds: the root of the (efficient) Fisher information."""
    score = ageing_family(family).score(NODES, censoring_rate)
    lost_to_scale = 0.0 if scale_known else expectation(score * (NODES - 1)) ** 2
    return math.sqrt((expectation(score**2) - lost_to_scale) / (1 + censoring_rate))
