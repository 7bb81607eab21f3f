"""Which column says that several rows belong to one unit, and what those rows are."""

import numpy as np

from memoryless.errors import InputError
from memoryless.reader import vocabulary as known
from memoryless.reader.layouts.histories import REPAIRED, History, owners
from memoryless.reader.layouts.records import Records
from memoryless.reader.options import Options
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.proposals.draft import Draft
from memoryless.reader.question import Question

# Rows are repairs if each unit's one censored row is its last, and chance would put them all
# there less often than this.
_BY_CHANCE = 0.01
# A column with more values than this does not name the endpoints of a study.
_MOST_ENDPOINTS = 12


def with_histories(draft: Draft, records: Records) -> tuple[Draft, str | None]:
    """The draft with its identifier, and the kind of history; None if the rows are independent."""
    identifiers = draft.identifiers if draft.is_open("id") else draft.having("id")
    if not identifiers:
        if draft.rows == "visits":
            raise InputError("--rows visits needs the column that names each unit. Give --id.")
        return draft, draft.rows if draft.rows in REPAIRED else None
    identifier = _likeliest(identifiers, draft, records)
    if not identifier.repeats and draft.rows not in REPAIRED:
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
    endpoint = _endpoint_column(history, draft)
    advice = f"The rows of a unit differ in {endpoint}." if endpoint else ""
    answers = _answers(identifier, endpoint, history, draft)
    raise Question(problem, [*answers, {"id": "none"}], advice)


def _likeliest(identifiers: list[Clues], draft: Draft, records: Records) -> Clues:
    """Of columns that are named equally well, the one that the rows speak for."""
    rivals = [clues for clues in identifiers if clues.repeats]
    if len(rivals) < 2:
        return identifiers[0]
    plain = [clues for clues in rivals if plain_kind(history_of(clues, records))]
    return _leading(plain or rivals) if draft.rows else (plain or rivals)[0]


def _leading(identifiers: list[Clues]) -> Clues:
    """A log mostly keeps each unit's rows together, and opens each row with its unit."""

    def is_scattered(clues: Clues) -> bool:
        return bool((np.diff(clues.column.level_of_row) < 0).any())

    return min(identifiers, key=lambda clues: (is_scattered(clues), clues.column.position))


def repeating(draft: Draft) -> Clues | None:
    return next((clues for clues in draft.identifiers if clues.repeats), None)


def history_of(identifier: Clues, records: Records) -> History:
    return History(records, owners(identifier.column, len(identifier.column))[records.index])


def plain_kind(history: History) -> str | None:
    """The kind of history, if the shape of the rows leaves no doubt."""
    records = history.records
    are_single = (records.counts == 1).all()
    columns = (records.times, records.status, records.entry, records.last_working)
    if are_single and all(map(history.is_constant, columns)):
        return "copies"
    if records.last_working is not None:
        return None
    if not history.has_stretches:
        return "repairs" if _are_plainly_repairs(history) else None
    if history.overlaps.any() or not are_single:
        return None
    if not history.goes_on_after_failing:
        return "stretches"
    may_be_new_parts = records.starts is not None
    return None if may_be_new_parts or history.is_constant(records.status) else "repairs"


def _are_plainly_repairs(history: History) -> bool:
    log_chance_of_closing = -np.log(history.sizes).sum()
    is_beyond_chance = history.units > 1 and log_chance_of_closing < np.log(_BY_CHANCE)
    ends_count_units = (history.records.counts[history.last] > 1).any()
    return history.is_closed and is_beyond_chance and not ends_count_units


def _answers(
    identifier: Clues, endpoint: Clues | None, history: History, draft: Draft
) -> list[Options]:
    """The ways to read several rows of one unit, apart from as independent."""
    answers: list[Options] = [{"rows": kind} for kind in _kinds_that_fit(history, draft)]
    if history.repeats_each_fate and draft["time"]:
        # The rows may be visits, with the unit's lifetime copied beside each.
        times = [clues for clues in draft.measured if known.TIME_WITHIN.search(clues.phrase)]
        answers = [{"time": x.key} for x in times if x.follows_from(identifier)] + answers
    if not endpoint:
        return answers

    where, values = draft.options.get("where", []), sorted(filter(None, endpoint.column.levels))
    each: list[Options] = [{"where": [*where, f"{endpoint.key}={value}"]} for value in values]
    if endpoint.says(known.ENDPOINT):
        return each
    # Numbers are as likely those of the visits or repairs, so only the first is offered.
    return (each[:1] if endpoint.holds_numbers else each) + answers


def _kinds_that_fit(history: History, draft: Draft) -> list[str]:
    fails_once = history.repeats_each_fate or not history.goes_on_after_failing
    fits = {
        "visits": fails_once,
        "inspections": fails_once and not history.has_stretches,
        "repairs": history.has_stretches or not history.is_censored_before_its_end,
        "gaps": history.goes_on_after_failing and not history.has_stretches,
        "breakdowns": bool(draft["start"]),
    }
    return [kind for kind in fits if fits[kind]]


def _endpoint_column(history: History, draft: Draft) -> Clues | None:
    """A column, such as PARAMCD, whose few values tell each unit's rows apart."""
    owner = np.cumsum(history.first)

    def tells_rows_apart(clues: Clues) -> bool:
        has_a_value_a_row = clues.distinct == history.sizes.max() <= _MOST_ENDPOINTS
        if not has_a_value_a_row and not clues.says(known.ENDPOINT):
            return False
        level = clues.column.level_of_row[history.records.index]
        return len(np.unique(owner * (level.max() + 1) + level)) == len(owner)

    def awkwardness(clues: Clues) -> tuple[bool, bool, int]:
        longest_value = max(map(len, clues.column.levels))
        return not clues.says(known.ENDPOINT), clues.holds_numbers, longest_value

    columns = filter(tells_rows_apart, draft.unused + draft.having("by"))
    return min(columns, key=awkwardness, default=None)
