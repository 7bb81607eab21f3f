"""From rows to columns: tell the header and the data from titles, comments and totals."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice

import numpy as np
from numpy.dtypes import StringDType

from memoryless.errors import InputError
from memoryless.reading.cells import UNIT, is_missing, is_mistyped_value, is_value
from memoryless.reading.table import (
    SAMPLE_ROWS,
    Column,
    Notes,
    Row,
    Source,
    check_size,
    quoted,
    rows_named,
)
from memoryless.reading.vocabulary import TOTAL, names_any_role, names_time

_CHUNK_ROWS = 20_000
_FOOTER_ROWS = 30
_RULE = re.compile(r"[-=_+:*~ ]*[-=_]{3}[-=_+:*~ ]*")
_UNIT_LABEL = re.compile(rf"[(\[]\D*[)\]]|{UNIT}|-?", re.I)


class Shape:
    """What a typical row of data looks like: its width, and which cells hold numbers or dates."""

    def __init__(self, rows: list[Row]) -> None:
        patterns = [
            (len(row.cells), frozenset(i for i, cell in enumerate(row.cells) if is_value(cell)))
            for row in rows
            if not _is_comment(row)
        ]
        tally = Counter(pattern for pattern in reversed(patterns) if pattern[1])
        if not tally:
            raise InputError(
                "The file holds no numbers or dates, so it has no lifetimes. Put one time a row "
                "under the header."
            )
        self.width, self.numeric = max(tally, key=lambda p: (tally[p], len(p[1])))

    def _numeric_cells(self, row: Row) -> list[str]:
        return [row.cells[i] for i in self.numeric if i < len(row.cells)]

    def fits(self, row: Row) -> bool:
        cells = [cell for cell in self._numeric_cells(row) if not is_missing(cell)]
        return bool(cells) and all(map(is_value, cells)) and not _is_comment(row)

    def resembles(self, row: Row) -> bool:
        """True also for a row of data with a slip in it."""
        if _is_comment(row) or _is_rule(row) or len(row.cells) > self.width + 1:
            return False
        if all(map(is_missing, row.cells)):
            return True
        return any(is_value(c) or is_mistyped_value(c) for c in self._numeric_cells(row))

    def could_be_header(self, row: Row) -> bool:
        filled = [cell for cell in row.cells if cell]
        if _is_rule(row) or len(filled) < min(2, self.width, len(self.numeric)):
            return False
        named = any(names_any_role(c) and not is_value(c) for c in self._numeric_cells(row))
        if named:
            return 2 * sum(map(is_value, filled)) < len(filled)
        return not self.resembles(row) and any(self._numeric_cells(row) + row.cells[1:])


def find_columns(source: Source, notes: Notes) -> tuple[list[Column], list[int]]:
    """The columns, and the rows whose length is wrong: a fault in a table but not in a list."""
    head = list(islice(source.rows, SAMPLE_ROWS))
    if not head:
        raise InputError(
            "The file is empty. Check that it was saved, and that it is the right one."
        )
    shape = Shape(head)
    titles, header, first = _find_header(head, shape, source.delimiter)
    names = _names(header, head[first:], shape, source.delimiter)
    if titles:
        notes.understood.append(f"Skipped above the table: {_describe(titles)}.")
    notes.understood.append(f"Header: row {header[0].number}." if header else "Header: none.")

    skipped: list[Row] = []
    body = _body(chain(head[first:], source.rows), shape, skipped)
    columns, uneven = _transpose(body, names, shape.width, source.delimiter == " ")
    if skipped:
        notes.understood.append(f"Skipped as comments or totals: {_describe(skipped)}.")
    return columns, uneven


def _describe(rows: list[Row]) -> str:
    text = " ".join(filter(None, rows[0].cells))
    more = ", ..." if len(rows) > 1 else ""
    return f"{rows_named([row.number for row in rows])} ({quoted(text)}{more})"


def _is_comment(row: Row) -> bool:
    first = row.cells[0]
    if not first.startswith("#") or is_missing(first) or is_mistyped_value(first):
        return False
    return first.startswith(("# ", "##")) or not any(row.cells[1:])


def _is_rule(row: Row) -> bool:
    return bool(_RULE.fullmatch("".join(row.cells))) and not set(row.cells) <= {"-", "--", ""}


def _is_prose(row: Row) -> bool:
    text = " ".join(row.cells)
    return len(re.findall(r"[^\W\d]{2,}", text)) > 2 or bool(
        re.match(r"\W*[^\W\d][\w ]* ?[:=]", text)
    )


def _find_header(head: list[Row], shape: Shape, delimiter: str) -> tuple[list[Row], list[Row], int]:
    """The title rows, the header's rows and the index of the first row of data."""
    first = next(i for i, row in enumerate(head) if shape.fits(row))
    candidates = [
        i
        for i, row in enumerate(head[: first + 12])
        if shape.could_be_header(row)
        and (delimiter != " " or len(row.cells) <= shape.width + 1)
        and any(map(shape.fits, head[i + 1 : i + 12]))
    ]
    known = [i for i in candidates if any(map(_is_known_name, head[i].cells))]
    above = [i for i in known if first - 5 <= i < first and not _is_units(head[i])]
    # Lines such as "Units tested, 70" above the header look like data.
    below = [i for i in known if i > first and any(map(names_time, head[i].cells))]
    nearest = [i for i in candidates if first - 5 <= i < first and not _is_comment(head[i])]
    if above and nearest and _stands_apart(head, above[-1], nearest[-1]):
        above = []
    if below and not (above and _filled(head[above[-1]]) >= _filled(head[below[0]]) > 0):
        at = below[0]
    elif above or nearest:
        at = (above or nearest)[-1]
    elif first == 0 and head[0].cells[:2] == ["", "0"]:
        return [], [Row(head[0].number, [""] * shape.width)], 1  # pandas numbers unnamed columns
    else:
        while first and shape.resembles(head[first - 1]):
            first -= 1
        _check_no_lost_header(head[:first], delimiter)
        return head[:first], [], first

    end = at + 1
    while not shape.resembles(head[end]) and (_is_units(head[end]) or _is_rule(head[end + 1])):
        end += 1
    return head[:at], head[at:end], end


def _filled(row: Row) -> int:
    return sum(map(bool, row.cells))


def _is_known_name(cell: str) -> bool:
    return names_any_role(cell) and not is_value(cell)


def _is_units(row: Row) -> bool:
    return all(_UNIT_LABEL.fullmatch(cell) for cell in row.cells)


def _stands_apart(head: list[Row], upper: int, lower: int) -> bool:
    """Whether the upper row is a title that merely mentions time or failures."""
    if upper == lower:
        return False
    gap = head[lower].number - head[upper].number > lower - upper
    one_cell = _filled(head[upper]) == 1
    return (
        gap or _filled(head[upper]) < _filled(head[lower]) or (one_cell and _is_prose(head[upper]))
    )


def _check_no_lost_header(titles: list[Row], delimiter: str) -> None:
    if delimiter == " " and titles and re.search(r"(?i)\bcens|cnsr", " ".join(titles[-1].cells)):
        raise InputError(
            f"Row {titles[-1].number} looks like a header, but its words do not match the columns. "
            "Put two spaces between the names, or remove the row."
        )


def _names(header: list[Row], data: list[Row], shape: Shape, delimiter: str) -> list[str]:
    if not header:
        return []
    names = list(header[0].cells)
    names[0] = names[0].removeprefix("# ")
    for row in header[1:]:
        if len(row.cells) == len(names) and not _is_rule(row):
            names = [f"{upper} {lower}" for upper, lower in zip(names, row.cells, strict=True)]
    names = [" ".join(name.split()) for name in names]
    if len(names) == shape.width - 1 and any(row.cells[-1] for row in data):
        labels = [row.cells[0] for row in data if shape.fits(row)]
        counting = labels == [str(i + 1) for i in range(len(labels))]
        if counting or (0 not in shape.numeric and len(set(labels)) == len(labels)):
            return ["", *names]  # R writes no name above its row names
    if delimiter == " " and len(names) != shape.width and not any(map(names_any_role, names[1:])):
        return []
    if len(names) == 1 < shape.width:
        return []
    return names


def _body(rows: Iterator[Row], shape: Shape, skipped: list[Row]) -> Iterator[list[Row]]:
    """The rows of data in chunks, so that a long file is never held as Python lists."""
    held: list[Row] = []
    while chunk := list(islice(rows, _CHUNK_ROWS)):
        if len(held) > _CHUNK_ROWS / 2:
            yield held[:-_FOOTER_ROWS]
            held = held[-_FOOTER_ROWS:]
        for row in chunk:
            if not row.cells[0][:1].isalnum() and (_is_comment(row) or _is_rule(row)):
                skipped.append(row)
            else:
                held.append(row)
    footer = []
    while len(held) > 1 and _is_footer(held, shape):
        footer.append(held.pop())
    skipped.extend(reversed(footer))
    yield held


def _is_footer(rows: list[Row], shape: Shape) -> bool:
    last = rows[-1]
    label = next(filter(None, last.cells))
    if TOTAL.fullmatch(label):  # unless it names a group, such as total hip replacements
        return not any(label in row.cells for row in rows[:-1])
    if is_value(label) or is_mistyped_value(label):
        return False
    spills = len(last.cells) > shape.width and _is_prose(last)
    if shape.resembles(last) and not spills and not label.endswith(":"):
        return False
    if _filled(last) == shape.width > 1 and last.number == rows[-2].number + 1:
        return label.endswith(":")
    return _is_prose(last) or last.number > rows[-2].number + 1 or not shape.resembles(rows[-2])


def _transpose(
    chunks: Iterable[list[Row]], names: list[str], usual_width: int, spaced: bool
) -> tuple[list[Column], list[int]]:
    width = len(names) or usual_width
    blocks, numbers, uneven = [], [], []
    for chunk in chunks:
        for number, cells in chunk:
            while len(cells) > width and not cells[-1]:
                cells.pop()
            # Without delimiters, a short row does not say which of its values is absent.
            if len(cells) > width or (spaced and len(cells) < width):
                uneven.append(number)
                if names:
                    raise uneven_row(number)
        widest = max(width, *(len(row.cells) for row in chunk))
        padded = [row.cells + [""] * (widest - len(row.cells)) for row in chunk]
        blocks.append(np.array(padded, dtype=StringDType()))
        numbers.append(np.array([row.number for row in chunk]))
        check_size(sum(map(len, numbers)))

    rows = np.concatenate(numbers)
    columns = []
    for i in range(max(block.shape[1] for block in blocks)):
        blank = (np.zeros(len(block), StringDType()) for block in blocks)
        parts = [b[:, i] if i < b.shape[1] else z for b, z in zip(blocks, blank, strict=True)]
        columns.append(Column(i + 1, names[i] if names else "", np.concatenate(parts), rows))
    return columns, uneven


def uneven_row(number: int) -> InputError:
    return InputError(
        f"Row {number} does not have one value for each column. Write NA for a missing value, and "
        "put quotation marks round a value that contains a comma or a space."
    )
