"""From rows to columns, leaving out titles, comments and totals."""

from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import Any

import numpy as np
from numpy.dtypes import StringDType
from numpy.typing import NDArray

from memoryless.errors import InputError
from memoryless.reading.cells import is_mistyped_value, is_value
from memoryless.reading.limits import check_cells, check_size
from memoryless.reading.table import (
    SAMPLE_ROWS,
    Column,
    Notes,
    Row,
    Source,
    Table,
    quoted,
    rows_named,
    uneven_row,
)
from memoryless.reading.to_table.header import column_names, find_header
from memoryless.reading.to_table.shape import Shape, filled_cells, is_comment, is_prose, is_rule
from memoryless.reading.vocabulary import TOTAL, names_time

_CHUNK_ROWS = 2000
_FOOTER_ROWS = 30


def find_columns(source: Source, notes: Notes) -> Table:
    head = list(islice(source.rows, SAMPLE_ROWS))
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
        notes.understood.append(f"Skipped above the table: {_describe(titles)}.")
    notes.understood.append(f"Header: row {header[0].number}." if header else "Header: none.")

    skipped: list[Row] = []
    body = _body(chain(head[first:], source.rows), header, shape, skipped)
    columns, uneven = _transpose(body, names, shape.width, source.delimiter == " ")
    if skipped:
        notes.understood.append(f"Skipped as comments, headers or totals: {_describe(skipped)}.")
    notes.asides = titles + skipped
    if len(columns) == 1:
        _report_gaps(columns[0], skipped, notes)
    if lost := [row.number for row in notes.asides[len(preamble) :] if shape.fits(row)]:
        notes.warnings.append(
            f"The numbers in {rows_named(lost)} were taken as a title or a total, not as data."
        )
    return Table(columns, source.decimal, source.delimiter, source.decimal_is_assumed, uneven)


def _commented_preamble(head: list[Row]) -> list[Row]:
    """Rows that open with # above a header, even if they have cells as the table has."""
    for index, row in enumerate(head):
        if not row.cells[0].startswith("#"):
            is_header = any(map(names_time, row.cells)) and not any(map(is_value, row.cells))
            return head[:index] if is_header else []
    return []


def _report_gaps(column: Column, skipped: list[Row], notes: Notes) -> None:
    """In a single column a missing value is a blank row."""
    gaps = np.setdiff1d(
        np.arange(column.rows[0], column.rows[-1]),
        np.append(column.rows, [row.number for row in skipped]),
        assume_unique=True,
    )
    if 0 < len(gaps) < len(column.rows) - 1:  # more, and the file is merely double-spaced
        notes.warnings.append(f"There is no value in {rows_named(gaps)}.")


def _describe(rows: list[Row]) -> str:
    text = " ".join(filter(None, rows[0].cells))
    more = ", ..." if len(rows) > 1 else ""
    return f"{rows_named([row.number for row in rows])} ({quoted(text)}{more})"


def _body(
    rows: Iterator[Row], header: list[Row], shape: Shape, skipped: list[Row]
) -> Iterator[list[Row]]:
    """The rows of data in chunks, so that a long file is never held as Python lists."""
    held: list[Row] = []
    headings = [row.cells for row in header]
    while chunk := list(islice(rows, _CHUNK_ROWS)):
        if len(held) > _CHUNK_ROWS / 2:
            yield held[:-_FOOTER_ROWS]
            held = held[-_FOOTER_ROWS:]
        for row in chunk:
            marked = not row.cells[0][:1].isalnum() and (is_comment(row) or is_rule(row))
            if marked or row.cells in headings:
                skipped.append(row)
            else:
                held.append(row)
    footer: list[Row] = []
    while len(held) > 1 and (_is_footer(held, shape) or _is_sample_size(held, footer)):
        footer.append(held.pop())
    skipped.extend(reversed(footer))
    yield held


def _is_sample_size(rows: list[Row], footer: list[Row]) -> bool:
    """N labels a summary only among other summaries; elsewhere it is the unit after M."""
    before, last = rows[-2:]
    if next(filter(None, last.cells)).rstrip(" :=").lower() != "n":
        return False
    opens_footer = bool(footer) and last.number > before.number + 1
    return opens_footer or any(map(TOTAL.fullmatch, before.cells))


def _is_footer(rows: list[Row], shape: Shape) -> bool:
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
    chunks: Iterable[list[Row]], names: list[str], usual_width: int, spaced: bool
) -> tuple[list[Column], list[int]]:
    width = len(names) or usual_width
    parts: list[list[NDArray[Any]]] = []
    numbers, uneven = [], []
    rows_so_far = widest = 0
    for chunk in chunks:
        for number, cells in (row for row in chunk if len(row.cells) != width):
            while len(cells) > width and not cells[-1]:
                cells.pop()
            # Without delimiters, a short row does not say which of its values is absent.
            if len(cells) > width or (spaced and len(cells) < width):
                uneven.append(number)
                if names and not rows_so_far and all(len(c) == width + 1 for _, c in chunk):
                    raise InputError(
                        f"Row {number} and those below have one more value than the header has "
                        "names. Add the missing name, such as id for a first column of row names."
                    )
                if names:
                    raise InputError(uneven_row(number))
        widest = max(width, widest, *(len(row.cells) for row in chunk))
        rows_so_far += len(chunk)
        check_size(rows_so_far)
        check_cells(rows_so_far * widest, widest)
        padded = [c if len(c) == widest else c + [""] * (widest - len(c)) for _, c in chunk]
        for i, texts in enumerate(zip(*padded, strict=True)):
            if i == len(parts):  # a column that begins late
                parts.append([np.zeros(rows_so_far - len(chunk), StringDType())])
            parts[i].append(np.array(texts, dtype=StringDType()))
        numbers.append(np.array([row.number for row in chunk]))

    rows = np.concatenate(numbers)
    columns = []
    for i, part in enumerate(parts):
        columns.append(Column(i + 1, names[i] if names else "", np.concatenate(part), rows))
        part.clear()  # so that the table is never held twice
    return columns, uneven
