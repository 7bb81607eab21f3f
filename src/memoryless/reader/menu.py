"""The rule for a menu: it is shown only if one thing is open, and has at most four choices.

A long menu mixes guesses about several things, and its first choice is then seldom right.
"""

from collections import deque
from dataclasses import dataclass, field

from memoryless.errors import Choice
from memoryless.reader.attempts import File, ReadAttempt
from memoryless.reader.choices import Offer, offer, tried
from memoryless.reader.meanings import meaning
from memoryless.reader.options import Options, as_flags
from memoryless.reader.question import LONGEST_MENU, Question

# To name a status and to say how it is coded is one thing, and so it is with the rows of a unit.
_DETAILS = {"event": {"failed", "censored"}, "id": {"rows", "where"}}
# These are about the file as a whole, and are settled before any question about its columns.
_OF_THE_FILE = {"sheet", "decimal", "date_order"}


@dataclass
class Menu:
    """What came of trying the answers to a question. With no `choices`, there is no menu."""

    choices: list[Choice] = field(default_factory=list)
    # Those of the choices that leave nothing to ask.
    offers: list[Offer] = field(default_factory=list)
    # The question, and those to which its answers led.
    questions: list[Question] = field(default_factory=list)
    # Why the file cannot be read in the way that an answer says.
    faults: list[tuple[Options, str]] = field(default_factory=list)

    @property
    def first_fault(self) -> str:
        return "".join(f"If {meaning(x, x)}: {fault}" for x, fault in self.faults[:1])

    @property
    def fault_of_every_answer(self) -> str | None:
        """A fault in the file that no answer gets round, so that there is no point in asking."""
        faults = [fault for _, fault in self.faults]
        is_shared = len(faults) == len(self.questions[0].answers) > 1 and len(set(faults)) == 1
        return faults[0] if is_shared and not self.choices else None


def menu_for(question: Question, file: File, options: Options, longest: int = LONGEST_MENU) -> Menu:
    """Gives up at the first sign that there can be no menu, so that asking stays quick."""
    menu = Menu(questions=[question])
    if not question.answers:
        return menu
    is_of_the_file = all(answer.keys() <= _OF_THE_FILE for answer in question.answers)
    is_only_as_read = question.answers == [question.as_read]
    if not question.is_about_one_thing or is_only_as_read or len(question.answers) > longest:
        return menu
    if all("sheet" in answer for answer in question.answers):  # each would take a whole read
        return _as_they_are(menu, options)

    offers: dict[bytes, Offer] = {}
    is_any_another = False
    waiting = deque(question.answers)
    while waiting:
        answer = waiting.popleft()
        result = tried(file, {**options, **answer})
        if isinstance(result, Question):
            if is_of_the_file:
                return _as_they_are(menu, options)
            menu.questions.append(result)
            details = [{**answer, **more} for more in result.answers]
            waiting.extendleft(reversed([each for each in details if each not in waiting]))
            if not _is_a_detail(result, answer) or len(offers) + len(waiting) > longest:
                return menu
        elif not isinstance(result, ReadAttempt):
            menu.faults.append((answer, str(result)))
        elif made := offer(file, answer, result):
            offers.setdefault(made.digest, made)
            is_any_another |= answer != question.as_read
    if is_any_another:
        menu.offers = list(offers.values())
        menu.choices = [each.choice for each in menu.offers]
    return menu


def _is_a_detail(follow_up: Question, answer: Options) -> bool:
    """Whether it only asks more about a column that the answer named."""
    asked = {name for more in follow_up.answers for name in more}
    return bool(asked) and any(asked <= {x, *_DETAILS[x]} for x in answer if x in _DETAILS)


def _as_they_are(menu: Menu, options: Options) -> Menu:
    """The answers themselves as the choices, with no figures. Another question may follow."""
    menu.choices = [plain_choice(answer, options) for answer in menu.questions[0].answers]
    return menu


def plain_choice(answer: Options, options: Options) -> Choice:
    whole = {**options, **answer}
    return Choice(whole, as_flags(whole), meaning(answer, whole), "")
