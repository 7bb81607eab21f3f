"""Every check. benchmarks/false_alarms.py measures how often each doubts a plain file."""

from dataclasses import replace

from memoryless.reader.doubts import lifetimes, unused, used
from memoryless.reader.doubts.doubt import MENTION, Doubt
from memoryless.reader.proposals.proposal import Proposal

# Of equally grave doubts, the first is asked.
CHECKS = (
    *(lifetimes.totals, lifetimes.right_truncation, used.left_censoring_flag),
    *(lifetimes.breakdown_log, unused.limits, unused.second_times, used.missing_times),
    *(used.censored_with_a_failure_time, used.status_of_another_time, used.unsure_coding),
    *(
        used.labelled_missing_codes,
        used.codes_lumped_together,
        lifetimes.measurements,
        lifetimes.detection_limit,
    ),
    *(unused.identifier, lifetimes.running_age, unused.status, unused.notes, unused.count),
    *(used.frequency, used.entry, unused.entry, unused.time, lifetimes.unnamed_time),
)


def doubts_about(proposal: Proposal) -> list[Doubt]:
    """The gravest first. One on which the user has already spoken is only mentioned."""
    given = proposal.draft.options.keys()
    doubts = [
        replace(doubt, gravity=MENTION)
        if doubt.as_read and doubt.as_read.keys() <= given
        else doubt
        for check in CHECKS
        for doubt in check(proposal)
    ]
    return sorted(doubts, key=lambda doubt: doubt.gravity, reverse=True)
