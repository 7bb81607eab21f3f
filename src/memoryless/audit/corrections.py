"""The list of errata: place, printed, should read, why. A whole table is one line."""

from collections.abc import Iterator
from dataclasses import replace

from memoryless.audit.catalogue import Check, finding_id
from memoryless.audit.finding import Correction, Finding
from memoryless.audit.judge.assumptions import missing_input
from memoryless.audit.judge.items import JudgedItem
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.number import EXPLAINED, AuditedNumber, a_variant
from memoryless.audit.phrases import (
    as_fraction,
    formula_giving,
    given,
    has_two_values,
    printed_value,
    remarks,
    right_value,
    sentence,
    shown,
    span,
    typical,
    with_ours,
    with_ties,
)
from memoryless.audit.quoting import items_of
from memoryless.formatting import capitalised, listed
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.papers.cells import OWN_ROW
from memoryless.papers.description import Example, PaperTable, Statement
from memoryless.papers.paper import SIMULATED
from memoryless.papers.readings import stated
from memoryless.statistics.measure import Measure

# A longer value, with all that it rests on, is better read in the table itself.
_MOST_WORDS = 15
_DIVISORS = {"n^2": "n²", "n(n-1)": "n(n − 1)"}


def corrections(audited: JudgedPaper, findings: list[Finding]) -> list[Correction]:
    """Formulas and claims, then tables, examples and the text's values, then slips of the pen."""
    of_items = [
        replace(line, finding=_behind(row, findings))
        for judged in audited.items
        for row, line in _of_item(audited, judged)
    ]
    of_findings = [replace(line, finding=f.id) for f in findings for line in f.corrections]
    # A table or an example keeps its first line only.
    lines: dict[object, Correction] = {}
    for line in (*_divisor(audited), *of_items, *of_findings):
        lines.setdefault(line.place if line.item else line, line)
    position = {judged.item.id: index for index, judged in enumerate(audited.items)}
    slips = {finding.id for finding in findings if finding.check == Check.MISPRINT}
    return sorted(
        lines.values(), key=lambda line: (line.finding in slips, position.get(line.item, -1))
    )


def _behind(row: AuditedNumber, findings: list[Finding]) -> str:
    """The finding that accounts for a wrong number."""
    accounts = (Check.READING, Check.UNEXPLAINED, Check.STRAYS, Check.THEORY)
    ids = (f.id for f in findings if f.check in accounts and row.key in f.place.cells)
    return next(ids, "")


def _has_other_divisor(row: AuditedNumber) -> bool:
    changes = row.variant.changes.given() if row.variant else {}
    return row.verdict == EXPLAINED and set(changes) == {"divisor"}


def _divisor(audited: JudgedPaper) -> Iterator[Correction]:
    """Either divisor makes a sound test, so one change to the formula mends all its numbers."""
    if rows := [row for row in audited.rows if _has_other_divisor(row)]:
        assert rows[0].variant
        used = rows[0].variant.estimator.divisor
        [stated] = set(_DIVISORS) - {used}
        yield Correction(
            capitalised(audited.paper.description.stated.complete_at),
            f"the divisor {_DIVISORS[stated]}",
            f"the divisor {_DIVISORS[used]}",
            f"With that divisor, the values in {items_of(rows)} stand as printed.",
            finding=finding_id(Check.READING, rows[0].variant.id),
        )


def _of_item(
    audited: JudgedPaper, judged: JudgedItem
) -> Iterator[tuple[AuditedNumber, Correction]]:
    """Each line, with a number that it corrects. A bound's own check corrects what breaks it."""
    item = judged.item
    flaw = item.should_be if isinstance(item, PaperTable | Statement) else None
    rows = [
        row
        for row in judged.rows
        if (row.is_wrong or (flaw and row.as_stated and row.printed and not row.is_rivals))
        and not (row.bound or _has_other_divisor(row) or _repeats_its_table(audited, row))
    ]
    if not rows:
        return
    if item.kind in SIMULATED:
        first = typical([row for row in rows if row.verdict == EXPLAINED] or rows)
        alike = [r for r in judged.rows if (r.verdict, r.variant) == (first.verdict, first.variant)]
        yield first, table_line(judged, rows, _why(alike))
    elif line := _of_data(audited, rows[0]) or _of_variance(audited, rows[0]):
        yield rows[0], line
    else:
        for name in dict.fromkeys(row.row for row in rows):
            of_test = [row for row in rows if row.row == name]
            yield of_test[0], _of_values(audited, judged, of_test)


def _of_values(audited: JudgedPaper, judged: JudgedItem, rows: list[AuditedNumber]) -> Correction:
    """For an example, a value in the text, or one row of a table of efficiencies or ratios."""
    item, first = judged.item, rows[0]
    flaw = (
        item.should_be if isinstance(item, PaperTable | Statement) and not first.is_rivals else None
    )
    is_of_rival = isinstance(item, PaperTable) and first.row != OWN_ROW
    printed = listed(
        (row.formula or row.printed)
        + (f" ({AGEING_FAMILIES[row.column].label})" if row.column else "")
        for row in rows
    )
    right = _right(judged, rows, is_flawed=bool(flaw)) + (given(item) if flaw else "")
    why = _why([row for row in rows if row.is_wrong], name_them=len(rows) > 1)
    why += f" {sentence(flaw.why)}" if flaw else remarks(judged)
    if isinstance(item, PaperTable) and not first.is_rivals:
        right, why = with_direction(audited, rows, right, why)
    place = f"{item.label}, {first.row}" if is_of_rival else item.label
    return Correction(place, printed, right, why.strip(), item.id)


def with_direction(
    audited: JudgedPaper, rows: list[AuditedNumber], right: str, why: str
) -> tuple[str, str]:
    """An efficiency is an absolute value, and flatters a test that points the wrong way."""
    if not all(audited.points_away(row.column) for row in rows):
        return right, why
    return (
        f"{right}; against rising hazards, only with the tail reversed",
        f"{why} A rising hazard moves the statistic away from the paper's own tail.",
    )


def _right(judged: JudgedItem, rows: list[AuditedNumber], *, is_flawed: bool) -> str:
    item, first = judged.item, rows[0]
    if isinstance(item, Statement) and item.formula:
        return item.formula
    if isinstance(item, Example):
        return right_value(first) + with_ours(judged.assumptions)
    if item.kind == "relative-efficiency":
        return listed(shown(row.corrected) for row in rows)
    if first.span:
        return f"a value {span(first.span)}, over the settings tried"
    values = listed(as_fraction(r.corrected, like=r) if is_flawed else right_value(r) for r in rows)
    return formula_giving(values, first) if first.evaluated_at else values


def _of_variance(audited: JudgedPaper, row: AuditedNumber) -> Correction | None:
    """A variance away from the null is that of the stated statistic's influence function."""
    item, paper = audited.item_of(row).item, audited.paper
    is_general = isinstance(item, Statement) and item.quantity == "general-variance"
    if not (is_general and row.formula and isinstance(paper.statistic, Measure)):
        return None
    from memoryless.papers.general_influence import general_influence  # SymPy is slow to import

    influence = general_influence(paper.statistic, stated(paper, item).estimator)
    return Correction(
        item.label,
        f"Var[{row.formula}]",
        f"Var[{influence.text}]",
        _why([row]),
        item.id,
        latex=rf"\operatorname{{Var}} \left[ {influence.latex} \right]",
    )


def table_line(judged: JudgedItem[PaperTable], rows: list[AuditedNumber], why: str) -> Correction:
    """One line for a table, which quotes a typical one of `rows`."""
    rows = [row for row in rows if printed_value(row)]
    row = typical([row for row in rows if row.verdict == EXPLAINED] or rows)
    printed = f"{printed_value(row)} ({row.cell})"
    right = right_value(row) + with_ours(judged.assumptions)
    if rows[1:]:
        printed += ", and others"
        whose = f"the rest {row.corrected_form}" if has_two_values(row) else "the rest"
        right += f"; the corrected table gives {whose}"
    if judged.item.censoring and any(each.ours for each in judged.assumptions):
        right = "it depends on the censoring; the recomputed table is for our own form and law"
    # Nor is our completion of a lost formula what a table should read.
    elif len(right.split()) > _MOST_WORDS or missing_input(judged.assumptions):
        right = "see the recomputed table"
    return Correction(judged.item.label, printed, right, why, judged.item.id)


def _of_data(audited: JudgedPaper, row: AuditedNumber) -> Correction | None:
    """If the value comes from the list without its misprints, the list is what needs mending."""
    data = row.variant.changes.data if row.variant else None
    item = audited.item_of(row).item
    if not isinstance(item, Example) or not data or data.differences is None:
        return None
    listing = audited.paper.printing(item.dataset).differences or []
    slips = [slip for slip in listing if slip not in data.differences]
    if not slips:
        return None
    printed, right = (
        listed("nothing" if value is None else value for value in values)
        for values in zip(*((slip.printed, slip.was) for slip in slips), strict=True)
    )
    why = f"The printed statistic is then reproduced. The list as it stands gives {row.as_stated}."
    return Correction(
        f"{row.item.label}, data", printed, right, why + _if_tentative(row), row.item.id
    )


def _if_tentative(row: AuditedNumber) -> str:
    return f" That account is tentative, since {row.tentative_because}." if row.tentative else ""


def _why(rows: list[AuditedNumber], *, name_them: bool = False) -> str:
    by_reading: dict[str, list[AuditedNumber]] = {}
    for row in rows:
        is_explained = row.verdict == EXPLAINED and row.variant
        by_reading.setdefault(row.variant.id if row.variant and is_explained else "", []).append(
            row
        )

    def values(alike: list[AuditedNumber]) -> str:
        if name_them:
            return listed(row.printed for row in alike)
        return f"{len(alike)} of the printed values" if alike[1:] else "what is printed"

    return " ".join(_account(alike[0], values(alike)) for alike in by_reading.values())


def _account(row: AuditedNumber, values: str) -> str:
    if row.verdict == EXPLAINED and row.variant:
        variant = a_variant(row.variant) + with_ties(row)
        return f"We reproduce {values} by {variant}.{_if_tentative(row)}"
    if row.span:
        return f"No variant or setting of the unstated inputs that we tried reproduces {values}."
    return row.plain_fault or f"No variant that we tried reproduces {values}."


def _repeats_its_table(audited: JudgedPaper, row: AuditedNumber) -> bool:
    return row.item.is_quotation and row not in [text for text, _ in audited.misquotations()]
