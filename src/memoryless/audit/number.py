"""The one record of a printed number, from its first comparison to its row in the ledger."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum

from memoryless.audit.expected import Expected, Span
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.papers.cells import OWN_ROW, power_row_label
from memoryless.papers.description import Item, Statement
from memoryless.papers.readings import Reading

REPRODUCED, EXPLAINED, CONTRADICTED, UNVERIFIABLE = VERDICTS = (
    "reproduced",
    "explained",
    "contradicted",
    "unverifiable",
)
# How a transcription marks a number, or one digit of it, that cannot be read.
ILLEGIBLE, LOST_DIGIT = "illegible", "?"
_ILLEGIBLE_REASON = "Illegible in our copy of the text"


class Bound(StrEnum):
    """A bound that contradicts a number whatever the paper leaves unstated, worded as a reason."""

    POWER = "No test at this significance level can have so much power"
    CEILING = "No test can have so high an efficiency"
    ORDER = "In our copy, it is out of order with the other quantiles in its row"
    QUOTATION = "It differs from the table that it quotes"


# A variant of the method, and the value that it gives.
Candidate = tuple[Reading, Expected]


def completions(text: str) -> list[Decimal]:
    """Every number that the text could be, whatever its lost digits were."""
    digits = itertools.product("0123456789", repeat=text.count(LOST_DIGIT))
    return [Decimal(text.replace(LOST_DIGIT, "{}").format(*lost)) for lost in digits]


def a_variant(reading: Reading) -> str:
    return f"a variant in which {reading.says}"


@dataclass(frozen=True)
class ItemName:
    """The table, example or statement that a number belongs to."""

    id: str
    label: str
    kind: str
    is_quotation: bool  # whether it is a value that the text repeats from a table

    @classmethod
    def of(cls, item: Item) -> "ItemName":
        is_quotation = isinstance(item, Statement) and item.quotes is not None
        return cls(item.id, item.label, item.kind, is_quotation)


@dataclass(eq=False)
class AuditedNumber:
    """A table cell, an example's value or a value in the text, with its verdict.

    Where the paper prints nothing, `verdict` is empty and the number is not in the ledger.
    """

    item: ItemName
    row: str = ""
    column: str = ""
    is_censored: bool = False  # whether the number is one for censored data

    # What the paper prints.
    printed: str = ""
    surviving_digits: str = ""  # in place of `printed`, for a partly legible cell such as ?.?563
    illegible: bool = False
    formula: str = ""  # a printed closed form, whose value `printed` is
    evaluated_at: str = ""  # the point at which `formula` was evaluated, in words
    exponent: int = 1  # 2 if the table's efficiencies or ratios are squared

    # What we compute.
    as_stated: Expected | None = None
    stated_source: str = "the stated method gives"  # the words that introduce `as_stated`
    variant: Reading | None = None  # the one that reproduces it, or else the stated method
    choices: str = ""  # how `variant` fills the inputs that the paper leaves unstated
    recomputed: Expected | None = None  # under `variant`
    by_reading: Expected | None = None  # under the variant that fits its table, or else its own
    span: Span | None = None  # over the settings that we tried for the unstated inputs
    at_printed_point: Expected | None = None  # a power, at the paper's own critical value
    corrected: Expected | None = None  # None if the sample is too small for a test at this level
    corrected_form: str = "in scale-free form"  # what sets `corrected` apart from `as_stated`
    corrected_lower: Expected | None = None  # at one minus the level, if ageing needs that tail

    # What we conclude.
    verdict: str = ""
    reason: str = ""
    bound: Bound | None = None
    tentative_because: str = ""
    plain_fault: str = ""  # a sentence for the errata, if we know what is wrong with it
    findings: list[str] = field(default_factory=list)  # the titles of those that bear on it

    @property
    def reading(self) -> str:
        """The id of `variant`, under the name of its column in the ledger."""
        return self.variant.id if self.variant else ""

    @property
    def tentative(self) -> bool:
        return bool(self.tentative_because)

    @property
    def truncated(self) -> bool:
        """Whether a number that involves no simulation agrees only if its digits were cut off."""
        if self.number is None or self.recomputed is None or self.recomputed.error:
            return False
        return self.recomputed.needs_truncation(self.number)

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
    def is_wrong(self) -> bool:
        """Whether it is contradicted, or is legible and only a variant reproduces it."""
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
    ) -> "AuditedNumber":
        """Take the first candidate that gives the printed number. The stated method leads."""
        self.variant, self.recomputed = stated or candidates[0]
        self.as_stated = self.recomputed
        if printed == ILLEGIBLE:
            self.illegible = True
            return self.unverifiable(_ILLEGIBLE_REASON)
        if printed is None:
            return self
        if LOST_DIGIT in printed:
            self.surviving_digits = printed
        else:
            self.printed = printed
        self.verdict = CONTRADICTED
        self.reason = "Neither the stated method nor any variant that we tried reproduces it"
        for reading, expected in sorted(candidates, key=lambda pair: pair[0].departs):
            if self.agrees_with(expected):
                self.variant, self.recomputed = reading, expected
                self.verdict, self.reason = REPRODUCED, "The stated method reproduces it"
                if reading.departs:
                    self.verdict = EXPLAINED
                    self.reason = f"Reproduced by {a_variant(reading)}"
                break
        return self

    def agrees_with(self, expected: Expected) -> bool:
        return any(map(expected.admits, completions(self.printed or self.surviving_digits)))

    def unverifiable(self, reason: str) -> "AuditedNumber":
        self.verdict, self.reason = UNVERIFIABLE, reason
        self.findings.append(reason)
        return self

    def leave_undecided(self, printed: str, reason: str) -> "AuditedNumber":
        """For a number that nothing recomputes."""
        self.illegible = printed == ILLEGIBLE
        self.printed = "" if self.illegible else printed
        return self.unverifiable(_ILLEGIBLE_REASON if self.illegible else reason)

    def allow_for_open_choices(
        self, missing: str, nearby: Sequence[Expected], *, table_is_near: bool = True
    ) -> "AuditedNumber":
        """Withdraw a contradiction that may be due to an input which the paper does not state.

        `missing` is the reason to give if that input cannot be searched. `nearby` has the ranges
        that the settings which we searched can account for.
        """
        if self.verdict != CONTRADICTED:
            return self
        if missing:
            return self.unverifiable(missing)
        if any(map(self.agrees_with, nearby)):
            if table_is_near:
                return self.unverifiable("Some setting of the unstated inputs comes close to it")
            return self.unverifiable(
                "No setting of the unstated inputs fits its table, but the best one comes close "
                "to this cell"
            )
        if self.span:
            it = "it" if table_is_near else "its table as a whole"
            self.reason = f"No setting that we tried for the unstated inputs comes close to {it}"
        return self

    def refute(self, bound: Bound) -> None:
        if self.verdict in (UNVERIFIABLE, CONTRADICTED):
            self.findings = [note for note in self.findings if note != self.reason]
            self.verdict, self.reason, self.bound = CONTRADICTED, bound.value, bound
