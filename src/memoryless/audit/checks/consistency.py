"""Whether a paper's numbers and data agree with each other."""

import itertools
import math
from collections.abc import Iterator

from memoryless.audit.finding import Consequence, Finding, items_of, passed
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.results import Correction
from memoryless.formatting import counted, listed
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.papers.cells import cells
from memoryless.papers.printings import describe_difference


def power_at_null(audited: JudgedPaper) -> Iterator[Finding]:
    at_null = [
        (table.item, row)
        for table in audited.tables_of("power")
        for cell, row in zip(cells(table.item), table.rows, strict=True)
        if row.number is not None and cell.theta == AGEING_FAMILIES[cell.family].null_theta
    ]
    wrong, levels = [], []
    for design, row in at_null:
        alpha, runs = design.alpha, design.runs
        # The share and its critical value each add a binomial error.
        if abs(float(row.printed) - alpha) > 4 * math.sqrt(2 * alpha * (1 - alpha) / runs) + 0.005:
            wrong.append(row)
            levels.append(alpha)
    if wrong:
        values = sorted((row.printed for row in wrong), key=float)
        text = (
            f"{counted(len(wrong), 'cell')} of {items_of(wrong)} have the theta at which the "
            f"family is the exponential itself. The power there is the level, "
            f"{levels[0]:g}, but {values[0]} to {values[-1]} is printed."
        )
        title = "The printed power at the exponential itself is not the level"
        yield Finding("null-power", Consequence.METHOD, title, text, wrong)
    elif at_null:
        text = f"The paper prints {counted(len(at_null), 'power')} at the null."
        yield passed("null-power", "No power at the null differs from the level", text)


def quantile_order(audited: JudgedPaper) -> Iterator[Finding]:
    pairs = [
        (low, high)
        for table in audited.tables_of("critical-values")
        for _, line in itertools.groupby(table.rows, key=lambda row: row.row)
        for low, high in itertools.pairwise(
            sorted(
                (row for row in line if row.printed),
                key=lambda row: float(row.column),
                reverse=table.mirrored,
            )
        )
    ]
    reversed_pairs = [
        (low, high) for low, high in pairs if float(low.printed) > float(high.printed)
    ]
    if not pairs:
        return
    if not reversed_pairs:
        text = f"We compared {counted(len(pairs), 'neighbouring pair')} of printed points."
        yield passed("order", "No quantiles are out of order", text)
        return
    rows = [row for pair in reversed_pairs for row in pair]
    text = (
        f"In our copy of {items_of(rows)}, a point exceeds the next higher one at "
        f"n = {listed(dict.fromkeys(row.row for row in rows))}. A quantile cannot fall as its "
        "level rises."
    )
    table = [
        [
            f"{low.item.label}, n = {low.row}",
            f"{low.column}: {low.printed}",
            f"{high.column}: {high.printed}",
        ]
        for low, high in reversed_pairs
    ]
    header = ["Where", "Lower level", "Higher level"]
    low, high = reversed_pairs[0]
    printed = f"{low.printed} ({low.cell}) and {high.printed} (level {high.column})"
    line = Correction(low.item.label, printed, "points that rise with the level", text, low.item.id)
    title = "Quantiles out of order"
    yield Finding("order", Consequence.DETAIL, title, text, rows, header, table, corrections=[line])


def text_against_tables(audited: JudgedPaper) -> Iterator[Finding]:
    if differing := audited.misquotations():
        text = " ".join(
            f"{row.item.label} is {row.printed}, but {cell.item.label} has {cell.printed}."
            for row, cell in differing
        )
        rows = [row for row, _ in differing]
        yield Finding("quotes", Consequence.DETAIL, "The text differs from its table", text, rows)
    elif compared := audited.quotations():
        text = f"The text repeats {counted(len(compared), 'value')} from a table."
        yield passed("quotes", "No value in the text differs from its table", text)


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
    if rows:
        text = (
            f"The data listed for {items_of(rows)} differ in a few values from our stored copy, "
            "which need not be the right one. Values and p-values as stated use this paper's list, "
            "and scale-free ones the stored copy."
        )
        yield Finding(
            "data",
            Consequence.DETAIL,
            "A list differs from the stored copy",
            text,
            rows,
            header,
            table,
        )
    elif is_listed:
        text = "Where this paper lists data, they equal the stored copy, apart from the unit."
        yield passed(
            "data", "The data agree with the stored copy", text, header=header, table=table
        )
