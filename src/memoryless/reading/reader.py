"""Read a file of lifetimes, and say how it was understood."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.lifedata.sample import Lifetimes
from memoryless.reading.cells import is_missing
from memoryless.reading.table import MAX_UNITS, Column, Notes, check_size, listed, rows_named
from memoryless.reading.to_sample.bare_list import as_one_column, is_bare_list
from memoryless.reading.to_sample.dates import ORDERS
from memoryless.reading.to_sample.numerals import Notation, parse_counts
from memoryless.reading.to_sample.roles import Roles, Wanted, assign_roles
from memoryless.reading.to_sample.status import parse_status
from memoryless.reading.to_sample.timing import elapsed_times, stated_times
from memoryless.reading.to_table.decoding import decode, read_bytes
from memoryless.reading.to_table.layout import find_columns, uneven_row
from memoryless.reading.to_table.splitting import split_text
from memoryless.reading.to_table.workbook import is_workbook, split_workbook

__all__ = ["MAX_UNITS", "LifetimeTable", "read_lifetimes"]

Code = str | float | bool


@dataclass(frozen=True, eq=False)
class LifetimeTable(Lifetimes):
    """The lifetimes in a file, one entry per unit, with an account of how the file was read."""

    understood: tuple[str, ...]
    warnings: tuple[str, ...]
    groups: dict[str, Lifetimes]


def read_lifetimes(
    path: str | Path,
    *,
    time: str | int | None = None,
    start: str | int | None = None,
    end: str | int | None = None,
    event: str | int | None = None,
    failed: Code | Iterable[Code] | None = None,
    censored: Code | Iterable[Code] | None = None,
    count: str | int | None = None,
    by: str | int | None = None,
    until: str | None = None,
    sheet: str | int | None = None,
    decimal: str | None = None,
    date_order: str | None = None,
    encoding: str | None = None,
) -> LifetimeTable:
    """Read lifetimes from text or a workbook. A column is a name in any case, or a position from 1.

    Parameters
    ----------
    path : str or Path
        The file; "-" is standard input.
    time : str or int, optional
        The column of times, or "all" if every number in the file is a time.
    start, end : str or int, optional
        Two columns of dates or numbers whose difference is the time.
    event, count : str or int, optional
        The columns of status and of units per row, or "none".
    failed, censored : value or list of values, optional
        The status values with that meaning; "blank" is an empty cell.
    by : str or int, optional
        The column that forms `groups`.
    until : str, optional
        When observation stopped, for units with no end.
    sheet : str or int, optional
        A workbook's sheet, by name or position.
    decimal : {".", ","}, optional
        The decimal mark.
    date_order : {"dmy", "mdy", "ymd"}, optional
        The order of the parts of a date.
    encoding : str, optional
        A text file's encoding, such as "cp1250".

    Returns
    -------
    LifetimeTable
        With `times`, `events` and `groups`, and in `understood` how the file was read.

    Raises
    ------
    InputError
        If the file cannot be read, or is ambiguous. The message names the option that settles it.

    Examples
    --------
    >>> import memoryless as ml
    >>> sample = ml.read_lifetimes("data/datasets/melanoma.csv")
    >>> len(sample), sample.failures
    (81, 46)
    """
    wanted = {"time": time, "start": start, "end": end, "event": event, "count": count, "by": by}
    _check_options(wanted, decimal, date_order)
    failed_codes, censored_codes = _codes(failed), _codes(censored)
    notes = Notes()
    notation, uneven = _load(path, sheet, decimal, encoding, notes)
    roles = _roles(notation.columns, uneven, wanted, bool(failed_codes or censored_codes), notes)

    status = None
    status_notes = Notes(warnings=notes.warnings, asides=notes.asides)
    if roles.event:
        status = parse_status(roles.event, failed_codes, censored_codes, status_notes)
    if roles.start and roles.end:
        last = None if until is None else str(until)
        times, status = elapsed_times(
            roles.start, roles.end, status, last, date_order, notation, notes
        )
    else:
        assert roles.time
        if until is not None:
            raise InputError("--until applies to dates. Give --start and --end, or leave it out.")
        times, status = stated_times(roles.time, status, notation, notes)
    notes.understood.extend(status_notes.understood)

    counts: Floats = np.ones(len(times))
    if roles.count:
        counts = parse_counts(roles.count, notation, notes)
        notes.understood.append(f"Count: {roles.count} gives the number of units in each row.")
    return _assemble(times, status, counts, roles, notes)


def _check_options(wanted: Wanted, decimal: str | None, order: str | None) -> None:
    if (wanted["start"] is None) != (wanted["end"] is None):
        raise InputError("--start and --end go together. Give both, or --time instead.")
    if wanted["time"] is not None and wanted["start"] is not None:
        raise InputError("Give either --time, or --start and --end, but not both.")
    if decimal not in (None, ".", ","):
        raise InputError(f"--decimal {decimal} is not a decimal mark. Give '.' or ','.")
    if order is not None and order not in ORDERS:
        raise InputError(f"--date-order {order} is not known. Give one of {listed(ORDERS)}.")


def _codes(given: Code | Iterable[Code] | None) -> list[str]:
    if given is None:
        return []
    if isinstance(given, str) or not isinstance(given, Iterable):
        given = [given]
    return [str(code).strip() for code in given]


def _load(
    path: str | Path,
    sheet: str | int | None,
    decimal: str | None,
    encoding: str | None,
    notes: Notes,
) -> tuple[Notation, list[int]]:
    data = read_bytes(path)
    if is_workbook(data):
        source = split_workbook(data, sheet, decimal, notes)
    elif sheet is not None:
        raise InputError("--sheet applies to workbooks, and this file is text. Leave it out.")
    else:
        source = split_text(decode(data, encoding, notes), decimal, notes)
    columns, uneven = find_columns(source, notes)
    return Notation(source.decimal, source.delimiter, columns, source.decimal_is_assumed), uneven


def _roles(
    columns: list[Column], uneven: list[int], wanted: Wanted, has_coding: bool, notes: Notes
) -> Roles:
    named = {role for role, ref in wanted.items() if str(ref).lower() != "none"}
    if str(wanted["time"]).lower() == "all" and all(c.name.lower() != "all" for c in columns):
        if has_coding or named != {"time"}:
            raise InputError(
                "--time all reads every column as times. Name no other column with it."
            )
        return Roles(time=as_one_column(columns))
    if not named and not has_coding and is_bare_list(columns):
        if len(columns[0].cells) > 1:
            notes.warnings.append(
                "Every number in the file was taken as a time. If it is a table, give --time."
            )
        return Roles(time=as_one_column(columns))
    if uneven:
        advice = " If every number is a lifetime, give --time all."
        raise InputError(f"{uneven_row(uneven[0])}{advice}")
    return assign_roles(columns, wanted, has_coding, notes)


def _assemble(
    times: Floats, status: Floats, counts: Floats, roles: Roles, notes: Notes
) -> LifetimeTable:
    gaps = {"time": np.isnan(times), "status": np.isnan(status), "count": np.isnan(counts)}
    labels = roles.by.cells.tolist() if roles.by else []
    if roles.by:
        # "None" is a common name for a control group.
        gaps["group"] = np.array([is_missing(x) and x.lower() != "none" for x in labels])
    first = roles.time or roles.start
    assert first
    keep = _complete_rows(first, gaps, notes)
    check_size(counts[keep].sum())
    units = np.repeat(np.flatnonzero(keep), counts[keep].astype(np.int64))
    if not units.size:
        raise InputError(
            f"No unit is left: every row lacks a value or has a count of 0. Check {first}."
        )
    sample = Lifetimes(times[units], status[units] == 1)
    groups = _groups(roles.by, sample, units, notes) if roles.by else {}
    notes.understood.append(
        f"Units: {len(sample):,}, of which {sample.failures:,} failed and "
        f"{len(sample) - sample.failures:,} censored; total time {sample.total_time:,.10g}."
    )
    return LifetimeTable(
        sample.times, sample.events, tuple(notes.understood), tuple(notes.warnings), groups
    )


def _complete_rows(column: Column, gaps: dict[str, Bools], notes: Notes) -> Bools:
    keep = np.ones(len(column.rows), dtype=bool)
    for what, gap in gaps.items():
        if (gap & keep).any():
            line = f"Left out for a missing {what}: {rows_named(column.rows[gap & keep])}."
            notes.understood.append(line)
            notes.warnings.append(line)
        keep &= ~gap
    if keep.all():
        notes.understood.append("Left out for a missing value: no rows.")
    return keep


def _groups(
    by: Column, sample: Lifetimes, units: NDArray[np.intp], notes: Notes
) -> dict[str, Lifetimes]:
    """In order of first appearance. Labels that differ only in letter case are one group."""
    members: dict[str, list[int]] = {}
    spelling: dict[str, str] = {}
    for unit, label in enumerate(by.cells[units].tolist()):
        members.setdefault(spelling.setdefault(label.casefold(), label), []).append(unit)
    sizes = (f"{label} ({len(group):,})" for label, group in members.items())
    notes.understood.append(f"Groups: {by}: {listed(sizes)}.")
    return {
        label: Lifetimes(sample.times[group], sample.events[group])
        for label, group in members.items()
    }
