"""The Makeham family, whose hazard is 1 + theta (1 - exp(-x))."""

from functools import partial
from typing import Any

import numpy as np
from numpy.random import Generator

from memoryless.lifedata.arrays import Bools, Floats
from memoryless.lifedata.distributions.base import AgeingFamily, Shape
from memoryless.lifedata.distributions.fitting import maximise, signed_root_of


def _draw(rng: Generator, theta: float, shape: Shape) -> Floats:
    """By thinning: the hazard 1 + theta (1 - exp(-x)) never exceeds 1 + theta."""
    age = np.zeros(shape).ravel()
    alive = np.arange(age.size)
    while alive.size:
        shock = age[alive] + rng.standard_exponential(alive.size) / (1 + theta)
        age[alive] = shock
        alive = alive.compress(rng.random(alive.size) * (1 + theta) < theta * np.exp(-shock))
    return age.reshape(shape)


def _symbolic_density(x: Any, theta: Any) -> Any:
    import sympy as sp  # slow to import, and only derivations need it

    return -sp.diff(sp.exp(-x - theta * (x + sp.exp(-x) - 1)), x)


def _fit(x: Floats, events: Bools, failures: Floats) -> tuple[Floats, Floats]:
    """The hazard is rate + rise (1 - exp(-rate x)), and the best rate is at most the null's 1."""

    def profile(rate: Floats) -> Floats:
        growth = -np.expm1(-rate[:, None] * x)
        exposure = failures - growth.sum(axis=1) / rate
        growth *= events
        rise = np.maximum(failures * (1 - rate) / exposure, 0)
        for _ in range(3):
            # Newton's method on the reciprocal of the score equation, which is nearly linear.
            terms = growth / (rate[:, None] + rise[:, None] * growth)
            slope, curvature = terms.sum(axis=1), np.einsum("ij,ij->i", terms, terms)
            rise = np.maximum(rise + slope * (slope / exposure - 1) / curvature, 0)
        log_hazards = np.log1p((rise / rate)[:, None] * growth).sum(axis=1)
        return log_hazards + failures * (np.log(rate) - rate) - rise * exposure

    # The null is often a second peak, so a scan comes first.
    edges = np.linspace(1e-6, 1, 8)
    peak = np.argmax([profile(np.full(len(x), rate)) for rate in edges[1:-1]], axis=0)
    return maximise(profile, edges[peak], edges[peak + 2], 14)


MAKEHAM = AgeingFamily(
    label="Makeham",
    draw=_draw,
    theta_range=(0, 1000),
    null_theta=0,
    hazard=lambda x, theta: 1 - theta * np.expm1(-x),
    log_density=lambda x, theta: np.log1p(-theta * np.expm1(-x)) - x - theta * (x + np.expm1(-x)),
    symbolic_density=_symbolic_density,
    hazard_slope=lambda x: -np.expm1(-x),
    cumulative_slope=lambda x: x + np.expm1(-x),
    signed_root=partial(signed_root_of, _fit),
)
