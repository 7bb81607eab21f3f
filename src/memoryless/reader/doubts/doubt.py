"""What a check says when the file may not mean what was read."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

from memoryless.reader.options import Options


class Gravity(IntEnum):
    """Whom a doubt stops. To all others it is a warning."""

    WARN = 1  # stops nobody
    ASK = 2  # stops a user who did not name the columns, but no dataset
    INSIST = 3  # stops a dataset too, as every release has
    REFUSE = 4  # stops everybody: the file itself shows that it was read wrongly


WARN, ASK, INSIST, REFUSE = Gravity


@dataclass(frozen=True)
class Doubt:
    """`others` are the options to consider instead, and `as_read` those that say it is right."""

    gravity: Gravity
    problem: str
    others: Sequence[Options] = ()
    as_read: Options | None = None
