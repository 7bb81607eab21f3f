"""The fields of paper.yaml that give its ageing class, and what it claims of that class."""

from typing import Annotated, Literal

import msgspec

from memoryless.storage.schema import NOT_EMPTY, FileRecord, Number, Parameters, Text


class AgeingClass(FileRecord, frozen=True):
    name: Text | None = None
    abbreviation: Text | None = None
    place: Text | None = None
    summary: Text | None = None
    # An inequality, or the name of a standard class.
    condition: Text | None = None
    # False for a class of lifetimes that improve with age.
    ageing: bool = True
    # LaTeX, to be shown instead of the typeset condition.
    definition: Text | None = None
    remark: Text | None = None
    # The conditions of further classes that the claims name.
    others: dict[str, Text] = {}


class ValueRange(FileRecord, frozen=True):
    lowest: Number = msgspec.field(name="from")
    highest: Number = msgspec.field(name="to")


class Claim(FileRecord, frozen=True):
    label: Text
    kind: Literal[
        "inequality",
        "closure-under-convolution",
        "closure-under-mixture",
        "inclusion",
        "strict-inclusion",
        "weighted-integral",
    ]
    place: Text | None = None
    whose: Literal["paper", "quoted", "ours"] = "paper"
    source: Text | None = None
    # The claim in words, and what stands in its place if it is refuted.
    says: Text | None = None
    should_read: Text | None = None
    note: Text | None = None
    # The class that is assumed, and the one that is concluded.
    among: Text | None = None
    within: Text | None = None
    # A further premise, as an inequality.
    provided: Text | None = None
    formula: Text | None = None
    weight: Text | None = None
    at: Annotated[list[Parameters], NOT_EMPTY] = []
    over: dict[str, Annotated[list[Number], NOT_EMPTY] | ValueRange] = {}
