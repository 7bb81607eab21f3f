"""Several rows of one unit: copies of its lifetime, stretches of it, visits, or repairs."""

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.reader.layouts.records import Records
from memoryless.reader.table import Column, Index, Notes, quoted

Kind = Literal["copies", "stretches", "visits", "inspections", "repairs", "gaps"]
REPAIRED = ("repairs", "gaps")
# Sums of dates can differ in the last digit.
_ROUNDING = 1e-9


def owners(identifier: Column) -> Index:
    """A number for each row's unit. A row with no identifier is a unit of its own."""
    blank = ~identifier.filled
    return np.where(blank, len(blank) + np.cumsum(blank), identifier.level_of_row)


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

    def previous(self, values: Floats) -> Floats:
        """The value in the unit's row before, or 0 in its first row."""
        return np.where(self.first, 0.0, np.roll(values, 1))

    def is_constant(self, values: Floats | None) -> bool:
        return values is None or bool((values == self.previous(values))[~self.first].all())

    @property
    def has_stretches(self) -> bool:
        return not self.is_constant(self.entry)

    @property
    def overlaps(self) -> Bools:
        return self.entry < self.previous(self.records.times) * (1 - _ROUNDING)

    @property
    def goes_on_after_failing(self) -> bool:
        return bool((self.previous(self.records.status) == 1).any())


@dataclass(frozen=True)
class Histories:
    """With no identifier, the rows are those of one system. `until` is an age."""

    kind: Kind
    identifier: Column | None
    time: Column
    until: float | None

    def joined(self, records: Records, notes: Notes) -> Records:
        records = self._singly(records)
        owner = self._owners(records)
        if self.kind == "gaps":
            records = _summed(records, owner)
        history = History(records, owner)
        whose = f"the {history.units:,} units in {self.identifier}"
        rows, whose = f"Rows: {len(records):,}", whose if self.identifier else "one system"

        if self.kind == "copies":
            notes.understood.append(f"{rows} repeat the lifetimes of {whose}.")
            return replace(history.records.without(~history.first, "as copies"), owner=None)
        if history.has_stretches:
            after = ", which stay at risk after a repair" if self.kind in REPAIRED else ""
            notes.understood.append(f"{rows} stretches in the lives of {whose}{after}.")
            return self._stretches(history)
        if self.kind in REPAIRED:
            what = "the gaps between repairs" if self.kind == "gaps" else "the ages at repair"
            notes.understood.append(f"Rows: {what} of {whose}.")
            return self._repairs(history, notes)
        notes.understood.append(
            f"Rows: {self.kind} of {whose}, each followed to its failure or its last row."
        )
        return self._last_visits(history)

    def _owners(self, records: Records) -> Index:
        if not self.identifier:
            return np.zeros(len(records), dtype=np.intp)
        return owners(self.identifier)[records.index]

    def _singly(self, records: Records) -> Records:
        """A count is of the repairs at one age. An end of observation stays, even if it has 0."""
        counts = records.counts
        if self.kind == "repairs" and records.entry is None:
            counts = np.where(records.status == 0, 1.0, counts)
            is_counted = (records.status == 1) | (records.counts <= 1)
        else:
            is_counted = counts == 1
        if not is_counted.all() or records.last_working is not None:
            raise InputError(
                "Rows of one unit need exact times, and no counts of units. Give --id none if each "
                "row stands for itself."
            )
        return replace(records, counts=counts).singly()

    def _stretches(self, history: History) -> Records:
        records = history.records
        for later in np.flatnonzero(history.overlaps)[:1]:
            rows = sorted(self.time.rows[records.index[[later - 1, later]]])
            name = self.identifier and quoted(self.identifier.text(records.index[later]))
            raise InputError(
                f"Rows {rows[0]} and {rows[1]} overlap, and both belong to {name or 'one system'}. "
                "A unit cannot be at risk twice at one age, so correct one of them."
            )
        if self.kind == "visits":  # the unit's fate is copied to each of its stretches
            records = replace(records, status=np.where(history.last, records.status, 0.0))
        elif self.kind not in REPAIRED and history.goes_on_after_failing:
            raise InputError("A unit goes on after a failure. Give --rows repairs or visits.")
        return replace(records, entry=np.maximum(history.entry, history.previous(records.times)))

    def _repairs(self, history: History, notes: Notes) -> Records:
        records = history.records
        if self.kind != "gaps":
            for row in records.index[(records.status == 0) & ~history.last][:1]:
                raise InputError(
                    f"{self.time.cite(row)} as the end of observation, but the unit has a later "
                    "row. Correct it, or give each stretch its entry age, with --entry."
                )
        entry = np.maximum(history.entry, history.previous(records.times))
        records = replace(records, entry=entry)
        if self.until is None:
            return records

        for row in records.index[records.times > self.until][:1]:
            raise InputError(
                f"{self.time.cite(row)}, which ends after --until {self.until:g}. Correct one."
            )
        notes.understood.append(
            f"Status: observation ends at {self.until:g} after the last repair."
        )
        unended = np.flatnonzero(history.last & (records.status == 1))
        return replace(
            records.take(np.append(np.arange(len(records)), unended)),
            entry=np.append(entry, records.times[unended]),
            times=np.append(records.times, np.full(unended.size, self.until)),
            status=np.append(records.status, np.zeros(unended.size)),
        )

    def _last_visits(self, history: History) -> Records:
        records = history.records
        if self.kind == "inspections":
            records = replace(records, last_working=history.previous(records.times))
        # A status that never changes within a unit is the unit's fate, copied to each visit.
        is_fate = self.kind == "visits" and history.is_constant(records.status)
        could_end = np.flatnonzero(history.last | ((records.status == 1) & (not is_fate)))
        unit = np.cumsum(history.first)
        ends = could_end[np.diff(unit[could_end], prepend=0) > 0]
        place = np.arange(len(records)) - ends[unit - 1]
        records = records.without(place < 0, "as earlier visits")
        records = records.without(place[place >= 0] > 0, "as visits after the failure")
        return replace(records, owner=None)


def _summed(gaps: Records, owner: Index) -> Records:
    """The ages to which each unit's gaps add up, in the order of the file."""
    order = np.argsort(owner, kind="stable")
    of_each = np.split(gaps.times[order], np.flatnonzero(np.diff(owner[order])) + 1)
    ages = np.empty(len(gaps))
    ages[order] = np.concatenate([np.cumsum(times) for times in of_each])
    return replace(gaps, times=ages, entry=None, starts=None)
