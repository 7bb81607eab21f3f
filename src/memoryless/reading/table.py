"""What the stages of the reader hand to each other: rows, columns and notes."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

from numpy.typing import NDArray

SAMPLE_ROWS = 1000


class Row(NamedTuple):
    """Trimmed cells, with the row number that an editor or spreadsheet shows."""

    number: int
    cells: list[str]

    @property
    def text(self) -> str:
        return ", ".join(filter(None, self.cells))


@dataclass(frozen=True)
class Source:
    """The rows that are not blank. `delimiter` is " " for aligned text and "" if there is none."""

    rows: Iterator[Row]
    delimiter: str
    decimal: str | None
    decimal_is_assumed: bool = False


@dataclass(frozen=True, eq=False)
class Column:
    position: int
    name: str
    cells: NDArray[Any]
    rows: NDArray[Any]

    def __str__(self) -> str:
        if not self.position:
            return "the list of numbers"
        return f"column {self.position}" + (f" ({quoted(self.name)})" if self.name else "")

    @cached_property
    def sample(self) -> list[str]:
        """Cells from the whole length of the column, since files are often sorted."""
        return self.cells[:: 1 + len(self.cells) // (2 * SAMPLE_ROWS)].tolist()

    def cite(self, index: int) -> str:
        """The opening of a message about one cell."""
        return f"Row {self.rows[index]} has {quoted(self.cells[index])} in {self}"

    def take(self, chosen: NDArray[Any]) -> "Column":
        return replace(self, cells=self.cells[chosen], rows=self.rows[chosen])


@dataclass(frozen=True)
class Table:
    """The columns, and what is known about their numbers: a stated decimal mark, or else hints."""

    columns: list[Column]
    decimal: str | None
    delimiter: str = ""
    # A workbook's numbers are written with a point here, which says nothing of its text cells.
    decimal_is_assumed: bool = False
    # Rows of the wrong length: a fault in a table, but not in a list.
    uneven: Sequence[int] = ()


@dataclass
class Notes:
    understood: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    # Titles, comments and footnotes, which may say how the table is coded.
    asides: list[Row] = field(default_factory=list)


def quoted(text: str) -> str:
    return repr(text if len(text) <= 50 else text[:47] + "...")


def listed(items: Iterable[object], limit: int = 8) -> str:
    texts = [str(item) for item in items]
    more = f" and {len(texts) - limit:,} more" if len(texts) > limit else ""
    return ", ".join(texts[:limit]) + more


def rows_named(numbers: Sequence[int] | NDArray[Any]) -> str:
    return ("row " if len(numbers) == 1 else "rows ") + listed(numbers)


def uneven_row(number: int) -> str:
    return (
        f"Row {number} does not have one value for each column. Write NA for a missing value, and "
        "put quotation marks round a value that contains a comma or a space."
    )
