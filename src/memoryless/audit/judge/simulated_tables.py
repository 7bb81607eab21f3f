"""Verdicts on tables of critical values and power."""

import itertools
import math
from decimal import Decimal
from statistics import NormalDist

from memoryless.audit.judge.agreement import (
    TABLE_RISK,
    Expected,
    expected_power,
    expected_quantile,
    unit,
)
from memoryless.audit.judge.printed import ILLEGIBLE, Place
from memoryless.audit.judge.rows import REPRODUCED, Fit, JudgedItem, Row
from memoryless.papers.cells import Cell, cells
from memoryless.papers.description import NormalPoints, Table
from memoryless.papers.paper import Paper
from memoryless.papers.plan import probed_sizes
from memoryless.papers.quantities import Arguments, factor, named_quantity
from memoryless.papers.readings import Reading, corrected, open_choices, readings
from memoryless.papers.simulations import Simulations

# The share of stray cells that a reading may leave and still fit a table. A formula that gives
# cells to every printed digit cannot do so by chance, so it may leave more.
STRAYS_IF_SIMULATED, STRAYS_IF_EXACT = 1 / 10, 1 / 3
# A departure displaces a stated method that fits only if it gives this many more cells.
CLEAR_LEAD = 2


def judge_simulated(
    paper: Paper, table: Table, printed: dict[Place, str], simulations: Simulations
) -> JudgedItem[Table]:
    grid = cells(table)
    legible = {
        cell: Decimal(text)
        for cell in grid
        if (text := printed.get((cell.row, cell.column), ILLEGIBLE)) != ILLEGIBLE
    }
    risk = TABLE_RISK / max(len(legible), 1)

    def under(reading: Reading, among: list[Cell]) -> dict[Cell, Expected]:
        return {cell: expect(paper, table, cell, reading, simulations, risk) for cell in among}

    def fit_of(reading: Reading, values: dict[Cell, Expected]) -> Fit:
        agree = [values[cell].admits(legible[cell]) for cell in values if cell in legible]
        shifted = _shifted_rows(values, legible) if _is_exact(reading) else 0
        return Fit(reading, sum(agree), len(agree), shifted_rows=shifted)

    tried = readings(paper, table)
    values = [under(reading, grid) for reading in tried]
    fits = [fit_of(*pair) for pair in zip(tried, values, strict=True)]
    best = _best_fit(fits)
    judged = JudgedItem(table, [], None if best is None else fits[best], fits)
    probed = [cell for cell in grid if cell.n in probed_sizes(table)]
    judged.grid = [fit_of(r, under(r, probed)) for r in open_choices(paper, table)]

    right = under(corrected(paper, table), grid)
    for cell in grid:
        candidates = [(tried[0], values[0][cell])]
        if best:
            candidates.append((tried[best], values[best][cell]))
            judged.under_fit[cell.row, cell.column] = values[best][cell]
        row = Row(table, cell.row, cell.column, corrected=right[cell])
        judged.rows.append(row.judge(printed.get((cell.row, cell.column)), candidates))
        if row.verdict == REPRODUCED and not _fits(fits[0]) and row.reading is tried[0]:
            row.tentative = not (best and values[best][cell].admits(legible[cell]))
            row.findings.append("Agrees as stated, though the table as a whole does not")
    return judged


def expect(
    paper: Paper, table: Table, cell: Cell, reading: Reading, simulations: Simulations, risk: float
) -> Expected:
    settings, runs = reading.settings, table.replications
    tail = settings.tail or "upper"
    null = simulations(cell.null(reading.censoring), reading.estimator)
    if table.kind == "power":
        other = simulations(cell.population(reading.censoring), reading.estimator)
        return expected_power(null, other, *rejection_region(tail, table.alpha), runs, risk)
    if settings.normal_points:
        return Expected.exactly(normal_point(paper, cell, settings.normal_points))
    level = cell.level if tail == "upper" else 1 - cell.level
    return expected_quantile(null, level, runs, risk, factor(reading, paper.statistic.parameters))


def rejection_region(tail: str, alpha: float) -> tuple[float, int]:
    """The level of the critical value, and the side of it (+1 above, -1 below) that is counted."""
    return {"upper": (1 - alpha, 1), "lower": (alpha, -1), "above-lower-point": (alpha, 1)}[tail]


def normal_point(paper: Paper, cell: Cell, rule: NormalPoints) -> float:
    """A critical value from the normal limit, with no simulation."""
    z = NormalDist().inv_cdf((1 + cell.level) / 2 if rule.two_sided else cell.level)
    limit = named_quantity(rule.variance, Arguments(paper.statistic, paper.statistic.parameters))
    return round(z, rule.decimals) * math.sqrt(round(limit, rule.decimals) / cell.n)


def _is_exact(reading: Reading) -> bool:
    return reading.settings.normal_points is not None


def _shifted_rows(values: dict[Cell, Expected], legible: dict[Cell, Decimal]) -> int:
    count = 0
    for _, line in itertools.groupby(legible, key=lambda cell: cell.row):
        pairs = [(legible[cell], values[cell]) for cell in line]
        least = max(printed - unit(printed) / 2 - ours.value for printed, ours in pairs)
        most = min(printed + unit(printed) / 2 - ours.value for printed, ours in pairs)
        missed = not all(ours.admits(printed) for printed, ours in pairs)
        count += len(pairs) > 2 and missed and least <= most
    return count


def _fits(fit: Fit) -> bool:
    exact = _is_exact(fit.reading)
    strays = fit.legible - fit.agreeing
    return fit.legible > 0 and strays <= fit.legible * (
        STRAYS_IF_EXACT if exact else STRAYS_IF_SIMULATED
    )


def _best_fit(fits: list[Fit]) -> int | None:
    def merit(index: int) -> float:
        return fits[index].agreeing - (CLEAR_LEAD - 0.5) * fits[index].reading.departs

    return max((index for index, fit in enumerate(fits) if _fits(fit)), key=merit, default=None)
