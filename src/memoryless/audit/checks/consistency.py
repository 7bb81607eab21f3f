"""Whether a paper's numbers and data agree with each other."""

from collections.abc import Iterator
from functools import partial

from memoryless.audit.catalogue import Check
from memoryless.audit.finding import Consequence, Correction, Finding, Place, Subject
from memoryless.audit.judge.bounds import out_of_order
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.number import AuditedNumber, Bound
from memoryless.audit.phrases import remarks
from memoryless.audit.quoting import figures, items_of, place_of
from memoryless.formatting import counted, listed
from memoryless.papers.printings import as_printed, describe_difference

_WHY_ORDERED = (
    "A quantile cannot fall as its level rises. The slip may be the paper's or our copy's, and "
    "could be a value in the wrong column."
)


def quantile_order(audited: JudgedPaper) -> Iterator[Finding]:
    finding = partial(Finding, check=Check.ORDER, subject=Subject.CRITICAL_VALUES)
    tables = [t for t in audited.tables_of("critical-values") if t.verdict and t.item.levels[1:]]
    by_table = [pairs for table in tables if (pairs := out_of_order(table))]
    if by_table:
        pairs = [pair for found in by_table for pair in found]
        yield finding(
            consequence=Consequence.DETAIL,
            place=place_of([row for pair in pairs for row in pair]),
            title="Quantiles out of order",
            headline=" ".join(map(_disorder, by_table)),
            detail=_WHY_ORDERED,
            figures=figures(rows=len({(low.item.id, low.row) for low, _ in pairs})),
            header=["Where", "Lower level", "Higher level"],
            table=[
                [f"{low.item.label}, n = {low.row}"]
                + [f"{r.column}: {r.printed}" for r in (low, high)]
                for low, high in pairs
            ],
            corrections=list(map(_order_correction, by_table)),
        )
    elif tables:
        yield finding(
            consequence=Consequence.NONE,
            place=Place(listed(table.item.label for table in tables)),
            title="No quantiles are out of order",
            headline="At each sample size, the printed points rise with the level.",
        )


def _disorder(pairs: list[tuple[AuditedNumber, AuditedNumber]]) -> str:
    sizes = listed(dict.fromkeys(low.row for low, _ in pairs))
    low, high = max(pairs, key=lambda pair: abs(float(pair[0].printed) - float(pair[1].printed)))
    return (
        f"In our copy of {low.item.label}, the quantiles are out of order at n = {sizes}: "
        f"{low.printed} exceeds {high.printed}."
    )


def _order_correction(pairs: list[tuple[AuditedNumber, AuditedNumber]]) -> Correction:
    low, high = pairs[0]
    printed = f"{low.printed} ({low.cell}) and {high.printed} (level {high.column})"
    place, right = f"{low.item.label}, order of the points", "points that rise with the level"
    return Correction(place, printed, right, f"{_disorder(pairs)} {_WHY_ORDERED}", low.item.id)


def text_against_tables(audited: JudgedPaper) -> Iterator[Finding]:
    finding = partial(Finding, check=Check.QUOTES, subject=Subject.TEXT)
    if differing := audited.misquotations():
        first, in_table = differing[0]
        yield finding(
            consequence=Consequence.DETAIL,
            place=place_of([row for row, _ in differing], shown=first),
            title="The text differs from its table",
            headline=" ".join(
                f"{row.item.label} is {row.printed}, but {cell.item.label} has {cell.printed}."
                for row, cell in differing
            ),
            figures=figures(printed=first.printed, in_table=in_table.printed),
            corrections=[
                Correction(
                    row.item.label,
                    row.printed,
                    f"{cell.printed}, to agree with {cell.item.label}",
                    f"{cell.place} has {cell.printed}"
                    + (", which itself needs correcting." if cell.is_wrong else ".")
                    + remarks(audited.item_of(row)),
                    row.item.id,
                )
                for row, cell in differing
                if row.bound == Bound.QUOTATION
            ],
        )
    elif compared := audited.quotations():
        yield finding(
            consequence=Consequence.NONE,
            place=Place("the text"),
            title="No value in the text differs from its table",
            headline=f"The text repeats {counted(len(compared), 'value')} from a table.",
        )


def lengths_of_lists(audited: JudgedPaper) -> Iterator[Finding]:
    """A list of data that is not as long as the text says."""
    for example in audited.examples:
        item, printing = example.item, audited.paper.printing(example.item.dataset)
        length = len(as_printed(audited.evidence.samples[item.dataset], printing))
        if not printing.count or printing.count == length:
            continue
        odd = [each for each in printing.differences or [] if None in (each.was, each.printed)]
        headline = (
            f"{item.label} speaks of {printing.count} lifetimes, but our copy lists {length}."
        )
        differences = listed(map(describe_difference, odd))
        detail = f"Compared with the stored data, it has {differences}." if odd else ""
        text = f"{headline} {detail}".strip()
        printed, right = f"{length} values", f"{printing.count} values"
        yield Finding(
            check=Check.COUNT,
            of=item.id,
            subject=Subject.DATA,
            consequence=Consequence.DETAIL,
            place=place_of(example.rows),
            title="A list is not as long as the text says",
            headline=headline,
            detail=detail,
            figures=figures(listed=length, stated=printing.count),
            corrections=[Correction(f"{item.label}, the list", printed, right, text, item.id)],
        )


def misprints(audited: JudgedPaper) -> Iterator[Finding]:
    """The slips of the pen that the paper's description lists."""
    for number, slip in enumerate(audited.paper.description.misprints, start=1):
        yield Finding(
            check=Check.MISPRINT,
            of=str(number),
            subject=Subject.TEXT,
            consequence=Consequence.DETAIL,
            place=Place(slip.place),
            title=slip.place,
            headline=f"“{slip.printed}” should read “{slip.should_read}”.",
            detail=slip.why,
            corrections=[Correction(slip.place, slip.printed, slip.should_read, slip.why)],
        )


def datasets_between_papers(audited: JudgedPaper) -> Iterator[Finding]:
    table, rows, is_listed = [], [], False
    for dataset in dict.fromkeys(example.item.dataset for example in audited.examples):
        lists = {
            paper: listed(map(describe_difference, printing.differences or []))
            for paper, printing in audited.evidence.printings[dataset].items()
            if printing.is_listed and not printing.reconstructed
        }
        is_listed |= audited.paper.name in lists and bool(audited.printed.examples)
        if any(lists.values()):
            table += [[dataset, paper, own or "none"] for paper, own in lists.items()]
        if lists.get(audited.paper.name):
            rows += [e.rows[0] for e in audited.examples if e.item.dataset == dataset]
    header = ["Dataset", "Paper", "Differences from the stored copy, in the paper's unit"]
    finding = partial(Finding, check=Check.DATA, subject=Subject.DATA, header=header, table=table)
    if rows:
        yield finding(
            consequence=Consequence.DETAIL,
            place=place_of(rows),
            title="A list differs from the stored copy",
            headline=f"The data listed for {items_of(rows)} differ in a few values from our stored "
            "copy.",
            detail="That copy need not be the right one. The formula as printed is applied to "
            "this paper's list, and the scale-free statistic to the stored copy.",
        )
    elif is_listed:
        yield finding(
            consequence=Consequence.NONE,
            place=Place("the examples"),
            title="The data agree with the stored copy",
            headline="The data that this paper lists equal the stored copy, apart from the unit.",
        )
