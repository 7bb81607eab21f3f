"""How any stage of the reader says that a file can be read in several ways."""

from collections.abc import Iterable

from memoryless.errors import InputError
from memoryless.reader.options import Options


class Question(InputError):
    """Users never see this: each answer is first followed to a whole choice, in `choices.py`.

    An answer is the options that settle the question, and the likeliest comes first. `advice` is
    for a file that the answers may not cover.
    """

    def __init__(self, problem: str, answers: Iterable[Options] = (), advice: str = "") -> None:
        super().__init__(problem)
        self.answers, self.advice = list(answers), advice
