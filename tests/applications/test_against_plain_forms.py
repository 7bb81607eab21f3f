"""The rows of a dataset's table, against plain sums and a plain simulation."""

import math

import numpy as np
import plain_sums
import pytest
from applying import applied
from scipy import stats

TIMES = 40 * np.random.default_rng(7).weibull(1.4, 14)
# Each corrected statistic, of times that have been divided by their mean.
PLAIN = {
    "odl": lambda y: plain_sums.odl(y, 0),
    "ebul": lambda y: plain_sums.ebul(y, 0.5, 0.2),
    "nbu2": plain_sums.nbu2,
    "nrbul": lambda y: plain_sums.nrbul(y, 0.4),
    "hp-nbu": plain_sums.hp_nbu,
    "deshpande": lambda y: plain_sums.deshpande(y, 0.9),
    "moran": lambda y: np.euler_gamma + sum(map(math.log, y)) / len(y),
}


def scaled(x):
    return [float(each) for each in x / np.mean(x)]


def normal_density(u):
    return math.exp(-u * u / 2) / math.sqrt(2 * math.pi)


def plain_ubact(x, gamma):
    bandwidth = float(1.06 * np.std(x, ddof=1) * len(x) ** -0.2)
    return plain_sums.ubact(x, normal_density, bandwidth, gamma)


def time_on_test_sample(times, events):
    """A complete sample with the same times at risk between its failures, and after the last."""
    ages = [0, *sorted(times[events]), *[max(times)] * bool(max(times) > max(times[events]))]
    gaps = np.diff([np.minimum(times, age).sum() for age in ages])
    return np.cumsum([gap / (len(gaps) - j) for j, gap in enumerate(gaps)])


def assert_fits(row, null, factor=1):
    """The p-value, and the size of the critical value, agree with `null` within their errors."""
    side = 1 if row.tail == "upper" else -1
    null, outcome = side * np.asarray(null), row.outcome
    runs = 1 / (1 / len(null) + 1 / outcome.replications)
    pvalue = np.mean(null >= side * factor * outcome.statistic - 1e-12)
    error = math.sqrt(max(pvalue * (1 - pvalue), 0.001) / runs)
    assert outcome.pvalue.estimate == pytest.approx(pvalue, abs=4 * error), row.test
    critical = side * factor * outcome.critical_value.estimate
    margin = 4 * math.sqrt(0.05 * 0.95 / runs)
    # A discrete statistic has no point of exactly 5%, so the level lies within its step.
    assert np.mean(null > critical + 1e-9) <= 0.05 + margin, row.test
    assert np.mean(null >= critical - 1e-9) >= 0.05 - margin, row.test


def test_complete_statistics_are_the_plain_sums():
    _, rows = applied(TIMES)
    for name, plain in (PLAIN | {"ubact": lambda y: plain_ubact(y, 1)}).items():
        assert rows[name].outcome.statistic == pytest.approx(plain(scaled(TIMES)), rel=1e-9), name
    shape, _, scale = stats.weibull_min.fit(TIMES, floc=0)
    weibull = stats.weibull_min.logpdf(TIMES, shape, 0, scale).sum()
    exponential = stats.expon.logpdf(TIMES, 0, TIMES.mean()).sum()
    root = np.sign(shape - 1) * math.sqrt(2 * (weibull - exponential))
    assert rows["weibull-lr"].outcome.statistic == pytest.approx(root, rel=1e-4)


def test_values_as_stated_are_the_papers_formulas():
    _, rows = applied(TIMES)
    x, n, mean = list(TIMES), len(TIMES), TIMES.mean()
    expected = {
        "odl": (plain_sums.odl(x, 0) * n / (n - 1) / mean**3, False),
        "ebul": (plain_sums.ebul(x, 0.5, 0.2) / mean**2, True),
        # This paper says to divide the times by their mean first.
        "nbu2": (plain_sums.nbu2(scaled(TIMES)) * n / (n - 1), False),
        "ubact": (plain_ubact(x, 1 / mean) / mean**2, True),
        "nrbul": (plain_sums.nrbul(x, 0.4), True),
    }
    for name, (value, depends) in expected.items():
        assert float(rows[name].as_stated.value) == pytest.approx(value, rel=1e-9), name
        assert rows[name].as_stated.depends_on_time_unit == depends


@pytest.mark.parametrize("events", [None, np.arange(14) % 4 > 0], ids=["complete", "censored"])
def test_only_a_value_that_is_said_to_depend_on_the_unit_changes_with_it(events):
    (hours, _), (days, _) = applied(TIMES, events, runs=99), applied(TIMES / 24, events, runs=99)
    for one, other in zip(hours.rows, days.rows, strict=True):
        assert one.outcome.statistic == pytest.approx(other.outcome.statistic)
        assert one.outcome.pvalue == other.outcome.pvalue
        if one.as_stated:
            is_same = math.isclose(float(one.as_stated.value), float(other.as_stated.value))
            assert is_same != one.as_stated.depends_on_time_unit, one.test


def test_complete_rows_agree_with_a_plain_simulation():
    _, rows = applied(TIMES[:8], runs=19_999)
    samples = [scaled(x) for x in np.random.default_rng(1).exponential(size=(4000, 8))]
    for name, plain in PLAIN.items():
        assert_fits(rows[name], [plain(y) for y in samples])


def test_the_lower_tail_of_ubact_agrees_with_a_plain_simulation():
    _, rows = applied(TIMES[:5], which=["ubact"], classical=(), runs=19_999)
    samples = np.random.default_rng(1).exponential(size=(2000, 5))
    assert rows["ubact"].tail == "lower"
    assert_fits(rows["ubact"], [plain_ubact(scaled(x), 1) for x in samples])


def test_censored_rows_agree_with_plain_sums_and_a_plain_simulation():
    # All units still working are withdrawn at one age, so the censoring law is known.
    limit, rng = np.quantile(TIMES, 0.7), np.random.default_rng(1)
    times, events = np.minimum(TIMES, limit), limit >= TIMES
    found, rows = applied(times, events, runs=19_999, which=["odl", "ebul", "nrbul"])
    assert (found.n, found.failures, found.null.kind) == (14, 10, "bootstrap")
    own = scaled(time_on_test_sample(times, events))
    lives = rng.exponential(times.sum() / events.sum(), (3000, 14))
    samples = [
        scaled(time_on_test_sample(np.minimum(x, limit), x <= limit))
        for x in lives
        if np.sum(x <= limit) >= 3
    ]
    for name in ("odl", "ebul", "nrbul", "moran"):
        assert rows[name].outcome.statistic == pytest.approx(PLAIN[name](own), rel=1e-9)
        # Samples with different numbers of failures are compared as root n times the statistic.
        null = [math.sqrt(len(y)) * PLAIN[name](y) for y in samples]
        assert_fits(rows[name], null, math.sqrt(len(own)))


def test_the_critical_value_of_the_total_time_on_test_is_the_exact_one():
    _, rows = applied(TIMES, which=(), classical=["ttt"], runs=19_999)
    found, exact = rows["ttt"].outcome.critical_value, stats.irwinhall(13).ppf(0.95)
    assert found.estimate == pytest.approx(exact, abs=4 * found.standard_error)
    # The large-sample standard error of a quantile.
    error = math.sqrt(0.05 * 0.95 / 19_999) / stats.irwinhall(13).pdf(exact)
    assert found.standard_error == pytest.approx(error, rel=0.3)


def test_a_critical_value_follows_the_rounding_of_the_times():
    rng = np.random.default_rng(1)
    times = np.ceil(5 * rng.exponential(size=(4000, 40)))
    found, rows = applied(times[0], which=(), classical=["ttt"], runs=9999)
    assert found.null.rounding_step == pytest.approx(1)
    ordered = np.sort(times)
    on_test = ordered.cumsum(axis=1) + ordered * np.arange(39, -1, -1)
    plain = on_test[:, :-1].sum(axis=1) / on_test[:, -1]
    assert rows["ttt"].outcome.statistic == pytest.approx(plain[0])
    # Rounding up moves the 95% point by 1.6. The row estimates that from the one sample it has.
    rounded, unrounded = np.quantile(plain, 0.95), stats.irwinhall(39).ppf(0.95)
    critical_value = rows["ttt"].outcome.critical_value.estimate
    assert critical_value == pytest.approx(rounded, abs=(rounded - unrounded) / 3)
