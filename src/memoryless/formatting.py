"""Numbers and lists as a reader wants them."""

import math
from collections.abc import Iterable
from decimal import Decimal


def number(value: float | Decimal | None, digits: int = 4) -> str:
    """`digits` significant digits, with a power of ten only for the very large and small."""
    if value is None:
        return ""
    if math.isfinite(value) or not Decimal(value).is_finite():
        value = float(value)  # a Decimal is kept only if it is beyond the largest double
    if 10**digits <= abs(float(value)) < 1e7:
        return f"{value:.0f}"
    mantissa, _, exponent = f"{value:.{digits}g}".partition("e")
    return f"{mantissa}e{int(exponent)}" if exponent else mantissa


def with_error(value: float, error: float | None) -> str:
    """A simulated figure, to the first or second digit of its standard error."""
    if not error or not math.isfinite(error) or not 1e-8 < error < 100:
        return number(value) + (f" ± {number(error, 1)}" if error else "")
    decimals = max(0, -math.floor(math.log10(error / 3)))
    return f"{value:.{decimals}f} ± {error:.{decimals}f}"


def listed(items: Iterable[object], conjunction: str = "and") -> str:
    words = [str(item) for item in items]
    return f"{', '.join(words[:-1])} {conjunction} {words[-1]}" if words[1:] else "".join(words)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
