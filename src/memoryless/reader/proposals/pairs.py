"""Times that take two columns: the limits of each failure, or failures beside censored times."""

from itertools import permutations

import numpy as np

from memoryless.lifedata.arrays import Bools
from memoryless.reader import vocabulary as known
from memoryless.reader.proposals import fit
from memoryless.reader.proposals.clues import NEARLY_ALL, Clues
from memoryless.reader.proposals.coding import limited_codes
from memoryless.reader.proposals.draft import Draft, only, preferring
from memoryless.reader.proposals.fit import Fit

_OF_LIMITS = known.TIME | {"bound", "limit", "interval", "end", "endpoint", "t", "age", "of"}


def from_limits(draft: Draft) -> Draft | None:
    """Not if the time may be elsewhere. A doubt then speaks of the limits."""
    pair = draft.is_open("last_working", "start") and (named_limits(draft) or _class_limits(draft))
    if not pair:
        return None
    limits = draft.given(last_working=pair[0], time=pair[1])
    if draft["time"]:
        return limits if draft["time"] is pair[1] else None
    rivals = filter(fit.is_named_time, limits.numeric)
    return limits if all(fit.is_age(x) or fit.as_entry(x) == Fit.NAMED for x in rivals) else None


def _possible_limits(draft: Draft) -> list[Clues]:
    return [clues for clues in draft.numeric + draft.having("time") if clues.codes != {"0", "1"}]


def _status_speaks_of_limits(draft: Draft) -> bool:
    statuses = (clues for clues in draft.columns if fit.as_status(clues) == Fit.NAMED)
    return any(limited_codes(clues) or "interval" in " ".join(clues.codes) for clues in statuses)


def named_limits(draft: Draft) -> tuple[Clues, Clues] | None:
    sides = known.LOWER | known.UPPER | {"last", "end"}
    for lower, upper in permutations([x for x in _possible_limits(draft) if x.says(sides)], 2):
        if (
            "last" in lower.words
            and lower.says({"inspected", "inspection"})
            and "end" in upper.words
        ):
            return lower, upper
        if lower.says(known.LOWER) and upper.says(known.UPPER):
            ours, theirs = lower.words - known.LOWER, upper.words - known.UPPER
            is_of_a_life = ours & known.TIME or _status_speaks_of_limits(draft)
            if (ours == theirs and is_of_a_life) or ours | theirs <= _OF_LIMITS:
                return lower, upper
    return None


def _class_limits(draft: Draft) -> tuple[Clues, Clues] | None:
    """A start and an end are limits if a status says so, or if they bound classes with counts."""
    numeric = _possible_limits(draft)
    starts, ends = list(filter(fit.as_entry, numeric)), list(filter(fit.is_named_exit, numeric))
    if not starts or not ends or starts[0] is ends[0] or draft["entry"]:
        return None
    is_counted = draft["count"] or any(fit.as_count(clues) == Fit.NAMED for clues in numeric)
    touching = 2 * (np.isin(starts[0].numbers, ends[0].numbers).sum() + 1) > len(draft.table)
    is_table = draft.kind == "life table" or (is_counted and touching)
    return (starts[0], ends[0]) if is_table or _status_speaks_of_limits(draft) else None


def from_two_columns(draft: Draft) -> Draft | None:
    """One column is named for the times of failures, and one for those of censored units."""
    pair = draft.is_open("suspensions", "start", "last_working") and _failed_and_censored(draft)
    if not pair or draft["time"] not in (None, pair[0]):
        return None
    both = draft.given(time=pair[0], suspensions=pair[1])
    if not draft["time"] and any(map(_is_every_units_time, both.numeric)):
        return None

    # A status that has no bearing on who has a time of failure belongs to other times.
    statuses = both.having("event")
    if both.is_open("event"):
        statuses = [clues for clues in both.unused if fit.as_status(clues) == Fit.NAMED]
    for status in statuses:
        if decides_who_has(status, pair[0].column.filled):
            return both.given(event=status)
    return None if statuses else both


def _failed_and_censored(draft: Draft) -> tuple[Clues, Clues] | None:
    pool = [x for x in draft.numeric + draft.having("time") if x.is_measurement]
    pool = [clues for clues in pool if not clues.holds_years]
    censored = only(preferring(filter(fit.is_about_unfailed, pool), fit.is_named_time))
    if not censored:
        return None
    apart = [x for x in pool if not (x.column.filled & censored.column.filled).any()]
    failed = only(preferring(filter(fit.is_about_failures, pool), fit.is_named_time))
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
    last_seen = only(
        x for x in draft.dated if fit.is_about_unfailed(x) and fills_gaps(x, draft.time)
    )
    return draft.given(suspensions=last_seen) if last_seen else draft


def fills_gaps(other: Clues, time: Clues) -> bool:
    return time.has_blanks and other.column.filled[~time.column.filled].mean() > NEARLY_ALL


def _is_list(clues: Clues) -> bool:
    """Filled from the top down, with no gap."""
    filled = clues.column.filled
    return bool(filled[: filled.sum()].all())


def are_lists_of_unequal_length(first: Clues, second: Clues) -> bool:
    return (first.has_blanks or second.has_blanks) and _is_list(first) and _is_list(second)


def are_separate_lists(draft: Draft) -> bool:
    """As against a row for each unit, which a status, an identifier or the name would show."""
    censored = draft["suspensions"]
    assert censored
    of_each_unit = fit.is_last_seen(censored) or censored.says(known.MEANS_EITHER)
    if of_each_unit or draft.having("event", "id"):
        return False
    return _is_list(draft.time) and _is_list(censored)
