"""A smooth hazard for any sample: its logarithm is a natural cubic spline in log age.

The spline is straight beyond its outer knots, and a straight line is a Weibull distribution. The
fit works with the rate of failure per unit of log age, which is age times hazard, and holds that
rate constant within narrow cells. Its parameters are the log rates at the knots.
"""

import math
from dataclasses import dataclass

import numpy as np

from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.likelihood_data import LikelihoodData

# So many cells lie between the outer knots. On each side, as many widen out to this log age.
_CELLS, _FAR = 84, 300.0
# A light penalty on the squared second derivative keeps the fit finite where the data cannot show
# a bend, as with few failures or inspections. It amounts to a prior under which the middle of the
# log hazard lies off the line between its ends with this standard deviation.
_BEND = 3.6
_MOST_STEPS, _MOST_HALVINGS = 60, 30
# The fit stops within a hundredth of a standard error of the maximum.
_CONVERGED = 1e-4
_LARGEST_LOG, _TINY = 100.0, 1e-100


@dataclass(frozen=True, eq=False)
class Spline:
    """`knots` are log ages, and `values` the log rates there, with their `covariance`.

    `failures` counts those in each cell. The fit shares out any that lie in an interval.
    """

    knots: Floats
    values: Floats
    covariance: Floats
    failures: Floats

    def log_hazard(self, ages: Floats) -> tuple[Floats, Floats]:
        """With its standard errors."""
        basis = _basis(np.log(ages), self.knots)
        return basis @ self.values - np.log(ages), self._errors(basis)

    def log_ratio(self, young: float, old: float) -> tuple[float, float]:
        """Of the hazard at age `old` to that at `young`, with its standard error."""
        contrast = np.diff(_basis(np.log([young, old]), self.knots), axis=0)
        value = contrast[0] @ self.values - math.log(old / young)
        return float(value), float(self._errors(contrast)[0])

    def age_by(self, share: float, z: float) -> tuple[float, float, float]:
        """The age by which this share have failed, between limits at `z` standard errors.

        The limits are where the band of the log cumulative hazard, by the delta method, crosses
        the level of that share.
        """
        edges, basis = _cells(self.knots)
        parts = np.diff(edges) * _rates(basis, self.values)
        totals = np.cumsum(parts)
        errors = self._errors(np.cumsum(parts[:, None] * basis, axis=0) / totals[:, None])
        curve, level = np.log(totals), math.log(-math.log1p(-share))
        # A cumulative hazard never falls, so a bound at one age also holds on one side of it.
        upper = np.minimum.accumulate((curve + z * errors)[::-1])[::-1]
        lower = np.maximum.accumulate(curve - z * errors)
        low, age, high = (math.exp(np.interp(level, x, edges[1:])) for x in (upper, curve, lower))
        return low, age, high

    def failure_ages(self, count: int) -> Floats:
        """So many ages, in order, spread as the fit expects the observed failures to be."""
        totals = np.append(0.0, np.cumsum(self.failures))
        ranks = (np.arange(count) + 0.5) / count * totals[-1]
        return np.exp(np.interp(ranks, totals, _cells(self.knots)[0]))

    def against_weibull(self) -> float:
        """Wald's chi-square statistic for a bend, with a degree of freedom for each inner knot."""
        slopes = np.diff(np.eye(len(self.knots)), axis=0) / np.diff(self.knots)[:, None]
        contrasts = np.diff(slopes, axis=0)
        bends = contrasts @ self.values
        return float(bends @ np.linalg.pinv(contrasts @ self.covariance @ contrasts.T) @ bends)

    def _errors(self, gradients: Floats) -> Floats:
        return np.sqrt(np.abs(np.sum(gradients @ self.covariance * gradients, axis=1)))


def fit_spline(data: LikelihoodData, knots: Floats, start: Floats) -> Spline | None:
    """By Newton's method, from the log rates `start`. None if it finds no maximum."""
    if data.is_unbounded:
        return None
    likelihood, values = _Likelihood(data, knots), start
    height, gradient, information = likelihood.at(values)
    for _ in range(_MOST_STEPS):
        # With intervals the likelihood need not be concave. Absolute curvatures still lead uphill.
        curvatures, axes = np.linalg.eigh(information)
        covariance = axes / np.maximum(np.abs(curvatures), _CONVERGED) @ axes.T
        step = covariance @ gradient
        if step @ gradient < _CONVERGED:
            return Spline(knots, values, covariance, likelihood.failures_by_cell(values))
        for _ in range(_MOST_HALVINGS):
            if (tried := likelihood.at(values + step))[0] > height:
                break
            step = step / 2
        else:
            return None
        values, (height, gradient, information) = values + step, tried
    return None


class _Likelihood:
    def __init__(self, data: LikelihoodData, knots: Floats) -> None:
        edges, self._basis = _cells(knots)
        self._widths, self._counts = np.diff(edges), data.counts

        def logs(ages: Floats) -> Floats:
            return np.clip(np.log(np.maximum(ages, np.finfo(float).tiny)), edges[0], edges[-1])

        cells = edges[1:-1].searchsorted(logs(data.exact))
        self._failures = np.bincount(cells, minlength=len(self._widths))
        changes = logs(data.working.ages)
        at_risk = np.append(0.0, np.cumsum(data.working.at_risk * np.diff(changes)))
        self._exposure = np.diff(np.interp(edges, changes, at_risk))
        # The intervals' ends are counted in cells, so that 2.5 is the middle of the third.
        self._ends = np.interp(logs(data.intervals), edges, np.arange(len(edges)))
        self._in_an_interval = self._overlap(np.ones_like(self._counts)) > 0
        second = np.diff(_basis(np.linspace(knots[0], knots[-1], _CELLS + 1), knots), 2, axis=0)
        # An integrated Wiener process on (0, 1) has a variance of 1/48 about its chord at 1/2.
        self._penalty = second.T @ second * _CELLS**3 / (48 * _BEND**2)

    def at(self, values: Floats) -> tuple[float, Floats, Floats]:
        """The penalised log likelihood, its gradient, and the observed information."""
        basis, rates, counts = self._basis, _rates(self._basis, values), self._counts
        height = self._failures @ np.log(rates) - self._exposure @ rates
        expected, information = self._exposure * rates, self._penalty
        if counts.size:
            # A failure in an interval adds log(1 - exp(-H)), H being the cumulative hazard there.
            rates = rates * self._in_an_interval
            within = np.maximum(self._integrals(rates), _TINY)
            gradients = np.array([self._integrals(rates * column) for column in basis.T])
            odds = np.exp(-within) / -np.expm1(-within)
            height += counts @ np.log(-np.expm1(-within))
            expected = expected - self._overlap(counts * odds) * rates
            information = information + gradients * (counts * odds * (1 + odds)) @ gradients.T
        pull = self._penalty @ values
        gradient = (self._failures - expected) @ basis - pull
        information = information + basis.T * expected @ basis
        return float(height - values @ pull / 2), gradient, information

    def failures_by_cell(self, values: Floats) -> Floats:
        rates = _rates(self._basis, values) * self._in_an_interval
        within = np.maximum(self._integrals(rates), _TINY)
        return self._failures + self._overlap(self._counts / within) * rates

    def _integrals(self, by_cell: Floats) -> Floats:
        """Over each interval."""
        totals = np.append(0.0, np.cumsum(by_cell * self._widths))
        return np.diff(np.interp(self._ends, np.arange(len(totals)), totals), axis=0)[0]

    def _overlap(self, weights: Floats) -> Floats:
        """For each cell, the weighted sum of the lengths of the intervals within it."""
        size = len(self._widths) + 1

        def below(ends: Floats) -> Floats:
            cells = ends.astype(int)
            passing = np.cumsum(np.bincount(cells, weights, size)[::-1])[::-1][1:]
            return np.asarray(passing + np.bincount(cells, weights * (ends - cells), size)[:-1])

        return self._widths * (below(self._ends[1]) - below(self._ends[0]))


def _rates(basis: Floats, values: Floats) -> Floats:
    return np.exp(np.clip(basis @ values, -_LARGEST_LOG, _LARGEST_LOG))


def _cells(knots: Floats) -> tuple[Floats, Floats]:
    """Their edges in log age, and the basis at their middles."""
    inner = np.interp(np.linspace(0, len(knots) - 1, _CELLS + 1), np.arange(len(knots)), knots)
    outer = np.geomspace(np.diff(inner).min(), _FAR, _CELLS)
    edges = np.concatenate([knots[0] - outer[::-1], inner, knots[-1] + outer])
    return edges, _basis((edges[:-1] + edges[1:]) / 2, knots)


def _basis(log_ages: Floats, knots: Floats) -> Floats:
    """A column for each knot: the natural cubic spline that is 1 there and 0 at the others."""
    scaled = (knots - knots[0]) / np.ptp(knots)

    def truncated_powers(x: Floats) -> Floats:
        cubes = np.maximum(np.minimum(x, 1)[:, None] - scaled[:-1], 0) ** 3 / (1 - scaled[:-1])
        cubes += 3 * np.maximum(x - 1, 0)[:, None] * (1 - scaled[:-1])  # their tangents beyond 1
        return np.column_stack([np.ones_like(x), x, cubes[:, :-1] - cubes[:, -1:]])

    x = (log_ages - knots[0]) / np.ptp(knots)
    return truncated_powers(x) @ np.linalg.inv(truncated_powers(scaled))
