import numpy as np
import pytest
import sympy as sp
from scipy import integrate, stats

from memoryless import Measure
from memoryless.asymptotics import symbolic
from memoryless.asymptotics.derivation import closed_forms, derive, simulated_variances
from memoryless.asymptotics.efficiency import ceiling, signed_efficiency
from memoryless.audit.checks.classes import ubact_measure, violation
from memoryless.audit.checks.phase_type import convolution, in_series, mixture
from memoryless.audit.rebuild import ubact_theory
from memoryless.quadrature import NODES
from memoryless.statistics.registry import get_statistic

UNIT = in_series(1, label="")


@pytest.mark.parametrize("name", ["odl", "ebul", "nbu2", "ubact", "nrbul"])
def test_closed_forms_agree_with_quadrature(name):
    statistic = get_statistic(name)
    closed = closed_forms(statistic)
    assert closed["variance"] == pytest.approx(statistic.null_variance, rel=1e-10)
    for family, forms in closed["families"].items():
        assert forms["efficiency"] == pytest.approx(signed_efficiency(statistic, family), rel=1e-9)
        assert forms["ceiling"] == pytest.approx(ceiling(family), rel=1e-9)


def test_odl_variance_is_the_published_function_of_r():
    near = symbolic.linearise(get_statistic("odl"))
    [r] = near.values
    variance = symbolic.tidy(symbolic.expectation(near.influence**2))
    assert variance == sp.gamma(2 * r + 5) - sp.gamma(r + 3) ** 2


def test_quadrature_takes_over_when_sympy_runs_out_of_time():
    theory = derive(Measure("2*E(X)**2 - E(X**2)"), censoring_rate=1, time_limit=0.001)
    assert theory["closed"] is None
    assert not theory["confirmed"]
    assert theory["families"]["lfr"]["efficiency"] == pytest.approx(1)


@pytest.mark.parametrize("name", ["ebul", "ubact"])
def test_simulation_confirms_the_variance(name):
    statistic = get_statistic(name)
    found = list(simulated_variances(statistic, [300], 1000, seed=1).values())[-1][300]
    assert abs(found.estimate - statistic.null_variance) < 4 * found.standard_error


def test_ubact_influence_predicts_the_measure_near_the_exponential():
    little, other = 1e-5, in_series(2, 3, label="")
    near = mixture(other, UNIT, little)
    predicted = get_statistic("ubact").influence(NODES) @ other.masses
    assert ubact_measure(near, 1 / near.mean) / little == pytest.approx(predicted, rel=1e-3)


def test_ubact_integrals_are_those_the_paper_derives():
    assert ubact_theory.variance() == pytest.approx(41 / 30)

    def lfr_integrand(t, x):  # the derivatives of Gamma and of the survival function, by hand
        u = x + t
        return (-(u * u + 4 * u + 6) + t * t) / 2 * np.exp(-u - 2 * x - t)

    assert ubact_theory.slope("lfr") == pytest.approx(
        integrate.dblquad(lfr_integrand, 0, 40, 0, 40)[0]
    )


def test_class_membership_of_known_distributions():
    gamma = convolution(UNIT, UNIT)
    decreasing_hazard = mixture(UNIT, in_series(4, label=""), 0.5)
    assert gamma.density == pytest.approx(stats.gamma(2).pdf(NODES))
    for condition in ("odl", "ebul", "nbu2", "ubact"):
        assert violation(condition, UNIT) is None
        # At age 0, EBUL asks for the opposite of ageing.
        assert (violation(condition, gamma) is None) == (condition != "ebul")
        assert violation(condition, decreasing_hazard)
    assert violation("nrbul", decreasing_hazard) is None

    # Both sides of the NRBUL paper's (1.1) for gamma(2), by adaptive integration.
    found, survival = violation("nrbul", gamma), stats.gamma(2).sf
    assert found.where == "s = 0.4, t = 1"
    left, new = (
        integrate.quad(lambda x, t=t: np.exp(-0.4 * x) * survival(x + t), 0, 60)[0] for t in (1, 0)
    )
    right = integrate.quad(survival, 1, 60)[0] / 2 * new
    assert (found.left, found.right) == pytest.approx((left, right))
