"""Verdicts on tables of efficiencies. Each cell is a derivation of its own, judged singly."""

from decimal import Decimal

from memoryless.asymptotics.efficiency import efficiency
from memoryless.audit.judge.agreement import Expected, unit
from memoryless.audit.judge.printed import ILLEGIBLE, Place
from memoryless.audit.judge.rows import Candidate, JudgedItem, Row
from memoryless.papers.cells import OWN_ROW, cells
from memoryless.papers.description import Table
from memoryless.papers.paper import Paper
from memoryless.papers.quantities import Arguments, quantity
from memoryless.papers.readings import readings
from memoryless.statistics.registry import get_statistic

_CLASSICAL = ("ttt", "hp-nbu", "hp-dmrl", "deshpande")


def judge_efficiencies(paper: Paper, table: Table, printed: dict[Place, str]) -> JudgedItem[Table]:
    own = [
        Row(
            table,
            OWN_ROW,
            cell.column,
            corrected=Expected.exactly(efficiency(paper.statistic, cell.family)),
        ).judge(
            printed.get((OWN_ROW, cell.column)), efficiency_candidates(paper, table, cell.family)
        )
        for cell in cells(table)
    ]
    quoted = [
        Row(table, row, column, "" if text == ILLEGIBLE else text)
        for (row, column), text in printed.items()
        if row != OWN_ROW or table.kind != "efficiency"
    ]
    for name in dict.fromkeys(row.row for row in quoted):
        line = [row for row in quoted if row.row == name]
        if table.kind == "efficiency":
            _quoted_efficiencies(line)
        else:
            _quoted_ratios(paper, line, table.comparators.get(name))
    return JudgedItem(table, own + quoted)


def efficiency_candidates(paper: Paper, table: Table, family: str) -> list[Candidate]:
    at = Arguments(paper.statistic, paper.statistic.parameters, family)
    return [(r, Expected.exactly(quantity(r, at))) for r in readings(paper, table)]


def _quoted_efficiencies(line: list[Row]) -> None:
    for row in line:
        row.unverifiable("Quoted for a test that the paper does not define")
    numbers = {row.column: row.number for row in line if row.number is not None}
    for name in _CLASSICAL:
        known = {family: Decimal(efficiency(name, family)) for family in numbers}
        # Two units in the last place, since quoted values come from rounded constants.
        if len(numbers) > 1 and all(abs(known[f] - v) <= 2 * unit(v) for f, v in numbers.items()):
            for row in line:
                row.corrected = Expected.exactly(efficiency(name, row.column))
                row.findings.append(f"The row has the values of: {get_statistic(name).label}")
            return


def _quoted_ratios(paper: Paper, line: list[Row], comparator: str | None) -> None:
    for row in line:
        row.unverifiable("A ratio to a test that the paper does not define")
        if comparator:
            ratio = efficiency(paper.statistic, row.column) / efficiency(comparator, row.column)
            row.corrected = Expected.exactly(ratio)
            row.findings.append(f"Corrected against: {get_statistic(comparator).label}")
