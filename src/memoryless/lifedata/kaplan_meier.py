"""The Kaplan-Meier estimate, for one sample or a batch (one sample a row)."""

import numpy as np

from memoryless.lifedata.arrays import Bools, Floats


def ordered(times: Floats, events: Bools, *, censored_first: bool = False) -> tuple[Floats, Bools]:
    """Sort each sample by time.

    Among equal times failures come first: a unit censored at t was still at risk at t.
    """
    # Non-negative doubles sort as their bits do. With the event packed into the spare bit, one
    # vectorised sort replaces a much slower argsort.
    keys = np.ascontiguousarray(times, dtype=np.float64).view(np.uint64) << 1
    keys |= events if censored_first else ~events
    keys.sort(axis=-1)
    sorts_last = (keys & 1).astype(bool)
    return (keys >> 1).view(np.float64), sorts_last if censored_first else ~sorts_last


def survival(events: Bools) -> Floats:
    """The product-limit estimate just after each ordered observation."""
    at_risk = np.arange(events.shape[-1], 0, -1)
    return np.cumprod(1 - events / at_risk, axis=-1)


def survival_before(events: Bools) -> Floats:
    """The product-limit estimate just before each ordered observation."""
    before = np.ones(events.shape)
    before[..., 1:] = survival(events)[..., :-1]
    return before


def masses(events: Bools) -> Floats:
    """The probability on each ordered observation.

    If the last one is censored, the mass left over is put on it, so the masses sum to 1.
    """
    before = survival_before(events)
    jumps = before * events / np.arange(events.shape[-1], 0, -1)
    jumps[..., -1] = before[..., -1]
    return jumps
