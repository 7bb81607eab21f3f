"""The format of paper.yaml. docs/adding-a-paper.md explains each field."""

import math
from typing import Annotated, ClassVar, Literal

import msgspec

from memoryless.papers.class_description import AgeingClass, Claim
from memoryless.papers.description_parts import (
    LIST_LIMIT,
    CensoringLaw,
    Changes,
    Count,
    Difference,
    FamilyName,
    Form,
    Id,
    Misprint,
    Moments,
    NormalPoints,
    PaperCitation,
    Quantity,
    Size,
    TestName,
    Theta,
)
from memoryless.storage.schema import (
    DISTINCT,
    NOT_EMPTY,
    FileRecord,
    Number,
    Parameters,
    Positive,
    Probability,
    Schema,
    Text,
    rule,
)


class Printing(Changes, frozen=True):
    """How a paper lists a dataset."""

    listed: bool | None = None
    reconstructed: bool | None = None
    unit: Text | None = None
    divide_by: Positive | None = None
    decimals: Count | None = None
    values: Annotated[list[Number], rule(minItems=2)] | None = None
    differences: list[Difference] | None = None
    count: Count | None = None  # how many lifetimes the text says that there are

    @property
    def is_listed(self) -> bool:
        return self.listed is not False


class Settings(Changes, frozen=True):
    """How a number is computed."""

    form: Form | None = None
    scaling: Literal["standardise", "divide", "none"] | None = None
    mean_power: Number | None = None
    mean: Literal["estimated", "plain"] | None = None
    divisor: Literal["n^2", "n(n-1)"] | None = None
    moments: Moments | None = None
    average: Literal["v-statistic", "u-statistic"] | None = None
    printed_as: Text | None = None
    ties: Literal["failures-first", "censored-first"] | None = None
    parameters: Parameters | None = None
    censoring: CensoringLaw | None = None
    censoring_from: Literal["lifetime-law"] | None = None
    tail: Literal["upper", "lower", "above-lower-point"] | None = None
    data: Printing | None = None
    factor: Number | str | None = None
    quantity: Quantity | None = None
    formula: Text | None = None
    normal_points: NormalPoints | None = None


class StatedMethod(FileRecord, frozen=True):
    complete: Settings = Settings()
    censored: Settings = Settings()
    complete_at: Text = "the stated formula"
    censored_at: Text = "the stated censored formula"


class NormalRule(FileRecord, frozen=True):
    label: Text
    divide_by: Literal["deviation", "variance", "ubact.variance"]
    stated: Settings = Settings()


class OpenChoices(FileRecord, frozen=True):
    censoring: list[CensoringLaw] = []
    parameters: dict[str, Annotated[list[Number | str], NOT_EMPTY]] = {}
    censored_formula: Text | None = None
    note: Text | None = None


class Flaw(FileRecord, frozen=True):
    """Why a quantity that follows from the paper's steps is not the one that it stands for."""

    quantity: Quantity
    why: Text
    given: Text | None = None  # what the right value assumes


class _Item(FileRecord, frozen=True, kw_only=True):
    id: Id
    given_label: Text | None = msgspec.field(default=None, name="label")

    @property
    def label(self) -> str:
        return self.given_label or self.id


class ParameterRange(FileRecord, frozen=True):
    parameter: str
    low: Number = msgspec.field(name="from")
    high: Number = msgspec.field(name="to")


class Trend(FileRecord, frozen=True):
    """What a paper says of how a table's values move as n, theta or a parameter grows."""

    place: Text
    along: str
    moves: Literal["rises", "falls"]
    low: Number | None = msgspec.field(default=None, name="from")
    high: Number | None = msgspec.field(default=None, name="to")


class PaperTable(_Item, frozen=True, kw_only=True):
    kind: Literal["critical-values", "power", "efficiency", "relative-efficiency"]
    figure: Text | None = None
    stated: Settings = Settings()
    censoring: CensoringLaw | None = None
    replications: Annotated[int, rule(minimum=100)] | Literal["exact"] = 0
    alpha: Probability = 0.05
    sizes: Annotated[list[Size], LIST_LIMIT] = []
    levels: Annotated[list[Probability], LIST_LIMIT] = []
    families: Annotated[list[FamilyName], DISTINCT] = []
    thetas: Annotated[list[Theta], LIST_LIMIT] = []
    ratios_of: Id | None = None
    comparators: dict[str, TestName] = {}
    against: ParameterRange | None = None
    assumed: list[Literal["replications", "censoring"]] = []
    claims_best: Text | None = None
    should_be: Flaw | None = None
    trends: list[Trend] = []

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

    @property
    def runs(self) -> float:
        """An exact table has the Monte Carlo error of endlessly many."""
        return math.inf if self.replications == "exact" else self.replications


class Example(_Item, frozen=True, kw_only=True):
    dataset: Text
    stated: Settings = Settings()
    note: Text | None = None

    kind: ClassVar[str] = "example"


class QuotedCell(FileRecord, frozen=True):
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
    note: Text | None = None
    should_be: Flaw | None = None

    kind: ClassVar[str] = "statement"


Item = PaperTable | Example | Statement


class OwnReading(FileRecord, frozen=True):
    id: Id
    says: Text
    items: Annotated[list[Id], NOT_EMPTY]
    set: Settings
    open_choice: bool = False


class PaperDescription(FileRecord, frozen=True):
    """A paper. docs/adding-a-paper.md explains each field."""

    citation: Text | PaperCitation
    # One of these two is given. Opening the paper derives the measure from a weight.
    measure: Text = ""
    weight: Text | None = None
    format: Literal[1] = 1
    name: Text | None = None
    ageing_class: AgeingClass = AgeingClass()
    parameters: Parameters = {}
    stated: StatedMethod = StatedMethod()
    normal_rule: NormalRule | None = None
    open_choices: OpenChoices = msgspec.field(default_factory=OpenChoices)
    tables: list[PaperTable] = []
    examples: list[Example] | None = None
    printings: dict[str, Printing] = {}
    statements: list[Statement] = []
    claims: list[Claim] = []
    readings: list[OwnReading] = []
    misprints: list[Misprint] = []

    joint_rules: ClassVar[Schema] = {
        "if": {"not": {"required": ["weight"]}},
        "then": {"required": ["measure"]},
    }
