"""One sample's scores beside those of its null samples, and the p-values that follow."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from numpy.random import Generator

from memoryless.inference import pvalues
from memoryless.inference.combined import MEMBERS, combined_pvalue
from memoryless.inference.null import Null
from memoryless.inference.pvalues import Alternative
from memoryless.lifedata.arrays import Floats, ascending
from memoryless.simulation.distribution import Estimate
from memoryless.simulation.engine import simulate
from memoryless.statistics.base import Statistic

COMBINED, WEIBULL = "combined", "weibull-lr"
_THREADS_FROM_UNITS = 150


@dataclass(frozen=True, eq=False)
class MonteCarloTest:
    """`observed` has an entry, and `reference` a column, for each of `statistics`.

    `complete` holds the times of a complete sample, for which one test has an exact law.
    """

    statistics: Mapping[str, Statistic]
    observed: Floats
    reference: Floats
    complete: Floats | None = None

    @classmethod
    def run(
        cls,
        null: Null,
        statistics: Mapping[str, Statistic],
        *,
        seed: int,
        replications: int,
        workers: int = 1,
        progress: Callable[[int], object] | None = None,
    ) -> "MonteCarloTest":
        columns = list(statistics.values())
        # Bootstrap samples are scored in groups of equal failure count. That takes larger chunks,
        # and for small samples so many short calls that threads only wait for each other.
        grouped = null.calibration == "bootstrap"

        def scored(rng: Generator, rows: int) -> Floats:
            times, events = null.draw(rng, rows)
            # Sorted once for all the statistics that need it. Censored draws are in order already.
            return null.scores(columns, ascending(times), events)

        table = simulate(
            scored,
            n=-(-null.size // 8) if grouped else null.size,
            key="null",
            seed=seed,
            replications=replications,
            workers=1 if grouped and null.size < _THREADS_FROM_UNITS else workers,
            progress=progress,
        )
        return cls.of(null, statistics, null.observed(columns), table)

    @classmethod
    def of(
        cls, null: Null, statistics: Mapping[str, Statistic], observed: Floats, simulated: Floats
    ) -> "MonteCarloTest":
        seen = null.observation
        if seen.inspected and WEIBULL in statistics:
            # The intervals say more than the ages spread over them.
            observed[list(statistics).index(WEIBULL)] = seen.likelihood.signed_root
        reference = null.adjusted(list(statistics.values()), simulated)
        complete = seen.sample.times if seen.recorded.is_complete else None
        return cls(statistics, observed, reference, complete)

    def select(self, *names: str) -> tuple[Floats, Floats]:
        """The observed and null scores of some tests."""
        columns = [list(self.statistics).index(name) for name in names]
        return self.observed[columns], self.reference[:, columns]

    def pvalue(self, name: str, alternative: Alternative) -> Estimate:
        if name == COMBINED:
            return combined_pvalue(*self.select(*MEMBERS), alternative)
        statistic, times = self.statistics[name], self.complete
        if name == "ttt" and times is not None and len(times) <= pvalues.MAX_EXACT_TERMS:
            total = float(statistic(times[None])[0])
            return Estimate(pvalues.irwin_hall_pvalue(total, len(times) - 1, alternative), 0.0)
        observed, null = self.select(name)
        directional = statistic.directional
        value = pvalues.monte_carlo_pvalue(observed[0], null[:, 0], alternative, directional)
        doubled = directional and alternative == "two-sided"
        return Estimate(value, pvalues.monte_carlo_error(value, len(null), doubled))
