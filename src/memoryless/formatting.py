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
    return general(value, digits)


def general(value: float | Decimal, digits: int) -> str:
    """Python's "g" format, with 1e5 for 1e+05."""
    mantissa, _, exponent = f"{value:.{digits}g}".partition("e")
    return f"{mantissa}e{int(exponent)}" if exponent else mantissa


def with_error(value: float, error: float | None) -> str:
    """A simulated figure, to the first or second digit of its standard error."""
    if not error or not math.isfinite(error):
        return number(value)
    place = math.floor(math.log10(error / 3))
    if -9 < place <= 2:
        decimals = max(-place, 0)
        return f"{value:.{decimals}f} ± {error:.{decimals}f}"
    digits = math.floor(math.log10(abs(value) or error)) - place + 1
    return f"{general(value, min(max(digits, 2), 6))} ± {general(error, 1)}"


def listed(items: Iterable[object], conjunction: str = "and") -> str:
    words = [str(item) for item in items]
    return f"{', '.join(words[:-1])} {conjunction} {words[-1]}" if words[1:] else "".join(words)


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}" if count else f"no {noun}s"
