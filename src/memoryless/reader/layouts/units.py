"""Layouts in which a row gives a unit's time: in one column, in one of two, or between limits."""

import re
from dataclasses import dataclass, replace

import numpy as np

from memoryless.errors import InputError
from memoryless.reader.cells import BELOW, INTERVAL, LONGEST_VALUE, OPEN_LIMIT
from memoryless.reader.layouts.records import Records, one_a_row
from memoryless.reader.layouts.status import Status, status_values
from memoryless.reader.question import Question, answer
from memoryless.reader.table import Column, Notes, Table
from memoryless.reader.values.numerals import parse_times


@dataclass(frozen=True)
class Units:
    """A time in each row. It may be written as 12+, <12 or 3-5."""

    time: Column
    status: Status | None

    def records(self, table: Table, notes: Notes) -> Records:
        if limits := written_limits(self.time):
            self._check_status_of_written_limits()
            return Limits(*limits, self.status).records(table, notes)
        times = parse_times(self.time, table, notes)
        notes.understood.append(f"Time: {self.time}{_in_unit(times.time_unit)}.")
        if times.marked.any():
            notes.understood.append("Status: a time written as in 12+ or >12 is censored.")
        status = status_values(self.status, times.marked, self.time, notes)
        return _with_stated_limits(
            one_a_row(times.values, status, time_unit=times.time_unit), self.status
        )

    def _check_status_of_written_limits(self) -> None:
        """A status that calls <12 censored means left-censored, and would turn it into 12+."""
        if self.status:
            is_below = self.time.each(lambda text: text.startswith("<"))
            for row in np.flatnonzero(is_below & self.status.rows_that_are("censored"))[:1]:
                raise Question(
                    f"{self.time.cite(row)}, a failure before that time, but its status is "
                    "censored.",
                    [answer("the status only marks such times", event="none")],
                )


@dataclass(frozen=True)
class Limits:
    """A failure lies in (lower, upper]. No lower limit is 0; no upper limit is censored."""

    lower: Column
    upper: Column
    status: Status | None

    def records(self, table: Table, notes: Notes) -> Records:
        uppers = parse_times(_without_open_limits(self.upper), table, notes)
        lower = parse_times(_without_open_limits(self.lower), table, notes).in_unit(
            uppers.time_unit
        )
        upper = uppers.values
        is_one_column = self.lower.position == self.upper.position
        where = f"those in {self.upper}" if is_one_column else f"{self.lower} and {self.upper}"
        notes.understood.append(
            f"Time: between the limits, {where}{_in_unit(uppers.time_unit)}. A unit with no upper "
            "limit is censored at the lower."
        )
        if self.status:
            notes.understood.append(f"Status: {self.status}.")

        status = self.status.values() if self.status else np.where(np.isnan(upper), 0.0, 1.0)
        status[uppers.marked] = 0
        for row in np.flatnonzero((lower > upper) & (status != 0))[:1]:
            raise InputError(
                f"{self.lower.cite(row)}, a lower limit above its upper limit, "
                f"{self.upper.text(row)}. Correct one of them, or give --last-working none if "
                "these are not limits."
            )
        # A censored unit is known to have lasted to its lower limit, where it has one.
        times = np.where(np.isnan(upper) | ((status == 0) & (lower > 0)), lower, upper)
        records = one_a_row(
            times, status, last_working=np.nan_to_num(lower), time_unit=uppers.time_unit
        )
        return _with_stated_limits(records, self.status)


@dataclass(frozen=True)
class TwoColumns:
    """The times of failures, and those of censored units: as two lists, or either in each row."""

    failures: Column
    suspensions: Column
    status: Status | None
    are_lists: bool
    # A death may be learnt of after the last visit, but not after the end of observation.
    are_last_visits: bool

    def records(self, table: Table, notes: Notes) -> Records:
        failures = parse_times(self.failures, table, notes)
        failed = failures.values
        censored = parse_times(self.suspensions, table, notes).in_unit(failures.time_unit)
        notes.understood.append(
            f"Time: {self.failures} for failures and {self.suspensions} for censored units"
            f"{_in_unit(failures.time_unit)}."
        )
        status = (~np.isnan(failed) & ~failures.marked).astype(float)
        if self.are_lists:
            notes.understood.append("Rows: the two columns are separate lists.")
            times = np.append(failed, censored)
            records = one_a_row(times, np.append(status, np.zeros(len(table))))
            records = replace(records, index=records.index % len(table))
            return records.without(np.isnan(times), "for a missing time")

        if self.status:
            status = status_values(self.status, failures.marked, self.failures, notes)
        elif not self.are_last_visits:
            for row in np.flatnonzero(failed > censored)[:1]:
                raise InputError(
                    f"{self.failures.cite(row)}, later than its time in {self.suspensions}. Put "
                    "all times in one column, with a status beside each."
                )
        times = np.where((status == 0) & ~np.isnan(censored), censored, failed)
        return one_a_row(times, status, time_unit=failures.time_unit)


def _in_unit(unit: str | None) -> str:
    return f"; unit: {unit}" if unit else ", in the file's own unit"


def _with_stated_limits(records: Records, status: Status | None) -> Records:
    """Apply a status that says left- or interval-censored."""
    if not status or set(status.meaning.values()) <= {"failed", "censored"}:
        return records
    lower = records.times if records.last_working is None else records.last_working
    has_no_interval = status.rows_that_are("interval-censored") & (lower >= records.times)
    for row in np.flatnonzero(has_no_interval)[:1]:
        raise InputError(
            f"{status.column.cite(row)}, but no interval. Name the column of lower limits with "
            "--last-working, and that of upper limits with --time."
        )
    return replace(records, last_working=np.where(status.rows_that_are("left-censored"), 0, lower))


def _without_open_limits(column: Column) -> Column:
    if column.kind != "text":
        return replace(column, values=np.where(np.isinf(column.values), np.nan, column.values))
    if not any(map(OPEN_LIMIT.fullmatch, column.other_cells.levels)):
        return column
    return column.with_texts(["" if OPEN_LIMIT.fullmatch(x) else x for x in column.levels])


def written_limits(column: Column) -> tuple[Column, Column] | None:
    """A column with cells such as <12, 3-5 or (3, 5], as two columns of limits."""
    limits = {text: pair for text in column.other_cells.levels if (pair := _limits_in(text))}
    if not limits:
        return None
    lowers = {int(lower) for lower, _ in limits.values() if lower.isdecimal()}
    uppers = sorted({int(upper) for _, upper in limits.values() if upper.isdecimal()})
    if len(uppers) > 2 and all(upper + 1 in lowers for upper in uppers[:-1]):
        # Classes such as 0-9 and 10-19 leave no gap.
        limits = {x: (a, str(int(b) + 1) if b.isdecimal() else b) for x, (a, b) in limits.items()}
    lower, upper = zip(*(limits.get(text, (text, text)) for text in column.levels), strict=True)
    return column.with_texts(lower), column.with_texts(upper)


def _limits_in(text: str) -> tuple[str, str] | None:
    if len(text) > LONGEST_VALUE:
        return None
    if BELOW.fullmatch(text):
        return "0", text.lstrip("<=≤ ")
    if not INTERVAL.fullmatch(text):
        return None
    in_brackets = next((mark for mark in (";", ", ") if mark in text), ",")
    parts = re.split(in_brackets if text[0] in "[(" else "(?i)-|–|to", text.strip("[]()"))
    return (parts[0].strip(), parts[1].strip()) if len(parts) == 2 else None
