import numpy as np
import pytest
from scipy import integrate, optimize

from memoryless.lifedata.curves import curves
from memoryless.lifedata.hazard import hazard_steps
from memoryless.lifedata.kaplan_meier import ordered
from memoryless.lifedata.risk_set import RiskSet, ends_of_spacings
from memoryless.lifedata.sample import Lifetimes
from memoryless.lifedata.time_on_test import time_on_test_sample, time_on_test_samples


def late(seed, n=30):
    rng = np.random.default_rng(seed)
    entry = rng.uniform(0, 1, n) * (rng.random(n) < 0.7)
    return Lifetimes(entry + rng.exponential(size=n), rng.random(n) < 0.7, entry=entry)


def inspected(ages, failed, working):
    """Each unit is inspected once."""
    times = np.repeat([*ages, *ages], [*failed, *working]).astype(float)
    events = np.arange(len(times)) < sum(failed)
    return Lifetimes(times, events, last_working=np.where(events, 0.0, times))


def test_the_last_stretch_is_a_spacing():
    # The times on test are 4 and 9 at the failures, and 11 at the end: D = (4, 5, 2).
    times, events = np.array([[1.0, 2, 3, 5]]), np.array([[True, False, True, False]])
    [(_, sample)] = time_on_test_samples(times, events)
    assert sample[0] == pytest.approx(np.cumsum([4 / 3, 5 / 2, 2]))


def test_a_test_stopped_at_a_failure_has_no_last_stretch():
    times, events = np.array([[0.1, 0.3, 0.3, 0.3]]), np.array([[True, True, False, False]])
    [(_, sample)] = time_on_test_samples(times, events)
    assert sample[0] == pytest.approx([0.2, 0.8])


@pytest.mark.parametrize("seed", range(5))
def test_time_at_risk_is_the_plain_sum_alone_and_in_a_batch(seed):
    sample = late(seed)
    ages = np.union1d(sample.times[sample.events], sample.times.max())
    plain = np.array([np.sum(np.clip(t, sample.entry, sample.times) - sample.entry) for t in ages])
    risk_set = RiskSet.of(sample.entry, sample.times)
    assert ends_of_spacings(sample, risk_set) == pytest.approx(plain / sample.total_time)
    batch = ordered(sample.times[None], sample.events[None])
    [(_, found)] = time_on_test_samples(*batch, sample.entry[None])
    assert found[0] == pytest.approx(time_on_test_sample(plain))


def test_moments_of_log_age_are_their_integrals():
    starts, stops = np.array([0, 0.5, 3]), np.array([1, 2, 3.001])
    total, first, second = (
        sum(integrate.quad(lambda t, p=p: np.log(t) ** p, *x)[0] for x in np.c_[starts, stops])
        for p in range(3)
    )
    expected = first / total, second / total - (first / total) ** 2
    assert RiskSet.of(starts, stops).log_age_moments == pytest.approx(expected)


def test_survival_with_late_entry_is_the_product_over_risk_sets():
    sample = late(1)
    ages = np.sort(sample.times[sample.events])
    at_risk = np.array([np.sum((sample.entry < t) & (t <= sample.times)) for t in ages])
    found = curves(sample)
    assert found.survival[np.isin(found.times, ages)] == pytest.approx(np.cumprod(1 - 1 / at_risk))


def test_turnbull_is_isotonic_regression_for_one_inspection_a_unit():
    failed, working = np.array([1, 5, 3, 8, 9]), np.array([9, 7, 9, 4, 2])
    expected = optimize.isotonic_regression(failed / (failed + working), weights=failed + working).x
    found = curves(inspected([1, 2, 3, 4, 5], failed, working))
    assert 1 - found.survival[1:] == pytest.approx(expected, abs=1e-4)


def test_the_hazard_is_failures_over_time_at_risk():
    sample = late(2, 200)
    steps = hazard_steps(sample)
    low, high = steps.edges[2:4]
    count = np.sum(sample.events & (low < sample.times) & (sample.times <= high))
    exposure = np.sum(np.clip(sample.times, low, high) - np.clip(sample.entry, low, high))
    assert steps.hazard[2] == pytest.approx(count / exposure)


def test_the_hazard_is_unknown_exactly_where_nobody_was_at_risk():
    rng = np.random.default_rng(3)
    entry = np.repeat([0.0, 6.0], 40)
    lives = rng.exponential(2, 80)
    steps = hazard_steps(Lifetimes(entry + np.minimum(lives, 2), lives < 2, entry=entry))
    ages = np.arange(0.05, 8, 0.1)
    unknown = np.isnan(steps.hazard[steps.edges.searchsorted(ages) - 1])
    assert unknown.tolist() == ((ages > 2) & (ages < 6)).tolist()


def test_the_hazard_of_inspected_units_has_the_binomial_value():
    steps = hazard_steps(inspected([1, 2], [2000, 6000], [8000, 4000]))
    assert steps.hazard == pytest.approx([-np.log(0.8), np.log(2)], rel=1e-4)
