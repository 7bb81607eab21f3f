import numpy as np
import pytest
from scipy import stats
from summaries import summarise

from memoryless import InputError, critical_values
from memoryless.lifedata.censoring import Censoring
from memoryless.simulation.critical_values import quantiles
from memoryless.simulation.distribution import rejection_rate
from memoryless.simulation.engine import shard_range, simulate
from memoryless.simulation.population import Population
from memoryless.statistics.registry import get_statistic


@pytest.mark.parametrize(
    ("family", "cdf"),
    [
        ("lfr", lambda x: 1 - np.exp(-x - 2.5 * x**2 / 2)),
        ("makeham", lambda x: 1 - np.exp(-x - 2.5 * (x + np.exp(-x) - 1))),
        ("weibull", stats.weibull_min(2.5).cdf),
        ("gamma", stats.gamma(2.5).cdf),
    ],
)
def test_samplers_follow_their_distributions(family, cdf):
    drawn = Population(50, family, 2.5).lifetimes(np.random.default_rng(1), 2000)
    assert stats.kstest(drawn.ravel(), cdf).pvalue > 0.001


@pytest.mark.parametrize(
    ("law", "parameter", "failed"),
    [
        ("exponential", 1 / 3, 0.75),
        ("uniform", 2, 1 - (1 - np.exp(-2)) / 2),
        ("fixed-time", 1, 1 - np.exp(-1)),
        ("fixed-failures", 0.6, 0.6),
    ],
)
def test_censoring_leaves_the_expected_failures(law, parameter, failed):
    population = Population(20, censoring=Censoring(law, parameter))
    times, events = population.observe(np.random.default_rng(1), 5000)
    assert events.mean() == pytest.approx(failed, abs=0.005)
    assert (np.diff(times) >= 0).all()


@pytest.mark.parametrize(("family", "theta"), [("exponential", 0), ("gamma", 4), ("lfr", 3)])
def test_the_same_share_is_censored_in_any_family(family, theta):
    population = Population(20, family, theta, Censoring("share", 0.3))
    _, events = population.observe(np.random.default_rng(1), 5000)
    assert events.mean() == pytest.approx(0.7, abs=0.006)


def test_results_depend_on_seed_and_key_but_not_on_threads_or_shards():
    population = Population(40, "makeham", 1, Censoring("exponential", 1))

    def run(**changes):
        settings = {"n": 40, "key": population.key, "seed": 7, "replications": 11_111} | changes
        return simulate(lambda rng, rows: population.observe(rng, rows)[0][:, -1], **settings)

    whole = run()
    assert len(np.unique(whole)) == 11_111
    assert np.array_equal(run(workers=3), whole)
    ranges = [shard_range(11_111, shard, 3) for shard in range(3)]
    assert np.array_equal(np.concatenate([run(start=a, replications=b) for a, b in ranges]), whole)
    assert not np.isin(run(seed=8), whole).any()
    assert not np.isin(run(key="another"), whole).any()


def test_critical_values_of_time_on_test_are_irwin_hall():
    levels = [0.05, 0.5, 0.95]
    found = critical_values("ttt", 8, levels, replications=100_000, rng=1)
    assert stats.irwinhall(7).cdf(found) == pytest.approx(levels, abs=0.005)
    assert critical_values("ttt", 8, 0.95, replications=100_000, rng=1, workers=1) == found[-1]


@pytest.mark.parametrize(("n", "levels"), [(1, 0.95), (10.5, 0.95), (10, [95]), (10, "high")])
def test_bad_requests_are_explained(n, levels):
    with pytest.raises(InputError, match="give"):
        critical_values("odl", n, levels)


def test_reported_errors_are_the_spread_between_runs():
    rng = np.random.default_rng(1)
    pairs = [[summarise(rng.normal(shift, 1, 4000)) for shift in (0, 1.5)] for _ in range(300)]
    quantiles = [null.quantile(0.95) for null, _ in pairs]
    powers = [rejection_rate(null, other, 0.95, +1) for null, other in pairs]
    point = stats.norm.ppf(0.95)
    for runs, truth in ((quantiles, point), (powers, stats.norm.sf(point - 1.5))):
        estimates = np.array([run.estimate for run in runs])
        assert estimates.mean() == pytest.approx(truth, abs=0.006)
        assert np.mean([run.standard_error for run in runs]) == pytest.approx(estimates.std(), 0.15)


@pytest.mark.parametrize(
    ("method", "n", "replications", "message"),
    [
        ("odl", 1e9, 10, "at most 10,000,000"),
        ("odl", 50, 1e14, "at most 200,000,000"),
        ("odl", 1e6, 1e8, "at most 1,000,000 replications"),
        ("ubact", 1e5, 1000, "at most 100 replications"),
    ],
)
def test_a_simulation_beyond_the_limits_is_refused(method, n, replications, message):
    with pytest.raises(InputError, match=message):
        critical_values(method, n, [0.95], replications=replications)


@pytest.mark.parametrize("levels", [0.3, [0.95], [1e-9, 0.05, 0.5, 1 - 1e-9], []])
def test_quantiles_are_numpys_order_statistics(levels):
    values = np.random.default_rng(0).normal(size=1000)
    expected = np.quantile(values, levels, method="inverted_cdf")
    assert np.array_equal(quantiles(values, np.asarray(levels))[0], expected)


@pytest.mark.parametrize(
    ("name", "parameters", "falls_back"),
    [("ebul", {}, False), ("nbu2", {}, False), ("nrbul", {}, False), ("nrbul", {"s": 0.01}, True)],
)
def test_single_precision_is_used_only_where_it_moves_no_quantile(name, parameters, falls_back):
    statistic, levels, runs = get_statistic(name, parameters), np.array([0.05, 0.5, 0.95]), 50_000
    quick = critical_values(statistic, 10, levels, replications=runs, rng=1)
    statistic.in_single_precision = lambda: None
    reach = np.sqrt(levels * (1 - levels) / runs) * [[-1], [0], [1]]
    low, exact, high = critical_values(statistic, 10, levels + reach, replications=runs, rng=1)
    assert (np.abs(quick - exact) <= 0.1 * (high - low) / 2).all()
    assert np.array_equal(quick, exact) == falls_back
