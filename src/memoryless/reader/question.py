"""How any stage of the reader says that a file can be read in several ways."""

from collections.abc import Iterable

from memoryless.errors import InputError
from memoryless.reader.options import Options

# With more choices than this, the first is seldom right, and the columns are shown instead.
LONGEST_MENU = 4


class Question(InputError):
    """Users never see this. `query.py` turns it into a menu, or into a table of the columns.

    Attributes
    ----------
    answers
        Each is the options that settle the question. The likeliest comes first.
    advice
        A sentence for a file that the answers may not cover.
    as_read
        If the question is only what an unused column might mean, the answer that leaves that
        column unused. `doubts/policy.py` decides whether to ask, or to take this answer and warn.
    is_about_one_thing
        False if the answers differ in several ways at once, as in both the column of the status
        and its coding. Such answers never make a menu.
    """

    def __init__(
        self,
        problem: str,
        answers: Iterable[Options] = (),
        advice: str = "",
        *,
        as_read: Options | None = None,
        is_about_one_thing: bool = True,
    ) -> None:
        super().__init__(problem)
        self.answers, self.advice = list(answers), advice
        self.as_read, self.is_about_one_thing = as_read, is_about_one_thing
