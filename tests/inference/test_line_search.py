import math

import numpy as np
import pytest
from scipy import optimize

from memoryless.inference.likelihood import _root
from memoryless.lifedata.distributions.fitting import maximise


@pytest.mark.parametrize(
    "function",
    [lambda x: x**3 - 2, lambda x: max(2 - math.exp(4 * x), -1e3), lambda x: 1e-200 * (x - 0.3)],
)
@pytest.mark.parametrize("bracket", [(0, 20), (20, 0)])
def test_roots_agree_with_scipy(function, bracket):
    assert _root(function, *bracket) == pytest.approx(optimize.brentq(function, *bracket), abs=1e-8)


def test_a_peak_inside_and_at_an_end():
    slopes, ends = np.array([3, -1]), np.full(2, 7.0)
    (inside, at_end), _ = maximise(lambda x: slopes * x - np.exp(x), -ends, ends, 17)
    assert inside == pytest.approx(math.log(3), abs=1e-5)
    assert at_end == pytest.approx(-7, abs=0.005)
