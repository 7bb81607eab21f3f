"""Layouts in which a row gives a unit's time: in one column, in one of two, or between limits."""

from dataclasses import dataclass, replace

import numpy as np

from memoryless.reader.layouts.records import Records, one_a_row
from memoryless.reader.layouts.status import Status, status_values
from memoryless.reader.question import Question
from memoryless.reader.table import Column, Notes, Table
from memoryless.reader.values.intervals import without_open_limits, written_limits
from memoryless.reader.values.numerals import parse_times


@dataclass(frozen=True)
class Units:
    """A time in each row. It may be written as 12+, <12 or 3-5."""

    time: Column
    status: Status | None

    def records(self, table: Table, notes: Notes) -> Records:
        if limits := written_limits(self.time):
            # A status that calls <12 censored means left-censored, and would turn it into 12+.
            is_below = self.time.each(lambda text: text.startswith("<"))
            if self.status and (odd := is_below & self.status.rows_that_are("censored")).any():
                cell = f"{self.time.cite(odd.argmax())}, a failure before that time"
                raise Question(f"{cell}, but its status is censored.", [{"event": "none"}])
            return Limits(*limits, self.status).records(table, notes)

        times = parse_times(self.time, table, notes)
        notes.say(f"Time: {self.time}{_in(times.time_unit)}.")
        if times.marked.any():
            notes.say("Status: a time written as in 12+ or >12 is censored.")
        status = status_values(self.status, times.marked, self.time)
        return _with_stated_limits(one_a_row(times.values, status, times.time_unit), self.status)


@dataclass(frozen=True)
class Limits:
    """A failure lies in (lower, upper]. No lower limit is 0; no upper limit is censored."""

    lower: Column
    upper: Column
    status: Status | None

    def records(self, table: Table, notes: Notes) -> Records:
        uppers = parse_times(without_open_limits(self.upper), table, notes)
        upper, time_unit = uppers.values, uppers.time_unit
        lower = parse_times(without_open_limits(self.lower), table, notes).in_time_unit(time_unit)
        columns = " and ".join(dict.fromkeys([str(self.lower), str(self.upper)]))
        notes.say(
            f"Time: between the limits in {columns}{_in(time_unit)}. A unit with no upper limit is "
            "censored at the lower."
        )

        status = self.status.values() if self.status else np.where(np.isnan(upper), 0.0, 1.0)
        status[uppers.marked] = 0
        is_reversed = (lower > upper) & (status != 0)
        self.lower.refuse(is_reversed, "above its upper limit. Correct it, or name another --time.")
        # A censored unit is known to have lasted to its lower limit, where it has one.
        times = np.where(np.isnan(upper) | ((status == 0) & (lower > 0)), lower, upper)
        records = one_a_row(times, status, time_unit, last_working=np.nan_to_num(lower))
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
        failed, time_unit = failures.values, failures.time_unit
        censored = parse_times(self.suspensions, table, notes).in_time_unit(time_unit)
        columns = f"{self.failures} for failures and {self.suspensions} for censored units"
        notes.say(f"Time: {columns}{_in(time_unit)}.")

        status = (~np.isnan(failed) & ~failures.marked).astype(float)
        if self.are_lists:
            notes.say("Rows: the two columns are separate lists.")
            both = one_a_row(np.append(failed, censored), np.append(status, 0 * status), time_unit)
            both = replace(both, index=both.index % len(table))
            return both.without(np.isnan(both.times), "for a missing time")
        if self.status:
            status = status_values(self.status, failures.marked, self.failures)
        elif not self.are_last_visits:
            fix = "Put all times in one column, with a status beside each."
            self.failures.refuse(failed > censored, f"after its time in {self.suspensions}. {fix}")
        times = np.where((status == 0) & ~np.isnan(censored), censored, failed)
        return one_a_row(times, status, time_unit)


def _in(time_unit: str | None) -> str:
    return f"; unit: {time_unit}" if time_unit else ", in the file's own unit"


def _with_stated_limits(records: Records, status: Status | None) -> Records:
    """Apply a status that says left- or interval-censored."""
    if not status or set(status.meaning.values()) <= {"failed", "censored"}:
        return records
    lower = records.times if records.last_working is None else records.last_working
    has_no_interval = status.rows_that_are("interval-censored") & (lower >= records.times)
    fix = "Name the lower limits with --last-working, and the upper ones with --time."
    status.column.refuse(has_no_interval, f"but no interval. {fix}")
    return replace(records, last_working=np.where(status.rows_that_are("left-censored"), 0, lower))
