"""The integrals of the UBACT paper's Theorem 1 and section 4, as it defines them, by quadrature.

They take gamma = 1 as known, and belong to the kernel without its factor 1/2.
"""

import math
from functools import cache

import numpy as np

from memoryless.families import AGEING_FAMILIES
from memoryless.quadrature import NODES, WEIGHTS, expectation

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
