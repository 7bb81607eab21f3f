"""Which column holds the lifetimes, or which two dates their starts and ends."""

import re
from itertools import permutations

import numpy as np

from memoryless.errors import InputError
from memoryless.reader import vocabulary as known
from memoryless.reader.proposals import fit
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.proposals.draft import Draft, cited, only, preferring
from memoryless.reader.proposals.fit import Fit, as_time
from memoryless.reader.question import Answer, Question
from memoryless.reader.table import SAMPLE_ROWS, Notes, listed
from memoryless.reader.values.calendar import parse_calendar

# Beside a word for time, these still name the unit's own life and nothing else.
_OF_ITS_LIFE = known.TIME | known.TIME_ALONE | known.OWN_STATUS | {"in"}
# Pairs of columns are tried as a start and an end only among so many.
_MOST_PAIRED = 6


def from_surv_object(draft: Draft) -> Draft | None:
    """R says itself which columns belong together."""
    by_position = {clues.column.position: clues for clues in draft.columns}
    outcomes = [{role: by_position[x] for role, x in each.items()} for each in draft.table.outcomes]
    if not draft.is_open("time", "start"):
        outcomes = [roles for roles in outcomes if roles["time"] is draft["time"]]
    if len(outcomes) > 1:
        times = [roles["time"] for roles in outcomes]
        raise Question(f"The times could be in {cited(times)}.", _as_times(draft, times))
    return draft.given(**outcomes[0] | dict(draft.roles)) if outcomes else None


def with_time(draft: Draft) -> Draft:
    if not draft.is_open("time", "start"):
        return draft
    has_exit = any(map(fit.is_named_exit, draft.numeric))
    entry = Fit.LIKELY if has_exit else Fit.NAMED
    numeric = preferring(draft.numeric, lambda clues: fit.as_entry(clues) < entry)
    named = _best_named(numeric, draft)
    if time := only(named):
        return draft.given(time=time)
    if not any(map(fit.is_named_time, numeric)) and (dated := _from_named_dates(draft)):
        return dated

    candidates = named or _unnamed(numeric, draft)
    is_hinted = any(as_time(x) >= Fit.LIKELY and not x.says(known.OTHER_TIME) for x in candidates)
    spans = [] if named else _spans(draft, [] if is_hinted else candidates)
    if len(candidates) == 1 and len(draft.dated) < 2:
        return draft.given(time=candidates[0])
    if not candidates and not draft.dated:
        raise InputError(
            "No column holds lifetimes that can be recognised; the file has "
            f"{listed(draft.table.columns, 20)}. Name one with --time, or two columns of dates "
            "with --start and --end."
        )
    raise _which_time(draft, candidates, spans)


def _best_named(numeric: list[Clues], draft: Draft) -> list[Clues]:
    """The columns that are named as times, less those that a better name outranks."""
    named = [clues for clues in numeric if fit.is_named_time(clues)]
    named = preferring(named, lambda clues: not clues.is_known_by_label)
    if any(clues.words == {"time"} for clues in named):  # t5 is then no rival
        named = [clues for clues in named if clues.says(known.TIME | known.FAILURES)]
    clear = [x for x in named if as_time(x) == Fit.NAMED and not _may_mislead(x, draft)]
    if not clear:
        return []
    # "Time" and "survival in days" outrank "months from diagnosis". A bare "hours" does not.
    own = [x for x in clear if x.words <= _OF_ITS_LIFE or x.says(known.LIFE)]
    if any(clues.words - known.UNITS for clues in own):
        return [x for x in clear if x in own or not _is_of_something_else(x)]
    return [clues for clues in named if clues in clear or not fit.is_age(clues)]


def _may_mislead(clues: Clues, draft: Draft) -> bool:
    """A time of day beside a date, or "hr" and "std" among other measurements."""
    if clues.words <= known.AMBIGUOUS_UNITS:
        return sum(as_time(other) > Fit.NO for other in draft.numeric) > 2
    if not draft.dated or clues.column.kind != "text":
        return False
    texts = (text for text in clues.column.levels if not clues.column.is_missing(text))
    return all(re.fullmatch(r"([01]?\d|2[0-3])(:\d\d){1,2}", text) for text in texts)


def _is_of_something_else(clues: Clues) -> bool:
    telling = known.TIME - known.UNITS | known.OWN_STATUS | known.FAILURES | known.UNFAILED
    return not clues.says(telling) and clues.says({"from", "since", "before", "of"})


def _unnamed(numeric: list[Clues], draft: Draft) -> list[Clues]:
    # Times that are spoilt by words should be refused with their row, and not passed over.
    spoilt = [
        clues
        for clues in draft.unused
        if known.names_time(clues.heading)
        and (clues.codes or clues.distinct or clues.column.unknown_type)
        and not (clues.holds_numbers or clues.holds_dates or fit.as_status(clues) == Fit.NAMED)
    ]
    possible = preferring(
        filter(as_time, numeric), lambda x: fit.as_status(x) < Fit.NAMED and not fit.as_count(x)
    )
    others = [x for x in numeric if not (x.says(known.IDENTIFIER) or x.is_binary)]
    alone = [x for x in draft.unused if len(draft.columns) == 1 and not x.holds_dates]
    return spoilt + possible or alone or others


def _from_named_dates(draft: Draft) -> Draft | None:
    start = only(clues for clues in draft.dated if clues.says(known.START))
    others = [clues for clues in draft.dated if clues is not start]
    failure = only(x for x in others if x.says(known.FAILURES) and x.has_blanks)
    if failure and (last_seen := only(filter(fit.is_about_unfailed, others))):
        others = [clues for clues in others if clues is not last_seen]
    end = only(others)
    if start and end and end.says(known.END | known.MEANS_FAILED):
        return draft.given(start=start, end=end)
    return None


def _spans(draft: Draft, numeric: list[Clues]) -> list[tuple[Clues, ...]]:
    """Each pair of columns that could be where a life begins and where it ends."""

    def unlikeliness(pair: tuple[Clues, ...]) -> int:
        return -pair[0].says(known.START) - pair[1].says(known.END | known.MEANS_FAILED)

    dates = sorted(draft.dated, key=lambda x: not x.says(known.START | known.END | known.FAILURES))
    pairs = [x for x in permutations(dates[:_MOST_PAIRED], 2) if not _runs_backwards(x, draft)]
    for start, end in permutations(numeric if len(numeric) <= _MOST_PAIRED else [], 2):
        # Numbers on one scale overlap, though no start passes its own end.
        overlap = start.largest > end.distinct_numbers.min(initial=np.inf)
        if unlikeliness((start, end)) == -2 or (
            overlap and not (start.numbers > end.numbers).any()
        ):
            pairs.append((start, end))
    return sorted(pairs, key=unlikeliness)


def _runs_backwards(dates: tuple[Clues, ...], draft: Draft) -> bool:
    columns = [x.column.take(np.arange(len(x.column))[:SAMPLE_ROWS]) for x in dates]
    try:
        starts, ends = parse_calendar(columns, None, None, draft.table, Notes()).moments
    except InputError:
        return False  # its turn to be asked about, or refused, comes later
    return bool((starts > ends).sum() > (starts < ends).sum())


def as_log(draft: Draft, *dates: Clues) -> Answer:
    """With the date of each breakdown, or with those on which it began and ended."""
    roles = dict(zip(("start", "end") if len(dates) == 2 else ("time",), dates, strict=True))
    when = f"from {dates[0]} to {dates[1]}" if len(dates) == 2 else f"dated by {dates[0]}"
    meaning = f"the rows are breakdowns {when}, and the lives are the times between them"
    return draft.answer(meaning, rows="breakdowns", **roles)


def _as_times(draft: Draft, candidates: list[Clues]) -> list[Answer]:
    return [draft.answer(f"the times are in {clues}", time=clues) for clues in candidates]


def _which_time(draft: Draft, candidates: list[Clues], spans: list[tuple[Clues, ...]]) -> Question:
    statuses = [clues for clues in draft.unused if fit.as_status(clues)]

    def likelihood(clues: Clues) -> tuple[bool, ...]:
        return (
            as_time(clues) >= Fit.LIKELY and not clues.says(known.OTHER_TIME),
            clues.says(known.LIFE | {"os"})
            or clues.words <= _OF_ITS_LIFE
            or fit.is_named_exit(clues),
            any(clues.endpoint == status.endpoint != "" for status in statuses),
            not fit.is_age(clues) and not clues.has_blanks,
        )

    times = _as_times(draft, sorted(candidates, key=lambda x: (likelihood(x), x.distinct))[::-1])
    answers = [draft.answer(f"each life runs from {a} to {b}", start=a, end=b) for a, b in spans]
    answers += times
    if draft.dated:
        dates = next((span for span in spans if span[0].holds_dates), draft.dated[:1])
        answers += [as_log(draft, *dates), as_log(draft, dates[0])]
    if not any(column.name for column in draft.table.columns):
        answers.append(draft.answer("every number in the file is a lifetime", time="all"))
    places = [f"be in {cited(candidates)}"] if candidates else []
    if draft.dated:
        places.append(f"lie between the dates in {cited(draft.dated)}")
    problem = f"The times could {', or '.join(places)}."
    if candidates and not spans and all(as_time(clues) < Fit.LIKELY for clues in candidates):
        problem += " None is named as a time, and the file may hold no lifetimes."
    common = [x for x in candidates if fit.is_named_time(x) and not x.says(known.RARE_TIME)]
    is_presumed = len(common) == 1 and any(x.says(known.RARE_TIME) for x in candidates)
    advice = "Name other columns with --time, or --start and --end."
    return Question(problem, answers, advice, _as_times(draft, common)[0] if is_presumed else None)
