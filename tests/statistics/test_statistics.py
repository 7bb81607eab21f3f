from fractions import Fraction

import numpy as np
import plain_sums
import pytest
from scipy import stats

from memoryless import InputError
from memoryless.lifedata import kaplan_meier
from memoryless.statistics.registry import STATISTICS, get_statistic

PAPER_TESTS = ["odl", "ebul", "nbu2", "ubact", "nrbul"]


@pytest.fixture
def samples():
    return 3 * np.random.default_rng(1).weibull(1.3, size=(4, 9))


@pytest.mark.parametrize(
    ("name", "parameters"),
    [
        ("odl", {"r": 0}),
        ("odl", {"r": 2}),
        ("ebul", {"beta": 0.5, "s": 0.2}),
        ("ebul", {"beta": 0.3, "s": 2}),
        ("nbu2", {}),
        ("nrbul", {"s": 0.4}),
        ("nrbul", {"s": 1.5}),
    ],
)
def test_measures_equal_the_printed_double_sums(samples, name, parameters):
    expected = [getattr(plain_sums, name)(x / x.mean(), **parameters) for x in samples]
    assert get_statistic(name, parameters)(samples) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("kernel", "density"),
    [
        ("gaussian", lambda u: np.exp(-u * u / 2) / np.sqrt(2 * np.pi)),
        ("epanechnikov", lambda u: 0.75 * max(1 - u * u, 0)),
        ("uniform", lambda u: 0.5 * (abs(u) <= 1)),
    ],
)
def test_ubact_equals_the_fourfold_sum(samples, kernel, density):
    fixed = get_statistic("ubact", {"kernel": kernel, "bandwidth": 0.7, "gamma": 0.4})
    expected = [plain_sums.ubact(x, density, 0.7, 0.4) for x in samples]
    assert fixed.departure(samples) == pytest.approx(expected, rel=1e-10)

    x = samples[0] / samples[0].mean()
    silverman = 1.06 * x.std(ddof=1) * len(x) ** -0.2
    default = get_statistic("ubact", {"kernel": kernel})
    assert default(samples[0]) == pytest.approx(plain_sums.ubact(x, density, silverman, 1))

    times, masses = np.sort(x), np.random.default_rng(2).dirichlet(np.ones(len(x)))
    weighted = plain_sums.ubact(times, density, 0.7, 0.4, masses)
    assert fixed.departure(times, masses) == pytest.approx(weighted)


# Output of the R packages NSM3 1.20 and exptest 1.2 on samples of Hollander, Wolfe and Chicken.
@pytest.mark.parametrize(
    ("name", "on_a", "on_b"),
    [
        ("ttt", 7.740740741, 2.243407708),
        ("hp-nbu", 0, 12),
        ("hp-dmrl", 0.04587962963, -0.01599241229),
        ("deshpande", 0.5888888889, 0.5333333333),
    ],
)
def test_classical_statistics_match_r(name, on_a, on_b):
    statistic = get_statistic(name)
    assert statistic(np.array([42, 43, 51, 61, 66, 69, 71, 81, 82, 82.0])) == pytest.approx(on_a)
    assert statistic(np.array([194, 15, 41, 29, 33, 181.0])) == pytest.approx(on_b)


def test_anderson_darling_matches_scipy(samples):
    options = {"known_params": {"loc": 0}, "statistic": "ad", "n_mc_samples": 1}
    expected = [stats.goodness_of_fit(stats.expon, x, **options).statistic for x in samples]
    assert get_statistic("anderson-darling")(samples) == pytest.approx(expected)


@pytest.mark.parametrize("unit", [1, 0.1, 1 / 365.25])
def test_rank_statistics_keep_their_ties_in_any_unit(unit):
    whole = np.random.default_rng(3).integers(0, 12, size=(30, 11))
    assert list(get_statistic("hp-nbu")(whole * unit)) == [plain_sums.hp_nbu(x) for x in whole]
    expected = [plain_sums.deshpande(x.tolist(), Fraction(9, 10)) for x in whole]
    assert get_statistic("deshpande")(whole * unit) == pytest.approx(expected)


@pytest.mark.parametrize("name", STATISTICS)
def test_unit_and_order_do_not_matter(samples, name):
    statistic = get_statistic(name)
    for unit in (1e4, 1e-200, 1e200):
        assert statistic(unit * samples[:, ::-1]) == pytest.approx(statistic(samples))


@pytest.mark.parametrize("name", PAPER_TESTS)
def test_plug_in_is_the_complete_statistic_without_censoring(samples, name):
    statistic = get_statistic(name)
    observed = kaplan_meier.ordered(samples, np.ones(samples.shape, bool))
    assert statistic.kaplan_meier(*observed) == pytest.approx(statistic(samples))


@pytest.mark.parametrize("seed", range(10))
def test_kaplan_meier_matches_scipy_with_ties(seed):
    rng = np.random.default_rng(seed)
    raw_times, raw_events = rng.integers(1, 9, 20).astype(float), rng.random(20) < 0.6
    curve = stats.ecdf(stats.CensoredData.right_censored(raw_times, ~raw_events)).sf
    times, events = kaplan_meier.ordered(raw_times, raw_events)
    last_of_tie = np.append(np.diff(times) > 0, True)
    assert kaplan_meier.survival(events)[last_of_tie] == pytest.approx(curve.probabilities)

    masses = -np.diff(curve.probabilities, prepend=1)
    masses[-1] += curve.probabilities[-1]
    m1, m2, m3 = (masses @ curve.quantiles**p for p in (1, 2, 3))
    expected = (m1 * m2 - m3 / 3) / m1**3
    assert get_statistic("odl").kaplan_meier(times, events) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("name", "parameters", "message"),
    [
        ("old", {}, "Choose one of"),
        ("odl", {"s": 1}, "Its parameters are: r"),
        ("ebul", {"beta": 1, "s": 1}, "zero variance"),
        ("nrbul", {"s": 0}, "undefined"),
        ("ubact", {"bandwidth": -1}, "positive number"),
        ("deshpande", {"b": 1}, "between 0 and 1"),
    ],
)
def test_bad_choices_are_explained(name, parameters, message):
    with pytest.raises(InputError, match=message):
        get_statistic(name, parameters)
