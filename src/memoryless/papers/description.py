"""The format of paper.yaml. docs/adding-a-paper.md explains each field."""

from typing import Annotated, ClassVar, Literal, Self

import msgspec

from memoryless.lifedata.censoring import Censoring
from memoryless.papers.class_description import AgeingClass, Claim
from memoryless.storage.schema import (
    DISTINCT,
    NOT_EMPTY,
    NonNegative,
    Number,
    Parameters,
    Positive,
    Probability,
    Schema,
    Section,
    Text,
    rule,
)

Id = Annotated[str, rule(pattern="^[A-Za-z0-9][A-Za-z0-9._-]*$")]
Count = Annotated[int, rule(minimum=0)]
FamilyName = Literal["lfr", "makeham", "weibull", "gamma"]
TestName = Literal["odl", "ebul", "nbu2", "ubact", "nrbul", "ttt", "hp-nbu", "hp-dmrl", "deshpande"]
Quantity = Literal[
    "variance",
    "deviation",
    "influence",
    "slope",
    "signed-slope",
    "efficiency",
    "ubact.phi-1",
    "ubact.phi-2",
    "ubact.phi-3",
    "ubact.zeta",
    "ubact.variance",
    "ubact.slope",
    "ubact.efficiency",
    "ubact.slope-with-sign-reversed",
    "ubact.efficiency-with-sign-reversed",
]
Form = Literal["complete", "kaplan-meier", "product-sums", "nbu2-triple-sum", "ubact-double-sum"]


class Citation(Section, frozen=True):
    title: Text
    authors: Text | None = None
    journal: Text | None = None
    year: int | None = None
    doi: Text | None = None

    def __str__(self) -> str:
        authors = " ".join(filter(None, (self.authors, f"({self.year})" if self.year else "")))
        doi = self.doi and f"doi:{self.doi}"
        return ". ".join(filter(None, (authors, self.title, self.journal, doi))) + "."


class CensoringLaw(Section, frozen=True):
    law: Literal["exponential", "uniform", "fixed-time", "fixed-failures"]
    parameter: Positive

    joint_rules: ClassVar[Schema] = {
        "if": {"required": ["law"], "properties": {"law": {"const": "fixed-failures"}}},
        "then": {"properties": {"parameter": {"maximum": 1}}},
    }

    @property
    def scheme(self) -> Censoring:
        return Censoring(self.law, self.parameter)


class Difference(Section, frozen=True):
    """One value that a paper's list replaces, adds or lacks."""

    was: Number | None = None
    printed: NonNegative | None = None
    censored: bool = False

    joint_rules: ClassVar[Schema] = {"minProperties": 1}


class Changes(Section, frozen=True):
    """A section of which only some fields are given. `a | b` takes from `b` what it gives."""

    def given(self) -> dict[str, object]:
        return {k: v for k, v in msgspec.structs.asdict(self).items() if v is not None}

    def __or__(self, other: Self | None) -> Self:
        return msgspec.structs.replace(self, **other.given()) if other else self


class Printing(Changes, frozen=True):
    """How a paper lists a dataset."""

    listed: bool | None = None
    unit: Text | None = None
    divide_by: Positive | None = None
    decimals: Count | None = None
    values: Annotated[list[Number], rule(minItems=2)] | None = None
    differences: list[Difference] | None = None

    @property
    def is_listed(self) -> bool:
        return self.listed is not False


class NormalPoints(Section, frozen=True):
    variance: Quantity
    two_sided: bool = False
    decimals: Count = 15


class Settings(Changes, frozen=True):
    """How a number is computed."""

    form: Form | None = None
    scaling: Literal["standardise", "divide", "none"] | None = None
    mean_power: Number | None = None
    mean: Literal["estimated", "plain"] | None = None
    divisor: Literal["n^2", "n(n-1)"] | None = None
    moments: Literal["survival-sum", "lagged-jumps", "inside-product"] | None = None
    ties: Literal["failures-first", "censored-first"] | None = None
    parameters: Parameters | None = None
    censoring: CensoringLaw | None = None
    tail: Literal["upper", "lower", "above-lower-point"] | None = None
    data: Printing | None = None
    factor: Number | str | None = None
    quantity: Quantity | None = None
    formula: Text | None = None
    normal_points: NormalPoints | None = None


class StatedMethod(Section, frozen=True):
    complete: Settings = Settings()
    censored: Settings = Settings()


class NormalRule(Section, frozen=True):
    label: Text
    divide_by: Literal["deviation", "variance", "ubact.variance"]
    stated: Settings = Settings()


class OpenChoices(Section, frozen=True):
    censoring: list[CensoringLaw] = []
    parameters: dict[str, Annotated[list[Number | str], NOT_EMPTY]] = {}


class _Item(Section, frozen=True, kw_only=True):
    id: Id
    given_label: Text | None = msgspec.field(default=None, name="label")

    @property
    def label(self) -> str:
        return self.given_label or self.id


class ParameterRange(Section, frozen=True):
    parameter: str
    low: Number = msgspec.field(name="from")
    high: Number = msgspec.field(name="to")


class Table(_Item, frozen=True, kw_only=True):
    kind: Literal["critical-values", "power", "efficiency", "relative-efficiency"]
    figure: Text | None = None
    stated: Settings = Settings()
    censoring: CensoringLaw | None = None
    replications: Annotated[int, rule(minimum=100)] = 0
    alpha: Probability = 0.05
    sizes: Annotated[list[Annotated[int, rule(minimum=2)]], DISTINCT] = []
    levels: Annotated[list[Probability], DISTINCT] = []
    families: Annotated[list[FamilyName], DISTINCT] = []
    thetas: Annotated[list[NonNegative], DISTINCT] = []
    ratios_of: Id | None = None
    comparators: dict[str, TestName] = {}
    against: ParameterRange | None = None

    joint_rules: ClassVar[Schema] = {
        "allOf": [
            {
                "if": {"required": ["kind"], "properties": {"kind": {"const": kind}}},
                "then": {"required": needed},
            }
            for kind, needed in {
                "critical-values": ["sizes", "levels", "replications"],
                "power": ["sizes", "families", "thetas", "replications"],
                "efficiency": ["families"],
                "relative-efficiency": ["families", "ratios_of"],
            }.items()
        ]
    }


class Example(_Item, frozen=True, kw_only=True):
    dataset: Text
    stated: Settings = Settings()

    kind: ClassVar[str] = "example"


class QuotedCell(Section, frozen=True):
    table: str
    row: str
    column: str


class Statement(_Item, frozen=True, kw_only=True):
    """A value or a closed form in the running text."""

    quantity: Quantity | None = None
    corrected: Quantity | None = None
    family: FamilyName | None = None
    formula: Text | None = None
    parameters: Parameters = {}
    quotes: QuotedCell | None = None

    kind: ClassVar[str] = "statement"


Item = Table | Example | Statement


class OwnReading(Section, frozen=True):
    id: Id
    says: Text
    items: Annotated[list[Id], NOT_EMPTY]
    set: Settings
    open_choice: bool = False


class PaperDescription(Section, frozen=True):
    """A paper. docs/adding-a-paper.md explains each field."""

    citation: Text | Citation
    measure: Text
    format: Literal[1] = 1
    name: Text | None = None
    ageing_class: AgeingClass = AgeingClass()
    parameters: Parameters = {}
    stated: StatedMethod = StatedMethod()
    normal_rule: NormalRule | None = None
    open_choices: OpenChoices = msgspec.field(default_factory=OpenChoices)
    tables: list[Table] = []
    examples: list[Example] | None = None
    printings: dict[str, Printing] = {}
    statements: list[Statement] = []
    claims: list[Claim] = []
    readings: list[OwnReading] = []
