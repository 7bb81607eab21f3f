"""Something that the audit has to say about a paper, as data."""

from dataclasses import dataclass, field
from enum import StrEnum

from memoryless.audit.catalogue import FIGURES, Check, finding_id
from memoryless.simulation.distribution import Estimate


class Subject(StrEnum):
    """What a finding is about, the weightiest first."""

    CLASS = "class"
    TAIL = "tail"
    POWER = "power"
    CONCLUSION = "conclusion"
    EFFICIENCY = "efficiency"
    TIME_UNIT = "unit"
    CRITICAL_VALUES = "critical-values"
    THEOREM = "theorem"
    THEORY = "theory"  # a variance, a slope or another closed form
    FORMULA = "formula"  # that of a statistic
    EXAMPLE = "example"
    DATA = "data"
    TEXT = "text"


class Consequence(StrEnum):
    """What follows from a finding, in the order in which a report lists them."""

    CONCLUSION = "conclusion"  # a conclusion changes under the paper's own test and data
    METHOD = "method"  # the test, or a claim made for it, does not work as stated
    CHOICE = "choice"  # a conclusion changes, but only with a choice of ours
    EXPLAINED = "explained"
    UNEXPLAINED = "unexplained"
    DETAIL = "detail"
    NONE = "none"  # a check that was passed


@dataclass(frozen=True)
class Value:
    """A number, with its Monte Carlo error if it has one. `text` has the digits that it earns."""

    text: str
    value: float
    error: float | None


@dataclass(frozen=True)
class Place:
    """Where in the paper a finding stands, such as "Table 3" or "(7)".

    `items` has, by id, the labels of the tables, examples and statements that it bears on, and
    `cells` their printed numbers, as (item, row, column). `cell` names the one whose figures the
    finding quotes. A `censored` finding bears on censored data alone.
    """

    label: str
    items: dict[str, str] = field(default_factory=dict)
    cells: list[tuple[str, str, str]] = field(default_factory=list)
    cell: str = ""
    censored: bool = False


@dataclass(frozen=True)
class Correction:
    """A line of the errata.

    `item` is the id of the table, example or statement, if any, and `finding` that of the finding
    behind it. If what it should read is a formula that we derived, `latex` has that.
    """

    place: str
    printed: str
    should_read: str
    why: str
    item: str = ""
    finding: str = ""
    latex: str = ""


@dataclass(frozen=True)
class SizeByTimeUnit:
    """The true size at each mean life, for complete and for censored samples of `n`."""

    means: list[float]
    sizes: dict[str, list[Estimate]]
    n: int
    alpha: float


@dataclass(frozen=True, kw_only=True)
class Finding:
    """The outcome of one `check`. `of` is the id of what was checked, if there can be several.

    The check that makes a finding words it, and every report quotes those words:

    - `title` names it in a few words, and goes into the ledger.
    - `headline` states it. For a fault it gives the place, the worst case and the direction, and
      stands on the report's first page.
    - `detail` adds the reasoning, and must make sense after either of the two.

    `header` and `table` are further evidence. `misleads` says that the test's own power or
    efficiency is misstated, which is weighty because a reader chooses a test by those.
    """

    id: str = field(init=False)
    check: Check
    of: str = ""
    subject: Subject
    consequence: Consequence
    place: Place
    title: str
    headline: str
    detail: str = ""
    misleads: bool = False
    figures: dict[str, Value] = field(default_factory=dict)
    corrections: list[Correction] = field(default_factory=list)
    header: list[str] = field(default_factory=list)
    table: list[list[str]] = field(default_factory=list)
    plot: SizeByTimeUnit | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "id", finding_id(self.check, self.of))
        undeclared = set(self.figures) - set(FIGURES.get(self.check, ()))
        assert not undeclared, f"{self.id} has the undeclared figures {undeclared}"

    @property
    def text(self) -> str:
        return f"{self.headline} {self.detail}".strip()

    @property
    def is_weighty(self) -> bool:
        return self.misleads or self.consequence in (Consequence.CONCLUSION, Consequence.METHOD)

    @property
    def passed(self) -> bool:
        return self.consequence == Consequence.NONE
