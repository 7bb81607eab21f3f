"""What kind of thing one cell holds, judged by its shape alone."""

import datetime as dt
import re
from typing import Any

# No value in a column of numbers, but an answer in a column of groups or of causes.
UNSTATED = frozenset({"none", "unknown", "unk", "not reported"})
MISSING = UNSTATED | frozenset(
    {"", "na", "n/a", "n.a.", "#n/a", "<na>", "nan", "nat", "null", "missing"}
    | {".", "-", "--", "–", "—", "?", "\\n", "'--"}
    | {"not available", "[not available]", "[not applicable]", "[unknown]", "[discrepancy]"}
)
GROUP_MARKS = " \u00a0\u202f\u2009'’"
_DIGITS = (
    rf"(?:\d{{1,3}}(?:\d*|(?:[,.{GROUP_MARKS}]\d{{3}})+|(?:,\d\d)+,\d{{3}})(?:[.,]\d*)?|[.,]\d+)"
)
NUMBER = re.compile(rf"[-+−]?{_DIGITS}(?:[eE][-+]?\d+)?")
# A capital S or D after a time is a status: suspended, dead.
TIME_UNIT = (
    r"(?:ms|(?-i:s|d)|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|days?|wks?|weeks?|mos?|months?"
    r"|y|yrs?|years?|km|mi|miles?|cycles?)"
)
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
DATE = re.compile(
    r"(?:\d{4}(?P<a>[-/.])\d\d?(?P=a)\d\d?|\d\d?(?P<b>[-/.]) ?\d\d?(?P=b) ?(?:\d{4}|\d\d)"
    rf"|\d\d?(?:st|nd|rd|th|\.)?[- /]?{_MONTH}[- /,]*(?:\d{{4}}|\d\d)"
    rf"|{_MONTH}[- ]\d\d?(?:st|nd|rd|th)?[-, ]+\d{{4}})"
    r"(?:(?:T|,? +)(?P<clock>\d\d?:\d\d.*))?",
    re.I | re.ASCII,  # or else a long s would match the s of "sep"
)
DURATION = re.compile(r"(?:(\d+) days?,? )?(\d+):([0-5]\d)(?::([0-5]\d))?([.,]\d+)?")
INTERVAL = re.compile(
    rf"[\[(] *{_DIGITS} *[,;] *(?:{_DIGITS}|inf) *[\])]"
    rf"|(?!\d{{4}}-\d\d$){_DIGITS} *(?:-|–|to) *{_DIGITS}",  # 1949-02 is a month
    re.I,
)
BELOW = re.compile(rf"(?:<=?|≤) *{_DIGITS}")
OPEN_LIMIT = re.compile(r"[-+]?(?:inf(?:inity)?|∞)|\*", re.I)
_QUANTITY = re.compile(
    rf"(?:[<>]=?|[≤≥])? *(?:{NUMBER.pattern}|[-+]?inf(?:inity)?|∞)\s?[-+*]?\s?{TIME_UNIT}?\+?", re.I
)
ERROR_VALUE = re.compile(r"#[A-Z/0_]+[!?]")
# Stands for a formula whose value the workbook does not hold.
NOT_COMPUTED = "#NOT_COMPUTED!"
_MISTYPED = re.compile(
    rf"[\W\dOoIl]*\d[\W\dOoIl]*|\W*\d[\W\d]*[a-zA-Z]{{1,2}}[\W\d]*|{ERROR_VALUE.pattern}"
)
# Longer text is no number, and would make the patterns slow.
LONGEST_VALUE = 100
# The zero-width non-joiner and joiner are invisible, but part of the spelling in Persian or Hindi.
JOINERS = "\u200c\u200d"


def as_text(value: Any, decimal: str) -> str:
    """A value from a workbook or a data frame, as it would be written in a text file."""
    if isinstance(value, float):
        return repr(float(value)).removesuffix(".0").replace(".", decimal)
    if isinstance(value, dt.timedelta):
        minutes, seconds = divmod(abs(value.total_seconds()), 60)
        sign = "-" if value < dt.timedelta() else ""
        return f"{sign}{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:09.6f}"
    if isinstance(value, bytes):
        value = value.decode(errors="replace")
    return str(value).strip()


def printable(text: str) -> str:
    """With a space for each control character, so that a cell cannot steer the terminal."""
    if text.isprintable():
        return text
    return "".join(x if x.isprintable() or x in JOINERS else " " for x in text)


def is_missing(cell: str) -> bool:
    return cell.lower() in MISSING


def is_quantity(cell: str) -> bool:
    """A number or a duration, perhaps with a unit or a mark of censoring."""
    if len(cell) > LONGEST_VALUE:
        return False
    if cell.isdecimal() or _QUANTITY.fullmatch(cell) or DURATION.fullmatch(cell.rstrip("+")):
        return True
    return bool(INTERVAL.fullmatch(cell))


def is_value(cell: str) -> bool:
    return is_quantity(cell) or bool(DATE.fullmatch(cell))


def is_mistyped_value(cell: str) -> bool:
    """Such as 1O5, 12..5 or #VALUE!, which must not pass for a title or a footnote."""
    return len(cell) <= LONGEST_VALUE and bool(_MISTYPED.fullmatch(cell))
