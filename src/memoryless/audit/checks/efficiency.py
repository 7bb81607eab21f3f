"""Efficiencies that no test can reach, and what a paper concludes from its efficiencies."""

from collections.abc import Iterator
from decimal import Decimal

from memoryless.asymptotics.efficiency import ceiling
from memoryless.audit.finding import Consequence, Finding, Topic, items_of, passed
from memoryless.audit.judge.agreement import unit
from memoryless.audit.judge.assumptions import of_parameters
from memoryless.audit.judge.rows import REPRODUCED, Row
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.phrases import (
    as_fraction,
    printed_value,
    recomputed_rivals,
    sentence,
    with_ours,
)
from memoryless.audit.results import Correction
from memoryless.formatting import counted, listed, number
from memoryless.papers.cells import OWN_ROW
from memoryless.papers.description import Statement, Table
from memoryless.papers.estimators import depends_on_unit
from memoryless.papers.plan import at_mean

# Covers constants that were rounded on the way, such as 0.289 for 0.288675.
_ROUNDING = 1.001


def above_ceiling(audited: JudgedPaper) -> Iterator[Finding]:
    """A statistic that depends on the unit may assume a known scale, whose ceiling is higher."""
    paper = audited.paper
    scale_known = depends_on_unit(paper.measure, at_mean(paper, 1, censored=False))
    rows = [row for table in audited.tables_of("efficiency") for row in table.rows if row.printed]
    own = [row for row in rows if row.row == OWN_ROW]
    known = "known" if scale_known else "unknown"
    bound = f"the root of the Fisher information, with the scale {known}"
    header = ["Where", "Efficiency", "Ceiling", "Ceiling, scale known"]
    if over := [row for row in own if is_impossible(row, scale_known=scale_known)]:
        worst = max(over, key=lambda row: float(row.printed) / ceiling(row.column))
        limit = f"no scale-free test can exceed {number(ceiling(worst.column))}"
        if scale_known:
            most = number(ceiling(worst.column, scale_known=True))
            limit += f", and no test that knows the scale {most}"
        headline = (
            f"{worst.place} gives the test an efficiency of {worst.printed}, which should be "
            f"{worst.corrected}: {limit}."
        )
        text = (
            f"{headline} We take as the ceiling {bound}. It is exceeded by {len(over)} of the "
            f"test's {len(own)} printed efficiencies."
        )
        title = "An efficiency is above the ceiling for any test"
        yield Finding(
            "ceiling",
            Consequence.METHOD,
            title,
            text,
            over,
            header,
            _against_ceilings(over),
            headline=(Topic.EFFICIENCY, headline),
        )
    elif own:
        text = f"We compared {counted(len(own), 'printed value')} with {bound}."
        yield passed("ceiling", "None of the test's efficiencies is above the ceiling", text)
    if quoted := [row for row in rows if row not in own and is_impossible(row)]:
        text = (
            f"{items_of(quoted)} quotes {counted(len(quoted), 'value')} for "
            f"{listed(dict.fromkeys(row.row for row in quoted))} that no test can reach. They are "
            "not this paper's results."
        )
        title, table = "A quoted rival's efficiency is above the ceiling", _against_ceilings(quoted)
        yield Finding("quoted-ceiling", Consequence.DETAIL, title, text, quoted, header, table)


def inherited_ratios(audited: JudgedPaper) -> Iterator[Finding]:
    own = {(r.item.id, r.column): r for t in audited.tables for r in t.rows if r.row == OWN_ROW}
    for table in audited.tables_of("relative-efficiency"):
        source = str(table.item.ratios_of)
        # Without the rival's efficiency, there is no telling what a ratio should be.
        right = {
            row: number(row.corrected.value, 3)
            for row in table.rows
            if row.printed and row.corrected and _is_untrue(own.get((source, row.column)))
        }
        if not (wrong := list(right)):
            continue
        why = (
            f"An efficiency that needs correcting enters {counted(len(wrong), 'ratio')} in "
            f"{table.item.label} that we can recompute."
        )
        printed = listed(f"{row.printed} ({row.cell})" for row in wrong)
        rivals = recomputed_rivals(table.item) or "The rivals keep the efficiencies quoted"
        reason = f"{why} {sentence(rivals)}"
        line = Correction(table.item.label, printed, listed(right.values()), reason, table.item.id)
        title = "Ratios inherit an incorrect efficiency"
        yield Finding("inherited", Consequence.DETAIL, title, why, wrong, corrections=[line])


def reproduced_but_untrue(audited: JudgedPaper) -> Iterator[Finding]:
    """Theory that follows from the paper's own steps, but is not that of its statistic."""
    by_reason: dict[str, list[Row]] = {}
    for row in audited.rows:
        item = row.item
        is_theory = item.kind in ("efficiency", "statement") and not row.is_quotation
        if is_theory and isinstance(item, Table | Statement) and _is_untrue(row):
            if item.should_be:
                by_reason.setdefault(item.should_be.why, []).append(row)
            elif row.verdict == REPRODUCED and row.corrected is not row.as_stated:
                by_reason.setdefault("", []).append(row)
    for index, (why, rows) in enumerate(by_reason.items()):
        id = f"theory-{index}" if index else "theory"
        table = [[row.place, printed_value(row), str(row.corrected)] for row in rows]
        if why:
            first = min(rows, key=lambda row: row.verdict != REPRODUCED or bool(row.column))
            right = as_fraction(first.corrected, like=first)
            printed = first.formula or first.printed
            headline = f"{first.place} is printed as {printed}, and should be {right}."
            text = f"{headline} {sentence(why)}"
            title, header = "The printed theory is not that of the statistic", "Corrected"
        else:
            text = (
                f"The paper's own steps give {counted(len(rows), 'value')} in {items_of(rows)}. "
                f"The scale-free statistic has others{with_ours(of_parameters(audited.paper))}."
            )
            title, header = "The scale-free statistic has another theory", "Scale-free"
        yield Finding(
            id,
            Consequence.METHOD if why else Consequence.DETAIL,
            title,
            text,
            rows,
            ["Where", "Printed", header],
            table,
            headline=(Topic.THEOREM, headline) if why else None,
        )


def _is_untrue(row: Row | None) -> bool:
    return bool(row and row.corrected and row.printed and not row.agrees_with(row.corrected))


def is_impossible(row: Row, *, scale_known: bool = True) -> bool:
    least = Decimal(row.printed) - unit(Decimal(row.printed))
    return float(least) > ceiling(row.column, scale_known=scale_known) * _ROUNDING


def _against_ceilings(rows: list[Row]) -> list[list[str]]:
    return [
        [row.place, row.printed]
        + [number(ceiling(row.column, scale_known=known)) for known in (False, True)]
        for row in rows
    ]
