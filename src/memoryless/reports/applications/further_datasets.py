"""The part of a paper's report that applies its test to the datasets that it did not use."""

from collections.abc import Sequence
from urllib.parse import quote

from memoryless.applications.results import AppliedTest, DatasetTests
from memoryless.papers.results import LEVEL
from memoryless.reports.applications import cells, wording
from memoryless.reports.document.model import Block, Line, Link, Paragraph, Section, Tabular, strong
from memoryless.reports.document.print_style import in_print

FURTHER_ANCHOR = "further-datasets"
MOST_IN_PRINT = 20


def further_datasets(
    paper: str, datasets: Sequence[DatasetTests], *, in_pdf: bool = False
) -> Section:
    """A PDF lists the first `MOST_IN_PRINT`, and points to the page for the rest."""
    shown = datasets[:MOST_IN_PRINT] if in_pdf else datasets
    rows = [dataset.of_paper(paper) for dataset in shown]
    # A row departs from its test's usual meaning only by losing the direction.
    usual = next((row for row in rows if row.departure != "any departure"), rows[0])
    by_row = [
        [*wording.row_notes(row, usual.departure), *dataset.warnings]
        for dataset, row in zip(shown, rows, strict=True)
    ]
    shared = [note for note in by_row[0] if all(note in notes for notes in by_row)]
    notes = wording.footnotes([[note for note in each if note not in shared] for each in by_row])
    table = Tabular(
        [strong("The test on datasets that the paper did not use. "), _caption(usual, shared)],
        "xrr" + "r" * len(cells.HEADER),
        ["Dataset", "n", "Failures", *cells.HEADER],
        [_row(*each) for each in zip(shown, rows, notes.marks, strict=True)],
    )
    remarks = [f"({mark}) {note}" for mark, note in notes.texts.items()]
    if len(shown) < len(datasets):
        remarks.append(
            f"These are the first {len(shown)} of {len(datasets):,} further datasets. The page "
            f"{paper}.html lists them all."
        )
    blocks: list[Block] = [table, Paragraph(" ".join(remarks), muted=True)] if remarks else [table]
    return Section("Further datasets", [*blocks, Paragraph(wording.NOT_MEMBERSHIP)], FURTHER_ANCHOR)


def _caption(usual: AppliedTest, shared_notes: Sequence[str]) -> str:
    beyond = "above" if usual.tail == "upper" else "below"
    sentences = [
        f"The scale-free statistic rejects if it is {beyond} its {LEVEL:.0%} critical value, which "
        "is simulated for each sample's size and censoring. Censored data enter in the "
        "time-on-test form.",
        wording.MEANINGS[usual.departure],
        wording.AS_STATED,
        "Each dataset's page gives its source.",
    ]
    return " ".join([*sentences, *shared_notes])


def _row(dataset: DatasetTests, row: AppliedTest, mark: str) -> list[Line]:
    link = Link(dataset.title, f"datasets/{quote(dataset.dataset)}.html")
    sizes = ["" if size is None else f"{size:,}" for size in (dataset.n, dataset.failures)]
    return [[link, f" ({mark})" if mark else ""], *sizes, *map(in_print, cells.figures(row))]
