"""Doubts about who failed. To drop or miscount the censored is the worst fault of a reader."""

import re
from collections.abc import Iterator

import numpy as np

from memoryless.lifedata.arrays import Bools
from memoryless.reader import vocabulary as known
from memoryless.reader.cells import BELOW, is_missing
from memoryless.reader.doubts.doubt import ASK, INSIST, MENTION, REFUSE, Doubt, Gravity
from memoryless.reader.layouts.status import Outcome
from memoryless.reader.layouts.units import TwoColumns
from memoryless.reader.proposals import fit, pairs, statuses
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.proposals.coding import stated_legend
from memoryless.reader.proposals.proposal import Proposal
from memoryless.reader.question import answer
from memoryless.reader.table import listed, quoted, rows_named
from memoryless.reader.values.calendar import holds_dates
from memoryless.reader.values.codes import spellings

_SPEAKS_OF_CENSORING = re.compile(r"\bcensored|\bsuspen[ds]|still running|not fail|unfailed", re.I)
# A status has at most so many values, and its numbers have one digit.
_FEW_CODES, _ONE_DIGIT = 4, 9
# A design's split differs from an even one by up to so many standard errors.
_EVEN = 2.5
# If more than this share of the units, and more than two, have the one longest time, they were
# taken off test then.
_OFF_TEST = 0.1
# A status accounts for the missing times if this share of its rows has none.
_ALL_BUT_SLIPS = 0.98


def status_in_an_unused_column(proposal: Proposal) -> Iterator[Doubt]:
    """Every unit failed, but a column, in whatever language, has blanks or few values."""
    draft = proposal.draft
    if not proposal.all_failed or draft["last_working"]:
        return
    for clues in draft.unused:
        if (gravity := _gravity_as_status(clues, draft.time)) is not None:
            problem = f"Every unit was taken to have failed, but {clues.column} may say otherwise."
            yield Doubt(gravity, problem, statuses.status_answers(draft, [clues]))


def _gravity_as_status(clues: Clues, time: Clues) -> Gravity | None:
    """In English a status would be known by its words, so there it takes a further sign to ask."""
    if not clues.distinct or fit.is_covariate(clues) or fit.is_identifier(clues):
        return None
    if clues.has_blanks:
        if clues.holds_dates and clues.says(known.MEANS_FAILED):
            return INSIST
        is_a_mark = clues.distinct == 1 and not clues.holds_numbers
        is_foreign = time.says(known.FOREIGN_TIME) or not clues.heading.isascii()
        may_be_ends = clues.holds_dates and (clues.says(known.REMOVAL) or is_foreign)
        is_telling = is_a_mark or may_be_ends or _end_together(~clues.column.filled, time)
        return ASK if is_telling else MENTION
    is_coded = 1 < clues.distinct <= _FEW_CODES and clues.repeats and clues.largest <= _ONE_DIGIT
    if not is_coded or clues.holds_dates:
        return None
    if clues.distinct > 2 or clues.holds_numbers or clues.codes <= known.LEVELS:
        return MENTION
    is_english = known.is_english(time.heading) and "".join([clues.heading, *clues.codes]).isascii()
    return MENTION if is_english and _could_be_a_factor(clues, time) else ASK


def _could_be_a_factor(words: Clues, time: Clues) -> bool:
    """A design splits its units about evenly, and does not put one side's at the longest time."""
    if words.says(known.STATE) or words.codes & (known.FAILED_WORDS | known.CENSORED_WORDS):
        return False
    is_first = words.column.level_of_row == 0
    is_even = abs(2 * is_first.sum() - len(is_first)) <= _EVEN * np.sqrt(len(is_first))
    return is_even and not (_end_together(is_first, time) or _end_together(~is_first, time))


def _end_together(rows: Bools, time: Clues) -> bool:
    """More than two of them, and no other row, have the longest time, as at the end of a test."""
    at_the_end = rows[time.numbers == time.largest]
    return len(at_the_end) > 2 and bool(at_the_end.all())


def second_column_of_times(proposal: Proposal) -> Iterator[Doubt]:
    """A column fills the gaps in the times, is a second list, or is named for the survivors."""
    draft, time, status = proposal.draft, proposal.draft.time, proposal.draft["event"]
    if draft.having("suspensions", "last_working") or draft.kind in ("life table", "breakdowns"):
        return
    if status and not pairs.decides_who_has(status, time.column.filled):
        return
    others = draft.dated if draft["end"] else draft.measured
    is_alone = len(others) == 1 and len(draft.unused) <= 2 and draft.is_open("event", "end")
    for other in others:
        is_second_list = is_alone and pairs.are_lists_of_unequal_length(time, other)
        is_named = fit.is_about_unfailed(other) and not status
        if is_second_list or is_named or _fills_the_gaps(other, time):
            answers = [
                draft.answer(f"{other} holds the censored times", suspensions=other),
                draft.answer(f"{other} holds the failures", time=other, suspensions=time),
                draft.answer("each failure lies between the two", last_working=time, time=other),
            ]
            if fit.is_about_unfailed(time):
                answers = answers[1:]
            yield Doubt(ASK, f"The times of some units may be in {other.column}.", answers)


def _fills_the_gaps(other: Clues, time: Clues) -> bool:
    is_apart = 2 * (other.column.filled & time.column.filled).sum() < time.column.filled.sum()
    return pairs.fills_gaps(other, time) and (is_apart or fit.is_about_unfailed(other))


def one_status_has_no_times(proposal: Proposal) -> Iterator[Doubt]:
    time, status = proposal.draft["time"], proposal.draft["event"]
    if not time or not status or proposal.draft.having("suspensions", "last_working"):
        return
    filled = time.column.filled
    if (~filled).sum() > 1 and pairs.decides_who_has(status, filled, _ALL_BUT_SLIPS):
        yield Doubt(
            ASK,
            f"The time in {time.column} is missing for nearly all units of one status in "
            f"{status.column}. Leaving them out would bias the test, so fill in their times.",
        )


def censored_with_a_failure_time(proposal: Proposal) -> Iterator[Doubt]:
    rows = proposal.layout.rows
    if not isinstance(rows, TwoColumns) or not rows.status:
        return
    at_odds = rows.failures.filled & rows.suspensions.filled & rows.status.rows_that_are("censored")
    if at_odds.any():
        yield Doubt(
            ASK,
            f"There is a time of failure in {rows.failures} for "
            f"{rows_named(rows.failures.rows[at_odds])}, but {rows.status.column} says censored.",
            [answer("a unit failed if it has a time of failure", event="none")],
        )


def status_of_another_time(proposal: Proposal) -> Iterator[Doubt]:
    """Names tie another column to the time, or the status to another time."""
    draft, time, status = proposal.draft, proposal.draft.time, proposal.draft["event"]
    if not status or not time.endpoint or statuses.go_together(time, status):
        return
    flags = list(filter(fit.as_status, draft.unused))
    own = [x for x in flags if statuses.go_together(time, x) and x.distinct <= 2]
    is_spoken_for = any(statuses.go_together(x, status) for x in statuses.other_times(draft))
    if own or (flags and is_spoken_for):
        problem = f"The status in {status.column} may not be that of {time.column}."
        yield Doubt(ASK, problem, statuses.status_answers(draft, own or flags))


def status_of_a_measurement(proposal: Proposal) -> Iterator[Doubt]:
    """The status marks the values, such as <0.5, that another column has below a limit."""
    status = proposal.draft["event"]
    for measured in proposal.draft.measured:
        if status and any(map(BELOW.fullmatch, measured.column.other_cells.levels)):
            below = measured.column.each(BELOW.fullmatch)
            if below.sum() > 2 and pairs.decides_who_has(status, below, _ALL_BUT_SLIPS):
                yield Doubt(
                    ASK,
                    f"The status in {status.column} marks the values below a limit in "
                    f"{measured.column}, so the file may hold left-censored measurements.",
                )


def unsure_coding(proposal: Proposal) -> Iterator[Doubt]:
    """Yes and no were read as they mostly are, but the file does not say so."""
    status, records = proposal.draft["event"], proposal.records
    if not status or not proposal.status or not status.codes <= known.YES | known.NO:
        return
    if stated_legend(status, proposal.draft.table) or fit.holds_status_words(status):
        return
    at_the_end = records.status[records.times == records.times.max()]
    is_off_test = at_the_end.all() and len(at_the_end) > max(2, _OFF_TEST * len(records))
    if is_off_test and status.phrase in ("", "status") and status.codes == {"0", "1"}:
        problem = f"Many units share the longest time, as survivors do, but have 1 in {status}."
        yield Doubt(ASK, problem, [answer("0 is a failure", failed=["0"])])
    elif not known.names_status(status.heading):
        yield Doubt(
            MENTION,
            f"Nothing in the file says what {status.column} codes, so 1, true or yes was taken as "
            "failed. Give --failed to confirm or change that.",
        )


def labelled_missing_codes(proposal: Proposal) -> Iterator[Doubt]:
    """Such as "Lost to follow-up", which is a censored time to a statistician."""
    if not (status := proposal.status):
        return
    column = status.column
    if lost := sorted(x for x in column.missing_codes & column.codes.keys() if not is_missing(x)):
        censored = [spellings(column)[code] for code in status.codes_that_are("censored")]
        yield Doubt(
            ASK,
            f"The file declares {listed(map(quoted, lost))} in {column} to be missing, so those "
            "rows were left out.",
            [answer("they are censored", censored=censored + lost)],
        )


def codes_lumped_together(proposal: Proposal) -> Iterator[Doubt]:
    """With --failed or --censored alone, every other value takes the other side."""
    options, status = proposal.draft.options, proposal.status
    if not status or ("failed" in options) == ("censored" in options) or holds_dates(status.column):
        return
    side: Outcome = "censored" if "failed" in options else "failed"
    expected = known.CENSORED_WORDS if side == "censored" else known.FAILED_WORDS
    rest, column = status.codes_that_are(side), status.column
    if len(rest) > 1 and not set(rest) <= expected:
        rows = dict(zip(column.levels, np.bincount(column.level_of_row), strict=True))
        tally = (
            f"{quoted(text)} ({rows[text]:,})" for text in map(spellings(column).__getitem__, rest)
        )
        yield Doubt(
            MENTION,
            f"Every other value in {column} was taken as {side}: {listed(tally)}. Check that none "
            "is a slip or a code for a missing value.",
        )


def left_censoring_flag(proposal: Proposal) -> Iterator[Doubt]:
    for clues in proposal.draft.unused + proposal.draft.having("event"):
        kinds = clues.words & {"left", "interval"}
        if kinds and clues.says({"censored", "cens"}) and (marks := clues.codes & known.YES):
            yield Doubt(
                REFUSE,
                f"{clues.column.cite_level(spellings(clues.column)[min(marks)])}, so its time is "
                f"{min(kinds)}-censored. Write such a time as <12 or 8-12, and remove this column.",
            )


def unused_limits(proposal: Proposal) -> Iterator[Doubt]:
    draft = proposal.draft
    if draft.is_open("last_working", "start") and (limits := pairs.named_limits(draft)):
        lower, upper = limits
        problem = f"The limits of each failure may be in {lower.column} and {upper.column}."
        yield Doubt(INSIST, problem, [draft.answer("they are", last_working=lower, time=upper)])


def notes_speak_of_survivors(proposal: Proposal) -> Iterator[Doubt]:
    asides = proposal.draft.table.asides
    rows = [row.number for row in asides if _SPEAKS_OF_CENSORING.search(row.text)]
    if rows and proposal.all_failed:
        yield Doubt(
            MENTION,
            f"No time was read as censored, though the text in {rows_named(rows)} speaks of such "
            "units. List them with the others, and write each as in 12+.",
        )
