"""Efficiencies that no test can reach, and what a paper concludes from its efficiencies."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from memoryless.asymptotics.efficiency import ceiling, signed_efficiency
from memoryless.audit.catalogue import Check
from memoryless.audit.corrections import with_direction
from memoryless.audit.finding import Consequence, Correction, Finding, Place, Subject
from memoryless.audit.judge.assumptions import of_parameters
from memoryless.audit.judge.bounds import is_above_ceiling
from memoryless.audit.judge.items import JudgedItem
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.number import REPRODUCED, AuditedNumber, Bound
from memoryless.audit.phrases import (
    as_fraction,
    given,
    printed_value,
    recomputed_rivals,
    sentence,
    shown,
    with_ours,
)
from memoryless.audit.quoting import figures, items_of, of_cell, place_of
from memoryless.formatting import counted, listed, number
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.papers.cells import OWN_ROW
from memoryless.papers.description import PaperTable, Statement
from memoryless.papers.estimators import depends_on_time_unit
from memoryless.papers.plan import at_mean


def share_of_the_best(audited: JudgedPaper) -> Iterator[Finding]:
    """Sample sizes go as the inverse square of the efficiency."""
    paper = audited.paper
    slopes = {family: signed_efficiency(paper.statistic, family) for family in AGEING_FAMILIES}
    shares = {family: (slope / ceiling(family)) ** 2 for family, slope in slopes.items()}
    worst, best = (pick(shares, key=shares.__getitem__) for pick in (min, max))
    reversal = ", and its tail reversed" if audited.points_away(best) else ""
    yield Finding(
        check=Check.EFFICIENCY,
        subject=Subject.EFFICIENCY,
        consequence=Consequence.NONE,
        place=Place("the statistic"),
        title="The efficiency of the scale-free test",
        headline=f"To match this test against slight ageing, with the mean life unknown{reversal}"
        f"{with_ours(of_parameters(paper))}, the best test for each family needs from "
        f"{shares[worst]:.0%} ({_label(worst)}) to {shares[best]:.0%} ({_label(best)}) as many "
        "lifetimes.",
        figures=figures(
            least_share=shares[worst],
            greatest_share=shares[best],
            **{f"efficiency_{family}": abs(slope) for family, slope in slopes.items()},
            **{f"share_{family}": share for family, share in shares.items()},
        ),
    )


def own_above_ceiling(audited: JudgedPaper, table: JudgedItem[PaperTable]) -> list[AuditedNumber]:
    return [
        row
        for row in table.rows
        if row.row == OWN_ROW
        and row.printed
        and is_above_ceiling(row, scale_known=_knows_scale(audited))
    ]


def _knows_scale(audited: JudgedPaper) -> bool:
    """A statistic that depends on the unit may assume a known scale, whose ceiling is higher."""
    return depends_on_time_unit(audited.paper.measure, at_mean(audited.paper, 1, censored=False))


def above_ceiling(audited: JudgedPaper) -> Iterator[Finding]:
    tables, scale_known = audited.tables_of("efficiency"), _knows_scale(audited)
    rows = [row for table in tables for row in table.rows if row.printed]
    own = [row for row in rows if row.row == OWN_ROW]
    known = "known" if scale_known else "unknown"
    bound = f"the root of the Fisher information, with the scale {known}"
    if over := [row for table in tables for row in own_above_ceiling(audited, table)]:
        worst = _furthest_above(over)
        limit = f"no scale-free test can exceed {number(ceiling(worst.column), 3)}"
        if scale_known:
            most = number(ceiling(worst.column, scale_known=True), 3)
            limit += f", and no test that knows the scale {most}"
        headline = (
            f"{worst.place} overstates the efficiency as {worst.printed}, which should be "
            f"{shown(worst.corrected)}: {limit}."
        )
        assert worst.corrected
        share = (worst.corrected.value / ceiling(worst.column)) ** 2
        yield _of_ceiling(
            over,
            check=Check.CEILING,
            consequence=Consequence.METHOD,
            title="An efficiency is above the ceiling for any test",
            detail=f"The ceiling is {bound}, and {len(over)} of the test's {len(own)} printed "
            f"efficiencies exceed it. Against {_label(worst.column)} ageing, the best test for an "
            f"unknown scale needs {share:.0%} as many lifetimes as this one.",
            headline=headline,
        )
    elif own:
        yield Finding(
            check=Check.CEILING,
            subject=Subject.EFFICIENCY,
            consequence=Consequence.NONE,
            place=Place(items_of(own)),
            title="None of the test's efficiencies is above the ceiling",
            headline=f"We compared {counted(len(own), 'printed value')} with {bound}.",
        )
    if quoted := [row for row in rows if row.bound == Bound.CEILING]:
        worst = _furthest_above(quoted)
        yield _of_ceiling(
            quoted,
            check=Check.QUOTED_CEILING,
            consequence=Consequence.DETAIL,
            title="A quoted rival's efficiency is above the ceiling",
            headline=f"{items_of(quoted)} quotes {counted(len(quoted), 'value')} for "
            f"{listed(dict.fromkeys(row.row for row in quoted))} that no test can reach, such "
            f"as {worst.printed} ({_label(worst.column)}), where the ceiling is "
            f"{number(ceiling(worst.column, scale_known=True), 3)}.",
            detail="Such values are quoted from other work, and are not this paper's results.",
            corrections=[
                Correction(
                    f"{quoted[0].item.label}, quoted values",
                    listed(f"{row.printed} ({row.cell})" for row in quoted),
                    "at most "
                    + listed(number(ceiling(r.column, scale_known=True), 3) for r in quoted),
                    "No test has a higher efficiency, even if it knows the scale. The values are "
                    "quoted, and are not this paper's results.",
                    quoted[0].item.id,
                )
            ],
        )


def _furthest_above(rows: list[AuditedNumber]) -> AuditedNumber:
    return max(rows, key=lambda row: float(row.printed) / ceiling(row.column))


def _of_ceiling(rows: list[AuditedNumber], **fields: Any) -> Finding:
    worst = _furthest_above(rows)
    return Finding(
        subject=Subject.EFFICIENCY,
        place=place_of(rows, shown=worst),
        figures=of_cell(worst)
        | figures(
            cells=len(rows),
            ceiling=ceiling(worst.column),
            ceiling_scale_known=ceiling(worst.column, scale_known=True),
        ),
        header=["Where", "Efficiency", "Ceiling", "Ceiling, scale known"],
        table=[
            [row.place, row.printed]
            + [number(ceiling(row.column, scale_known=known)) for known in (False, True)]
            for row in rows
        ],
        **fields,
    )


def inherited_ratios(audited: JudgedPaper) -> Iterator[Finding]:
    own = {(r.item.id, r.column): r for t in audited.tables for r in t.rows if r.row == OWN_ROW}
    for table in audited.tables_of("relative-efficiency"):
        [source] = [other for other in audited.paper.tables if other.id == table.item.ratios_of]
        # Without the rival's efficiency, there is no telling what a ratio should be.
        right = {
            row: number(row.corrected.exact, 3)
            for row in table.rows
            if not row.is_wrong
            and _is_untrue(row)
            and row.corrected
            and _is_untrue(own.get((source.id, row.column)))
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
        values, reason = with_direction(
            audited, wrong, listed(right.values()) + given(source), reason
        )
        line = Correction(table.item.label, printed, values, reason, table.item.id)
        worst = max(wrong, key=lambda row: abs(float(row.printed) - float(right[row])))
        yield Finding(
            check=Check.INHERITED,
            of=table.item.id,
            subject=Subject.EFFICIENCY,
            consequence=Consequence.DETAIL,
            place=place_of(wrong),
            title="Ratios inherit an incorrect efficiency",
            headline=f"{table.item.label} inherits an incorrect efficiency: {worst.printed} "
            f"({worst.cell}) should be {right[worst]}.",
            detail=why,
            figures=figures(cells=len(wrong)),
            corrections=[line],
        )


def reproduced_but_untrue(audited: JudgedPaper) -> Iterator[Finding]:
    """Theory that follows from the paper's own steps, but is not that of its statistic."""
    by_reason: dict[str, list[AuditedNumber]] = {}
    for row in audited.rows:
        item = audited.item_of(row).item
        is_theory = item.kind in ("efficiency", "statement") and not (
            row.item.is_quotation or row.is_rivals
        )
        if is_theory and isinstance(item, PaperTable | Statement) and _is_untrue(row):
            if item.should_be:
                by_reason.setdefault(item.should_be.why, []).append(row)
            elif row.verdict == REPRODUCED and row.corrected is not row.as_stated:
                by_reason.setdefault("", []).append(row)
    for why, rows in by_reason.items():
        finding = partial(
            Finding,
            subject=Subject.THEORY,
            header=["Where", "Printed", "Corrected" if why else "Scale-free"],
            table=[[row.place, printed_value(row), str(row.corrected)] for row in rows],
        )
        if not why:
            yield finding(
                check=Check.SCALE_FREE_THEORY,
                consequence=Consequence.DETAIL,
                place=place_of(rows),
                title="The printed theory does not apply to the scale-free statistic",
                headline=f"{rows[0].place} follows from the paper's own steps, but is "
                f"{shown(rows[0].corrected)} for the scale-free statistic"
                f"{with_ours(of_parameters(audited.paper))}.",
                detail=f"The two differ in {counted(len(rows), 'value')} of {items_of(rows)}.",
            )
            continue
        first = min(rows, key=lambda row: row.verdict != REPRODUCED or bool(row.column))
        right = as_fraction(first.corrected, like=first) + given(audited.item_of(first).item)
        printed = first.formula or first.printed
        headline = f"{first.place} is printed as {printed}, and should be {right}."
        yield finding(
            check=Check.THEORY,
            of=first.item.id,
            consequence=Consequence.METHOD,
            place=place_of(rows, shown=first),
            title="The printed theory is not that of the statistic",
            detail=sentence(why),
            headline=headline,
            figures=of_cell(first),
        )


def _is_untrue(row: AuditedNumber | None) -> bool:
    return bool(row and row.corrected and row.printed and not row.agrees_with(row.corrected))


def _label(family: str) -> str:
    return AGEING_FAMILIES[family].label
