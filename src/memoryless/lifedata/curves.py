"""The estimates that a sample's figure draws."""

from dataclasses import dataclass

import numpy as np

from memoryless.lifedata import kaplan_meier
from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.sample import Lifetimes
from memoryless.lifedata.time_on_test import total_time_on_test

MAX_POINTS = 600
_Z = 1.959964  # for a 95% band


@dataclass(frozen=True, eq=False)
class Curves:
    """Step functions of `times`, which run from zero to the last observation."""

    times: Floats
    survival: Floats
    lower: Floats
    upper: Floats
    cumulative_hazard: Floats
    censored_times: Floats
    censored_survival: Floats
    failure_share: Floats
    time_on_test_share: Floats
    mean_life: float


def curves(sample: Lifetimes) -> Curves:
    """Kaplan-Meier with Greenwood's pointwise log-log band, Nelson-Aalen, and time on test."""
    times, events = kaplan_meier.ordered(sample.times, sample.events)
    at_risk = np.arange(len(times), 0, -1.0)
    survival = kaplan_meier.survival(events)
    with np.errstate(all="ignore"):
        variance = np.cumsum(np.where(events, 1 / (at_risk * (at_risk - 1)), 0.0))
        stretch = np.exp(_Z * np.sqrt(variance) / -np.log(survival))
    # Among tied times only the last entry is the estimate at that time.
    ends = np.flatnonzero(np.diff(times, append=np.inf) > 0)
    shown = _thinned(ends, times[ends])
    marked = np.unique(np.searchsorted(times, times[~events], side="right") - 1)
    marked = marked if len(marked) <= MAX_POINTS // 4 else marked[:0]
    on_test = np.append(0.0, total_time_on_test(times)[events])
    ranks = _thinned(np.arange(len(on_test)), on_test)
    return Curves(
        times=np.append(0.0, times[shown]),
        survival=np.append(1.0, survival[shown]),
        lower=np.append(1.0, survival[shown] ** stretch[shown]),
        upper=np.append(1.0, survival[shown] ** (1 / stretch[shown])),
        cumulative_hazard=np.append(0.0, np.cumsum(events / at_risk)[shown]),
        censored_times=times[marked],
        censored_survival=survival[marked],
        failure_share=ranks / sample.failures,
        time_on_test_share=on_test[ranks] / on_test[-1],
        mean_life=sample.total_time / sample.failures,
    )


def _thinned(indices: np.ndarray, positions: Floats) -> np.ndarray:
    """Evenly by rank and by position, so that neither the crowd nor the tail is lost."""
    if len(indices) <= MAX_POINTS:
        return indices
    shares = np.linspace(0, 1, MAX_POINTS // 2)
    by_rank = (shares * (len(indices) - 1)).astype(int)
    return indices[np.union1d(by_rank, np.searchsorted(positions, shares * positions[-1]))]
