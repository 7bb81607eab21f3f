"""The options that say how to read a file: as keywords, and as flags."""

import shlex
from collections.abc import Iterable, Mapping
from typing import Any

from memoryless.errors import InputError
from memoryless.reader.cells import printable
from memoryless.reader.table import listed

# Keywords of `read_lifetimes`. One that was not given is absent.
Options = Mapping[str, Any]

# The options that name a column.
ROLES = (
    "start", "end", "entry", "last_working", "time", "suspensions", "event", "count", "id", "by",
)  # fmt: skip
ROW_KINDS = ("repairs", "gaps", "visits", "inspections", "lots", "breakdowns")
DATE_ORDERS = {"dmy": "day, month, year", "mdy": "month, day, year", "ymd": "year, month, day"}
_REPEATABLE = ("failed", "censored", "where")


def checked(keywords: Mapping[str, Any]) -> Options:
    """Without the keywords that are None, and with a list of texts for each repeatable one."""
    options = {name: value for name, value in keywords.items() if value is not None}
    for name in _REPEATABLE:
        if texts := _texts(options.pop(name, [])):
            options[name] = texts

    if ("start" in options) != ("end" in options):
        raise InputError("--start and --end go together. Give both, or --time instead.")
    for role in ("entry", "last_working", "time"):
        if "start" in options and names_a_column(options, role):
            raise InputError(f"Give either {flag(role)}, or --start and --end, but not both.")
    for name, allowed in {"rows": ROW_KINDS, "decimal": ".,", "date_order": DATE_ORDERS}.items():
        if name in options and options[name] not in list(allowed):
            known = listed(map(repr, allowed))
            raise InputError(f"{flag(name)} {options[name]} is not known. Give one of {known}.")
    return options


def _texts(given: Any) -> list[str]:
    if isinstance(given, Mapping):
        given = [f"{name}={value}" for name, value in given.items()]
    if isinstance(given, str) or not isinstance(given, Iterable):
        given = [given]
    return [str(value).strip() for value in given]


def names_a_column(options: Options, role: str) -> bool:
    return str(options.get(role, "none")).lower() != "none"


def names_the_time(options: Options) -> bool:
    return "time" in options or "start" in options


def flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def as_flags(options: Options) -> str:
    """As they are typed in a shell."""
    words = []
    for name, given in options.items():
        for value in map(str, given if isinstance(given, list) else [given]):
            # A value with a leading dash would be taken for a flag.
            joint = "=" if value.startswith("-") else " "
            words.append(flag(name) + joint + shlex.quote(value))
    return printable(" ".join(words))
