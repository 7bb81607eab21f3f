"""Doubts that a column was given the right role, or a status the right meaning."""

from collections.abc import Iterator

import numpy as np

from memoryless.reader import vocabulary as known
from memoryless.reader.cells import BELOW, is_missing
from memoryless.reader.doubts.doubt import ASK, INSIST, REFUSE, WARN, Doubt
from memoryless.reader.layouts.units import TwoColumns
from memoryless.reader.proposals import coding, entries, fit, limits, statuses, times
from memoryless.reader.proposals.draft import either
from memoryless.reader.proposals.proposal import Proposal
from memoryless.reader.table import listed, quoted, rows_named
from memoryless.reader.values.codes import code_of, spellings

# If more than this share of the units, and more than two, have the one longest time, they were
# taken off test then.
_OFF_TEST = 0.1
# This share of the rows may be slips.
_SLIPS = 0.02


def time_beside_another(proposal: Proposal) -> Iterator[Doubt]:
    """The time was chosen over a name of lower rank, such as "Monate", or over two dates."""
    draft = proposal.draft
    if not draft["time"] or "time" in draft.options:
        return
    for clues in draft.numeric:
        if (
            clues.says(known.RARE_TIME)
            and fit.is_named_time(clues)
            and not clues.says(known.OTHER_TIME)
        ):
            problem = f"The times in {draft.time} were used, but they could be in {clues}."
            yield Doubt(ASK, problem, [{"time": clues.key}], {"time": draft.time.key})
    is_plain = draft.time.says(known.LIFE | known.FAILURES) or draft.time.says_only(known.TIME)
    if not is_plain and (dated := times.between_named_dates(draft)):
        start, end = dated.having("start", "end")
        problem = f"The times in {draft.time} were used, and not those from {start} to {end}."
        yield Doubt(WARN, problem, [{"start": start.key, "end": end.key}])


def time_beside_limits(proposal: Proposal) -> Iterator[Doubt]:
    draft = proposal.draft
    if draft.is_open("last_working", "start") and (pair := limits.named_limits(draft)):
        problem = f"The data may be interval-censored, with the limits in {pair[0]} and {pair[1]}."
        between = {"last_working": pair[0].key, "time": pair[1].key}
        yield Doubt(INSIST, problem, [between], {"last_working": "none"})


def time_since_entry(proposal: Proposal) -> Iterator[Doubt]:
    """One unused column is an age at entry, and another is that age plus the time."""
    draft = proposal.draft
    if not draft.can_take("entry"):
        return
    for entry in entries.named_entries(draft):
        if end := entries.exit_after(entry, draft):
            problem = f"The time in {draft.time} runs from {entry} to {end}."
            yield Doubt(ASK, problem, [{"entry": entry.key, "time": end.key}], {"entry": "none"})


def times_in_different_units(proposal: Proposal) -> Iterator[Doubt]:
    """The headings of two columns of times, such as months and days, name different units."""
    draft = proposal.draft
    for other in draft.having("entry", "last_working", "suspensions"):
        ours, theirs = (known.time_units_in(clues.heading) for clues in (draft.time, other))
        if len(ours) == len(theirs) == 1 and ours != theirs and not other.column.time_unit:
            problem = (
                f"The times in {draft.time} are in {min(ours)}, but {other} is in {min(theirs)}."
            )
            yield Doubt(REFUSE, f"{problem} Convert one of them.")


def at_risk_by_values_alone(proposal: Proposal) -> Iterator[Doubt]:
    at_risk = proposal.draft["at_risk"]
    if at_risk and not at_risk.says(known.AT_RISK | known.SURVIVING):
        problem = f"The numbers in {at_risk} fall with the failures, so they were taken as at risk."
        yield Doubt(WARN, problem, [], {"suspensions": "none"})


def missing_times(proposal: Proposal) -> Iterator[Doubt]:
    """One status, mostly that of the survivors, has no times."""
    time, status = proposal.draft["time"], proposal.draft["event"]
    if not time or not status or not proposal.draft.is_open("suspensions", "last_working"):
        return
    filled = time.column.filled
    if (~filled).sum() > 1 and status.decides(filled, at_most=_SLIPS):
        problem = f"The time in {time} is missing for nearly all units of one status in {status}."
        advice = (
            "Fill in their times or, if they are no part of the sample, give --suspensions none."
        )
        yield Doubt(ASK, f"{problem} Leaving them out would bias the test. {advice}")


def censored_with_a_failure_time(proposal: Proposal) -> Iterator[Doubt]:
    rows, status = proposal.layout.rows, proposal.draft["event"]
    if isinstance(rows, TwoColumns) and rows.status and status:
        has_both = rows.failures.filled & rows.suspensions.filled
        if len(odd := rows.failures.rows[has_both & rows.status.rows_that_are("censored")]):
            problem = (
                f"There is a time of failure for {rows_named(odd)}, but {status} says censored."
            )
            yield Doubt(ASK, problem, [{"event": "none"}], {"event": status.key})


def status_of_another_time(proposal: Proposal) -> Iterator[Doubt]:
    """Names tie another column to the time, or the status to another time."""
    draft, time, status = proposal.draft, proposal.draft.time, proposal.draft["event"]
    if not status or not time.endpoint or statuses.go_together(time, status):
        return
    flags = list(filter(fit.may_be_status, draft.unused))
    own = [clues for clues in flags if statuses.go_together(time, clues) and clues.distinct <= 2]
    has_its_time = any(
        statuses.go_together(x, status) for x in statuses.other_times(draft).values()
    )
    if own or (flags and has_its_time):
        problem = f"The status in {status} may belong to another time than the one in {time}."
        others = statuses.status_answers(own or flags, draft)
        yield Doubt(ASK, problem, others, {"event": status.key})


def status_of_a_measurement(proposal: Proposal) -> Iterator[Doubt]:
    """The status marks the values, such as <0.5, that another column has below a limit."""
    status = proposal.draft["event"]
    for measured in proposal.draft.measured:
        if status and any(map(BELOW.fullmatch, measured.column.other_cells.levels)):
            below = measured.column.each(BELOW.fullmatch)
            if below.sum() > 2 and status.decides(below, at_most=_SLIPS):
                problem = f"The status in {status} marks left-censored measurements in {measured}."
                yield Doubt(ASK, problem, [], {"event": status.key})


def unsure_coding(proposal: Proposal) -> Iterator[Doubt]:
    """Yes was taken as failed, as it mostly is, but the file does not say so."""
    status, records = proposal.draft["event"], proposal.records
    if not status or not proposal.layout.status or proposal.draft.has_coding:
        return
    if not status.is_yes_or_no or coding.stated_legend(status) or fit.holds_status_words(status):
        return
    problem = f"The file does not say how {status} is coded, so 1, true or yes was taken as failed."
    at_the_end = records.status[records.times == records.times.max()]
    is_off_test = at_the_end.all() and len(at_the_end) > max(2, _OFF_TEST * len(records))
    if is_off_test and status.phrase in ("", "status") and status.is_zero_or_one:
        sign = "Yet many such units share the longest time, as survivors do."
        yield Doubt(ASK, f"{problem} {sign}", coding.codings(status))
    elif status.says(known.FOREIGN_CENSORING):
        yield Doubt(ASK, problem, coding.codings(status))
    elif not known.names_status(status.heading):
        yield Doubt(WARN, f"{problem} Give --failed to confirm or change that.")


def labelled_missing_codes(proposal: Proposal) -> Iterator[Doubt]:
    """The format calls a status such as "Lost to follow-up" missing, though it is censored."""
    if not (status := proposal.layout.status) or proposal.draft.has_coding:
        return
    column = status.column
    if lost := sorted(x for x in column.missing_codes & column.codes.keys() if not is_missing(x)):
        problem = f"Rows with {listed(map(quoted, lost))} in {column} were left out as missing."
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
        advice = "Check that none is a typing error or a code for a missing value."
        yield Doubt(WARN, f"Every other value in {event} was taken as {side}: {tally}. {advice}")


def left_censoring_flag(proposal: Proposal) -> Iterator[Doubt]:
    for clues in proposal.draft.unused + proposal.draft.having("event"):
        kinds = clues.words & {"left", "interval"}
        if kinds and clues.says({"censored", "cens"}) and (marks := clues.codes & known.YES):
            cell = clues.column.cite_level(spellings(clues.column)[min(marks)])
            advice = "Write such a time as <12 or 8-12, and remove this column."
            yield Doubt(REFUSE, f"{cell}, so its time is {min(kinds)}-censored. {advice}")


def frequency_as_count(proposal: Proposal) -> Iterator[Doubt]:
    """A "frequency" was taken as the count, but it may be in hertz, or a unit's own."""
    draft, count = proposal.draft, proposal.draft["count"]
    if not count or "count" in draft.options or not count.says(known.FREQUENCY):
        return
    rows_are_named = any(clues.says(known.INDIVIDUAL | known.UNIT_NOUNS) for clues in draft.unused)
    if rows_are_named or not fit.has_small_counts(count):
        problem = (
            f"The frequency in {count} was taken to count units, but it may be something else."
        )
        gravity = ASK if fit.may_be_hertz(count) else WARN
        yield Doubt(gravity, problem, [{"count": "none"}], {"count": count.key})


def entry_by_name_alone(proposal: Proposal) -> Iterator[Doubt]:
    """The user named the time but not the entry, and its values do not speak for it."""
    draft, entry = proposal.draft, proposal.draft["entry"]
    if not entry or not draft.time_is_named or "entry" in draft.options or draft.table.outcomes:
        return
    if 0 not in entry.numbers and not entries.stays_below(entry.numbers, draft.time.numbers):
        problem = f"Because of its name, {entry} was taken as the age at entry (left truncation)."
        yield Doubt(WARN, problem, [{"entry": "none"}])


def identifier_beside_another(proposal: Proposal) -> Iterator[Doubt]:
    """With --rows, the column that names the units was chosen from several that repeat."""
    draft, identifier = proposal.draft, proposal.draft["id"]
    if not identifier or not draft.rows or "id" in draft.options:
        return
    named = [x for x in draft.unused if known.identifier_rank(x.heading) and x.distinct > 1]
    rivals = [x for x in named if x.repeats and not (x.is_yes_or_no or x.is_twin_of(identifier))]
    if rivals:
        problem = f"The units were taken from {identifier}, but they may be in {either(rivals)}."
        yield Doubt(WARN, problem, [{"id": clues.key} for clues in rivals], {"id": identifier.key})


CHECKS = (
    left_censoring_flag, time_beside_another, time_beside_limits, time_since_entry,
    times_in_different_units, at_risk_by_values_alone, missing_times, censored_with_a_failure_time,
    status_of_another_time, status_of_a_measurement, unsure_coding, labelled_missing_codes,
    codes_lumped_together, frequency_as_count, entry_by_name_alone, identifier_beside_another,
)  # fmt: skip
# These find fault with the values of the status that is in use, and rest on no unused column.
OF_THE_STATUS = (missing_times, censored_with_a_failure_time, unsure_coding, labelled_missing_codes)
