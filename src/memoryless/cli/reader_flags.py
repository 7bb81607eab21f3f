"""The flags of `memoryless test` that say how to read the file."""

import argparse
from typing import Any

from memoryless.cli.options import refuse_repeated_flags

# Each is a keyword of `read_lifetimes`: its placeholder, and its help.
READER_FLAGS = {
    "time": ("COL", "the column of times, or 'all' if every number in the file is a time"),
    "start": (
        "COL",
        "with --end: the column of start dates or numbers; the time is end minus start",
    ),
    "end": ("COL", "with --start: the column of end dates or numbers"),
    "event": ("COL", "the column that says which units failed, or 'none'"),
    "failed": ("VALUE", "a status that means failed; may be repeated"),
    "censored": ("VALUE", "a status that means censored; may be repeated"),
    "count": ("COL", "the column with the number of units in each row, or 'none'"),
    "entry": ("COL", "for left truncation: the age at which observation began, or 'none'"),
    "last_working": (
        "COL",
        "for interval censoring: each failure's lower limit, or 'none'; --time is the upper",
    ),
    "suspensions": (
        "COL",
        "a separate column with the times or counts of censored units, or 'none'",
    ),
    "id": ("COL", "the column that names each unit, or 'none' if rows are independent"),
    "rows": (
        "KIND",
        "if rows are not units: repairs or gaps (recurrent events), visits, inspections, lots or "
        "breakdowns",
    ),
    "where": ("COL=VALUE", "use only these rows; may be repeated"),
    "by": ("COL", "also test each group in this column"),
    "until": (
        "DATE",
        "when observation stopped, for units with no end date and for recurrent events",
    ),
    "sheet": ("SHEET", "one of the file's sheets or tables, by name or position"),
    "decimal": ("MARK", "the decimal mark: '.' or ','"),
    "date_order": ("ORDER", "dmy, mdy or ymd"),
    "encoding": ("NAME", "a text file's encoding, such as cp1250"),
}


def add_reader_flags(parser: argparse.ArgumentParser) -> None:
    refuse_repeated_flags(parser)
    parser.add_argument(
        "file",
        metavar="FILE",
        help="a CSV or other text file, a workbook, or a statistical package's file; "
        "- for standard input",
    )
    group = parser.add_argument_group(
        "reading the file",
        "Needed only if the file is unclear. COL is a column's name or number.",
    )
    for name, (metavar, text) in READER_FLAGS.items():
        action = "append" if metavar.endswith("VALUE") else "store"
        group.add_argument(f"--{name.replace('_', '-')}", metavar=metavar, help=text, action=action)


def reader_options(args: argparse.Namespace) -> dict[str, Any]:
    return {name: getattr(args, name) for name in READER_FLAGS}
