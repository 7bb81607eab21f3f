"""Bounds that contradict a number which nothing reproduces, whatever its paper leaves unstated."""

import itertools
import math
from collections import Counter
from decimal import Decimal

from memoryless.asymptotics.efficiency import ceiling
from memoryless.audit.expected import last_place
from memoryless.audit.judge.agreement import TABLE_RISK, highest_level, highest_share
from memoryless.audit.judge.items import JudgedItem
from memoryless.audit.judge.search import fewest_runs
from memoryless.audit.number import CONTRADICTED, UNVERIFIABLE, AuditedNumber, Bound
from memoryless.papers.alternatives import most_power
from memoryless.papers.cells import Cell, cells
from memoryless.papers.description import PaperTable

# Covers constants that were rounded on the way, such as 0.289 for 0.288675.
_ROUNDING = Decimal("1.001")
# Closer levels, if a paper simulated each afresh, could come out in the wrong order by chance.
_DISTINCT_LEVELS = 3  # standard errors


def apply_bounds(table: JudgedItem[PaperTable]) -> None:
    """A number that a variant reproduces keeps its verdict, which says how it came about."""
    if table.item.kind == "power":
        for _, row in above_any_power(table):
            row.refute(Bound.POWER)
    elif table.item.kind == "critical-values":
        for row in _to_blame(out_of_order(table)):
            row.refute(Bound.ORDER)
    elif table.item.kind == "efficiency":
        for row in table.rows:
            if row.is_rivals and row.printed and _is_impossible_even_squared(row):
                row.refute(Bound.CEILING)


def above_any_power(table: JudgedItem[PaperTable]) -> list[tuple[Cell, AuditedNumber]]:
    """Those above the Neyman-Pearson bound by more than the paper's simulation could put them."""
    design, runs = table.item, fewest_runs(table.item)
    legible = [(c, row) for c, row in zip(cells(design), table.rows, strict=True) if row.printed]
    # The critical value and the share of rejections each take half of a cell's risk.
    risk = TABLE_RISK / max(len(legible), 1) / 2
    alpha = highest_level(design.alpha, runs, risk)

    def limit(cell: Cell) -> Decimal:
        bound = most_power(cell.family, cell.theta, cell.n, alpha)
        return Decimal(highest_share(bound, runs, risk))

    return [(cell, row) for cell, row in legible if _least(row) > limit(cell)]


def out_of_order(table: JudgedItem[PaperTable]) -> list[tuple[AuditedNumber, AuditedNumber]]:
    """Each pair of points of one n in which the lower level has the higher point."""
    runs = fewest_runs(table.item)
    pairs = []
    for _, line in itertools.groupby(table.rows, key=lambda row: row.row):
        by_level = sorted((row for row in line if row.printed), key=lambda row: float(row.column))
        pairs += [pair for pair in itertools.combinations(by_level, 2) if _are_distinct(pair, runs)]
    falling = [(low, high) for low, high in pairs if _least(low) > _most(high)]
    rising = [(high, low) for low, high in pairs if _least(high) > _most(low)]
    # A table that falls throughout counts its levels from the right.
    return rising if table.mirrored or len(falling) > 2 * len(rising) + 2 else falling


def _are_distinct(pair: tuple[AuditedNumber, AuditedNumber], runs: float) -> bool:
    low, high = (float(row.column) for row in pair)
    return high - low > _DISTINCT_LEVELS * math.sqrt((low * (1 - low) + high * (1 - high)) / runs)


def _to_blame(pairs: list[tuple[AuditedNumber, AuditedNumber]]) -> list[AuditedNumber]:
    """The undecided points that are in the most such pairs, until no pair is left."""
    blamed: list[AuditedNumber] = []
    pairs = [pair for pair in pairs if CONTRADICTED not in [row.verdict for row in pair]]
    while counts := Counter(row for p in pairs for row in p if row.verdict == UNVERIFIABLE):
        worst = [row for row, count in counts.items() if count == max(counts.values())]
        pairs = [pair for pair in pairs if not set(pair) & set(worst)]
        blamed += worst
    return blamed


def is_above_ceiling(row: AuditedNumber, *, scale_known: bool = True) -> bool:
    return _least(row) > _ceiling(row, scale_known=scale_known) ** row.exponent


def _is_impossible_even_squared(row: AuditedNumber) -> bool:
    """Another author's efficiency may be on either scale."""
    most = _ceiling(row, scale_known=True)
    return _least(row) > max(most, most**2)


def _ceiling(row: AuditedNumber, *, scale_known: bool) -> Decimal:
    return Decimal(ceiling(row.column, scale_known=scale_known)) * _ROUNDING


def _least(row: AuditedNumber) -> Decimal:
    """Before rounding."""
    return Decimal(row.printed) - last_place(Decimal(row.printed)) / 2


def _most(row: AuditedNumber) -> Decimal:
    return Decimal(row.printed) + last_place(Decimal(row.printed)) / 2
