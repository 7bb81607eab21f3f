"""The closed forms and the quadrature, against mpmath from the definitions and against SciPy."""

import math

import numpy as np
import pytest
from scipy import integrate, stats

from memoryless.formulas.inequality import read_formula
from memoryless.formulas.quadrature import NODES, WEIGHTS
from memoryless.papers.measure_formulas import measure_formula
from memoryless.statistics.registry import get_statistic
from memoryless.theorems.candidates import random_lifetimes
from memoryless.theorems.evaluation import PanelEvaluator
from memoryless.theorems.lifetimes import Convolution, Erlang, Mixture, StepHazard
from memoryless.theorems.named_lifetimes import LinearHazard, Pareto, Uniform
from memoryless.theorems.precise import PreciseEvaluator

UNIT = Erlang(1, 1)
STEPS = StepHazard((2, 0, 1.5), (0.5, 3))


def evaluator(life):
    return PanelEvaluator(life, 12, life.reach, max(1, life.fastest))


def value(text, life, **point):
    first = evaluator(life)
    with np.errstate(all="ignore"):
        return float(first.value(read_formula(text, point), first.constants() | point))


def test_gammas_and_their_sums_are_scipys():
    ages = np.array([-1, 0.3, 2, 40])
    for life in (Erlang(5, 2), Convolution(Erlang(2, 2), Erlang(3, 2))):
        assert life.values(0, ages) == pytest.approx(
            stats.gamma(5, scale=0.5).sf(ages), rel=1e-12, abs=0
        )
        assert life.values(-1, ages) == pytest.approx(
            stats.gamma(5, scale=0.5).pdf(ages), rel=1e-12, abs=0
        )
        assert life.values(1, ages)[0] == pytest.approx(3.5)


def test_closed_forms_agree_with_the_definitions_far_into_the_tail():
    lives = random_lifetimes(np.random.default_rng(7))[:12]
    pairs = list(zip(lives, lives[5:], strict=False))
    for life in [*lives, *(Mixture(*p, 0.3) for p in pairs), *(Convolution(*p) for p in pairs)]:
        for age in (0.7, life.knots[-1] + 1.1, life.knots[-1] + 30 / life.decay):
            for order in (-1, 0, 1, 2):
                expected = pytest.approx(float(life.precise(order, age)), rel=1e-7, abs=1e-200)
                assert life.values(order, np.array(age)) == expected, (life, age, order)


@pytest.mark.parametrize(
    "life, scipys",
    [
        (LinearHazard(0, 2), stats.weibull_min(2)),
        (Uniform(2), stats.uniform(0, 2)),
        (Pareto(5, 2), stats.lomax(5, scale=2)),
        (LinearHazard(1, 1).in_time_unit(2), None),
    ],
)
def test_the_textbook_laws(life, scipys):
    survival = scipys.sf if scipys else lambda t: math.exp(-2 * t - 2 * t**2) if t > 0 else 1
    for age in (-0.5, 0.3, 1.7):
        area, second = (
            integrate.quad(lambda t, k=k, a=age: (t - a) ** k * survival(t), age, np.inf)[0]
            for k in (0, 1)
        )
        density = (survival(age - 1e-6) - survival(age + 1e-6)) / 2e-6
        for order, expected in enumerate([density, survival(age), area, second], -1):
            assert life.values(order, np.array(age)) == pytest.approx(expected, rel=1e-6)
            assert age < 0 or float(life.precise(order, age)) == pytest.approx(expected, rel=1e-6)
    assert value("E(X**2)", life) == pytest.approx(2 * life.values(2, np.zeros(())), rel=1e-9)


@pytest.mark.parametrize(
    "text, life, expected",
    [
        ("E(1/X)", UNIT, math.inf),
        ("E(-exp(X))", UNIT, -math.inf),
        ("E(X**2)", Pareto(2), math.inf),
        ("integral(F(u), u, 0, inf)", Uniform(2), math.inf),
        ("E(1/X)", Erlang(2, 1), 1),
        ("integral(exp(-u/1000)*F(u), u, 0, inf)", UNIT, 1000 - 1 / 1.001),
    ],
)
def test_what_diverges_is_infinite_and_nothing_else(text, life, expected):
    assert value(text, life) == pytest.approx(expected)


@pytest.mark.parametrize(
    "text, expected",
    [
        ("E(X1 > X2 + X3)", 1 / 4),
        ("E(abs(X1 - X2))", 1),
        ("E(min(X1, 2*X2))", 2 / 3),
        ("E(abs(X - E(X)))", 2 / math.e),
        ("E(1 < X <= 2)", math.exp(-1) - math.exp(-2)),
        ("E(log(X)) + euler_gamma + E(sqrt(X))**2", math.pi / 4),
        ("sum(E(X**k)/factorial(k), k, 0, 3)", 4),
        ("integral(F(u), u, 0, 500)", 499),
        ("integral(S(u), u, 2, -1)", math.exp(-2) - 2),
        ("integral(integral(S(v), v, u, inf), u, 1, inf)", math.exp(-1)),
    ],
)
def test_known_values_at_the_exponential(text, expected):
    assert value(text, UNIT) == pytest.approx(expected, rel=1e-8)


@pytest.mark.parametrize(
    "text",
    [
        "integral(exp(-x)*S(x + t), x, 0, inf)",
        "integral(W(u), u, t, inf)",
        "integral(h(u)*F(t - u), u, 0, 4)",
        "sum(E(max(X, t)**k), k, 1, 2) - W(-t)",
    ],
)
def test_the_two_routes_agree_across_kinks(text):
    life = Mixture(STEPS, Erlang(2, 1))
    second = PreciseEvaluator(evaluator(life)).at(read_formula(text, "t"), {"t": 0.8})
    assert value(text, life, t=0.8) == pytest.approx(second, rel=1e-8)


def test_a_pair_of_copies_across_jumps_in_the_density():
    def survival(t):
        return math.exp(-2 * min(t, 0.5) - 1.5 * max(t - 3, 0))

    expected = integrate.quad(lambda t: survival(t) ** 2, 0, 40, points=[0.5, 3])[0]
    assert value("E(min(X1, X2))", STEPS) == pytest.approx(expected, rel=1e-8)


def test_ubact_influence_predicts_the_measure_near_the_exponential():
    ubact, little, other = get_statistic("ubact"), 1e-5, Convolution(Erlang(1, 2), Erlang(1, 3))
    predicted = ubact.influence(NODES) @ (WEIGHTS * np.exp(NODES) * other.values(-1, NODES))
    found = value(measure_formula(ubact, dict(ubact.parameters)), Mixture(other, UNIT, little))
    assert found / little == pytest.approx(predicted, rel=1e-3)
