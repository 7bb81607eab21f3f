"""The names, limits and small records that the fields of paper.yaml are made of."""

from typing import TYPE_CHECKING, Annotated, ClassVar, Literal, Self

import msgspec

from memoryless.lifedata.censoring import Censoring
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.storage.schema import FileRecord, NonNegative, Number, Positive, Schema, Text, rule

# Far beyond any table, but short of what would exhaust a machine's memory.
LARGEST_SAMPLE, LARGEST_THETA = 10**7, 10**6
LIST_LIMIT = rule(minItems=1, maxItems=10_000, uniqueItems=True)

Id = Annotated[str, rule(pattern="^[A-Za-z0-9][A-Za-z0-9._-]*$")]
Count = Annotated[int, rule(minimum=0)]
Size = Annotated[int, rule(minimum=2, maximum=LARGEST_SAMPLE)]
Theta = Annotated[Number, rule(minimum=0, maximum=LARGEST_THETA)]
if TYPE_CHECKING:  # a type checker cannot follow a Literal that is computed
    FamilyName = str
else:
    FamilyName = Literal[tuple(AGEING_FAMILIES)]
TestName = Literal["odl", "ebul", "nbu2", "ubact", "nrbul", "ttt", "hp-nbu", "hp-dmrl", "deshpande"]
Quantity = Literal[
    "variance",
    "deviation",
    "general-variance",
    "influence",
    "slope",
    "signed-slope",
    "efficiency",
    "ubact.phi-1",
    "ubact.phi-2",
    "ubact.phi-3",
    "ubact.zeta",
    "ubact.variance",
    "ubact.variance-of-statistic",
    "ubact.efficiency-of-statistic",
    "ubact.slope",
    "ubact.efficiency",
    "ubact.slope-with-sign-reversed",
    "ubact.efficiency-with-sign-reversed",
]
Form = Literal[
    "complete",
    "kaplan-meier",
    "product-sums",
    "nbu2-triple-sum",
    "nbu2-full-sums",
    "ubact-double-sum",
]
Moments = Literal[
    "survival-sum", "lagged-jumps", "inside-product", "spacing-inside", "spacing-inside-lagged-mean"
]


class PaperCitation(FileRecord, frozen=True):
    title: Text
    authors: Text | None = None
    journal: Text | None = None
    year: int | None = None
    doi: Text | None = None

    def __str__(self) -> str:
        authors = " ".join(filter(None, (self.authors, f"({self.year})" if self.year else "")))
        doi = self.doi and f"doi:{self.doi}"
        return ". ".join(filter(None, (authors, self.title, self.journal, doi))) + "."


class CensoringLaw(FileRecord, frozen=True):
    law: Literal["exponential", "uniform", "fixed-time", "fixed-failures"]
    parameter: Positive

    joint_rules: ClassVar[Schema] = {
        "if": {"required": ["law"], "properties": {"law": {"const": "fixed-failures"}}},
        "then": {"properties": {"parameter": {"maximum": 1}}},
    }

    @property
    def scheme(self) -> Censoring:
        return Censoring(self.law, self.parameter)


class Difference(FileRecord, frozen=True):
    """One value that a paper's list replaces, adds or lacks."""

    was: Number | None = None
    printed: NonNegative | None = None
    censored: bool = False

    joint_rules: ClassVar[Schema] = {"minProperties": 1}


class Changes(FileRecord, frozen=True):
    """A section of which only some fields are given. `a | b` takes from `b` what it gives."""

    def given(self) -> dict[str, object]:
        return {k: v for k, v in msgspec.structs.asdict(self).items() if v is not None}

    def __or__(self, other: Self | None) -> Self:
        return msgspec.structs.replace(self, **other.given()) if other else self


class NormalPoints(FileRecord, frozen=True):
    variance: Quantity
    two_sided: bool = False
    decimals: Count = 15


class Misprint(FileRecord, frozen=True):
    """A slip in the text that involves no computed number."""

    place: Text
    printed: Text
    should_read: Text
    why: Text
