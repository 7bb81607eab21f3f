"""Layouts in which a row counts both the units that failed and those that did not."""

from dataclasses import dataclass, replace

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Floats
from memoryless.reader.layouts.records import Records
from memoryless.reader.layouts.units import Limits, Units
from memoryless.reader.table import Column, Index, Notes, Table
from memoryless.reader.values.numerals import parse_counts
from memoryless.reader.vocabulary import SURVIVING, words


@dataclass(frozen=True)
class LifeTable:
    """A row counts the failures at its time, and the units that leave then or are still there."""

    times: Units | Limits
    failures: Column
    suspensions: Column | None
    at_risk: Column | None
    # A column that tells several tables apart. Without one, each begins where the times fall.
    strata: Column | None
    # Whether the failures happened since the row before, and not at the row's very time.
    inspected: bool

    def records(self, table: Table, notes: Notes) -> Records:
        own_notes = Notes(warnings=notes.warnings)
        records = self.times.records(table, own_notes)
        notes.understood += [x for x in own_notes.understood if not x.startswith("Status")]
        failures = parse_counts(self.failures, table, notes)
        ages = records.times if records.last_working is None else records.last_working
        schedule = Schedule(ages, self.strata)
        leaving = self._leaving(np.nan_to_num(failures), schedule, table, notes)
        if self.inspected and records.last_working is None:
            records = _between_inspections(records, failures, schedule, notes)
        return _failed_and_censored(records, failures, leaving)

    def _leaving(
        self, failures: Floats, schedule: "Schedule", table: Table, notes: Notes
    ) -> Floats:
        line = f"Count: {self.failures} gives the failures in each row"
        if self.at_risk:
            notes.understood.append(f"{line}; the rest of the fall in {self.at_risk} is censored.")
            remaining = parse_counts(self.at_risk, table, notes)
            leaving = schedule.leaving(remaining, failures, counts_survivors(self.at_risk))
            if leaving is None:
                raise InputError(f"The numbers in {self.at_risk} do not fall with the failures.")
            return leaving
        if self.suspensions:
            notes.understood.append(f"{line}, and {self.suspensions} those censored at its time.")
            return parse_counts(self.suspensions, table, notes)
        notes.understood.append(f"{line}.")
        notes.warnings.append(
            "The table counts failures only, so every unit was taken to have failed. If some had "
            "not, add a column of suspensions."
        )
        return np.zeros(len(table))


@dataclass(frozen=True)
class Lots:
    """A row is a separate lot that was inspected once, and counts the units found failed."""

    time: Column
    inspected: Column
    failures: Column

    def records(self, table: Table, notes: Notes) -> Records:
        records = Units(self.time, None).records(table, Notes(warnings=notes.warnings))
        inspected = parse_counts(self.inspected, table, notes)
        failures = parse_counts(self.failures, table, notes)
        for row in np.flatnonzero(failures > inspected)[:1]:
            raise InputError(f"{self.failures.cite(row)}, more than were inspected. Correct it.")
        notes.understood.append(
            f"Rows: lots of the size in {self.inspected}, each inspected once at the age in "
            f"{self.time}. The number in {self.failures} had failed by then."
        )
        # A lot with a missing count is left out whole.
        times = np.where(np.isnan(inspected + failures), np.nan, records.times)
        records = replace(records, times=times, last_working=np.zeros(len(table)))
        return _failed_and_censored(records, failures, inspected - failures)


class Schedule:
    """Which row comes before and after each row of a life table; -1 where none does."""

    def __init__(self, times: Floats, strata: Column | None) -> None:
        if strata:
            stratum = strata.level_of_row
        elif len(np.unique(times)) == len(times):
            stratum = np.zeros(len(times), dtype=np.intp)
        else:
            stratum = np.cumsum(np.diff(times, prepend=times[0]) <= 0)
        order = np.lexsort((times, stratum))
        follows_on = np.diff(stratum[order]) == 0
        earlier, later = order[:-1][follows_on], order[1:][follows_on]
        self.before: Index = np.full(len(times), -1)
        self.after: Index = np.full(len(times), -1)
        self.before[later], self.after[earlier] = earlier, later

    def previous(self, values: Floats) -> Floats:
        return np.where(self.before < 0, 0, values[self.before])

    def leaving(self, remaining: Floats, failures: Floats, are_survivors: bool) -> Floats | None:
        """The units that leave unfailed at each time, if `remaining` can be those still there."""
        before_and_after = [remaining, remaining + failures]
        for at_risk in before_and_after[:: -1 if are_survivors else 1]:
            leaving = at_risk - failures - np.where(self.after < 0, 0, at_risk[self.after])
            if (leaving >= 0).all():
                return leaving
        return None


def counts_survivors(column: Column) -> bool:
    """Survivors are counted after the row's failures, and those at risk before them."""
    return bool(words(column.name) & SURVIVING)


def _between_inspections(
    records: Records, failures: Floats, schedule: Schedule, notes: Notes
) -> Records:
    times, previous = records.times, schedule.previous(records.times)
    if len(times) > 1 and (failures[times == 0] > 0).any():
        notes.understood.append("Inspections: each row runs from its time to that of the next.")
        ends = np.where(schedule.after < 0, 2 * times - previous, times[schedule.after])
        return replace(records, times=ends, last_working=times)
    notes.understood.append("Inspections: each row's failures happened since the row before.")
    return replace(records, last_working=previous)


def _failed_and_censored(records: Records, failures: Floats, censored: Floats) -> Records:
    """Two records for each row. A blank is a count of 0."""
    return replace(
        records.take(np.tile(records.index, 2)),
        status=np.append(records.status, np.zeros(len(records))),
        counts=np.nan_to_num(np.append(failures, censored)),
    )
