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
from memoryless.papers.phase_type import PhaseType
from memoryless.papers.product_sums import lagged_jumps
from memoryless.statistics.ubact import Ubact, mean_tail_area
from memoryless.storage.schema import Parameters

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


def ubact_double_sum(options: Ubact, times: Floats, events: Bools) -> Floats:
    """(17) to (23): the sum of f(Z_j) [Gamma(Z_i + Z_j) - S_(i-1) exp(-gamma Z_j)] dF_i dF_j.

    As printed, dF is the lagged jump, f sums the kernel over failures without dividing by n,
    and there is no 1 / gamma^2. Equation (18) breaks off, so Gamma follows its first line: the
    Kaplan-Meier curve integrated twice.
    """
    before, masses = kaplan_meier.survival_before(events), kaplan_meier.masses(events)
    jumps = lagged_jumps(before)
    density = options.density(times, events.astype(float), options.bandwidth(times, masses))
    aged = average(before, jumps) * np.exp(-options.decay(times, masses) * times)
    return average(density * (mean_tail_area(times, masses, jumps) - aged), jumps)[..., 0]


def ubact_measure(life: PhaseType, gamma: float) -> float:
    """UBACT's measure (6) with the true density, which a kernel only estimates."""
    generators = np.kron(life.rates, np.eye(len(life.start))) + np.kron(
        np.eye(len(life.start)), life.rates
    )
    ends = np.kron(life.remaining(folds=2), -life.rates.sum(axis=1))
    # For each state, the mean of Gamma a further lifetime T later.
    later = np.linalg.solve(-generators, ends).reshape(len(life.start), -1) @ life.start
    bracket = life.occupancy(NODES) @ later - np.exp(-gamma * NODES) / (2 * gamma**2)
    return float(np.sum(life.masses * life.density * bracket))


def measure_at(life: PhaseType, parameters: Parameters) -> float:
    estimated = parameters.get("gamma", "1/mean") == "1/mean"
    return ubact_measure(life, 1 / life.mean if estimated else life.decay)


# Each takes the age and the family.
QUANTITIES: dict[str, Callable[[float, str], float]] = {
    "ubact.phi-1": lambda x, _: phi_1(x),
    "ubact.phi-2": lambda x, _: phi_2(x),
    "ubact.phi-3": lambda x, _: phi_3(x),
    "ubact.zeta": lambda x, _: zeta(x),
    "ubact.variance": lambda *_: variance(),
    "ubact.slope": lambda _, family: slope(family),
    "ubact.efficiency": lambda _, family: efficiency(family),
    "ubact.slope-with-sign-reversed": lambda _, family: slope(family, sign=-1),
    "ubact.efficiency-with-sign-reversed": lambda _, family: efficiency(family, sign=-1),
}
