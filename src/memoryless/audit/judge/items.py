"""A table, example or statement while it is being judged, and its verdict as a whole."""

from dataclasses import dataclass, field
from typing import Generic, TypeVar

from memoryless.audit.expected import Expected, Span
from memoryless.audit.judge.fits import Fit
from memoryless.audit.number import CONTRADICTED, EXPLAINED, REPRODUCED, UNVERIFIABLE, AuditedNumber
from memoryless.audit.results import Assumption
from memoryless.papers.cells import Cell
from memoryless.papers.description import Item
from memoryless.papers.paper import SIMULATED
from memoryless.papers.readings import Reading

MIXED = "mixed"
ItemT = TypeVar("ItemT", bound=Item)


@dataclass(frozen=True)
class OpenInputSearch:
    """A simulated table under each setting that we tried for its unstated inputs."""

    readings: list[Reading]
    reach: dict[Cell, Span | None]  # over all of them
    nearby: dict[Cell, list[Expected]]  # under each one that can excuse a cell
    most_near: int  # the legible cells that the nearest one comes near
    is_near: bool  # whether that is enough of them


@dataclass
class JudgedItem(Generic[ItemT]):
    """An item's rows. `fit` is the variant that fits a simulated table as a whole, if any."""

    item: ItemT
    rows: list[AuditedNumber]
    fit: Fit | None = None
    tried: list[Fit] = field(default_factory=list)
    under_fit: dict[tuple[str, str], Expected] = field(default_factory=dict)
    assumptions: list[Assumption] = field(default_factory=list)
    searched: str = ""
    search: OpenInputSearch | None = None

    @property
    def verdict(self) -> str:
        """Of the paper's own numbers as a whole. It is "reproduced" only if none is wrong."""
        verdict = self._prevailing_verdict
        has_wrong = any(row.verdict in (CONTRADICTED, EXPLAINED) for row in self.rows)
        return MIXED if verdict == REPRODUCED and has_wrong else verdict

    @property
    def follows_stated_method(self) -> bool:
        """Whether the stated method fits a simulated table, perhaps apart from some cells."""
        return bool(self.fit and not self.fit.reading.departs)

    @property
    def _prevailing_verdict(self) -> str:
        if self.fit:
            return EXPLAINED if self.fit.reading.departs else REPRODUCED
        verdicts = {row.verdict for row in self.rows if row.verdict and not row.is_rivals}
        decided = verdicts - {UNVERIFIABLE}
        if self.item.kind in SIMULATED and decided:
            # A few cells that miss do not contradict a table that some setting comes close to.
            is_near = self.search and self.search.is_near
            return UNVERIFIABLE if is_near and not any(r.bound for r in self.rows) else CONTRADICTED
        return MIXED if len(decided) > 1 else next(iter(decided or verdicts), "")

    @property
    def explaining_variant(self) -> Reading | None:
        """The variant that explains the paper's own values, if one does."""
        explained = (row for row in self.rows if row.verdict == EXPLAINED and not row.is_rivals)
        return next((row.variant for row in explained), None)

    @property
    def is_squared(self) -> bool:
        return any(row.exponent > 1 for row in self.rows)

    @property
    def mirrored(self) -> bool:
        """Whether a table of critical values counts its levels from the right."""
        return bool(self.fit and self.fit.reading.settings.tail == "lower")
