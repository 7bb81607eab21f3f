"""Layouts in which a row counts both the units that failed and those that did not."""

from dataclasses import dataclass, replace

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Floats
from memoryless.reader.layouts.records import Records
from memoryless.reader.layouts.units import Limits, Units
from memoryless.reader.table import Column, Index, Notes, Table, rows_named
from memoryless.reader.values.numerals import parse_counts
from memoryless.reader.vocabulary import SURVIVING, words


class Schedule:
    """Which row comes before and after each row of a life table; -1 where none does."""

    def __init__(self, times: Floats, strata: Column | None) -> None:
        """With no strata, but times that repeat, a new table begins where the times fall."""
        falls = (np.diff(times, prepend=times[0]) <= 0) & (len(np.unique(times)) < len(times))
        stratum = strata.level_of_row if strata else np.cumsum(falls)
        order = np.lexsort((times, stratum))
        follows_on = np.diff(stratum[order]) == 0
        earlier, later = order[:-1][follows_on], order[1:][follows_on]
        self.before: Index = np.full(len(times), -1)
        self.after: Index = np.full(len(times), -1)
        self.before[later], self.after[earlier] = earlier, later

    def previous(self, values: Floats) -> Floats:
        return np.where(self.before < 0, 0, values[self.before])

    def leaving(self, remaining: Floats, failures: Floats, heading: str) -> Floats | None:
        """The units that leave unfailed at each time, if `remaining` can be those still there."""
        # Those at risk are mostly counted before the row's failures, and survivors after them.
        before, after = remaining, remaining + failures
        for at_risk in (after, before) if words(heading) & SURVIVING else (before, after):
            leaving = at_risk - failures - np.where(self.after < 0, 0, at_risk[self.after])
            if (leaving >= 0).all():
                return leaving
        return None


@dataclass(frozen=True)
class LifeTable:
    """A row counts the failures at its time, and the units that leave then or are still there."""

    times: Units | Limits
    failures: Column
    # Whether the failures happened since the row before, and not at the row's very time.
    inspected: bool
    suspensions: Column | None
    at_risk: Column | None
    strata: Column | None

    def records(self, table: Table, notes: Notes) -> Records:
        records = self.times.records(table, notes)
        failures = _counts_with_blanks(self.failures, table, notes)
        notes.say(f"Count: {self.failures} gives the failures in each row.")
        ages = records.times if records.last_working is None else records.last_working
        schedule = Schedule(ages, self.strata)

        if self.at_risk:
            notes.say(f"Count: the rest of the fall in {self.at_risk} is censored.")
            remaining = parse_counts(self.at_risk, table, notes)
            if (leaving := schedule.leaving(remaining, failures, self.at_risk.name)) is None:
                raise InputError(f"The numbers in {self.at_risk} do not fall with the failures.")
        elif self.suspensions:
            notes.say(f"Count: {self.suspensions} gives the units censored at each time.")
            leaving = _counts_with_blanks(self.suspensions, table, notes)
        else:
            notes.warn(
                "The table counts failures only. If some units did not fail, add a column that "
                "counts them."
            )
            leaving = np.zeros(len(table))
        if self.inspected and records.last_working is None:
            records = _between_inspections(records, failures, schedule, notes)
        return _failed_and_censored(records, failures, leaving)


@dataclass(frozen=True)
class Lots:
    """A row is a separate lot that was inspected once, and counts the units found failed."""

    time: Column
    size: Column
    failures: Column

    def records(self, table: Table, notes: Notes) -> Records:
        records = Units(self.time, None).records(table, notes)
        size, failures = (parse_counts(x, table, notes) for x in (self.size, self.failures))
        self.failures.refuse(failures > size, "more than were inspected. Correct it.")
        notes.say(f"Rows: lots of the size in {self.size}, with the failures in {self.failures}.")
        records = replace(records, last_working=np.zeros(len(table)))
        failures = np.where(np.isnan(size), np.nan, failures)  # so that the lot is left out whole
        return _failed_and_censored(records, failures, size - failures)


def _counts_with_blanks(column: Column, table: Table, notes: Notes) -> Floats:
    """A table writes 0 as a blank or a dash. NA and the like may mean that nobody knows."""
    is_unknown = ~column.filled & column.each(lambda text: bool(text.strip("-–—.")))
    if is_unknown.any():
        notes.warn(
            f"A missing count in {column} was taken as 0: {rows_named(column.rows[is_unknown])}."
        )
    return np.nan_to_num(parse_counts(column, table, notes))


def _between_inspections(rows: Records, failures: Floats, plan: Schedule, notes: Notes) -> Records:
    times, previous = rows.times, plan.previous(rows.times)
    if len(times) > 1 and failures[times == 0].any():
        notes.say("Inspections: each row runs from its time to that of the next.")
        ends = np.where(plan.after < 0, 2 * times - previous, times[plan.after])
        return replace(rows, times=ends, last_working=times)
    notes.say("Inspections: each row's failures happened since the row before.")
    return replace(rows, last_working=previous)


def _failed_and_censored(records: Records, failures: Floats, censored: Floats) -> Records:
    """Two records for each row."""
    twice = records.take(np.tile(records.index, 2))
    status = np.append(records.status, np.zeros(len(records)))
    return replace(twice, status=status, counts=np.append(failures, censored))
