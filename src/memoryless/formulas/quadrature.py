"""Expectations under the unit exponential, by a fixed double-exponential rule.

The nodes crowd towards zero, so integrands such as log(x) and sqrt(x) keep full precision.
"""

import numpy as np

from memoryless.lifedata.arrays import Floats

_STEP = 1 / 32
_GRID = np.arange(-5.0, 6.0, _STEP)

NODES: Floats = np.exp(_GRID - np.exp(-_GRID))
WEIGHTS: Floats = _STEP * NODES * (1 + np.exp(-_GRID)) * np.exp(-NODES)


def expectation(values: Floats) -> float:
    """E h(X), given h at `NODES`."""
    return float(np.sum(values * WEIGHTS))


def converges(values: Floats) -> bool:
    """Whether the integrand has died away at both ends, as that of a finite expectation does."""
    terms = np.abs(values * WEIGHTS)
    return bool(np.isfinite(terms).all() and max(terms[0], terms[-1]) <= 1e-7 * terms.sum())
