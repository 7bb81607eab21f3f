"""A paper's tables: the printed values, marked with their verdicts, beside our own."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence

from memoryless.audit.finding import Value
from memoryless.audit.results import AuditedNumber, AuditedTable
from memoryless.formatting import counted, rounded
from memoryless.papers.cells import OWN_ROW
from memoryless.reports.document.model import (
    MARKS,
    Block,
    Figure,
    Line,
    Marked,
    Paragraph,
    Tabular,
    plain_text,
    strong,
)
from memoryless.reports.document.print_style import in_print
from memoryless.reports.edition.figures_in_tables import (
    NO_VALUE,
    aligned,
    errors_note,
    powers_aligned,
)
from memoryless.reports.edition.material import Material
from memoryless.reports.paper_tables import (
    cells_by_row,
    columns_of,
    corrected_grid,
    header_of,
    subject,
)
from memoryless.simulation.distribution import Estimate

# A table with more rows than this is set in panels side by side, as many as fit across the page.
_ROWS_IN_A_PANEL = 8
# In digits. The web page is narrower than the PDF, and so sets the width.
_PAGE_WIDTH, _COLUMN_GAP = 105, 3
# An efficiency that is off by more than this share differs by more than its rounding.
_VISIBLY = 0.1


def recomputed_table(material: Material, item: AuditedTable) -> Iterator[Block]:
    """At the paper's own sample sizes and levels, with the figure that the paper draws of it."""
    if not item.rows:
        return
    layouts = {"critical-values": _critical_values, "power": _power}
    yield layouts.get(item.kind, _efficiencies)(item)
    if item.design.figure and (svg := material.figures.get(f"of-{item.id}")):
        yield Figure(svg, figure_caption(item))


def figure_caption(item: AuditedTable) -> str:
    name = f"{item.design.figure}, rebuilt. " if item.design.figure else ""
    caption = f"{name}Markers are the values printed in {item.label}, and lines are recomputed."
    if any(cell.corrected_lower for cell in item.rows):
        caption += " Dashed lines are the lower points."
    return caption


def _critical_values(item: AuditedTable) -> Tabular:
    (corner, *levels), labels, columns = _simulated(item)
    notes = [_origin(item), errors_note(figure for column in columns for figure in column)]
    if any(cell.corrected_lower for cell in item.rows):
        notes.append("We add the lower points, since ageing lowers the statistic.")
    if not all(map(all, columns)):
        notes.append("A dash among our values means that so small a sample gives no usable point.")
    sides: list[tuple[str, list[str], list[Sequence[Line]]]]
    sides = [(_our_heading(item), levels, list(zip(*map(aligned, columns), strict=True)))]
    if any(cell.printed or cell.illegible for cell in item.rows):
        sides.insert(0, ("Printed", header_of(item)[1:], list(_printed(item))))
    header = [corner, *(level for _, heads, _ in sides for level in heads)]
    rows: list[list[Line]] = [
        [label, *(cell for _, _, body in sides for cell in body[index])]
        for index, label in enumerate(labels)
    ]
    panels = min(-(-len(rows) // _ROWS_IN_A_PANEL), max(_PAGE_WIDTH // _width(rows), 1))
    height = -(-len(rows) // panels)
    rows += [[""] * len(header)] * (height * panels - len(rows))
    side_by_side = [[cell for row in rows[i::height] for cell in row] for i in range(height)]
    figures = "".join("g" + "r" * (len(heads) - 1) for _, heads, _ in sides)
    kinds = f"r{figures}" + f"g{figures}" * (panels - 1)
    groups = [("", 1), *((title, len(heads)) for title, heads, _ in sides)]
    return Tabular(_caption(item, notes), kinds, header * panels, side_by_side, groups * panels)


def _width(rows: Sequence[Sequence[Line]]) -> int:
    columns = zip(*rows, strict=True)
    lengths = ([len(plain_text([Paragraph(cell)])) for cell in column] for column in columns)
    return sum(max(each) + _COLUMN_GAP for each in lengths)


def _power(item: AuditedTable) -> Tabular:
    (corner, *sizes), labels, columns = _simulated(item)
    notes = [_origin(item), errors_note(figure for column in columns for figure in column)]
    recomputed = zip(*map(powers_aligned, columns), strict=True)
    rows = [
        [label, *printed, *ours]
        for label, printed, ours in zip(labels, _printed(item), recomputed, strict=True)
    ]
    figures = "g" + "r" * len(sizes[1:])
    groups = [("", 1), ("Printed", len(sizes)), (_our_heading(item), len(sizes))]
    return Tabular(_caption(item, notes), f"l{figures * 2}", [corner, *sizes * 2], rows, groups)


def _efficiencies(item: AuditedTable) -> Tabular:
    header, grid = corrected_grid(item)
    rows: list[list[Line]] = []
    for printed, (label, values) in zip(_printed(item), grid, strict=True):
        name = "This test" if label == OWN_ROW else label
        ours = [in_print(rounded(value.value)) if value else NO_VALUE for value in values]
        rows.append([name, *printed, *ours])
    corner, *families = header
    figures = "g" + "r" * len(families[1:])
    groups = [("", 1), ("Printed", len(families)), ("Recomputed", len(families))]
    notes = [
        "An unmarked value that differs from ours may follow from the paper's earlier steps, and "
        "inherit an error from them."
    ] * any(map(_differs_unmarked, item.rows))
    return Tabular(_caption(item, notes), f"l{figures * 2}", [corner, *families * 2], rows, groups)


def _differs_unmarked(cell: AuditedNumber) -> bool:
    if cell.verdict in MARKS or not (cell.printed and cell.corrected):
        return False
    return not math.isclose(float(cell.printed), cell.corrected.value, rel_tol=_VISIBLY)


def _our_heading(item: AuditedTable) -> str:
    return "Our replacement" if item.design.censoring else "Scale-free form"


def _printed(item: AuditedTable) -> Iterator[Sequence[Line]]:
    for cells in cells_by_row(item).values():
        yield [_marked(cells[column]) if column in cells else "" for column in columns_of(item)]


def _marked(cell: AuditedNumber) -> Line:
    text = in_print(cell.printed or cell.surviving_digits or ("?" if cell.illegible else NO_VALUE))
    return next((Marked(text, mark) for mark in MARKS if cell.verdict == mark), text)


def _simulated(item: AuditedTable) -> tuple[list[str], list[str], list[list[Estimate | None]]]:
    """The header, the rows' labels, and the recomputed figures column by column."""
    header, grid = corrected_grid(item)
    columns = zip(*(values for _, values in grid), strict=True)
    return header, [label for label, _ in grid], [[*map(_estimate, each)] for each in columns]


def _estimate(value: Value | None) -> Estimate | None:
    return Estimate(value.value, value.error or 0) if value else None


def _caption(item: AuditedTable, notes: Sequence[str]) -> Line:
    sentences = [f"Our values are for {item.corrected_is}."]
    if item.design.censoring:
        sentences.append("They are a replacement, and do not estimate the printed values.")
    sentences += filter(None, notes)
    if any(cell.illegible for cell in item.rows):
        sentences.append("A question mark stands for what is illegible in our copy.")
    return [strong(f"{item.label}: {subject(item)}. "), in_print(" ".join(sentences))]


def _origin(item: AuditedTable) -> str:
    """Which method, if any, reproduces the printed table, and what became of the other cells."""
    verdicts = Counter(row.verdict for row in item.rows if not row.illegible)
    fit, sentences = item.fit, []
    by_fit = [row for row in item.rows if fit and row.reading == fit.id]
    if fit and (verdicts["explained"] or verdicts["reproduced"]):
        cells = "The printed values are"
        if fit.agreeing < fit.legible:
            cells = f"Of the {fit.legible} printed values, {fit.agreeing} are"
        method = f"if {fit.says}" if fit.departs else "by the statistic as stated"
        sentences.append(f"{cells} reproduced {method}.")
        if any(row.tentative for row in by_fit):
            sentences.append("That explanation is tentative.")
        others = [row for row in item.rows if row.verdict == "explained" and row not in by_fit]
        if others:
            tentatively = "tentatively " * any(row.tentative for row in others)
            sentences.append(f"Another variant {tentatively}explains {len(others)} more.")
    elif verdicts["contradicted"]:
        sentences.append("No variant that we tried reproduces the printed table.")
    if undecided := verdicts["unverifiable"]:
        sentences.append(f"We cannot verify {counted(undecided, 'unmarked value')}.")
    return " ".join(sentences)
