"""Follow the answers to a question until each is a whole reading, and word the result."""

import hashlib
import heapq
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import count

from memoryless.errors import Choice, InputError
from memoryless.formatting import capitalised, counted
from memoryless.lifedata.sample import Lifetimes
from memoryless.reader.attempts import Attempt, File
from memoryless.reader.doubts.doubt import Doubt, Gravity
from memoryless.reader.meanings import meaning
from memoryless.reader.options import Options, as_flags, checked
from memoryless.reader.question import Question

# How many choices a question shows, and a warning: of a slight doubt, and of a graver one.
_MOST_CHOICES, _FEW_CHOICES, _MORE_CHOICES = 9, 2, 4
# The readings tried for each choice that is wanted. Most of those that fail do so at once.
_ATTEMPTS_A_CHOICE = 8
_COST_OF_A_VARIANT = 2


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


def followed(file: File, options: Options, question: Question, most: int = _MOST_CHOICES) -> Query:
    """Each choice has been read with just its options, so that it gives what it says.

    A further question is answered in every way. The likeliest answers are followed first.
    """
    waiting: list[tuple[int, int, Options]] = []
    in_turn = count()

    def branch(rank: int, so_far: Options, answers: Sequence[Options]) -> None:
        for place, answer in enumerate(answers):
            # Each answer to the first question is seen before the variants of the likelier ones.
            cost = place * _COST_OF_A_VARIANT if so_far else place
            heapq.heappush(waiting, (rank + cost, next(in_turn), {**so_far, **answer}))

    branch(0, {}, question.answers)
    choices: dict[tuple[object, bytes], Choice] = {}
    faults: list[str] = []
    for _ in range(most * _ATTEMPTS_A_CHOICE):
        if not waiting or len(choices) == most:
            break
        rank, _, answer = heapq.heappop(waiting)
        try:
            attempt = _whole_attempt(file, {**options, **answer})
        except InputError as fault:
            if isinstance(fault, Question) and fault.answers:
                branch(rank, answer, fault.answers)
            elif rank == 0 or not choices:
                # The likeliest reading may be spoilt by one slip, which the user should hear of.
                advice = fault.advice if isinstance(fault, Question) else ""
                faults.append(f"If {meaning(answer)}: {fault} {advice}".strip())
        else:
            whole = checked(attempt.proposal.options)
            choice = Choice(whole, as_flags(whole), meaning(answer), summary(attempt.sample))
            choices.setdefault((whole.get("sheet"), _identity(attempt.sample)), choice)
            if most == _MOST_CHOICES:  # what it would be warned of is offered too, if there is room
                branch(rank + most, answer, [x for doubt in attempt.doubts for x in doubt.others])
    more = "If none is right, name the columns with --time and --event." if waiting else ""
    advice = " ".join(filter(None, [*faults[:1], question.advice or more]))
    return Query(str(question), list(choices.values()), advice)


def as_warned_of(doubt: Doubt, file: File, options: Options) -> Query:
    most = _FEW_CHOICES if doubt.gravity == Gravity.MENTION else _MORE_CHOICES
    query = followed(file, options, Question(doubt.problem, doubt.others), most)
    # A column that is named is still doubted. Only "none" ends a doubt.
    if not doubt.as_read or "none" not in doubt.as_read.values():
        return query
    whole = {**options, **doubt.as_read}
    return replace(query, confirmation=Choice(whole, as_flags(whole), meaning(doubt.as_read), ""))


def _whole_attempt(file: File, options: Options) -> Attempt:
    attempt = file.attempt(options)
    attempt.stop_at_a_doubt_above(Gravity.MENTION)
    whole = attempt.proposal.options
    return attempt if whole == options else _whole_attempt(file, whole)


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
