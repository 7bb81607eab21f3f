"""Tools for fitting a family by maximum likelihood to a batch of samples, one sample a row.

A family's likelihood is maximised over one parameter in closed form or by Newton's method. That
leaves a profile likelihood in the other, which `maximise` searches.
"""

import math
from collections.abc import Callable

import numpy as np

from memoryless.lifedata.arrays import Bools, Floats

Profile = Callable[[Floats], Floats]
# Takes times, events and the number of failures. For each sample it returns a number that is
# negative if the fitted hazard falls, and the greatest log likelihood.
Fit = Callable[[Floats, Bools, Floats], tuple[Floats, Floats]]
_GOLDEN = (math.sqrt(5) - 1) / 2


def signed_root_of(fit: Fit, times: Floats, events: Bools) -> Floats:
    """The root of twice the log likelihood ratio against the exponential.

    `fit` gets the times divided by the fitted exponential mean. On that scale, the exponential's
    log likelihood is minus the number of failures.
    """
    failures = events.sum(axis=1)
    scaled = times * (failures / times.sum(axis=1))[:, None]
    direction, best = fit(scaled, events, failures)
    return np.asarray(np.copysign(np.sqrt(2 * np.maximum(best + failures, 0)), direction))


def maximise(profile: Profile, low: Floats, high: Floats, steps: int) -> tuple[Floats, Floats]:
    """Where each row's profile is greatest, and its value there.

    Golden sections narrow the range, and a parabola through the last three points finishes the
    search. An end of the range that has never moved has no value, and then no parabola is used.
    """
    at = low + _GOLDEN * (high - low)
    best = profile(at)
    at_low = at_high = np.full(len(at), np.nan)
    for _ in range(steps):
        probe = low + high - at
        value = profile(probe)
        at, worse = np.where(value > best, (probe, at), (at, probe))
        best, at_worse = np.maximum(best, value), np.minimum(best, value)
        low, high = np.where(worse < at, (worse, high), (low, worse))
        at_low, at_high = np.where(worse < at, (at_worse, at_high), (at_low, at_worse))
    with np.errstate(all="ignore"):
        left, right = (at - low) * (best - at_high), (high - at) * (best - at_low)
        shift = ((high - at) * right - (at - low) * left) / (2 * (left + right))
    vertex = at + np.where(np.isfinite(shift), shift, 0.0)
    value = profile(vertex)
    return np.where(value > best, vertex, at), np.maximum(best, value)


def sum_over_failures(values: Floats, events: Bools) -> Floats:
    return np.einsum("ij,ij->i", values, events)
