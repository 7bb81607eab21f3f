import numpy as np
import pytest

from memoryless import InputError, efficiency
from memoryless.asymptotics.efficiency import ceiling, signed_efficiency
from memoryless.inference.scores import scores
from memoryless.lifedata.censoring import Censoring
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.simulation.population import Population
from memoryless.statistics.registry import STATISTICS, get_statistic

# Null variance, then LFR, Makeham, Weibull and gamma: a separate numerical integration of
# influence function times score, to the digits shown.
KNOWN = {
    "odl": (20, 0.894427, 0.167705, 0.670820, 0.298142),
    "ebul": (0.0100187**2, 0.831782, 0.287343, 1.18155, 0.658662),
    "nbu2": (5 / 432, 0.580948, 0.258199, 1.16190, 0.713062),
    "nrbul": (14.99375, 0.632456, 0.069175, 0.289727, 0.091715),
    "ttt": (1 / 12, 0.8660, 0.2887, 1.2006, 0.6691),
    "hp-nbu": (5 / 432, 0.5809, 0.2582, 1.1619, 0.7131),
    "hp-dmrl": (1 / 210, 0.9057, 0.2415, 0.8371, 0.3750),
    "deshpande": (None, 0.5805, 0.2581, 1.1620, 0.7134),
}


@pytest.mark.parametrize("name", KNOWN)
def test_known_variances_and_efficiencies(name):
    variance, *expected = KNOWN[name]
    assert [efficiency(name, f) for f in AGEING_FAMILIES] == pytest.approx(expected, abs=6e-5)
    assert variance is None or get_statistic(name).null_variance == pytest.approx(variance, 1e-5)


def test_known_ceilings():
    unknown = [ceiling(family) for family in AGEING_FAMILIES]
    known = [ceiling(family, scale_known=True) for family in AGEING_FAMILIES]
    assert unknown == pytest.approx([1, 0.288675, 1.28255, 0.803078], rel=1e-5)
    assert known == pytest.approx([1.41421, 0.577350, 1.35044, 1.28255], rel=1e-5)


def test_each_test_knows_its_tail():
    directional = [get_statistic(name) for name, kind in STATISTICS.items() if kind.directional]
    lower = {statistic.name for statistic in directional if statistic.ageing_sign < 0}
    assert lower == {"ubact", "nrbul", "hp-nbu"}


@pytest.mark.parametrize(("family", "theta"), [("weibull", 1.03), ("lfr", 0.06)])
def test_censored_efficiency_is_the_drift_in_simulation(family, theta):
    statistic, n = get_statistic("ttt"), 4000
    population = Population(n, family, theta, Censoring("exponential", 1))
    found = scores([statistic], *population.observe(np.random.default_rng(1), 600))
    step = theta - AGEING_FAMILIES[family].null_theta
    drift = signed_efficiency(statistic, family, censoring_rate=1) * step * np.sqrt(n)
    assert found.mean() == pytest.approx(drift, abs=0.15)


def test_what_has_no_efficiency_says_so():
    with pytest.raises(InputError, match="not asymptotically normal"):
        efficiency("anderson-darling", "lfr")
    with pytest.raises(InputError, match="Unknown family"):
        efficiency("odl", "normal")
