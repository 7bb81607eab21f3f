"""The linear failure rate family, whose hazard is 1 + theta x."""

from functools import partial
from typing import Any

import numpy as np
from numpy.random import Generator

from memoryless.lifedata.arrays import Bools, Floats
from memoryless.lifedata.distributions.base import AgeingFamily, Shape
from memoryless.lifedata.distributions.fitting import maximise, signed_root_of


def _draw(rng: Generator, theta: float, shape: Shape) -> Floats:
    hazard = rng.standard_exponential(shape)
    return 2 * hazard / (1 + np.sqrt(1 + 2 * theta * hazard))


def _symbolic_density(x: Any, theta: Any) -> Any:
    import sympy as sp  # slow to import, and only derivations need it

    return -sp.diff(sp.exp(-x - theta * x**2 / 2), x)


def _fit(x: Floats, events: Bools, failures: Floats) -> tuple[Floats, Floats]:
    """The fitted hazard is a weighted mean of the best constant one and the best Rayleigh one."""
    excess = (x * (2 * failures / (x * x).sum(axis=1))[:, None] - 1) * events

    def profile(weight: Floats) -> Floats:
        return np.log1p(weight[:, None] * excess).sum(axis=1) - failures

    return maximise(profile, np.zeros(len(x)), np.ones(len(x)), 20)


LFR = AgeingFamily(
    label="LFR",
    draw=_draw,
    theta_range=(0, 1000),
    null_theta=0,
    hazard=lambda x, theta: 1 + theta * x,
    log_density=lambda x, theta: np.log1p(theta * x) - x - theta * x**2 / 2,
    symbolic_density=_symbolic_density,
    hazard_slope=lambda x: x,
    cumulative_slope=lambda x: x**2 / 2,
    signed_root=partial(signed_root_of, _fit),
)
