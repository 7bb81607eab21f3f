"""What the pages of datasets and notebooks hand on to the pages that link to them."""

from dataclasses import dataclass

from memoryless.applications.results import DatasetTests


@dataclass(frozen=True)
class DatasetSummary:
    """`tests` has the one-sided tests. The fields after it are for the default, two-sided test.

    They are left empty if the page asks how the file is to be read, and so has no test.
    """

    name: str
    title: str
    source: str | None
    note: str | None
    tests: DatasetTests
    n: int | None = None
    events: int | None = None
    pvalue: float | None = None
    standard_error: float | None = None
    verdict: str = "not tested"
    # Whether its page opens with a warning, or a question, about how the file is to be read.
    is_doubtful: bool = False


@dataclass(frozen=True)
class NotebookSummary:
    name: str
    title: str
