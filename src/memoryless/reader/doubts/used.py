"""Doubts that a column means what it was taken to mean."""

from collections.abc import Iterator

import numpy as np

from memoryless.reader import vocabulary as known
from memoryless.reader.cells import is_missing
from memoryless.reader.doubts.doubt import ASK, MENTION, REFUSE, Doubt
from memoryless.reader.layouts.units import TwoColumns
from memoryless.reader.proposals import entries, fit, pairs, statuses
from memoryless.reader.proposals.coding import codings, stated_legend
from memoryless.reader.proposals.proposal import Proposal
from memoryless.reader.table import listed, quoted, rows_named
from memoryless.reader.values.codes import code_of, spellings

# If more than this share of the units, and more than two, have the one longest time, they were
# taken off test then.
_OFF_TEST = 0.1


def missing_times(proposal: Proposal) -> Iterator[Doubt]:
    time, status = proposal.draft["time"], proposal.draft["event"]
    if not time or not status or not proposal.draft.is_open("suspensions", "last_working"):
        return
    filled = time.column.filled
    if (~filled).sum() > 1 and pairs.decides_who_has(status, filled, pairs.ALL_BUT_SLIPS):
        problem = f"The time in {time} is missing for nearly all units of one status in {status}."
        advice = "Leaving them out would bias the test, so fill in their times."
        yield Doubt(ASK, f"{problem} {advice}", [], {"suspensions": "none"})


def censored_with_a_failure_time(proposal: Proposal) -> Iterator[Doubt]:
    rows, status = proposal.layout.rows, proposal.draft["event"]
    if isinstance(rows, TwoColumns) and rows.status and status:
        has_both = rows.failures.filled & rows.suspensions.filled
        if len(odd := rows.failures.rows[has_both & rows.status.rows_that_are("censored")]):
            problem = (
                f"By {status}, {rows_named(odd)} did not fail, but {rows.failures} has a time."
            )
            yield Doubt(ASK, problem, [{"event": "none"}], {"event": status.key})


def status_of_another_time(proposal: Proposal) -> Iterator[Doubt]:
    """Names tie another column to the time, or the status to another time."""
    draft, time, status = proposal.draft, proposal.draft.time, proposal.draft["event"]
    if not status or not time.endpoint or statuses.go_together(time, status):
        return
    flags = list(filter(fit.as_status, draft.unused))
    own = [x for x in flags if statuses.go_together(time, x) and x.distinct <= 2]
    is_spoken_for = any(
        statuses.go_together(x, status) for x in statuses.other_times(draft).values()
    )
    if own or (flags and is_spoken_for):
        problem = f"The status in {status} may not be that of {time}."
        yield Doubt(
            ASK, problem, statuses.status_answers(own or flags, draft), {"event": status.key}
        )


def unsure_coding(proposal: Proposal) -> Iterator[Doubt]:
    """Yes and no were read as they mostly are, but the file does not say so."""
    status, records = proposal.draft["event"], proposal.records
    if not status or not proposal.layout.status or proposal.draft.has_coding:
        return
    if not status.is_yes_or_no or stated_legend(status) or fit.holds_status_words(status):
        return
    at_the_end = records.status[records.times == records.times.max()]
    is_off_test = at_the_end.all() and len(at_the_end) > max(2, _OFF_TEST * len(records))
    problem = f"The file does not say how {status} is coded, so 1, true or yes was taken as failed."
    if is_off_test and status.phrase in ("", "status") and status.codes == {"0", "1"}:
        problem += " Yet many such units share the longest time, as survivors do."
    elif not status.says(known.FOREIGN_CENSORING):
        if not known.names_status(status.heading):
            yield Doubt(MENTION, f"{problem} Give --failed to confirm or change that.")
        return
    yield Doubt(ASK, problem, codings(status))


def labelled_missing_codes(proposal: Proposal) -> Iterator[Doubt]:
    """Such as "Lost to follow-up", which is a censored time to a statistician."""
    if not (status := proposal.layout.status) or proposal.draft.has_coding:
        return
    column = status.column
    if lost := sorted(x for x in column.missing_codes & column.codes.keys() if not is_missing(x)):
        problem = (
            f"The file calls {listed(map(quoted, lost))} in {column} missing, so it was left out."
        )
        censored, failed = status.written_as("censored"), status.written_as("failed")
        yield Doubt(ASK, problem, [{"censored": censored + lost}], {"failed": failed})


def codes_lumped_together(proposal: Proposal) -> Iterator[Doubt]:
    """With --failed or --censored alone, every other value takes the other side."""
    options, status, event = proposal.draft.options, proposal.layout.status, proposal.draft["event"]
    if not status or not event or ("failed" in options) == ("censored" in options):
        return
    side = "censored" if "failed" in options else "failed"
    rest = status.written_as(side)
    expected = known.CENSORED_WORDS if side == "censored" else known.FAILED_WORDS
    if len(rest) > 1 and not event.holds_dates and not set(map(code_of, rest)) <= expected:
        rows = dict(zip(event.column.levels, np.bincount(event.column.level_of_row), strict=True))
        tally = listed(f"{quoted(text)} ({rows[text]:,})" for text in rest)
        advice = "Check that none is a slip or a code for a missing value."
        yield Doubt(MENTION, f"Every other value in {event} was taken as {side}: {tally}. {advice}")


def left_censoring_flag(proposal: Proposal) -> Iterator[Doubt]:
    for clues in proposal.draft.unused + proposal.draft.having("event"):
        kinds = clues.words & {"left", "interval"}
        if kinds and clues.says({"censored", "cens"}) and (marks := clues.codes & known.YES):
            cell = clues.column.cite_level(spellings(clues.column)[min(marks)])
            advice = "Write such a time as <12 or 8-12, and remove this column."
            yield Doubt(REFUSE, f"{cell}, so its time is {min(kinds)}-censored. {advice}")


def frequency(proposal: Proposal) -> Iterator[Doubt]:
    count = proposal.draft["count"] if "count" not in proposal.draft.options else None
    if count and count.says(known.FREQUENCY) and not fit.has_small_counts(count):
        problem = f"The frequency in {count} was taken to count units, but none is small."
        gravity = ASK if fit.may_be_a_setting(count) else MENTION
        yield Doubt(gravity, problem, [{"count": "none"}], {"count": count.key})


def entry(proposal: Proposal) -> Iterator[Doubt]:
    """The user named the columns but not this one, and only its name speaks for it."""
    draft, entry = proposal.draft, proposal.draft["entry"]
    if not entry or not draft.is_named or "entry" in draft.options or entry.table.outcomes:
        return
    if 0 not in entry.numbers and not entries.stays_below(entry.numbers, draft.time.numbers):
        problem = f"By its name, {entry} was taken as the age at which observation began."
        yield Doubt(MENTION, problem, [{"entry": "none"}])
