import numpy as np
import pytest

from memoryless.simulation.least_size import least_size, rejects_equal_lifetimes
from memoryless.statistics.measure import Measure
from memoryless.statistics.registry import get_statistic


def test_odl_rejects_equal_lifetimes_once_its_upper_point_falls_below_two_thirds():
    def upper_point(n):
        y = np.random.default_rng(n).dirichlet(np.ones(n), 100_000) * n
        return np.quantile((y**2 - y**3 / 3).mean(axis=1), 0.95)

    assert upper_point(9) > 2 / 3 > upper_point(10)
    assert least_size(get_statistic("odl")) == 10


@pytest.mark.parametrize(("level", "least"), [(0.3, 3), (0.1, 4), (0.03, 5)])
def test_a_rank_test_needs_enough_units_for_its_extreme_value_to_be_rare(level, least):
    # Hollander and Proschan's count is zero with the chance 1 / C(2n - 2, n): 1/4, 1/15, 1/56.
    assert least_size(get_statistic("hp-nbu"), level) == least


def test_a_statistic_that_equal_lifetimes_maximise_rejects_them_at_every_size():
    assert least_size(Measure("2*E(X)**2 - E(X**2)")) == 2
    assert least_size(Measure("E(X**2) - 2*E(X)**2")) == 2


def test_a_test_that_is_blind_to_strong_ageing_has_no_least_size():
    assert least_size(get_statistic("nrbul")) is None
    assert not rejects_equal_lifetimes(get_statistic("nrbul"), 30)
