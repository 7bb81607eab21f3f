"""Run every check, and decide whom each doubt stops. To all others it is a warning.

This module alone keeps the promise that, once the time is named, nothing that an unused column
might mean stops the reader. benchmarks/false_alarms.py measures how often each check doubts a
plain file.
"""

from collections.abc import Callable, Iterator
from enum import Enum, auto

from memoryless.errors import InputError
from memoryless.reader.doubts import lifetimes, unused, used
from memoryless.reader.doubts.doubt import INSIST, REFUSE, WARN, Doubt
from memoryless.reader.meanings import meaning
from memoryless.reader.options import Options, names_the_time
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
    options = proposal.draft.options
    found = [(doubt, check in used.OF_THE_STATUS) for check in CHECKS for doubt in check(proposal)]
    doubts = sorted((doubt for doubt, _ in found), key=lambda doubt: doubt.gravity, reverse=True)
    if doubts and doubts[0].gravity == REFUSE:
        raise InputError(doubts[0].problem)
    if any(_stops(doubt, options, caller, is_of_the_status=x) for doubt, x in found):
        # The gravest is asked, even if it would not stop the caller: it often explains the rest.
        raise next(doubt for doubt in doubts if _is_open(doubt, options)).as_question()
    return doubts


def warning_in_place_of(question: Question, options: Options, caller: Caller) -> Doubt:
    """For a question that arose while the roles were guessed. Raises it if it stops the caller."""
    if not question.as_read:
        raise question
    doubt = Doubt(
        INSIST,
        f"{question} It was assumed that {meaning(question.as_read, options)}.",
        [answer for answer in question.answers if answer != question.as_read],
        question.as_read,
        question.advice,
        question.is_about_one_thing,
    )
    if _stops(doubt, options, caller, is_of_the_status=False):
        raise question
    return doubt


def _is_open(doubt: Doubt, options: Options) -> bool:
    is_answered = doubt.as_read and doubt.as_read.keys() <= options.keys()
    return doubt.gravity > WARN and not is_answered


def _stops(doubt: Doubt, options: Options, caller: Caller, *, is_of_the_status: bool) -> bool:
    if not _is_open(doubt, options):
        return False
    if caller == Caller.CHOICE:
        return True
    status_is_named = not options.keys().isdisjoint({"event", "failed", "censored"})
    if names_the_time(options) and (status_is_named or not is_of_the_status):
        return False
    return caller == Caller.USER or doubt.gravity == INSIST
