import numpy as np
import pytest

from memoryless import InputError, Measure, efficiency
from memoryless.formulas.quadrature import NODES, WEIGHTS


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("E(X**2) - 1", "is 1 at the unit exponential"),
        ("3", "is 3 at the unit exponential"),
        ("E(X) - 1", "zero variance"),
        ("0", "zero variance"),
        ("(E(X**2) - 2)**2", "zero variance"),
        ("E(exp(X/2)) - 2", "infinite variance"),
        ("E(1/X) - 1", "infinite or undefined"),
        ("E(exp(X)) - 1", "infinite or undefined"),
        ("E(log(X - 1))", "infinite or undefined"),
        ("9**9**9**9 * (E(X**2) - 2)", "infinite or undefined"),
        ("E(Y) - 1", "Unknown symbol 'Y'"),
        ("X - E(X)", "outside E"),
        ("2E(X)", "Cannot read"),
        ("", "Cannot read"),
        ("__import__('os').getcwd()", "not allowed"),
        ("E(X).real", "not allowed"),
        ("E(X, 2)", "not allowed"),
        ("E(sin(X))", "not allowed"),
    ],
)
def test_bad_measures_are_explained(text, message):
    with pytest.raises(InputError, match=message):
        Measure(text)


def test_coefficient_of_variation_is_optimal_for_lfr():
    assert efficiency(Measure("2*E(X)**2 - E(X**2)"), "lfr") == pytest.approx(1, abs=1e-12)


@pytest.mark.parametrize(
    ("integrand", "function"),
    [
        ("X**2*exp(-0.6*X)/3", lambda y: y**2 * np.exp(-0.6 * y) / 3),
        ("(2*X - X/2)**3*exp(-X*0.4)**2", lambda y: (1.5 * y) ** 3 * np.exp(-0.8 * y)),
        ("-X/exp(X)", lambda y: -y / np.exp(y)),
        ("exp(-0.37*X)", lambda y: np.exp(-0.37 * y)),
        ("X**1.5", lambda y: y**1.5),
        ("X**2 + X*exp(X/9)", lambda y: y**2 + y * np.exp(y / 9)),
    ],
)
def test_integrands_are_averaged_rightly_with_shared_products_or_without(integrand, function):
    def plain(y, masses):
        return function(y) @ masses + np.exp(-0.4 * y) @ masses

    centre = float(plain(NODES, WEIGHTS))
    measure = Measure(f"E({integrand}) + E(exp(-0.4*X)) - c", c=centre)
    rng = np.random.default_rng(0)
    y, masses = rng.exponential(size=9), rng.dirichlet(np.ones(9))
    assert measure.departure(y, masses) == pytest.approx(plain(y, masses) - centre)
    assert measure.departure(y) == pytest.approx(plain(y, np.full(9, 1 / 9)) - centre)


def test_nested_expectations_and_carets():
    x = np.random.default_rng(0).exponential(5, 20)
    nested = Measure("1 - E((X - E(X))^2)")
    assert nested(x) == pytest.approx(1 - x.var() / x.mean() ** 2)
    assert nested.null_variance == pytest.approx(4)


@pytest.mark.parametrize(
    "text", ["E(X**2) - 2", "E(exp(-X)) - 1/2", "log(E(X**3)/6) - log(2*E(exp(-X/E(X))))"]
)
def test_influence_is_the_effect_of_a_little_mass_with_the_mean_estimated(text):
    measure, little, point = Measure(text), 1e-7, 2.5
    times, masses = np.append(NODES, point), np.append((1 - little) * WEIGHTS, little)
    effect = measure.departure(times / (masses @ times), masses) / little
    assert measure.influence(np.array([point]))[0] == pytest.approx(effect, rel=1e-4)
