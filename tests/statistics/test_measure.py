import numpy as np
import pytest
from scipy import integrate

from memoryless import InputError, Measure, critical_values, efficiency, exponentiality_test
from memoryless.asymptotics.efficiency import signed_efficiency
from memoryless.formulas.quadrature import NODES, WEIGHTS
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.statistics.registry import get_statistic

GINI = "E(min(X1, X2)) - 1/2"
HOLLANDER_PROSCHAN = "1/4 - E(X1 > X2 + X3)"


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
        ("E(min(X1))", "not allowed"),
        ("E(X1 == X2)", "not allowed"),
        ("E(|X1 - X2|) - 1", "write abs"),
        ("E(min(X1, X4))", "Unknown symbol 'X4'"),
        ("E(min(X, X2)) - 1/2", "Number every one"),
        ("min(X1, X2) - 1/2", "outside E"),
        ("E(X1 > X2) - 1/2", "zero variance"),
        ("E(X1/X2) - 1", "infinite or undefined at the exp"),
        ("E(log(X - 1) > 0)", "infinite or undefined at the exp"),
        ("E(log(abs(X1 - X2))) + euler_gamma", "two copies of X are equal"),
        pytest.param("E(X**2) - 2" + "+0" * 490, "Cannot read", id="too deep"),
        ("abs(E(X**2) - 2)", "no normal limit"),
        ("E(min(X1, X2)) - 0.49999999", "is 1e-08 at the unit exponential"),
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
    shifted = Measure("E(exp(-X*(E(X + 1000) - 1000))) - 1/2")
    assert shifted.null_variance == pytest.approx(1 / 48)


@pytest.mark.parametrize(
    "text", ["E(X**2) - 2", "E(exp(-X)) - 1/2", "log(E(X**3)/6) - log(2*E(exp(-X/E(X))))"]
)
def test_influence_is_the_effect_of_a_little_mass_with_the_mean_estimated(text):
    measure, little, point = Measure(text), 1e-7, 2.5
    times, masses = np.append(NODES, point), np.append((1 - little) * WEIGHTS, little)
    effect = measure.departure(times / (masses @ times), masses) / little
    assert measure.influence(np.array([point]))[0] == pytest.approx(effect, rel=1e-4)


@pytest.mark.parametrize(
    ("text", "name", "sign", "variance"),
    [
        (GINI, "ttt", 1, 1 / 12),
        (HOLLANDER_PROSCHAN, "hp-nbu", -1, 5 / 432),
        ("E(X1 > 0.9*X2) - 1/1.9", "deshpande", 1, None),
    ],
)
def test_classical_tests_as_formulas_have_their_known_theory(text, name, sign, variance):
    measure, known = Measure(text), get_statistic(name)
    x = np.array([0.01, 0.7, 3, 9])
    assert measure.influence(x) == pytest.approx(sign * known.influence(x), abs=1e-10)
    assert measure.null_variance == pytest.approx(variance or known.null_variance, rel=1e-11)
    for family in AGEING_FAMILIES:
        for rate in (0, 1):
            expected = sign * signed_efficiency(known, family, rate)
            assert signed_efficiency(measure, family, rate) == pytest.approx(expected, rel=1e-10)


@pytest.mark.parametrize(
    ("text", "influence"),
    [
        (
            "0.735758882342885 - E(((X-1)**2)**0.5)",
            lambda x: 2 / np.e - abs(x - 1) + (4 / np.e - 1) * (x - 1),
        ),
        ("2/exp(1) - E(abs(X - E(X)))", lambda x: 2 / np.e - abs(x - 1) + (4 / np.e - 1) * (x - 1)),
        ("E(X > E(X)) - exp(-1)", lambda x: (x > 1) - x / np.e),
    ],
)
def test_efficiency_is_right_across_a_kink_or_a_jump(text, influence):
    """The influence functions are written out, and integrated by SciPy on either side of 1."""

    def mean(function):
        pieces = ((0, 1), (1, 60))
        return sum(integrate.quad(lambda x: function(x) * np.exp(-x), *ends)[0] for ends in pieces)

    deviation = np.sqrt(mean(lambda x: influence(x) ** 2))
    for name, family in AGEING_FAMILIES.items():
        slope = mean(lambda x, family=family: influence(x) * family.score(x))
        assert signed_efficiency(Measure(text), name) == pytest.approx(slope / deviation, rel=1e-8)


def test_with_the_mean_known_the_influence_keeps_its_part_along_the_scale():
    measure = Measure("E(X**2) - 2")
    assert (measure.null_variance, measure.unscaled().null_variance) == pytest.approx((4, 20))


def test_u_statistics_are_the_classical_statistics():
    x = np.random.default_rng(0).exponential(3, (4, 12))
    for text, name, sign in ((GINI, "ttt", 1), (HOLLANDER_PROSCHAN, "hp-nbu", -1)):
        known = get_statistic(name)
        assert Measure(text).u_statistic()(x) == pytest.approx(sign * known.centred(known(x), 12))
    # For three lifetimes Epstein's statistic is the sum of two uniform variables.
    points = critical_values(Measure(GINI).u_statistic(), 3, [0.125, 0.875], rng=1)
    assert points == pytest.approx([-0.25, 0.25], abs=0.003)
    with pytest.raises(InputError, match="needs 3 lifetimes"):
        Measure(HOLLANDER_PROSCHAN).u_statistic()(x[:, :2])
    with pytest.raises(InputError, match=r"as E\(X1\*X2\)"):
        Measure("2*E(X)**2 - E(X**2)").u_statistic()


def test_kaplan_meier_form_of_a_pair_is_the_area_under_the_squared_curve():
    times, events = np.array([1.0, 2, 4, 5]), np.array([True, False, True, True])
    widths, survival = np.array([1, 3, 1]), np.array([1, 3 / 4, 3 / 8])
    expected = (widths @ survival**2) / (widths @ survival) - 1 / 2
    assert Measure(GINI).kaplan_meier(times, events) == pytest.approx(expected)


def test_a_pair_measure_tests_data_as_its_classical_twin_does():
    x = np.random.default_rng(3).weibull(1.3, 25)
    ours = exponentiality_test(x, method=Measure(GINI), replications=9999, rng=1)
    exact = exponentiality_test(x, method="ttt")
    assert ours.pvalue == pytest.approx(exact.pvalue, abs=0.02)


def test_a_kernel_that_cannot_be_sorted_has_a_largest_sample():
    with pytest.raises(InputError, match="at most 10,000 lifetimes"):
        Measure("E(abs(X1 - X2)/(X1 + X2)) - 1/2")(np.arange(1.0, 10_002))
    assert Measure(GINI)(np.ones(10_001)) == pytest.approx(1 / 2)


@pytest.mark.parametrize("name", ["lambda", "pi", "gamma", "min", "sqrt", "X1", "euler_gamma"])
def test_a_parameter_hides_a_name_of_the_language(name):
    x = np.arange(1.0, 6)
    measure = Measure(f"E(exp(-{name}*X)) - 1/(gamma(2) + {name})", **{name: 2})
    assert measure(x) == pytest.approx(np.exp(-2 * x / 3).mean() - 1 / 3)
