"""Which column says whether a unit failed at the chosen time."""

import numpy as np

from memoryless.errors import InputError
from memoryless.reader import vocabulary as known
from memoryless.reader.layouts.status import Status
from memoryless.reader.proposals import fit
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.proposals.coding import codings, evident_meaning
from memoryless.reader.proposals.draft import Draft, cited, only, preferring
from memoryless.reader.proposals.fit import Fit, as_status
from memoryless.reader.question import Answer, Question
from memoryless.reader.table import listed

# With more values than this, "failures" is a count and "marital status" a covariate.
_FEW_CODES = 3
_MOST_OFFERED = 4


def with_status(draft: Draft) -> Draft:
    if draft.is_open("event") and (status := _status(draft)):
        draft = draft.given(event=status)
    if draft.has_coding and not draft["event"]:
        raise InputError(
            "--failed and --censored need a status column. Name it with --event; the file has "
            f"{listed(draft.table.columns, 20)}."
        )
    return draft


def _status(draft: Draft) -> Clues | None:
    time = draft.time
    possible = [x for x in draft.unused if as_status(x) and fit.as_entry(x) < Fit.NAMED]
    named = [clues for clues in possible if as_status(clues) == Fit.NAMED]
    flags = [clues for clues in possible if clues not in named]
    if draft["last_working"] and not draft.has_coding and _has_open_limits(time):
        # The limits show who failed, and only words can add to that.
        return next(filter(fit.holds_status_words, named), None)
    if draft["suspensions"] and not draft.has_coding:
        flags = []
    if own := _named_after_the_time(draft, named, flags):
        return own

    candidates = _best_named(named, draft)
    if all(map(_may_be_of_something_else, candidates)):
        candidates += flags
    if not candidates:
        return None
    is_bare_flag = not candidates[0].heading and candidates[0].is_binary
    if len(candidates) == 1 and (named or draft.has_coding or is_bare_flag):
        return candidates[0]
    none = [] if draft.has_coding else [draft.answer("every unit failed", event="none")]
    raise Question(
        f"Whether a unit failed at the time in {time.column} may be in {cited(candidates)}.",
        status_answers(draft, candidates) + none,
        "Name any other column with --event, and its failures with --failed.",
    )


def _has_open_limits(upper: Clues) -> bool:
    return bool(np.isnan(upper.numbers).any())


def other_times(draft: Draft) -> list[Clues]:
    return [x for x in draft.numeric if x.is_measurement and fit.as_time(x) >= Fit.LIKELY]


def _named_after_the_time(draft: Draft, named: list[Clues], flags: list[Clues]) -> Clues | None:
    """Such as OS_STATUS for OS_MONTHS, in a file with several endpoints."""
    rivals = other_times(draft)
    if endpoint := draft.time.endpoint:
        own = [clues for clues in named + flags if clues.endpoint == endpoint]
        return only(clues for clues in own if rivals or as_status(clues) >= Fit.LIKELY)
    # A plain "time" goes with a plain "status", if each other status has a time of its own.
    spoken_for = {clues.endpoint for clues in rivals} - {""}
    left = [clues for clues in named if clues.endpoint not in spoken_for]
    return only(left) if len(left) < len(named) and not any(x.endpoint for x in left) else None


def _best_named(named: list[Clues], draft: Draft) -> list[Clues]:
    named = preferring(named, lambda clues: not clues.is_known_by_label)
    named = preferring(named, lambda clues: not clues.says(known.DESCRIPTION))
    named = preferring(named, lambda clues: "cnsr" in clues.words)
    named = preferring(named, lambda clues: not fit.as_count(clues))
    named = preferring(named, lambda clues: not _is_a_tally_or_a_covariate(clues))
    if len(named) < 2 or not all(a.follows_from(b) for a in named for b in named):
        return named
    # One status under several codes: any whose meaning is evident, if those agree.
    meanings = {x: meaning for x in named if (meaning := evident_meaning(x, draft.table))}
    outcomes = {Status(x.column, meaning).values().tobytes() for x, meaning in meanings.items()}
    return list(meanings)[:1] if len(outcomes) == 1 else named


def _is_a_tally_or_a_covariate(clues: Clues) -> bool:
    is_unsure = _may_be_of_something_else(clues) or clues.says(known.FAILURE_COUNT)
    return is_unsure and clues.distinct > _FEW_CODES


def _may_be_of_something_else(clues: Clues) -> bool:
    return known.names_status_of_something(clues.heading) and not fit.holds_status_words(clues)


def status_answers(draft: Draft, candidates: list[Clues]) -> list[Answer]:
    """Each candidate with its coding and, if it is named after another time, with that time."""
    time, answers = draft.time, []
    times = {clues.endpoint: clues for clues in other_times(draft) if clues.endpoint}

    def likelihood(clues: Clues) -> tuple[object, ...]:
        is_yes_or_no = clues.codes <= known.YES | known.NO or fit.holds_status_words(clues)
        return go_together(time, clues), clues.endpoint not in times, as_status(clues), is_yes_or_no

    for status in sorted(candidates, key=likelihood, reverse=True)[:_MOST_OFFERED]:
        meaning, options = f"{status} is the status", {"event": status}
        if status.endpoint in times and "time" not in draft.options and draft["time"]:
            meaning += f" of {times[status.endpoint]}"
            options["time"] = times[status.endpoint]
        is_coded = as_status(status) == Fit.NAMED and evident_meaning(status, draft.table)
        if draft.has_coding or is_coded:
            answers.append(draft.answer(meaning, **options))
            continue
        for way in codings(status, time):
            answers.append(draft.answer(f"{meaning}, and {way.meaning}", **options, **way.options))
    return answers


def go_together(time: Clues, status: Clues) -> bool:
    """By their names, as do rtime and recur, or ostime and os."""
    return bool(time.endpoint) and status.endpoint.startswith(time.endpoint)
