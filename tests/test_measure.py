import numpy as np
import pytest

from memoryless import InputError, Measure, efficiency
from memoryless.quadrature import NODES, WEIGHTS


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
