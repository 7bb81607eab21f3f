"""What is known exactly of an alternative: its mean, and the most power of any test against it."""

import math
from functools import cache

import numpy as np

from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.families import ageing_family

_AGES = 2**12
_LATTICE = 2**14
# A log likelihood ratio beyond this changes a power by less than 1e-10.
_DECISIVE = 25.0


def mean_life(family: str, theta: float) -> float:
    ages, masses = _law(family, theta)
    return float(ages @ masses)


def most_power(family: str, theta: float, n: int, alpha: float) -> float:
    """The power of the Neyman-Pearson test of the unit exponential against this alternative.

    No test of level `alpha` has more, even if it knows the scale. Censoring that has the same law
    under both only loses information, so the bound holds for every such law.

    With L the likelihood ratio of the sample, the power is the least, over k, of
    k alpha + E max(1 - k / L, 0), where E is under the alternative.
    """
    logs, masses = _log_likelihood_ratio(family, theta, n)
    ratios = np.exp(logs)
    above, null_above = (np.cumsum(m[::-1])[::-1] for m in (masses, masses / ratios))
    return min(float(np.min(ratios * alpha + above - ratios * null_above)), 1.0)


@cache
def _log_likelihood_ratio(family: str, theta: float, n: int) -> tuple[Floats, Floats]:
    """The values of the log likelihood ratio, in order, and their masses under the alternative.

    The distribution is an n-fold convolution, computed by the fast Fourier transform.
    """
    ages, masses = _law(family, theta)
    logs = np.clip(ageing_family(family).log_density(ages, theta) + ages, -_DECISIVE, _DECISIVE)
    mean = logs @ masses
    deviation = math.sqrt((logs - mean) ** 2 @ masses)
    # Wide enough that the sum does not wrap around, whether it is near normal or has a long tail.
    step = (20 * deviation * math.sqrt(n) + 2 * np.ptp(logs) + 1e-9) / _LATTICE
    # Each value is shared between the lattice points on either side, which keeps the mean.
    index, share = np.divmod((logs - mean) / step, 1)
    one = sum(
        np.bincount((index.astype(int) + side) % _LATTICE, masses * part, _LATTICE)
        for side, part in enumerate((1 - share, share))
    )
    total = np.fft.fftshift(np.fft.irfft(np.fft.rfft(one) ** n))
    values = n * mean + step * (np.arange(_LATTICE) - _LATTICE // 2)
    return np.clip(values, -_DECISIVE, _DECISIVE), total


@cache
def _law(family: str, theta: float) -> tuple[Floats, Floats]:
    """Ages, evenly spaced in their logarithm, and the mass of each."""
    # A fixed sample shows where the law lies, and the grid reaches well beyond it.
    drawn = ageing_family(family).draw(np.random.default_rng(0), theta, (_AGES,))
    low, high = np.log(np.clip([drawn.min(), drawn.max()], 1e-100, 1e100))
    ages = np.exp(np.linspace(low - (high - low), high + (high - low) / 4, _AGES))
    masses = ages * np.exp(ageing_family(family).log_density(ages, theta))
    return ages, masses / masses.sum()
