"""When a variant fits a table as a whole. A match in a single cell could be chance."""

from dataclasses import dataclass

from memoryless.audit.expected import Expected
from memoryless.papers.readings import Reading

# The share of a table's cells that may miss: for the stated method, and for a variant. We try many
# variants, so each gets less leeway, unless it is a formula that must match every printed digit.
STRAYS, STRAYS_OF_A_VARIANT = 1 / 3, 1 / 10
# If the stated method fits, a variant is preferred only if it reproduces this many more cells.
CLEAR_LEAD = 2


@dataclass(frozen=True)
class Fit:
    """How many of an item's legible numbers one variant reproduces."""

    reading: Reading
    agreeing: int
    legible: int
    value: Expected | None = None  # of an example

    @property
    def holds(self) -> bool:
        is_strict = self.reading.departs and not self.reading.settings.normal_points
        allowed = STRAYS_OF_A_VARIANT if is_strict else STRAYS
        return self.legible > 0 and self.legible - self.agreeing <= self.legible * allowed


def best_fit(fits: list[Fit]) -> Fit | None:
    def merit(fit: Fit) -> float:
        return fit.agreeing - (CLEAR_LEAD - 0.5) * fit.reading.departs

    return max((fit for fit in fits if fit.holds), key=merit, default=None)
