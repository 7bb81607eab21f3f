"""What text and workbooks are split into, before the table is found in them."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.dtypes import StringDType
from numpy.typing import NDArray

from memoryless.lifedata.arrays import Bools
from memoryless.reader.table import FileRow, Index

# A longer cell would make its whole column as wide, so such text is split a row at a time.
_WIDEST_CELL = 200


class RowBatch(NamedTuple):
    """Many rows of equal length, held as an array of text for each column."""

    numbers: Index
    columns: list[NDArray[Any]]

    def row(self, index: int) -> FileRow:
        return FileRow(int(self.numbers[index]), [cells[index] for cells in self.columns])

    def take(self, chosen: Bools) -> "RowBatch":
        if chosen.all():
            return self
        return RowBatch(self.numbers[chosen], [cells[chosen] for cells in self.columns])


@dataclass(frozen=True)
class Source:
    """The rows that are not blank. `delimiter` is " " for aligned text and "" if there is none.

    Those at the top and at the foot always come singly.
    """

    rows: Iterator[FileRow | RowBatch]
    delimiter: str
    decimal: str | None
    decimal_is_assumed: bool = False


def split_at_once(lines: str, delimiter: str) -> list[NDArray[Any]] | None:
    """The columns of whole lines, or None unless all have equally many short and simple cells."""
    data = np.frombuffer(lines.encode() + bytes(_WIDEST_CELL), np.uint8)
    ends_line = data == ord("\n")
    ends = np.flatnonzero(ends_line | (data == ord(delimiter or "\n")))
    width, remainder = divmod(len(ends), np.count_nonzero(ends_line))
    if remainder or not ends_line[ends[width - 1 :: width]].all():
        return None
    starts = np.append(0, ends[:-1] + 1)

    if marks := lines.count('"'):
        in_quotes = (data[starts] == ord('"')) & (data[ends - 1] == ord('"')) & (ends - starts > 1)
        if marks != 2 * in_quotes.sum():
            return None
        starts, ends = starts + in_quotes, ends - in_quotes
    lengths = ends - starts
    if lengths.max() > _WIDEST_CELL:
        return None

    columns = [_texts(data, starts[i::width], lengths[i::width]) for i in range(width)]
    may_be_padded = not lines.isascii() or " " in lines or ("\t" in lines and delimiter != "\t")
    return [np.strings.strip(cells) for cells in columns] if may_be_padded else columns


def _texts(data: NDArray[np.uint8], starts: Index, lengths: Index) -> NDArray[Any]:
    widest = max(int(lengths.max()), 1)
    padded = np.lib.stride_tricks.sliding_window_view(data, widest)[starts]
    padded *= np.arange(widest) < lengths[:, None]
    return padded.view(f"S{widest}").ravel().astype(StringDType())
