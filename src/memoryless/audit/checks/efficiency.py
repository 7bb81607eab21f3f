"""Efficiencies that no test can reach, and what a paper concludes from its efficiencies."""

from collections.abc import Iterator
from decimal import Decimal

from memoryless.asymptotics.efficiency import ceiling, signed_efficiency
from memoryless.audit.finding import Consequence, Finding, Topic, items_of, passed
from memoryless.audit.judge.agreement import unit
from memoryless.audit.judge.assumptions import of_parameters
from memoryless.audit.judge.rows import REPRODUCED, JudgedItem, Row
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.phrases import as_fraction, heading, printed_value, sentence, with_ours
from memoryless.audit.results import Correction
from memoryless.formatting import counted, listed, number
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.papers.cells import OWN_ROW
from memoryless.papers.description import Statement, Table
from memoryless.papers.estimators import depends_on_unit
from memoryless.papers.plan import at_mean
from memoryless.papers.readings import stated_side

# Covers constants that were rounded on the way, such as 0.289 for 0.288675.
_ROUNDING = 1.001
# A test within this share of a rival's efficiency is level with it.
_LEVEL_WITH = Decimal("0.98")


def above_ceiling(audited: JudgedPaper) -> Iterator[Finding]:
    """A statistic that depends on the unit may assume a known scale, whose ceiling is higher."""
    paper = audited.paper
    scale_known = depends_on_unit(paper.measure, at_mean(paper, 1, censored=False))
    rows = [row for table in audited.tables_of("efficiency") for row in table.rows if row.printed]
    own = [row for row in rows if row.row == OWN_ROW]
    known = "known" if scale_known else "unknown"
    bound = f"the root of the Fisher information, with the scale {known}"
    header = ["Where", "Efficiency", "Ceiling", "Ceiling, scale known"]
    if over := [row for row in own if _is_impossible(row, scale_known=scale_known)]:
        worst = max(over, key=lambda row: float(row.printed) / ceiling(row.column))
        headline = (
            f"{worst.place} gives the test an efficiency of {worst.printed}, which should be "
            f"{worst.corrected}: no test can exceed "
            f"{number(ceiling(worst.column, scale_known=scale_known))}."
        )
        text = (
            f"{headline} That ceiling is {bound}. It is exceeded by {len(over)} of the test's "
            f"{len(own)} printed efficiencies."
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
    if quoted := [row for row in rows if row not in own and _is_impossible(row)]:
        text = (
            f"{items_of(quoted)} quotes {counted(len(quoted), 'value')} for "
            f"{listed(dict.fromkeys(row.row for row in quoted))} that no test can reach. They are "
            "not this paper's results."
        )
        title, table = "A quoted rival's efficiency is above the ceiling", _against_ceilings(quoted)
        yield Finding("quoted-ceiling", Consequence.DETAIL, title, text, quoted, header, table)


def claim_against_rivals(audited: JudgedPaper) -> Iterator[Finding]:
    """The claim to beat the tests that a table quotes, at the values quoted for them."""
    for table in audited.tables_of("efficiency"):
        own = {row.column: row for row in table.rows if row.row == OWN_ROW}
        pairs = [
            (own[row.column], row)
            for row in table.rows
            if row.row != OWN_ROW and row.printed and not _is_impossible(row)
        ]
        if table.item.claims_best and pairs:
            yield _rivals(audited, table, pairs)


def _rivals(
    audited: JudgedPaper, table: JudgedItem[Table], pairs: list[tuple[Row, Row]]
) -> Finding:
    place = heading(str(table.item.claims_best))
    claim = f"{place} calls the test more efficient than each rival in {table.item.label}"
    in_print = [pair for pair in pairs if _is_behind(pair[0].number, pair[1])]
    behind = [p for p in pairs if p[0].corrected and _is_behind(p[0].corrected.value, p[1])]

    def fact(value: object, rival: Row) -> str:
        family = AGEING_FAMILIES[rival.column].label
        return f"{family} efficiency, {value}, is below the {rival.printed} of {rival.row}"

    if behind:
        own, rival = behind[0]
        why = f"its correct {fact(own.corrected, rival)}"
        count = f"{len(behind)} of the {len(pairs)} comparisons"
        line = Correction(place, "more efficient", f"less efficient in {count}", sentence(why))
        text = f"{claim}, but {why}. It is behind in {count}."
        title, rows = "The test does not beat every rival that it names", [r for _, r in behind]
        return Finding("rivals", Consequence.METHOD, title, text, rows, corrections=[line])
    outcome = "With its correct efficiencies it is ahead of them, or within 2%"
    if len(pairs) < sum(row.row != OWN_ROW and bool(row.printed) for row in table.rows):
        outcome += ", leaving aside quoted values that no test can reach"
    slopes = [signed_efficiency(audited.paper.statistic, own.column) for own, _ in pairs]
    if max(slope * stated_side(audited.paper) for slope in slopes) < 0:
        outcome += ", though only if it rejects in the other tail"
    if not in_print:
        title = "The test is about as efficient as the rivals that it names"
        return passed("rivals", title, f"{claim}. {outcome}.")
    own, rival = in_print[0]
    text = f"{claim}, but its printed {fact(own.printed, rival)}. {outcome}."
    title, rows = "The claim to beat every rival conflicts with its table", [r for _, r in in_print]
    return Finding("rivals", Consequence.DETAIL, title, text, rows)


def inherited_ratios(audited: JudgedPaper) -> Iterator[Finding]:
    own = {(r.item.id, r.column): r for t in audited.tables for r in t.rows if r.row == OWN_ROW}
    for table in audited.tables_of("relative-efficiency"):
        source = str(table.item.ratios_of)
        wrong = [r for r in table.rows if r.printed and _is_untrue(own.get((source, r.column)))]
        if not wrong:
            continue
        why = (
            f"An efficiency that needs correcting enters {counted(len(wrong), 'ratio')} in "
            f"{table.item.label}."
        )
        numerators = [own[source, row.column] for row in wrong]
        right = [
            number(row.corrected.value, 3)
            if row.corrected
            else number(Decimal(row.printed) * top.corrected.value / Decimal(top.printed), 3)
            for row, top in zip(wrong, numerators, strict=True)
            if top.corrected
        ]
        printed = listed(row.printed for row in wrong)
        reason = f"{why} A rival that we cannot compute keeps the efficiency that the paper takes."
        line = Correction(table.item.label, printed, listed(right), reason, table.item.id)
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


def _is_behind(value: Decimal | None, rival: Row) -> bool:
    return value is not None and value < _LEVEL_WITH * Decimal(rival.printed)


def _is_impossible(row: Row, *, scale_known: bool = True) -> bool:
    least = Decimal(row.printed) - unit(Decimal(row.printed))
    return float(least) > ceiling(row.column, scale_known=scale_known) * _ROUNDING


def _against_ceilings(rows: list[Row]) -> list[list[str]]:
    return [
        [row.place, row.printed]
        + [number(ceiling(row.column, scale_known=known)) for known in (False, True)]
        for row in rows
    ]
