"""The tests of one or more datasets as CSV. docs/adding-a-dataset.md explains the columns."""

from collections.abc import Iterable

from memoryless.applications.results import AppliedTest, DatasetTests
from memoryless.reports.applications import cells, wording
from memoryless.reports.tables import to_csv

COLUMNS = (
    "dataset",
    "test",
    "n",
    "failures",
    "statistic",
    "tail",
    "critical_value",
    "pvalue",
    "pvalue_error",
    "rejects",
    "as_stated",
    "note",
)
# As many as `to_csv` gives the other numbers.
_CSV_DIGITS = 10


def tests_csv(datasets: Iterable[DatasetTests]) -> str:
    return to_csv(COLUMNS, [_csv_row(tests, row) for tests in datasets for row in tests.rows])


def _csv_row(tests: DatasetTests, row: AppliedTest) -> list[object]:
    notes = [*wording.row_notes(row), *tests.warnings]
    if row.outcome and tests.null and tests.null.rounding_step:
        notes.append("The critical value and the p-value allow for the rounding of the times.")
    values: dict[str, object] = {
        "dataset": tests.dataset,
        "test": row.test,
        "n": tests.n,
        "failures": tests.failures,
        "note": " ".join(notes),
    }
    if outcome := row.outcome:
        values |= {
            "statistic": outcome.statistic,
            "tail": row.tail,
            "critical_value": outcome.critical_value and outcome.critical_value.estimate,
            "pvalue": outcome.pvalue.estimate,
            "pvalue_error": outcome.pvalue.standard_error,
            "rejects": "true" if outcome.rejects else "false",
        }
    if row.as_stated:
        values["as_stated"] = cells.stated_text(row.as_stated, _CSV_DIGITS)
    return [values.get(column) for column in COLUMNS]
