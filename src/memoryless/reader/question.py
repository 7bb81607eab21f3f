"""How any stage of the reader says that a file can be read in several ways."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from memoryless.errors import InputError
from memoryless.reader.options import Options


@dataclass(frozen=True)
class Answer:
    """Options that settle one question, and what they take the file to say."""

    meaning: str
    options: Options


def answer(meaning: str, **options: Any) -> Answer:
    return Answer(meaning, options)


class Question(InputError):
    """Users never see this: each answer is first followed to a whole reading, in `choices.py`.

    The likeliest answer comes first. `advice` is for a reading that the answers may not cover.
    With a `presumed` answer, the question is only a doubt to those whom doubts do not stop.
    """

    def __init__(
        self,
        problem: str,
        answers: Iterable[Answer],
        advice: str = "",
        presumed: Answer | None = None,
    ) -> None:
        super().__init__(problem)
        self.answers, self.advice, self.presumed = list(answers), advice, presumed
