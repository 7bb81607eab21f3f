"""Which column says whether a unit failed at the chosen time."""

import numpy as np

from memoryless.errors import InputError
from memoryless.reader import vocabulary as known
from memoryless.reader.layouts.status import Status
from memoryless.reader.options import Options
from memoryless.reader.proposals import fit
from memoryless.reader.proposals.clues import LARGEST_CODE, Clues
from memoryless.reader.proposals.coding import codings, evident_meaning
from memoryless.reader.proposals.draft import Draft, best, cited, either, only
from memoryless.reader.question import Question

_MOST_OFFERED = 4


def with_status(draft: Draft) -> Draft:
    if draft.is_open("event") and (status := _status(draft)):
        return draft.given(event=status)
    if draft.has_coding and not draft["event"]:
        raise InputError(
            "--failed and --censored need a status column. Name it with --event; the file has "
            f"{cited(draft.columns, 20)}."
        )
    return draft


def _status(draft: Draft) -> Clues | None:
    possible = [x for x in draft.unused if fit.may_be_status(x) and not fit.is_named_entry(x)]
    if not draft.has_coding:
        possible = [clues for clues in possible if not fit.numbers_replicates(clues)]
    named = list(filter(fit.is_named_status, possible))
    if not draft.has_coding:
        if (lower := draft["last_working"]) and np.isnan(draft.time.numbers).any():
            return next((x for x in named if _adds_to_limits(x, lower, draft.time)), None)
        if draft["suspensions"]:  # the two columns of times already show who failed
            possible = named
    return _named_after_the_time(possible, draft) or _best_of(named, possible, draft)


def _adds_to_limits(status: Clues, lower: Clues, upper: Clues) -> bool:
    """An open upper limit shows who is censored. A status in numbers is used only if it agrees."""
    if fit.holds_status_words(status):
        return True
    censored = Status(status.column, evident_meaning(status) or {}).rows_that_are("censored")
    is_open, is_exact = np.isnan(upper.numbers), lower.numbers == upper.numbers
    return not status.has_blanks and bool((censored == is_open)[~is_exact].all())


def _named_after_the_time(possible: list[Clues], draft: Draft) -> Clues | None:
    """Such as OS_STATUS for OS_MONTHS, in a file with several endpoints."""
    rivals = other_times(draft)
    if endpoint := draft.time.endpoint:
        own = [clues for clues in possible if clues.endpoint == endpoint]
        return only(clues for clues in own if rivals or fit.suggests_status(clues))
    # A plain "time" goes with a plain "status", if each other status has a time of its own.
    named = list(filter(fit.is_named_status, possible))
    left = only(clues for clues in named if not clues.endpoint or clues.endpoint not in rivals)
    return left if left and len(named) > 1 and not left.endpoint else None


def other_times(draft: Draft) -> dict[str, Clues]:
    """The unused times, by their endpoints."""
    return {clues.endpoint: clues for clues in filter(fit.suggests_time, draft.measured)}


def _best_of(named: list[Clues], possible: list[Clues], draft: Draft) -> Clues | None:
    best_named = _one_of_twins(best(named, _rank))
    candidates = list(best_named)
    if all(map(_may_be_of_something_else, best_named)):
        candidates += [clues for clues in possible if clues not in named]
    if not candidates:
        return None
    is_bare_flag = not candidates[0].heading and candidates[0].is_binary
    if len(candidates) == 1 and (named or draft.has_coding or is_bare_flag):
        return candidates[0]
    raise _which_status(candidates, best_named, draft)


def _which_status(candidates: list[Clues], named: list[Clues], draft: Draft) -> Question:
    """The candidates that are not `named` as a status may as well be covariates."""
    answers = status_answers(candidates, draft)
    as_read: Options | None = None
    if named:
        problem = f"The status for the times in {draft.time} could be in {either(candidates)}."
        as_read = {"event": named[0].key} if len(named) == 1 else None
    else:
        problem = f"No column is named as a status, but {either(candidates)} may be one."
        as_read = None if draft.has_coding else {"event": "none"}
    is_coding_open = any("failed" in answer or "censored" in answer for answer in answers)
    return Question(
        problem,
        [*answers, {"event": "none"}],
        as_read=as_read,
        is_about_one_thing=len(candidates) == 1 or not is_coding_open,
    )


def _rank(clues: Clues) -> tuple[bool, ...]:
    is_unsure = _may_be_of_something_else(clues) or clues.says(known.FAILURE_COUNT)
    return (
        not clues.is_known_by_label,
        not clues.says(known.DESCRIPTION),  # "failure mode"
        "cnsr" in clues.words,
        not fit.may_be_count(clues),  # "n_events"
        not (is_unsure and clues.distinct > LARGEST_CODE),  # "failures", if it has many values
    )


def _may_be_of_something_else(clues: Clues) -> bool:
    return known.names_status_of_something(clues.heading) and not fit.holds_status_words(clues)


def _one_of_twins(named: list[Clues]) -> list[Clues]:
    """If all are one status under several codes, any whose meaning is evident will do."""
    if len(named) < 2 or not all(a.follows_from(b) for a in named for b in named):
        return named
    meanings = {clues: meaning for clues in named if (meaning := evident_meaning(clues))}
    outcomes = {Status(x.column, meaning).values().tobytes() for x, meaning in meanings.items()}
    return list(meanings)[:1] if len(outcomes) == 1 else named


def status_answers(candidates: list[Clues], draft: Draft) -> list[Options]:
    """Each candidate with its codings and, if it is named after another time, with that time."""
    times = other_times(draft) if draft["time"] and "time" not in draft.options else {}

    def likelihood(clues: Clues) -> tuple[bool, ...]:
        return go_together(draft.time, clues), fit.suggests_status(clues), clues.is_yes_or_no

    answers: list[Options] = []
    for status in sorted(candidates, key=likelihood, reverse=True)[:_MOST_OFFERED]:
        columns = {"event": status.key}
        if status.endpoint and status.endpoint in times:
            columns["time"] = times[status.endpoint].key
        is_coded = draft.has_coding or (fit.is_named_status(status) and evident_meaning(status))
        answers += [columns] if is_coded else [{**columns, **way} for way in codings(status)]
    return answers


def go_together(time: Clues, status: Clues) -> bool:
    """Whether their names match, as do rtime and recur, or os_months and death."""
    if time.endpoint == "os" and status.says_only(known.DEATH) and status.words:
        return True
    return bool(time.endpoint) and status.endpoint.startswith(time.endpoint)
