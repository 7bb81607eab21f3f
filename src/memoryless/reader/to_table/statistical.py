"""The files of SAS, SPSS and Stata, with their labels, missing codes, dates and durations."""

import re
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from memoryless.reader.limits import check_cells, check_size
from memoryless.reader.table import Column, Table
from memoryless.reader.to_table.frames import pandas_columns
from memoryless.reader.to_table.sheets import chosen_sheet
from memoryless.reader.to_table.typed import typed_table, with_value_labels

_DAY = 86_400
# The packages count from 1 January 1960 and from 14 October 1582. These are seconds since 1970.
_FROM_1960 = -3653 * _DAY
_FROM_1582 = -141_428 * _DAY


class _Calendar(NamedTuple):
    """How dates are counted: in ticks of so many seconds from an origin, or in a `time_unit`."""

    tick: float = 1
    origin: float = 0
    time_unit: str | None = None


# Only its display format shows that a number is a date, or a duration in seconds.
_SAS_DATES = {
    r"DATETIME|DATEAMPM|MDYAMPM|DT\w+|([BE]|IS)8601D[TNXZ]|NLDATM\w*": _Calendar(1, _FROM_1960),
    r"DATE|(DDMMYY|MMDDYY|YYMMDD|MMYY|YYMM|YYQR?)[BCDNPS]?|MONYY|YYMON|JULIAN|(WEEK|WORD)DAT[EX]"
    r"|([BE]|IS)8601DA|NLDATE\w*|EURDF\w+|YEAR|MONTH|MONNAME|QTR|DAY": _Calendar(_DAY, _FROM_1960),
}
_DATES = {
    "xport": _SAS_DATES,
    "sas7bdat": _SAS_DATES,
    "sav": {r"[AEJS]?DATE|DATETIME|YMDHMS|QYR|MOYR|WKYR": _Calendar(1, _FROM_1582)},
    "dta": {
        r"%-?t?d.*": _Calendar(_DAY, _FROM_1960),
        r"%-?tc.*": _Calendar(1 / 1000, _FROM_1960),
        r"%-?tw.*": _Calendar(time_unit="weeks"),
        r"%-?tm.*": _Calendar(time_unit="months"),
        r"%-?tq.*": _Calendar(time_unit="quarters"),
        r"%-?th.*": _Calendar(time_unit="half-years"),
        r"%-?ty.*": _Calendar(time_unit="years"),
        r"%-?tb.*": _Calendar(time_unit="business days"),
    },
}
_DURATION = re.compile(r"[DM]?TIME|TIMEAMPM|TOD|HHMM|HOUR|MMSS|([BE]|IS)8601T[MZ]", re.I)
_MEMBER = re.compile(rb"HEADER RECORD\*{7}MEMB(?:ER|V8)  HEADER RECORD")
# A transport file is made of records of this length. A member's third record holds its name.
_RECORD = 80


def statistical_table(kind: str, data: bytes, sheet: Any, encoding: str | None) -> Table:
    import pyreadstat

    read = getattr(pyreadstat, f"read_{kind}")
    options: dict[str, Any] = {"encoding": encoding, "disable_datetime_conversion": True}
    if kind == "sav":
        options["user_missing"] = True
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "table"
        path.write_bytes(_one_member(data, sheet) if kind == "xport" else data)
        _, about = read(str(path), metadataonly=True, encoding=encoding)
        check_size(about.number_rows or 0)
        check_cells((about.number_rows or 0) * about.number_columns)
        frame, about = read(str(path), **options)
    return typed_table([_described(column, about, kind) for column in pandas_columns(frame)])


def _one_member(data: bytes, sheet: Any) -> bytes:
    """The library would read the next dataset's header as more rows."""
    starts = [found.start() for found in _MEMBER.finditer(data) if found.start() % _RECORD == 0]
    members = [data[a:b] for a, b in zip(starts, [*starts[1:], None], strict=True)]
    names = [member[2 * _RECORD + 8 :].split()[0].removesuffix(b"SASDATA") for member in members]
    chosen = chosen_sheet([name.decode("latin-1") for name in names], sheet)
    return data[: starts[0]] + members[chosen]


def _described(column: Column, about: Any, kind: str) -> Column:
    name = column.name
    missing = [(each["lo"], each["hi"]) for each in about.missing_ranges.get(name, [])]
    if (labels := about.variable_value_labels.get(name, {})) or missing:
        column = with_value_labels(column, labels, missing)
    column = replace(column, label=about.column_names_to_labels.get(name) or "")
    display = (about.original_variable_types.get(name) or "").rstrip("0123456789.")
    if column.kind != "number":
        return column
    if _DURATION.fullmatch(display):  # in hours, as 36:15:00 is
        return replace(column, values=column.values / 3600, time_unit="hours")
    for pattern, calendar in _DATES[kind].items():
        if re.fullmatch(pattern, display, re.I):
            values = column.values * calendar.tick + calendar.origin
            return replace(column, values=values, kind="date", time_unit=calendar.time_unit)
    return column
