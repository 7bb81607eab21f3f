"""Every check. benchmarks/false_alarms.py measures how often each doubts a plain file."""

from dataclasses import replace

from memoryless.reader.doubts import censoring, lifetimes, units
from memoryless.reader.doubts.doubt import MENTION, Doubt
from memoryless.reader.options import names_a_column
from memoryless.reader.proposals.proposal import Proposal
from memoryless.reader.question import Answer
from memoryless.reader.values.codes import spellings

# Each with the option that answers it, if any does. Of equally grave doubts, the first is asked.
CHECKS = {
    lifetimes.totals: None,
    lifetimes.stated_right_truncation: None,
    censoring.left_censoring_flag: None,
    lifetimes.breakdown_log: "time",
    censoring.unused_limits: "last_working",
    censoring.second_column_of_times: "suspensions",
    censoring.one_status_has_no_times: "suspensions",
    censoring.censored_with_a_failure_time: "event",
    censoring.status_of_another_time: "event",
    censoring.status_of_a_measurement: "event",
    censoring.unsure_coding: "failed",
    censoring.labelled_missing_codes: "failed",
    censoring.codes_lumped_together: None,
    units.repeated_identifier: "id",
    units.unnamed_identifier: "id",
    units.one_repaired_system: "id",
    censoring.status_in_an_unused_column: "event",
    censoring.notes_speak_of_survivors: None,
    units.unused_count: "count",
    units.frequency_of_something_else: "count",
    units.entry_of_something_else: "entry",
    units.late_entry: "entry",
    lifetimes.right_truncation: "entry",
    lifetimes.calendar_years: "time",
    lifetimes.measurements: "time",
    lifetimes.unnamed_time: None,
}
_WITH_NO = {
    "event": "every unit failed",
    "count": "each row is one unit",
    "id": "each row is an independent lifetime",
    "entry": "the times are whole lifetimes, of a fair sample",
    "last_working": "the times are exact",
    "suspensions": "no other column holds times",
}


def doubts_about(proposal: Proposal) -> list[tuple[Doubt, Answer | None]]:
    """The gravest first, each with the answer that confirms the reading as it is."""
    options, found = proposal.draft.options, []
    for check, option in CHECKS.items():
        is_answered = option is not None and _is_given(option, proposal)
        # Naming the time or the status does not show that the user has seen the doubt.
        if is_answered and not (
            option == "time" or (option == "event" and names_a_column(options, option))
        ):
            continue
        for doubt in check(proposal):
            confirmation = _confirmation(option, proposal) if option else None
            found.append((replace(doubt, gravity=MENTION) if is_answered else doubt, confirmation))
    return sorted(found, key=lambda pair: pair[0].gravity, reverse=True)


def _is_given(option: str, proposal: Proposal) -> bool:
    in_its_place = {"time": "start", "failed": "censored"}.get(option, option)
    return bool({option, in_its_place} & proposal.draft.options.keys())


def _confirmation(option: str, proposal: Proposal) -> Answer:
    draft = proposal.draft
    if option == "time":
        if start := draft["start"]:
            return draft.answer("each row is the life of one unit", start=start, end=draft.time)
        return draft.answer(f"{draft.time} holds lifetimes", time=draft.time)
    if option == "failed" and (status := proposal.status):
        failed = [spellings(status.column)[code] for code in status.codes_that_are("failed")]
        return draft.answer(f"the status is as read: {status}", failed=failed)
    if column := draft[option]:
        role = "the status" if option == "event" else "the count"
        return draft.answer(f"{column} is {role}", **{option: column})
    return draft.answer(_WITH_NO[option], **{option: "none"})
