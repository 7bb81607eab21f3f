"""Measures how often the tests reject, with the code that tests a user's sample.

Only the batching differs, for speed: the bootstrap samples of many runs are scored together, and
runs with the same number of spacings take their null samples from a shared pool.
"""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from memoryless.errors import InputError
from memoryless.inference.combined import MEMBERS
from memoryless.inference.direction import Direction, direction
from memoryless.inference.groups import Strata
from memoryless.inference.monte_carlo_test import COMBINED, WEIBULL, MonteCarloTest
from memoryless.inference.null import Null, SpacingsNull, null_for
from memoryless.inference.observation import Observation
from memoryless.inference.pvalues import ALTERNATIVES
from memoryless.inference.request import checked_sample
from memoryless.inference.scores import complete_scores, scores
from memoryless.inference.verdict import LEVEL, VERDICTS, decide
from memoryless.lifedata.arrays import Floats
from memoryless.simulation.distribution import proportion
from memoryless.simulation.engine import simulate
from memoryless.statistics.registry import STATISTICS, get_statistic
from memoryless.studies.calibration.design import CalibrationCell
from memoryless.studies.calibration.plans import described, draw_run

# The combined test, counting only rejections that come with no warning about ties.
UNWARNED = "unwarned"
_POOL_PER_RUN = 4


@dataclass(frozen=True)
class RejectionRate:
    """`test` is the name of a test, or a verdict of the combined test."""

    test: str
    alternative: str
    rate: float
    standard_error: float


@dataclass(frozen=True)
class MeasuredCell:
    """`tested` counts the runs with enough failures, and `design` is the cell in words."""

    cell: CalibrationCell
    design: str
    tested: int
    rates: list[RejectionRate]


def measure_cell(cell: CalibrationCell, seed: int) -> MeasuredCell:
    """The rejection rates at `LEVEL`, among the runs with enough failures to be tested."""
    study, design = _Study(cell), described(cell)
    simulate(
        study.run_batch,
        n=cell.n * cell.plan.groups * cell.bootstrap // 16,  # about two million lifetimes a batch
        key=f"calibration {cell.n} {design}",
        seed=seed,
        replications=cell.runs,
    )
    tested = max(study.tested, 1)
    # A shared pool's own error is that of a share among as many runs.
    inflation = np.sqrt(1 + 1 / _POOL_PER_RUN) if study.pools else 1.0
    rates = [
        RejectionRate(
            test,
            alternative,
            count / tested,
            proportion(count / tested, tested).standard_error * inflation,
        )
        for (test, alternative), count in study.rejections.items()
    ]
    return MeasuredCell(cell, design, study.tested, rates)


class _Study:
    def __init__(self, cell: CalibrationCell) -> None:
        self.cell = cell
        self.reported = list(STATISTICS) if cell.study.tests is None else cell.study.tests
        self.statistics = {name: get_statistic(name) for name in (*self.reported, *MEMBERS)}
        self.columns = list(self.statistics.values())
        self.pools: dict[int, Iterator[tuple[Floats, Floats]]] = {}
        self.rejections: Counter[tuple[str, str]] = Counter()
        self.tested = 0

    def run_batch(self, rng: Generator, rows: int) -> Floats:
        runs = [run for _ in range(rows) if (run := list(self._observations(rng)))]
        nulls = [null_for(each, self.cell.study.censored) for run in runs for each in run]
        tests = self._tests(nulls, rng)
        for run in runs:
            if self.cell.plan.groups == 1:
                self._count(next(tests), run, None)
                continue
            strata = Strata(rng)
            for observation in run:
                strata.add(observation, next(tests))
            self._count(strata.tests()[0], run, strata)
        return np.zeros(rows)

    def _observations(self, rng: Generator) -> Iterator[Observation]:
        for sample in draw_run(self.cell, rng):
            with suppress(InputError):
                yield Observation.of(
                    checked_sample(sample), allow_for_rounding=self.cell.study.unround
                )

    def _count(self, test: MonteCarloTest, run: list[Observation], strata: Strata | None) -> None:
        study, self.tested = self.cell.study, self.tested + 1
        leans: Direction | None = None
        if study.verdicts:
            seen = run[0]
            leans = (
                strata.direction() if strata else direction(seen.ends, seen.likelihood.signed_root)
            )
        for side in ALTERNATIVES:
            pvalues = {
                name: test.pvalue(name, side).estimate for name in (COMBINED, *self.reported)
            }
            found = {name: pvalue <= LEVEL for name, pvalue in pvalues.items()}
            if UNWARNED in study.targets:
                found[UNWARNED] = found[COMBINED] and not any(x.rounding.heaped for x in run)
            if study.verdicts:
                verdict = decide(pvalues[COMBINED], leans, side)
                found |= {each: each == verdict for each in VERDICTS.values()}
            self.rejections.update({(name, side): int(x) for name, x in found.items()})

    def _tests(self, nulls: list[Null], rng: Generator) -> Iterator[MonteCarloTest]:
        resampled = [null for null in nulls if not null.is_complete]
        tables = iter(self._resampled(resampled, rng) if resampled else ())
        for null in nulls:
            if null.is_complete:
                observed, reference = self._pooled(null, rng)
            else:
                table: Floats = next(tables)
                observed, reference = table[0], table[1:]
            yield MonteCarloTest.of(null, self.statistics, observed, reference)

    def _resampled(self, nulls: list[Null], rng: Generator) -> Floats:
        """For each null, the scores of its own sample and then those of its draws."""
        count, batches = self.cell.bootstrap, []
        for null in nulls:
            sample = null.observation.sample
            batches += [(sample.times[None], sample.events[None]), null.draw(rng, count)]
        times, events = map(np.vstack, zip(*batches, strict=True))
        starts = np.array([null.observation.sample.starts for null in nulls])
        entry = np.repeat(starts, count + 1, axis=0) if starts.any() else None
        table = scores(self.columns, times, events, self.cell.study.censored, entry)
        return table.reshape(len(nulls), count + 1, -1)

    def _pooled(self, null: Null, rng: Generator) -> tuple[Floats, Floats]:
        if null.size not in self.pools:
            self.pools[null.size] = self._pool(null.size, rng)
        samples, table = next(self.pools[null.size])
        if isinstance(null, SpacingsNull):
            table[:, list(self.statistics).index(WEIBULL)] = null.weibull_scores(samples)
        return null.observed(self.columns), table

    def _pool(self, n: int, rng: Generator) -> Iterator[tuple[Floats, Floats]]:
        """Complete samples and their scores for one run after another, renewed as they are used."""
        count = self.cell.bootstrap
        while True:
            samples = rng.standard_exponential((2 * count, n))
            table = complete_scores(self.columns, samples)
            for _ in range(len(samples) // _POOL_PER_RUN):
                rows = rng.permutation(len(samples))[:count]
                yield samples[rows], table[rows]
