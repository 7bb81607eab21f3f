"""Read a file of lifetimes, and say how it was understood."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, fields
from pathlib import Path
from typing import TYPE_CHECKING

from memoryless.errors import InputError
from memoryless.lifedata.sample import Lifetimes
from memoryless.reading.limits import MAX_UNITS
from memoryless.reading.table import Notes, Table, listed, uneven_row
from memoryless.reading.to_sample.assembly import assemble
from memoryless.reading.to_sample.bare_list import as_one_column, is_bare_list
from memoryless.reading.to_sample.dates import ORDERS
from memoryless.reading.to_sample.parsing import parse_rows
from memoryless.reading.to_sample.roles import assign_roles
from memoryless.reading.to_sample.search import Roles, Search, Wanted, flag
from memoryless.reading.to_sample.selection import select_rows
from memoryless.reading.to_table.loading import load_table

if TYPE_CHECKING:
    import pandas as pd

__all__ = ["MAX_UNITS", "LifetimeTable", "read_lifetimes"]

Code = str | float | bool
ROW_KINDS = ("repairs", "gaps", "visits", "inspections")


@dataclass(frozen=True, eq=False)
class LifetimeTable(Lifetimes):
    """The lifetimes in a file, with an account of how the file was read."""

    understood: tuple[str, ...]
    warnings: tuple[str, ...]
    groups: dict[str, Lifetimes]


def read_lifetimes(
    path: "str | Path | pd.DataFrame",
    *,
    time: str | int | None = None,
    start: str | int | None = None,
    end: str | int | None = None,
    event: str | int | None = None,
    failed: Code | Iterable[Code] | None = None,
    censored: Code | Iterable[Code] | None = None,
    count: str | int | None = None,
    entry: str | int | None = None,
    last_working: str | int | None = None,
    suspensions: str | int | None = None,
    id: str | int | None = None,
    rows: str | None = None,
    where: str | Iterable[str] | Mapping[str, Code] | None = None,
    by: str | int | None = None,
    until: str | None = None,
    sheet: str | int | None = None,
    decimal: str | None = None,
    date_order: str | None = None,
    encoding: str | None = None,
) -> LifetimeTable:
    """Read lifetimes from a file or a frame. A column is a name in any case, or a position from 1.

    Parameters
    ----------
    path : str, Path or pandas.DataFrame
        The file, or a table that is already loaded; "-" is standard input.
    time : str or int, optional
        The column of times, or "all" if every number in the file is a time.
    start, end : str or int, optional
        Two columns of dates or numbers whose difference is the time.
    event, count : str or int, optional
        The columns of status and of units per row, or "none".
    failed, censored : value or list of values, optional
        The status values with that meaning; "blank" is an empty cell.
    entry : str or int, optional
        The column of ages at which observation began, or "none".
    last_working : str or int, optional
        The column of lower limits for the failures, or "none". `time` holds the upper limits.
    suspensions : str or int, optional
        A second column, of censored units: their times or, beside `count`, their numbers.
    id : str or int, optional
        The column that names each unit, or "none" if the rows are independent.
    rows : {"repairs", "gaps", "visits", "inspections"}, optional
        What the rows are, if they are not units.
    where : str, list of str or dict, optional
        Conditions such as "PARAMCD=OS" that a row must meet.
    by : str or int, optional
        The column that forms `groups`.
    until : str, optional
        When observation stopped, for units with no end, and for repaired systems.
    sheet : str or int, optional
        A workbook's sheet or an R file's table, by name or position.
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
    wanted |= {"entry": entry, "last_working": last_working, "suspensions": suspensions, "id": id}
    _check_options(wanted, rows, decimal, date_order)
    coding = _texts(failed), _texts(censored)
    if isinstance(where, Mapping):
        where = [f"{name}={value}" for name, value in where.items()]
    last = None if until is None else str(until)
    notes = Notes()
    try:
        table = select_rows(load_table(path, sheet, decimal, encoding, notes), _texts(where), notes)
        roles = _roles(table, wanted, rows, any(coding), notes)
        records = parse_rows(table, roles, coding, last, date_order, notes)
        sample, groups = assemble(records, roles, None if roles.start else _age(last), notes)
    except MemoryError:
        raise InputError(
            "The file does not fit in the memory. Keep only the columns that are needed."
        ) from None
    return LifetimeTable(
        **{field.name: getattr(sample, field.name) for field in fields(sample)},
        understood=tuple(notes.understood),
        warnings=tuple(notes.warnings),
        groups=groups,
    )


def _check_options(
    wanted: Wanted, rows: str | None, decimal: str | None, order: str | None
) -> None:
    if (wanted["start"] is None) != (wanted["end"] is None):
        raise InputError("--start and --end go together. Give both, or --time instead.")
    named = _named(wanted)
    for role in sorted(named & {"time", "entry", "last_working"}):
        if "start" in named:
            raise InputError(f"Give either {flag(role)}, or --start and --end, but not both.")
    if rows is not None and rows not in ROW_KINDS:
        raise InputError(f"--rows {rows} is not known. Give one of {listed(ROW_KINDS)}.")
    if decimal not in (None, ".", ","):
        raise InputError(f"--decimal {decimal} is not a decimal mark. Give '.' or ','.")
    if order is not None and order not in ORDERS:
        raise InputError(f"--date-order {order} is not known. Give one of {listed(ORDERS)}.")


def _named(wanted: Wanted) -> set[str]:
    return {role for role, ref in wanted.items() if str(ref).lower() != "none"}


def _age(until: str | None) -> float | None:
    if until is not None and not until.replace(".", "", 1).isdecimal():
        raise InputError(
            f"--until {until} is no age. For dates give --start and --end, or leave it out."
        )
    return None if until is None else float(until)


def _texts(given: Code | Iterable[Code] | None) -> list[str]:
    if given is None:
        return []
    if isinstance(given, str) or not isinstance(given, Iterable):
        given = [given]
    return [str(code).strip() for code in given]


def _roles(table: Table, wanted: Wanted, rows: str | None, has_coding: bool, notes: Notes) -> Roles:
    columns, named = table.columns, _named(wanted)
    if str(wanted["time"]).lower() == "all" and all(c.name.lower() != "all" for c in columns):
        if has_coding or named != {"time"}:
            raise InputError(
                "--time all reads every column as times. Name no other column with it."
            )
        return Roles(time=as_one_column(columns), rows=rows)
    if not named and not has_coding and is_bare_list(columns):
        if len(columns[0].cells) > 1:
            notes.warnings.append(
                "Every number in the file was taken as a time. If it is a table, give --time."
            )
        return Roles(time=as_one_column(columns), rows=rows)
    if table.uneven:
        advice = " If every number is a lifetime, give --time all."
        raise InputError(f"{uneven_row(table.uneven[0])}{advice}")
    return assign_roles(Search(columns, wanted, rows, has_coding), notes)
