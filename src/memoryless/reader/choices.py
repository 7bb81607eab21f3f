"""From an answer to a whole choice: the options that read the file with nothing left to ask."""

import hashlib
import heapq
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, count, islice

import numpy as np

from memoryless.errors import Choice, InputError
from memoryless.formatting import counted
from memoryless.lifedata.sample import Lifetimes
from memoryless.reader.attempts import File, ReadAttempt
from memoryless.reader.doubts.policy import Caller
from memoryless.reader.meanings import meaning
from memoryless.reader.options import Options, as_flags, checked
from memoryless.reader.question import Question

# `InputError.choices` holds at most so many, from at most so many answers that were tried.
_MOST_CHOICES, _MOST_TRIED = 9, 72
# Answers are tried from the lowest rank up. The nth answer to the first question has rank n. The
# nth answer to a follow-up adds 2n, and an alternative that would only be warned of adds 9 more.
_COST_OF_A_FOLLOW_UP, _COST_OF_A_WARNING = 2, 9


@dataclass(frozen=True)
class Offer:
    """A choice, with a digest of its sample so that no sample is offered twice."""

    choice: Choice
    digest: bytes


def tried(file: File, options: Options) -> ReadAttempt | InputError:
    """The result is a `Question` if anything is still open, and an error if the answer is wrong."""
    return _attempt(file, options, Caller.CHOICE)


def _attempt(file: File, options: Options, caller: Caller) -> ReadAttempt | InputError:
    try:
        return file.attempt(options, caller)
    except InputError as error:
        return error


def offer(file: File, answer: Options, attempt: ReadAttempt) -> Offer | None:
    """The choice that an answer led to, unless it has no failures to test.

    It names every column in use, and the file is read again with just those options, so that the
    choice gives what it says. A "none" that changes nothing in the sample would only silence a
    warning, and is left out.
    """
    if not attempt.sample.failures:
        return None
    options, digest = checked(attempt.proposal.options), digest_of(attempt)
    reread: ReadAttempt | InputError | None = None
    for role in (role for role in answer if answer[role] == "none"):
        fewer = {name: value for name, value in options.items() if name != role}
        result = _attempt(file, fewer, Caller.USER)
        if isinstance(result, ReadAttempt) and digest_of(result) == digest:
            options, reread = fewer, result
    reread = reread or _attempt(file, options, Caller.USER)
    if not isinstance(reread, ReadAttempt):
        return None
    choice = Choice(options, as_flags(options), meaning(answer, options), summary(reread.sample))
    return Offer(choice, digest_of(reread))


def all_choices(
    answers: Sequence[Options], file: File, options: Options, first: Sequence[Offer]
) -> list[Choice]:
    """Those of a menu `first`, and then the likeliest of the rest. This may take a long time."""
    choices: dict[bytes, Choice] = {}
    for each in chain(first, filter(None, islice(_search(answers, file, options), _MOST_TRIED))):
        choices.setdefault(each.digest, each.choice)
        if len(choices) == _MOST_CHOICES:
            break
    return list(choices.values())


def _search(answers: Sequence[Options], file: File, options: Options) -> Iterator[Offer | None]:
    """Try each answer, the likeliest first. If one meets another question, try its answers."""
    in_turn = count()  # breaks ties of rank
    waiting = [(rank, next(in_turn), answer) for rank, answer in enumerate(answers)]
    while waiting:
        rank, _, answer = heapq.heappop(waiting)
        result = tried(file, {**options, **answer})
        yield offer(file, answer, result) if isinstance(result, ReadAttempt) else None

        further: list[Options] = []
        if isinstance(result, Question):
            further = result.answers
        elif isinstance(result, ReadAttempt):
            further = [other for doubt in result.doubts for other in doubt.others]
            rank += _COST_OF_A_WARNING
        for place, more in enumerate(further):
            later = rank + _COST_OF_A_FOLLOW_UP * place
            heapq.heappush(waiting, (later, next(in_turn), {**answer, **more}))


def digest_of(attempt: ReadAttempt) -> bytes:
    """Equal for two attempts that give the same sample from the same sheet, in any order."""
    sample, sheet = attempt.sample, attempt.proposal.draft.options.get("sheet")
    failed, censored = sample.times[sample.events], sample.times[~sample.events]
    digest = hashlib.sha256(f"{sheet} {sample.units} {sample.failures} {sample.kind}".encode())
    for times in (failed, censored, sample.entry, sample.last_working):
        if times is not None:
            digest.update(np.sort(times).tobytes())
    return digest.digest()


def summary(sample: Lifetimes) -> str:
    """A check on a choice, but no proof of it: a wrong one may give the right counts."""
    if sample.repairable:
        parts = [counted(sample.units, "system"), counted(sample.failures, "repair")]
    else:
        parts = [counted(sample.units, "unit"), f"{sample.failures:,} failed"]
    if sample.kind == "inspections":
        parts[-1] += " between inspections"
    if not sample.repairable and sample.unit is None and sample.entry is not None:
        parts.append(f"{(sample.entry > 0).sum():,} left-truncated")
    parts.append(f"times from {figure(sample.times.min())} to {figure(sample.times.max())}")
    return ", ".join(parts)


def figure(number: float) -> str:
    return f"{number:,.0f}" if 1000 <= abs(number) < 1e15 else f"{number:.4g}"
