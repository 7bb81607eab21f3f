"""Samples of lifetimes like the observed one, but with a constant hazard."""

from collections.abc import Callable

import numpy as np
from numpy.random import Generator

from memoryless.inference.scores import MIN_FAILURES
from memoryless.lifedata import kaplan_meier
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.lifedata.sample import Lifetimes

Draw = Callable[[Generator, int], tuple[Floats, Bools]]


def bootstrap(sample: Lifetimes) -> Draw:
    """Fitted exponential lifetimes under the observed censoring.

    A censored unit keeps its limit. A failed one draws a limit from the reverse Kaplan-Meier
    estimate, given that it is no earlier than the failure. Limits count from entry, which is kept.
    """
    order = np.lexsort((~sample.events, sample.durations))
    starts, sample = sample.starts[order], sample.gaps().rows(order)
    starts = np.append(starts[sample.events], starts[~sample.events])
    mean = sample.total_time / sample.failures
    observed = kaplan_meier.survival(~sample.events)
    steps, at_failures = -observed[~sample.events], -observed[sample.events]
    kept = sample.times[~sample.events]
    # Mass that the estimate leaves over belongs to units that are never censored.
    choices = np.append(kept, np.inf)

    def draw(rng: Generator, rows: int) -> tuple[Floats, Bools]:
        levels = rng.random((rows, len(at_failures))) * at_failures
        drawn = choices[np.searchsorted(steps, levels)]
        limits = np.hstack([drawn, np.broadcast_to(kept, (rows, len(kept)))])
        lifetimes = mean * rng.standard_exponential(limits.shape)
        ages = starts + np.minimum(lifetimes, limits)
        times, events = kaplan_meier.ordered(ages, lifetimes <= limits)
        # A sample with fewer failures would not have been tested, so it is no fair comparison.
        untestable = events.sum(axis=1) < MIN_FAILURES
        if untestable.any():
            times[untestable], events[untestable] = draw(rng, int(untestable.sum()))
        return times, events

    return draw
