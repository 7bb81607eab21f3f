"""Times that take two columns. Each function gives a draft with both, or None."""

from itertools import permutations

import numpy as np

from memoryless.lifedata.arrays import Bools
from memoryless.reader import vocabulary as known
from memoryless.reader.proposals import fit, identifiers
from memoryless.reader.proposals.clues import NEARLY_ALL, Clues
from memoryless.reader.proposals.coding import limited_codes
from memoryless.reader.proposals.draft import Draft, best, cited, only
from memoryless.reader.proposals.entries import share_a_scale
from memoryless.reader.question import Question

_OF_LIMITS = known.TIME | {"bound", "limit", "interval", "end", "endpoint", "t", "age", "of"}


def from_surv_object(draft: Draft) -> Draft | None:
    """R says itself which columns belong together."""
    at = {clues.column.position: clues for clues in draft.columns}
    outcomes = [{role: at[x] for role, x in each.items()} for each in at[min(at)].table.outcomes]
    if not draft.is_open("time", "start"):
        outcomes = [roles for roles in outcomes if roles["time"] is draft["time"]]
    if len(times := [roles["time"] for roles in outcomes]) > 1:
        raise Question(f"The times could be in {cited(times)}.", [{"time": x.key} for x in times])
    return draft.given(**outcomes[0] | dict(draft.roles)) if outcomes else None


def from_limits(draft: Draft) -> Draft | None:
    """Not if the time may be elsewhere. A doubt then speaks of the limits."""
    pair = draft.is_open("last_working", "start") and (named_limits(draft) or _class_limits(draft))
    if not pair or draft["time"] not in (None, pair[1]):
        return None
    limits = draft.given(last_working=pair[0], time=pair[1])
    rivals = [x for x in limits.numeric if fit.is_named_time(x) and not fit.is_age(x)]
    return limits if draft["time"] or all(fit.is_named_entry(x) for x in rivals) else None


def named_limits(draft: Draft) -> tuple[Clues, Clues] | None:
    pool = [x for x in draft.numeric + draft.having("time") if x.codes != {"0", "1"}]
    pool = [clues for clues in pool if clues.says(known.LOWER | known.UPPER | {"last", "end"})]
    for lower, upper in permutations(pool, 2):
        if "last inspect" in lower.phrase and "end" in upper.words:
            return lower, upper
        if lower.says(known.LOWER) and upper.says(known.UPPER):
            ours, theirs = lower.words - known.LOWER, upper.words - known.UPPER
            is_of_a_life = ours & known.TIME or _status_speaks_of_limits(draft)
            if (ours == theirs and is_of_a_life) or ours | theirs <= _OF_LIMITS:
                return lower, upper
    return None


def _class_limits(draft: Draft) -> tuple[Clues, Clues] | None:
    """A start and an end are limits if a status says so, or if they bound classes with counts."""
    if draft["entry"] or not (pair := _start_and_stop(draft)):
        return None
    is_counted = draft["count"] or any(map(fit.is_named_count, draft.numeric))
    mostly_touch = 2 * (np.isin(pair[0].numbers, pair[1].numbers).sum() + 1) > len(pair[0].column)
    are_classes = draft.is_life_table or (is_counted and mostly_touch)
    return pair if are_classes or _status_speaks_of_limits(draft) else None


def _status_speaks_of_limits(draft: Draft) -> bool:
    statuses = (clues for clues in draft.columns if fit.is_named_status(clues))
    return any(limited_codes(clues) or "interval" in " ".join(clues.codes) for clues in statuses)


def _start_and_stop(draft: Draft) -> tuple[Clues, Clues] | None:
    numeric = [x for x in draft.numeric if not (fit.is_named_status(x) or fit.is_named_count(x))]
    start = draft["entry"] or only(filter(fit.suggests_entry, numeric))
    stop = only(filter(fit.is_named_exit, draft.having("time") or numeric))
    return (start, stop) if start and stop and start is not stop else None


def from_start_and_stop(draft: Draft) -> Draft | None:
    """Two columns of numbers that bound each row, as ages or as places in a calendar."""
    if draft.having("start", "last_working", "suspensions") or not (pair := _start_and_stop(draft)):
        return None
    start, stop = pair
    ages = draft.given(entry=start, time=stop)
    if not draft.is_open("entry"):
        return ages if draft["entry"] else None
    possible = identifiers.named_identifiers(ages) + list(filter(fit.may_name_units, ages.unused))
    for identifier in possible if draft.is_open("id") else draft.having("id"):
        if _are_stretches_of(identifier, start, stop):
            return ages.given(id=identifier)

    is_apart = not share_a_scale(start, stop) or start.holds_years != stop.holds_years
    rivals = [*ages.numeric, stop] if is_apart else ages.numeric
    if draft["time"] or any(map(fit.is_named_time, rivals)):
        return None
    if (fit.is_named_entry(start) or "age" in start.words) and not start.holds_years:
        return ages
    answers = [{"entry": start.key, "time": stop.key}, {"start": start.key, "end": stop.key}]
    raise Question(f"Each row runs from {start} to {stop}.", answers)


def _are_stretches_of(identifier: Clues, start: Clues, stop: Clues) -> bool:
    """Ages begin at zero, and most further rows of a unit begin where another of its rows ends."""
    owner = identifier.column.level_of_row
    order = np.lexsort((stop.numbers, start.numbers, owner))
    is_further = np.diff(owner[order]) == 0
    follows_on = start.numbers[order][1:] == stop.numbers[order][:-1]
    return 0 in start.numbers and 2 * (follows_on & is_further).sum() > is_further.sum()


def from_two_columns(draft: Draft) -> Draft | None:
    """One column is named for the times of failures, and one for those of censored units."""
    pair = draft.is_open("suspensions", "start", "last_working") and _failed_and_censored(draft)
    if not pair or draft["time"] not in (None, pair[0]):
        return None
    both = draft.given(time=pair[0], suspensions=pair[1])
    if not draft["time"] and any(map(_is_every_units_time, both.numeric)):
        return None
    # A status that has no bearing on who has a time of failure belongs to other times.
    named = [clues for clues in both.unused if fit.is_named_status(clues)]
    statuses = named if both.is_open("event") else both.having("event")
    for status in statuses:
        if decides_who_has(status, pair[0].column.filled):
            return both.given(event=status)
    return None if statuses else both


def _failed_and_censored(draft: Draft) -> tuple[Clues, Clues] | None:
    pool = [x for x in draft.numeric + draft.having("time") if fit.is_measurement(x)]
    pool = [clues for clues in pool if not clues.holds_years]
    if not (censored := only(best(filter(fit.is_about_unfailed, pool), fit.is_named_time))):
        return None
    apart = [x for x in pool if not (x.column.filled & censored.column.filled).any()]
    failed = only(best(filter(fit.is_about_failures, pool), fit.is_named_time))
    failed = failed or only(filter(fit.is_named_time, apart))
    if not failed or (fit.is_last_seen(censored) and not failed.has_blanks):
        return None
    return failed, censored


def _is_every_units_time(clues: Clues) -> bool:
    is_plain = fit.is_named_time(clues) and clues.words <= known.TIME | known.OWN_STATUS
    return is_plain and clues.column.filled.mean() > NEARLY_ALL


def decides_who_has(status: Clues, filled: Bools, share: float = NEARLY_ALL) -> bool:
    """Whether nearly all rows of one status have a value, and nearly none of another status."""
    level = status.column.level_of_row[status.column.filled]
    rows = np.bincount(level)
    shares = np.bincount(level, filled[status.column.filled])[rows > 0] / rows[rows > 0]
    return bool(shares.size and shares.min() < 1 - share and shares.max() > NEARLY_ALL)


def with_last_seen(draft: Draft) -> Draft:
    """Beside an end date that some units lack, the date on which they were last seen."""
    if not draft["end"] or not draft.is_open("suspensions"):
        return draft
    seen = only(x for x in draft.dated if fit.is_about_unfailed(x) and fills_gaps(x, draft.time))
    return draft.given(suspensions=seen) if seen else draft


def fills_gaps(other: Clues, time: Clues) -> bool:
    return time.has_blanks and other.column.filled[~time.column.filled].mean() > NEARLY_ALL


def are_lists(*columns: Clues) -> bool:
    """Each is filled from the top down, with no gap."""
    return all(x.column.filled[: x.column.filled.sum()].all() for x in columns)
