import numpy as np
import pytest
from scipy import integrate

from memoryless.papers import ubact


def test_ubact_integrals_are_those_the_paper_derives():
    assert ubact.variance() == pytest.approx(41 / 30)

    def lfr_integrand(t, x):  # the derivatives of Gamma and of the survival function, by hand
        u = x + t
        return (-(u * u + 4 * u + 6) + t * t) / 2 * np.exp(-u - 2 * x - t)

    assert ubact.slope("lfr") == pytest.approx(integrate.dblquad(lfr_integrand, 0, 40, 0, 40)[0])
