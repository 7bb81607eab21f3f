"""Each row's time and status, from a column of times or from a start and an end."""

import re

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.reading.table import Column, Notes, Table, rows_named
from memoryless.reading.to_sample.dates import parse_dates
from memoryless.reading.to_sample.numerals import parse_times
from memoryless.reading.to_sample.profile import Profile
from memoryless.reading.to_sample.records import Records, one_a_row

_SECONDS_A_DAY = 86_400
_CENSORING = re.compile(r"\bcensored|\bsuspen[ds]|still running|not fail|unfailed", re.I)


def stated_times(column: Column, status: Floats | None, table: Table, notes: Notes) -> Records:
    times = parse_times(column, table, notes)
    _check_last_is_no_total(column, times.values, notes)
    unit = f"; unit: {times.unit}" if times.unit else ", in the file's own unit"
    notes.understood.append(f"Time: {column}{unit}.")
    if times.marked.any():
        notes.understood.append("Status: a time written as in 12+ or >12 is censored.")
    return one_a_row(times.values, _with_marks(column, status, times.marked, notes))


def elapsed_times(
    start: Column,
    end: Column,
    status: Floats | None,
    until: str | None,
    order: str | None,
    table: Table,
    notes: Notes,
) -> Records:
    dated = not Profile(start).holds_numbers
    if dated:
        starts, ends, last = parse_dates(start, end, until, order, notes)
        marked = np.zeros(len(ends), dtype=bool)
    else:
        starts, ends, last, marked = _numeric_ends(start, end, until, table, notes)
    unit = "days" if dated else "the file's own unit"
    notes.understood.append(f"Time: from {start} to {end}, in {unit}.")

    running = np.isnan(ends) & ~np.isnan(starts)
    if status is not None:
        running &= status == 0
    if running.any():
        if last is None:
            raise InputError(
                f"There is no end in {end} for {rows_named(end.rows[running])}. Leaving out units "
                "that are still running would bias the test. Give --until with the date on which "
                "observation stopped, or fill in the ends and add a status column."
            )
        ends[running] = last
        notes.understood.append(f"Status: censored at {until} in {rows_named(end.rows[running])}.")
    for index in np.flatnonzero(ends < starts)[:1]:
        what = f"--until {until}" if running[index] else f"the end, {end.cells[index]}"
        raise InputError(f"{start.cite(index)}, which is later than {what}. Correct one of them.")
    scale = _SECONDS_A_DAY if dated else 1
    status = _with_marks(end, status, marked | running, notes)
    return one_a_row((ends - starts) / scale, status, starts=starts / scale)


def _numeric_ends(
    start: Column, end: Column, until: str | None, table: Table, notes: Notes
) -> tuple[Floats, Floats, float | None, Bools]:
    starts, ends = (parse_times(column, table, notes) for column in (start, end))
    for column in (start, end):
        cells = Profile(column).present
        if cells and all(len(c) == 8 and c.isdecimal() and c[:2] in ("19", "20") for c in cells):
            raise InputError(f"The dates in {column} have no separators. Write them as 2024-03-31.")
    try:
        last = None if until is None else float(until)
    except ValueError:
        last = np.nan
    if last is not None and not np.isfinite(last):
        raise InputError(f"--until {until} must be a number, as {start} holds numbers.")
    return starts.values, ends.values, last, ends.marked


def _with_marks(column: Column, status: Floats | None, marked: Bools, notes: Notes) -> Floats:
    if status is None:
        if not marked.any():
            notes.understood.append("Status: no column, so every unit failed.")
            if rows := [row.number for row in notes.asides if _CENSORING.search(row.text)]:
                notes.warnings.append(
                    f"No time was read as censored, though the text in {rows_named(rows)} speaks "
                    "of such units. List them with the others, and write each as in 12+."
                )
        return np.where(marked, 0.0, 1.0)
    for index in np.flatnonzero(marked & (status == 1))[:1]:
        raise InputError(
            f"{column.cite(index)}, a censored time, but its status says that it failed. Correct "
            "one of them, or check --failed."
        )
    return np.where(marked, 0.0, status)


def _check_last_is_no_total(column: Column, times: Floats, notes: Notes) -> None:
    if len(times) < 4 or not 0 < times[-1] < np.inf:
        return
    if abs(np.nansum(times[:-1]) - times[-1]) > 1e-9 * times[-1]:
        return
    message = (
        f"{column.cite(-1)}, which is the sum of the times above it. Delete it if it is a total."
    )
    # Among a few small integers this happens by chance.
    if len(times) > 6:
        raise InputError(message)
    notes.warnings.append(message)
