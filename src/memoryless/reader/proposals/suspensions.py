"""A second column for the censored units, such as "days to death, days to last follow-up"."""

from memoryless.reader import vocabulary as known
from memoryless.reader.proposals import fit
from memoryless.reader.proposals.clues import NEARLY_ALL, Clues
from memoryless.reader.proposals.draft import Draft, best, only


def from_two_columns(draft: Draft) -> Draft | None:
    if not draft.is_open("suspensions", "start", "last_working"):
        return None
    if not (pair := _failed_and_censored(draft)):
        return None
    failed, censored = pair
    both = draft.given(time=failed, suspensions=censored)
    times = draft.having("time") or list(filter(_is_every_units_time, both.numeric))
    if times and times != [failed]:
        return None

    # If there is a status, it must say who has a time of failure, or else it goes with other times.
    named = list(filter(fit.is_named_status, both.unused))
    statuses = named if both.is_open("event") else both.having("event")
    for status in statuses:
        if status.decides(failed.column.filled):
            return both.given(event=status)
    return None if statuses else both


def _failed_and_censored(draft: Draft) -> tuple[Clues, Clues] | None:
    numeric = draft.numeric + draft.having("time")
    pool = [clues for clues in numeric if fit.is_measurement(clues) and not clues.holds_years]
    censored = only(best(filter(fit.is_about_unfailed, pool), fit.is_named_time))
    if not censored:
        return None
    failed = only(best(filter(fit.is_about_failures, pool), fit.is_named_time))
    if not failed:  # a plain time will do, if no row has both
        apart = [x for x in pool if not (x.column.filled & censored.column.filled).any()]
        failed = only(filter(fit.is_named_time, apart))
    if not failed or (fit.is_last_seen(censored) and not failed.has_blanks):
        return None
    return failed, censored


def _is_every_units_time(clues: Clues) -> bool:
    is_plain = fit.is_named_time(clues) and clues.says_only(known.TIME | known.OWN_STATUS)
    return is_plain and clues.column.filled.mean() > NEARLY_ALL


def with_last_seen(draft: Draft) -> Draft:
    """Beside an end date that some units lack, find the date on which they were last seen."""
    if not draft["end"] or not draft.is_open("suspensions"):
        return draft
    seen = only(x for x in draft.dated if fit.is_about_unfailed(x) and x.fills_gaps_of(draft.time))
    return draft.given(suspensions=seen) if seen else draft


def are_separate_lists(draft: Draft, censored: Clues) -> bool:
    """False if a status, an identifier or the heading shows that each row is one unit."""
    is_of_each_unit = fit.is_last_seen(censored) or censored.says(known.MEANS_EITHER)
    if is_of_each_unit or draft.having("event", "id"):
        return False
    return draft.time.is_filled_from_the_top and censored.is_filled_from_the_top
