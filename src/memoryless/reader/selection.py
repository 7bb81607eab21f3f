"""Find the columns and the rows that the options name."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Bools
from memoryless.reader.cells import ERROR_VALUE, NOT_COMPUTED
from memoryless.reader.options import ROLES, Options, flag
from memoryless.reader.table import Column, Notes, Table, listed, quoted
from memoryless.reader.values.codes import code_of, meant_code
from memoryless.reader.vocabulary import same_name

_MAY_BE_NONE = ("event", "count", "entry", "id", "suspensions", "last_working")


def named_columns(table: Table, options: Options) -> dict[str, Column | None]:
    """The roles that the user gave. None is a role that no column plays."""
    named = {role: look_up(table, role, options[role]) for role in ROLES if role in options}
    for column in filter(None, named.values()):
        sharing = [role for role in named if named[role] is column]
        if len(sharing) > 1 and set(sharing) != {"by", "id"}:
            flags = " and ".join(map(flag, sharing))
            raise InputError(f"{flags} both name {column}. Give each its own column.")
    return named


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
        if text.lstrip("0").lower() == str(column.position or "all"):
            return column
    raise InputError(
        f"{flag(role)} {text}: no such column. Give a name or a position; the file has "
        f"{listed(table.columns, 20)}."
    )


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

    matches = ([_rows_with(column, x) for x in wanted] for column, wanted in values.items())
    keep = np.all([np.any(rows, axis=0) for rows in matches], axis=0)
    if not keep.any():
        raise InputError("No row meets every --where. Leave one of them out.")
    met = " and ".join(f"{c} is {' or '.join(map(quoted, v))}" for c, v in values.items())
    notes.say(f"Rows: the {keep.sum():,} of {len(keep):,} where {met}.")
    columns = [column.take(keep) for column in table.columns]
    return replace(table, columns=columns, unselected=int((~keep).sum()))


def _rows_with(column: Column, value: str) -> Bools:
    """As it is written or, for a number, by its size. Failing that, as a status is matched."""
    rows = column.each(lambda text: same_name(text, value))
    with suppress(ValueError):
        rows |= column.plain_numbers == float(value)
    if not rows.any():
        code = meant_code(column, value)
        rows = column.each(lambda text: code_of(text) == code)
    if not rows.any():
        raise InputError(
            f"--where: {quoted(value)} never occurs in {column}, which holds "
            f"{listed(map(quoted, column.levels))}. Give one of those."
        )
    return rows


def check_is_readable(column: Column) -> None:
    """Of a column that is used. Any other may hold what it likes."""
    if column.unknown_type:
        raise InputError(
            f"The values in {column} are of the type {quoted(column.unknown_type)}, which is not "
            "understood. Convert them to numbers, dates or text, and save the table again."
        )
    texts = column.other_cells.levels if column.kind == "text" else []
    if errors := {text for text in texts if text[:1] == "#" and ERROR_VALUE.fullmatch(text)}:
        first, *others = column.each(errors.__contains__).nonzero()[0]
        more = listed(f"{quoted(column.text(row))} in row {column.rows[row]}" for row in others)
        fault, fix = (
            "a spreadsheet's error and not a number, a date or a label",
            "Correct the formula",
        )
        if NOT_COMPUTED in errors:
            fault, fix = "a formula with no stored value", "Open the workbook, and save it again"
        raise InputError(
            f"{column.cite(first)}, which is {fault}{more and '; so is '}{more}. {fix}."
        )
