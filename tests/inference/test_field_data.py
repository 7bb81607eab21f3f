"""Heavy censoring, late entry, repairs and inspections: cases plain to the eye, and estimates."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from known_samples import quick
from scipy import optimize, stats

from memoryless import InputError
from memoryless.inference.verdict import concluded
from memoryless.lifedata.sample import Lifetimes
from memoryless.reports import wording
from memoryless.statistics.weibull_lr import signed_root

VISITS = np.array([0, 0.1, 0.25, 0.5, 0.7, 0.85, 1])
# Ages at failure between 0 and 1.
EVEN = (np.arange(30) + 0.5) / 30
PATTERNS = {
    "wear-out": EVEN**0.25,
    "early failures": EVEN**4,
    "other departure": 0.3 + 0.15 * EVEN,
    "no evidence": EVEN,
}


def with_survivors(failures, survivors, end=1.0):
    times = np.append(failures, np.full(survivors, end))
    return times, np.arange(len(times)) < len(failures)


def at_inspections(failures, survivors):
    after = VISITS.searchsorted(failures)
    intervals = np.column_stack([VISITS[after - 1], VISITS[after]])
    return stats.CensoredData(interval=intervals, right=np.ones(survivors))


@pytest.mark.parametrize("verdict", PATTERNS)
@pytest.mark.parametrize("survivors", [150, 1500])
def test_plain_cases_of_each_kind(verdict, survivors):
    failures = PATTERNS[verdict]
    times, events = with_survivors(failures, survivors)
    entry = np.where(events, 0, np.arange(len(times)) % 5 == 0) * 0.3
    results = [
        quick(times, events),
        quick(times, events, entry=entry),
        quick(*with_survivors(failures, 3), system=np.arange(33) % 3),
        quick(at_inspections(failures, survivors)),
    ]
    assert [each.verdict for each in results] == [verdict] * 4
    assert [each.kind for each in results] == ["lifetimes", "lifetimes", "repairs", "inspections"]


def test_burn_in_is_seen():
    result = quick(*with_survivors([3, 11, 18, 30, 41, 55, 72, 90], 92, 10_000))
    assert result.verdict == "early failures"
    assert result.tests["weibull-lr"].statistic == pytest.approx(49.8, abs=0.05)
    assert result.weibull_fits is False and result.lives["median"].age is None


def test_a_late_hump_and_then_quiet_is_no_wear_out():
    result = quick(*with_survivors(0.65 + 0.15 * EVEN, 500))
    assert result.weibull_shape > 2 and result.verdict == "other departure"


def test_ties_among_regular_lives_do_not_hide_wear_out():
    assert quick(np.round(stats.norm(300, 1.5).ppf(EVEN))).verdict == "wear-out"


def test_late_entry_is_not_wear_out():
    entry = np.random.default_rng(1).uniform(1, 3, 80)
    times = entry + stats.expon.ppf((np.arange(80) + 0.5) / 80)
    assert quick(times).verdict == "wear-out"
    assert quick(times, entry=entry).verdict == "no evidence"


@pytest.mark.parametrize("record", [lambda x: x, np.ceil])
def test_splitting_rows_changes_nothing(record):
    times = record(np.random.default_rng(1).weibull(1.2, 250) * 12)
    long = times > 5
    split = quick(
        np.append(np.minimum(times, 5), times[long]),
        np.append(~long, long[long]),
        entry=np.append(0 * times, np.full(long.sum(), 5)),
    )
    whole = quick(times)
    assert split.weibull_shape == pytest.approx(whole.weibull_shape, rel=1e-4)
    assert split.tests["ebul"].statistic == pytest.approx(whole.tests["ebul"].statistic)
    assert split.tests["ebul"].pvalue == whole.tests["ebul"].pvalue


def test_one_system_has_the_closed_forms_of_the_power_law_process():
    ages, end = np.array([30.0, 110, 150, 171, 186, 194]), 200
    result = quick([*ages, end], [1] * 6 + [0], system=["a"] * 7, replications=9999)
    total = np.log(end / ages).sum()
    assert result.weibull_shape == pytest.approx(6 / total, rel=1e-4)
    exact = 2 * stats.chi2.cdf(2 * total, 12)
    row = result.tests["weibull-lr"]
    assert row.pvalue == pytest.approx(exact, abs=3 * row.standard_error)
    assert result.tests["ttt"].statistic == pytest.approx(ages.sum() / end)  # Laplace's sum
    laplace = (ages.mean() - end / 2) / (end / np.sqrt(12 * 6))
    assert result.tests["ttt"].parameters["U"] == pytest.approx(laplace, abs=1e-3)
    assert result.n == 1 and "Laplace trend test: U = 1.70" in wording.evidence(result)
    assert "system age" in wording.headline(result)


def test_estimates_with_late_entry_maximise_the_plain_likelihood():
    rng = np.random.default_rng(3)
    entry, life = rng.uniform(0, 60, 120), 100 * rng.weibull(2, 120)
    entry, life = entry[life > entry], life[life > entry]
    times, events = np.minimum(life, 120), life <= 120

    def deviance(shape, scale):
        law = stats.weibull_min(shape, scale=scale)
        terms = np.where(events, law.logpdf(times), law.logsf(times)) - law.logsf(entry)
        return -2 * terms.sum()

    def profile(shape):
        return optimize.minimize_scalar(lambda x: deviance(shape, x), bounds=(30, 300)).fun

    result = quick(times, events, entry=entry)
    best = optimize.minimize(lambda x: deviance(*x), [2, 100], method="Nelder-Mead")
    assert (result.weibull_shape, result.weibull_scale) == pytest.approx(best.x, rel=1e-3)
    ratio = profile(1) - best.fun
    assert result.tests["weibull-lr"].statistic == pytest.approx(ratio, abs=1e-3)
    assert signed_root(times[None], events[None], entry[None]) ** 2 == pytest.approx(ratio, 1e-4)
    for limit in result.weibull_shape_interval:
        assert profile(limit) - best.fun == pytest.approx(3.8415, abs=0.01)
    for limit in result.mean_life_interval:
        assert deviance(1, limit) - deviance(1, result.mean_life) == pytest.approx(3.8415, abs=0.01)


def test_the_weibull_means_interval_is_the_delta_methods():
    times = stats.weibull_min(2).ppf((np.arange(2000) + 0.5) / 2000)
    result = quick(times, method="weibull-lr", replications=19)
    # At shape 2 the fitted mean is within 0.1% as precise as the sample mean.
    margin = 1.96 * times.std() / np.sqrt(2000)
    expected = times.mean() - margin, times.mean() + margin
    assert result.weibull_mean_life_interval == pytest.approx(expected, abs=margin / 25)


def test_inspected_estimates_agree_with_scipy_and_other_tests_are_skipped():
    data = stats.CensoredData(
        uncensored=[3.1, 7.7], left=[2, 4, 4], right=[5, 9, 9], interval=[[2, 4], [4, 9], [3, 8]]
    )
    result = quick(data)
    shape, _, scale = stats.weibull_min.fit(data, floc=0)
    assert (result.weibull_shape, result.weibull_scale) == pytest.approx((shape, scale), rel=1e-3)
    assert result.mean_life == pytest.approx(stats.expon.fit(data, floc=0)[1], rel=1e-3)
    assert "ebul" not in result.tests and "skipped" in result.notes[0]


def test_an_inspected_failure_comes_after_entry():
    times, events = np.array([4.0, 6, 9, 9, 9]), np.array([1, 1, 1, 0, 0], bool)
    entry = np.array([2.0, 0, 5, 1, 0])
    given = Lifetimes(times, events, entry=entry, last_working=np.array([0.0, 3, 0, 9, 9]))
    assert quick(given) == quick(replace(given, last_working=np.array([2.0, 3, 5, 9, 9])))


ONES, TRUE, ZEROS = np.ones(4), np.ones(4, bool), np.zeros(4, int)
RISING = np.arange(1.0, 5)


@pytest.mark.parametrize(
    ("times", "options", "message"),
    [
        ([5, 6, 7], {"entry": [0, 8, 0]}, r"entry\[1\] is 8, after times\[1\]"),
        ([5, 6, 7], {"entry": [0, np.nan, 0]}, r"entry\[1\] is nan"),
        ([5, 6, 7], {"entry": [0, 1]}, "2 values of entry"),
        ([5, 6, 7], {"entry": [5, 6, 7]}, "No unit was at risk"),
        ([5, 6, 7], {"entry": [1, 2, 3], "censored": "kaplan-meier"}, "no left truncation"),
        ([5, 6, 7], {"system": ["a", None, "a"]}, "none missing"),
        (RISING, {"events": [1, 0, 1, 1], "system": ZEROS}, r"times\[1\] ends"),
        (Lifetimes(RISING, TRUE, unit=ZEROS, repairable=True), {}, "Rows 0 and 1 .* overlap"),
        (Lifetimes(RISING, TRUE, entry=RISING - 1, unit=ZEROS), {}, "after its failure"),
        (Lifetimes(RISING, TRUE, last_working=ONES, repairable=True), {}, "Repairs counted"),
        (Lifetimes(RISING, TRUE), {"entry": ONES}, "leave out entry"),
        (stats.CensoredData(left=RISING), {}, "first inspection"),
        (stats.CensoredData(left=ONES, right=ONES), {}, "at one age"),
        (at_inspections(EVEN, 3), {"method": "ebul"}, "needs the age of each failure"),
    ],
)
def test_what_cannot_be_tested_is_refused(times, options, message):
    with pytest.raises(InputError, match=message):
        quick(times, **options)


def test_series_are_paired_by_index():
    frame = pd.DataFrame({"time": [9, 2, 7, 4, 30, 1], "event": [0, 1, 1, 1, 0, 1]})
    assert quick(frame.time.sort_values(), frame.event) == quick(frame.time, frame.event)
    with pytest.raises(InputError, match="indexes differ"):
        quick(frame.time.set_axis(range(1, 7)), frame.event)
    with pytest.raises(InputError, match="different orders"):
        quick(frame.time.sort_values(), frame.event, entry=[0] * 6)


def test_the_table_of_tests_is_a_frame():
    result = quick(EVEN)
    assert result.to_frame()["pvalue"].to_dict() == {k: v.pvalue for k, v in result.tests.items()}


def test_words_follow_the_strength_of_the_evidence():
    words = {0.0005: "strong", 0.005: "clear", 0.03: "moderate", 0.07: "weak", 0.2: "no"}
    result, sample = quick(EVEN), Lifetimes(EVEN, EVEN > 0)
    for pvalue, word in words.items():
        text = concluded(replace(result, pvalue=pvalue), sample).conclusion
        assert text.startswith(f"There is {word} evidence")
    near = replace(result, pvalue=0.07, verdict="no evidence", leans="ageing")
    assert wording.headline(near) == "Inconclusive: weak evidence that the hazard rises"


def test_the_detectable_shape_holds_under_heavy_censoring():
    result = quick(*with_survivors(EVEN, 3000), method="weibull-lr", replications=999)
    # With so few failed, twice the sum of minus log age is chi-square over the shape.
    law = stats.chi2(60)
    power = law.cdf(law.ppf(0.025) * result.detectable_shapes["ageing"])
    assert power == pytest.approx(0.8, abs=0.1)
