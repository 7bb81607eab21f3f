"""Which column holds the lifetimes, or which two dates their starts and ends."""

import re
from itertools import permutations

from memoryless.errors import InputError
from memoryless.reader import vocabulary as known
from memoryless.reader.options import Options
from memoryless.reader.proposals import fit
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.proposals.draft import Draft, best, either, only
from memoryless.reader.proposals.entries import stays_below
from memoryless.reader.question import Question
from memoryless.reader.table import Notes
from memoryless.reader.values.calendar import parse_calendar

# A name made of these words alone is about the unit's own life, and nothing else.
_OF_A_LIFE = known.TIME | known.TIME_ALONE | known.OWN_STATUS | {"in"}
_TIME_OF_DAY = re.compile(r"([01]?\d|2[0-3])(:\d\d){1,2}")
# Pairs of columns are offered as a start and an end only among so many.
_MOST_PAIRED = 6


def from_surv_object(draft: Draft) -> Draft | None:
    """R's Surv objects say themselves which columns belong together."""
    at = {clues.column.position: clues for clues in draft.columns}
    outcomes = [{role: at[x] for role, x in each.items()} for each in draft.table.outcomes]
    if not draft.is_open("time", "start"):
        outcomes = [roles for roles in outcomes if roles["time"] is draft["time"]]
    if len(outcomes) > 1:
        times = [roles["time"] for roles in outcomes]
        raise Question(f"The times could be in {either(times)}.", [{"time": x.key} for x in times])
    return draft.given(**{**outcomes[0], **draft.roles}) if outcomes else None


def with_time(draft: Draft) -> Draft:
    """One column named as a time; else two named dates; else the only column that could be it."""
    if not draft.is_open("time", "start"):
        return draft
    numeric = best(draft.numeric, lambda clues: not fit.is_named_entry(clues))
    named = list(filter(fit.is_named_time, numeric))
    if not named and (dated := between_named_dates(draft)):
        return dated

    best_named = _best_named(named, draft)
    candidates = best_named or _possible_times(numeric, draft)
    if len(candidates) == 1 and (best_named or len(draft.dated) < 2):
        return draft.given(time=candidates[0])
    if candidates or draft.dated:
        raise _which_time(candidates, draft)
    raise Question("No column can be recognised as lifetimes.")


def between_named_dates(draft: Draft) -> Draft | None:
    start = only(clues for clues in draft.dated if clues.says(known.START))
    ends = [clues for clues in draft.dated if clues is not start]
    if any(clues.says(known.FAILURES) and clues.has_blanks for clues in ends):
        # Beside "failure date", "last inspection" is only for the units that did not fail.
        ends = best(ends, lambda clues: not fit.is_about_unfailed(clues))
    if start and (end := only(ends)) and end.says(known.END | known.MEANS_FAILED):
        return draft.given(start=start, end=end)
    return None


def _best_named(named: list[Clues], draft: Draft) -> list[Clues]:
    """Drop the names that a better one outranks. Empty if none is clearly that of a lifetime."""
    named = _without_symbols(best(named, lambda clues: not clues.is_known_by_label))
    unclear = [clues for clues in named if _may_be_another_time(clues, draft)]
    clear = best((x for x in named if x not in unclear), lambda x: not x.says(known.RARE_TIME))
    if not clear:
        return []
    if any(map(_names_the_life, clear)):
        # "survival in days" outranks "wait time" and "months from diagnosis".
        return [clues for clues in clear if _names_the_life(clues) or not _names_a_span(clues)]
    # A bare "hours" could be the hours of anything, so it outranks only an age.
    return clear + [clues for clues in unclear if not fit.is_age(clues)]


def _without_symbols(named: list[Clues]) -> list[Clues]:
    """A plain "time" outranks a mere symbol, such as "t5"."""
    if not any(clues.words == {"time"} for clues in named):
        return named
    return [clues for clues in named if clues.says(known.TIME | known.FAILURES)]


def _may_be_another_time(clues: Clues, draft: Draft) -> bool:
    """True of "wait time", of "hr" among other measurements, and of a time of day beside a date."""
    if clues.says(known.OTHER_TIME):
        return True
    if clues.says_only(known.AMBIGUOUS_TIME_UNITS):
        return sum(map(fit.may_be_time, draft.numeric)) > 2
    cells = map(clues.column.text, clues.column.filled.nonzero()[0])
    return bool(draft.dated) and all(map(_TIME_OF_DAY.fullmatch, cells))


def _names_the_life(clues: Clues) -> bool:
    is_plain = clues.says_only(_OF_A_LIFE) and not clues.says_only(known.TIME_UNITS)
    return is_plain or clues.says(known.LIFE)


def _names_a_span(clues: Clues) -> bool:
    telling = (known.TIME - known.TIME_UNITS) | known.OWN_STATUS | known.FAILURES | known.UNFAILED
    return clues.says({"from", "since", "before", "of"}) and not clues.says(telling)


def _possible_times(numeric: list[Clues], draft: Draft) -> list[Clues]:
    if len(draft.columns) == 1:
        return [clues for clues in draft.unused if not clues.holds_dates]
    possible = filter(fit.may_be_time, numeric)
    without_a_role = best(possible, lambda x: not (fit.is_named_status(x) or fit.may_be_count(x)))
    if candidates := list(filter(_is_spoilt_time, draft.unused)) + without_a_role:
        return candidates
    # Even 1, 2, 3 can be lifetimes, if nothing else is.
    return [clues for clues in numeric if not (clues.says(known.IDENTIFIER) or clues.is_binary)]


def _is_spoilt_time(clues: Clues) -> bool:
    """Times that are spoilt by words should be refused with their row, and not passed over."""
    if clues.holds_numbers or clues.holds_dates or fit.is_named_status(clues):
        return False
    return known.names_time(clues.heading) and bool(clues.distinct or clues.column.unknown_type)


def _which_time(candidates: list[Clues], draft: Draft) -> Question:
    likely = [x for x in candidates if fit.suggests_time(x) and not x.says(known.OTHER_TIME)]
    ranked = sorted(candidates, key=lambda x: (x in likely, x.says_only(_OF_A_LIFE), x.distinct))
    times: list[Options] = [{"time": clues.key} for clues in reversed(ranked)]
    dates = _spans(draft.dated)
    logs: list[Options] = [{"rows": "breakdowns", **span} for span in dates[:1]]
    logs += [{"rows": "breakdowns", "time": clues.key} for clues in draft.dated[:1]]
    answers = times + dates + logs if likely else dates + _spans(candidates) + times + logs
    if not any(clues.heading for clues in draft.columns):
        answers.append({"time": "all"})

    problem = f"The lifetimes could come from {either(candidates + draft.dated)}."
    if not likely and not draft.dated:
        problem += " None is named as a time, and the file may hold no lifetimes."
    # Among columns that nothing marks as times, a menu would only be a list of guesses.
    return Question(problem, answers, is_about_one_thing=bool(likely) and answers == times)


def _spans(columns: list[Clues]) -> list[Options]:
    """The pairs that may be where a life begins and ends, those that are named so first."""

    def ends_named(pair: tuple[Clues, ...]) -> int:
        return pair[0].says(known.START) + pair[1].says(known.END | known.MEANS_FAILED)

    pairs = sorted(permutations(columns[:_MOST_PAIRED], 2), key=ends_named, reverse=True)
    pairs = [pair for pair in pairs if ends_named(pair) == 2 or _runs_forwards(*pair)]
    return [{"start": start.key, "end": end.key} for start, end in pairs]


def _runs_forwards(start: Clues, end: Clues) -> bool:
    if not start.holds_dates:
        return stays_below(start.numbers, end.numbers)
    try:
        calendar = parse_calendar([start.column, end.column], None, None, start.table, Notes())
    except InputError:
        return True  # its turn to be asked about, or refused, comes later
    starts, ends = calendar.moments
    return bool((starts < ends).sum() > (starts > ends).sum())
