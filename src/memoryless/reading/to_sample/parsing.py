"""From the columns that have a role to records of numbers."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Floats
from memoryless.reading.cells import ERROR_VALUE
from memoryless.reading.table import Column, Notes, Table, listed, quoted
from memoryless.reading.to_sample import inspections
from memoryless.reading.to_sample.life_table import tabulated
from memoryless.reading.to_sample.numerals import parse_counts, parse_times, rough_numbers
from memoryless.reading.to_sample.records import Records
from memoryless.reading.to_sample.search import Roles
from memoryless.reading.to_sample.status import parse_status
from memoryless.reading.to_sample.suspensions import merged_ends, two_columns
from memoryless.reading.to_sample.timing import elapsed_times, stated_times


def parse_rows(
    table: Table,
    roles: Roles,
    coding: tuple[Sequence[str], Sequence[str]],
    until: str | None,
    date_order: str | None,
    notes: Notes,
) -> Records:
    """`coding` holds the values given as failed, and as censored."""
    for column in vars(roles).values():
        if isinstance(column, Column):
            _refuse_error_values(column)
    status = None
    status_notes = Notes(warnings=notes.warnings, asides=notes.asides)
    if roles.event:
        hint = rough_numbers(roles.time.sample) if roles.time else None
        status = parse_status(roles.event, *coding, hint, status_notes)
    if roles.start and roles.end:
        end = roles.end
        if roles.suspensions:
            end, status = merged_ends(end, roles.suspensions, status)
            status_notes.understood.append(f"Status: with no end, censored at {roles.suspensions}.")
        records = elapsed_times(roles.start, end, status, until, date_order, table, notes)
    else:
        records = _times(table, roles, status, notes)
    notes.understood.extend(status_notes.understood)
    if roles.event:
        records = inspections.with_stated_censoring(records, roles.event, notes)
    if roles.entry:
        records = _with_entry(records, roles.entry, table, notes)
    if roles.is_life_table:
        return tabulated(records, roles, table, notes)
    if roles.count:
        records = replace(records, counts=parse_counts(roles.count, table, notes)[records.index])
        notes.understood.append(f"Count: {roles.count} gives the number of units in each row.")
    return records


def _times(table: Table, roles: Roles, status: Floats | None, notes: Notes) -> Records:
    assert roles.time
    if roles.last_working:
        return inspections.between_limits(roles.last_working, roles.time, status, table, notes)
    if roles.suspensions and not roles.is_life_table:
        return two_columns(roles, status, table, notes)
    if limits := inspections.written_limits(roles.time):
        inspections.check_status_of_written_limits(roles.time, status)
        return inspections.between_limits(*limits, status, table, notes)
    if roles.is_life_table:
        status = np.ones(len(roles.time.cells))
    return stated_times(roles.time, status, table, notes)


def _refuse_error_values(column: Column) -> None:
    marked = np.flatnonzero(np.strings.startswith(column.cells, "#")).tolist()
    if errors := [i for i in marked if ERROR_VALUE.fullmatch(column.cells[i])]:
        more = listed(f"{quoted(column.cells[i])} in row {column.rows[i]}" for i in errors[1:])
        raise InputError(
            f"{column.cite(errors[0])}, which is a spreadsheet's error and not a number, a date or "
            f"a label{f'; so is {more}' if more else ''}. Correct the formula."
        )


def _with_entry(records: Records, column: Column, table: Table, notes: Notes) -> Records:
    entry = parse_times(column, table, notes).values[records.index]
    for at in np.flatnonzero(entry > records.times)[:1]:
        raise InputError(
            f"{column.cite(records.index[at])}, an entry after its exit at "
            f"{records.times[at]:.10g}. Correct one of them, or give --entry none if this column "
            "is not an age at entry."
        )
    blank = np.isnan(entry) & ~np.isnan(records.times)
    # Where no row says 0, a blank is how the file says it.
    if blank.any() and not (entry == 0).any():
        entry = np.nan_to_num(entry)
        notes.warnings.append(f"{blank.sum():,} rows with nothing in {column} enter at age 0.")
    notes.understood.append(f"Entry: each row is at risk from the age in {column}.")
    lower = records.last_working
    return replace(
        records, entry=entry, last_working=None if lower is None else np.fmax(lower, entry)
    )
