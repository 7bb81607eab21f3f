"""Measures the auditor on tables whose truth is known.

A table's simulated distributions stand in for the truth. From them, both the paper's simulation
and ours are drawn afresh, as order statistics and binomial counts. That has the same law as
drawing every run, at a tiny part of the cost.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.random import Generator

from memoryless.audit.expected import could_print
from memoryless.audit.judge.agreement import TABLE_RISK, power_range, quantile_range
from memoryless.audit.judge.expectations import expect
from memoryless.audit.judge.fits import Fit, best_fit
from memoryless.audit.results import AuditorRates
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.papers.cells import Cell, cells
from memoryless.papers.description import PaperTable
from memoryless.papers.paper import Paper
from memoryless.papers.readings import Reading, readings, stated
from memoryless.papers.simulations import Simulations
from memoryless.simulation.distribution import Distribution, Estimate, proportion
from memoryless.simulation.population import Population
from memoryless.simulation.tally import landmark_ranks

# Papers' tables judged against each fresh draw of our own simulation.
_BATCH = 20
_SHIFTS = (0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5)
_SEEN = 0.8  # a shift counts as seen if this share of shifted tables is flagged
_DIGITS = 4
# A table of noise is an honest one times factors of up to this, either way.
_NOISE = 4.0


def measure_auditor(
    paper: Paper, table: PaperTable, simulations: Simulations, trials: int, seed: int
) -> AuditorRates:
    """The share of honest tables flagged, and of tables with each planted fault."""
    rng = np.random.default_rng([seed, *f"{paper.id} {table.id}".encode()])
    truth = _Truth(table, stated(paper, table), simulations, rng)
    flagged: dict[str | float, list[Bools]] = defaultdict(list)
    for _ in range(-(-trials // _BATCH)):
        low, high = truth.ranges()
        for fault, values in _faults(truth, rng):
            agrees = could_print(low, high, *truth.printed(values))
            flagged[fault].append(~agrees.all(axis=1))
    rates = {fault: _rate(np.array(batches)) for fault, batches in flagged.items()}
    return AuditorRates(
        label=table.label,
        trials=len(flagged["honest"]) * _BATCH,
        rates={fault: rate for fault, rate in rates.items() if isinstance(fault, str)},
        explained=_chance_matches(paper, truth, trials),
        smallest_shift=next((s for s in _SHIFTS if rates[s].estimate >= _SEEN), None),
    )


def _chance_matches(paper: Paper, truth: "_Truth", trials: int) -> dict[str, Estimate]:
    """The share of tables that are wrong for no nameable reason, and that a variant fits."""
    table, rng, grid = truth.table, truth.rng, cells(truth.table)
    tried, risk = readings(paper, table), TABLE_RISK / len(grid)
    expected = [[expect(paper, table, c, r, truth.simulations, risk) for c in grid] for r in tried]
    low, high = (
        np.array([[float(getattr(e, end)) for e in line] for line in expected])
        for end in ("low", "high")
    )

    def is_explained(values: Floats) -> bool:
        agreeing = could_print(low, high, *truth.printed(values)).sum(axis=1)
        fit = best_fit([Fit(r, count, len(grid)) for r, count in zip(tried, agreeing, strict=True)])
        return bool(fit and fit.reading.departs)

    honest = np.vstack([truth.tables() for _ in range(-(-trials // _BATCH))])
    rates = {}
    for name, shape in (("noise", honest.shape), ("one wrong factor", (len(honest), 1))):
        factors = _NOISE ** rng.uniform(-1, 1, shape)
        wrong = honest * factors
        if table.kind == "power":  # the factor acts on the odds
            wrong /= wrong + 1 - honest
        rates[name] = proportion(sum(map(is_explained, wrong)) / len(wrong), len(wrong))
    return rates


def _rate(flags: Bools) -> Estimate:
    """Tables in one batch share a draw of ours, so the spread of the batches counts too."""
    binomial = proportion(flags.mean(), flags.size)
    between = flags.mean(axis=1).std() / np.sqrt(max(len(flags) - 1, 1))
    return Estimate(binomial.estimate, max(binomial.standard_error, float(between)))


@dataclass(frozen=True)
class _Truth:
    table: PaperTable
    reading: Reading
    simulations: Simulations
    rng: Generator

    def ranges(self) -> tuple[Floats, Floats]:
        """What the auditor would admit in each cell, after a simulation of its own."""
        grid, law, runs = (
            cells(self.table),
            self.reading.censoring,
            int(self.table.runs),
        )
        ours = {population: self._redrawn(truth) for population, truth in self._laws.items()}
        risk = TABLE_RISK / len(grid)
        low, high = np.transpose(
            [
                power_range(
                    ours[c.null(law)], ours[c.population(law)], 1 - self.table.alpha, 1, runs, risk
                )
                if self.table.kind == "power"
                else quantile_range(ours[c.null(law)], c.level, runs, risk)
                for c in grid
            ]
        )
        return low, high

    def tables(self, *, wrong_tail: bool = False) -> Floats:
        """A batch of tables as the paper would simulate them, one table a row."""
        grid, law, runs = (
            cells(self.table),
            self.reading.censoring,
            int(self.table.runs),
        )

        def rank(cell: Cell) -> int:
            level = 1 - self.table.alpha if self.table.kind == "power" else cell.level
            return max(round((1 - level if wrong_tail else level) * runs), 1)

        ranks = np.unique([rank(cell) for cell in grid])
        uniforms = {n: self._order_statistics(ranks, runs, _BATCH) for n in self.table.sizes}
        columns = []
        for cell in grid:
            values = self._laws[cell.null(law)].point(
                uniforms[cell.n][:, ranks.searchsorted(rank(cell))]
            )
            if self.table.kind == "power":
                values = (
                    self.rng.binomial(runs, self._laws[cell.population(law)].beyond(values, 1))
                    / runs
                )
            columns.append(values)
        return np.transpose(columns)

    def last_place(self, values: Floats) -> Floats:
        """One in the last place, with four decimals for a power and four digits otherwise."""
        if self.table.kind == "power":
            return np.full(values.shape, 10.0**-_DIGITS)
        return 10 ** (np.floor(np.log10(np.abs(values) + 1e-300)) + 1 - _DIGITS)

    def printed(self, values: Floats) -> tuple[Floats, Floats]:
        """The values as a paper would round them, and one in the last place of each."""
        last_place = self.last_place(values)
        return np.round(values / last_place) * last_place, last_place

    @cached_property
    def _laws(self) -> dict[Population, Distribution]:
        """The statistic's true distribution in each population that the table needs."""
        law = self.reading.censoring
        needed = (p for cell in cells(self.table) for p in (cell.null(law), cell.population(law)))
        return {p: self.simulations(p, self.reading.estimator) for p in dict.fromkeys(needed)}

    def _redrawn(self, truth: Distribution) -> Distribution:
        runs = truth.replications
        ranks = landmark_ranks(runs) + 1
        return Distribution(
            runs, ranks / runs, truth.point(self._order_statistics(ranks, runs, 1)[0])
        )

    def _order_statistics(self, ranks: np.ndarray, runs: int, rows: int) -> Floats:
        """Those of the given ranks among `runs` uniforms, from their gamma-distributed gaps."""
        gaps = np.diff(ranks, prepend=0, append=runs + 1)
        totals = self.rng.standard_gamma(gaps, (rows, len(gaps))).cumsum(axis=1)
        return totals[:, :-1] / totals[:, -1:]


def _faults(truth: _Truth, rng: Generator) -> Iterator[tuple[str | float, Floats]]:
    honest = truth.tables()
    yield "honest", honest
    yield "wrong tail", truth.tables(wrong_tail=True)
    if truth.table.kind == "critical-values":  # a divisor cancels from a power
        sizes = np.array([cell.n for cell in cells(truth.table)])
        yield "wrong divisor", honest * sizes / (sizes - 1)
    one_cell = rng.integers(honest.shape[1], size=(_BATCH, 1)) == np.arange(honest.shape[1])
    yield "slipped decimal", np.where(one_cell, honest / 10, honest)
    for name, place in (("swapped digits 1 and 2", 100), ("swapped digits 2 and 3", 10)):
        yield name, _with_swap(honest, truth.last_place(honest), place, rng)
    for shift in _SHIFTS:
        yield shift, honest * (1 - shift)


def _with_swap(tables: Floats, last_place: Floats, place: int, rng: Generator) -> Floats:
    """Swap two neighbouring digits in one cell of each table, among cells where they differ."""
    digits = np.round(np.abs(tables) / last_place)
    change = 9 * place * (digits // place % 10 - digits // (10 * place) % 10)
    chosen = (rng.random(tables.shape) * (change != 0)).argmax(axis=1, keepdims=True)
    return tables + (chosen == np.arange(tables.shape[1])) * np.sign(tables) * change * last_place
