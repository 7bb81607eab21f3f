import numpy as np
import pytest
from scipy import stats

from memoryless.simulation.population import Population


@pytest.mark.parametrize(
    ("family", "cdf"),
    [
        ("lognormal", stats.lognorm(3).cdf),
        ("mixture", lambda x: 1 - (np.exp(-x / 0.5) + np.exp(-x / 1.5)) / 2),
        ("bathtub", lambda x: 1 - np.exp(-(np.cbrt(x) + x**3) / 2)),
    ],
)
def test_samplers_follow_their_distributions(family, cdf):
    drawn = Population(50, family, 3).lifetimes(np.random.default_rng(1), 2000)
    assert stats.kstest(drawn.ravel(), cdf).pvalue > 0.001
