"""One batch of the power study: every test on the same samples of one size."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from memoryless.inference.combined import MEMBERS, combined_statistic
from memoryless.inference.pvalues import Alternative
from memoryless.inference.scores import scores
from memoryless.lifedata.arrays import Floats, ascending
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.simulation.engine import simulate
from memoryless.simulation.population import Population
from memoryless.statistics.base import Statistic
from memoryless.studies.comparison.equal_size import randomised_power
from memoryless.studies.comparison.likelihood_ratio import signed_root
from memoryless.studies.comparison.plan import COMBINED, NULL_FACTOR, REFERENCE, Design
from memoryless.studies.comparison.powers import BatchPower, PowerCell
from memoryless.studies.scenario import Scenario, chunk_width

SIDES: tuple[Alternative, ...] = ("ageing", "two-sided")
Columns = dict[str, Floats]


@dataclass(frozen=True)
class ComparisonBatch:
    """`references` adds the likelihood-ratio tests. The combined test comes with its members."""

    design: Design
    statistics: Mapping[str, Statistic]
    references: bool
    n: int
    index: int

    def powers(self) -> list[BatchPower]:
        shares = (0.0, self.design.censored_share)
        return [row for share in shares for row in self._powers(share)]

    def _powers(self, share: float) -> Iterator[BatchPower]:
        fitted = [
            family
            for family in AGEING_FAMILIES
            if self.references and any(a.family == family for a in self.design.alternatives)
        ]
        null = self._scores(Scenario("exponential", 0, share).null(self.n), fitted, NULL_FACTOR)
        # Each member of the combined test is ranked alone, so its null scores can be sorted once.
        ordered_null = {name: np.sort(values) for name, values in null.items()}
        nulls = _evidence(null, ordered_null)
        for alternative in self.design.alternatives:
            family = alternative.family
            population = Scenario(family, alternative.theta, share).population(self.n)
            drawn = self._scores(population, [family] if family in fitted else [], 1)
            for side, evidence in _evidence(drawn, ordered_null).items():
                for name, values in evidence.items():
                    directional = name != COMBINED and (
                        name == family or self.statistics[name].directional
                    )
                    both_tails = directional and side == "two-sided"
                    found = randomised_power(
                        nulls[side][name], values, self.design.level, both_tails
                    )
                    cell = PowerCell(
                        side, share, self.n, alternative.kind, family, alternative.theta
                    )
                    yield BatchPower(
                        REFERENCE if name == family else name, cell, found, len(values)
                    )

    def _scores(self, population: Population, families: Sequence[str], factor: int) -> Columns:
        """By test, and by family for the likelihood ratios. Slow ones see the first samples."""
        runs, slow_runs = factor * self.design.runs, factor * self.design.slow_runs
        fast = {name: each for name, each in self.statistics.items() if not each.quadratic}
        slow = {name: each for name, each in self.statistics.items() if each.quadratic}
        names, done = [*fast, *slow, *families], 0

        def task(rng: Generator, rows: int) -> Floats:
            nonlocal done
            times, events = population.observe(rng, rows)
            # Sorted once for all the statistics that need it. Censored draws are in order already.
            times = ascending(times)
            table = np.zeros((rows, len(names)))
            if fast:
                table[:, : len(fast)] = scores(list(fast.values()), times, events)
            wanted, done = min(rows, slow_runs - done), done + rows
            if wanted > 0 and (slow or families):
                head = times[:wanted], events[:wanted]
                columns = [scores(list(slow.values()), *head)] if slow else []
                columns += [signed_root(family, *head) for family in families]
                table[:wanted, len(fast) :] = np.column_stack(columns)
            return table

        with np.errstate(all="ignore"):
            table = simulate(
                task,
                n=chunk_width(population),
                key=population.key,
                seed=self.design.seed,
                start=self.index * runs,
                replications=(self.index + 1) * runs,
            )
        # Rounding lets equal scores tie. A sample on which a measure is undefined never rejects.
        table = np.nan_to_num(table.round(9))
        return {
            name: table[: runs if name in fast else slow_runs, j] for j, name in enumerate(names)
        }


def _evidence(columns: Columns, null: Columns) -> dict[Alternative, Columns]:
    """For each side, the sorted values of each test that applies to it."""
    ordered = {name: np.sort(values) for name, values in columns.items()}
    evidence = {side: {k: v for k, v in ordered.items() if _applies(k, side)} for side in SIDES}
    if set(MEMBERS) <= set(columns):
        batch, reference = (np.column_stack([each[m] for m in MEMBERS]) for each in (columns, null))
        for side in SIDES:
            evidence[side][COMBINED] = np.sort(combined_statistic(batch, reference, side))
    return evidence


def _applies(name: str, side: Alternative) -> bool:
    """A family whose hazard can only rise has no two-sided likelihood-ratio test."""
    return side == "ageing" or name not in AGEING_FAMILIES or AGEING_FAMILIES[name].hazard_can_fall
