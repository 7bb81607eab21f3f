"""Which column says that several rows belong to one unit, and what those rows are."""

import numpy as np

from memoryless.errors import InputError
from memoryless.reader import vocabulary as known
from memoryless.reader.layouts.histories import REPAIRED, History, owners
from memoryless.reader.layouts.records import Records
from memoryless.reader.options import Options
from memoryless.reader.proposals import fit
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.proposals.draft import Draft, best, cited
from memoryless.reader.question import Question

# Rows are repairs if each unit's one censored row is its last, and chance would put them all
# there less often than this.
_BY_CHANCE = 0.01
# A column with more values than this does not name the endpoints of a study.
_MOST_ENDPOINTS = 12


def with_histories(draft: Draft, records: Records) -> tuple[Draft, str | None]:
    """What the rows of one unit are: on the user's word, or where their shape leaves no doubt."""
    identifier = _identifier(draft) if draft.is_open("id") else draft["id"]
    if draft.rows == "visits" and not identifier:
        raise InputError("--rows visits needs the column that names each unit. Give --id.")
    if draft.rows in REPAIRED:
        return draft.given(id=identifier), draft.rows
    if not identifier or not identifier.repeats:
        return draft, None

    history = history_of(identifier, records)
    kind = draft.rows or plain_kind(history)
    if kind == "copies" and not all(by.follows_from(identifier) for by in draft.having("by")):
        kind = None  # rows in different groups, such as a patient's two eyes, are no copies
    if kind:
        return draft.given(id=identifier), kind
    if draft.is_open("id"):
        return draft, None  # a doubt will speak of it
    problem = f"The {len(records):,} rows have only {history.units:,} values in {identifier}."
    raise Question(problem, [*_kinds_of_rows(identifier, history, draft), {"id": "none"}])


def _identifier(draft: Draft) -> Clues | None:
    """With --rows there are units to find, whatever their column is called."""
    if named := named_identifiers(draft):
        return named[0]
    if draft.rows in (None, "inspections"):
        return None
    if not (
        unnamed := [x for x in draft.unused if fit.may_name_units(x) and not fit.may_be_status(x)]
    ):
        return None
    problem = f"Rows with the same value in {cited(unnamed)} may belong to one unit."
    raise Question(problem, [{"id": "none"}, *({"id": clues.key} for clues in unnamed)])


def named_identifiers(draft: Draft) -> list[Clues]:
    """Those with the most telling name, with the ones that repeat first."""
    named = [x for x in draft.unused + draft.having("by") if known.identifier_rank(x.heading)]
    named = [clues for clues in named if clues.distinct > 1 and not clues.is_yes_or_no]
    named = best(named, lambda clues: known.identifier_rank(clues.heading))
    return sorted(named, key=lambda clues: not clues.repeats)


def repeating(draft: Draft) -> Clues | None:
    return next((clues for clues in named_identifiers(draft) if clues.repeats), None)


def history_of(identifier: Clues, records: Records) -> History:
    return History(records, owners(identifier.column, len(identifier.column))[records.index])


def plain_kind(history: History) -> str | None:
    """What the rows are, where their shape leaves no doubt."""
    records = history.records
    are_single = (records.counts == 1).all()
    columns = (records.times, records.status, records.entry, records.last_working)
    if are_single and all(map(history.is_constant, columns)):
        return "copies"
    if records.last_working is not None:
        return None
    if not history.has_stretches:
        is_plain = history.is_closed and np.log(history.sizes).sum() > -np.log(_BY_CHANCE)
        is_counted = (records.counts[history.last] > 1).any()
        return "repairs" if is_plain and history.units > 1 and not is_counted else None
    if history.overlaps.any() or not are_single:
        return None
    if not history.goes_on_after_failing:
        return "stretches"
    # Dates may be those of new parts, and a constant status the unit's fate.
    return None if records.starts is not None or history.is_constant(records.status) else "repairs"


def _kinds_of_rows(identifier: Clues, history: History, draft: Draft) -> list[Options]:
    """What the rows of one unit may be, apart from independent."""
    status = history.records.status
    is_fate = history.is_constant(status) and not status.all()
    fails_once = is_fate or not history.goes_on_after_failing
    fitting = {
        "visits": fails_once,
        "inspections": fails_once and not history.has_stretches,
        "repairs": history.has_stretches or status[~history.last].all(),
        "gaps": history.goes_on_after_failing and not history.has_stretches,
        "breakdowns": draft["start"],
    }
    answers: list[Options] = [{"rows": kind} for kind in fitting if fitting[kind]]
    if is_fate and draft["time"]:  # the rows may be visits, with the unit's lifetime beside each
        times = [x for x in draft.measured if known.TIME_WITHIN.search(x.phrase)]
        answers = [{"time": x.key} for x in times if x.follows_from(identifier)] + answers

    for key in _endpoint_columns(history, draft)[:1]:
        where, values = draft.options.get("where", []), sorted(filter(None, key.column.levels))
        endpoints: list[Options] = [{"where": [*where, f"{key.key}={value}"]} for value in values]
        if key.says(known.ENDPOINT):
            return endpoints
        # Numbers are as likely those of the visits or repairs.
        return (endpoints[:1] if key.holds_numbers else endpoints) + answers
    return answers


def _endpoint_columns(history: History, draft: Draft) -> list[Clues]:
    """Those with a few values that tell each unit's rows apart, the likeliest first."""
    owner, keys = np.cumsum(history.first), []
    for clues in draft.unused + draft.having("by"):
        if clues.distinct == history.sizes.max() <= _MOST_ENDPOINTS or clues.says(known.ENDPOINT):
            level = clues.column.level_of_row[history.records.index]
            if len(np.unique(owner * (level.max() + 1) + level)) == len(owner):
                keys.append(clues)
    keys.sort(key=lambda key: max(map(len, key.column.levels)))  # OS before "Overall survival"
    return sorted(keys, key=lambda key: (not key.says(known.ENDPOINT), key.holds_numbers))
