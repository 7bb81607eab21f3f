"""What each operation of a formula does to numbers and arrays."""

from collections.abc import Callable
from typing import Any

import numpy as np

from memoryless.formulas.expression import ARITHMETIC

# Two times count as equal within this relative distance, so that 0.1 + 0.2 ties with 0.3
# and a change of unit breaks no tie.
TIE_TOLERANCE = 1e-10

Functions = dict[str, Callable[..., Any]]


def _power(base: Any, exponent: Any) -> Any:
    # NumPy's general power is ten times slower than multiplying.
    if isinstance(exponent, float) and exponent in (2, 3, 4, 5, 6):
        product = base * base
        for _ in range(int(exponent) - 2):
            product *= base
        return product
    return base**exponent


def _gamma(value: Any) -> Any:
    from scipy.special import gamma, psi  # slow to import, and few formulas need it

    if np.iscomplexobj(value):
        return gamma(value.real) * (1 + 1j * value.imag * psi(value.real))
    return gamma(value)


def _comparisons(tolerance: float) -> Functions:
    def above(a: Any, b: Any, *terms: Any) -> Any:
        margin = tolerance * sum(abs(term) for term in terms) if tolerance else 0.0
        # Unlike >, the step function leaves an undefined side undefined.
        return np.heaviside(np.real(a - b) - margin, 0.0)

    return {
        "gt": above,
        "lt": lambda a, b, *terms: above(b, a, *terms),
        "le": lambda a, b, *terms: 1 - above(a, b, *terms),
        "ge": lambda a, b, *terms: 1 - above(b, a, *terms),
    }


# These also take a number with a tiny imaginary part, which then carries the derivative.
EXACT: Functions = {
    **ARITHMETIC,
    **_comparisons(0.0),
    "number": np.float64,
    "pi": lambda: np.float64(np.pi),
    "euler_gamma": lambda: np.float64(np.euler_gamma),
    "pow": _power,
    "exp": np.exp,
    "log": np.log,
    "sqrt": np.sqrt,
    "abs": lambda value: np.maximum(value, -value),
    "min": np.minimum,
    "max": np.maximum,
    "gamma": _gamma,
    "factorial": lambda value: _gamma(value + 1),
    "call": lambda function, x: function(x),
}
WITH_TIES: Functions = EXACT | _comparisons(TIE_TOLERANCE)
