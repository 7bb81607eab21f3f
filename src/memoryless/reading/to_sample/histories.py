"""Several rows of one unit: repeated visits, stretches of its life, or its repairs."""

from dataclasses import replace

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Floats
from memoryless.reading.table import Column, Notes, quoted
from memoryless.reading.to_sample.records import Records
from memoryless.reading.to_sample.repeated import History, ask_what_rows_are
from memoryless.reading.to_sample.search import Roles

REPAIR_KINDS = ("repairs", "gaps")


def join_rows(
    records: Records, roles: Roles, until: float | None, notes: Notes
) -> tuple[Records, bool]:
    """The records as stretches of time at risk, and whether the units are repaired."""
    if records.unit is None:
        if roles.rows == "visits":
            raise InputError("--rows visits needs the column that names each unit. Give --id.")
        if roles.rows not in REPAIR_KINDS:
            return records, False
        records = replace(records, unit=np.zeros(len(records.times), dtype=np.intp))
    history = History(_from_first_start(records, roles))
    if not history.has_repeats and roles.rows not in REPAIR_KINDS:
        return replace(records, unit=None), False
    named = roles.id or roles.by
    who = f"the {history.units:,} units in {named}" if named else "one system"
    if not roles.rows and history.repeats_one_lifetime:
        notes.understood.append(f"Rows: {len(records.times):,} repeat the lifetimes of {who}.")
        return replace(history.records.take(history.first), unit=None), False
    if (records.counts != 1).any() or records.last_working is not None:
        raise ask_what_rows_are(history, roles, only_if_independent=True)
    if history.has_stretches and roles.rows != "gaps":
        return _stretches(history, roles, who, notes)
    kind = roles.rows or ("repairs" if history.is_plainly_repairs else None)
    if kind is None:
        raise ask_what_rows_are(history, roles)
    if kind in REPAIR_KINDS:
        ages = _summed_gaps(records) if kind == "gaps" else history
        what = "the gaps between repairs" if kind == "gaps" else "the ages at repair"
        notes.understood.append(f"Rows: {what} of {who}.")
        return _repairs(ages, roles, until, notes), True
    notes.understood.append(f"Rows: {kind} of {who}, each followed to its failure or its last row.")
    return _last_visits(history, kind), False


def _from_first_start(records: Records, roles: Roles) -> Records:
    """With --start and --end, a unit's age runs from the start of its first row."""
    if records.starts is None or roles.rows == "gaps":
        return records
    assert records.unit is not None
    origin = np.full(records.unit.max() + 1, np.inf)
    np.minimum.at(origin, records.unit, records.starts)
    entry = records.starts - origin[records.unit]
    return replace(records, entry=entry, times=entry + records.times) if entry.any() else records


def _stretches(history: History, roles: Roles, who: str, notes: Notes) -> tuple[Records, bool]:
    records = history.records
    time = roles.time or roles.start
    assert records.entry is not None and time
    previous = history.previous(records.times)
    overlap = records.entry < previous * (1 - 1e-9)
    if overlap.any():
        at = int(np.argmax(overlap))
        rows = sorted(time.rows[records.index[[at - 1, at]]])
        unit = quoted(roles.id.cells[records.index[at]]) if roles.id else "the one system"
        problem = (
            f"Rows {rows[0]} and {rows[1]} overlap, and both belong to {unit}. A unit cannot be at "
            "risk twice at one age, so correct one of them."
        )
        raise ask_what_rows_are(history, roles, problem, only_if_independent=True)
    repaired = bool(roles.rows == "repairs" or (history.previous(records.status) == 1).any())
    if repaired and not roles.rows and (roles.start or history.is_constant(records.status)):
        raise ask_what_rows_are(history, roles)
    if roles.rows == "visits":
        status = np.where(history.last, records.status, 0.0)
        records, repaired = replace(records, status=status), False
    after = ", which stay at risk after a repair" if repaired else ""
    notes.understood.append(f"Rows: {len(records.times):,} stretches in the lives of {who}{after}.")
    # Sums of dates can differ in the last digit.
    assert records.entry is not None
    return replace(records, entry=np.maximum(records.entry, previous)), repaired


def _summed_gaps(records: Records) -> History:
    assert records.unit is not None
    records = records.take(np.argsort(records.unit, kind="stable"))
    assert records.unit is not None
    gaps = np.split(records.times, np.flatnonzero(np.diff(records.unit)) + 1)
    return History(replace(records, times=np.concatenate(list(map(np.cumsum, gaps))), entry=None))


def _repairs(history: History, roles: Roles, until: float | None, notes: Notes) -> Records:
    records = history.records
    time: Column | None = roles.time or roles.end
    assert time
    if roles.rows != "gaps":
        for row in records.index[history.ends_early][:1]:
            raise InputError(
                f"{time.cite(row)} as the end of observation, but the unit has a later row. "
                "Correct it, or give each stretch of observation its entry age, with --entry."
            )
    start: Floats = np.zeros(len(records.times)) if records.entry is None else records.entry
    records = replace(records, entry=np.maximum(start, history.previous(records.times)))
    open_ended = history.last & (records.status == 1)
    if until is None:
        if open_ended.any():
            notes.warnings.append(
                f"{open_ended.sum():,} of {history.units:,} systems have no end of observation, so "
                "they were followed to their last repair. If they ran on, add a censored row for "
                "each, or give --until."
            )
        return records
    for row in records.index[records.times > until][:1]:
        raise InputError(f"{time.cite(row)}, which ends after --until {until:g}. Correct one.")
    ends = np.flatnonzero(open_ended)
    longer = records.take(np.concatenate([np.arange(len(start)), ends]))
    assert longer.entry is not None
    added = slice(len(start), None)
    longer.entry[added], longer.times[added], longer.status[added] = records.times[ends], until, 0
    notes.understood.append(f"Status: observation ends at {until:g} after the last repair.")
    return longer


def _last_visits(history: History, kind: str) -> Records:
    records = history.records
    # A status that never changes within a unit is the unit's fate, copied to each of its visits.
    copied = kind == "visits" and history.is_constant(records.status)
    ends = np.flatnonzero(history.last | ((records.status == 1) & (not copied)))
    assert records.unit is not None
    ends = ends[np.diff(records.unit[ends], prepend=-1) > 0]
    if kind == "inspections":
        records = replace(records, last_working=history.previous(records.times))
    return replace(records.take(ends), unit=None)
