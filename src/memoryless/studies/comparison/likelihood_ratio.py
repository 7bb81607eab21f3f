"""The likelihood-ratio test of each ageing family, with the scale unknown, on a batch of samples.

Each family's likelihood is maximised over one parameter in closed form or by Newton's method,
and over the other by golden section. Times are first divided by the fitted exponential mean, so
that the null's log likelihood is minus the number of failures.
"""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from memoryless.inference.scores import MIN_FAILURES
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.statistics import weibull_lr

Profile = Callable[[Floats], Floats]
# The hazard of the others can only rise, so their test has one side.
TWO_SIDED = ("weibull", "gamma")
_GOLDEN = (math.sqrt(5) - 1) / 2


def signed_root(family: str, times: Floats, events: Bools) -> Floats:
    """The root of twice the log likelihood ratio, negative if the fitted hazard falls."""
    roots, testable = np.zeros(len(times)), events.sum(axis=1) >= MIN_FAILURES
    times, events = times[testable], events[testable]
    if family == "weibull":
        roots[testable] = weibull_lr.signed_root(times, events)
        return roots
    failures = events.sum(axis=1)
    scaled = times * (failures / times.sum(axis=1))[:, None]
    departure, best = _FITS[family](scaled, events, failures)
    roots[testable] = np.copysign(np.sqrt(2 * np.maximum(best + failures, 0)), departure)
    return roots


def _maximise(profile: Profile, low: Floats, high: Floats, steps: int) -> tuple[Floats, Floats]:
    """Where each row's profile is greatest, and its value there."""
    at = low + _GOLDEN * (high - low)
    best = profile(at)
    for _ in range(steps):
        probe = low + high - at
        value = profile(probe)
        at, worse = np.where(value > best, (probe, at), (at, probe))
        best = np.maximum(best, value)
        low, high = np.where(worse < at, (worse, high), (low, worse))
    return at, best


def _total(values: Floats, events: Bools) -> Floats:
    return np.einsum("ij,ij->i", values, events)


def _lfr(x: Floats, events: Bools, failures: Floats) -> tuple[Floats, Floats]:
    """The fitted hazard is a weighted mean of the best constant one and the best Rayleigh one."""
    excess = (x * (2 * failures / (x * x).sum(axis=1))[:, None] - 1) * events

    def profile(weight: Floats) -> Floats:
        return np.log1p(weight[:, None] * excess).sum(axis=1) - failures

    return _maximise(profile, np.zeros(len(x)), np.ones(len(x)), 20)


def _makeham(x: Floats, events: Bools, failures: Floats) -> tuple[Floats, Floats]:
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
    return _maximise(profile, edges[peak], edges[peak + 2], 14)


def _gamma(x: Floats, events: Bools, failures: Floats) -> tuple[Floats, Floats]:
    from scipy.special import gammaincc, gammaln  # slow to import, and only this family needs it

    log_sum, plain_sum = _total(np.log(x), events), _total(x, events)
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

    return _maximise(profile, np.full(len(x), -3.0), np.full(len(x), 5.0), 16)


_FITS = {"lfr": _lfr, "makeham": _makeham, "gamma": _gamma}
