"""Something that the audit has to say about a paper."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Any

from memoryless.audit.judge.rows import Row
from memoryless.audit.results import Correction, SizeByUnit
from memoryless.formatting import listed


class Consequence(IntEnum):
    """The order in which a report lists findings."""

    CONCLUSION = 1  # a conclusion changes under the paper's own test and data
    METHOD = 2  # the test, or a claim made for it, does not work as stated
    CHOICE = 3  # a conclusion changes, but only with a choice of ours
    EXPLAINED = 4
    UNEXPLAINED = 5
    DETAIL = 6
    NONE = 7  # a check that was passed


class Topic(IntEnum):
    """What a headline is about, the weightiest first."""

    CLASS = 1
    TAIL = 2
    POWER = 3
    CONCLUSION = 4
    EFFICIENCY = 5
    UNIT = 6
    CRITICAL_VALUES = 7
    THEOREM = 8
    FORMULA = 9


@dataclass(frozen=True)
class Finding:
    """`note`, or else `title`, goes into the ledger on each of `rows`.

    `header` and `table` are the evidence, if it is not in the items that `rows` belong to.
    A weighty finding has a `headline`: one plain sentence that gives the place and the numbers.
    """

    id: str
    consequence: Consequence
    title: str
    text: str
    rows: Sequence[Row] = ()
    header: Sequence[str] = ()
    table: Sequence[Sequence[str]] = ()
    reading: str = ""
    note: str = ""
    plot: SizeByUnit | None = None
    headline: tuple[Topic, str] | None = None
    corrections: Sequence[Correction] = ()


def passed(id: str, title: str, text: str, **evidence: Any) -> Finding:
    return Finding(id, Consequence.NONE, title, text, **evidence)


def items_of(rows: Sequence[Row]) -> str:
    labels = [row.item.label for row in rows if row.item.kind != "statement"]
    in_text = [row.item.label for row in rows if row.item.kind == "statement"]
    if len(in_text) > 1:
        in_text = ["the text"]
    return listed(dict.fromkeys(labels + in_text))
