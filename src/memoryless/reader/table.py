"""A file's table: typed columns, with all that the format says about them."""

import datetime as dt
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.dtypes import StringDType
from numpy.typing import NDArray

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.reader.cells import JOINERS, as_text, is_missing
from memoryless.reader.vocabulary import folded

Index = NDArray[np.intp]
# Enough rows to show what a file or a column looks like.
SAMPLE_ROWS = 1000
# For up to so many values, comparing with each is quicker than looking every cell up.
_FEW_LEVELS = 4
_LONGEST_PLAIN_NUMBER = 30
EPOCH = dt.datetime(1970, 1, 1)


class FileRow(NamedTuple):
    """Trimmed cells, with the row number that an editor or spreadsheet shows."""

    number: int
    cells: list[str]

    @property
    def text(self) -> str:
        return ", ".join(filter(None, self.cells))


@dataclass(frozen=True, eq=False)
class Column:
    """`values` are strings if the kind is text, and otherwise floats, with NaN where missing.

    A date is in seconds since 1970, unless it has a `time_unit`, as Stata's months have.
    """

    position: int
    name: str
    values: NDArray[Any]
    rows: Index
    kind: Literal["text", "number", "date"] = "text"
    time_unit: str | None = None
    label: str = ""
    # Value labels stand in place of their codes. This gives the code of each.
    codes: Mapping[str, str] = field(default_factory=dict)
    # The texts that the format declares to be missing values.
    missing_codes: frozenset[str] = frozenset()
    # The name of a type that is not understood. Such a column has only blanks.
    unknown_type: str = ""

    def __str__(self) -> str:
        if not self.position:
            return "the list of numbers"
        return f"column {self.position}" + (f" ({quoted(self.name)})" if self.name else "")

    def __len__(self) -> int:
        return len(self.rows)

    def text(self, index: int | np.integer) -> str:
        value = self.values[index]
        if self.kind == "text":
            return str(value)
        if np.isnan(value):
            return ""
        if self.kind == "date" and not self.time_unit:
            with suppress(OverflowError):
                return date_text(value)
        return as_text(float(value), ".")

    def cite(self, index: int | np.integer) -> str:
        """The opening of a message about one cell."""
        return f"Row {self.rows[index]} has {quoted(self.text(index))} in {self}"

    def refuse(self, rows: Index | Bools, fault: str) -> None:
        """Raise an error about the first of these rows, if there are any."""
        for index in np.arange(len(self))[rows][:1]:
            raise InputError(f"{self.cite(index)}, {fault}")

    def cite_level(self, text: str) -> str:
        return self.cite(self._first_rows[self.levels.index(text)])

    def take(self, chosen: Index | Bools) -> "Column":
        return replace(self, values=self.values[chosen], rows=self.rows[chosen])

    def with_texts(self, texts: Sequence[str]) -> "Column":
        """A column of text, with one of these in place of each level."""
        values = np.array(texts, dtype=StringDType())[self.level_of_row]
        return replace(self, values=values, kind="text")

    @cached_property
    def level_of_row(self) -> Index:
        """Each distinct value is a level. They are numbered in order of first appearance."""
        if self.kind != "text":
            _, first, level = np.unique(self.values, return_index=True, return_inverse=True)
            return np.argsort(np.argsort(first))[level]
        if len(common := dict.fromkeys(self.values[:SAMPLE_ROWS].tolist())) <= _FEW_LEVELS:
            level = np.full(len(self), -1)
            for place, text in enumerate(common):
                level[self.values == text] = place
            if level.min(initial=0) >= 0:
                return level
        cells = self.values.tolist()
        if len(set(cells)) == len(cells):
            return np.arange(len(cells))
        number = {cell: level for level, cell in enumerate(dict.fromkeys(cells))}
        return np.fromiter(map(number.__getitem__, cells), np.intp, len(cells))

    @cached_property
    def _first_rows(self) -> Index:
        return np.flatnonzero(np.diff(np.maximum.accumulate(self.level_of_row), prepend=-1))

    @cached_property
    def levels(self) -> list[str]:
        if self.kind == "text":
            is_unique = len(self._first_rows) == len(self)
            return (self.values if is_unique else self.values[self._first_rows]).tolist()
        return [self.text(row) for row in self._first_rows]

    def each(self, function: Callable[[str], Any], dtype: type = bool) -> NDArray[Any]:
        """The function of each row's text. It is called once a level, which is what is quick."""
        return np.array([function(text) for text in self.levels], dtype)[self.level_of_row]

    def is_missing(self, text: str) -> bool:
        return is_missing(text) or text in self.missing_codes

    @cached_property
    def plain_numbers(self) -> Floats:
        """The numbers that need no parsing: typed ones, or digits and a point. Others are NaN."""
        if self.kind != "text":
            return self.values if self.kind == "number" else np.full(len(self), np.nan)
        if len(set(self.values[:SAMPLE_ROWS].tolist())) < SAMPLE_ROWS / 10 or self.missing_codes:
            return self.each(self._plain_number, float)
        if (widest := np.strings.str_len(self.values).max()) <= _LONGEST_PLAIN_NUMBER:
            with suppress(ValueError):  # a blank, two points, or a letter that is not ASCII
                characters = self.values.astype(f"S{max(widest, 1)}").tobytes()
                if not characters.translate(None, b"0123456789.\0"):
                    return self.values.astype(float)
        is_plain = np.strings.isdecimal(np.strings.replace(self.values, ".", "", 1))
        numbers = np.full(len(self), np.nan)
        numbers[is_plain] = self.values[is_plain].astype(float)
        return numbers

    def _plain_number(self, text: str) -> float:
        is_plain = text.replace(".", "", 1).isdecimal() and text not in self.missing_codes
        return float(text) if is_plain else np.nan

    @cached_property
    def other_cells(self) -> "Column":
        """The rows that are not plain numbers. Most columns of numbers have few."""
        others = np.isnan(self.plain_numbers)
        return self if others.all() else self.take(others)

    @cached_property
    def filled(self) -> Bools:
        if self.kind != "text":
            return ~np.isnan(self.values)
        filled = ~np.isnan(self.plain_numbers)
        filled[~filled] = ~self.other_cells.each(self.is_missing)
        return filled


@dataclass
class Notes:
    """The account of a reading, as it grows."""

    understood: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def say(self, line: str) -> None:
        self.understood.append(line)

    def warn(self, line: str) -> None:
        self.warnings.append(line)


@dataclass(frozen=True, eq=False)
class Table:
    """The columns, and what else the file says about them."""

    columns: list[Column]
    # The decimal mark of the text cells, if it is known.
    decimal: str | None
    delimiter: str = ""
    # A workbook's numbers are written with a point here, which says nothing of its text cells.
    decimal_is_assumed: bool = False
    # Rows of the wrong length: a fault in a table, but not in a list.
    uneven: Sequence[int] = ()
    # Titles, comments and footnotes, which may say how the table is coded.
    asides: Sequence[FileRow] = ()
    # The roles that the format itself gives to columns, by position: a set for each Surv object.
    outcomes: Sequence[Mapping[str, int]] = ()
    # How many more rows the file has, which `where` did not select.
    unselected: int = 0

    def __len__(self) -> int:
        return len(self.columns[0])

    @cached_property
    def uses_of_name(self) -> Counter[str]:
        return Counter(folded(column.name) for column in self.columns)


def date_text(seconds: float) -> str:
    return str(EPOCH + dt.timedelta(seconds=seconds)).removesuffix(" 00:00:00")


def quoted(text: str) -> str:
    shown = repr(text if len(text) <= 50 else text[:47] + "...")
    for joiner in JOINERS:
        shown = shown.replace(repr(joiner).strip("'"), joiner)
    return shown


def listed(items: Iterable[object], limit: int = 8) -> str:
    items = list(items)
    more = f" and {len(items) - limit:,} more" if len(items) > limit else ""
    return ", ".join(map(str, items[:limit])) + more


def rows_named(numbers: Sequence[int] | NDArray[Any]) -> str:
    return ("row " if len(numbers) == 1 else "rows ") + listed(numbers)


def uneven_row(number: int) -> str:
    return (
        f"Row {number} does not have one value for each column. Write NA for a missing value, and "
        "put quotation marks round a value that contains a comma or a space."
    )
