"""Several rows of one unit: copies of its lifetime, stretches of it, visits, or repairs."""

from dataclasses import dataclass, replace

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.reader.layouts.records import Records
from memoryless.reader.table import Column, Index, Notes

REPAIRED = ("repairs", "gaps")
# Sums of dates can differ in the last digit.
_ROUNDING = 1e-9


def owners(identifier: Column | None, rows: int) -> Index:
    """A number for each row's unit. With no column there is one; a blank is a unit of its own."""
    if not identifier:
        return np.zeros(rows, dtype=np.intp)
    return np.where(identifier.filled, identifier.level_of_row, rows + np.arange(rows))


class History:
    """Records in order of unit and age, with a failure before a censored row of the same age."""

    def __init__(self, records: Records, owner: Index) -> None:
        """With a start and an end, a unit's age runs from the start of its first row."""
        if records.starts is not None:
            origin = np.full(owner.max() + 1, np.inf)
            np.minimum.at(origin, owner, records.starts)
            if (entry := records.starts - origin[owner]).any():
                records = replace(records, entry=entry, times=entry + records.times)
        entry = np.zeros(len(records)) if records.entry is None else records.entry
        order = np.lexsort((-records.status, entry, records.times, owner))
        self.records = replace(records, owner=owner).take(order)
        self.entry: Floats = entry[order]
        self.first: Bools = np.diff(owner[order], prepend=-1) > 0
        self.last: Bools = np.roll(self.first, -1)
        self.units = int(self.first.sum())
        self.sizes: Index = np.diff(np.flatnonzero(self.last), prepend=-1)

        status, previous_end = self.records.status, self.previous(self.records.times)
        self.at_risk_from: Floats = np.maximum(self.entry, previous_end)
        self.overlaps: Bools = self.entry < previous_end * (1 - _ROUNDING)
        self.has_stretches = not self.is_constant(self.entry)
        self.goes_on_after_failing = bool((self.previous(status) == 1).any())
        self.is_censored_before_its_end = not status[~self.last].all()
        # Each row has its unit's final status, as when that is copied to every visit.
        self.repeats_each_fate = self.is_constant(status) and not status.all()
        # Each unit's latest row, and no other, is censored.
        self.is_closed = bool(((status == 0) == self.last).all())

    def previous(self, values: Floats) -> Floats:
        """The value in the unit's row before, or 0 in its first row."""
        return np.where(self.first, 0.0, np.roll(values, 1))

    def is_constant(self, values: Floats | None) -> bool:
        return values is None or bool((values == self.previous(values))[~self.first].all())


@dataclass(frozen=True)
class Histories:
    """With no identifier, the rows are those of one system. Without dates, `until` is an age."""

    # As the option `rows`, or "copies" or "stretches".
    kind: str
    identifier: Column | None
    time: Column
    until: str | float | None

    def joined(self, records: Records, notes: Notes) -> Records:
        records = self._singly(records)
        owner = owners(self.identifier, len(self.time))[records.index]
        if self.kind == "gaps":
            records = _summed(records, owner)
        history = History(records, owner)
        whose = (
            f"the {history.units:,} units in {self.identifier}" if self.identifier else "one system"
        )

        if self.kind == "copies":
            notes.say(f"Rows: {len(records):,} repeat the lifetimes of {whose}.")
            return replace(history.records.without(~history.first, "as copies"), owner=None)
        if history.has_stretches:
            after = ", which stay at risk after a repair" if self.kind in REPAIRED else ""
            notes.say(f"Rows: {len(records):,} stretches in the lives of {whose}{after}.")
            return self._to_the_end(self._stretches(history), history, notes)
        if self.kind in REPAIRED:
            what = "the gaps between repairs" if self.kind == "gaps" else "the ages at repair"
            notes.say(f"Rows: {what} of {whose}.")
            return self._to_the_end(self._repairs(history), history, notes)
        notes.say(f"Rows: {self.kind} of {whose}, each followed to its failure or its last row.")
        return self._last_visits(history)

    def _singly(self, records: Records) -> Records:
        """A count is of the repairs at one age. An end of observation stays, even if it has 0."""
        if self.kind == "repairs" and records.entry is None:
            is_an_end = (records.status == 0) & (records.counts == 0)
            records = replace(records, counts=records.counts + is_an_end)
            counts_units = (records.status == 0) & (records.counts > 1)
        else:
            counts_units = records.counts != 1
        if counts_units.any():
            raise InputError("Rows of one unit cannot count several units. Give --count none.")
        if records.last_working is not None:
            raise InputError("Rows of one unit need exact times. Give --id none, and no --rows.")
        return records.singly()

    def _stretches(self, history: History) -> Records:
        records = history.records
        for later in np.flatnonzero(history.overlaps)[:1]:
            rows = sorted(self.time.rows[records.index[[later - 1, later]]])
            problem = f"Rows {rows[0]} and {rows[1]} overlap, and are of the same unit."
            raise InputError(f"{problem} It cannot be at risk twice at one age, so correct one.")
        if self.kind == "visits":  # the unit's fate is copied to each of its stretches
            records = replace(records, status=np.where(history.last, records.status, 0.0))
        elif self.kind not in REPAIRED and history.goes_on_after_failing:
            raise InputError("A unit goes on after a failure. Give --rows repairs or visits.")
        return replace(records, entry=history.at_risk_from)

    def _repairs(self, history: History) -> Records:
        records = history.records
        if self.kind == "repairs":
            early_ends = records.index[(records.status == 0) & ~history.last]
            fix = "Correct it, or give each stretch its entry age, with --entry."
            self.time.refuse(early_ends, f"an end of observation, but it has a later row. {fix}")
        return replace(records, entry=history.at_risk_from)

    def _to_the_end(self, records: Records, history: History, notes: Notes) -> Records:
        """A system whose last row is a repair was observed for a further stretch, to `until`."""
        if self.until is None or self.kind not in REPAIRED:
            return records
        if records.until is not None:
            if records.starts is None:  # gaps, of which the last has already been run to that date
                return records
            end = records.until - (records.starts - history.entry)
        elif str(self.until).replace(".", "", 1).isdecimal():
            end = np.full(len(records), float(self.until))
        else:
            raise InputError(f"--until {self.until} is no age. For dates give --start and --end.")
        is_late = records.times > end * (1 + _ROUNDING)
        self.time.refuse(records.index[is_late], "which is after --until. Correct it.")
        notes.say(f"Status: observation ends at {self.until} after the last repair.")

        unended = np.flatnonzero(history.last & (records.status == 1))
        return replace(
            records.take(np.append(np.arange(len(records)), unended)),
            entry=np.append(history.at_risk_from, records.times[unended]),
            times=np.append(records.times, np.maximum(end, records.times)[unended]),
            status=np.append(records.status, np.zeros(unended.size)),
        )

    def _last_visits(self, history: History) -> Records:
        records = history.records
        if self.kind == "inspections":
            records = replace(records, last_working=history.previous(records.times))
        # A status that never changes within a unit is the unit's fate, copied to each visit.
        is_fate = self.kind == "visits" and history.is_constant(records.status)
        could_end = np.flatnonzero(history.last | ((records.status == 1) & (not is_fate)))
        owner = np.cumsum(history.first)
        ends = could_end[np.diff(owner[could_end], prepend=0) > 0]
        place = np.arange(len(records)) - ends[owner - 1]
        is_before_the_end, is_after_the_end = place < 0, place > 0
        records = records.without(is_before_the_end, "as earlier visits")
        records = records.without(is_after_the_end[~is_before_the_end], "as visits after failure")
        return replace(records, owner=None)


def _summed(gaps: Records, owner: Index) -> Records:
    """The ages to which each unit's gaps add up, in the order of the file."""
    order = np.argsort(owner, kind="stable")
    of_each = np.split(gaps.times[order], np.flatnonzero(np.diff(owner[order])) + 1)
    ages = np.empty(len(gaps))
    ages[order] = np.concatenate([np.cumsum(times) for times in of_each])
    return replace(gaps, times=ages, entry=None, starts=None)
