"""Which column says how many units each row stands for."""

from memoryless.reader.proposals import fit
from memoryless.reader.proposals.draft import Draft, only


def with_count(draft: Draft) -> Draft:
    """Take the one column named like "count". If it is passed over, a doubt speaks of it."""
    count = only(filter(fit.is_named_count, draft.numeric))
    if not count or not draft.is_open("count"):
        return draft
    if fit.may_be_hertz(count) and count.distinct == 1:
        return draft
    # A user who named the time is never asked, so only a sure count may change their sample.
    is_sure = count.holds_whole_numbers and not fit.may_be_hertz(count)
    return draft.given(count=count) if is_sure or not draft.time_is_named else draft
