"""Which column holds the lifetimes, or which two dates their starts and ends."""

import re
from itertools import permutations

from memoryless.errors import InputError
from memoryless.reader import vocabulary as known
from memoryless.reader.options import Options
from memoryless.reader.proposals import fit
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.proposals.draft import Draft, best, cited, only
from memoryless.reader.proposals.entries import stays_below
from memoryless.reader.proposals.fit import LIKELY, NAMED, as_time
from memoryless.reader.question import Question
from memoryless.reader.table import Notes
from memoryless.reader.values.calendar import parse_calendar

# A name made of these words alone is about the unit's own life, and nothing else.
_OF_A_LIFE = known.TIME | known.TIME_ALONE | known.OWN_STATUS | {"in"}
_TIME_OF_DAY = re.compile(r"([01]?\d|2[0-3])(:\d\d){1,2}")
# Pairs of columns are offered as a start and an end only among so many.
_MOST_PAIRED = 6


def with_time(draft: Draft) -> Draft:
    if not draft.is_open("time", "start"):
        return draft
    numeric = best(draft.numeric, lambda clues: fit.as_entry(clues) < NAMED)
    if not any(map(fit.is_named_time, numeric)) and (dated := _between_named_dates(draft)):
        return dated

    named = _named_times(numeric, draft)
    candidates = named or _possible_times(numeric, draft)
    if len(candidates) == 1 and (named or len(draft.dated) < 2):
        return draft.given(time=candidates[0])
    if candidates or draft.dated:
        raise _which_time(candidates, draft)
    raise InputError(
        f"No column holds lifetimes that can be recognised; the file has {cited(draft.columns, 20)}"
        ". Name one with --time, or two columns of dates with --start and --end."
    )


def _between_named_dates(draft: Draft) -> Draft | None:
    """A third date may be the one on which the units that did not fail were last seen."""
    start = only(clues for clues in draft.dated if clues.says(known.START))
    ends = [clues for clues in draft.dated if clues is not start]
    if any(clues.says(known.FAILURES) and clues.has_blanks for clues in ends):
        ends = best(ends, lambda clues: not fit.is_about_unfailed(clues))
    if start and (end := only(ends)) and end.says(known.END | known.MEANS_FAILED):
        return draft.given(start=start, end=end)
    return None


def _named_times(numeric: list[Clues], draft: Draft) -> list[Clues]:
    """Less those that a better name outranks. None at all, unless one is clearly named."""
    named = best(filter(fit.is_named_time, numeric), lambda clues: not clues.is_known_by_label)
    if any(clues.words == {"time"} for clues in named):  # t5 is then no rival
        named = [clues for clues in named if clues.says(known.TIME | known.FAILURES)]
    clear = [x for x in named if as_time(x) == NAMED and not _may_mislead(x, draft)]
    side_issues = [clues for clues in named if clues not in clear and not fit.is_age(clues)]
    clear = best(clear, lambda clues: not clues.says(known.RARE_TIME))
    if any(map(_names_the_life, clear)):
        return [x for x in clear if _names_the_life(x) or not _names_another_span(x)]
    return clear + side_issues if clear else []


def _may_mislead(clues: Clues, draft: Draft) -> bool:
    """As may "hr" or "std" among other measurements, and a time of day beside a date."""
    if clues.words <= known.AMBIGUOUS_TIME_UNITS:
        return len(list(filter(as_time, draft.numeric))) > 2
    cells = map(clues.column.text, clues.column.filled.nonzero()[0])
    return bool(draft.dated) and all(map(_TIME_OF_DAY.fullmatch, cells))


def _names_the_life(clues: Clues) -> bool:
    """As do "time" and "survival in days". A bare "hours" could be the hours of anything."""
    is_plain = clues.words <= _OF_A_LIFE and not clues.words <= known.TIME_UNITS
    return is_plain or clues.says(known.LIFE)


def _names_another_span(clues: Clues) -> bool:
    """As does "months from diagnosis"."""
    telling = known.TIME - known.TIME_UNITS | known.OWN_STATUS | known.FAILURES | known.UNFAILED
    return clues.says({"from", "since", "before", "of"}) and not clues.says(telling)


def _possible_times(numeric: list[Clues], draft: Draft) -> list[Clues]:
    # Times that are spoilt by words should be refused with their row, and not passed over.
    worded = [x for x in draft.unused if not (x.holds_numbers or x.holds_dates)]
    named = [x for x in worded if known.names_time(x.heading) and fit.as_status(x) < NAMED]
    spoilt = [clues for clues in named if clues.distinct or clues.column.unknown_type]
    free = best(
        filter(as_time, numeric), lambda x: fit.as_status(x) < NAMED and not fit.as_count(x)
    )
    if len(draft.columns) == 1:
        return worded + numeric
    return spoilt + free or [x for x in numeric if not (x.says(known.IDENTIFIER) or x.is_binary)]


def _which_time(candidates: list[Clues], draft: Draft) -> Question:
    likely = [x for x in candidates if as_time(x) >= LIKELY and not x.says(known.OTHER_TIME)]
    ranked = sorted(candidates, key=lambda x: (x in likely, x.words <= _OF_A_LIFE, x.distinct))
    times: list[Options] = [{"time": clues.key} for clues in reversed(ranked)]
    dates = _spans(draft.dated)
    logs: list[Options] = [{"rows": "breakdowns", **span} for span in dates[:1]]
    logs += [{"rows": "breakdowns", "time": clues.key} for clues in draft.dated[:1]]
    answers = times + dates + logs if likely else dates + _spans(candidates) + times + logs
    if not any(clues.heading for clues in draft.columns):
        answers.append({"time": "all"})

    problem = f"The times could come from {cited(candidates + draft.dated)}."
    if not likely and not draft.dated:
        problem += " None is named as a time, and the file may hold no lifetimes."
    return Question(problem, answers, "Name other columns with --time, or --start and --end.")


def _spans(columns: list[Clues]) -> list[Options]:
    """The pairs that may be where a life begins and ends, those that are named so first."""

    def names(pair: tuple[Clues, ...]) -> int:
        return pair[0].says(known.START) + pair[1].says(known.END | known.MEANS_FAILED)

    pairs = sorted(permutations(columns[:_MOST_PAIRED], 2), key=names, reverse=True)
    pairs = [pair for pair in pairs if names(pair) == 2 or _runs_forwards(*pair)]
    return [{"start": start.key, "end": end.key} for start, end in pairs]


def _runs_forwards(start: Clues, end: Clues) -> bool:
    if not start.holds_dates:
        return stays_below(start.numbers, end.numbers)
    try:
        starts, ends = parse_calendar(
            [start.column, end.column], None, None, start.table, Notes()
        ).moments
    except InputError:
        return True  # its turn to be asked about, or refused, comes later
    return bool((starts < ends).sum() > (starts > ends).sum())
