"""Where the hazard rises and falls."""

import numpy as np
import pytest
from known_samples import quick, sample
from scipy import optimize, stats

from memoryless.inference.observation import Observation
from memoryless.inference.spans import _head_scores, _laplace_score, trends
from memoryless.lifedata.bands import Bands
from memoryless.lifedata.sample import Lifetimes

# Lieblein and Zelen's ball bearings, in millions of revolutions.
BEARINGS = [17.88, 28.92, 33, 41.52, 42.12, 45.6, 48.4, 51.84, 51.96, 54.12, 55.56, 67.8]
BEARINGS += [68.64, 68.64, 68.88, 84.12, 93.12, 98.64, 105.12, 105.84, 127.92, 128.04, 173.4]
EVEN = (np.arange(400) + 0.5) / 400


def with_hazard(edges, levels):
    """Evenly spread lifetimes whose hazard has these levels between these edges."""
    cumulative = np.append(0, np.cumsum(np.diff(edges) * levels))
    return np.interp(-np.log1p(-EVEN), cumulative, edges)


def test_the_ball_bearings_wear_out():
    result = quick(BEARINGS)
    assert (result.verdict, result.hazard_shape, result.weibull_fits) == (
        "wear-out",
        "rising",
        True,
    )
    assert result.weibull_shape == pytest.approx(2.102, abs=0.001)


@pytest.mark.parametrize(
    ("name", "verdict", "shape"),
    [
        ("bathtub200", "other departure", "bathtub"),
        ("cs-cure", "other departure", "hump"),
        ("hump50", "other departure", None),
        ("wide", "early failures", "falling"),
    ],
)
@pytest.mark.filterwarnings("error")
def test_samples_of_known_shape(name, verdict, shape):
    result = quick(sample(name))
    assert (result.verdict, result.hazard_shape) == (verdict, shape)


def test_the_spans_hold_the_ages_at_which_the_hazard_moves():
    result = quick(with_hazard([0, 10, 100, 1000], [0.02, 0.002, 0.05]))
    falls, rises = result.hazard_spans
    assert (falls.direction, rises.direction) == ("falls", "rises")
    assert falls.start < 10 < falls.end <= rises.start < 100 < rises.end
    assert f"falls somewhere before age {falls.end:.0f}, and rises somewhere" in result.conclusion


def test_one_side_of_a_hump_is_given_no_name():
    result = quick(sample("hump50"))
    [span] = result.hazard_spans
    assert span.direction == "falls" and span.start > 0 and "may be a hump" in result.conclusion


def test_there_are_no_spans_without_a_rejection():
    result = quick(stats.expon.ppf(EVEN))
    assert (result.hazard_shape, result.hazard_spans) == (None, ())


def test_a_flat_hazard_gets_a_span_in_one_sample_in_twenty_each_way():
    samples = np.random.default_rng(1).standard_exponential((1000, 40))
    found = [trends([Observation.of(Lifetimes(x, x > 0))]) for x in samples]
    for direction in ("rises", "falls"):
        share = np.mean([any(span.direction == direction for span in each) for each in found])
        assert share == pytest.approx(0.05, abs=0.02)


def test_scores_agree_with_their_definitions():
    shares = np.append(np.sort(np.random.default_rng(1).random(19)) ** 0.6, 1.0)
    total = sum(np.log(shares[9] / share) for share in shares[:9])
    exact = stats.norm.isf(stats.gamma(9).cdf(total))
    assert _head_scores(shares[None], [10])[0, 0] == pytest.approx(exact, abs=0.01)
    within = (shares[12:19] - shares[11]) / (1 - shares[11])
    assert _laplace_score(shares[None], 8)[0] == pytest.approx((within.mean() - 0.5) * 84**0.5)


def test_bands_maximise_the_plain_likelihood_of_intervals():
    low, high = np.array(
        [[0, 1], [0, 2], [1, 3], [2, 3], [0.5, 2.5], [1.5, 1.5], [3, 3], [2, 2.0]]
    ).T
    events = np.arange(8) < 6
    bands = Bands.of(Lifetimes(high, events, last_working=low), np.array([0, 1, 3.0]))

    def deviance(logs):
        first, second = np.exp(logs)
        before, after = (
            np.exp(-np.interp(x, [0, 1, 3], [0, first, first + 2 * second])) for x in (low, high)
        )
        terms = np.where(events, np.where(low < high, before - after, second * after), after)
        return -2 * np.log(terms).sum()

    best = optimize.minimize(deviance, [0, 0])
    flat = optimize.minimize_scalar(lambda x: deviance([x, x]), bounds=(-3, 2))
    assert bands.hazard == pytest.approx(np.exp(best.x), rel=1e-3)
    assert bands.against_constant()[0] == pytest.approx(flat.fun - best.fun, abs=1e-4)


def test_bands_see_a_turn_that_the_weibull_shape_misses():
    result = quick(sample("cs-cure"), replications=999)
    assert result.tests["weibull-lr"].pvalue > 0.05 > 10 * result.tests["bands"].pvalue
    assert result.tests["combined"].parameters["members"] == ["weibull-lr", "bands"]


def test_groups_of_unequal_rates_share_a_shape():
    times = with_hazard([0, 10, 100, 1000], [0.02, 0.002, 0.05])
    groups = np.arange(400) % 2
    assert quick(times * (1 + 9 * groups), groups=groups).hazard_shape == "bathtub"
