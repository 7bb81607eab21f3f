"""From rows to columns, leaving out titles, comments and totals."""

from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import Any

import numpy as np
from numpy.dtypes import StringDType
from numpy.typing import NDArray

from memoryless.errors import InputError
from memoryless.reader.cells import is_missing, is_mistyped_value, is_value
from memoryless.reader.limits import check_cells, check_size
from memoryless.reader.table import (
    SAMPLE_ROWS,
    Column,
    FileRow,
    Index,
    Notes,
    Table,
    quoted,
    rows_named,
    uneven_row,
)
from memoryless.reader.to_table.header import column_names, find_header
from memoryless.reader.to_table.rows import RowBatch, Source
from memoryless.reader.to_table.shape import (
    Shape,
    filled_cells,
    is_comment,
    is_prose,
    is_rule,
    repeats_header,
)
from memoryless.reader.vocabulary import TOTAL, names_time

_CHUNK_ROWS = 2000
_FOOTER_ROWS = 30


class _Counted:
    """Counts the rows as they pass."""

    def __init__(self, rows: Iterator[FileRow | RowBatch]) -> None:
        self.rows, self.count = rows, 0

    def __iter__(self) -> Iterator[FileRow | RowBatch]:
        for item in self.rows:
            self.count += len(item.numbers) if isinstance(item, RowBatch) else 1
            yield item


def find_columns(source: Source, notes: Notes) -> Table:
    rows = _Counted(source.rows)
    head, rest = _head(iter(rows))
    if not head:
        raise InputError(
            "The file is empty. Check that it was saved, and that it is the right one."
        )
    check_cells(0, max(len(row.cells) for row in head))
    preamble = _commented_preamble(head)
    head = head[len(preamble) :]
    shape = Shape(head)
    titles, header, first = find_header(head, shape, source.delimiter)
    titles = preamble + titles
    names = column_names(header, head[first:], shape, source.delimiter)
    if titles:
        notes.say(f"Skipped above the table: {_describe(titles)}.")
    notes.say(f"Header: row {header[0].number}." if header else "Header: none.")

    skipped: list[FileRow] = []
    body = _body(chain(head[first:], rest), header, shape, skipped)
    columns, uneven = _transpose(body, names, shape.width, source.delimiter == " ")
    accounted_for = len(titles) + len(header) + len(columns[0]) + len(skipped)
    assert accounted_for == rows.count, "Rows of the file are unaccounted for."
    if skipped:
        notes.say(f"Skipped as comments, headers or totals: {_describe(skipped)}.")
    asides = titles + skipped
    if len(columns) == 1:
        _report_gaps(columns[0], skipped, notes)
    if lost := [row.number for row in asides[len(preamble) :] if shape.fits(row)]:
        notes.warn(
            f"The numbers in {rows_named(lost)} were taken as a title or a total, not as data."
        )
    return Table(
        columns, source.decimal, source.delimiter, source.decimal_is_assumed, uneven, asides
    )


def _head(rows: Iterator[FileRow | RowBatch]) -> tuple[list[FileRow], Iterator[FileRow | RowBatch]]:
    """The first rows, which come singly, and the rest."""
    head: list[FileRow] = []
    for item in islice(rows, SAMPLE_ROWS):
        if isinstance(item, RowBatch):
            return head, chain([item], rows)
        head.append(item)
    return head, rows


def _commented_preamble(head: list[FileRow]) -> list[FileRow]:
    """Rows that open with # above a header, even if they have cells as the table has."""
    for index, row in enumerate(head):
        if not row.cells[0].startswith("#"):
            names_a_time = any(map(names_time, row.cells)) and not any(map(is_value, row.cells))
            are_words = all(cell.isalpha() and not is_missing(cell) for cell in row.cells)
            is_header = names_a_time or (are_words and len(row.cells) > 1)
            return head[:index] if is_header else []
    return []


def _report_gaps(column: Column, skipped: list[FileRow], notes: Notes) -> None:
    """In a single column a missing value is a blank row."""
    gaps = np.setdiff1d(
        np.arange(column.rows[0], column.rows[-1]),
        np.append(column.rows, [row.number for row in skipped]),
        assume_unique=True,
    )
    if 0 < len(gaps) < len(column.rows) - 1:  # more, and the file is merely double-spaced
        notes.warn(f"There is no value in {rows_named(gaps)}.")


def _describe(rows: list[FileRow]) -> str:
    text = " ".join(filter(None, rows[0].cells))
    more = ", ..." if len(rows) > 1 else ""
    return f"{rows_named([row.number for row in rows])} ({quoted(text)}{more})"


def _body(
    rows: Iterator[FileRow | RowBatch], header: list[FileRow], shape: Shape, skipped: list[FileRow]
) -> Iterator[list[FileRow] | RowBatch]:
    """The rows of data in chunks, so that a long file is never held as Python lists."""
    held: list[FileRow] = []
    for item in rows:
        if isinstance(item, RowBatch):
            yield from (held, _without_asides(item, header, skipped))
            held = []
        elif _is_aside(item, header):
            skipped.append(item)
        else:
            held.append(item)
        if len(held) > _CHUNK_ROWS:
            yield held[:-_FOOTER_ROWS]
            held = held[-_FOOTER_ROWS:]
    footer: list[FileRow] = []
    while len(held) > 1 and (_is_footer(held, shape) or _is_sample_size(held, footer)):
        footer.append(held.pop())
    skipped.extend(reversed(footer))
    yield held


def _is_aside(row: FileRow, header: list[FileRow]) -> bool:
    if not row.cells[0][:1].isalnum() and (is_comment(row) or is_rule(row)):
        return True
    if any(row.cells == line.cells for line in header):
        return True
    return bool(header) and filled_cells(header[0]) > 1 and repeats_header(row, header[0])


def _without_asides(batch: RowBatch, header: list[FileRow], skipped: list[FileRow]) -> RowBatch:
    """Only the rows that open as a comment, a rule or the header does are looked at singly."""
    openings = batch.columns[0].astype("U1")
    suspect = ~np.strings.isalnum(openings)
    for line in header:
        for name, cells in zip(line.cells, batch.columns, strict=False):
            if name:
                suspect |= cells == name
                break
    keep = np.ones(len(suspect), dtype=bool)
    for index in np.flatnonzero(suspect).tolist():
        if _is_aside(row := batch.row(index), header):
            skipped.append(row)
            keep[index] = False
    return batch.take(keep)


def _is_sample_size(rows: list[FileRow], footer: list[FileRow]) -> bool:
    """N labels a summary only among other summaries; elsewhere it is the unit after M."""
    before, last = rows[-2:]
    if next(filter(None, last.cells)).rstrip(" :=").lower() != "n":
        return False
    opens_footer = bool(footer) and last.number > before.number + 1
    return opens_footer or any(map(TOTAL.fullmatch, before.cells))


def _is_footer(rows: list[FileRow], shape: Shape) -> bool:
    last = rows[-1]
    label = next(filter(None, last.cells))
    for cell in last.cells:
        # A label that other rows share names a group, such as total hip replacements.
        if TOTAL.fullmatch(cell) and (cell == label or cell.lower() in ("total", "sum", "mean")):
            return not any(cell in row.cells for row in rows[:-1])
    if is_value(label) or is_mistyped_value(label):
        return False
    follows_on = last.number == rows[-2].number + 1
    if follows_on and shape.width == 1 and is_value(label.split()[0]) and "=" not in label:
        return False  # a time with a remark, which must be refused and not lost
    spills = len(last.cells) > shape.width and is_prose(last)
    if shape.resembles(last) and not spills and not label.endswith(":"):
        return False
    if filled_cells(last) == shape.width > 1 and follows_on:
        return label.endswith(":")
    return is_prose(last) or not follows_on or not shape.resembles(rows[-2])


def _transpose(
    chunks: Iterable[list[FileRow] | RowBatch], names: list[str], usual_width: int, spaced: bool
) -> tuple[list[Column], list[int]]:
    width = len(names) or usual_width
    parts: list[list[NDArray[Any]]] = []
    numbers: list[Index] = []
    uneven: list[int] = []
    rows_so_far = 0
    for chunk in chunks:
        if isinstance(chunk, RowBatch) and not len(chunk.columns) == len(parts) == width:
            chunk = [chunk.row(index) for index in range(len(chunk.numbers))]
        if not isinstance(chunk, RowBatch):
            uneven += _uneven_rows(chunk, names, width, spaced, is_first=not rows_so_far)
            widest = max([width, len(parts), *(len(row.cells) for row in chunk)])
            check_cells((rows_so_far + len(chunk)) * widest, widest)
            chunk = _padded(chunk, widest)
        for place, cells in enumerate(chunk.columns):
            if place == len(parts):  # a column that begins late
                parts.append([np.zeros(rows_so_far, StringDType())])
            parts[place].append(cells)
        numbers.append(chunk.numbers)
        rows_so_far += len(chunk.numbers)
        check_size(rows_so_far)
        check_cells(rows_so_far * len(parts))
    if not rows_so_far:
        raise InputError("The file has no rows of data. Put one time a row under the header.")

    rows = np.concatenate(numbers)
    columns = []
    for i, part in enumerate(parts):
        columns.append(Column(i + 1, names[i] if names else "", np.concatenate(part), rows))
        part.clear()  # so that the table is never held twice
    return columns, uneven


def _uneven_rows(
    rows: list[FileRow], names: list[str], width: int, spaced: bool, *, is_first: bool
) -> list[int]:
    """Under a header they are refused. Without one, the file may be a list."""
    uneven = []
    for number, cells in (row for row in rows if len(row.cells) != width):
        while len(cells) > width and not cells[-1]:
            cells.pop()
        # Without delimiters, a short row does not say which of its values is absent.
        if len(cells) > width or (spaced and len(cells) < width):
            uneven.append(number)
    if names and uneven:
        if is_first and all(len(row.cells) == width + 1 for row in rows):
            raise InputError(
                f"Row {uneven[0]} and those below have one more value than the header has names. "
                "Add the missing name, such as id for a first column of row names."
            )
        raise InputError(uneven_row(uneven[0]))
    return uneven


def _padded(rows: list[FileRow], width: int) -> RowBatch:
    padded = [row.cells + [""] * (width - len(row.cells)) for row in rows]
    columns = [np.array(cells, dtype=StringDType()) for cells in zip(*padded, strict=True)]
    return RowBatch(np.array([row.number for row in rows], dtype=np.intp), columns)
