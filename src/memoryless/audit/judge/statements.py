"""Verdicts on the variances, constants and closed forms in a paper's running text."""

import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

import numpy as np

from memoryless.audit.expected import Expected, last_place
from memoryless.audit.judge.assumptions import missing_input
from memoryless.audit.judge.efficiency_tables import efficiency_candidates
from memoryless.audit.judge.items import JudgedItem
from memoryless.audit.judge.printed import LITERAL
from memoryless.audit.number import ILLEGIBLE, AuditedNumber, Bound, Candidate, ItemName
from memoryless.errors import InputError
from memoryless.formulas.values import formula_value
from memoryless.papers.description import PaperTable, QuotedCell, Statement
from memoryless.papers.general_variance import LAW, variance_of
from memoryless.papers.own_code import in_words
from memoryless.papers.paper import Paper
from memoryless.papers.quantities import Arguments, named_quantity, quantity
from memoryless.papers.readings import Reading, readings, stated

_AGES = (2.0, 0.5, 3.5)
# Closed forms are compared by quadrature, which is good to about this share of their size.
_QUADRATURE_ERROR = 1e-8


def judge_statement(
    paper: Paper, item: Statement, printed: str | None, tables: list[JudgedItem[PaperTable]]
) -> JudgedItem[Statement]:
    if item.quotes:
        table, cell = quoted_row(item.quotes, tables)
        row = _judge_quotation(paper, item, printed, table, cell)
        return JudgedItem(item, [row], assumptions=table.assumptions, searched=table.searched)
    tried, points = readings(paper, item), list(_points(paper, item, printed or ""))
    row, at = AuditedNumber(ItemName.of(item)), points[0]
    if printed is None or printed == ILLEGIBLE or LITERAL.fullmatch(printed):
        row.judge(printed, [(r, Expected.exactly(_value(item, r, at))) for r in tried])
    elif item.quantity == "general-variance":
        # Six digits, since the derivative is taken numerically.
        claimed = f"{variance_of(printed, at.parameters):#.6g}"
        row.judge(claimed, [(r, Expected.exactly(_value(item, r, at))) for r in tried])
        row.formula, row.row, row.evaluated_at = printed, LAW, f"our test case ({LAW})"
        # That variance comes from the statistic itself, which the paper's recipe may not match.
        row.stated_source = "the stated statistic's limiting variance is"
        if "E(" not in printed:
            row.plain_fault = (
                "The printed function involves no moment of the distribution, so it can be right "
                "only under the null hypothesis."
            )
    else:
        # A closed form must hold at every point. If it fails, show a point where it does.
        holding = [r for r in tried if all(_holds(item, printed, r, p) for p in points)]
        at = next((p for p in points if not _holds(item, printed, tried[0], p)), at)
        candidates = [(r, _expected(item, printed, r, at)) for r in (tried[0], *holding)]
        row.judge(_literal(item, printed, at), candidates)
        row.formula = printed
        place = {"X": at.x, **at.parameters}
        used = {name: value for name, value in place.items() if _uses(printed, name)}
        row.row = ", ".join(f"{name}={value:g}" for name, value in used.items())
        row.evaluated_at = ", ".join(f"{in_words(name)} = {x:g}" for name, x in used.items())
    row.corrected = row.as_stated
    if name := item.should_be.quantity if item.should_be else item.corrected or item.quantity:
        right = named_quantity(name, at)
        if not np.isclose(right, _value(item, tried[0], at), rtol=_QUADRATURE_ERROR, atol=1e-14):
            row.corrected = Expected.exactly(right)
    return JudgedItem(item, [row])


def quoted_row(
    place: QuotedCell, tables: list[JudgedItem[PaperTable]]
) -> tuple[JudgedItem[PaperTable], AuditedNumber]:
    [table] = [judged for judged in tables if judged.item.id == place.table]
    [row] = [r for r in table.rows if (r.row, r.column) == (place.row, place.column)]
    return table, row


def _judge_quotation(
    paper: Paper,
    item: Statement,
    printed: str | None,
    table: JudgedItem[PaperTable],
    cell: AuditedNumber,
) -> AuditedNumber:
    """A value that the text repeats from a table is judged as that cell is."""
    candidates: list[Candidate]
    if table.item.kind == "efficiency":
        candidates = efficiency_candidates(paper, table, cell.column)
    else:
        assert cell.as_stated
        candidates = [(stated(paper, table.item), cell.as_stated)]
        if table.fit:
            candidates.append((table.fit.reading, table.under_fit[cell.row, cell.column]))
    row = AuditedNumber(ItemName.of(item), corrected=cell.corrected, span=cell.span)
    searched = table.search.nearby if table.search else {}
    nearby = next(
        (near for at, near in searched.items() if (at.row, at.column) == cell.key[1:]), []
    )
    row.judge(printed, candidates).allow_for_open_choices(missing_input(table.assumptions), nearby)
    if differs(row, cell):
        row.refute(Bound.QUOTATION)
    return row


def differs(text: AuditedNumber, cell: AuditedNumber) -> bool:
    """By more than the rounding of either."""
    if text.number is None or cell.number is None:
        return False
    return abs(text.number - cell.number) >= max(last_place(text.number), last_place(cell.number))


def _points(paper: Paper, item: Statement, printed: str) -> Iterator[Arguments]:
    """The paper's own parameters first, then others, if the printed form has them in it."""
    own = {**paper.statistic.parameters, **item.parameters}
    varied = [name for name in own if _uses(printed, name)]
    for step in range(3 if varied else 1):
        values = own | {name: own[name] + step * (i + 1) for i, name in enumerate(varied)}
        try:
            statistic = paper.statistic_with({k: values[k] for k in paper.statistic.parameters})
        except InputError:
            continue  # the measure does not exist there
        for x in _AGES:
            yield Arguments(statistic, values, item.family or "", x)


def _uses(formula: str, name: str) -> bool:
    return name in re.findall(r"[^\W\d]\w*", formula)


def _as_stated(item: Statement, value: float) -> float:
    """The papers print a slope between absolute-value bars."""
    return abs(value) if item.quantity == "slope" else value


def _value(item: Statement, reading: Reading, at: Arguments) -> float:
    return _as_stated(item, quantity(reading, at))


def _literal(item: Statement, printed: str, at: Arguments) -> str:
    value = _as_stated(item, formula_value(printed, at.parameters, at.x))
    if not np.isfinite(value):
        raise InputError(f"The printed form of {item.id} is undefined at X = {at.x}; check it.")
    return f"{value:#.12g}"


def _expected(item: Statement, printed: str, reading: Reading, at: Arguments) -> Expected:
    """Each decimal coefficient of the printed form may be out by one in its last place."""
    value, centre = _value(item, reading, at), formula_value(printed, at.parameters, at.x)
    slack = _QUADRATURE_ERROR * abs(value) + 1e-14
    for decimal in set(re.findall(r"\d+\.\d\d+", printed)):
        nudged = str(Decimal(decimal) + Decimal(1).scaleb(-len(decimal.partition(".")[2])))
        changed = re.sub(rf"(?<![\d.]){re.escape(decimal)}(?!\d)", nudged, printed)
        slack += abs(formula_value(changed, at.parameters, at.x) - centre)
    return replace(Expected.exactly(value), low=Decimal(value - slack), high=Decimal(value + slack))


def _holds(item: Statement, printed: str, reading: Reading, at: Arguments) -> bool:
    return _expected(item, printed, reading, at).admits(Decimal(_literal(item, printed, at)))
