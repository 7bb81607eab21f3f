"""Run every check, and decide whom each doubt stops. To all others it is a warning.

benchmarks/false_alarms.py measures how often each check doubts a plain file.
"""

from collections.abc import Callable, Iterator
from enum import Enum, auto

from memoryless.errors import InputError
from memoryless.reader.doubts import lifetimes, unused, used
from memoryless.reader.doubts.doubt import INSIST, REFUSE, WARN, Doubt
from memoryless.reader.proposals.draft import Draft
from memoryless.reader.proposals.proposal import Proposal
from memoryless.reader.question import Question

# Of equally grave doubts, the first is asked.
CHECKS: tuple[Callable[[Proposal], Iterator[Doubt]], ...]
CHECKS = (*lifetimes.CHECKS, *unused.CHECKS, *used.CHECKS)


class Caller(Enum):
    USER = auto()
    DATASET = auto()  # a build, which nobody is there to answer
    CHOICE = auto()  # an answer on trial, which must leave nothing to ask


def warnings_about(proposal: Proposal, caller: Caller) -> list[Doubt]:
    """The doubts, with the gravest first. Raises instead if one of them stops the caller."""
    doubts = [doubt for check in CHECKS for doubt in check(proposal)]
    doubts.sort(key=lambda doubt: doubt.gravity, reverse=True)
    for doubt in doubts:
        if doubt.gravity == REFUSE:
            raise InputError(doubt.problem)
        if _is_asked(doubt, proposal.draft, caller):
            as_read = [doubt.as_read] if doubt.as_read else []
            raise Question(doubt.problem, [*doubt.others, *as_read])
    return doubts


def _is_asked(doubt: Doubt, draft: Draft, caller: Caller) -> bool:
    is_answered = doubt.as_read and doubt.as_read.keys() <= draft.options.keys()
    if doubt.gravity == WARN or is_answered:
        return False
    if caller == Caller.CHOICE:
        return True
    if draft.is_named:
        return False
    return caller == Caller.USER or doubt.gravity == INSIST
