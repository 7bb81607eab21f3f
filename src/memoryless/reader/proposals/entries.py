"""Which column holds the age at which a row comes under observation."""

import numpy as np

from memoryless.lifedata.arrays import Bools, Floats
from memoryless.reader import vocabulary as known
from memoryless.reader.proposals import fit
from memoryless.reader.proposals.clues import NEARLY_ALL, Clues
from memoryless.reader.proposals.draft import Draft

# With the rows paired at random, one column must pass the other in at least this share of them.
_LEAST_OVERLAP = 0.03
# Then to pass it in no row at all must have less than this chance.
_BY_CHANCE = 0.01
# It may still pass by a slip, but this many times less often than at random.
_RARER_THAN_CHANCE = 20
# Sums of rounded ages agree to about this, in this share of the rows.
_ROUNDING, _MOST_ROWS = 0.002, 0.9


def with_entry(draft: Draft) -> Draft:
    """Take a column named for entry, if it is on the scale of the times and never passes them."""
    if not draft.can_take("entry"):
        return draft
    time = draft.time
    for entry in named_entries(draft):
        if exit_after(entry, draft) or passes(entry, time).any() or (entry.numbers < 0).any():
            continue
        is_plain = all(x in known.ENTRY_FILLER or known.ENTRY.search(x) for x in entry.words)
        if (is_plain and share_a_scale(entry, time)) or stays_below(entry.numbers, time.numbers):
            return draft.given(entry=entry)
    return draft


def named_entries(draft: Draft) -> list[Clues]:
    return [x for x in draft.unused if fit.is_named_entry(x) and fit.may_be_entry(x)]


def passes(entry: Clues, time: Clues) -> Bools:
    """The rows in which it is later than the time. Stated units of time are left to the layout."""
    time_units = {entry.column.time_unit, time.column.time_unit} - {None}
    return (entry.numbers > time.numbers) & (len(time_units) < 2)


def exit_after(entry: Clues, draft: Draft) -> Clues | None:
    """A column that is the entry plus the time, which shows that the time runs from entry."""
    exits = entry.numbers + draft.time.numbers
    for other in draft.numeric:
        is_sum = np.isclose(exits, other.numbers, rtol=_ROUNDING)
        if other is not entry and is_sum.sum() > _MOST_ROWS * np.isfinite(exits).sum():
            return other
    return None


def scale_words(clues: Clues) -> frozenset[str]:
    return (clues.words & known.TIME_UNITS) | ({"age"} if fit.is_age(clues) else set())


def share_a_scale(entry: Clues, time: Clues) -> bool:
    """False if their names differ in scale, as do "age at entry" and "days"."""
    of_entry, of_time = scale_words(entry), scale_words(time)
    if of_entry and of_time:
        return bool(of_entry & of_time)
    return not fit.is_age(entry)


def stays_below(lower: Floats, upper: Floats, by_chance: float = _BY_CHANCE) -> bool:
    """Whether `lower` is below `upper` in its own row, but often above it in other rows.

    That is the sign of truncation.
    """
    both = np.isfinite(lower + upper)
    lower, upper = lower[both], upper[both]
    if both.mean() < NEARLY_ALL or (lower < 0).any():
        return False
    at_random = np.searchsorted(np.sort(upper), np.sort(lower)).mean() / len(upper)
    if at_random < _LEAST_OVERLAP or (1 - at_random) ** len(upper) > by_chance:
        return False
    return bool((lower > upper).mean() <= at_random / _RARER_THAN_CHANCE)
