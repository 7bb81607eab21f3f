"""Follow the answers to a question until each is a whole reading, and word the result."""

import hashlib
import heapq
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count, islice
from typing import NamedTuple

from memoryless.errors import Choice, InputError
from memoryless.formatting import capitalised, counted
from memoryless.lifedata.sample import Lifetimes
from memoryless.reader.attempts import Attempt, File
from memoryless.reader.doubts.doubt import Doubt, Gravity
from memoryless.reader.doubts.policy import Caller
from memoryless.reader.meanings import meaning
from memoryless.reader.options import Options, as_flags, checked
from memoryless.reader.question import Question

# How many choices a question shows, and a warning: of a slight doubt, and of a graver one.
_MOST_CHOICES, _FEW_CHOICES, _MORE_CHOICES = 9, 2, 4
# The readings tried for each choice that is wanted. Most of those that fail do so at once.
_ATTEMPTS_A_CHOICE = 8
# Answers are tried from the lowest rank up. The nth answer to the first question has rank n. The
# nth answer to a follow-up adds 2n, and an alternative that would only be warned of adds 9 more.
_COST_OF_A_FOLLOW_UP, _COST_OF_A_WARNING = 2, 9


class Trial(NamedTuple):
    rank: int
    answer: Options
    result: Attempt | InputError


@dataclass(frozen=True)
class Query:
    """A question or a doubt, as users see it."""

    problem: str
    choices: Sequence[Choice]
    advice: str = ""
    # What ends a doubt, if the file was read rightly.
    confirmation: Choice | None = None

    def as_error(self) -> InputError:
        if not self.choices:
            return InputError(self.as_warning())
        lines = [f"{self.problem} Give the flags of the reading whose figures are right:"]
        for place, choice in enumerate(self.choices, 1):
            lines.append(f"  {place}. {capitalised(choice.meaning)}.")
            lines += [f"     {choice.summary}", f"     {choice.flags}"]
        error = InputError("\n".join(filter(None, [*lines, self.advice])))
        error.choices = tuple(self.choices)
        return error

    def as_warning(self, spell: Callable[[Options], str] = as_flags) -> str:
        others = [f"If {x.meaning}, give {spell(x.options)} ({x.summary})." for x in self.choices]
        if as_read := self.confirmation:
            others.append(f"If {as_read.meaning}, give {spell(as_read.options)}.")
        return " ".join(filter(None, [self.problem, *others, self.advice]))


def as_asked(question: Question, file: File, options: Options) -> Query:
    trials = _followed(question.answers, file, options, with_warnings=True)
    return _query(question, trials, _MOST_CHOICES)


def as_warned_of(doubt: Doubt, file: File, options: Options) -> Query:
    most = _FEW_CHOICES if doubt.gravity == Gravity.WARN else _MORE_CHOICES
    query = _query(Question(doubt.problem), _followed(doubt.others, file, options), most)
    # A column that is named is still doubted. Only "none" ends a doubt.
    if not doubt.as_read or "none" not in doubt.as_read.values():
        return query
    whole = {**options, **doubt.as_read}
    confirmation = Choice(whole, as_flags(whole), meaning(doubt.as_read, whole), "")
    others = [choice for choice in query.choices if choice.meaning != confirmation.meaning]
    return replace(query, choices=others, confirmation=confirmation)


def _followed(
    answers: Sequence[Options], file: File, options: Options, *, with_warnings: bool = False
) -> Iterator[Trial]:
    """Try each answer, the likeliest first. If one meets a further question, try its answers too.

    `with_warnings` also tries, last of all, the alternatives that a choice would only be warned of.
    """
    in_turn = count()  # breaks ties of rank
    waiting = [(rank, next(in_turn), answer) for rank, answer in enumerate(answers)]
    while waiting:
        rank, _, answer = heapq.heappop(waiting)
        result = _tried(file, {**options, **answer})
        yield Trial(rank, answer, result)

        further: list[Options] = []
        if isinstance(result, Question):
            further = result.answers
        elif isinstance(result, Attempt) and with_warnings:
            further = [other for doubt in result.doubts for other in doubt.others]
            rank += _COST_OF_A_WARNING
        for place, more in enumerate(further):
            heapq.heappush(
                waiting, (rank + _COST_OF_A_FOLLOW_UP * place, next(in_turn), {**answer, **more})
            )


def _query(question: Question, trials: Iterator[Trial], most: int) -> Query:
    """The first few different samples, and what spoils the likeliest answer if anything does."""
    choices: dict[tuple[object, bytes], Choice] = {}
    faults: list[str] = []
    for rank, answer, result in islice(trials, most * _ATTEMPTS_A_CHOICE):
        if isinstance(result, Attempt):
            whole = checked(result.proposal.options)
            choice = Choice(whole, as_flags(whole), meaning(answer, whole), summary(result.sample))
            choices.setdefault((whole.get("sheet"), _identity(result.sample)), choice)
        elif not isinstance(result, Question) and (rank == 0 or not choices):
            faults.append(f"If {meaning(answer, answer)}: {result}")
        if len(choices) == most:
            break
    more = "If none is right, name the columns with --time and --event."
    advice = question.advice or (more if len(choices) == _MOST_CHOICES else "")
    return Query(str(question), list(choices.values()), " ".join([*faults[:1], advice]).strip())


def _tried(file: File, options: Options) -> Attempt | InputError:
    """A choice is read again with just its own options, so that it gives what it says."""
    try:
        attempt = file.attempt(options, Caller.CHOICE)
    except InputError as error:
        return error
    whole = attempt.proposal.options
    return attempt if whole == options else _tried(file, whole)


def _identity(sample: Lifetimes) -> bytes:
    """Equal for two readings that give the same sample."""
    ordered = sample.in_order()
    arrays = (ordered.times, ordered.events, ordered.entry, ordered.last_working)
    digest = hashlib.sha256(f"{sample.units} {sample.kind}".encode())
    for array in (array for array in arrays if array is not None):
        digest.update(array.tobytes())
    return digest.digest()


def summary(sample: Lifetimes) -> str:
    """The figures by which people know their own data."""
    if sample.repairable:
        parts = [counted(sample.units, "system"), counted(sample.failures, "repair")]
    else:
        parts = [counted(sample.units, "unit"), f"{sample.failures:,} failed"]
    if sample.kind == "inspections":
        parts[-1] += " between inspections"
    if not sample.repairable and sample.unit is None and sample.entry is not None:
        parts.append(f"{(sample.entry > 0).sum():,} entered late")
    parts.append(f"times from {_figure(sample.times.min())} to {_figure(sample.times.max())}")
    return ", ".join(parts)


def _figure(time: float) -> str:
    return f"{time:,.0f}" if 1000 <= time < 1e15 else f"{time:.4g}"
