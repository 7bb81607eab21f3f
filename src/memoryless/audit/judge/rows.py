"""One judged number, and the rule that gives its verdict."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum
from typing import Generic, TypeVar

from memoryless.audit.judge.agreement import Expected, Reach
from memoryless.audit.judge.fits import Fit
from memoryless.audit.judge.printed import ILLEGIBLE, LOST_DIGIT, completions
from memoryless.audit.results import Assumption
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.papers.cells import OWN_ROW, Cell, power_row_label
from memoryless.papers.description import Item, Statement
from memoryless.papers.paper import SIMULATED
from memoryless.papers.readings import Reading

REPRODUCED, EXPLAINED, CONTRADICTED, UNVERIFIABLE = VERDICTS = (
    "reproduced",
    "explained",
    "contradicted",
    "unverifiable",
)

MIXED = "mixed"
_ILLEGIBLE = "Illegible in our copy of the text"


class Bound(StrEnum):
    """What contradicts a number with no reproduction."""

    POWER = "No test at that level can have so much power"
    CEILING = "No test can have so high an efficiency"
    ORDER = "In our copy, out of order with the other points of its row"
    QUOTATION = "Differs from the table that it quotes"


Candidate = tuple[Reading, Expected]
ItemT = TypeVar("ItemT", bound=Item)


@dataclass(eq=False)
class Row:
    """`recomputed` is the value under `reading`. With nothing printed, `verdict` is empty."""

    item: Item
    row: str = ""
    column: str = ""
    printed: str = ""
    surviving_digits: str = ""
    is_illegible: bool = False
    is_censored: bool = False  # whether the number is one for censored data
    verdict: str = ""
    reason: str = ""
    doubt: str = ""  # why the verdict is tentative, if it is
    reading: Reading | None = None
    recomputed: Expected | None = None
    as_stated: Expected | None = None
    corrected: Expected | None = None
    corrected_form: str = "in scale-free form"  # what sets `corrected` apart from `as_stated`
    corrected_lower: Expected | None = None  # at one minus the level, if that tail is wanted
    reach: Reach | None = None  # over the choices that the paper leaves open
    nearby: list[Expected] = field(default_factory=list)  # what those choices can account for
    bound: Bound | None = None
    exponent: int = 1  # 2 if the table's efficiencies or ratios are squared
    at_printed_point: Expected | None = None  # a power, at the paper's own critical value
    formula: str = ""  # the printed closed form, whose value `printed` is
    evaluated_at: str = ""  # where `formula` was, in words
    stated_source: str = "the stated method gives"  # introduces `as_stated`
    plain_fault: str = ""  # a sentence, if more can be said than that no reading gives it
    findings: list[str] = field(default_factory=list)

    @property
    def number(self) -> Decimal | None:
        return Decimal(self.printed) if self.printed else None

    @property
    def efficiency(self) -> Decimal:
        """The printed one, on the scale of slope over deviation."""
        return Decimal(self.printed).sqrt() if self.exponent == 2 else Decimal(self.printed)

    @property
    def key(self) -> tuple[str, str, str]:
        return self.item.id, self.row, self.column

    @property
    def is_rivals(self) -> bool:
        """Whether it is an efficiency that the paper quotes for another test."""
        return self.item.kind == "efficiency" and self.row != OWN_ROW

    @property
    def is_quotation(self) -> bool:
        return isinstance(self.item, Statement) and self.item.quotes is not None

    @property
    def is_wrong(self) -> bool:
        """Whether it is contradicted, or is legible and only a departure gives it."""
        if self.verdict == EXPLAINED and self.printed and self.as_stated:
            return not self.agrees_with(self.as_stated)
        return self.verdict == CONTRADICTED

    @property
    def cell(self) -> str:
        if self.item.kind == "critical-values":
            return f"n = {self.row}, level {self.column}"
        if self.item.kind == "power":
            return f"{power_row_label(self.row)}, n = {self.column[2:]}"
        label = AGEING_FAMILIES[self.column].label
        return label if self.row == OWN_ROW else f"{self.row}, {label}"

    @property
    def place(self) -> str:
        return f"{self.item.label} ({self.cell})" if self.column else self.item.label

    def judge(
        self, printed: str | None, candidates: Sequence[Candidate], stated: Candidate | None = None
    ) -> "Row":
        """Take the first candidate that gives the printed number. The stated method leads."""
        self.reading, self.recomputed = stated or candidates[0]
        self.as_stated = self.recomputed
        if printed == ILLEGIBLE:
            self.is_illegible = True
            return self.unverifiable(_ILLEGIBLE)
        if printed is None:
            return self
        if LOST_DIGIT in printed:
            self.surviving_digits = printed
        else:
            self.printed = printed
        self.verdict = CONTRADICTED
        self.reason = "Neither the stated method nor any reading tried gives it"
        for reading, expected in sorted(candidates, key=lambda pair: pair[0].departs):
            if self.agrees_with(expected):
                self.reading, self.recomputed = reading, expected
                self.verdict, self.reason = REPRODUCED, "The stated method gives it"
                if reading.departs:
                    self.verdict, self.reason = EXPLAINED, f"Comes out if {reading.says}"
                break
        return self

    def agrees_with(self, expected: Expected) -> bool:
        return any(map(expected.admits, completions(self.printed or self.surviving_digits)))

    def unverifiable(self, reason: str) -> "Row":
        self.verdict, self.reason = UNVERIFIABLE, reason
        self.findings.append(reason)
        return self

    def leave_undecided(self, printed: str, reason: str) -> "Row":
        """For a number that nothing recomputes."""
        self.is_illegible = printed == ILLEGIBLE
        self.printed = "" if self.is_illegible else printed
        return self.unverifiable(_ILLEGIBLE if self.is_illegible else reason)

    def allow_for_open_choices(self, missing: str = "", *, table_is_near: bool = True) -> "Row":
        """A contradiction needs inputs that the paper gives, or must hold over all that it omits.

        `missing` says why an input is lacking that no search can cover.
        """
        if self.verdict != CONTRADICTED:
            return self
        if missing:
            return self.unverifiable(missing)
        if any(map(self.agrees_with, self.nearby)):
            if table_is_near:
                return self.unverifiable("Some choice that the paper leaves open comes near it")
            return self.unverifiable(
                "Its table fails as a whole, but the nearest choice comes near it"
            )
        if self.reach:
            it = "it" if table_is_near else "its table as a whole"
            self.reason = f"No one choice, of those that the paper leaves open, comes near {it}"
        return self

    def refute(self, bound: Bound) -> None:
        if self.verdict in (UNVERIFIABLE, CONTRADICTED):
            self.findings = [note for note in self.findings if note != self.reason]
            self.verdict, self.reason, self.bound = CONTRADICTED, bound.value, bound


@dataclass(frozen=True)
class Search:
    """What the choices that a paper leaves open make of a simulated table."""

    readings: list[Reading]
    reach: dict[Cell, Reach | None]  # over all of them
    nearby: dict[Cell, list[Expected]]  # under each one that speaks for the table
    most_near: int  # the legible cells that the nearest one comes near
    is_near: bool  # whether that is enough of them


@dataclass
class JudgedItem(Generic[ItemT]):
    """An item's rows. `fit` is the reading that fits a simulated table as a whole, if one does."""

    item: ItemT
    rows: list[Row]
    fit: Fit | None = None
    tried: list[Fit] = field(default_factory=list)
    under_fit: dict[tuple[str, str], Expected] = field(default_factory=dict)
    assumptions: list[Assumption] = field(default_factory=list)
    searched: str = ""
    search: Search | None = None

    @property
    def verdict(self) -> str:
        """Of the paper's own numbers as a whole; "mixed" if, judged singly, they differ."""
        if self.fit:
            return EXPLAINED if self.fit.reading.departs else REPRODUCED
        verdicts = {row.verdict for row in self.rows if row.verdict and not row.is_rivals}
        decided = verdicts - {UNVERIFIABLE}
        if self.item.kind in SIMULATED and decided:
            # A few strays do not sink a table that some choice comes near.
            is_near = self.search and self.search.is_near
            return UNVERIFIABLE if is_near and not any(r.bound for r in self.rows) else CONTRADICTED
        return MIXED if len(decided) > 1 else next(iter(decided or verdicts), "")

    @property
    def departure(self) -> Reading | None:
        """The reading that explains the paper's own values, if one does."""
        explained = (row for row in self.rows if row.verdict == EXPLAINED and not row.is_rivals)
        return next((row.reading for row in explained), None)

    @property
    def is_squared(self) -> bool:
        return any(row.exponent > 1 for row in self.rows)

    @property
    def mirrored(self) -> bool:
        """Whether a table of critical values counts its levels from the right."""
        return bool(self.fit and self.fit.reading.settings.tail == "lower")
