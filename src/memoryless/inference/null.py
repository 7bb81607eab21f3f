"""Samples like the observed one, but with a constant hazard."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.random import Generator

from memoryless.inference.scores import MIN_FAILURES, Treatment, scores
from memoryless.lifedata import kaplan_meier
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.lifedata.censoring import Censoring
from memoryless.lifedata.sample import Lifetimes
from memoryless.simulation.engine import simulate
from memoryless.simulation.population import Population
from memoryless.statistics.base import TIE_TOLERANCE, Statistic

# Beyond this many units the time-on-test sample is as good as a complete one.
MAX_BOOTSTRAP_UNITS = 1000
# Beyond this many failures, null scores are simulated at this size and moved towards their limit.
MAX_SIMULATED_FAILURES = 2000
_THREADS_FROM_UNITS = 150

Calibration = Literal["simulation", "bootstrap", "large-sample"]
Draw = Callable[[Generator, int], tuple[Floats, Bools]]


@dataclass(frozen=True)
class Null:
    """`draw(rng, rows)` gives samples of `size` units, to stand for one with `failures`."""

    calibration: Calibration
    draw: Draw
    size: int
    failures: int


def null_for(sample: Lifetimes, treatment: Treatment = "time-on-test") -> Null:
    """`sample` must be ordered."""
    n, k = len(sample), sample.failures
    if k < n and (n <= MAX_BOOTSTRAP_UNITS or treatment == "kaplan-meier"):
        if _stopped_at_last_failure(sample):
            scheme = Censoring("fixed-failures", k / n)
            return Null("simulation", Population(n, censoring=scheme).observe, n, k)
        return Null("bootstrap", _bootstrap(sample), n, k)
    size = min(k, MAX_SIMULATED_FAILURES)
    return Null("simulation" if size == n else "large-sample", Population(size).observe, size, k)


def null_scores(
    null: Null,
    statistics: Sequence[Statistic],
    treatment: Treatment,
    *,
    seed: int,
    replications: int,
    workers: int = 1,
    progress: Callable[[int], object] | None = None,
) -> Floats:
    """A row for each null sample, a column for each statistic."""
    # Bootstrap samples are scored in groups of equal failure count. That takes larger chunks, and
    # for small samples so many short calls that threads only wait for each other.
    grouped = null.calibration == "bootstrap"
    table = simulate(
        lambda rng, rows: scores(statistics, *null.draw(rng, rows), treatment),
        n=-(-null.size // 8) if grouped else null.size,
        key="null",
        seed=seed,
        replications=replications,
        workers=1 if grouped and null.size < _THREADS_FROM_UNITS else workers,
        progress=progress,
    )
    if null.failures > null.size:
        for j, statistic in enumerate(statistics):
            if statistic.directional:
                table[:, j] = _towards_normal(table[:, j], null.size / null.failures)
    return table


def _towards_normal(simulated: Floats, size_ratio: float) -> Floats:
    """Scores of a larger sample: a quantile's distance from the normal one falls as 1 / root n.

    That is the first term of the Cornish-Fisher expansion. Ranks are kept, and with them the
    dependence between tests.
    """
    from scipy.special import ndtri  # slow to import, and only large samples need it

    normal = ndtri((simulated.argsort().argsort() + 0.5) / len(simulated))
    return normal + (simulated - normal) * np.sqrt(size_ratio)


def _stopped_at_last_failure(sample: Lifetimes) -> bool:
    last, censored = sample.times[sample.events][-1], sample.times[~sample.events]
    return bool((np.abs(censored - last) <= TIE_TOLERANCE * last).all())


def _bootstrap(sample: Lifetimes) -> Draw:
    """Fitted exponential lifetimes under the observed censoring.

    A censored unit keeps its limit. A failed one draws a limit from the reverse Kaplan-Meier
    estimate, given that it is no earlier than the failure.
    """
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
        times, events = kaplan_meier.ordered(np.minimum(lifetimes, limits), lifetimes <= limits)
        # A sample with fewer failures would not have been tested, so it is no fair comparison.
        untestable = events.sum(axis=1) < MIN_FAILURES
        if untestable.any():
            times[untestable], events[untestable] = draw(rng, int(untestable.sum()))
        return times, events

    return draw
