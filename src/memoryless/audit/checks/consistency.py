"""Whether a paper's numbers and data agree with each other."""

import itertools
import math
from collections.abc import Iterator

from memoryless.audit.finding import Consequence, Finding, items_of, nothing_to_check, passed
from memoryless.audit.judge.agreement import unit
from memoryless.audit.judge.statements import quoted_row
from memoryless.audit.judged_paper import JudgedPaper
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
        alpha, runs = design.alpha, design.replications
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
    elif not at_null:
        yield nothing_to_check("null-power", "Power at the null", "The paper prints none.")
    else:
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
        yield nothing_to_check("order", "Order of quantiles", "No two are printed side by side.")
        return
    if not reversed_pairs:
        text = f"We compared {counted(len(pairs), 'neighbouring pair')} of printed points."
        yield passed("order", "No quantiles are out of order", text)
        return
    rows = [row for pair in reversed_pairs for row in pair]
    text = (
        f"In our copy of {items_of(rows)}, a point exceeds the next higher one at "
        f"n = {listed(dict.fromkeys(row.row for row in rows))}. No simulation can give that."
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
    yield Finding("order", Consequence.DETAIL, "Quantiles out of order", text, rows, header, table)


def text_against_tables(audited: JudgedPaper) -> Iterator[Finding]:
    compared, differing = 0, []
    for statement in audited.statements:
        if statement.item.quotes:
            [row], (_, cell) = statement.rows, quoted_row(statement.item.quotes, audited.tables)
            if row.number is not None and cell.number is not None:
                compared += 1
                if abs(row.number - cell.number) >= max(unit(row.number), unit(cell.number)):
                    differing.append((row, cell))
    if differing:
        text = " ".join(
            f"{row.item.label} is {row.printed}, but {cell.item.label} has {cell.printed}."
            for row, cell in differing
        )
        rows = [row for row, _ in differing]
        yield Finding("quotes", Consequence.DETAIL, "The text differs from its table", text, rows)
    elif not compared:
        yield nothing_to_check("quotes", "Text against tables", "The text repeats no table value.")
    else:
        text = f"The text repeats {counted(compared, 'value')} from a table."
        yield passed("quotes", "No value in the text differs from its table", text)


def datasets_between_papers(audited: JudgedPaper) -> Iterator[Finding]:
    table, rows = [], []
    for dataset in dict.fromkeys(example.item.dataset for example in audited.examples):
        lists = {
            paper: listed(map(describe_difference, printing.differences or []))
            for paper, printing in audited.evidence.printings[dataset].items()
            if printing.is_listed
        }
        if any(lists.values()):
            table += [[dataset, paper, own or "none"] for paper, own in lists.items()]
        if lists.get(audited.paper.name):
            rows += [e.rows[0] for e in audited.examples if e.item.dataset == dataset]
    header = ["Dataset", "Paper", "Differences from the stored copy, in the paper's unit"]
    if rows:
        text = (
            f"The data listed for {items_of(rows)} differ in a few values from the stored copy "
            "or from other papers' lists. Recomputed values use this paper's list, and p-values "
            "the stored copy."
        )
        yield Finding(
            "data", Consequence.DETAIL, "Data differ between papers", text, rows, header, table
        )
    else:
        text = "Where this paper lists data, they equal the stored copy, apart from the unit."
        yield passed(
            "data", "The data agree with the stored copy", text, header=header, table=table
        )
