"""The fields of paper.yaml that give its ageing class, and what it claims of that class."""

from typing import Annotated, Literal

from memoryless.storage.schema import NOT_EMPTY, Parameters, Section, Text


class AgeingClass(Section, frozen=True):
    name: Text | None = None
    summary: Text | None = None
    definition: Text | None = None
    remark: Text | None = None
    condition: Literal["odl", "ebul", "nbu2", "ubact", "nrbul"] | None = None


class Claim(Section, frozen=True):
    label: Text
    kind: Literal["inequality", "closure-under-convolution", "closure-under-mixture"]
    among: Literal["class", "ageing"] = "class"
    at: Annotated[list[Parameters], NOT_EMPTY] = []
