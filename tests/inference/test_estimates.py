"""Lives, the change in the hazard, and rows that decide a verdict."""

import numpy as np
import pytest
from known_samples import quick, sample
from scipy import optimize, stats

from memoryless import InputError
from memoryless.reports import wording


def even(law, n):
    return law.ppf((np.arange(n) + 0.5) / n)


@pytest.mark.parametrize(("name", "share"), [("b10_life", 0.1), ("weibull_scale", 1 - 1 / np.e)])
def test_the_limits_of_a_life_are_those_of_its_profile_likelihood(name, share):
    times = even(stats.weibull_min(2, scale=100), 25)
    result = quick(np.minimum(times, 130), times < 130)

    def deviance(life):
        def at(shape):
            law = stats.weibull_min(shape, scale=life / (-np.log1p(-share)) ** (1 / shape))
            return -2 * np.where(times < 130, law.logpdf(times), law.logsf(130)).sum()

        return optimize.minimize_scalar(at, bounds=(0.3, 8)).fun

    for limit in getattr(result, f"{name}_interval"):
        assert deviance(limit) - deviance(getattr(result, name)) == pytest.approx(3.84, abs=0.12)


def test_the_weibull_fields_hold_the_fit_even_where_it_is_poor():
    lifetimes = sample("mean-life-null")
    result = quick(lifetimes)
    assert result.weibull_fits is False and "does not fit" in repr(result)
    shape, _, scale = stats.weibull_min.fit(lifetimes.times, floc=0)
    law = stats.weibull_min(shape, scale=scale)
    fields = result.weibull_mean_life, result.b10_life, result.weibull_scale
    assert fields == pytest.approx((law.mean(), law.ppf(0.1), scale), rel=0.01)
    assert result.weibull_mean_life_interval and result.weibull_scale_interval


@pytest.mark.parametrize(
    ("n", "side", "least"), [(9, "ageing", 10), (12, "two-sided", 13), (10, "ageing", None)]
)
def test_a_sample_too_small_for_its_test_gets_a_warning(n, side, least):
    warnings = " ".join(quick(even(stats.expon, n), method="odl", alternative=side).warnings)
    assert f"needs {least} failures" in warnings if least else "all equal" not in warnings


def test_ties_at_the_longest_time_are_blamed_on_run_outs_and_not_on_grouping():
    [warning] = quick(
        np.minimum(even(stats.expon, 24), 1.5), method="moran", replications=999
    ).warnings
    assert "run-outs" in warning and "grouped" not in warning


def test_the_change_in_the_hazard_is_the_true_one():
    law = stats.weibull_min(2)
    change = quick(even(law, 300), method="moran").hazard_change
    young, old = (law.pdf(age) / law.sf(age) for age in (change.young, change.old))
    assert change.ratio == pytest.approx(old / young, rel=0.03)


def test_a_trivial_departure_in_a_huge_sample_is_called_trivial():
    result = quick(even(stats.weibull_min(1.02), 100_000), method="moran")
    assert result.verdict == "wear-out" and "trivial" in wording.headline(result)


def test_a_small_sample_is_not_taken_for_proof():
    small, large = (quick(even(stats.expon, n), method="moran") for n in (12, 20_000))
    assert "does not prove" in small.conclusion and small.hazard_change.interval[1] is None
    assert "close to constant" in large.conclusion


def test_a_bathtub_with_a_weibull_shape_near_one_is_not_trivial():
    cumulative = even(stats.expon, 50_000)
    times = np.interp(cumulative, [0, 0.1, 1, 30], [0, 0.05, 1.4, 20])
    result = quick(times, method="anderson-darling")
    assert result.hazard_shape == "bathtub" and "trivial" not in repr(result)


def test_a_mistyped_time_is_named_by_its_row():
    typo = sample("exp-one-big")
    place = typo.times.argmax()
    assert f"row {place + 2}, failed at 100000" in quick(typo).warnings[0]
    assert f"times[{place}]" in quick(typo.times).warnings[0]
    assert not quick(np.delete(typo.times, place)).warnings


def test_a_row_that_hides_wear_out_is_named_too():
    result = quick(np.append(even(stats.weibull_min(2), 20), 1e-7))
    assert "times[20]" in result.warnings[0] and "'wear-out'" in result.warnings[0]


def test_a_deciding_row_is_found_within_its_group():
    times = np.append(np.tile(even(stats.expon, 20), 2), 500)
    assert "times[40]" in quick(times, groups=np.arange(41) < 20).warnings[0]


@pytest.mark.parametrize("failures", [0, 1, 2])
def test_too_few_failures_still_give_a_lower_limit(failures):
    least = 2 * 1000 / stats.chi2.ppf(0.95, 2 * failures + 2)
    with pytest.raises(InputError, match=f"mean life is at least {least:.0f} "):
        quick([100] * 10, np.arange(10) < failures)
