"""Verdicts on the variances, constants and closed forms in a paper's running text."""

import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

import numpy as np

from memoryless.audit.judge.agreement import Expected
from memoryless.audit.judge.efficiency_tables import efficiency_candidates
from memoryless.audit.judge.printed import ILLEGIBLE, LITERAL
from memoryless.audit.judge.rows import Candidate, Judged, Row
from memoryless.audit.rebuild.paper import Item, Paper
from memoryless.audit.rebuild.quantities import QUANTITIES, Point, formula_value, quantity
from memoryless.audit.rebuild.readings import Reading, readings
from memoryless.errors import InputError

_AGES = (2.0, 0.5, 3.5)
# Closed forms are compared by quadrature, which is good to about this share of their size.
_QUADRATURE_ERROR = 1e-8


def judge_statement(paper: Paper, item: Item, printed: str | None, tables: list[Judged]) -> Judged:
    if "quotes" in item.design:
        return Judged(item, [_judge_quotation(paper, item, printed, tables)])
    tried, points = readings(paper, item), list(_points(paper, item, printed or ""))
    row, at = Row(item), points[0]
    if printed is None or printed == ILLEGIBLE or LITERAL.fullmatch(printed):
        row.judge(printed, [(r, Expected.exactly(_value(item, r, at))) for r in tried])
    else:
        # A closed form must hold at every point. If it fails, show a point where it does.
        holding = [r for r in tried if all(_holds(item, printed, r, p) for p in points)]
        at = next((p for p in points if not _holds(item, printed, tried[0], p)), at)
        candidates = [(r, _expected(item, printed, r, at)) for r in (tried[0], *holding)]
        row.judge(_literal(item, printed, at), candidates)
        row.formula = printed
        place = {"X": at.x, **at.parameters}
        row.row = ", ".join(f"{name}={place[name]:g}" for name in place if _uses(printed, name))
    row.corrected = row.as_stated
    if name := item.design.get("corrected", item.design.get("quantity")):
        right = QUANTITIES[name](at)
        if not np.isclose(right, _value(item, tried[0], at), rtol=_QUADRATURE_ERROR, atol=1e-14):
            row.corrected = Expected.exactly(right)
    return Judged(item, [row])


def quoted_row(item: Item, tables: list[Judged]) -> tuple[Judged, Row]:
    place = item.design["quotes"]
    [table] = [judged for judged in tables if judged.item.id == place["table"]]
    [row] = [r for r in table.rows if (r.row, r.column) == (place["row"], place["column"])]
    return table, row


def _judge_quotation(paper: Paper, item: Item, printed: str | None, tables: list[Judged]) -> Row:
    """A value that the text repeats from a table is judged as that cell is."""
    table, cell = quoted_row(item, tables)
    candidates: list[Candidate]
    if table.item.kind == "efficiency":
        candidates = efficiency_candidates(paper, table.item, cell.column)
    else:
        assert cell.as_stated
        candidates = [(table.tried[0].reading, cell.as_stated)]
        if table.fit and table.under_fit:
            candidates.append((table.fit.reading, table.under_fit[cell.row, cell.column]))
    return Row(item, corrected=cell.corrected).judge(printed, candidates)


def _points(paper: Paper, item: Item, printed: str) -> Iterator[Point]:
    """The paper's own parameters first, then others, if the printed form has them in it."""
    own = {**paper.statistic.parameters, **item.design.get("parameters", {})}
    varied = [name for name in own if _uses(printed, name)]
    for step in range(3 if varied else 1):
        values = own | {name: own[name] + step * (i + 1) for i, name in enumerate(varied)}
        try:
            statistic = paper.statistic_with({k: values[k] for k in paper.statistic.parameters})
        except InputError:
            continue  # the measure does not exist there
        for x in _AGES:
            yield Point(statistic, values, item.design.get("family", ""), x)


def _uses(formula: str, name: str) -> bool:
    return name in re.findall(r"[^\W\d]\w*", formula)


def _as_stated(item: Item, value: float) -> float:
    """The papers print a slope between absolute-value bars."""
    return abs(value) if item.design.get("quantity") == "slope" else value


def _value(item: Item, reading: Reading, at: Point) -> float:
    return _as_stated(item, quantity(reading, at))


def _literal(item: Item, printed: str, at: Point) -> str:
    value = _as_stated(item, formula_value(printed, at.parameters, at.x))
    if not np.isfinite(value):
        raise InputError(f"The printed form of {item.id} is undefined at X = {at.x}; check it.")
    return f"{value:#.12g}"


def _expected(item: Item, printed: str, reading: Reading, at: Point) -> Expected:
    """Each decimal coefficient of the printed form may be out by one in its last place."""
    value, centre = _value(item, reading, at), formula_value(printed, at.parameters, at.x)
    slack = _QUADRATURE_ERROR * abs(value) + 1e-14
    for decimal in set(re.findall(r"\d+\.\d\d+", printed)):
        nudged = str(Decimal(decimal) + Decimal(1).scaleb(-len(decimal.partition(".")[2])))
        changed = re.sub(rf"(?<![\d.]){re.escape(decimal)}(?!\d)", nudged, printed)
        slack += abs(formula_value(changed, at.parameters, at.x) - centre)
    return replace(Expected.exactly(value), low=Decimal(value - slack), high=Decimal(value + slack))


def _holds(item: Item, printed: str, reading: Reading, at: Point) -> bool:
    return _expected(item, printed, reading, at).admits(Decimal(_literal(item, printed, at)))
