import numpy as np
import pytest
from scipy import integrate

from memoryless.formulas.quadrature import NODES
from memoryless.papers import ubact
from memoryless.papers.phase_type import in_series, mixture
from memoryless.papers.ubact import ubact_measure
from memoryless.statistics.registry import get_statistic

UNIT = in_series(1, label="")


def test_ubact_influence_predicts_the_measure_near_the_exponential():
    little, other = 1e-5, in_series(2, 3, label="")
    near = mixture(other, UNIT, little)
    predicted = get_statistic("ubact").influence(NODES) @ other.masses
    assert ubact_measure(near, 1 / near.mean) / little == pytest.approx(predicted, rel=1e-3)


def test_ubact_integrals_are_those_the_paper_derives():
    assert ubact.variance() == pytest.approx(41 / 30)

    def lfr_integrand(t, x):  # the derivatives of Gamma and of the survival function, by hand
        u = x + t
        return (-(u * u + 4 * u + 6) + t * t) / 2 * np.exp(-u - 2 * x - t)

    assert ubact.slope("lfr") == pytest.approx(integrate.dblquad(lfr_integrand, 0, 40, 0, 40)[0])
