"""Tell a list of times that runs over several lines from a table with no header."""

from dataclasses import replace

import numpy as np

from memoryless.errors import InputError
from memoryless.reader.limits import check_size
from memoryless.reader.options import ROLES, Options, names_a_column
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.table import SAMPLE_ROWS, Column, Notes, Table, uneven_row


def as_list_if_one(table: Table, options: Options, notes: Notes) -> Table:
    """The same table or, if every number in it is a time, a table of one column."""
    named = {role for role in (*ROLES, "failed", "censored") if names_a_column(options, role)}
    is_all = str(options.get("time")).lower() == "all"
    if is_all and not any(column.name.lower() == "all" for column in table.columns):
        if named != {"time"}:
            raise InputError("--time all reads every column as times. Name no other column.")
        return _one_column(table)
    if not named and not any(column.name for column in table.columns) and _is_list(table):
        if len(table) > 1:
            notes.warn(
                "Every number in the file was taken as a time. If it is a table, give --time."
            )
        return _one_column(table)
    if table.uneven:
        raise InputError(f"{uneven_row(table.uneven[0])} If all are lifetimes, give --time all.")
    return table


def _is_list(table: Table) -> bool:
    """True where its form shows it: one line, a sorted run, or lines of unequal length."""
    columns = [Clues(x, table) for x in table.columns[:SAMPLE_ROWS] if x.filled.any()]
    if len(table) == 1:
        return len(columns) > 1 and not any(clues.holds_dates for clues in columns)
    # Two columns are far more often a time and its status.
    if len(columns) < 3 or not all(clues.holds_numbers for clues in columns):
        return False
    numbers = np.stack([clues.numbers for clues in columns], axis=1)
    filled = ~np.isnan(numbers)
    if (np.diff(numbers[filled]) >= 0).all():
        return True
    if any(x.numbers_the_rows or (x.is_binary and x.column.filled.sum() > 2) for x in columns):
        return False
    only_last_is_short = filled[:-1].all() and not filled[-1].all()
    return bool(only_last_is_short or len(set(filled.sum(axis=1).tolist())) > 2)


def _one_column(table: Table) -> Table:
    texts = [x if x.kind == "text" else x.with_texts(x.levels) for x in table.columns]
    cells = np.stack([column.values for column in texts], axis=1)
    filled = cells != ""
    check_size(filled.sum())
    rows = np.repeat(table.columns[0].rows, filled.sum(axis=1))
    return replace(table, columns=[Column(0, "", cells[filled], rows)], uneven=(), outcomes=())
