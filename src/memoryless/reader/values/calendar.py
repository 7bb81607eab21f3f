"""From columns to places in a calendar, whether they are dates or numbers."""

import datetime as dt
import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.reader.cells import DATE, ERROR_VALUE, as_text
from memoryless.reader.options import DATE_ORDERS
from memoryless.reader.question import Question
from memoryless.reader.table import EPOCH, SAMPLE_ROWS, Column, Notes, Table, date_text
from memoryless.reader.values.numerals import parse_times

_SECONDS_A_DAY = 86_400
_MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
_ISO = re.compile(r"\d{4}-\d\d-\d\d")
_CLOCK = re.compile(r"(\d\d?)(:[\d:.]+) ?(?:([ap])\.?m\.?)? ?(Z|UTC|[-+]\d\d:?(?:\d\d)?)?", re.I)
# Databases write a date such as 9999-12-31 for "no end yet".
_PLACEHOLDERS_FROM = (dt.datetime(2099, 1, 1) - EPOCH).total_seconds()


@dataclass(frozen=True)
class Calendar:
    """The `moments` of each column, NaN where missing. `ticks` of them make one `time_unit`."""

    moments: list[Floats]
    # When observation stopped. If that was not given, never.
    until: float
    ticks: float
    time_unit: str
    # Which moments of the last column are written as censored, as in 12+.
    marked: Bools

    @property
    def latest(self) -> str:
        """The last moment in any of the columns, as it would be typed."""
        moment = float(np.nanmax(self.moments))
        return date_text(moment) if self.ticks == _SECONDS_A_DAY else as_text(moment, ".")


def parse_calendar(
    columns: Sequence[Column],
    until: str | float | None,
    order: str | None,
    table: Table,
    notes: Notes,
) -> Calendar:
    if not any(map(holds_dates, columns)):
        return _of_numbers(columns, until, table, notes)
    unmarked = np.zeros(len(table), dtype=bool)
    if time_units := {column.time_unit for column in columns} - {None}:
        if len({(column.kind, column.time_unit) for column in columns}) > 1 or until:
            raise InputError(
                f"The dates in {next(c for c in columns if c.time_unit)} are not days, so they "
                "cannot be compared with other dates. Convert them to days."
            )
        return Calendar(
            [column.values for column in columns], np.inf, 1, str(time_units.pop()), unmarked
        )

    order = order or _day_order([column for column in columns if column.kind == "text"])
    moments = [_seconds_of(column, order) for column in columns]
    if order:
        notes.say(f"Dates: {DATE_ORDERS[order]}.")
    last = np.inf if until is None else _seconds(str(until), order or "")
    if np.isnan(last):
        raise InputError(f"--until {until} is not a plain date. Write it as in 2024-03-31.")
    return Calendar(moments, last, _SECONDS_A_DAY, "days", unmarked)


def holds_dates(column: Column) -> bool:
    if column.kind != "text":
        return column.kind == "date"
    texts = [x for x in column.other_cells.levels[:SAMPLE_ROWS] if not column.is_missing(x)]
    texts = [text for text in texts if not ERROR_VALUE.fullmatch(text)]
    dates = sum(bool(DATE.fullmatch(text)) for text in texts)
    mostly_plain = 2 * np.isfinite(column.plain_numbers).sum() > column.filled.sum()
    return 2 * dates >= len(texts) > 0 and not mostly_plain


def _of_numbers(
    columns: Sequence[Column], until: str | float | None, table: Table, notes: Notes
) -> Calendar:
    parsed = [parse_times(column, table, notes) for column in columns]
    for times in parsed:
        given = times.values[times.column.filled]
        if given.size and ((given >= 1900_01_01) & (given <= 2099_12_31) & (given % 1 == 0)).all():
            raise InputError(
                f"The dates in {times.column} have no separators. Write them as 2024-03-31."
            )
    if until is not None and not re.fullmatch(r"(\d+\.?\d*|\.\d+)([eE]\+?\d\d?)?", str(until)):
        raise InputError(f"--until {until} must be a number, as {columns[0]} holds numbers.")
    last, time_unit = np.inf if until is None else float(until), parsed[-1].time_unit
    moments = [times.in_time_unit(time_unit) for times in parsed]
    return Calendar(moments, last, 1, time_unit or "the file's own unit", parsed[-1].marked)


def _seconds_of(column: Column, order: str | None) -> Floats:
    if column.kind == "date":
        seconds = column.values
    else:
        seconds = column.each(lambda text: _seconds(text, order or "ymd"), float)
    fault = "which is not a date" + (f" in the order {DATE_ORDERS[order]}" if order else "")
    fix = "Write it as in 2024-03-31, or check --date-order."
    column.refuse(column.filled & np.isnan(seconds), f"{fault}. {fix}")
    fix = "For a unit that is still running, leave the end empty and give --until."
    column.refuse(seconds >= _PLACEHOLDERS_FROM, f"which looks like a placeholder. {fix}")
    return seconds


def _day_order(columns: list[Column]) -> str | None:
    """The one order in which the dates are valid, or None if no date depends on the order."""
    doubtful = {
        text: column
        for column in columns
        for text in column.levels
        if re.match(r"\d\d?[-/.] ?\d", text) and DATE.fullmatch(text)
    }
    if not doubtful:
        return None
    # A year of two digits leads only in the form 24-03-31.
    year_may_lead = all(re.match(r"\d\d-\d\d-\d\d(?!\d)", text) for text in doubtful)
    orders = [order for order in DATE_ORDERS if order != "ymd" or year_may_lead]
    seconds = {order: np.array([_seconds(text, order) for text in doubtful]) for order in orders}
    invalid = {order: np.isnan(seconds[order]).sum() for order in orders}
    best = [order for order in orders if invalid[order] == min(invalid.values())]
    differs = np.ptp([seconds[order] for order in best], axis=0) > 0
    if invalid[best[0]] or not differs.any():
        return best[0]
    text = list(doubtful)[differs.argmax()]
    raise Question(
        f"{doubtful[text].cite_level(text)}, and no date shows which part is the day.",
        [{"date_order": order} for order in best],
    )


def _seconds(text: str, order: str) -> float:
    """Since 1970, or NaN if it is no date."""
    try:
        moment = _moment(text, order)
    except ValueError:
        return np.nan
    offset = moment.utcoffset() or dt.timedelta()
    return (moment.replace(tzinfo=None) - EPOCH - offset).total_seconds()


def _moment(text: str, order: str) -> dt.datetime:
    if _ISO.fullmatch(text):
        return dt.datetime.fromisoformat(text)
    match = DATE.fullmatch(text)
    if not match:
        raise ValueError(text)
    day_part = text[: match.start("clock")] if match["clock"] else text
    parts = re.findall(r"\d+", day_part)
    if month := re.search("|".join(_MONTHS), day_part.lower()):
        parts, order = [str(_MONTHS.index(month[0]) + 1), *parts], "mdy"
    elif len(parts[0]) == 4:
        order = "ymd"
    field = dict(zip(order, map(int, parts), strict=True))
    if field["y"] < 100:
        field["y"] += 1900 if field["y"] >= 69 else 2000  # the POSIX rule
    date = dt.date(field["y"], field["m"], field["d"])
    return dt.datetime.combine(date, _clock(match["clock"] or "0:00"))


def _clock(text: str) -> dt.time:
    match = _CLOCK.fullmatch(text.replace("\u202f", " "))
    if not match:
        raise ValueError(text)
    hour, rest, half, zone = match.groups("")
    hours = int(hour) % 12 + 12 * (half.lower() == "p") if half else int(hour)
    return dt.time.fromisoformat(f"{hours:02}{rest}{zone.upper().replace('UTC', 'Z')}")
