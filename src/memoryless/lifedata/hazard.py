"""The hazard against age: constant within bands of age, fitted by maximum likelihood."""

from dataclasses import dataclass

import numpy as np

from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.risk_set import RiskSet
from memoryless.lifedata.sample import Lifetimes

MAX_BANDS = 12
# As a share of all the ages. A narrower gap would not show in a plot.
_NARROWEST_GAP = 0.005


@dataclass(frozen=True, eq=False)
class HazardSteps:
    """A value and its 95% limits between each two `edges`; not a number if nobody was at risk."""

    edges: Floats
    hazard: Floats
    lower: Floats
    upper: Floats


def hazard_steps(sample: Lifetimes) -> HazardSteps:
    """With exact ages this is failures over time at risk, with the limits of a Poisson count."""
    from scipy.special import gammaincinv  # slow to import

    working = sample.times if sample.last_working is None else sample.last_working
    risk_set = RiskSet.of(sample.starts, working)
    # Intervals say less about where failures lie, so they get fewer bands.
    bands = sample.failures**0.5 / (2 if sample.kind == "inspections" else 1) + 1
    edges = _edges(risk_set.ages, sample.times[sample.events], int(np.clip(bands, 3, MAX_BANDS)))
    exposure = np.diff(risk_set.time_at_risk(edges))
    exact = sample.times[sample.events & (working == sample.times)]
    counts = np.bincount(edges[1:-1].searchsorted(exact), minlength=len(exposure)).astype(float)
    # Past the last age at which a unit was seen working, the likeliest hazard is infinite.
    found = (working < sample.times) & (sample.times <= edges[-1])
    if found.any():
        counts, exposure = _as_if_exact(counts, exposure, edges, sample.rows(found))
    exposure[exposure <= 0] = np.nan
    lower = np.nan_to_num(gammaincinv(counts, 0.025))
    upper = gammaincinv(counts + 1, 0.975)
    steps = HazardSteps(edges, counts / exposure, lower / exposure, upper / exposure)
    # A unit found failed may have been at risk until it was found.
    watched = risk_set if sample.last_working is None else RiskSet.of(sample.starts, sample.times)
    return _without_gaps(steps, watched)


def _without_gaps(steps: HazardSteps, watched: RiskSet) -> HazardSteps:
    """A band's value says nothing of the ages within it at which nobody was at risk."""
    low, high = watched.ages[:-1], watched.ages[1:]
    is_gap = (watched.at_risk == 0) & (high - low >= _NARROWEST_GAP * np.ptp(steps.edges))
    edges = np.union1d(steps.edges, np.clip([low[is_gap], high[is_gap]], *steps.edges[[0, -1]]))
    band, span = (ends.searchsorted(edges[:-1], "right") - 1 for ends in (steps.edges, low))
    values = steps.hazard, steps.lower, steps.upper
    return HazardSteps(edges, *(np.where(is_gap[span], np.nan, each[band]) for each in values))


def _edges(ages: Floats, failures: Floats, bands: int) -> Floats:
    """Half by age and half by failures, so that both a burst and a quiet time get bands."""
    progress = np.sort(failures).searchsorted(ages, "right") / len(failures)
    progress += (ages - ages[0]) / (ages[-1] - ages[0])
    inner = progress.searchsorted(progress[-1] * np.arange(1, bands) / bands)
    return ages[np.union1d([0, len(ages) - 1], inner)]


def _as_if_exact(
    counts: Floats, exposure: Floats, edges: Floats, found: Lifetimes
) -> tuple[Floats, Floats]:
    """The counts and times at risk that would give the fit to inspected data, and its variance."""
    assert found.last_working is not None
    pairs, repeats = np.unique(found.last_working + 1j * found.times, return_counts=True)
    low, high = (np.clip(end[:, None], edges[:-1], edges[1:]) for end in (pairs.real, pairs.imag))
    widths = high - low
    most = np.maximum(exposure + repeats @ widths, np.finfo(float).tiny)
    hazard = np.full(len(counts), repeats.sum() / most.sum())
    for _ in range(int(np.clip(2e7 / len(pairs), 100, 5000))):
        # EM: a failure in an interval is a Poisson count known to be at least 1.
        expected = counts + hazard * (repeats / -np.expm1(-widths @ hazard) @ widths)
        previous, hazard = hazard, expected / most
        if np.abs(hazard - previous).max() < 1e-7 * hazard.max():
            break
    active = expected > 0.05
    parts, totals = (widths * hazard)[:, active], widths @ hazard
    weights = repeats * np.exp(-totals) / np.expm1(-totals) ** 2
    information = np.diag(counts[active] + 1e-6) + parts.T * weights @ parts
    # A fit of zero where failures may have lain gives no variance, and so no upper limit.
    counts, exposure = np.zeros(len(counts)), np.where(widths.any(axis=0), 1e-9, 1) * exposure
    counts[active] = 1 / np.diag(np.linalg.inv(information))
    exposure[active] = counts[active] / hazard[active]
    return counts, exposure
