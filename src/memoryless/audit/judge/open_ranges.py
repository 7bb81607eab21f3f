"""The range of a simulated table's cells over the choices that its paper leaves open."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache

from memoryless.audit.judge.agreement import Expected, Reach
from memoryless.audit.judge.rows import JudgedItem
from memoryless.papers.cells import Cell, cells
from memoryless.papers.description import Table
from memoryless.papers.open_choices import open_choices, searched_sizes
from memoryless.papers.paper import Paper
from memoryless.papers.plan import SEARCH_RUNS
from memoryless.papers.readings import Reading, stated, stated_side
from memoryless.papers.simulations import Simulations
from memoryless.simulation.distribution import proportion

# The fewest runs that a paper which gives no count is taken to have made.
FEWEST_RUNS = 1000


@dataclass(frozen=True)
class PrintedPoints:
    """A table's critical values by n, and the side of them that rejects."""

    label: str
    values: dict[int, float]
    side: int


def printed_points(paper: Paper, table: JudgedItem[Table], alpha: float) -> PrintedPoints:
    side = stated_side(paper)
    level = alpha if side < 0 and not table.mirrored else 1 - alpha
    values = {
        cell.n: float(row.printed)
        for cell, row in zip(cells(table.item), table.rows, strict=True)
        if math.isclose(cell.level, level) and row.printed
    }
    return PrintedPoints(table.item.label, values, side)


def inherited_points(
    paper: Paper, power: Table, critical: Sequence[JudgedItem[Table]]
) -> PrintedPoints | None:
    """The paper's critical values for this test, if the stated method does not give them."""
    for table in critical:
        is_reproduced = table.fit and not table.fit.reading.departs
        if not is_reproduced and bool(table.item.censoring) == bool(power.censoring):
            points = printed_points(paper, table, power.alpha)
            if set(points.values) & set(power.sizes):
                return points
    return None


def at_printed_point(
    points: PrintedPoints, cell: Cell, reading: Reading, simulations: Simulations
) -> Expected:
    """The share of samples that the printed critical value rejects."""
    simulated = simulations(cell.population(reading.censoring), reading.estimator)
    share = simulated.beyond(points.values[cell.n], points.side)
    return Expected.simulated(proportion(share, simulated.replications))


def reaches(
    paper: Paper,
    table: Table,
    simulations: Simulations,
    expect: Callable[[Cell, Reading, Simulations], Expected],
    points: PrintedPoints | None,
) -> dict[Cell, Reach | None]:
    """Each cell's range over the open choices, at the searched sizes on either side of its own."""
    choices, sizes = open_choices(paper, table), searched_sizes(table)
    runs = FEWEST_RUNS if "replications" in table.assumed else table.runs
    # Four errors of the difference between our search and the paper's simulation.
    errors = 4 * math.sqrt(1 + SEARCH_RUNS / runs)

    @cache
    def values(cell: Cell) -> list[Expected]:
        found = [expect(cell, reading, simulations) for reading in choices]
        if points and cell.n in points.values:
            tried = choices or [stated(paper, table)]
            found += [at_printed_point(points, cell, reading, simulations) for reading in tried]
        return found

    def reach(cell: Cell) -> Reach | None:
        beside = {max(n for n in sizes if n <= cell.n), min(n for n in sizes if n >= cell.n)}
        found = [v for n in beside for v in values(replace(cell, row="", column="", n=n))]
        pooled = Reach.over(found, errors)
        return pooled and replace(pooled, sizes=tuple(sorted(beside)))

    return {cell: reach(cell) for cell in cells(table)}
