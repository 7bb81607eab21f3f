"""A paper's tables and examples, corrected, as blocks of a document."""

from collections.abc import Iterator, Sequence
from urllib.parse import quote

from memoryless.audit.results import AuditedExample, AuditedTable, Value
from memoryless.formatting import listed, number
from memoryless.papers.cells import OWN_ROW
from memoryless.papers.paper import SIMULATED
from memoryless.reports.document.model import (
    Block,
    Figure,
    Inline,
    Line,
    Link,
    Paragraph,
    Span,
    Table,
    small,
    strong,
)
from memoryless.reports.edition.material import Material, aligned, choices, estimate, in_print
from memoryless.reports.paper_tables import cells_by_row, columns_of, corrected_grid, subject
from memoryless.simulation.distribution import Estimate

_VERDICTS = {
    "contradicted": "No reading that we tried, the stated one included, gives the printed table.",
    "unverifiable": "Our copy of the paper does not give enough to verify the printed table.",
}


def table(material: Material, item: AuditedTable) -> Iterator[Block]:
    """At the paper's own sample sizes and levels, with the figure that the paper draws of it."""
    if not item.rows:
        return
    header, grid = corrected_grid(item)
    body: list[list[str | Estimate]] = []
    for (name, cells), (label, values) in zip(cells_by_row(item).items(), grid, strict=True):
        if item.kind not in SIMULATED:
            quoted = name != OWN_ROW and item.kind == "efficiency"
            printed = [in_print(cells[c].printed) if c in cells else "" for c in columns_of(item)]
            body.append([f"{label}, as {'quoted' if quoted else 'printed'}", *printed])
            label += ", recomputed"
        if item.kind == "relative-efficiency":  # the rivals' figures have few digits
            body.append([label, *(number(value.value if value else None, 3) for value in values)])
        else:
            body.append([label, *map(_figure, values)])
    sentences = [f"The values are for {item.corrected_is}."]
    if any(cell.corrected_lower for cell in item.rows):
        sentences.append("The lower points are added, since ageing lowers the statistic.")
    if item.kind in SIMULATED:
        sentences.append(_origin(item))
    caption: Line = [strong(f"{item.label}, recomputed: {subject(item)}. "), " ".join(sentences)]
    rows = aligned(row for row in body if any(row[1:]))
    yield Table(caption, "l" + "r" * len(header[1:]), header, rows)
    if item.design.figure and (svg := material.figures.get(f"of-{item.id}")):
        yield Figure(svg, figure_caption(item))


def _origin(item: AuditedTable) -> str:
    if not item.fit or item.verdict in _VERDICTS:
        return _VERDICTS.get(item.verdict, "")
    fit = item.fit
    cells = "The printed table"
    if fit.agreeing < fit.legible:
        cells += f" ({fit.agreeing} of the {fit.legible} cells that can be judged)"
    how = f"if {fit.says}" if fit.departs else f"for the statistic as stated{_with_ours(item)}"
    return f"{cells} comes out {how}."


def _with_ours(item: AuditedTable) -> str:
    ours = listed(each.what for each in item.assumptions if each.ours and each.what != "run count")
    return ours and f", with our {ours}"


def figure_caption(item: AuditedTable) -> str:
    caption = f"{item.design.figure}, rebuilt. " if item.design.figure else ""
    caption += f"Markers are the values printed in {item.label}. Lines are recomputed"
    if item.kind != "critical-values":
        return f"{caption}, over a range that is our choice."
    return f"{caption}{_with_ours(item)}. Bands are two standard errors."


def examples(material: Material, items: Sequence[AuditedExample]) -> Iterator[Block]:
    caption: Line = [
        strong("The examples, recomputed. "),
        "Our statistic is scale-free, on our copy of the data, and in the Kaplan-Meier form if "
        "times are censored. Each p-value is calibrated by simulation, in the paper's own tail "
        "unless it says otherwise; a star marks those that reject at the 5% level. A large one "
        "does not prove a constant hazard, nor a small one that the data belong to the class.",
    ]
    header = ["Example", "Statistic", "p-value", "The paper's conclusion"]
    rows = [_example_row(material, item) for item in items]
    shown = 4 if any(item.conclusion for item in items) else 3
    yield Table(caption, "wlxw"[:shown], header[:shown], [row[:shown] for row in rows])
    if notes := " ".join(note for item in items for note in _notes(material, item)):
        yield Paragraph(notes, muted=True)


def _example_row(material: Material, item: AuditedExample) -> list[Line]:
    data, row = material.datasets[item.dataset], item.rows[0]
    censored = item.test.n - item.test.failures
    size = f"n = {item.test.n}" + (f", {censored} censored" if censored else "")
    name = Link(data.title, f"datasets/{quote(item.dataset)}.html")
    values: list[Inline] = (
        [Span(in_print(f"{row.printed} printed"), "apart")] if row.printed else []
    )
    if row.corrected:
        which = " ours" if row.printed else ""
        values.append(Span(in_print(row.corrected.text + which), "apart"))
    said = {True: "Rejects. ", False: "Accepts. ", None: ""}[item.paper_rejects]
    outcomes: dict[str, Inline] = {
        "stands": "This stands.",
        "changes": strong("This changes."),
        "depends": f"Whether this stands rests on our {listed(item.depends_on)}.",
    }
    return [
        [*([] if item.label == item.dataset else [strong(f"{item.label}. ")]), name, small(size)],
        values,
        [
            Span(f"{estimate(test.pvalue)}{'*' * test.rejects} {test.label}", "apart")
            for test in item.tests
        ],
        [said, outcomes.get(item.conclusion, "")],
    ]


def _notes(material: Material, item: AuditedExample) -> Iterator[str]:
    if ours := choices(a for a in item.assumptions if a not in material.audit.assumptions):
        yield f"{item.label} rests on a choice of ours: {ours}."
    if material.datasets[item.dataset].verdict == "wear-out" and not any(
        test.rejects for test in item.tests
    ):
        yield f"In {item.label} our default test finds wear-out, which this statistic misses."


def _figure(value: Value | None) -> str | Estimate:
    if value and value.error:
        return Estimate(value.value, value.error)
    return in_print(value.text) if value else ""
