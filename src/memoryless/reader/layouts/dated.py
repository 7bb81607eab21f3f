"""Layouts whose times are differences between places in a calendar."""

from dataclasses import dataclass, replace

import numpy as np

from memoryless.errors import InputError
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
    until: str | None
    order: str | None

    def records(self, table: Table, notes: Notes) -> Records:
        columns = [self.start, self.last_seen or self.end, self.end]
        calendar = parse_calendar(columns, self.until, self.order, table, notes)
        starts, last_seen, ends = calendar.moments
        notes.understood.append(f"Time: from {self.start} to {self.end}, in {calendar.time_unit}.")

        running = np.isnan(ends) & ~np.isnan(starts)
        if self.status:
            running &= self.status.rows_that_are("censored")
        if self.last_seen:
            ends = np.where(running, last_seen, ends)
            notes.understood.append(f"Status: with no end, censored at {self.last_seen}.")
        for row in np.flatnonzero(ends < starts)[:1]:
            end = columns[1] if running[row] else self.end
            raise InputError(
                f"{self.start.cite(row)}, which is later than the end, {end.text(row)}. Correct "
                "one of them."
            )

        unended = running & np.isnan(ends)
        if calendar.until is None and unended.any():
            raise Question(
                f"There is no end in {self.end} for {rows_named(self.end.rows[unended])}. Leaving "
                "out units that are still running would bias the test.",
                answers=[],
                advice="Give --until with the date on which observation stopped, or fill in the "
                "ends and add a status column.",
            )
        until = np.inf if calendar.until is None else calendar.until
        outlived = unended | (ends > until)
        if outlived.any():
            notes.understood.append(
                f"Status: censored at {self.until} in {rows_named(self.end.rows[outlived])}."
            )
        if self.status or not outlived.any():
            status = status_values(self.status, calendar.marked | running, self.end, notes)
        else:
            status = np.where(calendar.marked | running, 0.0, 1.0)
        if (cut_short := (ends > until) & (starts <= until) & (status == 1)).any():
            notes.warnings.append(
                f"Observation stopped at {self.until}, so the later failures in "
                f"{rows_named(self.end.rows[cut_short])} count as censored then."
            )

        times = (np.where(outlived, until, ends) - starts) / calendar.ticks
        records = one_a_row(times, np.where(outlived, 0, status), starts=starts / calendar.ticks)
        records = replace(records, time_unit=calendar.time_unit)
        return records.without(starts > until, "for starting after --until", is_loss=True)


@dataclass(frozen=True)
class Breakdowns:
    """A log with a row for each breakdown. A life runs from one's end to the next one's start."""

    start: Column
    # When the machine ran again. With no such column, at once.
    end: Column | None
    machine: Column | None
    until: str | None
    order: str | None

    def records(self, table: Table, notes: Notes) -> Records:
        columns = [self.start, self.end or self.start]
        calendar = parse_calendar(columns, self.until, self.order, table, notes)
        down, up = calendar.moments
        until = np.inf if calendar.until is None else calendar.until
        machine = owners(self.machine) if self.machine else np.zeros(len(table), dtype=np.intp)
        for row in np.flatnonzero(up < down)[:1]:
            raise InputError(f"{self.start.cite(row)}, which is later than its end. Correct it.")

        log = one_a_row(down, np.ones(len(table))).take(np.lexsort((down, machine))).complete()
        log = log.without(log.times > until, "for starting after --until", is_loss=True)
        is_last = np.diff(machine[log.index], append=-1) != 0
        next_down = np.where(is_last, until, np.roll(log.times, -1))
        for row in log.index[~is_last & (next_down < up[log.index])][:1]:
            raise InputError(
                f"{columns[1].cite(row)}, but the next breakdown begins before that. Correct it, "
                "or name the column of machines with --id."
            )

        of_each = f" of each machine in {self.machine}" if self.machine else ""
        notes.understood.append(
            f"Time: from each breakdown's {columns[1]} to the next one's {self.start}{of_each}, "
            f"in {calendar.time_unit}, as if a repair made the machine as good as new."
        )
        times = (next_down - up[log.index]) / calendar.ticks
        lives = replace(log, times=times, status=1.0 - is_last, time_unit=calendar.time_unit)
        is_open = is_last & ~(np.isfinite(times) & (times > 0))
        return lives.without(is_open, "as a last breakdown, which only ends a time")
