"""From a column to numbers: decimal marks, thousands, durations and marks of censoring."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import filterfalse

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.reader import recipes
from memoryless.reader.cells import DATE, DURATION, GROUP_MARKS, LONGEST_VALUE, NUMBER, TIME_UNIT
from memoryless.reader.question import Question
from memoryless.reader.table import SAMPLE_ROWS, Column, Notes, Table
from memoryless.reader.vocabulary import time_unit_named

_DECORATED = re.compile(rf"(>=?|≥)?\s*(.*?\d\.?)\s*(\+)?\s*({TIME_UNIT})?\s*(\+)?", re.I)
# 1,234 and 1.234 may each be either size.
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_OTHER_MARK = {".": ",", ",": "."}
# The units of time that can be converted.
_SECONDS_IN = {"seconds": 1, "minutes": 60, "hours": 3600, "days": 86_400, "weeks": 604_800}


def _number_pattern(decimal: str) -> re.Pattern[str]:
    group = f"[{_OTHER_MARK[decimal]}{GROUP_MARKS}]"
    whole = rf"\d+|[1-9]\d{{0,2}}(?:{group}\d{{3}})+|[1-9]\d?(?:{group}\d\d)+{group}\d{{3}}"
    return re.compile(rf"[-+−]?(?:(?:{whole})(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:[eE][-+]?\d+)?")


_WRITTEN_WITH = {mark: _number_pattern(mark) for mark in ".,"}
_TO_PYTHON = {
    mark: str.maketrans(mark + "−", ".-", other + GROUP_MARKS)
    for mark, other in _OTHER_MARK.items()
}


@dataclass(frozen=True)
class Times:
    """`values` is NaN where missing; `marked` is true for a time written as censored."""

    column: Column
    values: Floats
    marked: Bools
    time_unit: str | None

    def in_time_unit(self, time_unit: str | None) -> Floats:
        """A column that states no unit is taken to share that of the other."""
        ours, theirs = (
            name and (time_unit_named(name) or name) for name in (self.time_unit, time_unit)
        )
        if not (ours and theirs) or ours == theirs:
            return self.values
        if ours not in _SECONDS_IN or theirs not in _SECONDS_IN:
            raise InputError(f"The unit of {self.column} is {ours}. Convert it to {theirs}.")
        return self.values * _SECONDS_IN[ours] / _SECONDS_IN[theirs]


def parse_times(column: Column, table: Table, notes: Notes) -> Times:
    if column.kind == "date":
        raise _not_a_time(column, np.argmax(column.filled))
    if _is_plain(column, table):
        times = Times(
            column, column.plain_numbers + 0.0, np.zeros(len(column), bool), column.time_unit
        )
    else:
        times = _written_times(column, table, notes)
    for row in np.flatnonzero((times.values < 0) | np.isinf(times.values))[:1]:
        raise _not_a_time(column, row)
    return times


def parse_counts(column: Column, table: Table, notes: Notes) -> Floats:
    if _is_plain(column, table):
        counts = column.plain_numbers
    else:
        numerals = [text if NUMBER.fullmatch(text) else "" for text in column.levels]
        counts = _numbers(column, numerals, table, notes)[column.level_of_row]
    is_whole = (counts >= 0) & (counts == np.floor(counts))
    fix = "Correct it, or give --count none if this column is not a count."
    column.refuse(column.filled & ~is_whole, f"but a count is a whole number of units. {fix}")
    return np.where(column.filled, counts, np.nan)


def rough_numbers(column: Column) -> Floats:
    """Good enough to judge a column's shape: the first number in each cell, or NaN."""
    numbers = column.plain_numbers.copy()
    if column.kind == "text":
        numbers[np.isnan(numbers)] = column.other_cells.each(_first_number, float)
    return np.where(np.isfinite(numbers) & column.filled, numbers, np.nan)


def _first_number(text: str) -> float:
    if numeral := NUMBER.match(text.lstrip("<>=≤≥[( ")[:LONGEST_VALUE]):
        for mark, written in _WRITTEN_WITH.items():
            if written.fullmatch(numeral[0]):
                return float(numeral[0].translate(_TO_PYTHON[mark]))
    return np.nan


def _is_plain(column: Column, table: Table) -> bool:
    """Whether it holds only plain numbers and blanks, and a point can only be a decimal point."""
    if column.kind != "text":
        return True
    if table.decimal == "," or np.isnan(column.plain_numbers[column.filled]).any():
        return False
    if table.decimal or _evident_decimal(column.values[:SAMPLE_ROWS].tolist()):
        return True
    has_point = np.strings.find(column.values, ".")[column.filled] >= 0
    return not has_point.any() or (bool(has_point.all()) and table.delimiter in (",", ""))


def _written_times(column: Column, table: Table, notes: Notes) -> Times:
    numerals, marked = [], []
    time_units: dict[str, str] = {}
    for text in column.levels:
        numeral, is_marked = "" if column.is_missing(text) else text, False
        if len(numeral) > LONGEST_VALUE:
            raise _not_a_time(column, np.argmax(column.values == text))
        if decorated := _DECORATED.fullmatch(numeral):
            above, numeral, plus, time_unit, last_plus = decorated.groups()
            is_marked = bool(above or plus or last_plus)
            if time_unit:
                time_units.setdefault(
                    time_unit.lower().removesuffix("s") if len(time_unit) > 2 else time_unit, text
                )
        numerals.append(numeral)
        marked.append(is_marked)
    if len(time_units) > 1:
        raise InputError(
            f"{column.cite_level(list(time_units.values())[1])}, but other rows have another unit. "
            "Write every time in the same unit."
        )

    if DURATION.fullmatch(next(filter(None, numerals), "")):
        values, time_unit = _durations(column, numerals)
    else:
        values, time_unit = (
            _numbers(column, numerals, table, notes),
            next(iter(time_units), column.time_unit),
        )
    rows = column.level_of_row
    return Times(column, values[rows] + 0.0, np.array(marked)[rows], time_unit)


def _numbers(column: Column, numerals: list[str], table: Table, notes: Notes) -> Floats:
    """`numerals` has a bare number, or a blank, for each level of the column."""
    decimal = table.decimal or _decimal_mark(column, numerals, table, notes)
    other_mark = _OTHER_MARK[decimal]
    values = np.full(len(numerals), np.nan)
    for level, (numeral, text) in enumerate(zip(numerals, column.levels, strict=True)):
        if table.decimal_is_assumed and "," in numeral and _EITHER_WAY.fullmatch(numeral):
            raise _either_way(column, text, numeral)
        if _WRITTEN_WITH[decimal].fullmatch(numeral):
            values[level] = float(numeral.translate(_TO_PYTHON[decimal]))
        elif _WRITTEN_WITH[other_mark].fullmatch(numeral):
            raise InputError(
                f"{column.cite_level(text)}, but the decimal mark is taken to be '{decimal}'. "
                "Write all numbers in the same way, and name the mark with --decimal."
            )
        elif numeral:
            raise _not_a_time(column, np.argmax(column.level_of_row == level))

    joined = "".join(numerals)
    if decimal == "," and "," in joined:
        notes.say(f"Numbers: {column} has decimal commas.")
    if other_mark in joined:
        notes.say(f"Numbers: '{other_mark}' groups thousands in {column}.")
    return values


def _evident_decimal(numerals: Iterable[str]) -> str | None:
    """The mark shown by the first number that can be read in one way only."""
    for numeral in filterfalse(str.isdecimal, numerals):
        marks = [mark for mark in ".," if _WRITTEN_WITH[mark].fullmatch(numeral)]
        if len(marks) == 1:
            return marks[0]
    return None


def _decimal_mark(column: Column, numerals: list[str], table: Table, notes: Notes) -> str:
    if evident := _evident_decimal(numerals):
        return evident
    doubtful = list(filter(_EITHER_WAY.fullmatch, numerals))
    if not doubtful:
        return "."
    example, mark = doubtful[0], doubtful[0][-4]
    bare = list(filter(str.isdecimal, numerals))
    if all(numeral[-4] == mark for numeral in doubtful):
        if any(len(numeral) > 3 for numeral in bare):
            return mark  # other thousands are not grouped
        other_cells = (text for other in table.columns for text in other.levels[:SAMPLE_ROWS])
        if elsewhere := _evident_decimal(other_cells):
            return elsewhere
        # With the mark in every value, the two readings differ only in the unit of time.
        if not bare and (mark == ",") == (table.delimiter == ";"):
            return mark
        if mark == "," == table.delimiter:
            notes.warn(
                f"{example} in {column} was read as {example.replace(',', '')}. If the comma is a "
                "decimal mark, give --decimal ,"
            )
            return "."
    raise _either_way(column, column.levels[numerals.index(example)], example)


def _either_way(column: Column, text: str, numeral: str) -> Question:
    mark = numeral[-4]
    return Question(
        f"{column.cite_level(text)}, where '{mark}' may be a decimal mark or may group thousands.",
        [{"decimal": mark}, {"decimal": _OTHER_MARK[mark]}],
    )


def _durations(column: Column, numerals: list[str]) -> tuple[Floats, str]:
    hours = np.full(len(numerals), np.nan)
    has_seconds = set()
    for level, numeral in enumerate(numerals):
        if not numeral:
            continue
        parts = DURATION.fullmatch(numeral)
        has_seconds.add(bool(parts and parts[4]))
        if not parts or len(has_seconds) > 1:
            raise InputError(
                f"{column.cite_level(column.levels[level])}, unlike the durations above it. Write "
                "them all as h:mm:ss."
            )
        days, whole_hours, minutes, seconds = (float(part or 0) for part in parts.groups()[:4])
        fraction = float((parts[5] or "0").replace(",", ".")) / (3600 if parts[4] else 60)
        hours[level] = 24 * days + whole_hours + minutes / 60 + seconds / 3600 + fraction
    return hours, "hours" if True in has_seconds else "hours if written h:mm, minutes if m:ss"


def _not_a_time(column: Column, row: np.integer) -> InputError:
    text, where = column.text(row), column.cite(row)
    if column.kind == "date" or DATE.fullmatch(text):
        return InputError(
            f"{where}, which is a date and not a length of time. Correct it, or name two columns "
            "of dates with --start and --end. For a log of breakdowns, give --rows breakdowns."
        )
    is_infinite = re.fullmatch(r"(?i)[-+−]?(inf|infinity|∞|[\d.]+e\+?\d{3,})", text)
    if text[0] in "-−" and (is_infinite or NUMBER.fullmatch(text)):
        fault = "but a lifetime cannot be negative. Correct it, or leave the row out"
        return InputError(f"{where}, {fault}. {recipes.ROWS_TO_LEAVE_OUT}")
    if is_infinite:
        fault = "which is infinite. For a unit that has not failed, give its time so far, as in 12+"
    elif text.endswith("*") and text != "*":
        fault = "and a star has no agreed meaning. Write a censored time as 12+"
    elif text.endswith("-") and text[0].isdecimal():
        fault = "which may mean before or after. Write <12 if left-censored, or 12+ if right"
    else:
        fault = "which is not a number. Correct it, or leave the cell empty"
    return InputError(f"{where}, {fault}.")
