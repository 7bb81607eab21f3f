"""What the pages of datasets and notebooks hand on to the pages that link to them."""

from dataclasses import dataclass


@dataclass(frozen=True)
class DatasetSummary:
    name: str
    title: str
    source: str | None
    note: str | None
    n: int
    events: int
    pvalue: float
    standard_error: float
    verdict: str


@dataclass(frozen=True)
class NotebookSummary:
    name: str
    title: str
