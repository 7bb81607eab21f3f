"""Layouts whose times are differences between places in a calendar."""

from dataclasses import dataclass, replace

import numpy as np

from memoryless.reader.layouts.histories import owners
from memoryless.reader.layouts.records import Records, one_a_row
from memoryless.reader.layouts.status import Status, status_values
from memoryless.reader.question import Question
from memoryless.reader.table import Column, Notes, Table, rows_named
from memoryless.reader.values.calendar import parse_calendar


@dataclass(frozen=True)
class Dates:
    """A unit's life runs from its start to its end or, with no end, to when it was last seen."""

    start: Column
    end: Column
    last_seen: Column | None
    status: Status | None
    until: str | float | None
    order: str | None

    def records(self, table: Table, notes: Notes) -> Records:
        columns = [self.start, self.last_seen or self.end, self.end]
        calendar = parse_calendar(columns, self.until, self.order, table, notes)
        (starts, last_seen, ends), until = calendar.moments, calendar.until
        notes.say(f"Time: from {self.start} to {self.end}, in {calendar.time_unit}.")

        running = np.isnan(ends) & ~np.isnan(starts)
        if self.status:
            running &= self.status.rows_that_are("censored")
        if self.last_seen:
            ends = np.where(running, last_seen, ends)
            notes.say(f"Status: with no end, censored at {self.last_seen}.")
        self.start.refuse(ends < starts, "which is later than the end. Correct one of them.")
        status = status_values(self.status, calendar.marked | running, self.end)

        outlived = (running & np.isnan(ends)) | (ends > until)
        if outlived.any() and self.until is None:
            raise Question(
                f"There is no end in {self.end} for {rows_named(self.end.rows[outlived])}. Leaving "
                "out units that are still running would bias the test.",
                [{"until": calendar.latest}],
                "If observation stopped at another time, give that as --until.",
            )
        if outlived.any():
            notes.say(f"Status: censored at {self.until} in {rows_named(self.end.rows[outlived])}.")
        if len(later := self.end.rows[(ends > until) & (starts <= until) & (status == 1)]):
            notes.warn(f"The failures after --until in {rows_named(later)} count as censored.")

        times, status = np.where(outlived, until, ends) - starts, np.where(outlived, 0, status)
        records = one_a_row(times / calendar.ticks, status, calendar.time_unit)
        records = replace(records, starts=starts / calendar.ticks, until=until / calendar.ticks)
        return records.without(starts > until, "for starting after --until", warn=True)


@dataclass(frozen=True)
class Breakdowns:
    """A log with a row for each breakdown. A life runs from one's end to the next one's start."""

    start: Column
    # When the machine ran again. If that was at once, this is the same column.
    end: Column
    machine: Column | None
    until: str | float | None
    order: str | None

    def records(self, table: Table, notes: Notes) -> Records:
        calendar = parse_calendar([self.start, self.end], self.until, self.order, table, notes)
        (down, up), until = calendar.moments, calendar.until
        self.start.refuse(up < down, "which is later than its end. Correct it.")
        of_each = f" of each machine in {self.machine}" if self.machine else ""
        notes.say(
            f"Time: from each breakdown's {self.end} to the next one's {self.start}{of_each}, "
            f"in {calendar.time_unit}, as if a repair made the machine as good as new."
        )

        machine = owners(self.machine, len(table))
        log = one_a_row(down, np.ones(len(table)), calendar.time_unit, until=until)
        log = log.take(np.lexsort((down, machine))).complete()
        log = log.without(log.times > until, "for starting after --until", warn=True)
        is_last = np.diff(machine[log.index], append=-1) != 0
        times = (np.where(is_last, until, np.roll(log.times, -1)) - up[log.index]) / calendar.ticks
        fix = "Correct it, or name the machines with --id."
        self.end.refuse(log.index[~is_last & (times < 0)], f"after the next breakdown began. {fix}")
        lives = replace(log, times=times, status=1.0 - is_last)
        is_open = is_last & ~(np.isfinite(times) & (times > 0))
        return lives.without(is_open, "as a last breakdown, which only ends a time")
