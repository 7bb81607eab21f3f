"""The index's grid of datasets against tests."""

from dataclasses import dataclass

from memoryless.applications.results import AppliedTest
from memoryless.reports.applications import cells

# By the kind of outcome: its symbol, and its words in the key.
KEY = {
    "ageing": ("▲", "rejects, pointing to ageing (wear-out)"),
    "anti-ageing": ("▼", "rejects, pointing to a falling hazard"),
    "any departure": ("■", "rejects, without telling the direction"),
    "not rejected": ("○", "does not reject"),
    "not tested": ("–", "does not apply"),
}


@dataclass(frozen=True)
class GridCell:
    symbol: str
    description: str
    rejects: bool


def grid_cell(row: AppliedTest) -> GridCell:
    if not row.outcome:
        return GridCell(KEY["not tested"][0], f"{row.label}: {row.notes[0]}", False)
    symbol, words = KEY[row.departure if row.outcome.rejects else "not rejected"]
    description = f"{row.label} {words}; p-value {cells.pvalue(row.outcome)}"
    return GridCell(symbol, description, row.outcome.rejects)
