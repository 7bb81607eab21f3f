"""Life distributions with exact samplers."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Floats

Shape = tuple[int, ...]
Curve = Callable[[Floats], Floats]


@dataclass(frozen=True)
class Family:
    """Life distributions indexed by theta."""

    label: str
    draw: Callable[[Generator, float, Shape], Floats]


@dataclass(frozen=True)
class AgeingFamily(Family):
    """A family that is the unit exponential at `null_theta` and ages above it.

    The slopes are the derivatives in theta, at the null, of the hazard and of its integral.
    """

    null_theta: float
    hazard_slope: Curve
    cumulative_slope: Curve

    def score(self, x: Floats, censoring_rate: float = 0.0) -> Floats:
        """The derivative of the log density in theta at the null.

        Under exponential censoring it is that of the time-on-test sample, whose clock runs
        1 + rate times as fast as age.
        """
        speed = 1 + censoring_rate
        return self.hazard_slope(x / speed) - speed * self.cumulative_slope(x / speed)


def _draw_lfr(rng: Generator, theta: float, shape: Shape) -> Floats:
    hazard = rng.standard_exponential(shape)
    return 2 * hazard / (1 + np.sqrt(1 + 2 * theta * hazard))


def _draw_makeham(rng: Generator, theta: float, shape: Shape) -> Floats:
    """By thinning: the hazard 1 + theta (1 - exp(-x)) never exceeds 1 + theta."""
    age = np.zeros(shape).ravel()
    alive = np.arange(age.size)
    while alive.size:
        shock = age[alive] + rng.standard_exponential(alive.size) / (1 + theta)
        age[alive] = shock
        alive = alive.compress(rng.random(alive.size) * (1 + theta) < theta * np.exp(-shock))
    return age.reshape(shape)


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


def _gamma_hazard_slope(x: Floats) -> Floats:
    from scipy.special import exp1  # slow to import, and simulations never need it

    return -np.exp(x) * exp1(x)


AGEING_FAMILIES = {
    "lfr": AgeingFamily(
        "LFR",
        _draw_lfr,
        null_theta=0.0,
        hazard_slope=lambda x: x,
        cumulative_slope=lambda x: x**2 / 2,
    ),
    "makeham": AgeingFamily(
        "Makeham",
        _draw_makeham,
        null_theta=0.0,
        hazard_slope=lambda x: -np.expm1(-x),
        cumulative_slope=lambda x: x + np.expm1(-x),
    ),
    "weibull": AgeingFamily(
        "Weibull",
        lambda rng, theta, shape: rng.standard_exponential(shape) ** (1 / theta),
        null_theta=1.0,
        hazard_slope=lambda x: 1 + np.log(x),
        cumulative_slope=lambda x: x * np.log(x),
    ),
    "gamma": AgeingFamily(
        "Gamma",
        lambda rng, theta, shape: rng.standard_gamma(theta, shape),
        null_theta=1.0,
        hazard_slope=_gamma_hazard_slope,
        cumulative_slope=lambda x: _gamma_hazard_slope(x) - np.log(x) - np.euler_gamma,
    ),
}

FAMILIES: dict[str, Family] = {
    "exponential": Family(
        "Exponential", lambda rng, _theta, shape: rng.standard_exponential(shape)
    ),
    **AGEING_FAMILIES,
    "lognormal": Family("Lognormal", lambda rng, theta, shape: rng.lognormal(0.0, theta, shape)),
    "mixture": Family("Exponential mixture", _draw_mixture),
    "bathtub": Family("Bathtub", _draw_bathtub),
    "weak-units": Family("Weak units", _draw_weak_units),
    "hump": Family("Hump", _draw_hump),
}


def ageing_family(name: str) -> AgeingFamily:
    try:
        return AGEING_FAMILIES[name.lower()]
    except (KeyError, AttributeError):
        raise InputError(
            f"Unknown family {name!r}. Choose one of: {', '.join(AGEING_FAMILIES)}."
        ) from None
