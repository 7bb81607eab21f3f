"""From records to a sample: leave out the incomplete, join each unit's rows and form groups."""

from dataclasses import replace

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Bools
from memoryless.lifedata.sample import Lifetimes
from memoryless.reading.cells import UNSTATED, is_missing
from memoryless.reading.limits import check_size
from memoryless.reading.table import Column, Notes, listed, rows_named
from memoryless.reading.to_sample.histories import REPAIR_KINDS, join_rows
from memoryless.reading.to_sample.inspections import since_previous_inspection
from memoryless.reading.to_sample.question import question
from memoryless.reading.to_sample.records import Index, Records
from memoryless.reading.to_sample.search import Roles
from memoryless.reading.vocabulary import folded


def assemble(
    records: Records, roles: Roles, until: float | None, notes: Notes
) -> tuple[Lifetimes, dict[str, Lifetimes]]:
    """The sample and its groups. `until` is the age to which repaired systems were observed."""
    first = roles.time or roles.start
    assert first
    labels, group = _numbered(roles.by) if roles.by else ([], None)
    records = records.take(_complete(records, group, first, notes) & (records.counts > 0))
    if not records.index.size:
        raise InputError(
            f"No unit is left: every row lacks a value or has a count of 0. Check {first}."
        )
    check_size(records.counts.sum())
    if roles.id:
        records = replace(records, unit=_units(roles.id)[records.index])
    elif group is not None and roles.rows in REPAIR_KINDS:
        records = replace(records, unit=group[records.index])  # one system in each group
    records, repairable = join_rows(records, roles, until, notes)
    if until is not None and not repairable:
        raise InputError(
            "--until applies to dates, and to repairs. Give --start and --end, or leave it out."
        )
    if roles.rows == "inspections" and records.last_working is None:
        records = since_previous_inspection(records, notes)
    records = records.take(np.repeat(np.arange(len(records.index)), records.counts.astype(int)))
    sample = _sample(records, repairable)
    groups = {}
    if group is not None:
        groups = _groups(sample, labels, group[records.index])
        sizes = (f"{label} ({rows.units:,})" for label, rows in groups.items())
        notes.understood.append(f"Groups: {roles.by}: {listed(sizes)}.")
    notes.understood.append(_totals(sample))
    return sample, groups


def _numbered(column: Column) -> tuple[list[str], Index]:
    """The labels, and each cell's number among them or -1. Letter case and spacing are ignored."""
    cells = column.cells.tolist()
    spelling: dict[str, tuple[int, str]] = {}
    number = {}
    for cell in dict.fromkeys(cells):
        if is_missing(cell) and cell.lower() not in UNSTATED:  # "None" may be a control group
            number[cell] = -1
        else:
            number[cell] = spelling.setdefault(folded(cell), (len(spelling), cell))[0]
    return [label for _, label in spelling.values()], np.array([number[cell] for cell in cells])


def _units(column: Column) -> Index:
    """A row with no identifier is a unit of its own."""
    cells = column.cells.tolist()
    number = {cell: -1 if is_missing(cell) else i for i, cell in enumerate(dict.fromkeys(cells))}
    unit = np.array([number[cell] for cell in cells])
    blank = unit < 0
    if blank.mean() > 1 / 3 and not blank[0]:
        raise question(
            f"{column.cite(int(blank.argmax()))}, as do many others. If such a row belongs to the "
            "unit above it, fill in the identifier.",
            ("--id none", "if each row is an independent lifetime"),
        )
    unit[blank] = len(number) + np.arange(blank.sum())
    return unit


def _complete(records: Records, group: Index | None, column: Column, notes: Notes) -> Bools:
    values = {"time": records.times, "status": records.status, "count": records.counts}
    gaps = {
        what: np.isnan(x)
        for what, x in (values | {"entry": records.entry}).items()
        if x is not None
    }
    if group is not None:
        gaps["group"] = group[records.index] < 0
    keep = np.ones(len(records.index), dtype=bool)
    for what, gap in gaps.items():
        if (gap & keep).any():
            rows = np.unique(column.rows[records.index[gap & keep]])
            line = f"Left out for a missing {what}: {rows_named(rows)}."
            notes.understood.append(line)
            notes.warnings.append(line)
        keep &= ~gap
    if keep.all():
        notes.understood.append("Left out for a missing value: no rows.")
    return keep


def _sample(records: Records, repairable: bool) -> Lifetimes:
    """A field that says nothing is left as None."""
    events = records.status == 1
    entry, lower, unit = records.entry, records.last_working, records.unit
    if lower is not None:
        lower = np.where(events, lower, records.times)
    return Lifetimes(
        records.times,
        events,
        entry=entry if entry is not None and (entry.any() or repairable) else None,
        last_working=lower if lower is not None and (lower < records.times).any() else None,
        unit=None if unit is None else np.unique(unit, return_inverse=True)[1],
        repairable=repairable,
    )


def _groups(sample: Lifetimes, labels: list[str], group: Index) -> dict[str, Lifetimes]:
    """In order of first appearance."""
    order = np.argsort(group, kind="stable")
    members = np.split(order, np.flatnonzero(np.diff(group[order])) + 1)
    return {labels[group[rows[0]]]: sample.rows(rows) for rows in members}


def _totals(sample: Lifetimes) -> str:
    if sample.repairable:
        counted = f"Systems: {sample.units:,}, with {sample.failures:,} repairs"
    else:
        counted = (
            f"Units: {sample.units:,}, of which {sample.failures:,} failed and "
            f"{sample.units - sample.failures:,} censored"
        )
    if sample.last_working is not None:
        found = (sample.last_working < sample.times).sum()
        return f"{counted}; {found:,} failures are known only between limits."
    return f"{counted}; total time {sample.total_time:,.10g}."
