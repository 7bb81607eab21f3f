"""Failures that are known only to lie between two limits."""

import re
from dataclasses import replace

import numpy as np
from numpy.dtypes import StringDType

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Floats
from memoryless.reading import vocabulary as known
from memoryless.reading.cells import BELOW, INTERVAL, OPEN_LIMIT
from memoryless.reading.table import Column, Notes, Table
from memoryless.reading.to_sample.coding import censoring_kinds
from memoryless.reading.to_sample.numerals import parse_times, unusual
from memoryless.reading.to_sample.profile import Profile
from memoryless.reading.to_sample.question import question
from memoryless.reading.to_sample.records import Records, one_a_row
from memoryless.reading.to_sample.search import Search
from memoryless.reading.to_sample.status import censored_as

_FILLER = known.TIME | {"bound", "limit", "interval", "end", "endpoint", "t", "age", "of"}


def find_limits(search: Search) -> None:
    if not search.is_open("last_working", "start"):
        return
    time = search.of("time")
    numeric = [p for p in [*search.numeric(), time] if p and not p.is_flag]
    pair = _named_limits(numeric, search) or _class_limits(numeric, search)
    if not pair or time not in (None, *pair):
        return
    lower, upper = pair
    rivals = [p for p in numeric if p.is_named_time and p not in pair]
    rivals = [p for p in rivals if not (p.is_age or p.is_named_entry)]
    if time is lower or (rivals and not time):
        other = f"--time {rivals[0].position}" if rivals else "--last-working none"
        choices = [
            (f"--last-working {lower.position} --time {upper.position}", "if they are"),
            (other, "if the times are exact"),
        ]
        raise question(
            f"The limits of each failure may be in {lower.column} and {upper.column}.",
            *(choices[::-1] if upper.largest <= 1 else choices),
        )
    search.settle(last_working=lower, time=upper)


def _status_speaks_of_limits(search: Search) -> bool:
    statuses = [p for p in search.profiles.values() if len(p.codes) < 6]
    named = [p for p in statuses if p.is_named_status]
    return any("interval" in code for p in statuses for code in p.codes) or any(
        censoring_kinds(p.column, list(p.codes)) for p in named
    )


def _named_limits(numeric: list[Profile], search: Search) -> tuple[Profile, Profile] | None:
    for lower in (p for p in numeric if p.words & known.LOWER):
        rest = lower.words - known.LOWER
        for upper in (p for p in numeric if p.words & known.UPPER and p is not lower):
            twins = rest == upper.words - known.UPPER
            of_life = twins and (rest & known.TIME or _status_speaks_of_limits(search))
            if of_life or rest | (upper.words - known.UPPER) <= _FILLER:
                return lower, upper
    inspected = [p for p in numeric if "last" in p.words and p.words & {"inspected", "inspection"}]
    ends = [p for p in numeric if "end" in p.words]
    return (inspected[0], ends[0]) if inspected and ends else None


def _class_limits(numeric: list[Profile], search: Search) -> tuple[Profile, Profile] | None:
    """A start and an end are limits if a status says so, or if they bound classes with counts."""
    starts, ends = [p for p in numeric if p.is_named_start], [p for p in numeric if p.is_named_end]
    if not starts or not ends or search.of("entry"):
        return None
    counted = search.of("count") or any(p.is_named_count for p in numeric)
    touching = np.isin(starts[0].numbers[1:], ends[0].numbers).sum() > len(ends[0].numbers) / 2 - 1
    said = _status_speaks_of_limits(search)
    return (starts[0], ends[0]) if said or search.is_life_table or (counted and touching) else None


def written_limits(column: Column) -> tuple[Column, Column] | None:
    """A column with cells such as <12, 3-5 or (3, 5], as two columns of limits."""
    odd = set(column.cells[unusual(column.cells)].tolist())
    limits = {cell: pair for cell in odd if (pair := _limits_in(cell))}
    if not limits:
        return None
    lowers, uppers = (
        {int(pair[i]) for pair in limits.values() if pair[i].isdecimal()} for i in (0, 1)
    )
    if len(uppers) > 2 and all(upper + 1 in lowers for upper in sorted(uppers)[:-1]):
        # Classes such as 0-9 and 10-19 leave no gap.
        limits = {c: (a, str(int(b) + 1) if b.isdecimal() else b) for c, (a, b) in limits.items()}
    sides = zip(*(limits.get(cell, (cell, cell)) for cell in column.cells.tolist()), strict=True)
    lower, upper = (replace(column, cells=np.array(side, dtype=StringDType())) for side in sides)
    return lower, upper


def check_status_of_written_limits(column: Column, status: Floats | None) -> None:
    """A status that calls <12 censored means left-censored, and would turn it into 12+."""
    if status is not None:
        for row in np.flatnonzero(np.strings.startswith(column.cells, "<") & (status == 0))[:1]:
            raise question(
                f"{column.cite(row)}, a failure before that time, but its status is censored.",
                ("--event none", "if the status only marks such times"),
            )


def _limits_in(cell: str) -> tuple[str, str] | None:
    if BELOW.fullmatch(cell):
        return "0", cell.lstrip("<=≤ ")
    if not INTERVAL.fullmatch(cell):
        return None
    mark = (";" if ";" in cell else ", " if ", " in cell else ",") if cell[0] in "[(" else "-|–|to"
    parts = [part.strip() for part in re.split(f"(?i){mark}", cell.strip("[]()"))]
    return (parts[0], parts[1]) if len(parts) == 2 else None


def between_limits(
    lower: Column, upper: Column, status: Floats | None, table: Table, notes: Notes
) -> Records:
    """No upper limit means censored at the lower, and no lower limit means zero."""
    lows, highs = (parse_times(_closed(column), table, notes) for column in (lower, upper))
    low, high = lows.values, highs.values
    censored = highs.marked if status is None else highs.marked | (status == 0)
    for row in np.flatnonzero((low > high) & ~censored)[:1]:
        raise InputError(
            f"{lower.cite(row)}, a lower limit above its upper limit, {upper.cells[row]}. Correct "
            "one of them, or give --last-working none if these are not limits."
        )
    unfailed = np.isnan(high) | highs.marked
    status = np.where(unfailed, 0.0, 1.0) if status is None else np.where(highs.marked, 0.0, status)
    # A censored unit is known to have lasted to its lower limit, where it has one.
    times = np.where(np.isnan(high) | ((status == 0) & (low > 0)), low, high)
    last_working = np.where(np.isnan(low), 0.0, low)
    where = f"{lower} and {upper}" if lower.position != upper.position else f"those in {upper}"
    notes.understood.append(
        f"Time: between the limits, {where}, in the file's own unit. A unit with no upper limit is "
        "censored at the lower."
    )
    return one_a_row(times, status, last_working=last_working)


def _closed(column: Column) -> Column:
    cells = ["" if OPEN_LIMIT.fullmatch(cell) else cell for cell in column.cells.tolist()]
    return replace(column, cells=np.array(cells, dtype=StringDType()))


def with_stated_censoring(records: Records, status: Column, notes: Notes) -> Records:
    """Apply a status that says left- or interval-censored."""
    left, interval = (censored_as(status, kind)[records.index] for kind in ("left", "interval"))
    lower = records.times if records.last_working is None else records.last_working
    for row in records.index[interval & (lower >= records.times)][:1]:
        raise InputError(
            f"{status.cite(row)}, but no interval. Name the column of lower limits with "
            "--last-working, and that of upper limits with --time."
        )
    if not left.any():
        return records
    notes.understood.append("Inspections: a left-censored unit failed at some time before its own.")
    return replace(records, last_working=np.where(left, 0.0, lower))


def since_previous_inspection(records: Records, notes: Notes) -> Records:
    """All units were inspected together, at the times that occur in the file."""
    schedule = np.union1d(records.times, [0.0])
    previous = schedule[np.maximum(np.searchsorted(schedule, records.times) - 1, 0)]
    notes.understood.append("Inspections: each failure happened since the file's previous time.")
    return replace(records, last_working=previous)
