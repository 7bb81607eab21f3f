"""Two columns of numbers between which each row is at risk, such as "start, stop"."""

import numpy as np

from memoryless.reader.proposals import fit
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.proposals.draft import Draft, only
from memoryless.reader.proposals.entries import share_a_scale
from memoryless.reader.question import Question


def from_start_and_stop(draft: Draft) -> Draft | None:
    """They may be a unit's ages, or places in a calendar. If the file does not show which, ask."""
    if draft.having("start", "last_working", "suspensions") or not (pair := start_and_stop(draft)):
        return None
    start, stop = pair
    ages = draft.given(entry=start, time=stop)
    if not draft.is_open("entry"):
        return ages if draft["entry"] else None
    for identifier in _possible_identifiers(ages):
        if _are_stretches_of(identifier, start, stop):
            return ages.given(id=identifier)

    if draft["time"] or any(map(fit.is_named_time, ages.numeric)):
        return None  # the time is known without them
    is_on_another_scale = not share_a_scale(start, stop) or start.holds_years != stop.holds_years
    if is_on_another_scale and fit.is_named_time(stop):
        return None  # as with "entry year, end time"
    if (fit.is_named_entry(start) or "age" in start.words) and not start.holds_years:
        return ages
    answers = [
        {"entry": start.key, "time": stop.key},
        {"start": start.key, "end": stop.key},
        {"last_working": start.key, "time": stop.key},
    ]
    problem = f"Each row runs from {start} to {stop}, but the file does not say what that span is."
    raise Question(problem, answers)


def start_and_stop(draft: Draft) -> tuple[Clues, Clues] | None:
    numeric = [x for x in draft.numeric if not (fit.is_named_status(x) or fit.is_named_count(x))]
    start = draft["entry"] or only(filter(fit.suggests_entry, numeric))
    stop = only(filter(fit.is_named_exit, draft.having("time") or numeric))
    return (start, stop) if start and stop and start is not stop else None


def _possible_identifiers(draft: Draft) -> list[Clues]:
    if not draft.is_open("id"):
        return draft.having("id")
    return draft.identifiers + list(filter(fit.may_name_units, draft.unused))


def _are_stretches_of(identifier: Clues, start: Clues, stop: Clues) -> bool:
    """Whether ages begin at zero, and most later rows of a unit begin where its last one ended."""
    owner = identifier.column.level_of_row
    order = np.lexsort((stop.numbers, start.numbers, owner))
    is_later = np.diff(owner[order]) == 0
    follows_on = start.numbers[order][1:] == stop.numbers[order][:-1]
    return 0 in start.numbers and follows_on[is_later].sum() > is_later.sum() / 2
