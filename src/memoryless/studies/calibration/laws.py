"""The life distributions of the calibration study, and where their hazards truly rise and fall."""

from collections.abc import Callable
from functools import cache

import numpy as np
from numpy.random import Generator

from memoryless.inference.spans import HazardSpan
from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.families import AGEING_FAMILIES, FAMILIES, Family, Shape

# A relative change in the hazard below this is floating-point error.
_FLAT = 1e-9
# A true life is taken from so many draws. Its error is under 2% of that from 250 units.
_DRAWS = 1_000_000


def _draw_steep_bathtub(rng: Generator, theta: float, shape: Shape) -> Floats:
    """The cumulative hazard is (x / 8)^0.5 + x^theta."""
    early, late = rng.standard_exponential((2, *shape))
    return np.minimum(8 * early**2, late ** (1 / theta))


def _draw_cure(rng: Generator, theta: float, shape: Shape) -> Floats:
    """The share theta wear out (Weibull shape 2, scale 0.4), and the rest never fail."""
    return np.where(rng.random(shape) < theta, 0.4 * rng.weibull(2, shape), np.inf)


def _draw_jump(rng: Generator, theta: float, shape: Shape) -> Floats:
    """The hazard is 1 until age 0.5, and theta after. Flat stretches invite false spans."""
    hazard = rng.standard_exponential(shape)
    return np.where(hazard < 0.5, hazard, 0.5 + (hazard - 0.5) / theta)


def _draw_inverse_gaussian(rng: Generator, theta: float, shape: Shape) -> Floats:
    """With mean 1 and shape theta. The hazard has a hump, and then levels off."""
    return rng.wald(1, theta, shape)


def _draw_birnbaum_saunders(rng: Generator, theta: float, shape: Shape) -> Floats:
    """A fatigue life with median 0.6. The hazard has a hump, and then levels off."""
    return 0.6 * np.exp(2 * np.arcsinh(theta * rng.standard_normal(shape) / 2))


def _draw_lomax(rng: Generator, theta: float, shape: Shape) -> Floats:
    """The hazard is theta / (1 + x)."""
    return rng.pareto(theta, shape)


def _draw_shocks_and_wear(rng: Generator, theta: float, shape: Shape) -> Floats:
    """The cumulative hazard is x / 4 + x^theta."""
    shock, wear = rng.standard_exponential((2, *shape))
    return np.minimum(4 * shock, wear ** (1 / theta))


def _draw_threshold(rng: Generator, theta: float, shape: Shape) -> Floats:
    """No unit fails before age theta. After that, lives are Weibull with shape 1.5."""
    return theta + rng.weibull(1.5, shape)


def _draw_log_logistic(rng: Generator, theta: float, shape: Shape) -> Floats:
    """The odds of failure by age x are x^theta. Above theta = 1 the hazard has a hump."""
    return np.exp(rng.logistic(size=shape) / theta)


def _draw_gompertz(rng: Generator, theta: float, shape: Shape) -> Floats:
    """The cumulative hazard is (exp(theta x) - 1) / 10."""
    return np.log1p(10 * rng.standard_exponential(shape)) / theta


LAWS = FAMILIES | {
    "log-logistic": Family("Log-logistic", _draw_log_logistic),
    "gompertz": Family("Gompertz", _draw_gompertz),
    "inverse-gaussian": Family("Inverse Gaussian", _draw_inverse_gaussian),
    "birnbaum-saunders": Family("Birnbaum-Saunders", _draw_birnbaum_saunders),
    "lomax": Family("Lomax", _draw_lomax),
    "shocks-and-wear": Family("Shocks, and Weibull wear of shape", _draw_shocks_and_wear),
    "threshold": Family("Weibull 1.5 after a threshold of", _draw_threshold),
    "steep-bathtub": Family("Steep bathtub", _draw_steep_bathtub),
    "cure": Family("Cure fraction", _draw_cure),
    "jump": Family("Hazard jumping to", _draw_jump),
}


def _mixed(*parts: tuple[float, float, float]) -> Callable[[Floats], Floats]:
    """The hazard of a mixture of Weibull laws, each given as its share, shape and scale."""

    def hazard(x: Floats) -> Floats:
        alive = [share * np.exp(-((x / scale) ** shape)) for share, shape, scale in parts]
        own = [shape / scale * (x / scale) ** (shape - 1) for _, shape, scale in parts]
        return np.asarray(np.average(own, axis=0, weights=alive))

    return hazard


def _lognormal_hazard(x: Floats, theta: float) -> Floats:
    from scipy.special import erfcx  # slow to import

    return np.asarray(1 / (x * erfcx(np.log(x) / theta / 2**0.5)))


# Up to a constant factor.
_HAZARDS: dict[str, Callable[[Floats, float], Floats]] = {
    "exponential": lambda x, _: np.ones_like(x),
    "weibull": AGEING_FAMILIES["weibull"].hazard,
    "gamma": AGEING_FAMILIES["gamma"].hazard,
    "lognormal": _lognormal_hazard,
    "log-logistic": lambda x, theta: x ** (theta - 1) / (1 + x**theta),
    "gompertz": lambda x, theta: np.exp(theta * x),
    "bathtub": lambda x, theta: x ** (1 / theta - 1) / theta + theta * x ** (theta - 1),
    "steep-bathtub": lambda x, theta: (32 * x) ** -0.5 + theta * x ** (theta - 1),
    "lomax": lambda x, _: 1 / (1 + x),
    "shocks-and-wear": lambda x, theta: 1 / 4 + theta * x ** (theta - 1),
    "jump": lambda x, theta: np.where(x < 0.5, 1.0, theta),
    "cure": lambda x, theta: _mixed((theta, 2, 0.4), (1 - theta, 1, np.inf))(x),
    "hump": lambda x, theta: _mixed((theta, 4, 0.3), (1 - theta, 1, 100))(x),
    "weak-units": lambda x, theta: _mixed((theta, 1, 0.01), (1 - theta, 1, 1))(x),
}


@cache
def true_life(law: str, theta: float, share: float) -> float:
    """The age by which this share fail. It is infinite if so many never do."""
    lives = LAWS[law].draw(np.random.default_rng(0), theta, (_DRAWS,))
    return float(np.quantile(lives, share, method="lower"))


def true_ratio(law: str, theta: float, young: float, old: float) -> float | None:
    """Of the hazard at age `old` to that at `young`. None if the hazard is not known."""
    if law not in _HAZARDS:
        return None
    before, after = _HAZARDS[law](np.array([young, old]), theta)
    return float(after / before)


def is_false(span: HazardSpan, law: str, theta: float) -> bool | None:
    """Whether the true hazard nowhere in the span moves as it says. None if it is not known."""
    if law not in _HAZARDS:
        return None
    hazard = _HAZARDS[law](np.geomspace(max(span.start, 1e-6 * span.end), span.end, 200), theta)
    rises = np.diff(hazard) * (1 if span.direction == "rises" else -1)
    return not (rises > _FLAT * hazard[1:]).any()
