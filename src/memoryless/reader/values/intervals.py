"""From cells such as <12, 3-5, (3, 5] or inf to columns of plain limits."""

import re
from dataclasses import replace

import numpy as np

from memoryless.reader.cells import BELOW, INTERVAL, LONGEST_VALUE, OPEN_LIMIT
from memoryless.reader.table import Column


def without_open_limits(column: Column) -> Column:
    if column.kind != "text":
        return replace(column, values=np.where(np.isinf(column.values), np.nan, column.values))
    if not any(map(OPEN_LIMIT.fullmatch, column.other_cells.levels)):
        return column
    return column.with_texts(["" if OPEN_LIMIT.fullmatch(x) else x for x in column.levels])


def written_limits(column: Column) -> tuple[Column, Column] | None:
    """The lower and the upper limits, if any cell has both."""
    texts = (text for text in column.other_cells.levels if len(text) <= LONGEST_VALUE)
    if not (limits := {text: pair for text in texts if len(pair := _limits_in(text)) == 2}):
        return None
    lowers = {int(lower) for lower, _ in limits.values() if lower.isdecimal()}
    uppers = sorted({int(upper) for _, upper in limits.values() if upper.isdecimal()})
    if len(uppers) > 2 and all(upper + 1 in lowers for upper in uppers[:-1]):
        # Classes such as 0-9 and 10-19 leave no gap.
        limits = {x: [a, str(int(b) + 1) if b.isdecimal() else b] for x, (a, b) in limits.items()}
    lower, upper = zip(*(limits.get(text, [text, text]) for text in column.levels), strict=True)
    return column.with_texts(lower), column.with_texts(upper)


def _limits_in(text: str) -> list[str]:
    if BELOW.fullmatch(text):
        return ["0", text.lstrip("<=≤ ")]
    in_brackets = next((mark for mark in (";", ", ") if mark in text), ",")
    parts = re.split(in_brackets if text.endswith(("]", ")")) else "(?i)-|–|to", text.strip("[]()"))
    return [part.strip() for part in parts] if INTERVAL.fullmatch(text) else []
