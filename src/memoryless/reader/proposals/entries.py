"""Which column holds the age at which a row comes under observation."""

import numpy as np

from memoryless.lifedata.arrays import Bools
from memoryless.reader import vocabulary as known
from memoryless.reader.proposals import fit
from memoryless.reader.proposals.clues import NEARLY_ALL, Clues
from memoryless.reader.proposals.draft import Draft, only
from memoryless.reader.proposals.fit import Fit
from memoryless.reader.proposals.identifiers import named_identifiers, unnamed_identifiers
from memoryless.reader.question import Question

# A column is held below the times if, with the rows paired at random, it would pass them in this
# share of the rows at least, and would pass them in none with at most this chance.
_LEAST_OVERLAP = 0.03
_BY_CHANCE = 0.01
# It may still pass them by a slip, but this many times less often than at random.
_RARER_THAN_CHANCE = 20
# Sums of rounded ages agree to about this, in this share of the rows.
_ROUNDING, _MOST_ROWS = 0.002, 0.9


def from_start_and_stop(draft: Draft) -> Draft | None:
    """Two columns of numbers that bound each row, as ages or as places in a calendar."""
    start, stop = _start_and_stop(draft)
    if not start or not stop or start is stop or not fit.is_named_exit(stop):
        return None
    stretches = draft.given(entry=start, time=stop)
    if not draft.is_open("entry"):
        return stretches if draft["entry"] else None
    if identifier := _identifier_of_stretches(stretches, start, stop):
        return stretches.given(id=identifier)

    if draft["time"] or any(map(fit.is_named_time, stretches.numeric)):
        return None
    is_apart = not share_a_scale(start, stop) or start.holds_years != stop.holds_years
    if is_apart and fit.is_named_time(stop):
        return None
    if (fit.as_entry(start) == Fit.NAMED or "age" in start.words) and not start.holds_years:
        return stretches
    ages = draft.answer("they are the unit's ages", entry=start, time=stop)
    calendar = draft.answer("each unit was new at its start", start=start, end=stop)
    raise Question(
        f"Each row runs from {start.column} to {stop.column}.",
        [calendar, ages] if start.holds_years else [ages, calendar],
    )


def _start_and_stop(draft: Draft) -> tuple[Clues | None, Clues | None]:
    if draft.having("start", "last_working", "suspensions"):
        return None, None
    numeric = [x for x in draft.numeric if Fit.NAMED not in (fit.as_status(x), fit.as_count(x))]
    start = draft["entry"] or only(filter(fit.as_entry, numeric))
    return start, draft["time"] or only(filter(fit.is_named_exit, numeric))


def _identifier_of_stretches(draft: Draft, start: Clues, stop: Clues) -> Clues | None:
    """Ages begin at zero, which places in a calendar seldom do."""
    if not (start.numbers == 0).any():
        return None
    candidates = draft.having("id")
    if draft.is_open("id"):
        candidates = named_identifiers(draft) + unnamed_identifiers(draft)
    return next((clues for clues in candidates if _rows_follow_on(clues, start, stop)), None)


def _rows_follow_on(identifier: Clues, start: Clues, stop: Clues) -> bool:
    """Whether most further rows of a unit begin where another of its rows ends."""
    unit = identifier.column.level_of_row
    order = np.lexsort((stop.numbers, start.numbers, unit))
    is_further = np.diff(unit[order]) == 0
    follows_on = start.numbers[order][1:] == stop.numbers[order][:-1]
    return bool(2 * (follows_on & is_further).sum() > is_further.sum())


def with_entry(draft: Draft) -> Draft:
    """A column that is named for entry, is on the scale of the times, and never passes them."""
    if not draft["time"] or not draft.is_open("entry") or draft.kind == "life table":
        return draft
    time = draft.time
    for entry in possible_entries(draft):
        if fit.as_entry(entry) < Fit.NAMED or exit_after(entry, draft):
            continue
        is_plain = all(x in known.ENTRY_FILLER or known.ENTRY.search(x) for x in entry.words)
        is_on_scale = (is_plain and share_a_scale(entry, time)) or stays_below(entry, time)
        if is_on_scale and not passes(entry, time).any():
            return draft.given(entry=entry)
    return draft


def possible_entries(draft: Draft) -> list[Clues]:
    """Those that are named for entry come first."""
    ages = [x for x in draft.numeric if x.largest > 0 and not x.holds_years]
    ages = [x for x in ages if fit.as_entry(x) or not x.numbers_the_rows]
    ages = [x for x in ages if not (x.is_binary and x.distinct == 2)]
    return sorted(ages, key=fit.as_entry, reverse=True)


def passes(entry: Clues, time: Clues) -> Bools:
    """The rows in which it is later than the time. Stated units are left to the layout."""
    units = {entry.column.time_unit, time.column.time_unit} - {None}
    return (entry.numbers > time.numbers) & (len(units) < 2)


def exit_after(entry: Clues, draft: Draft) -> Clues | None:
    """A column that is the entry plus the time, which shows that the time runs from entry."""
    exits = entry.numbers + draft.time.numbers
    for other in draft.numeric:
        is_sum = np.isclose(exits, other.numbers, rtol=_ROUNDING)
        if other is not entry and (is_sum | np.isnan(exits)).mean() > _MOST_ROWS and is_sum.any():
            return other
    return None


def scale_words(clues: Clues) -> set[str]:
    return clues.words & known.UNITS | ({"age"} if fit.is_age(clues) else set())


def share_a_scale(entry: Clues, time: Clues) -> bool:
    """By their names. "Age at entry" beside "days" is a covariate."""
    ours, theirs = scale_words(entry), scale_words(time)
    return not ours or bool(ours & theirs) or not (theirs or fit.is_age(entry))


def stays_below(other: Clues, time: Clues) -> bool:
    """Whether it stays below its own row's time, though it often passes those of other rows."""
    both = ~np.isnan(other.numbers + time.numbers)
    values, times = other.numbers[both], time.numbers[both]
    if both.mean() < NEARLY_ALL or (values < 0).any():
        return False
    at_random = np.searchsorted(np.sort(times), np.sort(values)).mean() / len(times)
    if at_random < _LEAST_OVERLAP or (1 - at_random) ** len(times) > _BY_CHANCE:
        return False
    return bool((values > times).mean() <= at_random / _RARER_THAN_CHANCE)
