"""Which column says that several rows belong to one unit, and what those rows plainly are."""

import math
from typing import cast

import numpy as np

from memoryless.errors import InputError
from memoryless.reader import vocabulary as known
from memoryless.reader.layouts.histories import REPAIRED, Histories, History, Kind, owners
from memoryless.reader.layouts.records import Records
from memoryless.reader.proposals import fit
from memoryless.reader.proposals.clues import NEARLY_ALL, Clues
from memoryless.reader.proposals.draft import Draft, cited
from memoryless.reader.question import Answer, Question, answer
from memoryless.reader.selection import reference
from memoryless.reader.table import quoted

# Rows are repairs if, among this many random placings of each unit's one censored row, only one
# would put them all last.
_PLACINGS = 100
# A column with more values than this does not name the endpoints of a study.
_MOST_ENDPOINTS = 12
# Most units have a row for each endpoint.
_SHARE_OF_ENDPOINTS = 0.7


def with_histories(draft: Draft, records: Records) -> tuple[Draft, Histories | None]:
    """Rows are joined on the user's word, or where their shape leaves no doubt."""
    kind, identifier = cast(Kind | None, draft.kind), draft["id"]
    if draft.is_open("id"):
        identifier = _identifier_for(kind, draft) if kind else next(iter(repeating(draft)), None)
    if kind == "visits" and not identifier:
        raise InputError("--rows visits needs the column that names each unit. Give --id.")
    if kind not in REPAIRED and not (identifier and identifier.repeats):
        return draft, None

    if identifier and not kind:
        history = history_of(identifier, records)
        kind = plain_kind(history)
        if not kind and draft.is_open("id"):
            return draft, None  # a doubt will speak of it
        if not kind:
            independent = draft.answer("each row is an independent lifetime", id="none")
            answers = [*kinds_of_rows(draft, identifier, history), independent]
            raise Question(rows_share(identifier, history), answers)
    assert kind
    system = identifier or draft["by"]
    histories = Histories(kind, system.column if system else None, draft.time.column, _age(draft))
    return draft.given(id=identifier), histories


def _identifier_for(kind: Kind, draft: Draft) -> Clues | None:
    """With --rows there are units to find, whatever their column is called."""
    if named := repeating(draft) or named_identifiers(draft):
        return named[0]
    unnamed = [clues for clues in unnamed_identifiers(draft) if not fit.as_status(clues)]
    if kind == "inspections" or not unnamed:
        return None
    raise Question(
        f"Rows with the same value in {cited(unnamed)} may belong to one unit.",
        [
            draft.answer("no column names the units", id="none"),
            *(draft.answer(f"{clues} names the units", id=clues) for clues in unnamed),
        ],
    )


def _age(draft: Draft) -> float | None:
    """The age to which repaired systems were observed. With dates, `until` is a date."""
    if draft["start"] or "until" not in draft.options:
        return None
    until = str(draft.options["until"])
    if not until.replace(".", "", 1).isdecimal():
        raise InputError(
            f"--until {until} is no age. For dates give --start and --end, or leave it out."
        )
    return float(until)


def repeating(draft: Draft) -> list[Clues]:
    return [clues for clues in named_identifiers(draft) if clues.repeats]


def rows_share(identifier: Clues, history: History) -> str:
    rows = len(history.records)
    return f"The {rows:,} rows have only {history.units:,} values in {identifier.column}."


def named_identifiers(draft: Draft) -> list[Clues]:
    """Those with the most telling name: "patient" says more than "id", and that than "bed no"."""
    rank = {
        clues: known.identifier_rank(clues.heading)
        for clues in draft.unused + draft.having("by")
        if clues.distinct > 1
        and not (clues.codes and clues.codes <= known.YES | known.NO)
        # Row numbers are unique whatever the rows are.
        and not (clues.numbers_the_rows and clues.says({"row", "obs", "record"}))
    }
    return [clues for clues in rank if 0 < rank[clues] == max(rank.values())]


def unnamed_identifiers(draft: Draft) -> list[Clues]:
    """Labels or whole numbers that repeat, under any name but a group's."""
    labels = [x for x in draft.unused if x.holds_whole_numbers or not x.holds_numbers]
    labels = [x for x in labels if not (fit.is_covariate(x) or x.holds_dates)]
    return [clues for clues in labels if clues.distinct > 2 and clues.repeats]


def history_of(identifier: Clues, records: Records) -> History:
    return History(records, owners(identifier.column)[records.index])


def plain_kind(history: History) -> Kind | None:
    """What the rows are, where their shape leaves no doubt."""
    records = history.records
    if _are_copies(history):
        return "copies"
    if records.last_working is not None:
        return None
    if history.has_stretches:
        if history.overlaps.any() or (records.counts != 1).any():
            return None
        if not history.goes_on_after_failing:
            return "stretches"
        # Dates may be those of new parts, and a constant status the unit's fate.
        is_open = records.starts is not None or history.is_constant(records.status)
        return None if is_open else "repairs"
    placings = np.log(history.sizes).sum()
    is_plain = is_closed(history) and history.units > 1 and placings > math.log(_PLACINGS)
    return "repairs" if is_plain and (records.counts[history.last] <= 1).all() else None


def _are_copies(history: History) -> bool:
    records = history.records
    columns = (records.times, records.status, records.entry, records.last_working)
    return all(map(history.is_constant, columns)) and bool((records.counts == 1).all())


def is_closed(history: History) -> bool:
    """Each unit's latest row, and no other, is censored."""
    return bool(((history.records.status == 0) == history.last).all())


def kinds_of_rows(draft: Draft, identifier: Clues, history: History) -> list[Answer]:
    """The answers to what the rows of one unit are, but for their being independent."""
    records = history.records

    def rows(kind: str, meaning: str) -> Answer:
        return draft.answer(meaning, id=identifier, rows=kind)

    repairs = rows("repairs", "the times are each unit's ages at its repairs")
    gaps = rows("gaps", "the times are the gaps between each unit's repairs, in order")
    visits = rows("visits", "the rows follow each unit to its one failure or last visit")
    inspections = rows("inspections", "that failure happened between two of its rows")
    if history.has_stretches:
        kinds = [visits, repairs]
    elif ((records.status == 0) & ~history.last).any():
        kinds = [gaps] if history.goes_on_after_failing else [visits, inspections]
    else:
        kinds = [repairs, gaps]
    if draft["start"]:
        kinds.append(rows("breakdowns", "each row is a breakdown, with a life before the next"))
    kinds = _lifetimes_beside_visits(draft, identifier, history) + kinds

    key = _endpoint_column(draft, history)
    if not key:
        return kinds
    name, where = reference(draft.table, key.column), draft.options.get("where", [])
    endpoints = [
        answer(f"only the rows of {quoted(value)} count", where=[*where, f"{name}={value}"])
        for value in sorted(filter(None, key.column.levels))
    ]
    if key.says(known.ENDPOINT):
        return endpoints
    # Numbers are as likely those of the visits or repairs.
    return [endpoints[0], *kinds] if key.holds_numbers else endpoints + kinds


def _endpoint_column(draft: Draft, history: History) -> Clues | None:
    """One that tells each unit's rows apart, with most units having each of its values."""
    unit, keys = np.cumsum(history.first), []
    for clues in draft.unused + draft.having("by"):
        is_full = len(unit) > _SHARE_OF_ENDPOINTS * clues.distinct * history.units
        if 1 < clues.distinct <= _MOST_ENDPOINTS and (is_full or clues.says(known.ENDPOINT)):
            level = clues.column.level_of_row[history.records.index]
            if len(np.unique(unit * (level.max() + 1) + level)) == len(unit):
                keys.append(clues)

    def awkwardness(key: Clues) -> tuple[bool, bool, int]:
        return not key.says(known.ENDPOINT), key.holds_numbers, max(map(len, key.codes))

    return min(keys, key=awkwardness, default=None)


def _lifetimes_beside_visits(draft: Draft, identifier: Clues, history: History) -> list[Answer]:
    """Where the status is the unit's fate, a time that is the unit's too and outlasts its rows."""
    if not (draft["event"] and draft["time"] and history.is_constant(history.records.status)):
        return []
    return [
        draft.answer(f"{clues} is the lifetime, and the rows are visits before it", time=clues)
        for clues in draft.numeric
        if known.TIME_WITHIN.search(clues.phrase)
        and np.mean(clues.numbers >= draft.time.numbers) > NEARLY_ALL
        and clues.follows_from(identifier)
    ]
