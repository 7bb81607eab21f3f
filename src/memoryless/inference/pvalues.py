"""P-values from simulated null scores, and the exact one of total time on test."""

import math
from typing import Literal, get_args

import numpy as np

from memoryless.formatting import number, rounded
from memoryless.lifedata.arrays import Floats, ascending

Alternative = Literal["two-sided", "ageing", "anti-ageing"]
ALTERNATIVES: tuple[Alternative, ...] = get_args(Alternative)
Direction = Literal["ageing", "anti-ageing"]
LEVEL = 0.05

# Scores have unit variance, so one absolute tolerance finds their floating-point ties.
_TIE = 1e-9
# The exact law costs the square of the number of terms.
MAX_EXACT_TERMS = 5000


def pvalue_text(value: float) -> str:
    """With enough digits to show which side of the level it is on."""
    digits = next(d for d in range(2, 18) if (float(number(value, d)) <= LEVEL) == (value <= LEVEL))
    return number(value, digits)


def stated_pvalue(value: float, error: float) -> str:
    """As in "p = 0.35" and "p < 0.001", to the digits that its Monte Carlo error supports."""
    if not 0.001 <= value <= 0.99:
        return "p < 0.001" if value < 0.001 else "p > 0.99"
    is_close = LEVEL / 2 < value < 2 * LEVEL
    return f"p = {pvalue_text(value) if is_close else rounded(value, min(error, value), 2)}"


def tail_shares(
    values: Floats, reference: Floats, alternative: Alternative, directional: bool = True
) -> Floats:
    """The share of `reference` as extreme as each value, ties included; doubled if two-sided."""
    ordered = ascending(reference)
    upper = (len(ordered) - np.searchsorted(ordered, values - _TIE)) / len(ordered)
    if alternative == "ageing" or not directional:
        return upper
    lower = np.searchsorted(ordered, values + _TIE, side="right") / len(ordered)
    return lower if alternative == "anti-ageing" else np.minimum(2 * np.minimum(lower, upper), 1)


def monte_carlo_pvalue(
    observed: float, null: Floats, alternative: Alternative, directional: bool = True
) -> float:
    """(b + 1) / (B + 1), where b of the B null scores are as extreme as the observed one."""
    pooled = np.append(null, observed)
    return float(tail_shares(pooled[-1:], pooled, alternative, directional)[0])


def monte_carlo_error(pvalue: float, replications: int, doubled: bool = False) -> float:
    sides = 2 if doubled else 1
    share = min(pvalue / sides, replications / (replications + 1))
    return sides * math.sqrt(share * (1 - share) / replications)


def normal_pvalue(score: float, alternative: Alternative) -> float:
    """For a standard normal score that ageing makes large."""
    beyond = {"ageing": score, "anti-ageing": -score, "two-sided": abs(score)}[alternative]
    tail = math.erfc(beyond / math.sqrt(2)) / 2
    return max(2 * tail if alternative == "two-sided" else tail, 1e-300)


def irwin_hall_pvalue(total: float, terms: int, alternative: Alternative) -> float:
    """For a sum of `terms` uniform variables that ageing makes large."""
    near = _irwin_hall(min(total, terms - total), terms)
    lower, upper = (near, 1 - near) if 2 * total < terms else (1 - near, near)
    tails = {"ageing": upper, "anti-ageing": lower, "two-sided": 2 * near}
    return min(max(tails[alternative], 1e-300), 1.0)


def _irwin_hall(x: float, terms: int) -> float:
    """The distribution function, by a recursion of weighted means, so that nothing cancels."""
    points = x - np.arange(terms + 1)
    below = (points >= 0).astype(float)
    points = np.maximum(points, 0.0)
    for j in range(1, terms + 1):
        weight = np.minimum(points[: len(below) - 1] / j, 1.0)
        below = weight * below[:-1] + (1 - weight) * below[1:]
    return float(below[0])
