"""The table of a file's columns, which is shown when it is unclear how to read the file."""

from dataclasses import dataclass


@dataclass(frozen=True)
class ColumnOverview:
    position: int
    name: str
    # "numbers", "dates", "text" or "empty".
    kind: str
    # Its range, or its commonest values.
    values: str


@dataclass(frozen=True)
class OptionHint:
    """An option of the reader that may settle the question, such as ("time", "COL", ...)."""

    option: str
    value: str
    meaning: str


@dataclass(frozen=True)
class ColumnTable:
    """Of a wide file, `omitted` further columns are not shown."""

    columns: list[ColumnOverview]
    omitted: int
    hints: list[OptionHint]
