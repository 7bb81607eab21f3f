import pytest
import sympy as sp

from memoryless import Measure
from memoryless.asymptotics import symbolic
from memoryless.asymptotics.derivation import closed_forms, derive, simulated_variances
from memoryless.asymptotics.efficiency import ceiling, signed_efficiency
from memoryless.statistics.registry import get_statistic


@pytest.mark.parametrize("name", ["odl", "ebul", "nbu2", "ubact", "nrbul"])
def test_closed_forms_agree_with_quadrature(name):
    statistic = get_statistic(name)
    closed = closed_forms(statistic)
    assert closed.variance == pytest.approx(statistic.null_variance, rel=1e-10)
    for family, forms in closed.families.items():
        assert forms.efficiency == pytest.approx(signed_efficiency(statistic, family), rel=1e-9)
        assert forms.ceiling == pytest.approx(ceiling(family), rel=1e-9)


def test_odl_variance_is_the_published_function_of_r():
    near = symbolic.linearise(get_statistic("odl"))
    [r] = near.values
    variance = symbolic.tidy(symbolic.expectation(near.influence**2))
    assert variance == sp.gamma(2 * r + 5) - sp.gamma(r + 3) ** 2


def test_quadrature_takes_over_when_sympy_runs_out_of_time():
    theory = derive(Measure("2*E(X)**2 - E(X**2)"), censoring_rate=1, time_limit=0.001)
    assert theory.closed is None
    assert not theory.confirmed
    assert theory.families["lfr"].efficiency == pytest.approx(1)


@pytest.mark.parametrize("name", ["ebul", "ubact"])
def test_simulation_confirms_the_variance(name):
    statistic = get_statistic(name)
    found = list(simulated_variances(statistic, [300], 1000, seed=1).values())[-1][300]
    assert abs(found.estimate - statistic.null_variance) < 4 * found.standard_error
