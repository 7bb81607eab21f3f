"""When a reading fits a table as a whole. Many readings invite chance matches in single cells."""

from dataclasses import dataclass

from memoryless.audit.expected import Expected
from memoryless.papers.readings import Reading

# The share of stray cells that a reading may leave and still fit a table. A departure is one of
# many tried, so it may leave few, unless it is a formula that gives cells to every printed digit.
STRAYS, STRAYS_OF_A_DEPARTURE = 1 / 3, 1 / 10
# A departure displaces a stated method that fits only if it gives this many more cells.
CLEAR_LEAD = 2


@dataclass(frozen=True)
class Fit:
    """How many of an item's legible numbers one reading gives."""

    reading: Reading
    agreeing: int
    legible: int
    value: Expected | None = None  # of an example

    @property
    def holds(self) -> bool:
        is_strict = self.reading.departs and not self.reading.settings.normal_points
        allowed = STRAYS_OF_A_DEPARTURE if is_strict else STRAYS
        return self.legible > 0 and self.legible - self.agreeing <= self.legible * allowed


def best_fit(fits: list[Fit]) -> Fit | None:
    def merit(fit: Fit) -> float:
        return fit.agreeing - (CLEAR_LEAD - 0.5) * fit.reading.departs

    return max((fit for fit in fits if fit.holds), key=merit, default=None)
