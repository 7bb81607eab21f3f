"""Lifetimes as the difference between a start and an end."""

import datetime as dt
import re

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Floats
from memoryless.reading.cells import DATE, is_missing
from memoryless.reading.table import Column, Notes

ORDERS = {"dmy": "day, month, year", "mdy": "month, day, year", "ymd": "year, month, day"}
_MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
_ISO = re.compile(r"\d{4}-\d\d-\d\d")
_CLOCK = re.compile(r"(\d\d?)(:[\d:.]+) ?(?:([ap])\.?m\.?)? ?(Z|UTC|[-+]\d\d:?(?:\d\d)?)?", re.I)
_EPOCH = dt.datetime(1970, 1, 1)
_PLACEHOLDERS_FROM = (dt.datetime(2099, 1, 1) - _EPOCH).total_seconds()


def parse_dates(
    start: Column, end: Column, until: str | None, order: str | None, notes: Notes
) -> tuple[Floats, Floats, float | None]:
    """The starts, the ends and the end of observation in seconds, with NaN where missing."""
    distinct = dict.fromkeys(start.cells.tolist() + end.cells.tolist())
    texts = [text for text in distinct if not is_missing(text)]
    order = order or _find_order(texts, start, end)
    seconds = {text: _seconds(text, order or "ymd") for text in texts}
    for text, value in seconds.items():
        if value is None:
            reading = f" in the order {ORDERS[order]}" if order else ""
            raise InputError(
                f"{_cite(text, start, end)}, which is not a date{reading}. Write it as in "
                "2024-03-31, or check --date-order."
            )
        if value >= _PLACEHOLDERS_FROM:
            raise InputError(
                f"{_cite(text, start, end)}, which looks like a placeholder. For a unit that is "
                "still running, leave the end empty and give --until."
            )
    if order:
        notes.understood.append(f"Dates: {ORDERS[order]}.")
    last = None if until is None else _seconds(until, order or "")
    if until is not None and last is None:
        raise InputError(f"--until {until} is not a plain date. Write it as in 2024-03-31.")
    starts, ends = (
        np.array([seconds.get(text, np.nan) for text in column.cells.tolist()])
        for column in (start, end)
    )
    return starts, ends, last


def _cite(text: str, start: Column, end: Column) -> str:
    column = start if (start.cells == text).any() else end
    return column.cite(int(np.argmax(column.cells == text)))


def _find_order(texts: list[str], start: Column, end: Column) -> str | None:
    """The one order in which the dates are valid, or None if no date depends on the order."""
    open_to_doubt = [t for t in texts if re.match(r"\d\d?[-/.] ?\d", t) and DATE.fullmatch(t)]
    if not open_to_doubt:
        return None
    invalid = {order: sum(_seconds(t, order) is None for t in open_to_doubt) for order in ORDERS}
    if not re.match(r"\d\d-\d\d-\d\d(?!\d)", open_to_doubt[0]):
        del invalid["ymd"]  # a two-digit year leads only in the form 24-03-31
    best = [order for order in invalid if invalid[order] == min(invalid.values())]
    if len(best) == 1 or invalid[best[0]]:
        return best[0]
    for text in open_to_doubt:
        if len({_seconds(text, order) for order in best}) > 1:
            flags = " or ".join(f"--date-order {order} ({ORDERS[order]})" for order in best)
            raise InputError(
                f"{_cite(text, start, end)}, and no date shows which part is the day. Give {flags}."
            )
    return best[0]


def _seconds(text: str, order: str) -> float | None:
    try:
        moment = _moment(text, order)
    except ValueError:
        return None
    offset = moment.utcoffset() or dt.timedelta()
    return (moment.replace(tzinfo=None) - _EPOCH - offset).total_seconds()


def _moment(text: str, order: str) -> dt.datetime:
    if _ISO.fullmatch(text):
        return dt.datetime.fromisoformat(text)
    match = DATE.fullmatch(text)
    if not match:
        raise ValueError(text)
    day_part = text[: match.start("clock")] if match["clock"] else text
    parts = re.findall(r"\d+", day_part)
    if len(parts) == 2:
        month = next(i for i, name in enumerate(_MONTHS, 1) if name in day_part.lower())
        parts, order = [str(month), *parts], "mdy"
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
