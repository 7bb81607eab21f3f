"""What kind of thing one cell holds, judged by its shape alone."""

import re

MISSING = frozenset(
    {"", "na", "n/a", "n.a.", "#n/a", "<na>", "nan", "nat", "null", "none", "missing"}
    | {".", "-", "--", "–", "—", "?", "\\n"}
)
GROUP_MARKS = " \u00a0\u202f\u2009'’"
_DIGITS = (
    rf"(?:\d{{1,3}}(?:\d*|(?:[,.{GROUP_MARKS}]\d{{3}})+|(?:,\d\d)+,\d{{3}})(?:[.,]\d*)?|[.,]\d+)"
)
NUMBER = re.compile(rf"[-+−]?{_DIGITS}(?:[eE][-+]?\d+)?")
# A capital S or D after a time is a status: suspended, dead.
UNIT = (
    r"(?:ms|(?-i:s|d)|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|days?|wks?|weeks?|mos?|months?"
    r"|y|yrs?|years?|km|mi|miles?|cycles?)"
)
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
DATE = re.compile(
    r"(?:\d{4}(?P<a>[-/.])\d\d?(?P=a)\d\d?|\d\d?(?P<b>[-/.]) ?\d\d?(?P=b) ?(?:\d{4}|\d\d)"
    rf"|\d\d?(?:st|nd|rd|th|\.)?[- /]?{_MONTH}[- /,]*(?:\d{{4}}|\d\d)"
    rf"|{_MONTH}[- ]\d\d?(?:st|nd|rd|th)?[-, ]+\d{{4}})"
    r"(?:(?:T|,? +)(?P<clock>\d\d?:\d\d.*))?",
    re.I,
)
DURATION = re.compile(r"(?:(\d+) days?,? )?(\d+):([0-5]\d)(?::([0-5]\d))?([.,]\d+)?")
INTERVAL = re.compile(
    rf"[\[(] *{_DIGITS} *[,;] *(?:{_DIGITS}|inf) *[\])]|{_DIGITS} *(?:-|–|to) *{_DIGITS}", re.I
)
LEFT_CENSORED = re.compile(rf"(?:<=?|≤) *{_DIGITS}|{_DIGITS} *-")
_QUANTITY = re.compile(
    rf"(?:[<>]=?|[≤≥])? *(?:{NUMBER.pattern}|[-+]?inf(?:inity)?|∞)\s?[-+*]?\s?{UNIT}?\+?", re.I
)
_MISTYPED = re.compile(r"[\W\dOoIl]*\d[\W\dOoIl]*|\W*\d[\W\d]*[a-zA-Z]{1,2}[\W\d]*|#[A-Z/0]+[!?]")


def is_missing(cell: str) -> bool:
    return cell.lower() in MISSING


def is_quantity(cell: str) -> bool:
    """A number or a duration, perhaps with a unit or a mark of censoring."""
    if _QUANTITY.fullmatch(cell) or DURATION.fullmatch(cell.rstrip("+")):
        return True
    return bool(INTERVAL.fullmatch(cell))


def is_value(cell: str) -> bool:
    return is_quantity(cell) or bool(DATE.fullmatch(cell))


def is_mistyped_value(cell: str) -> bool:
    """Such as 1O5, 12..5 or #VALUE!, which must not pass for a title or a footnote."""
    return bool(_MISTYPED.fullmatch(cell))
