"""Every check. benchmarks/false_alarms.py measures how often each doubts a plain file."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from memoryless.reader.doubts import lifetimes, unused, used
from memoryless.reader.doubts.doubt import WARN, Doubt
from memoryless.reader.proposals.proposal import Proposal

# Of equally grave doubts, the first is asked.
CHECKS: tuple[Callable[[Proposal], Iterator[Doubt]], ...]
CHECKS = (*lifetimes.CHECKS, *unused.CHECKS, *used.CHECKS)


def doubts_about(proposal: Proposal) -> list[Doubt]:
    """The gravest first."""
    return sorted(_doubts(proposal), key=lambda doubt: doubt.gravity, reverse=True)


def _doubts(proposal: Proposal) -> Iterator[Doubt]:
    for check in CHECKS:
        for doubt in check(proposal):
            is_answered = doubt.as_read and doubt.as_read.keys() <= proposal.draft.options.keys()
            yield replace(doubt, gravity=WARN) if is_answered else doubt
