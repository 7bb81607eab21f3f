"""A recomputed value, with the range of printed numbers that agree with it."""

from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

import numpy as np

from memoryless.audit.finding import Value
from memoryless.formatting import number, rounded
from memoryless.simulation.distribution import Estimate

_ARITHMETIC_ERROR = Decimal("1e-10")


@dataclass(frozen=True)
class Expected(Value):
    """A recomputed value, and the range that the paper's number, before rounding, must lie in.

    `exact` is the value as a decimal, which can be compared with printed digits and can exceed
    the largest double.
    """

    text: str = field(init=False)
    value: float = field(init=False)
    error: float | None = field(default=None, kw_only=True)
    exact: Decimal
    low: Decimal
    high: Decimal

    def __post_init__(self) -> None:
        value = float(self.exact)
        text = rounded(value, self.error, 4) if self.error else number(self.exact, 6)
        object.__setattr__(self, "value", value)
        object.__setattr__(self, "text", text)

    @classmethod
    def exactly(cls, value: Decimal | float) -> "Expected":
        value = Decimal(value)
        slack = abs(value) * _ARITHMETIC_ERROR if value.is_finite() else 0
        return cls(value, value - slack, value + slack)

    @classmethod
    def simulated(
        cls, found: Estimate, low: float = -np.inf, high: float = np.inf, factor: float = 1
    ) -> "Expected":
        low, high = sorted((low * factor, high * factor))
        error = found.standard_error * abs(factor)
        return cls(Decimal(found.estimate * factor), Decimal(low), Decimal(high), error=error)

    def __str__(self) -> str:
        return self.text

    def plus(self, amount: Decimal) -> "Expected":
        return replace(
            self, exact=self.exact + amount, low=self.low + amount, high=self.high + amount
        )

    def admits(self, printed: Decimal) -> bool:
        return self.exact.is_finite() and could_print(
            self.low, self.high, printed, last_place(printed)
        )

    def needs_truncation(self, printed: Decimal) -> bool:
        half = last_place(printed) / 2
        return self.admits(printed) and not self.low - half <= printed <= self.high + half

    def tolerance(self, printed: Decimal) -> Decimal | None:
        """The largest admissible distance from `value`, on the side where `printed` lies."""
        if not self.exact.is_finite():
            return None
        above = printed >= self.exact
        reach = self.high - self.exact if above else self.exact - self.low
        towards_zero = above == (printed < 0)
        return reach + last_place(printed) / (1 if towards_zero else 2)


@dataclass(frozen=True)
class Span:
    """The least and greatest value over a grid of choices, and what counts as near them."""

    lowest: Expected
    highest: Expected
    nearby: Expected
    sizes: tuple[int, ...] = ()  # the sample sizes that were pooled

    @classmethod
    def over(cls, values: list[Expected], errors: float = 0.0) -> "Span | None":
        """Near is within a tenth, since the grid is coarse, and `errors` Monte Carlo errors."""
        values = sorted((v for v in values if v.exact.is_finite()), key=lambda v: v.exact)
        if not values:
            return None
        lowest, highest = values[0], values[-1]
        below, above = (
            abs(end.exact) / 10 + Decimal(errors * (end.error or 0)) for end in (lowest, highest)
        )
        return cls(
            lowest, highest, Expected(lowest.exact, lowest.exact - below, highest.exact + above)
        )


def last_place(printed: Decimal) -> Decimal:
    """One in the last printed place."""
    return Decimal(1).scaleb(int(printed.as_tuple().exponent))


def could_print(low: Any, high: Any, printed: Any, last_place: Any) -> Any:
    """Whether some number from `low` to `high`, rounded or truncated, gives `printed`."""
    least = printed - last_place * (1 + (printed < 0)) / 2
    most = printed + last_place * (1 + (printed >= 0)) / 2
    return (least <= high) & (most >= low)
