"""A whole declaration of a table, and the sample that it builds, with every row accounted for."""

from dataclasses import dataclass, replace

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.sample import Lifetimes
from memoryless.reader import recipes
from memoryless.reader.cells import UNSTATED
from memoryless.reader.layouts.counted import LifeTable, Lots
from memoryless.reader.layouts.dated import Breakdowns, Dates
from memoryless.reader.layouts.histories import REPAIRED, Histories
from memoryless.reader.layouts.records import Records
from memoryless.reader.layouts.status import Status
from memoryless.reader.layouts.units import Limits, TwoColumns, Units
from memoryless.reader.table import Column, Index, Notes, Table, listed, rows_named
from memoryless.reader.values.numerals import parse_counts, parse_times
from memoryless.reader.vocabulary import folded, time_unit_named

Rows = Units | Limits | TwoColumns | Dates | Breakdowns | LifeTable | Lots


@dataclass(frozen=True)
class Layout:
    """`rows` says where a row's time and status are. The rest may be added to any of them."""

    rows: Rows
    status: Status | None
    # The heading of the times, which may name their unit.
    time_name: str
    entry: Column | None
    count: Column | None
    by: Column | None
    # Whether all units were inspected together, at the times that occur in the file.
    shares_inspections: bool
    histories: Histories | None = None

    def records(self, table: Table, notes: Notes) -> Records:
        """Of the rows that lack no value, before those of one unit are joined."""
        records = self.rows.records(table, notes)
        if self.status or records.status.all():
            notes.say(f"Status: {self.status or 'no column, so every unit failed'}.")
        if self.entry:
            records = _with_entry(records, self.entry, table, notes)
        if self.count:
            records = replace(records, counts=parse_counts(self.count, table, notes)[records.index])
            notes.say(f"Count: {self.count} gives the number in each row.")
        records = records.complete()
        if self.by:
            ungrouped = _group_numbers(self.by)[records.index] < 0
            records = records.without(ungrouped, "for a missing group", warn=True)
        if not records.counts.any():
            raise InputError("No unit is left: every row lacks a value or has a count of 0.")
        return records

    def build(
        self, records: Records, table: Table, notes: Notes
    ) -> tuple[Lifetimes, dict[str, Lifetimes]]:
        """The sample, and its groups."""
        if self.histories:
            records = self.histories.joined(records, notes)
        elif self.shares_inspections and records.last_working is None:
            records = _since_previous_inspection(records, notes)
        records = records.singly()
        _account_for_rows(records, table, notes)

        repairable = bool(self.histories and self.histories.kind in REPAIRED)
        sample = _sample(records, table, self.time_name, repairable)
        groups = _groups(sample, self.by, records.index, notes) if self.by else {}
        notes.say(_totals(sample))
        return sample, groups


def _with_entry(records: Records, column: Column, table: Table, notes: Notes) -> Records:
    entry = parse_times(column, table, notes).in_time_unit(records.time_unit)[records.index]
    fix = (
        "Correct it, or give --entry none if this column is not an age at entry. If the times are "
        f"counted from entry, add the entry age to them. {recipes.ENTRY_AND_DURATION}"
    )
    column.refuse(records.index[entry > records.times], f"an entry after its exit. {fix}")
    blank = np.isnan(entry) & ~np.isnan(records.times)
    # Where no row says 0, a blank is how the file says it.
    if blank.any() and not (entry == 0).any():
        entry = np.nan_to_num(entry)
        notes.warn(f"{blank.sum():,} rows with nothing in {column} enter at age 0.")
    notes.say(f"Entry: each row is at risk from the age in {column} (left truncation).")
    if records.last_working is not None:
        records = replace(records, last_working=np.fmax(records.last_working, entry))
    return replace(records, entry=entry)


def _since_previous_inspection(records: Records, notes: Notes) -> Records:
    schedule = np.union1d(records.times, [0.0])
    previous = schedule[np.maximum(np.searchsorted(schedule, records.times) - 1, 0)]
    notes.say("Inspections: each failure happened since the file's previous time.")
    return replace(records, last_working=previous)


def _account_for_rows(records: Records, table: Table, notes: Notes) -> None:
    """Each row is either used, or left out for one reason."""
    accounted_for = np.zeros(len(table), dtype=bool)
    accounted_for[records.index] = True
    parts = [f"{accounted_for.sum():,} used"]
    parts += [f"{table.unselected:,} not selected"] if table.unselected else []
    for reason, index, warn in records.left_out:
        rows = np.unique(index[~accounted_for[index]])
        accounted_for[rows] = True
        if rows.size:
            parts.append(f"{rows.size:,} left out {reason}")
        if rows.size and warn:
            numbers = np.unique(table.columns[0].rows[rows])
            notes.warn(f"Left out {reason}: {rows_named(numbers)}.")
    assert accounted_for.all(), "Rows of the table are unaccounted for."
    if len(parts) > 1:
        total = len(table) + table.unselected
        notes.say(f"Rows: {total:,} in the table; {', '.join(parts)}.")


def _sample(records: Records, table: Table, time_name: str, repairable: bool) -> Lifetimes:
    """A field that says nothing is left as None."""
    events = records.status == 1
    entry, lower, owner = records.entry, records.last_working, records.owner
    if lower is not None:
        lower = np.where(events, lower, records.times)
    return Lifetimes(
        records.times,
        events,
        entry=entry if entry is not None and (entry.any() or repairable) else None,
        last_working=lower if lower is not None and (lower < records.times).any() else None,
        unit=None if owner is None else np.unique(owner, return_inverse=True)[1],
        repairable=repairable,
        source_rows=table.columns[0].rows[records.index],
        time_unit=time_unit_named(records.time_unit or time_name),
    )


def _group_numbers(by: Column) -> Index:
    """The first level that is spelt like each row's, but for letter case and spacing; or -1."""
    first: dict[str, int] = {}
    numbers = [first.setdefault(folded(text), level) for level, text in enumerate(by.levels)]
    # "None" may be a control group.
    is_missing = [by.is_missing(text) and text.lower() not in UNSTATED for text in by.levels]
    return np.where(is_missing, -1, numbers)[by.level_of_row]


def _groups(sample: Lifetimes, by: Column, index: Index, notes: Notes) -> dict[str, Lifetimes]:
    """In order of first appearance."""
    group = _group_numbers(by)[index]
    order = np.argsort(group, kind="stable")
    members = np.split(order, np.flatnonzero(np.diff(group[order])) + 1)
    groups = {by.levels[group[rows[0]]]: sample.rows(rows) for rows in members}
    sizes = (f"{label} ({rows.units:,})" for label, rows in groups.items())
    notes.say(f"Groups: {by}: {listed(sizes)}.")
    return groups


def _totals(sample: Lifetimes) -> str:
    units, failures = sample.units, sample.failures
    counted = f"Units: {units:,}, of which {failures:,} failed and {units - failures:,} censored"
    if sample.repairable:
        counted = f"Systems: {units:,}, with {failures:,} repairs"
    if sample.last_working is None:
        return f"{counted}; total time {sample.total_time:,.10g}."
    found = (sample.last_working < sample.times).sum()
    return f"{counted}; {found:,} failures are interval-censored."
