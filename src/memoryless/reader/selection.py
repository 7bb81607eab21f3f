"""Find the columns and the rows that the options name."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Bools
from memoryless.reader.options import flag
from memoryless.reader.table import Column, Notes, Table, listed, quoted
from memoryless.reader.values.codes import code_of, meant_code, spellings
from memoryless.reader.vocabulary import same_name

_MAY_BE_NONE = ("event", "count", "entry", "id", "suspensions", "last_working")


def look_up(table: Table, role: str, wanted: str | int) -> Column | None:
    """By its name, its label or its position."""
    text = str(wanted).strip()
    if isinstance(wanted, str) and text:
        found = (
            [column for column in table.columns if column.name == text]
            or [column for column in table.columns if same_name(column.name, text)]
            or [column for column in table.columns if same_name(column.label, text)]
        )
        if len(found) > 1:
            raise InputError(
                f"{flag(role)} {text} fits {listed(found)}. Give the position instead."
            )
        if found:
            return found[0]
    if text.lower() == "none" and role in _MAY_BE_NONE:
        return None
    for column in table.columns:
        if text == (str(column.position) if column.position else "all"):
            return column
    raise InputError(
        f"{flag(role)} {text}: no such column. Give a name or a position; the file has "
        f"{listed(table.columns, 20)}."
    )


def reference(table: Table, column: Column) -> str | int:
    """What `look_up` takes for this column: its name, if that is plain and its own."""
    name = column.name
    is_own = sum(same_name(other.name, name) for other in table.columns) == 1
    if name and is_own and name.isprintable() and "=" not in name:
        return name
    return column.position or "all"


def select_rows(table: Table, conditions: Sequence[str], notes: Notes) -> Table:
    """Values of one column are alternatives; the conditions on different columns must all hold."""
    values: dict[Column, list[str]] = {}
    for condition in conditions:
        name, equals, value = condition.partition("=")
        if not (name and equals):
            raise InputError(f"Cannot read --where {condition}. Write COL=VALUE, as in arm=A.")
        column = look_up(table, "where", name)
        assert column
        values.setdefault(column, []).append(value.strip())
    if not values:
        return table

    keep = np.all([_rows_with(column, wanted) for column, wanted in values.items()], axis=0)
    if not keep.any():
        raise InputError("No row meets every --where. Leave one of them out.")
    met = " and ".join(f"{c} is {' or '.join(map(quoted, v))}" for c, v in values.items())
    notes.understood.append(f"Rows: the {keep.sum():,} of {len(keep):,} where {met}.")
    columns = [column.take(keep) for column in table.columns]
    return replace(table, columns=columns, unselected=int((~keep).sum()))


def _rows_with(column: Column, wanted: list[str]) -> Bools:
    codes = {meant_code(column, value): value for value in wanted}
    for code in codes.keys() - spellings(column).keys():
        raise InputError(
            f"--where: {quoted(codes[code])} never occurs in {column}, which holds "
            f"{listed(map(quoted, column.levels))}. Give one of those."
        )
    return column.each(lambda text: code_of(text) in codes)
