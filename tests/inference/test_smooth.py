"""The smooth hazard: its fit, the lives that follow from it, and the names that it allows."""

import numpy as np
import pytest
from known_samples import quick, sample
from scipy import integrate, interpolate, optimize, stats

from memoryless.inference.observation import Observation
from memoryless.lifedata import spline
from memoryless.lifedata.likelihood_data import LikelihoodData
from memoryless.lifedata.sample import Lifetimes
from memoryless.reports import wording


def even(law, n):
    return law.ppf((np.arange(n) + 0.5) / n)


def plain_log_likelihood(data, knots, values):
    """With SciPy's natural spline, continued by its tangents, and a fine trapezium rule."""
    curve = interpolate.CubicSpline(knots, values, bc_type="natural")

    def log_rate(x):
        inside = np.clip(x, knots[0], knots[-1])
        return curve(inside) + curve(inside, 1) * (x - inside)

    grid = np.linspace(-25, 0, 10_000)
    totals = integrate.cumulative_trapezoid(np.exp(log_rate(grid)), grid, initial=0)
    entry, working, end = (
        np.interp(np.log(np.maximum(x, 1e-20)), grid, totals)
        for x in (data.starts, data.last_working, data.times)
    )
    found = data.last_working < data.times
    exact = log_rate(np.log(data.times[data.events & ~found])).sum()
    return exact - np.sum(working - entry) + np.log(-np.expm1(working - end)[found]).sum()


def test_the_fit_maximises_the_plain_likelihood_of_truncated_and_censored_data(monkeypatch):
    monkeypatch.setattr(spline, "_BEND", 1e6)
    rng = np.random.default_rng(1)
    life, entry = rng.lognormal(0, 0.8, 400), rng.uniform(-0.5, 0.5, 400).clip(0)
    life, entry = life[life > entry], entry[life > entry]
    times, events = np.minimum(life, 3), life < 3
    inspected = events & (np.arange(len(life)) % 2 == 0)
    working = np.where(inspected, np.maximum(np.floor(2 * times) / 2, entry), times)
    times = np.where(inspected, np.ceil(2 * times) / 2, times)
    seen = Observation.of(Lifetimes(times, events, entry=entry, last_working=working))
    fit = seen.smooth[0].broad

    best = optimize.minimize(lambda x: -plain_log_likelihood(seen.recorded, fit.knots, x), [0] * 3)
    assert fit.values == pytest.approx(best.x, abs=0.01)

    def fall(step):
        heights = (
            plain_log_likelihood(seen.recorded, fit.knots, best.x + x) for x in (step, -step)
        )
        return -2 * best.fun - sum(heights)

    information = [fall(step) / 1e-4 for step in np.eye(3) / 100]
    assert np.diag(np.linalg.inv(fit.covariance)) == pytest.approx(information, rel=0.02)


@pytest.mark.parametrize(
    "law", [stats.weibull_min(0.3), stats.weibull_min(40), stats.lognorm(1), stats.gompertz(0.01)]
)
def test_the_lives_are_the_true_quantiles_whatever_the_shape(law):
    lives = quick(even(law, 2000), method="moran", replications=19).lives
    for name, share in (("b10", 0.1), ("median", 0.5)):
        assert law.cdf(lives[name].age) == pytest.approx(share, rel=0.03)
        # About as wide as the binomial interval of that share.
        width = np.ptp(law.cdf(lives[name].interval)) / np.sqrt(share * (1 - share) / 2000)
        assert 0.8 * 3.92 < width < 1.15 * 3.92 and lives[name].extrapolated is False


def test_the_lives_of_a_bathtub_are_covered_where_three_knots_would_miss_them():
    def cumulative(age):
        return np.sqrt(age / 8) + age**5

    ages = np.geomspace(1e-9, 2, 10_000)
    times = np.interp(even(stats.expon, 5000), cumulative(ages), ages)
    result = quick(times, method="anderson-darling", replications=39)
    for name, share in (("b10", 0.1), ("median", 0.5)):
        low, high = cumulative(np.array(result.lives[name].interval))
        assert low < -np.log1p(-share) < high
    assert result.hazard_shape == "bathtub" and "Median life" in repr(result)


def test_the_b10_life_of_a_makeham_sample_is_not_overstated():
    result = quick(sample("makeham"))
    assert result.lives["b10"].interval[0] < 351 < result.b10_life_interval[0]


@pytest.mark.parametrize(
    ("name", "marks"), [("beyond-the-data", [True, True]), ("before-entry", [True, False])]
)
def test_a_life_outside_the_ages_observed_is_marked(name, marks):
    result = quick(sample(name), method="moran")
    assert [life.extrapolated for life in result.lives.values()] == marks
    assert repr(result).count("), extrapolated.") == sum(marks)
    assert result.lives["b10"].age == pytest.approx(result.b10_life, rel=0.01)
    assert any("left truncation" in each for each in result.warnings) == (name == "before-entry")


def test_a_life_before_the_first_inspection_is_extrapolated():
    ends = np.ceil(2 * even(stats.expon, 200)) / 2
    lives = quick(stats.CensoredData(interval=np.column_stack([ends - 0.5, ends]))).lives
    assert (lives["b10"].extrapolated, lives["median"].extrapolated) == (True, False)


def test_there_is_no_median_if_most_units_never_fail():
    times = np.append(even(stats.weibull_min(2), 60), np.full(140, 20))
    median = quick(times, times < 20).lives["median"]
    assert median.age is None and median.interval == (20, None)


@pytest.mark.parametrize(
    ("name", "pattern"), [("lognormal", "rises early"), ("spike-then-rise", "falls early")]
)
def test_a_move_that_does_not_last_gets_no_name(name, pattern):
    result = quick(sample(name), method="anderson-darling")
    assert (result.verdict, result.hazard_shape) == ("other departure", None)
    assert wording.headline(result).startswith(f"The hazard {pattern}; no later")


def test_a_truncated_hump_with_no_weibull_fit_is_not_called_early_failures():
    life = np.append(even(stats.weibull_min(2, scale=0.4), 75), np.full(175, np.inf))
    entry = np.random.default_rng(1).uniform(0, 0.3, 250)
    life, entry = life[life > entry], entry[life > entry]
    result = quick(np.minimum(life, 4), life < 4, entry=entry)
    assert result.weibull_shape is None and result.verdict == "other departure"
    assert result.lives["b10"].interval and result.hazard_change


def test_groups_that_share_a_hump_are_not_said_to_wear_out():
    times = even(stats.lognorm(0.8), 120)
    groups = np.arange(120) % 3
    assert quick(times * 5.0**groups, groups=groups).hazard_pattern == "rises early"


@pytest.mark.parametrize("n", [250, 5000])
def test_a_few_weak_units_are_early_failures(n):
    times = np.append(even(stats.expon(scale=0.01), 6 * n // 100), even(stats.expon, 94 * n // 100))
    assert quick(times, method="moran").verdict == "early failures"


def test_a_spike_in_the_first_hundredth_is_not_trivial():
    times = np.append(even(stats.expon(scale=0.001), 500), even(stats.expon, 50_000))
    result = quick(times, method="moran")
    assert result.verdict != "no evidence" and "trivial" not in repr(result)


def inspected_once(life, seed):
    visits = np.random.default_rng(seed).uniform(0, 3, len(life))
    failed = life <= visits
    return Lifetimes(visits, failed, last_working=np.where(failed, 0.0, visits))


def test_the_knots_of_inspected_units_follow_the_failures_and_not_the_inspections():
    """Three in ten fail, nearly all before age 0.7, but most are found much later."""
    life = np.append(even(stats.weibull_min(2, scale=0.4), 1500), np.full(3500, np.inf))
    seen = Observation.of(inspected_once(life, 1))
    refitted, first = seen.smooth
    assert first.fine.failures.sum() == pytest.approx(seen.recorded.failures)
    assert seen.scale * first.age_by(0.5)[0] > 0.55
    median = seen.scale * refitted.age_by(0.5)[0]
    assert median == pytest.approx(np.median(life[:1500]), rel=0.25)


def test_a_hump_inspected_once_is_seldom_early_failures_and_its_fall_has_no_limit():
    life = np.append(even(stats.weibull_min(2, scale=0.4), 75), np.full(175, np.inf))
    results = []
    for seed in range(30):
        data = inspected_once(life, seed)
        ends = np.where(data.events, data.times, np.inf)
        results.append(
            quick(stats.CensoredData(interval=np.column_stack([data.last_working, ends])))
        )
    assert sum(each.verdict == "early failures" for each in results) <= 3
    changes = [each.hazard_change for each in results if each.hazard_change]
    assert sum(each.interval[0] == 0 for each in changes) >= 27


@pytest.mark.parametrize(("n", "entry", "least"), [(36, 0, 1), (35, 0, 0), (500, 0.5, 0)])
def test_enough_units_watched_from_new_put_the_b10_life_after_their_first_failure(n, entry, least):
    """0.9 to the power 36 is just below 2.5%, and to the power 35 just above."""
    data = Lifetimes(np.arange(1.0, n + 1), np.ones(n, bool), entry=np.full(n, float(entry)))
    assert LikelihoodData.of(data).least_life(0.1, 0.025) == least


def test_fifty_lifetimes_give_the_b10_life_a_lower_limit():
    for seed in range(10):
        life = np.random.default_rng(seed).gamma(3, size=50)
        b10 = quick(np.minimum(life, 2.5), life < 2.5, method="moran", replications=19).lives["b10"]
        assert life.min() * (1 - 1e-9) <= b10.interval[0] < b10.age


def test_one_known_age_among_units_found_failed_later_gives_no_lives():
    intervals = [[0, 9]] * 9
    result = quick(stats.CensoredData(uncensored=[4], interval=intervals))
    assert [life.interval for life in result.lives.values()] == [None, None]
