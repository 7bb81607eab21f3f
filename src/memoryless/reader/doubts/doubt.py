"""What a check says when the file may not mean what was read."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

from memoryless.reader.question import Answer


class Gravity(IntEnum):
    """Whom a doubt stops. To all others it is a warning."""

    MENTION = 0  # nobody
    ASK = 1  # a user who did not name the columns
    INSIST = 2  # a dataset too, since no reading can be presumed
    REFUSE = 3  # everybody: the file itself shows that the reading is wrong


MENTION, ASK, INSIST, REFUSE = Gravity


@dataclass(frozen=True)
class Doubt:
    """`others` are the readings to consider instead."""

    gravity: Gravity
    problem: str
    others: Sequence[Answer] = ()
