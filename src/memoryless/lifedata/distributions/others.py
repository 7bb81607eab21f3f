"""Families that are only sampled: the exponential, and departures from it other than ageing."""

import math

import numpy as np
from numpy.random import Generator

from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.distributions.base import Family, Shape


def _draw_exponential(rng: Generator, _theta: float, shape: Shape) -> Floats:
    return rng.standard_exponential(shape)


def _draw_lognormal(rng: Generator, theta: float, shape: Shape) -> Floats:
    """The logarithm of a lifetime has the standard deviation theta."""
    return rng.lognormal(0.0, theta, shape)


def _draw_mixture(rng: Generator, theta: float, shape: Shape) -> Floats:
    """Equal shares of two exponentials, one with theta times the other's mean. The mean is 1."""
    means = np.where(rng.random(shape) < 0.5, 1.0, theta) * 2 / (1 + theta)
    return means * rng.standard_exponential(shape)


def _draw_bathtub(rng: Generator, theta: float, shape: Shape) -> Floats:
    """Two competing Weibull risks: the cumulative hazard is (x^(1/theta) + x^theta) / 2."""
    early, late = 2 * rng.standard_exponential((2, *shape))
    return np.minimum(early**theta, late ** (1 / theta))


def _draw_weak_units(rng: Generator, theta: float, shape: Shape) -> Floats:
    """Exponential lives, of which the share theta are a hundredth as long."""
    return np.where(rng.random(shape) < theta, 0.01, 1.0) * rng.standard_exponential(shape)


def _draw_hump(rng: Generator, theta: float, shape: Shape) -> Floats:
    """The share theta wear out near age 0.3 (Weibull shape 4). The rest have a mean life of 100."""
    hazard = rng.standard_exponential(shape)
    return np.where(rng.random(shape) < theta, 0.3 * hazard**0.25, 100 * hazard)


OTHER_FAMILIES = {
    "lognormal": Family("Lognormal", _draw_lognormal, theta_range=(0.001, 20)),
    "mixture": Family(
        "Exponential mixture", _draw_mixture, theta_range=(0.001, 1000), null_theta=1
    ),
    "bathtub": Family("Bathtub", _draw_bathtub, theta_range=(0.05, 20), null_theta=1),
    "exponential": Family("Exponential", _draw_exponential, theta_range=(-math.inf, math.inf)),
    "weak-units": Family("Weak units", _draw_weak_units),
    "hump": Family("Hump", _draw_hump),
}
