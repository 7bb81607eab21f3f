"""What a paper says of how a table's values move with n, with theta or with a parameter."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from memoryless.audit.catalogue import Check
from memoryless.audit.expected import Expected
from memoryless.audit.finding import Consequence, Correction, Finding
from memoryless.audit.judge.items import JudgedItem
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.number import a_variant
from memoryless.audit.phrases import shown, with_ours
from memoryless.audit.quoting import figures, subject_of, whole_table
from memoryless.formatting import capitalised
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.papers.cells import Cell, cells, power_row_label
from memoryless.papers.curves import efficiency_curves
from memoryless.papers.description import PaperTable, ParameterRange, Trend
from memoryless.papers.own_code import in_words

_SIGNS = {"rises": +1, "falls": -1}
_NOUNS = {"critical-values": "critical value", "power": "power", "efficiency": "efficiency"}
# A smaller step between two simulated values may be chance.
_CLEAR = 4  # standard errors


@dataclass(frozen=True)
class _Line:
    """The values along which only the trend's variable changes. `sign` is 0 if they wander."""

    label: str
    first: Expected
    last: Expected
    sign: int


def trends(audited: JudgedPaper) -> Iterator[Finding]:
    for table in audited.tables:
        for trend in table.item.trends:
            yield _finding(audited, table, trend)


def _finding(audited: JudgedPaper, table: JudgedItem[PaperTable], trend: Trend) -> Finding:
    item, claimed = table.item, _SIGNS[trend.moves]
    by_family: dict[str, _Line] = {}
    remark = ""
    if item.kind == "efficiency":
        (start, end), by_family, remark = _of_efficiencies(audited, table, trend)
        lines = list(by_family.values())
    else:
        along = item.sizes if trend.along == "n" else item.thetas
        start, end = min(along), max(along)
        # It is enough that the trend holds for the stated statistic, or for the corrected one.
        lines = min(
            (list(_of_cells(table, trend, corrected=corrected)) for corrected in (False, True)),
            key=lambda lines: _is_refuted(lines, claimed),
        )
    is_refuted = _is_refuted(lines, claimed)
    line = max(lines, key=lambda line: line.sign == (-claimed if is_refuted else claimed))
    variable, noun = in_words(trend.along), _NOUNS[item.kind]
    place, ours = capitalised(trend.place), with_ours(table.assumptions)
    claim = f"{place} says that the {noun} {trend.moves} as {variable} grows"
    evidence = (
        f"from {shown(line.first)} at {variable} = {start:g} to {shown(line.last)} at "
        f"{variable} = {end:g} ({line.label}){ours}"
    )
    finding = partial(
        Finding,
        check=Check.TREND,
        of=f"{item.id}-{trend.along}",
        subject=subject_of(item),
        place=whole_table(item, place),
        figures=figures(
            start=start,
            end=end,
            first=line.first,
            last=line.last,
            **{f"first_{family}": each.first for family, each in by_family.items()},
            **{f"last_{family}": each.last for family, each in by_family.items()},
        ),
    )
    if not is_refuted:
        title = f"{item.label}: nothing speaks against the trend in {variable}"
        text = f"{claim}. It goes {evidence}."
        return finding(consequence=Consequence.NONE, title=title, headline=text)
    [moves] = set(_SIGNS) - {trend.moves}
    title = f"The {noun} {moves} as {variable} grows"
    text = f"{claim}, but our recomputed one {moves} {evidence}."
    if ours:
        return finding(consequence=Consequence.DETAIL, title=title + ours, headline=text)
    printed, right = (f"the {noun} {verb} as {variable} grows" for verb in (trend.moves, moves))
    return finding(
        consequence=Consequence.METHOD,
        title=title,
        headline=text,
        detail=remark.strip(),
        corrections=[Correction(place, printed, right, f"It {moves} {evidence}.{remark}")],
    )


def _is_refuted(lines: list[_Line], claimed: int) -> bool:
    """A remark on a whole table is wrong only if most of the table goes the other way."""
    return 2 * sum(line.sign == -claimed for line in lines) > len(lines)


def _of_efficiencies(
    audited: JudgedPaper, table: JudgedItem[PaperTable], trend: Trend
) -> tuple[tuple[float, float], dict[str, _Line], str]:
    """The parameter's range, each family's line, and how the paper's trend can be obtained."""
    assert trend.low is not None and trend.high is not None
    reading = table.explaining_variant
    span = ParameterRange(trend.along, trend.low, trend.high)
    found = efficiency_curves(audited.paper, table.item, span, reading)
    lines = {
        family: _Line(
            AGEING_FAMILIES[family].label,
            Expected.exactly(curve.true[0]),
            Expected.exactly(curve.true[-1]),
            _steady_sign(curve.true),
        )
        for family, curve in found.families.items()
    }
    remark, curves = "", found.families.values()
    if reading and all(_steady_sign(curve.by_reading) == _SIGNS[trend.moves] for curve in curves):
        remark = f" It {trend.moves} under {a_variant(reading)}."
    return (found.values[0], found.values[-1]), lines, remark


def _steady_sign(values: list[float]) -> int:
    signs = set(np.sign(np.diff(values)))
    return int(signs.pop()) if len(signs) == 1 else 0


def _of_cells(table: JudgedItem[PaperTable], trend: Trend, *, corrected: bool) -> Iterator[_Line]:
    def label(cell: Cell) -> str:
        if table.item.kind == "critical-values":
            return f"level {cell.column}"
        family = AGEING_FAMILIES[cell.family].label
        return power_row_label(cell.row) if trend.along == "n" else f"{family}, n = {cell.n}"

    lines: dict[str, list[Expected]] = {}
    pairs = zip(cells(table.item), table.rows, strict=True)
    for cell, row in sorted(pairs, key=lambda pair: (pair[0].n, pair[0].theta)):
        if value := (corrected and row.corrected) or row.as_stated:
            lines.setdefault(label(cell), []).append(value)
    for name, values in lines.items():
        first, last = values[0], values[-1]
        step = last.value - first.value
        is_clear = abs(step) > _CLEAR * math.hypot(first.error or 0, last.error or 0)
        yield _Line(name, first, last, int(np.sign(step)) * is_clear)
