"""The overview's tables and figures, which are made from the results alone."""

from collections.abc import Iterable

from memoryless.audit.results import Audit, Counts
from memoryless.formatting import capitalised, listed
from memoryless.reports.document.model import Block, Figure, Line, Link, Tabular
from memoryless.reports.overview.description import Exhibit, RecurringSlip
from memoryless.reports.overview.material import OverviewMaterial, examples_with, places_of

_VERDICTS = ("reproduced", "explained", "contradicted", "unverifiable")
_NONE = "–"


def exhibit_block(
    exhibit: Exhibit, material: OverviewMaterial, slips: Iterable[RecurringSlip]
) -> Block:
    match exhibit.kind:
        case "audit-table":
            return _audit_table(exhibit.caption, material)
        case "slips-table":
            return _slips_table(exhibit.caption, material.audits, slips)
        case "classical-table":
            return _classical_table(exhibit.caption, material)
        case "audit-figure" | "ranking-figure":
            # The audit's labels are too small to read at the usual width.
            is_wide = exhibit.kind == "audit-figure"
            return Figure(material.figures[exhibit.kind], exhibit.caption, is_wide)


def _audit_table(caption: str, material: OverviewMaterial) -> Tabular:
    def figures(counts: Counts) -> list[str]:
        return [str(getattr(counts, name)) for name in ("checked", *_VERDICTS)]

    rows: list[list[Line]] = [
        [
            Link(audit.name, f"{audit.id}.html"),
            *figures(audit.counts),
            listed(examples_with(audit, "changes")) or _NONE,
        ]
        for audit in material.audits
    ]
    rows.append(["All", *figures(material.counts), ""])
    header = ["Paper", "Checked", *map(capitalised, _VERDICTS), "The conclusion changes in"]
    return Tabular(caption, "lrrrrrl", header, rows)


def _slips_table(caption: str, audits: list[Audit], slips: Iterable[RecurringSlip]) -> Tabular:
    rows = [
        [slip.label, *("; ".join(places_of(slip, audit)) or _NONE for audit in audits)]
        for slip in slips
    ]
    header = ["Slip", *(audit.name for audit in audits)]
    return Tabular(caption, "x" + "n" * len(audits), header, rows)


def _classical_table(caption: str, material: OverviewMaterial) -> Tabular:
    rows = []
    for paper in material.papers.values():
        nearest = paper.derivation.classical[0]
        label = capitalised(nearest.label.removeprefix("the "))
        rows.append([paper.audit.name, label, nearest.correlation_text])
    return Tabular(caption, "llr", ["Paper", "Nearest classical statistic", "Correlation"], rows)
