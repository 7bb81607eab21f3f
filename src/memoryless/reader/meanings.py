"""What options take a file to say, in words."""

from typing import Any

from memoryless.formatting import listed
from memoryless.reader.options import DATE_ORDERS, ROLES, Options
from memoryless.reader.table import quoted

# By the option and its value, or else by the option alone.
_SENTENCES = {
    "sheet": "the table is {}",
    "decimal": "the decimal mark is {}",
    **{f"date_order {order}": f"dates are {parts}" for order, parts in DATE_ORDERS.items()},
    "where": "only the rows with {} are used",
    "time": "the times are in {}",
    "time all": "every number in the file is a lifetime",
    "start": "each life begins at {}",
    "end": "it ends at {}",
    "until": "observation stopped at {}, the latest time in the file",
    "entry": "observation began at the age in {}",
    "entry none": "the data are not truncated",
    "last_working": "each failure came after the time in {}",
    "last_working none": "the times are exact",
    "suspensions": "the censored units are in {}",
    "suspensions none": "no other column is about censored units",
    "event": "{} is the status",
    "event none": "there is no status column",
    "failed": "only {} is a failure",
    "censored": "only {} is censored",
    "count": "{} counts the units at each time",
    "count none": "each row is one unit",
    "id": "{} names the units",
    "id none": "each row is an independent lifetime",
    "rows repairs": "the times are a system's ages at recurrent events",
    "rows gaps": "the times are the gaps between recurrent events, in order",
    "rows visits": "the rows follow each unit to its one failure or last visit",
    "rows inspections": "each failure happened since the inspection before",
    "rows lots": "each row is a lot that was inspected once",
    "rows breakdowns": "the lifetimes are the times between the breakdowns in a log",
}


def meaning(options: Options, whole: Options) -> str:
    """Of some options, among the `whole` of those for one file."""
    if options.get("rows") in ("lots", "breakdowns"):  # their columns have meanings of their own
        options = {"rows": options["rows"]}
    sentences = _SENTENCES | ({"id none": "no column names the units"} if "rows" in whole else {})
    return listed(
        sentences.get(f"{name} {value}") or sentences[name].format(_shown(name, value))
        for name, value in options.items()
    )


def _shown(name: str, value: Any) -> str:
    if isinstance(value, list):
        return " or ".join("a blank" if text == "blank" else quoted(text) for text in value)
    return f"column {value}" if name in ROLES and isinstance(value, int) else quoted(value)
