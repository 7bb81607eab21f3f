"""A short description of each column, for a user who is to say which is which."""

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.column_table import ColumnOverview, ColumnTable, OptionHint
from memoryless.reader import vocabulary as known
from memoryless.reader.cells import printable
from memoryless.reader.choices import figure
from memoryless.reader.meanings import meaning
from memoryless.reader.options import ROLES, ROW_KINDS, Options
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.table import SAMPLE_ROWS, Column, Notes, date_text
from memoryless.reader.values.calendar import parse_calendar

# A table of more columns than this would not fit on a screen with its question.
_MOST_COLUMNS = 20
# A column with up to so many values is shown by its values, and one with more by its range.
_FEW_VALUES = 4
_LONGEST_NAME, _LONGEST_VALUE = 40, 24

# The options that a question may be about: what each takes, and what it says.
_HINTS = {
    "time": ("COL", "the lifetimes"),
    "start": ("COL", "in place of a time: the date or number at which each life began"),
    "end": ("COL", "and the one at which it ended"),
    "until": ("DATE", "when observation stopped, for units that have no end"),
    "event": ("COL", "the status, or none if every unit failed"),
    "failed": ("VALUE", "the value of the status that means a failure; there may be several"),
    "censored": ("VALUE", "or the value that means censored; write blank for an empty cell"),
    "entry": ("COL", "the age at which observation began (left truncation)"),
    "last_working": ("COL", "the lower limit of each failure (interval censoring)"),
    "suspensions": ("COL", "a second column, with the times or the numbers of censored units"),
    "count": ("COL", "the number of units in each row"),
    "id": ("COL", "the unit or system to which each row belongs"),
    "rows": ("KIND", "what a unit's rows are: repairs, gaps, visits, inspections or breakdowns"),
    "where": ("COL=VALUE", "use only these rows, such as those of one endpoint"),
    "decimal": ("MARK", "the decimal mark: . or ,"),
    "date_order": ("ORDER", "dmy, mdy or ymd"),
}


def column_table(columns: Sequence[Clues], answers: Sequence[Options]) -> ColumnTable:
    shown = [overview(clues) for clues in _likeliest(columns, answers)]
    return ColumnTable(shown, len(columns) - len(shown), _hints(columns, answers))


def _hints(columns: Sequence[Clues], answers: Sequence[Options]) -> list[OptionHint]:
    """The three usual options, and any other that the answers use. None names a column."""
    used = {name for answer in answers for name in answer if answer[name] != "none"}
    kinds = [kind for kind in ROW_KINDS if any(answer.get("rows") == kind for answer in answers)]
    used = (used - {"rows"}) | {"time", "event", "failed"}
    if sum(clues.holds_dates for clues in columns) > 1:
        used |= {"start", "end"}
    if set(kinds) - {"lots", "inspections"}:
        used.add("id")
    elif "id" in used and not kinds and "where" not in used:
        used.add("rows")
    hints = [OptionHint(name, *_HINTS[name]) for name in _HINTS if name in used]
    hints += [OptionHint("rows", kind, meaning({"rows": kind}, {})) for kind in kinds]
    if {"time": "all"} in answers:
        hints.append(OptionHint("time", "all", meaning({"time": "all"}, {})))
    return hints


def as_lines(columns: Sequence[ColumnOverview]) -> list[str]:
    """The columns as an aligned table, under its headings."""
    rows = [("", "Name", "Kind", "Values")]
    rows += [(str(x.position), x.name, x.kind, x.values) for x in columns]
    first, second = (max(len(row[place]) for row in rows) for place in (0, 1))
    return [
        f"  {position:>{first}}  {name:<{second}}  {kind:<7}  {values}".rstrip()
        for position, name, kind, values in rows
    ]


def _likeliest(columns: Sequence[Clues], answers: Sequence[Options]) -> list[Clues]:
    """As many as fit, in order. Those named for a role, or in the answers, are kept first."""
    asked_about = {answer[role] for answer in answers for role in answer if role in ROLES}
    asked_about |= {x.partition("=")[0] for answer in answers for x in answer.get("where", [])}

    def remoteness(clues: Clues) -> tuple[bool, ...]:
        name = clues.column.name
        is_named = known.names_any_role(name) or known.identifier_rank(name)
        return not is_named, clues.key not in asked_about, not clues.is_known_by_label

    kept = sorted(columns, key=remoteness)[:_MOST_COLUMNS]
    return sorted(kept, key=lambda clues: clues.column.position)


def overview(clues: Clues) -> ColumnOverview:
    column = clues.column
    kind = "dates" if clues.holds_dates else "numbers" if clues.holds_numbers else "text"
    name = _shortened(column.name, _LONGEST_NAME)
    if column.label:
        name += f" ({_shortened(column.label, _LONGEST_NAME)})"
    if not (filled := int(column.filled.sum())):
        return ColumnOverview(column.position, name, "empty", "")
    values = _range(clues) or _commonest(column)
    if blanks := len(column) - filled:
        values += f"; {blanks:,} blank"
    return ColumnOverview(column.position, name, kind, values)


def tally(column: Column) -> Counter[str]:
    """How many rows have each value, apart from the missing ones."""
    rows = np.bincount(column.level_of_row[column.filled])
    return Counter({text: int(n) for text, n in zip(column.levels, rows, strict=False) if n})


def _range(clues: Clues) -> str:
    if clues.holds_dates:
        with suppress(InputError, OverflowError):  # the order of day and month may be open too
            calendar = parse_calendar([clues.column], None, None, clues.table, Notes())
            if calendar.time_unit == "days":
                ends = np.nanmin(calendar.moments), np.nanmax(calendar.moments)
                return " to ".join(dict.fromkeys(date_text(float(end))[:10] for end in ends))
    elif clues.holds_numbers and len(numbers := clues.distinct_numbers) > _FEW_VALUES:
        return f"{figure(numbers[0])} to {figure(numbers[-1])}"
    return ""


def _commonest(column: Column) -> str:
    # Counting a million different names would take longer than reading the file.
    first = column.values[column.filled][:SAMPLE_ROWS].tolist()
    if len(set(first)) == len(first) > _FEW_VALUES:
        examples = (column.text(row) for row in np.flatnonzero(column.filled)[:2])
        return ", ".join(_shortened(text, _LONGEST_VALUE) for text in examples) + ", ..."
    rows = tally(column)
    shown = rows.most_common(_FEW_VALUES if len(rows) <= _FEW_VALUES else _FEW_VALUES - 1)
    values = ", ".join(f"{_shortened(text, _LONGEST_VALUE)} ({n:,})" for text, n in shown)
    return values + (f" and {len(rows) - len(shown):,} more" if len(rows) > len(shown) else "")


def _shortened(text: str, longest: int) -> str:
    return printable(text if len(text) <= longest else text[: longest - 3] + "...")
