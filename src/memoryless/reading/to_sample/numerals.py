"""From a column of text to numbers: decimal marks, thousands, durations and censoring marks."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.dtypes import StringDType
from numpy.typing import NDArray

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.reading.cells import DATE, DURATION, GROUP_MARKS, NUMBER, UNIT, is_missing
from memoryless.reading.table import Column, Notes, Table

_DECORATED = re.compile(rf"(>=?|≥)?\s*(.*?\d\.?)\s*(\+)?\s*({UNIT})?\s*(\+)?", re.I)
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_OTHER_MARK = {".": ",", ",": "."}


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

    values: Floats
    marked: Bools
    unit: str | None = None


def rough_numbers(cells: list[str]) -> Floats:
    """Good enough to judge a column's shape: the first number in each cell, or NaN."""
    found = [m[0] if (m := NUMBER.match(cell.lstrip("<>=≤≥[( ")[:100])) else "" for cell in cells]
    mark = _evident_decimal(found) or "."
    written, to_python = _WRITTEN_WITH[mark], _TO_PYTHON[mark]
    values = np.array(
        [float(x.translate(to_python)) if written.fullmatch(x) else np.nan for x in found]
    )
    return np.where(np.isfinite(values), values, np.nan)


def unusual(cells: NDArray[Any]) -> list[int]:
    """The places of the cells that are not just digits and a point. Most files have few."""
    plain = np.strings.isdecimal(np.strings.replace(cells, ".", "", 1))
    return np.flatnonzero(~plain).tolist()


def parse_times(column: Column, table: Table, notes: Notes) -> Times:
    texts = column.cells.tolist()
    marked = np.zeros(len(texts), dtype=bool)
    units: dict[str, int] = {}
    for index in unusual(column.cells):
        text = texts[index]
        if is_missing(text):
            texts[index] = ""
        elif len(text) > 100:
            raise _not_a_time(column, index)
        elif match := _DECORATED.fullmatch(text):
            above, texts[index], plus, unit, last_plus = match.groups()
            marked[index] = bool(above or plus or last_plus)
            if unit:
                units.setdefault(unit.lower().removesuffix("s") if len(unit) > 2 else unit, index)
    if len(units) > 1:
        raise InputError(
            f"{column.cite(list(units.values())[1])}, but other rows have another unit. "
            "Write every time in the same unit."
        )
    if DURATION.fullmatch(next(filter(None, texts), "")):
        values, unit = _durations(column, texts)
    else:
        values, unit = _numbers(column, texts, table, notes), next(iter(units), None)
    for index in np.flatnonzero((values < 0) | np.isinf(values))[:1]:
        raise _not_a_time(column, index)
    return Times(values + 0.0, marked, unit)


def parse_counts(column: Column, table: Table, notes: Notes) -> Floats:
    texts = ["" if is_missing(text) else text for text in column.cells.tolist()]
    bad = [i for i, text in enumerate(texts) if text and not NUMBER.fullmatch(text)]
    if not bad:
        counts = _numbers(column, texts, table, notes)
        bad = np.flatnonzero((counts < 0) | (counts > np.floor(counts))).tolist()
    if bad:
        raise InputError(
            f"{column.cite(bad[0])}, but a count is a whole number of units. Correct it, or give "
            "--count none if this column is not a count."
        )
    return counts


def _numbers(column: Column, texts: list[str], table: Table, notes: Notes) -> Floats:
    decimal = table.decimal or _find_decimal(column, texts, table, notes)
    pattern, to_python = _WRITTEN_WITH[decimal], _TO_PYTHON[decimal]
    values = np.full(len(texts), np.nan)
    others: Iterable[int] = range(len(texts))
    if decimal == ".":  # the usual case, and much quicker
        cells = np.array(texts, dtype=StringDType())
        others = unusual(cells)
        cells[others] = "nan"
        values = cells.astype(float)
    for index in others:
        text = texts[index]
        if table.decimal_is_assumed and _EITHER_WAY.fullmatch(text):
            raise _either_way(column, index, text)
        if pattern.fullmatch(text):
            values[index] = float(text.translate(to_python))
        elif _WRITTEN_WITH[_OTHER_MARK[decimal]].fullmatch(text):
            raise InputError(
                f"{column.cite(index)}, but the decimal mark is taken to be '{decimal}'. "
                "Write all numbers in the same way, and name the mark with --decimal."
            )
        elif text:
            raise _not_a_time(column, index)
    joined = "".join(texts)
    if decimal == "," and "," in joined:
        notes.understood.append(f"Numbers: {column} has decimal commas.")
    if _OTHER_MARK[decimal] in joined:
        notes.understood.append(f"Numbers: '{_OTHER_MARK[decimal]}' groups thousands in {column}.")
    return values


def _evident_decimal(texts: Iterable[str]) -> str | None:
    """The mark shown by the first number that can be read in one way only."""
    for text in texts:
        marks = [mark for mark in ".," if _WRITTEN_WITH[mark].fullmatch(text)]
        if len(marks) == 1:
            return marks[0]
    return None


def _find_decimal(column: Column, texts: list[str], table: Table, notes: Notes) -> str:
    punctuated = [text for text in texts if "." in text or "," in text]
    if evident := _evident_decimal(punctuated):
        return evident
    doubtful = [text for text in punctuated if _EITHER_WAY.fullmatch(text)]
    if not doubtful:
        return "."
    example, mark = doubtful[0], doubtful[0][-4]
    bare = [text for text in texts if text.isdecimal()]
    if all(text[-4] == mark for text in doubtful):
        if any(len(text) > 3 for text in bare):
            return mark  # other thousands are not grouped
        if elsewhere := _evident_decimal(c for other in table.columns for c in other.sample):
            return elsewhere
        # With the mark in every value, the two readings differ only in the unit of time.
        if not bare and (mark == ",") == (table.delimiter == ";"):
            return mark
        if mark == "," == table.delimiter:
            notes.warnings.append(
                f"{example} in {column} was read as {example.replace(',', '')}. If the comma is a "
                "decimal mark, give --decimal ,"
            )
            return "."
    raise _either_way(column, texts.index(example), example)


def _either_way(column: Column, index: int, example: str) -> InputError:
    mark = example[-4]
    return InputError(
        f"{column.cite(index)}, where '{mark}' may be a decimal mark or may group "
        f"thousands. Give --decimal {mark} for {example.replace(',', '.')}, or --decimal "
        f"{_OTHER_MARK[mark]} for {example.replace(mark, '')}."
    )


def _durations(column: Column, texts: list[str]) -> tuple[Floats, str]:
    values = np.full(len(texts), np.nan)
    forms = set()
    for index, text in enumerate(texts):
        if not text:
            continue
        match = DURATION.fullmatch(text)
        forms.add(bool(match and match[4]))
        if not match or len(forms) > 1:
            raise InputError(
                f"{column.cite(index)}, unlike the durations above it. Write them all as h:mm:ss."
            )
        days, hours, minutes, seconds = (int(part or 0) for part in match.groups()[:4])
        fraction = float((match[5] or "0").replace(",", ".")) / (3600 if match[4] else 60)
        values[index] = 24 * days + hours + minutes / 60 + seconds / 3600 + fraction
    return values, "hours" if True in forms else "hours if written h:mm, minutes if m:ss"


def _not_a_time(column: Column, index: int) -> InputError:
    text, where = column.cells[index], column.cite(index)
    if DATE.fullmatch(text):
        return InputError(
            f"{where}, which is a date and not a length of time. Correct it, or name two columns "
            "of dates with --start and --end."
        )
    if re.fullmatch(r"(?i)[-+]?(inf|infinity|∞|[\d.]+e\+?\d{3,})", text):
        fault = "which is infinite. For a unit that has not failed, give its time so far, as in 12+"
    elif text[0] in "-−" and NUMBER.fullmatch(text):
        fault = "but a lifetime cannot be negative. Correct it, or leave the cell empty"
    elif text.endswith("*") and text != "*":
        fault = "and a star has no agreed meaning. Write a censored time as 12+"
    elif text.endswith("-") and text[0].isdecimal():
        fault = "which may mean before or after. Write <12 if left-censored, or 12+ if right"
    else:
        fault = "which is not a number. Correct it, or leave the cell empty"
    return InputError(f"{where}, {fault}.")
