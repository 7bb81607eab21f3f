"""One dataset's table of tests: as a section of its page, and as LaTeX."""

from markupsafe import Markup

from memoryless.applications.results import DatasetTests
from memoryless.reports.applications import cells, wording
from memoryless.reports.applications.manuscript import manuscript_table
from memoryless.reports.document.print_style import in_print
from memoryless.reports.page import render

_HEADER = ["Test", "Tail", *cells.HEADER]


def tests_latex(tests: DatasetTests, time_unit: str | None) -> str:
    details = ", ".join(filter(None, [wording.sizes(tests), time_unit and f"in {time_unit}"]))
    heading = f"Tests of exponentiality: {tests.title}" + f" ({details})" * bool(details)
    return manuscript_table(
        name=tests.dataset,
        heading=heading,
        explanation=" ".join([*wording.how_computed(tests), *tests.warnings]),
        remark=" ".join(wording.how_to_read(tests)),
        header=_HEADER,
        rows=_rows(tests),
        notes=_footnotes(tests),
        rule_after=sum(row.is_paper for row in tests.rows),
    )


def tests_section(tests: DatasetTests) -> Markup:
    """For the dataset's page, which shows the warnings already."""
    section = render(
        "dataset_tests.html",
        tests=tests,
        paragraphs=[wording.how_to_read(tests), wording.how_computed(tests)],
        header=_HEADER,
        rows=[[label, *map(in_print, figures)] for label, *figures in _rows(tests)],
        notes=_footnotes(tests),
    )
    return Markup(section)


def _rows(tests: DatasetTests) -> list[list[str]]:
    return [[row.label, row.tail if row.outcome else "", *cells.figures(row)] for row in tests.rows]


def _footnotes(tests: DatasetTests) -> wording.Footnotes:
    return wording.footnotes([wording.row_notes(row, usual="ageing") for row in tests.rows])
