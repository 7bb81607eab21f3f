"""A claim that systems deteriorate or improve needs the order of their gaps to agree."""

from itertools import permutations

import numpy as np
import pytest
from known_samples import quick, sample

from memoryless import InputError
from memoryless.inference.repairs import PermutedGaps
from memoryless.lifedata.arguments import as_lifetimes


def systems(*ages, end=None):
    """Columns for `exponentiality_test`, with every system watched to `end` if that is given."""
    rows = [(age, True, j) for j, own in enumerate(ages) for age in own]
    rows += [(end, False, j) for j in range(len(ages)) if end]
    return dict(
        zip(("times", "events", "system"), map(np.array, zip(*rows, strict=True)), strict=True)
    )


def test_the_score_is_standard_over_all_orders_of_the_gaps():
    orders = permutations([1.0, 2, 4, 9, 20])
    found = [PermutedGaps.of([as_lifetimes(**systems(np.cumsum(x), end=50))]) for x in orders]
    for scores in ([each.trend for each in found], [each.turn for each in found]):
        assert (np.mean(scores), np.var(scores)) == pytest.approx((0, 1), abs=1e-9)
    assert found[0].trend < -1.5  # the gaps lengthen


def test_a_gap_that_was_not_watched_throughout_is_left_out():
    ages = np.array([10.0, 14, 17, 19, 20])
    late = as_lifetimes(ages, entry=[9, 10, 14, 17, 19], system=[0] * 5)
    assert PermutedGaps.of([late]) == PermutedGaps.of([as_lifetimes(**systems(ages[1:] - 10))])


@pytest.mark.parametrize("name", ["renewal-w3", "clustered-repairs"])
@pytest.mark.parametrize("by", [None, "system"])
def test_a_renewal_process_is_given_no_trend(name, by):
    repairs = sample(name, rows="repairs", by=by)
    result = quick(repairs, groups=repairs.groups, replications=399)
    assert result.pvalue < 0.05 < result.tests["permuted-gaps"].pvalue
    assert (result.verdict, result.hazard_shape, result.hazard_spans) == (
        "other departure",
        None,
        (),
    )
    assert "renew a part" in result.conclusion


@pytest.mark.parametrize(("power", "verdict"), [(2, "wear-out"), (0.5, "early failures")])
def test_a_power_law_process_is_given_its_trend(power, verdict):
    totals = np.random.default_rng(1).standard_exponential((4, 60)).cumsum(axis=1)
    result = quick(**systems(*((x[x < 25] / 25) ** (1 / power) for x in totals), end=1))
    assert result.verdict == verdict and result.b10_life is result.lives["b10"].age is None


def test_systems_with_no_end_are_not_taken_to_stop_at_their_last_repair():
    repairs = sample("noend", rows="repairs")
    result = quick(repairs.times, system=repairs.unit)
    assert result.verdict == "no evidence" and result.events == 127
    assert "39 of 39 systems had no end of observation" in result.warnings[0]


def test_nor_are_they_taken_to_go_on_after_it():
    ages = np.random.default_rng(1).standard_exponential((150, 3)).cumsum(axis=1)
    assert quick(**systems(*ages), method="moran").verdict == "no evidence"


def test_last_repairs_alone_cannot_be_tested():
    with pytest.raises(InputError, match="end of observation"):
        quick(**systems([3.0], [5.0], [8.0], [2.0, 9.0]))
