"""Recognises integrands of the form c X^p exp(-rX), and averages them in few passes.

Nearly every published measure is built from these. Powers come from shared products, and rates
that are small multiples of one rate share a single exponential, which is what costs most.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from memoryless.formulas.kernel import Kernel
from memoryless.lifedata.arrays import Floats, average

_MOST_FACTORS = 8

# The exponents of X and of exp(-base_rate X).
Exponents = tuple[int, int]


@dataclass(frozen=True)
class Monomial:
    coefficient: Any
    power: float = 0.0
    rate: float = 0.0

    @property
    def shape(self) -> tuple[float, float]:
        return self.power, self.rate


_CONSTANT, _LINEAR = (0, 0), (1, 0)
# Each rule gives None if its result is no monomial.
_RULES: dict[str, Callable[..., Monomial | None]] = {
    "neg": lambda a: Monomial(-a.coefficient, *a.shape),
    "add": lambda a, b: (
        Monomial(a.coefficient + b.coefficient, *a.shape) if a.shape == b.shape else None
    ),
    "sub": lambda a, b: (
        Monomial(a.coefficient - b.coefficient, *a.shape) if a.shape == b.shape else None
    ),
    "mul": lambda a, b: Monomial(a.coefficient * b.coefficient, a.power + b.power, a.rate + b.rate),
    "truediv": lambda a, b: Monomial(
        a.coefficient / b.coefficient, a.power - b.power, a.rate - b.rate
    ),
    "pow": lambda a, b: (
        Monomial(a.coefficient**b.coefficient, a.power * b.coefficient, a.rate * b.coefficient)
        if b.shape == _CONSTANT
        else None
    ),
    "exp": lambda a: Monomial(np.float64(1), rate=-a.coefficient) if a.shape == _LINEAR else None,
}


def monomial(kernel: Kernel) -> Monomial | None:
    """None if the kernel is none, or has another copy of X or an expectation in it."""

    def apply(operation: str, operands: list[Any]) -> Monomial | None:
        if operation not in _RULES or any(operand is None for operand in operands):
            return None
        return _RULES[operation](*(x if isinstance(x, Monomial) else Monomial(x) for x in operands))

    if len(kernel.copies) > 1 or kernel.inner_kernels:
        return None
    return kernel.results([Monomial(np.float64(1), power=1)], apply)[kernel.step]


@dataclass(frozen=True)
class SharedProducts:
    base_rate: float
    terms: dict[int, tuple[float, Exponents]]

    @classmethod
    def of(cls, terms: Mapping[int, Monomial | None]) -> "SharedProducts | None":
        """None unless every term is a short product of X and one exponential."""
        known = {step: term for step, term in terms.items() if term and term.shape != _CONSTANT}
        if len(known) < len(terms):
            return None
        least = min((abs(term.rate) for term in known.values() if term.rate), default=1.0)
        for base_rate in (least / parts for parts in range(1, _MOST_FACTORS + 1)):
            exponents = {step: (t.power, t.rate / base_rate) for step, t in known.items()}
            if all(_is_small_whole(value) for pair in exponents.values() for value in pair):
                whole = {
                    s: (known[s].coefficient, (round(i), round(j)))
                    for s, (i, j) in exponents.items()
                }
                return cls(float(base_rate), whole)
        return None

    @property
    def has_exponential(self) -> bool:
        return any(j for _, (_, j) in self.terms.values())

    def expectations(
        self, times: Floats, masses: Floats | None, mean: Floats | None = None
    ) -> dict[int, Floats]:
        """Of each term, by its step. Given each row's `mean`, they are those of times / mean.

        Dividing the few results is cheaper than dividing every time.
        """
        products: dict[Exponents, Floats] = {(1, 0): times}
        if self.has_exponential:
            exponent = times * (-self.base_rate if mean is None else -self.base_rate / mean)
            products[0, 1] = np.exp(exponent, out=exponent)
        found = {}
        for step, (coefficient, exponents) in self.terms.items():
            if mean is not None and exponents == (1, 0):
                value = mean
            elif masses is None and sum(exponents) > 1:
                left, right = (_product(half, products) for half in _halves(exponents))
                value, coefficient = average(left, right), coefficient / times.shape[-1]
            else:
                value = average(_product(exponents, products), masses)
            if mean is not None and exponents[0]:
                value = value / _power(mean, exponents[0])
            found[step] = value if coefficient == 1 else value * coefficient
        return found


def _power(base: Floats, exponent: int) -> Floats:
    return _product((exponent, 0), {(1, 0): base})


def _is_small_whole(value: float) -> bool:
    return 0 <= value <= _MOST_FACTORS and math.isclose(value, round(value), rel_tol=1e-15)


def _halves(exponents: Exponents) -> tuple[Exponents, Exponents]:
    i, j = exponents
    return ((i, 0), (0, j)) if i and j else ((i - i // 2, j - j // 2), (i // 2, j // 2))


def _product(exponents: Exponents, products: dict[Exponents, Floats]) -> Floats:
    if exponents not in products:
        left, right = (_product(half, products) for half in _halves(exponents))
        products[exponents] = left * right
    return products[exponents]
