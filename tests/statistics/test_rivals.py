"""The rival tests that the literature rates highest."""

import numpy as np
import pytest
from scipy import integrate, stats

import memoryless as ml
from memoryless.statistics.registry import get_statistic
from memoryless.statistics.weibull_lr import signed_root

SEVEN = np.arange(1.0, 8)


# From the formulas of the R packages exptest, EWGoF and NSM3.
@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("cox-oakes", 4.863555),
        ("moran", np.euler_gamma + np.log(stats.gmean(SEVEN) / 4)),
        ("baringhaus-henze", 0.198460),
        ("klefsjo-ifr", 2.299477),
        ("klefsjo-ifra", 1.509032),
    ],
)
def test_known_values(name, expected):
    assert get_statistic(name)(SEVEN) == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("a", [0.75, 2.5])
def test_the_laplace_distances_are_their_integrals(a):
    y = SEVEN / 4
    gaps = {
        "baringhaus-henze": lambda t: np.mean((1 - (1 + t) * y) * np.exp(-t * y)),
        "henze-meintanis": lambda t: (1 + t) * np.mean(np.exp(-t * y)) - 1,
    }
    for name, gap in gaps.items():
        area, _ = integrate.quad(lambda t, gap=gap: gap(t) ** 2 * np.exp(-a * t), 0, np.inf)
        assert get_statistic(name, {"a": a})(SEVEN) == pytest.approx(7 * area)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("cox-oakes", [0.7797, 0.2702, 1.2825, 0.7797]),
        ("weibull-lr", [0.7797, 0.2702, 1.2825, 0.7797]),
        ("moran", [0.6226, 0.2405, 1.2452, 0.8031]),
    ],
)
def test_known_efficiencies(name, expected):
    found = [ml.efficiency(name, family) for family in ("lfr", "makeham", "weibull", "gamma")]
    assert found == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize("name", ["weibull-lr", "cox-oakes", "klefsjo-ifr", "klefsjo-ifra"])
def test_the_influence_function_gives_a_large_samples_score(name):
    statistic, x = get_statistic(name), np.random.default_rng(1).exponential(size=(20, 5000))
    linear = statistic.influence(x).mean(axis=1) * np.sqrt(5000 / statistic.null_variance)
    assert statistic.standardised(statistic(x), 5000) == pytest.approx(linear, abs=0.15)


@pytest.mark.parametrize("shape", [0.3, 1, 6])
def test_the_likelihood_ratio_agrees_with_scipy_under_censoring(shape):
    rng = np.random.default_rng(2)
    life, limit = rng.weibull(shape, 25), rng.uniform(0, 3, 25)
    times, events = np.minimum(life, limit), life <= limit
    data = stats.CensoredData.right_censored(times, ~events)

    def highest(family):
        law = family(*family.fit(data, floc=0))
        return law.logpdf(times[events]).sum() + law.logsf(times[~events]).sum()

    expected = 2 * (highest(stats.weibull_min) - highest(stats.expon))
    assert signed_root(times, events) ** 2 == pytest.approx(expected, abs=1e-4)
