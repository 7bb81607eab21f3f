import numpy as np
import pytest
from scipy import integrate, stats

from memoryless.audit.checks.classes import violation
from memoryless.formulas.quadrature import NODES
from memoryless.papers.phase_type import convolution, in_series, mixture

UNIT = in_series(1, label="")


def test_class_membership_of_known_distributions():
    gamma = convolution(UNIT, UNIT)
    decreasing_hazard = mixture(UNIT, in_series(4, label=""), 0.5)
    assert gamma.density == pytest.approx(stats.gamma(2).pdf(NODES))
    for condition in ("odl", "ebul", "nbu2", "ubact"):
        assert violation(condition, UNIT) is None
        # At age 0, EBUL asks for the opposite of ageing.
        assert (violation(condition, gamma) is None) == (condition != "ebul")
        assert violation(condition, decreasing_hazard)
    assert violation("nrbul", decreasing_hazard) is None

    # Both sides of the NRBUL paper's (1.1) for gamma(2), by adaptive integration.
    found, survival = violation("nrbul", gamma), stats.gamma(2).sf
    assert found.where == "s = 0.4, t = 1"
    left, new = (
        integrate.quad(lambda x, t=t: np.exp(-0.4 * x) * survival(x + t), 0, 60)[0] for t in (1, 0)
    )
    right = integrate.quad(survival, 1, 60)[0] / 2 * new
    assert (found.left, found.right) == pytest.approx((left, right))
