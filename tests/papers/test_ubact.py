import numpy as np
import pytest
from scipy import integrate

from memoryless.papers import ubact


def test_ubact_integrals_are_those_the_paper_derives():
    assert ubact.variance() == pytest.approx(41 / 30)

    def lfr_integrand(t, x):  # the derivatives of Gamma and of the survival function, written out
        u = x + t
        return (-(u * u + 4 * u + 6) + t * t) / 2 * np.exp(-u - 2 * x - t)

    assert ubact.slope("lfr") == pytest.approx(integrate.dblquad(lfr_integrand, 0, 40, 0, 40)[0])


def test_with_the_true_decay_rate_makeham_ageing_raises_the_measure():
    def measure(theta):
        """(6), with Gamma on a fine grid and gamma the limit of the hazard."""
        x = np.linspace(0, 30, 1501)
        survival = np.exp(-x - theta * (x + np.exp(-x) - 1))
        density, gamma = survival * (1 + theta * (1 - np.exp(-x))), 1 + theta
        area = survival
        for _ in range(2):
            area = integrate.cumulative_simpson(area[::-1], dx=x[1], initial=0)[::-1]
        aged = np.outer(np.exp(-gamma * x), survival) / gamma**2
        gap = np.interp(x[:, None] + x, x, area, right=0) - aged
        return integrate.simpson(integrate.simpson(gap * density, x=x) * density**2, x=x)

    *_, true_rate = ubact.slopes_by_gamma().values()
    assert true_rate["makeham"] == pytest.approx(13 / 144)
    assert (measure(1e-3) - measure(-1e-3)) / 2e-3 == pytest.approx(13 / 144, rel=1e-3)
