"""One sample's scores beside those of its null samples, and the p-values that follow."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from memoryless.inference import pvalues
from memoryless.inference.combined import MEMBERS, combined_pvalue, combined_statistic
from memoryless.inference.null import Null, null_for, null_scores
from memoryless.inference.pvalues import Alternative
from memoryless.inference.scores import Treatment, scores
from memoryless.inference.verdict import LEVEL
from memoryless.inference.weibull import detectable_shape
from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.sample import Lifetimes
from memoryless.simulation.distribution import Estimate
from memoryless.statistics.base import Statistic

COMBINED = "combined"
_POWER_RUNS = 500


@dataclass(frozen=True, eq=False)
class MonteCarloTest:
    """`observed` has an entry, and `reference` a column, for each of `statistics`."""

    sample: Lifetimes
    statistics: Mapping[str, Statistic]
    treatment: Treatment
    null: Null
    observed: Floats
    reference: Floats

    @classmethod
    def run(
        cls,
        sample: Lifetimes,
        statistics: Mapping[str, Statistic],
        treatment: Treatment,
        *,
        seed: int,
        replications: int,
        workers: int = 1,
        progress: Callable[[int], object] | None = None,
    ) -> "MonteCarloTest":
        """`sample` must be ordered."""
        columns, null = list(statistics.values()), null_for(sample, treatment)
        observed = scores(columns, sample.times[None], sample.events[None], treatment)[0]
        reference = null_scores(
            null,
            columns,
            treatment,
            seed=seed,
            replications=replications,
            workers=workers,
            progress=progress,
        )
        return cls(sample, statistics, treatment, null, observed, reference)

    def select(self, *names: str) -> tuple[Floats, Floats]:
        """The observed and null scores of some tests."""
        columns = [list(self.statistics).index(name) for name in names]
        return self.observed[columns], self.reference[:, columns]

    def pvalue(self, name: str, alternative: Alternative) -> Estimate:
        replications, n = len(self.reference), len(self.sample)
        if name == COMBINED:
            return combined_pvalue(*self.select(*MEMBERS), alternative)
        statistic = self.statistics[name]
        if name == "ttt" and self.sample.is_complete and n <= pvalues.MAX_EXACT_TERMS:
            total = float(statistic(self.sample.times[None])[0])
            return Estimate(pvalues.irwin_hall_pvalue(total, n - 1, alternative), 0.0)
        observed, null = self.select(name)
        directional = statistic.directional
        value = pvalues.monte_carlo_pvalue(observed[0], null[:, 0], alternative, directional)
        doubled = directional and alternative == "two-sided"
        return Estimate(value, pvalues.monte_carlo_error(value, replications, doubled))

    def detectable_shapes(
        self, name: str, alternative: Alternative, seed: int
    ) -> dict[str, float | None]:
        """The Weibull shapes that the test detects four times in five, on each side it looks at."""
        power = self._power_curve(name, alternative, seed)
        return {
            side: detectable_shape(power, sign, self.sample.failures)
            for side, sign in (("ageing", 1), ("anti-ageing", -1))
            if alternative in (side, "two-sided")
        }

    def _power_curve(
        self, name: str, alternative: Alternative, seed: int
    ) -> Callable[[float], float]:
        """A power of the time axis turns exponential into Weibull, and keeps who is censored."""
        names = MEMBERS if name == COMBINED else (name,)
        columns = [self.statistics[each] for each in names]
        observed, reference = self.select(*names)

        def evidence(table: Floats) -> Floats:
            if name == COMBINED:
                return combined_statistic(table, reference, alternative)
            directional = columns[0].directional
            return -pvalues.tail_shares(table[:, 0], reference[:, 0], alternative, directional)

        critical = np.quantile(evidence(reference), 1 - LEVEL)
        large = self.null.calibration == "large-sample"
        times, events = (
            (self.sample.times[None], self.sample.events[None])
            if large
            else self.null.draw(np.random.default_rng(seed), _POWER_RUNS)
        )

        def power(shape: float) -> float:
            table = scores(columns, times ** (1 / shape), events, self.treatment)
            if large:
                # The null scores just shift, by as much as the sample's own. A distance, such as
                # Anderson-Darling, does not shift, and is left at its null values.
                shifts = [each.directional for each in columns] * (table[0] - observed)
                table = reference + shifts
            return float(np.mean(evidence(table) > critical))

        return power
