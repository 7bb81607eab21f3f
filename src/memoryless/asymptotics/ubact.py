"""UBACT's influence function, in the limit of a shrinking bandwidth.

The statistic estimates the integral of f(x) B(x) dF(x), where
B(x) = E (V - x - T)_+^2 / 2 - exp(-gamma x) / (2 gamma^2) for independent lifetimes V and T.
B is zero under the null, so errors in f and in the outer dF vanish to first order. What remains
is the part of V, the part of T, and the estimate of gamma.
"""

import sympy as sp

from memoryless.asymptotics.integrals import X, expectation
from memoryless.asymptotics.symbolic import SymbolicLinearisation, by_term


def linearise_ubact() -> SymbolicLinearisation:
    u, w, gamma = sp.symbols("u w gamma", positive=True)
    tail_area = expectation(w**2 / 2, w) * sp.exp(-u)  # Gamma(u), by lack of memory
    # Integrating against f(x) dF(x) is an expectation with the weight exp(-x).
    of_t = expectation(sp.exp(-w) * tail_area.subs(u, w + X), w)
    density_of_sum = sp.integrate(sp.exp(-2 * w) * sp.exp(w - u), (w, 0, u))
    of_v = sp.integrate(sp.expand((X - u) ** 2 / 2 * density_of_sum), (u, 0, X))
    known = by_term(of_t + of_v - expectation(of_t + of_v))
    aged = -sp.exp(-gamma * w) / (2 * gamma**2)
    slope = expectation(sp.exp(-w) * sp.diff(aged, gamma).subs(gamma, 1), w)
    steps = [
        (
            "With γ known, the influence function is half of the paper's ζ, which leaves out the "
            "statistic's factor 1/2",
            r"\psi_\gamma(X)",
            known,
        ),
        (
            "The estimate γ = 1/mean has the influence 1 − X, and enters with the slope",
            r"\partial\delta / \partial\gamma",
            slope,
        ),
    ]
    return SymbolicLinearisation(steps, by_term(known + slope * (1 - X)), {})
