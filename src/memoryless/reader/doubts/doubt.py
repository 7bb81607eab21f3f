"""What a check says when the file may not mean what was read."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

from memoryless.reader.options import Options
from memoryless.reader.question import Question


class Gravity(IntEnum):
    """policy.py says exactly whom each stops."""

    WARN = 1  # a weak sign
    ASK = 2  # a strong sign, but the sample is still a fair guess
    INSIST = 3  # so strong that no sample can be presumed, even for a dataset
    REFUSE = 4  # the file itself shows that it was read wrongly


WARN, ASK, INSIST, REFUSE = Gravity


@dataclass(frozen=True)
class Doubt:
    """Users meet it as a question or as a warning, never by this name.

    `others` are the options to consider instead, and `as_read` those that confirm what was read.
    """

    gravity: Gravity
    problem: str
    others: Sequence[Options] = ()
    as_read: Options | None = None
    advice: str = ""
    is_about_one_thing: bool = True

    def as_question(self) -> Question:
        return Question(
            self.problem,
            [*self.others, *filter(None, [self.as_read])],
            self.advice,
            as_read=self.as_read,
            is_about_one_thing=self.is_about_one_thing,
        )
