"""`power` and `sample_size`, against the user's own test, SciPy and repeated seeds."""

import dataclasses

import numpy as np
import pytest
from scipy import integrate, stats

import memoryless as ml
from memoryless.studies.scenario import Scenario


def test_power_agrees_with_the_exact_law_of_total_time_on_test():
    n, runs = 15, 20_000
    x = np.sort(stats.weibull_min.rvs(1.5, size=(runs, n), random_state=1))
    on_test = np.cumsum(np.diff(x, prepend=0) * np.arange(n, 0, -1), axis=1)
    statistic = on_test[:, :-1].sum(axis=1) / on_test[:, -1]
    expected = np.mean(statistic > stats.irwinhall(n - 1).ppf(0.95))
    found = ml.power("ttt", "weibull", 1.5, n, rng=1)
    assert abs(found.estimate - expected) < 3 * np.hypot(found.standard_error, 0.5 / runs**0.5)
    assert float(found) == found.power == found.estimate
    with pytest.raises(dataclasses.FrozenInstanceError):
        found.estimate = 1


@pytest.mark.parametrize(
    ("method", "alternative", "censoring"), [("combined", "two-sided", 0), ("ebul", "ageing", 0.4)]
)
def test_power_is_that_of_the_test_users_run(method, alternative, censoring):
    runs, options = 250, {"method": method, "alternative": alternative}
    population = Scenario("weibull", 1.6, censoring).population(20)
    samples = zip(*population.observe(np.random.default_rng(2), runs), strict=True)
    rejected = [
        ml.exponentiality_test(*sample, **options, replications=199, rng=i, workers=1).pvalue
        <= 0.05
        for i, sample in enumerate(samples)
    ]
    found = ml.power(family="weibull", theta=1.6, n=20, censoring=censoring, rng=1, **options)
    assert abs(found.estimate - np.mean(rejected)) < 3 * 0.5 / runs**0.5


@pytest.mark.parametrize("alternative", ["ageing", "anti-ageing", "two-sided"])
@pytest.mark.parametrize("method", ["combined", "nrbul", "anderson-darling"])
def test_power_at_the_null_is_the_level(method, alternative):
    found = ml.power(method, "lfr", 0, 12, alpha=0.1, alternative=alternative, rng=3)
    assert abs(found.estimate - 0.1) < 3.5 * found.standard_error


def test_a_discrete_statistic_is_conservative():
    # With three units T is 0 or 1, and ageing's value 0 has null probability 1/2.
    assert ml.power("hp-nbu", "weibull", 5, 3, rng=1).estimate == 0
    assert ml.power("deshpande", "exponential", 0, 5, rng=1).estimate < 0.05


@pytest.mark.parametrize(("method", "alternative"), [("ebul", "ageing"), ("combined", "two-sided")])
def test_standard_error_matches_the_spread_over_seeds(method, alternative):
    found = [
        ml.power(method, "gamma", 2, 20, alternative=alternative, replications=1000, rng=seed)
        for seed in range(100)
    ]
    spread = np.std([each.estimate for each in found], ddof=1)
    assert np.mean([each.standard_error for each in found]) == pytest.approx(spread, rel=0.25)
    assert spread > 1.3 * 0.5 / 1000**0.5  # more than the binomial error alone


def test_a_measure_has_the_power_of_the_named_test_on_any_number_of_threads():
    measure = ml.Measure("E(X)*E(X**3) - E(X**4)/4")
    options = {"replications": 6000, "rng": 5, "censoring": 0.2}
    named = ml.power("odl", "lfr", 2, 20, parameters={"r": 1}, workers=1, **options)
    assert ml.power(measure, "lfr", 2, 20, workers=3, **options) == named


@pytest.mark.parametrize(
    ("family", "law"), [("weibull", stats.weibull_min(2)), ("lognormal", stats.lognorm(2))]
)
def test_censoring_is_the_share_censored(family, law):
    rate = Scenario(family, 2, 0.3).population(10).censoring.for_family(family, 2).parameter
    observed, _ = integrate.quad(lambda x: law.pdf(x) * np.exp(-rate * x), 0, np.inf)
    assert 1 - observed == pytest.approx(0.3, abs=0.005)


def test_sample_size_is_the_first_to_reach_the_power():
    options = {"replications": 4000, "rng": 1}
    needed = ml.sample_size("ttt", "weibull", 1.5, power=0.8, **options)
    assert ml.power("ttt", "weibull", 1.5, needed.n, **options).estimate == needed.power >= 0.8
    assert ml.power("ttt", "weibull", 1.5, needed.n - 1, **options).estimate < 0.8


def test_sample_size_approaches_what_pitman_efficiency_predicts():
    slope = np.log(1.1) * ml.efficiency("ttt", "weibull")
    predicted = ((stats.norm.ppf(0.95) + stats.norm.ppf(0.8)) / slope) ** 2
    needed = ml.sample_size("ttt", "weibull", 1.1, replications=3000, rng=1)
    assert needed.n == pytest.approx(predicted, rel=0.15)


@pytest.mark.parametrize(
    ("family", "theta", "options", "message"),
    [
        ("weibull", 1, {}, "is exponential"),
        ("weibull", 0.7, {"replications": 200}, "does not see this departure"),
        ("weibull", 1.02, {"replications": 400}, "larger departure"),
        ("weibull", 2, {"power": 80}, "between alpha and 1"),
    ],
)
def test_a_power_out_of_reach_is_explained(family, theta, options, message):
    with pytest.raises(ml.InputError, match=message):
        ml.sample_size("ttt", family, theta, rng=1, **options)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"method": "best"}, "Unknown method"),
        ({"family": "normal"}, "Unknown family"),
        ({"theta": -1}, "theta is -1"),
        ({"theta": float("nan")}, "theta is nan"),
        ({"n": 2}, "at least 3"),
        ({"n": 5, "censoring": 0.7}, "at least 10"),
        ({"method": "ubact", "n": 5000}, "up to n = 1,000"),
        ({"alpha": 5}, "alpha is 5"),
        ({"alpha": 1e-6}, "Too few replications"),
        ({"censoring": 30}, "share of units"),
        ({"alternative": "greater"}, "Unknown alternative"),
    ],
)
def test_bad_input_is_named(changes, message):
    with pytest.raises(ml.InputError, match=message):
        ml.power(**{"method": "ttt", "family": "weibull", "theta": 2, "n": 20} | changes)


def test_samples_with_too_few_failures_never_reject():
    # A life this regular is always detected, if at least three of six units fail.
    found = ml.power("ttt", "weibull", 1000, 6, censoring=0.5, alpha=0.2, rng=1)
    assert found.estimate == pytest.approx(stats.binom.sf(2, 6, 0.5), abs=0.015)
