"""A rounded time is an interval."""

import numpy as np
import pytest
from known_samples import quick, sample
from scipy import stats

from memoryless import InputError


def warranty(whole_steps, n=30_000, rate=0.3, months=6):
    rng = np.random.default_rng(1)
    lives, limits = rng.exponential(1 / rate, n), rng.uniform(0, months, n)
    limits = np.ceil(limits) if whole_steps else limits
    return np.ceil(np.minimum(lives, limits)), lives <= limits


def test_whole_cycles_are_fitted_as_scipy_fits_their_intervals():
    cycles = sample("cycles-w3")
    intervals = stats.CensoredData.interval_censored(cycles.times - 1, cycles.times)
    shape, _, scale = stats.weibull_min.fit(intervals, floc=0)
    result = quick(cycles)
    assert (result.weibull_shape, result.weibull_scale) == pytest.approx((shape, scale), rel=1e-3)


@pytest.mark.parametrize("rule", [np.ceil, np.round, np.floor])
@pytest.mark.parametrize(("shape", "verdict"), [(0.5, "early failures"), (3, "wear-out")])
def test_the_interval_holds_the_shape_however_times_were_rounded(rule, shape, verdict):
    lives = stats.weibull_min(shape, scale=4).ppf((np.arange(2000) + 0.5) / 2000)
    result = quick(rule(lives), method="moran")
    low, high = result.weibull_shape_interval
    assert low < shape < high < 1.5 * low and result.verdict == verdict
    assert not any("tied" in warning for warning in result.warnings)


def test_whole_years_of_a_falling_hazard():
    result = quick(sample("years-w05"))
    assert result.verdict == "early failures" and result.weibull_shape_interval[0] < 0.5
    assert not any("tied" in warning for warning in result.warnings)


def test_the_mean_life_is_not_rounded_up_with_the_times():
    lives = stats.expon(scale=2).ppf((np.arange(2000) + 0.5) / 2000)
    assert quick(np.ceil(lives), method="moran").mean_life == pytest.approx(2, rel=0.01)


def test_constant_warranty_returns_are_no_wear_out():
    result = quick(sample("warranty-constant"), method="moran")
    assert result.verdict == "no evidence" and 0.8 < result.hazard_change.ratio < 1.25


@pytest.mark.parametrize(
    ("truth", "other"), [("whole-step", "part-step"), ("part-step", "whole-step")]
)
def test_a_test_rejects_only_if_it_does_for_both_kinds_of_survivor(truth, other):
    data = warranty(truth == "whole-step")
    told, misled, unsure = (quick(*data, survivors=x, method="moran") for x in (truth, other, None))
    assert told.verdict == unsure.verdict == "no evidence" != misled.verdict
    assert any("--survivors" in warning for warning in unsure.warnings)
    assert not any("--survivors" in warning for warning in told.warnings)
    for result in (told, unsure):
        assert result.weibull_shape_interval[0] < 1 < result.weibull_shape_interval[1]


def test_an_unknown_kind_of_survivor_is_refused():
    with pytest.raises(InputError, match="whole-step, part-step"):
        quick([1, 2, 3], survivors="whole")


def test_a_heap_among_even_steps_is_still_pointed_out():
    months = np.ceil(stats.expon(scale=20).ppf((np.arange(300) + 0.5) / 300))
    heaped = np.append(months, [24] * 80)
    assert any("tied" in warning for warning in quick(heaped, method="moran").warnings)
