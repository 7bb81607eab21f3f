"""The Weibull family, with the shape theta and the scale 1."""

import math
from typing import Any

import numpy as np
from numpy.random import Generator

from memoryless.lifedata.arrays import Bools, Floats, average
from memoryless.lifedata.distributions.base import AgeingFamily, Shape

# The fitted shape is kept between the reciprocal of this and this.
MAX_SHAPE = 1000.0


def _draw(rng: Generator, theta: float, shape: Shape) -> Floats:
    return rng.standard_exponential(shape) ** (1 / theta)


def _symbolic_density(x: Any, theta: Any) -> Any:
    import sympy as sp  # slow to import, and only derivations need it

    return -sp.diff(sp.exp(-(x**theta)), x)


def signed_root(times: Floats, events: Bools, entry: Floats | None = None) -> Floats:
    """For right-censored samples, by Newton's method on the profile likelihood of log shape."""
    shape, n = times.shape[:-1], times.shape[-1]
    times, events = times.reshape(-1, n), events.reshape(-1, n)
    # The cumulative hazard up to each entry is taken off that up to each time.
    ages = times if entry is None else np.hstack([times, entry])
    signs = np.where(np.arange(ages.shape[1]) < n, 1.0, -1.0)
    with np.errstate(divide="ignore"):
        logs = np.maximum(np.log(ages / times.max(axis=1, keepdims=True)), -1e6)
    failures = events.sum(axis=1)
    at_failures = np.sum(logs[:, :n], axis=1, where=events) / np.maximum(failures, 1)
    log_shape, gain = np.zeros((2, len(times)))
    rows, reach, at_one = np.arange(len(times)), np.log(MAX_SHAPE), None
    for _ in range(50):
        scaled = np.exp(log_shape[rows, None]) * logs[rows]
        weights, failed = np.exp(scaled), np.exp(log_shape[rows]) * at_failures[rows]
        total = np.maximum(average(weights, signs)[:, 0], np.finfo(float).tiny)
        weights *= scaled
        mean = average(weights, signs)[:, 0] / total
        variance = average(weights * scaled, signs)[:, 0] / total - mean**2
        # The log likelihood of one failure, and its slope and expected curvature.
        value = log_shape[rows] + failed - np.log(total)
        slope, curvature = 1 + failed - mean, np.maximum(1 + variance, 1e-9)
        at_one = value if at_one is None else at_one
        step = np.clip(log_shape[rows] + np.clip(slope / curvature, -1, 1), -reach, reach)
        step -= log_shape[rows]
        gain[rows] = value - at_one[rows] + slope * step / 2
        log_shape[rows] += step
        rows = rows[np.abs(step) > 1e-3]
        if not rows.size:
            break
    return (np.sign(log_shape) * np.sqrt(2 * failures * np.maximum(gain, 0))).reshape(shape)


WEIBULL = AgeingFamily(
    label="Weibull",
    draw=_draw,
    theta_range=(0.05, 1000),
    null_theta=1,
    hazard=lambda x, theta: theta * x ** (theta - 1),
    log_density=lambda x, theta: math.log(theta) + (theta - 1) * np.log(x) - x**theta,
    symbolic_density=_symbolic_density,
    hazard_slope=lambda x: 1 + np.log(x),
    cumulative_slope=lambda x: x * np.log(x),
    signed_root=signed_root,
)
