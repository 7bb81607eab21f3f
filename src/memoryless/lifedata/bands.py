"""The likelihood of a hazard that is constant within bands of age, for any sample."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from memoryless.lifedata.arrays import Bools, Floats
from memoryless.lifedata.likelihood_data import LikelihoodData
from memoryless.lifedata.sample import Lifetimes

# A fitted hazard stays within this log factor of the average, which stands for 0 and infinity.
_REACH = 20.0
# A band that is expected to hold fewer failures than this is taken to hold none.
_EMPTY = 0.05


@dataclass(frozen=True, eq=False)
class Bands:
    """Band j holds the ages in (`edges[j]`, `edges[j + 1]`].

    `failures` counts those of known age, and `exposure` is the time known to have been survived.
    Each row of `overlaps` is an interval in which `repeats` units failed, cut up by band.
    """

    edges: Floats
    failures: Floats
    exposure: Floats
    overlaps: Floats
    repeats: Floats
    _merged: dict[tuple[int, ...], "Bands"] = field(default_factory=dict, init=False)

    @classmethod
    def of(cls, sample: Lifetimes, edges: Floats) -> "Bands":
        data = LikelihoodData.of(sample)
        exposure = np.diff(data.working.time_at_risk(edges))
        failures = np.bincount(edges[1:-1].searchsorted(data.exact), minlength=len(exposure))
        # An interval that runs past the last edge could have held its failure there.
        within = data.intervals[1] <= edges[-1]
        low, high = np.clip(data.intervals[:, within, None], edges[:-1], edges[1:])
        return cls(edges, failures.astype(float), exposure, high - low, data.counts[within])

    @classmethod
    def at_quantiles(cls, sample: Lifetimes, shares: Sequence[float]) -> "Bands":
        """Cut at these quantiles of the ages at failure, or of the ends of all the intervals."""
        working = sample.times if sample.last_working is None else sample.last_working
        first, last = sample.first_age_at_risk, sample.times.max()
        ends = np.append(working[sample.events], sample.times[sample.events])
        # Past the last age at which a unit was seen working, the likeliest hazard is infinite.
        ends = np.sort(ends[(first < ends) & (ends <= working.max())])
        if not ends.size:
            return cls.of(sample, np.array([first, last]))
        survivors = working[~sample.events & (working < last) & (sample.kind == "inspections")]
        cuts = np.quantile(np.append(ends, survivors), shares, method="inverted_cdf")
        # A cut inside the failures' intervals would ask for more than they show.
        cuts = ends[np.minimum(ends.searchsorted(cuts), len(ends) - 1)]
        return cls.of(sample, np.union1d([first, last], cuts))

    def __len__(self) -> int:
        return len(self.failures)

    def merged(self, *spans: tuple[int, int]) -> "Bands":
        """With the bands from edge a to edge b made one, for each (a, b)."""
        kept = tuple(j for j in range(len(self)) if not any(a < j < b for a, b in spans))
        if kept not in self._merged:
            parts = self.failures, self.exposure, self.overlaps
            failures, exposure, overlaps = (np.add.reduceat(x, kept, axis=-1) for x in parts)
            edges = self.edges[[*kept, -1]]
            self._merged[kept] = Bands(edges, failures, exposure, overlaps, self.repeats)
        return self._merged[kept]

    @cached_property
    def hazard(self) -> Floats:
        """By maximum likelihood."""
        most_exposure = np.maximum(self.exposure + self.repeats @ self.overlaps, 1e-300)
        if not self.repeats.size:
            return self.failures / most_exposure
        from scipy.optimize import minimize  # slow to import

        start = np.log((self.failures.sum() + self.repeats.sum()) / most_exposure.sum())

        def loss(log_hazard: Floats) -> tuple[float, Floats]:
            hazard = np.exp(log_hazard)
            slope = self._expected(hazard) - hazard * most_exposure
            return -self._log_likelihood(hazard), -slope

        bounds = [(start - _REACH, start + _REACH)] * len(self)
        options = {"ftol": 1e-13}
        best = minimize(loss, np.full(len(self), start), jac=True, bounds=bounds, options=options)
        return np.asarray(np.exp(best.x))

    @cached_property
    def log_likelihood(self) -> float:
        """At its highest."""
        return self._log_likelihood(self.hazard)

    def _ratio_to(self, simpler: "Bands") -> float:
        """Twice the log likelihood ratio."""
        return 2 * max(self.log_likelihood - simpler.log_likelihood, 0.0)

    def step(self, a: int, b: int, c: int) -> float:
        """The signed root of the ratio for a step up at edge b, in a hazard flat from a to c."""
        apart = self.merged((a, b), (b, c))
        root = math.sqrt(apart._ratio_to(self.merged((a, c))))
        return math.copysign(root, apart.hazard[a + 1] - apart.hazard[a])

    def against_constant(self) -> tuple[float, float]:
        """Twice the log likelihood ratio against one hazard for all, and its chi-square p-value."""
        from scipy.special import chdtrc  # slow to import

        ratio = self._ratio_to(self.merged((0, len(self))))
        return ratio, float(chdtrc(len(self) - 1, ratio)) if ratio else 1.0

    @property
    def is_empty(self) -> Bools:
        """Whether the fit puts next to no failures in each band."""
        return self._expected(self.hazard) < _EMPTY

    def _cumulative(self, hazard: Floats) -> Floats:
        return np.maximum(self.overlaps @ hazard, 1e-100)

    def _log_likelihood(self, hazard: Floats) -> float:
        exact = self.failures @ np.log(np.maximum(hazard, 1e-300))
        within = self.repeats @ np.log(-np.expm1(-self._cumulative(hazard)))
        return float(exact + within - self.exposure @ hazard)

    def _expected(self, hazard: Floats) -> Floats:
        """A failure in an interval is a Poisson count that is known to be at least 1."""
        weights = self.repeats / -np.expm1(-self._cumulative(hazard))
        return self.failures + hazard * (weights @ self.overlaps)
