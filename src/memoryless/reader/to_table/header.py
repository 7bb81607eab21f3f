"""Find the header among the titles above the data, and name the columns."""

import re

from memoryless.errors import InputError
from memoryless.reader.cells import TIME_UNIT, is_missing, is_value
from memoryless.reader.table import FileRow
from memoryless.reader.to_table.shape import (
    Shape,
    filled_cells,
    is_comment,
    is_prose,
    is_rule,
    repeats_header,
)
from memoryless.reader.vocabulary import names_any_role, names_time

_TIME_UNIT_LABEL = re.compile(rf"[(\[]\D*[)\]]|{TIME_UNIT}|-?", re.I)


def find_header(
    head: list[FileRow], shape: Shape, delimiter: str
) -> tuple[list[FileRow], list[FileRow], int]:
    """The title rows, the header's rows and the index of the first row of data."""
    first = next(i for i, row in enumerate(head) if shape.fits(row))
    top = first
    while top and all(map(is_missing, shape.numeric_cells(head[top - 1]))):
        top -= 1
    just_above = range(top - 5, first)
    candidates = [
        i
        for i, row in enumerate(head[: first + 12])
        if shape.could_be_header(row)
        and (delimiter != " " or len(row.cells) <= shape.width + 1)
        and (i < first or any(map(shape.fits, head[i + 1 : i + 12])))
    ]
    known = [i for i in candidates if any(map(_is_known_name, head[i].cells))]
    above = [i for i in known if i in just_above and not _is_time_units(head[i])]
    # Lines such as "Units tested, 70" above the header look like data.
    below = [i for i in known if i > first and any(map(names_time, head[i].cells))]
    nearest = [i for i in candidates if i in just_above and not is_comment(head[i])]
    if above and shape.width > 1 and filled_cells(head[above[-1]]) > 1:
        below = [i for i in below if not repeats_header(head[i], head[above[-1]])]
    if below and sum(_is_all_values(row) for row in head[: below[0]]) > 1:
        below = []
    if above and nearest and _stands_apart(head, above[-1], nearest[-1]):
        above = []
    if below and not (above and filled_cells(head[above[-1]]) >= filled_cells(head[below[0]]) > 0):
        at = below[0]
    elif above or nearest:
        at = (above or nearest)[-1]
    elif first == 0 and head[0].cells[:2] == ["", "0"]:
        return (
            [],
            [FileRow(head[0].number, [""] * shape.width)],
            1,
        )  # pandas numbers unnamed columns
    else:
        while first and shape.resembles(head[first - 1]):
            first -= 1
        _check_no_lost_header(head[:first], delimiter)
        return head[:first], [], first

    end = at + 1
    if at - 1 in above and _is_upper_header_row(head[at - 1], head[at]):
        at -= 1
    while end < len(head) - 1 and _continues_header(head[end], head[end + 1], shape):
        end += 1
    return head[:at], head[at:end], end


def _is_upper_header_row(upper: FileRow, lower: FileRow) -> bool:
    touching = lower.number == upper.number + 1 and len(upper.cells) == len(lower.cells) > 1
    return touching and all(map(_is_known_name, upper.cells)) and not is_comment(upper)


def _continues_header(row: FileRow, following: FileRow, shape: Shape) -> bool:
    if shape.resembles(row):
        return False
    has_time_units = any(
        _TIME_UNIT_LABEL.fullmatch(c) and not is_missing(c) for c in shape.numeric_cells(row)
    )
    return has_time_units or is_rule(row) or is_rule(following)


def _is_all_values(row: FileRow) -> bool:
    return all(map(is_value, filter(None, row.cells)))


def _is_known_name(cell: str) -> bool:
    return names_any_role(cell) and not is_value(cell)


def _is_time_units(row: FileRow) -> bool:
    return all(_TIME_UNIT_LABEL.fullmatch(cell) for cell in row.cells)


def _stands_apart(head: list[FileRow], upper: int, lower: int) -> bool:
    """Whether the upper row is a title that merely mentions time or failures."""
    if upper == lower:
        return False
    gap = head[lower].number - head[upper].number > lower - upper
    one_cell = filled_cells(head[upper]) == 1
    return (
        gap
        or filled_cells(head[upper]) < filled_cells(head[lower])
        or (one_cell and is_prose(head[upper]))
    )


def _check_no_lost_header(titles: list[FileRow], delimiter: str) -> None:
    if delimiter == " " and titles and re.search(r"(?i)\bcens|cnsr", " ".join(titles[-1].cells)):
        raise InputError(
            f"Row {titles[-1].number} looks like a header, but its words do not match the columns. "
            "Put two spaces between the names, or remove the row."
        )


def column_names(
    header: list[FileRow], data: list[FileRow], shape: Shape, delimiter: str
) -> list[str]:
    if not header:
        return []
    names = list(header[0].cells)
    names[0] = names[0].removeprefix("# ")
    for row in header[1:]:
        if len(row.cells) == len(names) and not is_rule(row):
            pairs = zip(names, row.cells, strict=True)
            names = [upper if is_missing(lower) else f"{upper} {lower}" for upper, lower in pairs]
    names = [" ".join(name.split()) for name in names]
    if len(names) == shape.width - 1 and any(row.cells[-1] for row in data):
        labels = [row.cells[0] for row in data if shape.fits(row)]
        counting = any(labels == [str(i + one) for i in range(len(labels))] for one in (0, 1))
        if counting or (0 not in shape.numeric and len(set(labels)) == len(labels)):
            return ["", *names]  # R writes no name above its row names
    if delimiter == " " and len(names) != shape.width and not any(map(names_any_role, names[1:])):
        return []
    if len(names) == 1 < shape.width:
        return []
    return names
