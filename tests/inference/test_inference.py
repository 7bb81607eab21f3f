import numpy as np
import pytest
from known_samples import quick
from scipy import stats

from memoryless import InputError, Measure, exponentiality_test
from memoryless.inference import request
from memoryless.inference.combined import MEMBER_STATISTICS, combined_pvalue, combined_statistic
from memoryless.inference.null import null_for, towards_normal
from memoryless.inference.observation import Observation
from memoryless.inference.pvalues import ALTERNATIVES, irwin_hall_pvalue, monte_carlo_pvalue
from memoryless.inference.scores import scores
from memoryless.lifedata.arguments import as_lifetimes
from memoryless.lifedata.censoring import Censoring
from memoryless.lifedata.curves import MAX_POINTS, curves
from memoryless.simulation.population import Population
from memoryless.statistics.registry import STATISTICS

# Samples from Hollander, Wolfe and Chicken; expected values from the R packages NSM3 and exptest.
A = [42, 43, 51, 61, 66, 69, 71, 81, 82, 82]
B = [194, 15, 41, 29, 33, 181]


def drawn(n, family="exponential", theta=0.0, censoring=None, seed=1):
    times, events = Population(n, family, theta, censoring).observe(np.random.default_rng(seed), 1)
    return times[0], events[0]


@pytest.mark.parametrize(
    ("sample", "statistic", "pvalue"), [(A, 7.740740741, 2.1941724e-5), (B, 2.243407708, 0.6502241)]
)
def test_total_time_on_test_is_exact(sample, statistic, pvalue):
    result = quick(sample, method="ttt", alternative="ageing")
    assert (result.statistic, result.pvalue) == pytest.approx((statistic, pvalue))
    assert result.standard_error == 0


@pytest.mark.parametrize(("total", "terms"), [(0.3, 2), (4.5, 9), (61.0, 99), (120.0, 400)])
def test_irwin_hall_agrees_with_scipy(total, terms):
    law = stats.irwinhall(terms)
    assert irwin_hall_pvalue(total, terms, "ageing") == pytest.approx(
        law.sf(total), rel=1e-9, abs=0
    )
    assert irwin_hall_pvalue(total, terms, "anti-ageing") == pytest.approx(
        law.cdf(total), rel=1e-9, abs=0
    )


def test_a_discrete_statistic_counts_its_ties():
    result = quick(B, method="hp-nbu", alternative="ageing", replications=19_999)
    assert result.statistic == 12
    assert result.pvalue == pytest.approx(0.218, abs=0.012)  # a strict inequality gives 0.166


def test_monte_carlo_pvalues_count_the_sample_and_floating_point_ties():
    null = np.array([0.0, 0.1, 0.3, 1.0])
    assert monte_carlo_pvalue(0.1 + 0.2, null, "ageing") == 3 / 5
    assert monte_carlo_pvalue(9.0, null, "ageing") == 1 / 5
    assert monte_carlo_pvalue(9.0, null, "two-sided") == 2 / 5


@pytest.mark.parametrize("alternative", ALTERNATIVES)
def test_combined_pvalues_are_uniform_over_exchangeable_samples(alternative):
    table = scores(MEMBER_STATISTICS, *Population(15).observe(np.random.default_rng(1), 200))
    values = [
        combined_pvalue(row, np.delete(table, i, 0), alternative).estimate
        for i, row in enumerate(table)
    ]
    assert all(np.mean(np.array(values) <= level) <= level for level in (0.01, 0.05, 0.5))
    assert np.mean(np.array(values) <= 0.05) >= 0.04
    assert np.argmin(values) == np.argmax(combined_statistic(table, table, alternative))


@pytest.mark.parametrize("unit", [1 / 365.25, 24, 1e-300, 1e300])
@pytest.mark.parametrize("censored", ["time-on-test", "kaplan-meier"])
def test_unit_and_row_order_change_nothing(unit, censored):
    times, events = drawn(40, censoring=Censoring("uniform", 3))
    days = np.round(times * 10)
    first = quick(days, events, censored=censored)
    second = quick(days[::-1] * unit, events[::-1], censored=censored)
    assert list(first.tests) == [*list(STATISTICS)[:-2], "combined"]
    for name, test in first.tests.items():
        other = second.tests[name]
        assert (other.statistic, other.pvalue) == pytest.approx((test.statistic, test.pvalue))
    assert second.rounding_step == pytest.approx(unit)


def test_a_test_is_the_same_alone_in_the_table_and_on_any_number_of_threads():
    sample = drawn(12, censoring=Censoring("fixed-failures", 0.7))
    table = quick(*sample, replications=2600, workers=1)
    assert quick(*sample, replications=2600, workers=2) == table
    assert quick(*sample, replications=2600, method="odl").tests["odl"] == table.tests["odl"]


@pytest.mark.parametrize("censoring", [None, Censoring("exponential", 0.2)])
@pytest.mark.parametrize(
    ("family", "theta", "verdict"),
    [
        ("weibull", 1.5, "wear-out"),
        ("weibull", 0.7, "early failures"),
        ("bathtub", 2.2, "other departure"),
    ],
)
def test_verdicts(family, theta, verdict, censoring):
    assert quick(*drawn(400, family, theta, censoring)).verdict == verdict


def test_a_one_sided_test_does_not_see_the_other_side():
    result = quick(*drawn(100, "weibull", 0.5), alternative="ageing")
    assert result.verdict == "no evidence"
    assert "not looked for" in result.conclusion


def test_a_measure_is_a_method():
    result = quick(B, method=Measure("2*E(X)**2 - E(X**2)"))
    assert result.statistic == pytest.approx(2 - np.mean(np.square(B)) / np.mean(B) ** 2)


def test_censored_data_objects_and_the_weibull_fit_agree_with_scipy():
    times, events = drawn(50, "weibull", 1.4, Censoring("uniform", 3))
    data = stats.CensoredData.right_censored(times, ~events)
    assert quick(data).pvalue == quick(times, events).pvalue
    shape, _, _ = stats.weibull_min.fit(data, floc=0)
    assert quick(data).weibull_shape == pytest.approx(shape, rel=1e-3)


@pytest.mark.parametrize("n", [30, 2500])
def test_the_detectable_shape_is_detected_four_times_in_five(n):
    result = quick(*drawn(n, seed=3), method="ttt", alternative="ageing", replications=1999)
    samples = Population(n, "weibull", result.detectable_shapes["ageing"])
    totals = STATISTICS["ttt"]()(samples.lifetimes(np.random.default_rng(5), 1000))
    critical = stats.norm((n - 1) / 2, np.sqrt((n - 1) / 12)).ppf(0.95)
    assert np.mean(totals > critical) == pytest.approx(0.8, abs=0.07)


def test_the_bootstrap_keeps_the_censoring_pattern():
    seen = Observation.of(as_lifetimes(*drawn(30, censoring=Censoring("fixed-time", 0.3))))
    sample = seen.sample
    times, events = null_for(seen).draw(np.random.default_rng(1), 4000)
    assert (times[~events] == 1).all() and times.max() == 1
    assert events.sum(axis=1).min() >= 3
    assert events.mean() == pytest.approx(-np.expm1(-sample.failures / sample.total_time), abs=0.01)


def test_extrapolated_scores_match_a_known_skewed_law():
    def score(n):  # the standardised mean of n exponentials
        return stats.gamma(n, loc=-np.sqrt(n), scale=1 / np.sqrt(n))

    levels = (np.arange(1000) + 0.5) / 1000
    moved = towards_normal(score(50).ppf(levels), 50 / 400)
    assert moved[25:-25] == pytest.approx(score(400).ppf(levels)[25:-25], abs=0.004)


@pytest.mark.parametrize("rule", [np.round, np.ceil, np.floor])
def test_rounding_does_not_cry_wolf(rule):
    result = quick(rule(drawn(20_000)[0] * 10) * 7)
    assert result.verdict == "no evidence"
    assert result.rounding_step == 7
    assert not any("tied" in warning for warning in result.warnings)
    assert any("Skipped UBACT" in note for note in result.notes)


def days_between_firsts(months):
    start = np.datetime64("2001-01") + np.arange(len(months)) % 48
    days = (start + months.astype(int)).astype("M8[D]") - start.astype("M8[D]")
    return days.astype(float)


@pytest.mark.parametrize(
    ("record", "step"),
    [
        (lambda months: months - 0.5, 1),
        (lambda months: np.round(months / 12, 2), 1 / 12),
        (lambda months: np.round(months / 365.25, 3), 1 / 365.25),
        (days_between_firsts, 365.25 / 12),
    ],
)
@pytest.mark.parametrize("censoring", [None, Censoring("uniform", 3)])
def test_midpoints_and_converted_steps_give_the_answer_of_whole_steps(record, step, censoring):
    times, events = drawn(300, censoring=censoring)
    months = np.ceil(times * 10)
    plain, recorded = quick(months, events), quick(record(months), events)
    assert recorded.rounding_step == pytest.approx(step, rel=0.01)
    assert recorded.pvalue == plain.pvalue


def test_rounding_leaves_ageing_visible_and_is_found_in_converted_units():
    weeks = np.round(np.ceil(drawn(200, "weibull", 1.6)[0] * 15) / 7, 3)
    result = quick(weeks, method="ttt")
    assert result.verdict == "wear-out"
    assert result.rounding_step == pytest.approx(1 / 7, rel=1e-3)


@pytest.mark.parametrize("censoring", [Censoring("fixed-time", 0.1), Censoring("uniform", 2)])
def test_rounding_with_censoring_does_not_cry_wolf(censoring):
    times, events = drawn(100_000, censoring=censoring)
    result = quick(np.round(times * 50), events)
    assert (result.verdict, result.rounding_step) == ("no evidence", 1)


def test_the_combined_error_is_the_spread_over_seeds():
    rng = np.random.default_rng(1)
    sample = np.array([A[:4] + B], float), np.ones((1, 10), bool)
    observed = scores(MEMBER_STATISTICS, *sample)[0] + [0.3, 0, 0]
    nulls = (scores(MEMBER_STATISTICS, *Population(10).observe(rng, 999)) for _ in range(200))
    estimates = [combined_pvalue(observed, null, "two-sided") for null in nulls]
    stated = np.mean([each.standard_error for each in estimates])
    assert np.std([each.estimate for each in estimates]) == pytest.approx(stated, rel=0.25)


def test_failures_in_only_two_steps_do_not_cry_wolf():
    assert quick([0] * 16 + [1] * 10 + [2] * 14, [1] * 26 + [0] * 14).verdict == "no evidence"


def test_rounding_down_adds_no_quiet_time_after_the_stop():
    # Half of those at risk fail in each completed step, and the test stops after two.
    result = quick([0] * 200 + [1] * 100 + [2] * 100, [1] * 300 + [0] * 100)
    assert result.weibull_shape == pytest.approx(1, abs=0.02)
    assert result.verdict == "no evidence"


def test_untied_times_are_left_alone():
    seen = Observation.of(as_lifetimes([1, 2, 3, 5, 8]))
    assert seen.sample is seen.recorded


@pytest.mark.parametrize(
    ("times", "events", "warning"),
    [
        ([5] * 8, None, "tied"),
        ([5] * 8, [1, 1, 1, 0, 0, 0, 1, 1], "tied"),
        ([100, 250, 1000, 2000] * 10, None, "tied"),
        ([0, 0.37, 1.214, 2.9001, 4.4], None, "time zero"),
        ([0, 0, 0, 1], None, "time zero"),
        ([1, 1, 1, 2, 2, 3, 4, 4, 5], [1, 1, 0, 1, 0, 1, 1, 0, 0], "Heavy rounding"),
        ([1, 2.5, 7], None, "only 3 failures"),
    ],
)
def test_awkward_samples_get_an_answer_and_a_warning(times, events, warning):
    result = quick(times, events, replications=999)
    assert any(warning in text for text in result.warnings)
    assert all(0 < x.pvalue <= 1 and np.isfinite(x.statistic) for x in result.tests.values())


@pytest.mark.parametrize(
    ("times", "options", "message"),
    [
        ([], {}, "Too few failures"),
        (B, {"events": [1, 1, 0, 0, 0, 0]}, "Too few failures"),
        ([0, 0, 0], {}, "time zero"),
        (B, {"method": "nope"}, "Unknown method"),
        (B, {"alternative": "greater"}, "Unknown alternative"),
        (B, {"censored": "km"}, "Unknown censored"),
        (B, {"replications": 0}, "whole number"),
        (B, {"replications": 10**9}, "limit"),
        (B, {"parameters": {"s": 1}}, "single test"),
        (range(1, 3000), {"method": "ubact"}, "square"),
        ([0, 1, 2.3], {"method": Measure(f"E(log(X)) + {np.euler_gamma}")}, "undefined"),
    ],
)
def test_bad_input_is_refused(times, options, message):
    with pytest.raises(InputError, match=message):
        quick(times, **options)


def test_too_many_units_are_refused(monkeypatch):
    monkeypatch.setattr(request, "MAX_UNITS", 5)
    with pytest.raises(InputError, match="limit is 5"):
        quick(B)


@pytest.mark.filterwarnings("ignore:The confidence interval")
def test_kaplan_meier_and_its_band_agree_with_scipy():
    times, events = drawn(60, censoring=Censoring("uniform", 2))
    times = np.ceil(times * 20)
    ours = curves(as_lifetimes(times, events))
    theirs = stats.ecdf(stats.CensoredData.right_censored(times, ~events)).sf
    band = theirs.confidence_interval(method="log-log")
    inside = (theirs.probabilities > 0) & (theirs.probabilities < 1)
    assert ours.survival[1:] == pytest.approx(theirs.probabilities)
    assert ours.lower[1:][inside] == pytest.approx(band.low.probabilities[inside])
    assert ours.upper[1:][inside] == pytest.approx(band.high.probabilities[inside])


def test_curves_of_a_large_sample_are_thinned():
    times, events = drawn(50_000)
    estimates = curves(as_lifetimes(times, events))
    assert len(estimates.times) <= MAX_POINTS + 1 and estimates.times[-1] == times.max()
    assert estimates.time_on_test_share == pytest.approx(estimates.failure_share, abs=0.01)


def test_nrbul_warns_of_its_blind_spots():
    ageing = np.random.default_rng(1).weibull(3, 40)
    result = exponentiality_test(ageing, method="nrbul", replications=499, rng=1)
    assert result.verdict == "no evidence"
    assert result.tests["nrbul"].leans is None
    assert any("blind spots" in warning for warning in result.warnings)
