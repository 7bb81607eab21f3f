"""The gamma family, with the shape theta and the scale 1.

SciPy is imported only where it is used, since it is slow to import and sampling does not need it.
"""

import math
from functools import partial
from typing import Any

import numpy as np
from numpy.random import Generator

from memoryless.lifedata.arrays import Bools, Floats
from memoryless.lifedata.distributions.base import AgeingFamily, Shape
from memoryless.lifedata.distributions.fitting import maximise, signed_root_of, sum_over_failures


def _draw(rng: Generator, theta: float, shape: Shape) -> Floats:
    return rng.standard_gamma(theta, shape)


def _log_density(x: Floats, theta: float) -> Floats:
    return (theta - 1) * np.log(x) - x - math.lgamma(theta)


def _hazard(x: Floats, theta: float) -> Floats:
    from scipy.special import gammaincc

    return np.exp(_log_density(x, theta)) / gammaincc(theta, x)


def _hazard_slope(x: Floats) -> Floats:
    from scipy.special import exp1

    return -np.exp(x) * exp1(x)


def _symbolic_density(x: Any, theta: Any) -> Any:
    import sympy as sp  # slow to import, and only derivations need it

    return x ** (theta - 1) * sp.exp(-x) / sp.gamma(theta)


def _fit(x: Floats, events: Bools, failures: Floats) -> tuple[Floats, Floats]:
    from scipy.special import gammaincc, gammaln

    log_sum, plain_sum = sum_over_failures(np.log(x), events), sum_over_failures(x, events)
    row, censored = np.nonzero(~events)[0], x[~events]
    # The mean moves little with the shape, so each fit starts from the last one's.
    mean = np.ones(len(x))

    def profile(log_shape: Floats) -> Floats:
        shape = np.exp(log_shape)
        log_gamma, best, moving = gammaln(shape), np.empty(len(x)), np.ones(len(x), bool)
        for _ in range(30):
            rate, which = shape / mean, row[moving[row]]
            a, z = shape[which], rate[which] * censored[moving[row]]
            log_survival = np.log(np.maximum(gammaincc(a, z), 1e-300))
            pull = np.exp(a * np.log(z) - z - log_gamma[which] - log_survival)
            terms = log_survival, pull, pull * np.maximum(a - z + pull, 0)
            sums: list[Any] = [np.bincount(which, each, len(x)) for each in terms]
            value, slope, curvature = sums
            value = value + failures * (shape * np.log(rate) - log_gamma) - rate * plain_sum
            # Newton's method in the logarithm of the rate, in which the likelihood is concave.
            slope = failures * shape - rate * plain_sum - slope
            step = np.clip(slope / (curvature + rate * plain_sum), -1, 1) * moving
            best[moving] = (value + slope * step / 2)[moving]
            mean[:] *= np.exp(-step)
            moving &= np.abs(step) > 0.02
            if not moving.any():
                break
        return best + (shape - 1) * log_sum

    return maximise(profile, np.full(len(x), -3.0), np.full(len(x), 5.0), 9)


GAMMA = AgeingFamily(
    label="Gamma",
    draw=_draw,
    theta_range=(0.05, 1000),
    null_theta=1,
    hazard=_hazard,
    log_density=_log_density,
    symbolic_density=_symbolic_density,
    hazard_slope=_hazard_slope,
    cumulative_slope=lambda x: _hazard_slope(x) - np.log(x) - np.euler_gamma,
    signed_root=partial(signed_root_of, _fit),
)
