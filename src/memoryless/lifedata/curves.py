"""The estimates that a sample's figures draw."""

from dataclasses import dataclass

import numpy as np

from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.risk_set import RiskSet, ends_of_spacings
from memoryless.lifedata.sample import Kind, Lifetimes

MAX_POINTS = 600
_Z = 1.959964  # for a 95% band


@dataclass(frozen=True, eq=False)
class Curves:
    """Step functions of `times`, which run from the first entry to the last observation.

    Of repairs, `cumulative_hazard` is the mean number for one system, and `survival` is unused.
    """

    kind: Kind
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
    is_partial: bool = False  # whether the step functions leave out ages beyond a gap


def curves(sample: Lifetimes, mean_life: float | None = None) -> Curves:
    """Kaplan-Meier with Greenwood's pointwise log-log band, Nelson-Aalen, and time on test.

    With inspections the survival is Turnbull's, and `mean_life` must come from their likelihood.
    """
    whole, sample = sample, _unbroken(sample)
    ages, place = np.unique(sample.times, return_inverse=True)
    failed: Floats = np.bincount(place, sample.events).astype(float)
    censored = np.bincount(place) - failed
    entered = np.sort(sample.starts).searchsorted(np.maximum(ages, np.finfo(float).tiny))
    unless_failed = entered - _before(censored)
    if sample.kind == "inspections":
        failed = _turnbull(sample, ages, unless_failed)
    # A unit that fails on entering was at risk for that instant.
    at_risk = np.maximum(unless_failed - _before(failed), 1 if sample.repairable else failed)
    with np.errstate(all="ignore"):
        hazard = np.where(failed > 0, failed / at_risk, 0.0)
        survival = np.cumprod(1 - np.minimum(hazard, 1))
        variance = np.cumsum(np.where(failed > 0, hazard / (at_risk - failed), 0.0))
        stretch = np.exp(_Z * np.sqrt(variance) / -np.log(survival))
        lower, upper = survival**stretch, survival ** (1 / stretch)
    shown = _thinned(ages)
    marked = np.flatnonzero(censored)
    marked = marked if len(marked) <= MAX_POINTS // 4 else marked[:0]
    on_test = np.append(0.0, ends_of_spacings(whole, RiskSet.of(whole.starts, whole.times)))
    ranks = _thinned(on_test)
    return Curves(
        kind=sample.kind,
        times=np.append(sample.starts.min(), ages[shown]),
        survival=np.append(1.0, survival[shown]),
        lower=np.append(1.0, lower[shown]),
        upper=np.append(1.0, upper[shown]),
        cumulative_hazard=np.append(0.0, np.cumsum(hazard)[shown]),
        censored_times=ages[marked],
        censored_survival=survival[marked],
        failure_share=ranks / (len(on_test) - 1),
        time_on_test_share=on_test[ranks],
        mean_life=mean_life or whole.total_time / whole.failures,
        is_partial=len(sample) < len(whole),
    )


def _unbroken(sample: Lifetimes) -> Lifetimes:
    """The span of ages with the most failures in which some unit is always at risk.

    Survival cannot be carried across a gap: one early entrant's failure would take it to zero.
    """
    if sample.entry is None or sample.repairable:
        return sample
    sample = sample.rows(np.argsort(sample.starts))
    reach, following = np.maximum.accumulate(sample.times)[:-1], sample.starts[1:]
    goes_on = np.isin(reach, np.append(sample.times[~sample.events], sample.starts[0]))
    span = np.append(0, np.cumsum((following > reach) | ((following == reach) & ~goes_on)))
    return sample.rows(span == np.bincount(span, sample.events).argmax())


def _turnbull(sample: Lifetimes, ages: Floats, unless_failed: Floats) -> Floats:
    """The failures expected at each age under the self-consistent estimate, by the EM algorithm.

    It iterates on the hazard, so that left truncation needs nothing more than the risk set.
    """
    assert sample.last_working is not None
    after = ages.searchsorted(sample.times[sample.events]) + 1
    first = np.minimum(ages.searchsorted(sample.last_working[sample.events], "right"), after - 1)
    spans, counts = np.unique(first * (len(ages) + 1) + after, return_counts=True)
    first, after = np.divmod(spans, len(ages) + 1)
    hazard, previous = np.zeros(len(ages)), np.ones(len(ages) + 1)
    hazard[after - 1] = 1 / (len(spans) + 1)
    for _ in range(int(np.clip(2e7 / len(ages), 200, 20_000))):
        survival = np.append(1.0, np.cumprod(1 - hazard))
        weights = counts / np.maximum(survival[first] - survival[after], 1e-100)
        opened, closed = (np.bincount(each, weights, len(survival)) for each in (first, after))
        failed = survival[:-1] * hazard * np.maximum(np.cumsum(opened - closed)[:-1], 0)
        at_risk = np.maximum(unless_failed - _before(failed), 1e-9)
        hazard = np.minimum(failed / at_risk, 1 - 1e-6)
        if np.abs(survival - previous).max() < 1e-7:
            break
        previous = survival
    return failed


def _before(counts: Floats) -> Floats:
    return np.cumsum(counts) - counts


def _thinned(positions: Floats) -> np.ndarray:
    """Indices, evenly by rank and by position, so that neither the crowd nor the tail is lost."""
    if len(positions) <= MAX_POINTS:
        return np.arange(len(positions))
    shares = np.linspace(0, 1, MAX_POINTS // 2)
    by_rank = (shares * (len(positions) - 1)).astype(int)
    return np.union1d(by_rank, np.searchsorted(positions, shares * positions[-1]))
