"""Two columns that bound each failure, such as "lower, upper" or "from, to, count"."""

from itertools import permutations

import numpy as np

from memoryless.reader import vocabulary as known
from memoryless.reader.proposals import fit
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.proposals.coding import limited_codes
from memoryless.reader.proposals.draft import Draft
from memoryless.reader.proposals.stretches import start_and_stop

# Beside "lower" and "upper", these words do not say that the limits are of anything but a life.
_FILLER = known.TIME | {"bound", "limit", "interval", "end", "endpoint", "t", "age", "of"}


def from_limits(draft: Draft) -> Draft | None:
    if not draft.is_open("last_working", "start"):
        return None
    if not (pair := named_limits(draft) or _class_limits(draft)):
        return None
    lower, upper = pair
    limits = draft.given(last_working=lower, time=upper)
    if draft["time"]:
        return limits if draft["time"] is upper else None
    # If a third column is named as the time, that is used, and a doubt speaks of the limits.
    times = filter(fit.is_named_time, limits.numeric)
    return limits if all(fit.is_age(x) or fit.is_named_entry(x) for x in times) else None


def named_limits(draft: Draft) -> tuple[Clues, Clues] | None:
    sides = known.LOWER | known.UPPER | {"last", "end"}
    pool = [
        x for x in draft.numeric + draft.having("time") if x.says(sides) and not x.is_zero_or_one
    ]
    for lower, upper in permutations(pool, 2):
        if "last inspect" in lower.phrase and "end" in upper.words:  # as Weibull++ names them
            return lower, upper
        if (
            lower.says(known.LOWER)
            and upper.says(known.UPPER)
            and _bound_a_life(lower, upper, draft)
        ):
            return lower, upper
    return None


def _bound_a_life(lower: Clues, upper: Clues, draft: Draft) -> bool:
    """True of "hours lower, hours upper", and false of "low temp, high temp"."""
    of_lower, of_upper = lower.words - known.LOWER, upper.words - known.UPPER
    if of_lower <= _FILLER and of_upper <= _FILLER:
        return True
    return of_lower == of_upper and (lower.says(known.TIME) or _status_speaks_of_limits(draft))


def _class_limits(draft: Draft) -> tuple[Clues, Clues] | None:
    """A start and an end are limits if they bound classes with counts, or if a status says so."""
    if draft["entry"] or not (pair := start_and_stop(draft)):
        return None
    start, stop = pair
    is_counted = draft["count"] or any(map(fit.is_named_count, draft.numeric))
    joined = np.isin(start.numbers, stop.numbers).sum() + 1  # the first class follows no other
    are_classes = draft.is_life_table or (is_counted and joined > len(draft.table) / 2)
    return pair if are_classes or _status_speaks_of_limits(draft) else None


def _status_speaks_of_limits(draft: Draft) -> bool:
    statuses = filter(fit.is_named_status, draft.columns)
    return any(limited_codes(clues) or "interval" in " ".join(clues.codes) for clues in statuses)
