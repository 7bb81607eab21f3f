"""One judged number, and the rule that gives its verdict."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Generic, TypeVar

from memoryless.audit.judge.agreement import Expected
from memoryless.audit.judge.printed import ILLEGIBLE
from memoryless.papers.description import Item, Statement
from memoryless.papers.readings import Reading

REPRODUCED, EXPLAINED, CONTRADICTED, UNVERIFIABLE = VERDICTS = (
    "reproduced",
    "explained",
    "contradicted",
    "unverifiable",
)

Candidate = tuple[Reading, Expected]
ItemT = TypeVar("ItemT", bound=Item)


@dataclass(eq=False)
class Row:
    """`recomputed` is the value under `reading`. With nothing printed, `verdict` is empty."""

    item: Item
    row: str = ""
    column: str = ""
    printed: str = ""
    verdict: str = ""
    reading: Reading | None = None
    recomputed: Expected | None = None
    as_stated: Expected | None = None
    corrected: Expected | None = None
    formula: str = ""  # the printed closed form, whose value `printed` is
    tentative: bool = False
    conclusion_changes: bool = False
    findings: list[str] = field(default_factory=list)

    @property
    def number(self) -> Decimal | None:
        return Decimal(self.printed) if self.printed else None

    @property
    def is_quotation(self) -> bool:
        return isinstance(self.item, Statement) and self.item.quotes is not None

    @property
    def place(self) -> str:
        if not self.column:
            return self.item.label
        if self.item.kind == "critical-values":
            return f"{self.item.label} (n={self.row}, level {self.column})"
        return f"{self.item.label} ({self.row}, {self.column})"

    def judge(self, printed: str | None, candidates: Sequence[Candidate]) -> "Row":
        """Take the first candidate that gives the printed number. The stated method leads."""
        self.reading, self.recomputed = candidates[0]
        self.as_stated = self.recomputed
        if printed == ILLEGIBLE:
            return self.unverifiable("Illegible in our copy of the text")
        if printed is None:
            return self
        self.printed, self.verdict = printed, CONTRADICTED
        for reading, expected in sorted(candidates, key=lambda pair: pair[0].departs):
            if expected.admits(Decimal(printed)):
                self.reading, self.recomputed = reading, expected
                self.verdict = EXPLAINED if reading.departs else REPRODUCED
                break
        return self

    def unverifiable(self, reason: str) -> "Row":
        self.verdict = UNVERIFIABLE
        self.findings.append(reason)
        return self


@dataclass(frozen=True)
class Fit:
    """How many of an item's legible numbers one reading gives."""

    reading: Reading
    agreeing: int
    legible: int
    value: Expected | None = None  # of an example
    # For a formula: the rows that it misses, but only by one constant in every column.
    shifted_rows: int = 0


@dataclass
class JudgedItem(Generic[ItemT]):
    """An item's rows. `fit` is the reading that fits a simulated table as a whole, if one does."""

    item: ItemT
    rows: list[Row]
    fit: Fit | None = None
    tried: list[Fit] = field(default_factory=list)
    grid: list[Fit] = field(default_factory=list)  # over the choices that the paper leaves open
    under_fit: dict[tuple[str, str], Expected] = field(default_factory=dict)

    @property
    def mirrored(self) -> bool:
        """Whether a table of critical values counts its levels from the right."""
        return bool(self.fit and self.fit.reading.settings.tail == "lower")
