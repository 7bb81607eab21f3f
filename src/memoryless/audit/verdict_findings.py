"""The findings that follow from the verdicts."""

from collections.abc import Iterator
from decimal import Decimal

from memoryless.audit.catalogue import Check
from memoryless.audit.checks.efficiency import own_above_ceiling
from memoryless.audit.finding import Consequence, Finding
from memoryless.audit.judge.rows import (
    CONTRADICTED,
    EXPLAINED,
    UNVERIFIABLE,
    Bound,
    JudgedItem,
    Row,
)
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.phrases import (
    printed_value,
    remarks,
    right_value,
    shown,
    span,
    typical,
    with_ours,
    with_ties,
)
from memoryless.audit.quoting import figures, items_of, of_cell, place_of, subject_of
from memoryless.formatting import capitalised, counted
from memoryless.papers.paper import SIMULATED


def explanations(audited: JudgedPaper) -> Iterator[Finding]:
    by_reading: dict[str, list[Row]] = {}
    for row in audited.rows:
        if row.verdict == EXPLAINED and row.reading:
            by_reading.setdefault(row.reading.id, []).append(row)
    for name, rows in by_reading.items():
        first = typical([row for row in rows if row.is_wrong] or rows)
        assert first.reading
        judged, says = audited.item_of(first), first.reading.says
        if len(rows) == 1:
            text = f"The printed value comes out if {says}{with_ties(first)}."
        else:
            text = f"In all, {len(rows)} printed values come out if {says}."
        text += f" {_against_stated(first, judged)}"
        if part := sum(bool(row.surviving_digits) for row in rows):
            text += f" Only some digits of {part} of them are legible in our copy."
        if same := sum(bool(row.printed) and not row.is_wrong for row in rows):
            text += f" The stated method gives {same} of them too."
        if all(row.doubt for row in rows):
            text += f" This is tentative, since {first.doubt}."
        yield Finding(
            check=Check.READING,
            of=name,
            subject=subject_of(first.item),
            consequence=Consequence.EXPLAINED,
            place=place_of(rows, shown=first),
            title=capitalised(items_of(rows)),
            text=text,
            headline="" if first.doubt else _headline(audited, first, judged),
            figures=of_cell(first) | figures(cells=len(rows)),
            note=f"Comes out if {says}",
        )


def failures(audited: JudgedPaper) -> Iterator[Finding]:
    """The numbers that no reading gives, whether or not that counts against the paper."""
    for judged in audited.items:
        item = judged.item
        # A single number that breaks a bound is told of with that bound.
        missed = [
            row
            for row in judged.rows
            if row.as_stated and (item.kind in SIMULATED or not row.bound)
        ]
        against = [row for row in missed if row.verdict == CONTRADICTED]
        undecided = [row for row in missed if row.verdict == UNVERIFIABLE and printed_value(row)]
        if not (rows := against + undecided):
            continue
        if judged.fit:
            yield _strays(judged, rows)
            continue
        first = typical(against or undecided)
        yield Finding(
            check=Check.UNEXPLAINED,
            of=item.id,
            subject=subject_of(item),
            consequence=Consequence.UNEXPLAINED,
            place=place_of(rows, shown=first),
            title=f"{item.label}: {'not reproduced' if against else 'cannot be checked'}",
            text=(_of_table if item.kind in SIMULATED else _of_values)(judged, against, undecided),
            headline=_headline(audited, first, judged) if against else "",
            figures=of_cell(first)
            | figures(
                lowest=first.reach.lowest if first.reach else None,
                highest=first.reach.highest if first.reach else None,
                inherited=first.at_printed_point,
                near=judged.search.most_near if judged.search else None,
                contradicted=len(against),
                undecided=len(undecided),
            ),
        )


def readings_ruled_out(audited: JudgedPaper) -> Iterator[Finding]:
    for name, (row, fit) in audited.ruled_out.items():
        yield Finding(
            check=Check.RULED_OUT,
            of=name,
            subject=subject_of(row.item),
            consequence=Consequence.DETAIL,
            place=place_of([row]),
            title="The examples rule out one way to read the statistic",
            text=f"The text can be read so that {fit.reading.says}. That misses every example by "
            f"orders of magnitude: {row.item.label} would be {shown(fit.value)}, and is printed as "
            f"{row.printed}. So we do not use it in judging the examples' conclusions.",
            figures=figures(printed=row.printed, value=fit.value),
        )


def _headline(audited: JudgedPaper, row: Row, judged: JudgedItem) -> str:
    """The test's powers and efficiencies are what a reader chooses it by."""
    wrong = [
        other for other in judged.rows if other.is_wrong and other.printed and not other.is_rivals
    ]
    if row.item.kind not in ("power", "efficiency") or row not in wrong or not row.reading:
        return ""
    is_bounded = any(other.bound == Bound.POWER for other in wrong)
    if row.item.kind == "efficiency":
        is_bounded = bool(own_above_ceiling(audited, judged))
    if is_bounded or judged.item.should_be:
        return ""  # such values have headlines of their own
    is_high = all(r.as_stated and Decimal(r.printed) > r.as_stated.value for r in wrong)
    text = (
        f"{row.item.label} {'overstates' if is_high else 'misstates'} the {row.item.kind}: "
        f"{row.printed} ({row.cell}) should be {right_value(row)}{with_ours(judged.assumptions)}."
    )
    if row.verdict == EXPLAINED:
        cause = "It fits the wrong tail: it" if row.reading.changes.tail else "It"
        text += f" {cause} comes out if {row.reading.says}."
    return text


def _strays(judged: JudgedItem, rows: list[Row]) -> Finding:
    return Finding(
        check=Check.STRAYS,
        of=judged.item.id,
        subject=subject_of(judged.item),
        consequence=Consequence.DETAIL,
        place=place_of(rows),
        title=f"{judged.item.label}: stray cells",
        text=f"The rest of the table fits, but in our copy of the text "
        f"{counted(len(rows), 'cell')} {'does' if len(rows) == 1 else 'do'} not.",
        figures=figures(cells=len(rows)),
        header=["Cell", "Printed", "Recomputed like the rest"],
        table=[
            [row.place, printed_value(row), str(judged.under_fit[row.row, row.column])]
            for row in rows
        ],
    )


def _of_table(judged: JudgedItem, against: list[Row], undecided: list[Row]) -> str:
    """For a simulated table that no reading fits."""
    first, found = typical(against or undecided), judged.search
    sentences = [_against_stated(first, judged), "No reading that we tried fits the whole table."]
    if found and found.is_near:
        sentences.append(f"One of the choices that it leaves open ({judged.searched}) comes near.")
    elif found and first.reach:
        legible = judged.tried[0].legible
        sentences += [
            f"Over the open choices that we tried ({judged.searched}), that value runs "
            f"{span(first.reach)}.",
            "A paper makes one choice for a whole table, and no one of those comes "
            f"near {'more than ' + str(found.most_near) if found.most_near else 'any'} of the "
            f"{legible} cells.",
        ]
    if inherited := first.at_printed_point:
        sentences.append(
            f"Against the paper's printed critical value the power is {shown(inherited)}, so the "
            "table may rest on those points. It is the power at the stated level only if they "
            "are right."
        )
    if against and undecided:
        sentences.append(
            f"We count {counted(len(against), 'cell')} as contradicted, and leave "
            f"{len(undecided)} undecided."
        )
    elif undecided and not found:
        sentences.append(f"{undecided[0].reason}, so we leave it undecided.")
    return " ".join(sentences)


def _of_values(judged: JudgedItem, against: list[Row], undecided: list[Row]) -> str:
    """For numbers that are judged singly."""
    rows = against or undecided
    text = " ".join(_against_stated(row, judged) for row in rows)
    if reach := rows[0].reach:
        text += f" Over the open choices that we tried ({judged.searched}), it runs {span(reach)}."
    text += remarks(judged)
    return text if against else f"{text} {rows[0].reason}, so we leave it undecided."


def _against_stated(row: Row, judged: JudgedItem) -> str:
    return (
        f"{row.place} is printed as {printed_value(row)}, where {row.stated_source} "
        f"{row.as_stated}{with_ours(judged.assumptions)}."
    )
