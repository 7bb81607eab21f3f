"""Correlations with the classical tests, against closed forms and plain simulation."""

import itertools

import numpy as np
import pytest
import sympy as sp

from memoryless.asymptotics.classical import CLASSICAL_TESTS, resemblances
from memoryless.asymptotics.results import Resemblance
from memoryless.reports.document.bibliography import works
from memoryless.statistics.measure import Measure
from memoryless.statistics.registry import get_statistic


def correlations(statistic):
    return {each.test: each.correlation for each in resemblances(statistic)}


def classical_statistic(name, samples):
    if power := {"cv": 2, "third-moment": 3}.get(name):
        return (samples**power).mean(axis=1) / samples.mean(axis=1) ** power
    return get_statistic(name)(samples)


@pytest.mark.parametrize(
    ("measure", "nearest"),
    [
        ("2*E(X)**2 - E(X**2)", "cv"),
        ("6*E(X)**3 - E(X**3)", "third-moment"),
        ("E(min(X1, X2)) - E(X)/2", "ttt"),
        ("E(exp(-X)) - 1/2", "ttt"),  # not scale-free as written
        ("1/4 - E(X1 > X2 + X3)", "hp-nbu"),
    ],
)
def test_a_classical_test_in_another_form_is_recognised(measure, nearest):
    first, second, *_ = resemblances(Measure(measure))
    assert (first.test, first.is_equivalent, second.is_equivalent) == (nearest, True, False)


def test_correlations_known_in_closed_form():
    # In the orthonormal Laguerre polynomials, ODL is 2 L3 - 4 L2 and the third moment 3 L2 - L3.
    found = correlations(get_statistic("odl"))
    assert found["cv"] == pytest.approx(4 / np.sqrt(20))
    assert found["third-moment"] == pytest.approx(14 / np.sqrt(20 * 10))


@pytest.mark.parametrize("measure", ["ebul", "E(min(X, 1)) - 1 + exp(-1)"])
def test_correlations_agree_with_simulation(measure):
    statistic = get_statistic(measure) if measure == "ebul" else Measure(measure)
    lifetimes = np.random.default_rng(1).exponential(3.0, size=(600, 2000))
    for name, expected in correlations(statistic).items():
        samples = lifetimes[:, :200] if name == "hp-nbu" else lifetimes  # its cost is quadratic
        simulated = abs(np.corrcoef(statistic(samples), classical_statistic(name, samples))[0, 1])
        standard_error = (1 - expected**2) / np.sqrt(len(samples))
        # The 0.01 allows for the samples being finite.
        assert simulated == pytest.approx(expected, abs=4 * standard_error + 0.01), name


def test_nbu2_and_hollander_proschan_have_opposite_influence_functions():
    x, y, z, t = sp.symbols("x y z t", positive=True)

    def mean(function, variable):
        return sp.integrate(function * sp.exp(-variable), (variable, 0, sp.oo))

    def contaminated(function):
        """Its expectation once the mass t has moved to x."""
        return (1 - t) * mean(function, y) + t * function.subs(y, x)

    laplace = contaminated(sp.exp(-y))
    nbu2 = (contaminated(y * sp.exp(-y)) + laplace**2 - laplace).diff(t).subs(t, 0)
    assert mean(sp.expand(nbu2 * (x - 1)), x) == 0  # so dividing by the mean changes nothing

    # P(X1 > X2 + X3), given each of the three lifetimes in turn.
    given_first = sp.integrate(sp.exp(-y - z), (z, 0, x - y), (y, 0, x))
    given_another = mean(sp.exp(-x - y), y)
    hollander_proschan = given_first + 2 * given_another - sp.Rational(3, 4)
    assert sp.simplify(nbu2 + hollander_proschan) == 0
    assert mean(sp.expand(nbu2**2), x) == sp.Rational(5, 432)

    nearest = resemblances(get_statistic("nbu2"))[0]
    assert (nearest.test, nearest.is_equivalent) == ("hp-nbu", True)


def test_nbu2_and_hollander_proschan_draw_together_as_samples_grow():
    rng, rival = np.random.default_rng(2), get_statistic("hp-nbu")
    gaps = []
    for n in (20, 80, 320):
        samples = rng.exponential(size=(300, n))
        difference = get_statistic("nbu2")(samples) + rival.centred(rival(samples), n)
        gaps.append(n * np.mean(difference**2))
    # The remainder is of order 1 / n, so each of these is about a quarter of the one before.
    assert all(later < earlier / 2 for earlier, later in itertools.pairwise(gaps))


def test_only_an_equivalent_test_is_shown_with_a_correlation_of_one():
    shown = [Resemblance("", "", "", value).correlation_text for value in (1, 0.99998, 0.9954)]
    assert shown == ["1", "above 0.999", "0.995"]


def test_each_classical_test_has_a_source():
    assert {test.source for test in CLASSICAL_TESTS.values()} <= set(works())
