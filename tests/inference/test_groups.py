import numpy as np
import pytest
from scipy import stats

from memoryless.inference.analysis import analyse
from memoryless.inference.groups import holm
from memoryless.inference.request import Request
from memoryless.lifedata.lifetime_table import LifetimeTable
from memoryless.lifedata.sample import Lifetimes

SHARES = (np.arange(25) + 0.5) / 25


def analysed(*groups):
    times = np.concatenate(groups)
    parts = {str(i): Lifetimes(each, each > 0) for i, each in enumerate(groups)}
    table = LifetimeTable(times, times > 0, understood=(), warnings=(), groups=parts)
    return analyse(table, Request(None, "two-sided", "time-on-test", 999, 1), seed=0).result


def test_unequal_rates_are_no_early_failures():
    found = analysed(*(mean * stats.expon.ppf(SHARES) for mean in (1, 10, 100)))
    assert (found.pooled.verdict, found.verdict) == ("early failures", "no evidence")
    assert list(found.tests) == list(found.pooled.tests)


def test_groups_together_show_what_none_shows_alone():
    shares = SHARES + np.random.default_rng(1).uniform(-0.02, 0.02, (6, 25))
    found = analysed(*(3**i * stats.weibull_min(1.25).ppf(shares[i]) for i in range(6)))
    assert found.verdict == "wear-out"
    assert {each.verdict for each in found.groups.values()} == {"no evidence"}


def test_a_groups_verdict_allows_for_the_others():
    ageing = stats.weibull_min(1.6).ppf(SHARES)
    group = analysed(ageing, *[stats.expon.ppf(SHARES)] * 7).groups["0"]
    assert group.pvalue < 0.05 < group.adjusted_pvalue == pytest.approx(8 * group.pvalue)
    assert group.verdict == "no evidence"


def test_holm():
    assert holm([0.04, 0.01, 0.03, 0.6]) == pytest.approx([0.09, 0.04, 0.09, 0.6])


def test_the_verdict_says_how_much_of_the_data_it_rests_on():
    found = analysed(stats.expon.ppf(SHARES), np.array([1.0, 2.5]), np.array([0.7]))
    assert "1 group of 3, with 25 of the 28 failures" in found.warnings[0]
