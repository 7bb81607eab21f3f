"""Tries other settings of the inputs that a paper leaves unstated, such as its censoring.

A table is computed under one setting. So a setting can excuse a cell only if it comes close to the
table as a whole or, if no setting does, only if it is the closest.
"""

import math
from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from functools import partial

from memoryless.audit.expected import Expected, Span
from memoryless.audit.judge.expectations import expect
from memoryless.audit.judge.fits import STRAYS
from memoryless.audit.judge.items import OpenInputSearch
from memoryless.audit.judge.printed_points import PrintedPoints
from memoryless.papers.cells import Cell, cells
from memoryless.papers.description import PaperTable
from memoryless.papers.open_choices import Choice, corners, searched_sizes
from memoryless.papers.paper import Paper
from memoryless.papers.plan import SEARCH_RUNS
from memoryless.papers.readings import Reading, stated
from memoryless.papers.simulations import Simulations

# The fewest runs that a paper which gives no count is taken to have made.
FEWEST_RUNS = 1000
# Of the difference between our search and the paper's simulation.
_STANDARD_ERRORS = 4

_Values = Callable[[Cell, Reading], Expected]


def fewest_runs(table: PaperTable) -> float:
    return FEWEST_RUNS if "replications" in table.assumed else table.runs


def search(
    paper: Paper,
    table: PaperTable,
    choices: list[Choice],
    legible: dict[Cell, Decimal],
    simulations: Simulations,
    points: PrintedPoints | None,
) -> OpenInputSearch | None:
    """`points` are critical values of the paper's, which a table of powers may inherit."""
    ours = _cached(partial(expect, paper, table, simulations=simulations))
    options = [(choice, ours) for choice in choices]
    if points:

        def inherited(cell: Cell, reading: Reading) -> Expected:
            is_printed = cell.n in points.values
            return points.share(cell, reading, simulations) if is_printed else ours(cell, reading)

        options += [(choice, inherited) for choice in choices or [[stated(paper, table)]]]
    if not options:
        return None

    grid, sizes = cells(table), searched_sizes(table)
    errors = _STANDARD_ERRORS * math.sqrt(1 + SEARCH_RUNS / fewest_runs(table))

    def reach(cell: Cell, among: list[tuple[Choice, _Values]]) -> Span | None:
        """At the searched sizes on either side of the cell's own."""
        beside = {max(n for n in sizes if n <= cell.n), min(n for n in sizes if n >= cell.n)}
        found = [
            values(replace(cell, row="", column="", n=n), reading)
            for choice, values in among
            for reading in choice
            for n in beside
        ]
        pooled = Span.over(found, errors)
        return pooled and replace(pooled, sizes=tuple(sorted(beside)))

    ranges = [
        {cell: found.nearby for cell in grid if (found := reach(cell, [option]))}
        for option in options
    ]
    counts = [
        sum(cell in near and near[cell].admits(number) for cell, number in legible.items())
        for near in ranges
    ]
    enough = len(legible) * (1 - STRAYS) - 1e-9
    is_near = max(counts) >= enough
    if is_near:
        speaking = [near for near, count in zip(ranges, counts, strict=True) if count >= enough]
    else:
        speaking = [ranges[counts.index(max(counts))]]
    own = [] if choices else [([stated(paper, table)], ours)]
    return OpenInputSearch(
        readings=corners(choices),
        reach={cell: reach(cell, [*options, *own]) for cell in grid},
        nearby={cell: [near[cell] for near in speaking if cell in near] for cell in grid},
        most_near=max(counts),
        is_near=is_near,
    )


def _cached(values: _Values) -> _Values:
    """Neighbouring choices share their corners, and neighbouring cells their searched sizes."""
    known: dict[object, Expected] = {}

    def cached(cell: Cell, reading: Reading) -> Expected:
        key = cell, reading.id, reading.censoring, reading.estimator
        if key not in known:
            known[key] = values(cell, reading)
        return known[key]

    return cached
