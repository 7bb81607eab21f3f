"""What only the UBACT paper needs: its integrals, its censored sum, and its measure at a law.

The integrals of Theorem 1 and section 4 are as it defines them, by quadrature. They take
gamma = 1 as known, and belong to the kernel without its factor 1/2.
"""

import math
from collections.abc import Callable
from functools import cache

import numpy as np

from memoryless.formulas.quadrature import NODES, WEIGHTS, expectation
from memoryless.lifedata import kaplan_meier
from memoryless.lifedata.arrays import Bools, Floats, average
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.papers.product_sums import lagged_jumps
from memoryless.statistics.ubact import Ubact

_LAGUERRE, _LAGUERRE_WEIGHTS = np.polynomial.laguerre.laggauss(40)
_LEGENDRE, _LEGENDRE_WEIGHTS = np.polynomial.legendre.leggauss(60)


def _excess(u: float | np.ndarray) -> np.ndarray:
    """The mean of (V - u)^2 over V > u."""
    return np.exp(-np.asarray(u)) * expectation(NODES**2)


def _centre() -> float:
    return expectation(np.exp(-2 * NODES))


def phi_1(x: float) -> float:
    """Equations (8) and (11)."""
    return math.exp(-x) * expectation(_excess(x + NODES)) - math.exp(-2 * x)


def phi_2(x: float) -> float:
    """Equation (9)."""
    return expectation(np.exp(-NODES) * _excess(x + NODES)) - _centre()


def phi_3(x: float) -> float:
    """Equation (10), over the triangle u + v < x."""
    share, weights = (_LEGENDRE + 1) / 2, _LEGENDRE_WEIGHTS / 2
    u = x * share[:, None]
    v = (x - u) * share
    integrand = (x - u - v) ** 2 * np.exp(-2 * u - v) * x * (x - u)
    return float(np.einsum("i,ij,j", weights, integrand, weights)) - _centre()


def zeta(x: float) -> float:
    return 2 * phi_1(x) + phi_2(x) + phi_3(x)


@cache
def variance() -> float:
    return float(np.sum([zeta(x) ** 2 for x in _LAGUERRE] * _LAGUERRE_WEIGHTS))


def variance_of_statistic() -> float:
    """A quarter of the kernel's, since the statistic is half the kernel's mean."""
    return variance() / 4


def slope(family: str, sign: int = 1) -> float:
    """Equation (16). `sign` multiplies its first term, the derivative of Gamma."""
    lost = AGEING_FAMILIES[family].cumulative_slope  # the survival function's slope is -lost e^-x
    # X + T has the density e^-u - e^-2u under the weight e^-2x e^-t, and the derivative of
    # Gamma at u is -e^-u E[V lost(u + V)].
    u, v = NODES[:, None], _LAGUERRE
    inner = np.einsum("uv,v->u", lost(u + v), v * _LAGUERRE_WEIGHTS)
    of_gamma = -np.sum(WEIGHTS * -np.expm1(-NODES) * np.exp(-NODES) * inner)
    of_survival = -expectation(lost(NODES) * np.exp(-NODES)) * _centre()
    return float(sign * of_gamma - of_survival)


def efficiency(family: str, sign: int = 1) -> float:
    """Equation (15)."""
    return abs(slope(family, sign)) / math.sqrt(variance())


def slopes_by_gamma() -> dict[str, dict[str, float]]:
    """The measure's slope by family, under the two meanings of gamma that need no estimate."""
    # The Makeham hazard tends to 1 + theta. That of the LFR family has no limit.
    slope_in_gamma = expectation(np.exp(-2 * NODES) * (NODES + 2)) / 2
    return {
        "with γ fixed at 1, as in (16)": {name: slope(name) for name in ("lfr", "makeham")},
        "with γ the true limit of the hazard, for which the paper gives no estimate": {
            "makeham": slope("makeham") + slope_in_gamma
        },
    }


def ubact_double_sum(options: Ubact, times: Floats, events: Bools) -> Floats:
    """(17) to (23): the sum of f(Z_j) [Gamma(Z_i + Z_j) - S_(i-1) exp(-gamma Z_j)] dF_i dF_j.

    As printed, dF is the lagged jump, f sums the kernel over failures without dividing by n,
    and there is no 1 / gamma^2. Equation (18) breaks off, so Gamma follows its first line: the
    Kaplan-Meier curve integrated twice.
    """
    before, masses = kaplan_meier.survival_before(events), kaplan_meier.masses(events)
    jumps = lagged_jumps(before)
    aged = average(before, jumps) * np.exp(-options.decay(times, masses) * times)
    return options.double_sum(times, masses, jumps, events.astype(float), aged)


# Each takes the age and the family.
QUANTITIES: dict[str, Callable[[float, str], float]] = {
    "ubact.phi-1": lambda x, _: phi_1(x),
    "ubact.phi-2": lambda x, _: phi_2(x),
    "ubact.phi-3": lambda x, _: phi_3(x),
    "ubact.zeta": lambda x, _: zeta(x),
    "ubact.variance": lambda *_: variance(),
    "ubact.variance-of-statistic": lambda *_: variance_of_statistic(),
    "ubact.efficiency-of-statistic": lambda _, family: (
        abs(slope(family)) / math.sqrt(variance_of_statistic())
    ),
    "ubact.slope": lambda _, family: slope(family),
    "ubact.efficiency": lambda _, family: efficiency(family),
    "ubact.slope-with-sign-reversed": lambda _, family: slope(family, sign=-1),
    "ubact.efficiency-with-sign-reversed": lambda _, family: efficiency(family, sign=-1),
}
