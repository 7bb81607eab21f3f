"""Verdicts on tables of critical values and power."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from memoryless.audit.expected import Expected, last_place
from memoryless.audit.judge import assumptions
from memoryless.audit.judge.agreement import TABLE_RISK
from memoryless.audit.judge.expectations import expect
from memoryless.audit.judge.fits import Fit, best_fit
from memoryless.audit.judge.items import JudgedItem
from memoryless.audit.judge.printed import LITERAL, Place
from memoryless.audit.judge.printed_points import PrintedPoints
from memoryless.audit.judge.search import search
from memoryless.audit.number import CONTRADICTED, ILLEGIBLE, AuditedNumber, ItemName
from memoryless.papers.cells import Cell, cells
from memoryless.papers.description import PaperTable, Settings
from memoryless.papers.open_choices import describe_search, open_choices
from memoryless.papers.paper import Paper
from memoryless.papers.readings import PRINTED_POINTS, Reading, corrected, readings, shifted
from memoryless.papers.simulations import Simulations
from memoryless.simulation.distribution import Distribution

# One constant always fits one cell, and often two.
_CELLS_OF_A_PATTERN = 3
_MISSES_A_VARIANT = "A variant fits its table but not this cell, and the paper omits an input"
_AGREES_ALONE = "It agrees with the stated method, perhaps by chance: its table does not"


@dataclass(frozen=True)
class _Account:
    """A variant's value for each cell, and how well those fit the printed table."""

    fit: Fit
    values: dict[Cell, Expected]

    @classmethod
    def of(
        cls, reading: Reading, values: dict[Cell, Expected], legible: dict[Cell, Decimal]
    ) -> "_Account":
        agreeing = sum(values[cell].admits(number) for cell, number in legible.items())
        return cls(Fit(reading, agreeing, len(legible)), values)


def judge_simulated(
    paper: Paper,
    table: PaperTable,
    printed: dict[Place, str],
    simulations: Simulations,
    points: PrintedPoints | None = None,
) -> JudgedItem[PaperTable]:
    """`points` are critical values of the paper's that a table of powers may inherit."""
    grid = cells(table)
    texts = {cell: printed.get((cell.row, cell.column)) for cell in grid}
    legible = {cell: Decimal(t) for cell, t in texts.items() if t and LITERAL.fullmatch(t)}
    risk = TABLE_RISK / max(sum(text not in (None, ILLEGIBLE) for text in texts.values()), 1)

    def under(reading: Reading) -> dict[Cell, Expected]:
        return {cell: expect(paper, table, cell, reading, simulations, risk) for cell in grid}

    tried = [_Account.of(reading, under(reading), legible) for reading in readings(paper, table)]
    stated, values = tried[0].fit.reading, tried[0].values
    if points and set(table.sizes) <= set(points.values):
        says = f"the critical values printed in {points.label} are used"
        shares = {cell: points.share(cell, stated, simulations, table.runs, risk) for cell in grid}
        tried.append(_Account.of(stated.then(PRINTED_POINTS, says, Settings()), shares, legible))
    choices = open_choices(paper, table)
    found = search(paper, table, choices, legible, simulations, None)
    inputs = assumptions.of_table(paper, table)
    # A variant that fits with our inputs proves nothing if the stated method fits with others.
    is_excused = bool(found and found.is_near and assumptions.that_change_values(inputs))
    fitting = _fitting(tried, legible, is_excused=is_excused)

    fit = fitting[0].fit if fitting else None
    points = None if fit else points
    if points:
        found = search(paper, table, choices, legible, simulations, points)
    judged = JudgedItem(table, [], fit, [account.fit for account in tried], search=found)
    judged.assumptions, judged.searched = inputs, describe_search(paper, table)
    if points:
        either = f"our critical values or those printed in {points.label}"
        judged.searched = "; ".join(filter(None, [judged.searched, either]))
    missing = assumptions.missing_input(judged.assumptions)
    if fit and fit.reading.departs and judged.searched:
        missing = missing or _MISSES_A_VARIANT

    corrected_form = assumptions.corrected_form(paper, stated.estimator)
    for cell in grid:
        row = _corrected_row(paper, table, cell, simulations)
        row.corrected_form = corrected_form
        candidates = [(account.fit.reading, account.values[cell]) for account in fitting]
        row.judge(texts[cell], candidates, stated=(stated, values[cell]))
        if fitting:
            judged.under_fit[cell.row, cell.column] = fitting[0].values[cell]
        if points and cell.n in points.values:
            row.at_printed_point = points.share(cell, stated, simulations)
        row.span, nearby = (found.reach[cell], found.nearby[cell]) if found else (None, [])
        row.allow_for_open_choices(missing, nearby, table_is_near=not found or found.is_near)
        if row.verdict == CONTRADICTED and row.agrees_with(values[cell]):
            row.unverifiable(_AGREES_ALONE)
        judged.rows.append(row)
    return judged


def _fitting(
    tried: list[_Account], legible: dict[Cell, Decimal], *, is_excused: bool
) -> list[_Account]:
    """The account that fits the whole table best, and then any pattern in the cells it leaves."""
    fits = [account.fit for account in tried]
    if is_excused:  # but a formula that gives every printed digit is no chance match
        fits = [f for f in fits if not f.reading.departs or f.reading.settings.normal_points]
    best = best_fit(fits)
    fitting = [account for account in tried if account.fit is best]
    return [*fitting, *_patterns(fitting or tried, legible)]


def _corrected_row(
    paper: Paper, table: PaperTable, cell: Cell, simulations: Simulations
) -> AuditedNumber:
    right = corrected(paper, table)
    row = AuditedNumber(
        ItemName.of(table), cell.row, cell.column, is_censored=bool(table.censoring)
    )
    row.corrected = expect(paper, table, cell, right, simulations)
    if table.levels:
        null = simulations(cell.null(right.censoring), right.estimator)
        if not _has_test(null, cell.level):
            row.corrected = None
        if _lacks_lower_points(paper, table) and _has_test(null, 1 - cell.level):
            row.corrected_lower = Expected.simulated(null.quantile(1 - cell.level))
    return row


def _lacks_lower_points(paper: Paper, table: PaperTable) -> bool:
    return paper.statistic.ageing_sign < 0 and min(table.levels) > 0.5


def _has_test(null: Distribution, level: float) -> bool:
    """Not if the statistic's most extreme value is, by itself, about as likely as the tail."""
    side, end = (1, null.values[-1]) if level > 0.5 else (-1, null.values[0])
    error = math.sqrt(level * (1 - level) / null.replications)
    return not math.isclose(null.point(level + 2 * side * error), end, rel_tol=1e-6)


def _patterns(accounts: list[_Account], legible: dict[Cell, Decimal]) -> Iterator[_Account]:
    """Each formula that fits the table once every row may be out by one constant of its own."""
    for account in accounts:
        if not account.fit.reading.settings.normal_points:
            continue
        shifts = dict(_row_shifts(account.values, legible))
        values = {
            cell: value.plus(shifts.get(cell.row, Decimal(0)))
            for cell, value in account.values.items()
        }
        pattern = _Account.of(shifted(account.fit.reading), values, legible)
        if shifts and pattern.fit.holds:
            yield pattern


def _row_shifts(
    values: dict[Cell, Expected], legible: dict[Cell, Decimal]
) -> Iterator[tuple[str, Decimal]]:
    for row, line in itertools.groupby(legible, key=lambda cell: cell.row):
        pairs = [(legible[cell], values[cell]) for cell in line]
        least = max(printed - last_place(printed) / 2 - ours.exact for printed, ours in pairs)
        most = min(printed + last_place(printed) / 2 - ours.exact for printed, ours in pairs)
        missed = not all(ours.admits(printed) for printed, ours in pairs)
        if len(pairs) >= _CELLS_OF_A_PATTERN and missed and least <= most:
            yield row, (least + most) / 2
