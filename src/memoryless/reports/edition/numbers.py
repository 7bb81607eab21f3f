"""A paper's tables and examples, corrected, as blocks of a document."""

from collections.abc import Iterator, Sequence
from urllib.parse import quote

from memoryless.audit.phrases import with_ours
from memoryless.audit.results import Assumption, AuditedExample, AuditedItem, AuditedTable, Value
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
from memoryless.reports.edition.findings import findings
from memoryless.reports.edition.material import Material, aligned, choices, estimate, in_print
from memoryless.reports.paper_tables import cells_by_row, columns_of, corrected_grid, subject
from memoryless.simulation.distribution import Estimate

_VERDICTS = {
    "contradicted": "No reading that we tried, the stated one included, gives the printed table.",
    "unverifiable": "We can neither confirm nor refute the printed table.",
}
_OF_EXAMPLES = (
    "Our statistic is scale-free, on our copy of the data, and in the Kaplan-Meier form if "
    "times are censored. Each p-value is calibrated by simulation, in the paper's direction "
    "unless it says otherwise; a star marks those that reject at the 5% level. A large one "
    "does not prove a constant hazard, nor a small one that the data belong to the class."
)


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
    rows = aligned(row for row in body if any(row[1:]) or item.kind in SIMULATED)
    if item.kind == "critical-values" and not all(map(all, rows)):
        sentences.append("A dash stands where samples so small give no usable point.")
    if item.kind in SIMULATED:
        sentences.append(_origin(item))
    unsaid = (a for a in _own_assumptions(material, item) if a.value not in item.corrected_is)
    if ours := choices(unsaid):
        sentences.append(f"Our choices in checking it: {ours}.")
    caption: Line = [strong(f"{item.label}, recomputed: {subject(item)}. "), " ".join(sentences)]
    dashed = [[cell or "–" for cell in row] for row in rows]
    yield Table(caption, "l" + "r" * len(header[1:]), header, dashed)
    yield from findings(material.audit, [item.id])
    if item.design.figure and (svg := material.figures.get(f"of-{item.id}")):
        yield Figure(svg, figure_caption(item))


def _own_assumptions(material: Material, item: AuditedItem) -> list[Assumption]:
    """Those that hold throughout are given once, beside the statistic."""
    return [each for each in item.assumptions if each not in material.audit.assumptions]


def _origin(item: AuditedTable) -> str:
    if not item.fit or item.verdict in _VERDICTS:
        return _VERDICTS.get(item.verdict, "")
    fit = item.fit
    cells = "The printed table"
    if fit.agreeing < fit.legible:
        cells += f" ({fit.agreeing} of the {fit.legible} cells that can be judged)"
    how = (
        f"if {fit.says}"
        if fit.departs
        else f"for the statistic as stated{with_ours(item.assumptions)}"
    )
    return f"{cells} comes out {how}."


def figure_caption(item: AuditedTable) -> str:
    caption = f"{item.design.figure}, rebuilt. " if item.design.figure else ""
    caption += f"Markers are the values printed in {item.label}. Lines are recomputed"
    if item.kind != "critical-values":
        return f"{caption}, over a range that is our choice."
    caption += f"{with_ours(item.assumptions)}. Bands are two standard errors."
    if any(cell.corrected_lower for cell in item.rows):
        caption += " Dashed lines are the matching lower points, as ageing lowers the statistic."
    return caption


def examples(material: Material, items: Sequence[AuditedExample]) -> Iterator[Block]:
    """What holds for all of a paper's examples is said with the first of them."""
    is_first = material.audit.examples[0] in items
    caption: list[Inline] = [
        strong("The examples, recomputed. "),
        _OF_EXAMPLES if is_first else f"The methods are as for {material.audit.examples[0].label}.",
    ]
    if material.blind_to():
        caption.append(
            f" In a small complete sample, a small p-value in {material.our_tail} is no "
            "evidence of ageing."
        )
    header = ["Example", "Statistic", "p-value", "The paper's conclusion"]
    rows = [_example_row(material, item) for item in items]
    if not any(item.conclusion for item in items):
        header[-1] = ""
    yield Table(caption, "wlxw", header, rows)
    if is_first:
        yield Paragraph(material.audit.calibration, muted=True)
    yield from findings(material.audit, [item.id for item in items])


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
    pvalues = (
        Span(f"{estimate(test.pvalue)}{'*' * test.rejects} {test.label}", "apart")
        for test in item.tests
    )
    label = [] if item.label == item.dataset else [strong(f"{item.label}. ")]
    ours = choices(_own_assumptions(material, item))
    missed = data.verdict == "wear-out" and not any(test.rejects for test in item.tests)
    caveat = "Our default test finds wear-out, which this statistic misses." if missed else ""
    return [
        [*label, name, small(size)],
        values,
        [*pvalues, small(ours and f"Our choices: {ours}.")],
        [said, outcomes.get(item.conclusion, ""), small(caveat)],
    ]


def _figure(value: Value | None) -> str | Estimate:
    if value and value.error:
        return Estimate(value.value, value.error)
    return in_print(value.text) if value else ""
