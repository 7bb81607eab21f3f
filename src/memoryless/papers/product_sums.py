"""The censored form that the ODL (4.1), EBUL (11) and NRBUL (8.1) papers print, for any measure.

S_j is the Kaplan-Meier product over the first j ordered times Z, and D_j = Z_j - Z_(j-1). The
setting `moments` chooses the sum over j that stands for E(X^p):

    survival-sum                 p Z_j^(p-1) S_(j-1) D_j, which is a consistent estimate
    lagged-jumps                 Z_j^p (S_(j-2) - S_(j-1))
    inside-product               p S_(j-1) (Z_j^(p-1) D_j)^(j-1)
    spacing-inside               p Z_j^(p-1) S_(j-1) D_j^(j-1)
    spacing-inside-lagged-mean   as spacing-inside, but as lagged-jumps for p = 1

Under the last two, a statistic that is divided by its mean takes the spacing-inside sum for it.
"""

from functools import cached_property
from typing import Any

import numpy as np

from memoryless.lifedata.arrays import Bools, Floats, average
from memoryless.lifedata.kaplan_meier import survival_before
from memoryless.statistics.base import PlugInStatistic
from memoryless.statistics.measure import Measure

SPACING_INSIDE = ("spacing-inside", "spacing-inside-lagged-mean")


class ProductLimit:
    """The Kaplan-Meier weights of a batch, worked out once for all the forms that use them."""

    def __init__(self, events: Bools) -> None:
        self.events = events

    @cached_property
    def before(self) -> Floats:
        return survival_before(self.events)

    @cached_property
    def masses(self) -> Floats:
        masses = self.before.copy()
        masses[..., :-1] -= self.before[..., 1:]
        return masses

    @cached_property
    def lagged(self) -> Floats:
        return lagged_jumps(self.before)


def product_sums(measure: Measure, times: Floats, curve: ProductLimit, moments: str) -> Floats:
    """`moments` names the rule for E(X^p); other expectations always take the lagged jumps."""
    before = curve.before
    spacings = differences(times, 0.0)
    powers = _summed_powers(measure, moments)

    def expect(values: Floats, step: int) -> Floats:
        if step not in powers:
            return average(values, curve.lagged)
        heights = values / (times if times.all() else np.where(times > 0, times, np.inf))
        if moments in SPACING_INSIDE:
            return powers[step] * inside_product(spacings, before * heights)
        rule = inside_product if moments == "inside-product" else survival_sum
        return powers[step] * rule(heights * spacings, before)

    return measure.evaluate(times, expect)[..., 0]


def takes_lagged_jumps(measure: PlugInStatistic, moments: str) -> bool:
    assert isinstance(measure, Measure)
    return len(_summed_powers(measure, moments)) < len(measure.integrands)


def _summed_powers(measure: Measure, moments: str) -> dict[int, float]:
    """By step, the power p of each moment E(X^p) that does not take the lagged jumps."""
    if moments == "lagged-jumps":
        return {}
    powers = {
        step: term.power
        for step, term in measure.integrands.items()
        if term and term.power > 0 and not term.rate
    }
    if moments == "spacing-inside-lagged-mean":
        return {step: power for step, power in powers.items() if power != 1}
    return powers


def mean_with_spacing_inside(times: Floats, curve: ProductLimit) -> Floats:
    return inside_product(differences(times, 0.0), curve.before)


def differences(values: Floats, first: float) -> Floats:
    """As `np.diff` with `prepend`, but in one pass over the whole batch."""
    flat, found = values.ravel(), np.empty(values.shape)
    np.subtract(flat[1:], flat[:-1], out=found.ravel()[1:])
    found[..., 0] = values[..., 0] - first
    return found


def lagged_jumps(before: Floats) -> Floats:
    """The papers' dF at Z_j is S_(j-2) - S_(j-1): the Kaplan-Meier jump at the time before."""
    return -differences(before, 1.0)


def survival_sum(slices: Floats, before: Floats) -> Floats:
    """E(X^p) / p as the sum of S_(j-1) Z_j^(p-1) D_j."""
    return average(slices, before)


def inside_product(slices: Floats, before: Floats) -> Any:
    """The same sum with Z_j^(p-1) D_j inside the product over m < j, so to the power j - 1."""
    exponents = np.arange(slices.shape[-1])
    if slices.ndim > 1:
        return average(slices**exponents, before)
    # One real sample can pass the largest double, so it gets unbounded numbers.
    from mpmath import mpf

    terms = (mpf(s) * mpf(x) ** int(k) for s, x, k in zip(before, slices, exponents, strict=True))
    return np.array([sum(terms)])
