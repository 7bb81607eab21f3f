"""The hazard against age, as it is drawn: in steps over bands of age, and as a smooth curve."""

from dataclasses import dataclass

import numpy as np

from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.bands import Bands
from memoryless.lifedata.risk_set import RiskSet
from memoryless.lifedata.sample import Lifetimes
from memoryless.lifedata.spline import Spline

MAX_BANDS = 12
# The failures in a further band at the youngest ages.
_YOUNGEST_BAND = 6
# As a share of all the ages. A narrower gap would not show in a plot.
_NARROWEST_GAP = 0.005
_POINTS = 60
_Z = 1.959964  # for a 95% band


@dataclass(frozen=True, eq=False)
class HazardSteps:
    """A value between each two `edges`. It is not a number if nobody was at risk."""

    edges: Floats
    hazard: Floats


@dataclass(frozen=True, eq=False)
class HazardCurve:
    """A value and its pointwise 95% limits at each of `ages`."""

    ages: Floats
    hazard: Floats
    lower: Floats
    upper: Floats


def hazard_curve(spline: Spline, youngest: float, scale: float) -> HazardCurve:
    """Of a spline fitted to ages over `scale`, from the age `youngest` on that scale up to 1."""
    ages = np.union1d(np.linspace(youngest, 1, _POINTS), np.geomspace(youngest, 1, _POINTS))
    logs, errors = spline.log_hazard(ages)
    with np.errstate(over="ignore"):
        values = np.exp([logs, logs - _Z * errors, logs + _Z * errors]) / scale
    return HazardCurve(ages * scale, *values)


def hazard_steps(sample: Lifetimes) -> HazardSteps:
    """With exact ages this is failures over time at risk."""
    working = sample.times if sample.last_working is None else sample.last_working
    risk_set = RiskSet.of(sample.starts, working)
    # Intervals say less about where failures lie, so they get fewer bands.
    bands = sample.failures**0.5 / (2 if sample.kind == "inspections" else 1) + 1
    edges = _edges(risk_set.ages, sample.times[sample.events], int(np.clip(bands, 3, MAX_BANDS)))
    fit = Bands.of(sample, edges)
    hazard = np.where(fit.is_empty, 0.0, fit.hazard)
    # With no unit known to survive any of a band, its likeliest hazard is infinite.
    steps = HazardSteps(edges, np.where(fit.exposure > 0, hazard, np.nan))
    # A unit found failed may have been at risk until it was found.
    watched = risk_set if sample.last_working is None else RiskSet.of(sample.starts, sample.times)
    return _without_gaps(steps, watched)


def _without_gaps(steps: HazardSteps, watched: RiskSet) -> HazardSteps:
    """A band's value says nothing of the ages within it at which nobody was at risk."""
    low, high = watched.ages[:-1], watched.ages[1:]
    is_gap = (watched.at_risk == 0) & (high - low >= _NARROWEST_GAP * np.ptp(steps.edges))
    edges = np.union1d(steps.edges, np.clip([low[is_gap], high[is_gap]], *steps.edges[[0, -1]]))
    band, span = (ends.searchsorted(edges[:-1], "right") - 1 for ends in (steps.edges, low))
    return HazardSteps(edges, np.where(is_gap[span], np.nan, steps.hazard[band]))


def _edges(ages: Floats, failures: Floats, bands: int) -> Floats:
    """Half by age and half by failures, so that both a burst and a quiet time get bands."""
    progress = np.sort(failures).searchsorted(ages, "right") / len(failures)
    progress += (ages - ages[0]) / (ages[-1] - ages[0])
    inner = progress.searchsorted(progress[-1] * np.arange(1, bands) / bands)
    # Early failures crowd into a small part of the first band, where its average would hide them.
    youngest = ages.searchsorted(np.sort(failures)[:_YOUNGEST_BAND][-1])
    is_split = (
        len(failures) >= 10 * _YOUNGEST_BAND
        and 2 * (ages[youngest] - ages[0]) < ages[inner[0]] - ages[0]
    )
    return ages[np.union1d([0, youngest * is_split, len(ages) - 1], inner)]
