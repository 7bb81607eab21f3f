"""Numbers and lists as a reader wants them."""

import math
from collections.abc import Iterable
from decimal import Decimal

# Below this, journals give a bound in place of a p-value.
SMALLEST_P = 0.0001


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


def supported_place(error: float) -> int:
    """The power of ten of the last digit that a standard error supports: the first above it."""
    return math.ceil(math.log10(error))


def rounded(value: float, error: float | None = None, digits: int = 3) -> str:
    """At most `digits` significant digits, and none that a Monte Carlo `error` does not support."""
    if not value or not math.isfinite(value):
        return number(value)
    first = math.floor(math.log10(abs(float(f"{value:.{digits}g}"))))
    last = first - digits + 1
    if error and abs(value) < error < 1:  # not even its first digit is known
        return f"{0:.{-supported_place(error)}f}"
    if error and math.isfinite(error):
        last = max(last, min(supported_place(error), first))
    elif float(f"{value:.12g}") == float(f"{value:.{digits}g}"):
        return number(value, digits)  # exact, so 20 does not become 20.0
    if not -5 <= first < 6:
        return general(value, first - last + 1)
    return f"{round(value, -last):.{max(-last, 0)}f}"


def upper_bound(value: float) -> str:
    """Rounded up to one significant digit, so that "at most" stays true."""
    if not value:
        return "0"
    step = 10.0 ** math.floor(math.log10(value))
    return rounded(math.ceil(round(value / step, 9)) * step, digits=1)


def p_value(p: float, error: float | None = None) -> str:
    """With its relation, as in "p = 0.35" and "p < 0.0001"."""
    if p < SMALLEST_P:
        return f"p < {SMALLEST_P:g}"
    if error and 2 * error >= p:  # too few null samples lie beyond the statistic to give a digit
        bound = 10.0 ** math.ceil(math.log10(p + 2 * error))
        if bound < 1:
            return f"p < {bound:g}"
    text = rounded(p, error, 2)
    return "p > 0.99" if p > 0.99 else f"p = {text}"


def units_needed(share: float) -> float:
    """To match 100 units under another test, for this ratio of their Pitman efficiencies."""
    return 100 / share**2 if share else math.inf


def listed(items: Iterable[object], conjunction: str = "and") -> str:
    words = [str(item) for item in items]
    return f"{', '.join(words[:-1])} {conjunction} {words[-1]}" if words[1:] else "".join(words)


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}" if count else f"no {noun}s"
