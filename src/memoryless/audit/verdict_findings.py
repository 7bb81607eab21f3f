"""The findings that follow from the verdicts on the printed numbers."""

from collections.abc import Iterator

from memoryless.audit.catalogue import Check
from memoryless.audit.checks.efficiency import own_above_ceiling
from memoryless.audit.finding import Consequence, Finding
from memoryless.audit.judge.items import JudgedItem
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.number import (
    CONTRADICTED,
    EXPLAINED,
    UNVERIFIABLE,
    AuditedNumber,
    Bound,
    a_variant,
)
from memoryless.audit.phrases import (
    SETTINGS_TRIED,
    printed_value,
    remarks,
    shown,
    span,
    typical,
    with_ours,
    with_ties,
)
from memoryless.audit.quoting import figures, items_of, of_cell, place_of, subject_of
from memoryless.audit.worst_case import worst_case
from memoryless.formatting import capitalised, counted
from memoryless.papers.description import Statement
from memoryless.papers.paper import SIMULATED


def explanations(audited: JudgedPaper) -> Iterator[Finding]:
    """One finding for each variant that reproduces numbers which the stated method does not."""
    by_variant: dict[str, list[AuditedNumber]] = {}
    for row in audited.rows:
        if row.verdict == EXPLAINED:
            by_variant.setdefault(row.reading, []).append(row)
    for name, rows in by_variant.items():
        wrong = [row for row in rows if row.is_wrong]
        first = typical(wrong or rows)
        judged = audited.item_of(first)
        in_item = [row for row in wrong if row.item == first.item]
        yield Finding(
            check=Check.READING,
            of=name,
            subject=subject_of(first.item),
            consequence=Consequence.EXPLAINED,
            place=place_of(rows, shown=first),
            title=f"{capitalised(items_of(rows))}: reproduced by a variant of the method",
            headline=worst_case(judged, in_item) if wrong else _against_stated(first, judged),
            detail=_of_variant(rows, first),
            misleads=not first.tentative and _misleads(audited, judged, in_item),
            figures=of_cell(first) | figures(cells=len(rows)),
        )


def _of_variant(rows: list[AuditedNumber], first: AuditedNumber) -> str:
    assert first.variant
    text = f"The printed value is reproduced by {a_variant(first.variant)}{with_ties(first)}."
    if rows[1:]:
        text = f"In all, {len(rows)} printed values are reproduced by {a_variant(first.variant)}."
    if partly_legible := sum(bool(row.surviving_digits) for row in rows):
        text += f" Only some digits of {partly_legible} of them are legible in our copy."
    if same := sum(bool(row.printed) and not row.is_wrong for row in rows):
        text += f" The stated method reproduces {same} of them too."
    if all(row.tentative for row in rows):
        text += f" This is tentative, since {first.tentative_because}."
    return text


def failures(audited: JudgedPaper) -> Iterator[Finding]:
    """One finding for each item with numbers that no variant reproduces."""
    for judged in audited.items:
        # A single number that breaks a bound is reported by the check of that bound.
        missed = [
            row
            for row in judged.rows
            if row.as_stated and (judged.item.kind in SIMULATED or not row.bound)
        ]
        against = [row for row in missed if row.verdict == CONTRADICTED]
        undecided = [row for row in missed if row.verdict == UNVERIFIABLE and printed_value(row)]
        if against or undecided:
            yield (_strays if judged.fit else _unexplained)(audited, judged, against, undecided)


def readings_ruled_out(audited: JudgedPaper) -> Iterator[Finding]:
    for name, (row, fit) in audited.ruled_out.items():
        yield Finding(
            check=Check.RULED_OUT,
            of=name,
            subject=subject_of(row.item),
            consequence=Consequence.DETAIL,
            place=place_of([row]),
            title="The examples rule out one interpretation of the formula",
            headline=f"The text can be taken to mean that {fit.reading.says}.",
            detail=f"That misses every example by orders of magnitude: {row.item.label} would be "
            f"{shown(fit.value)}, and is printed as {row.printed}. So we do not use it in judging "
            "the examples' conclusions.",
            figures=figures(printed=row.printed, value=fit.value),
        )


def _misleads(audited: JudgedPaper, judged: JudgedItem, wrong: list[AuditedNumber]) -> bool:
    """Whether these misstate the test's own power or efficiency, and no other check says so."""
    own = [row for row in wrong if row.printed and not row.is_rivals]
    if not own or judged.item.kind not in ("power", "efficiency") or judged.item.should_be:
        return False
    if judged.item.kind == "efficiency":
        return not own_above_ceiling(audited, judged)
    return any(row.bound != Bound.POWER for row in own)


def _unexplained(
    audited: JudgedPaper,
    judged: JudgedItem,
    against: list[AuditedNumber],
    undecided: list[AuditedNumber],
) -> Finding:
    item, first = judged.item, typical(against or undecided)
    detail = _of_table if item.kind in SIMULATED else _of_values
    headline = worst_case(judged, against) if against else _against_stated(first, judged)
    return Finding(
        check=Check.UNEXPLAINED,
        of=item.id,
        subject=subject_of(item),
        consequence=Consequence.UNEXPLAINED,
        place=place_of(against + undecided, shown=first),
        title=f"{item.label}: {'not reproduced' if against else 'cannot be checked'}",
        headline=f"{headline} {_note_on_statement(judged)}".strip(),
        detail=detail(judged, against, undecided),
        misleads=_misleads(audited, judged, against),
        figures=of_cell(first)
        | figures(
            lowest=first.span.lowest if first.span else None,
            highest=first.span.highest if first.span else None,
            inherited=first.at_printed_point,
            near=judged.search.most_near if judged.search else None,
            contradicted=len(against),
            undecided=len(undecided),
        ),
    )


def _note_on_statement(judged: JudgedItem) -> str:
    """It says how much a wrong formula matters, so it belongs beside it on the first page."""
    return (judged.item.note or "") if isinstance(judged.item, Statement) else ""


def _strays(
    audited: JudgedPaper,
    judged: JudgedItem,
    against: list[AuditedNumber],
    undecided: list[AuditedNumber],
) -> Finding:
    """For the cells that miss in a table which one variant, or the stated method, mostly fits."""
    assert judged.fit
    rows, is_stated = against + undecided, judged.follows_stated_method
    if against:
        headline = worst_case(judged, against, against_fit=not is_stated)
    else:
        headline = f"We cannot decide {counted(len(rows), 'cell')} of {judged.item.label}."
    method = "The stated method" if is_stated else "A variant"
    return Finding(
        check=Check.STRAYS,
        of=judged.item.id,
        subject=subject_of(judged.item),
        consequence=Consequence.UNEXPLAINED if against else Consequence.DETAIL,
        place=place_of(rows),
        title=f"{judged.item.label}: some cells do not fit the rest",
        headline=headline,
        detail=f"{method} reproduces {judged.fit.agreeing} of its {judged.fit.legible} legible "
        "cells. A cell that misses could also be a fault in our copy of the text.",
        misleads=is_stated and _misleads(audited, judged, against),
        figures=figures(cells=len(rows)),
        header=["Cell", "Printed", "Recomputed like the rest"],
        table=[
            [row.place, printed_value(row), str(judged.under_fit[row.row, row.column])]
            for row in rows
        ],
    )


def _of_table(
    judged: JudgedItem, against: list[AuditedNumber], undecided: list[AuditedNumber]
) -> str:
    """For a simulated table that no variant fits."""
    first, found = typical(against or undecided), judged.search
    sentences = ["No variant that we tried fits the whole table."]
    if found and found.is_near:
        sentences.append(f"One of {SETTINGS_TRIED} ({judged.searched}) comes close.")
    elif found and first.span:
        near = f"more than {found.most_near}" if found.most_near else "any"
        sentences += [
            f"Over {SETTINGS_TRIED} ({judged.searched}), the cell at {first.cell} runs "
            f"{span(first.span)}.",
            "A table is computed under one setting, and none of ours comes close to "
            f"{near} of its {judged.tried[0].legible} cells.",
        ]
    if inherited := first.at_printed_point:
        sentences.append(
            f"With the paper's printed critical value, the power at {first.cell} is "
            f"{shown(inherited)}, so the table may rest on those critical values. It gives the "
            "power at the stated level only if they are right."
        )
    if against and undecided:
        sentences.append(
            f"We count {counted(len(against), 'cell')} as contradicted, and leave "
            f"{len(undecided)} undecided."
        )
    elif undecided and not found:
        sentences.append(f"{undecided[0].reason}, so we leave it undecided.")
    return " ".join(sentences)


def _of_values(
    judged: JudgedItem, against: list[AuditedNumber], undecided: list[AuditedNumber]
) -> str:
    """For numbers that are judged one by one."""
    rows = against or undecided
    sentences = [_against_stated(row, judged) for row in rows] if rows[1:] else []
    if against:
        sentences.append(against[0].plain_fault)
    if reach := rows[0].span:
        sentences.append(f"Over {SETTINGS_TRIED} ({judged.searched}), it runs {span(reach)}.")
    sentences.append(remarks(judged, with_note=not _note_on_statement(judged)).strip())
    if not against:
        sentences.append(f"{rows[0].reason}, so we leave it undecided.")
    return " ".join(filter(None, sentences))


def _against_stated(row: AuditedNumber, judged: JudgedItem) -> str:
    return (
        f"{row.place} is printed as {printed_value(row)}, where {row.stated_source} "
        f"{row.as_stated}{with_ours(judged.assumptions)}."
    )
