"""Writes a kernel, on a batch of samples, as products of functions of one time each.

Each piece holds where some linear inequalities do: min(X1, X2) is X2 where X1 > X2, and X1
elsewhere. Such a kernel can be summed by sorting.
"""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np

from memoryless.formulas.expression import COMPARISONS
from memoryless.formulas.kernel import Kernel
from memoryless.formulas.numeric import TIE_TOLERANCE, WITH_TIES
from memoryless.lifedata.arrays import Floats

_MOST_PIECES = _MOST_TERMS = 64
CONSTANT = -1

# A product: for each time in it by number, and for CONSTANT, a factor.
Term = dict[int, Any]


class _InseparableError(Exception):
    pass


@dataclass(frozen=True, eq=False)
class Linear:
    """The offset may differ between samples, and the slope in each time may not."""

    offset: Any
    slopes: Floats

    def times(self, factor: Any) -> "Linear | None":
        if np.ndim(factor) and self.slopes.any():
            return None
        return Linear(self.offset * factor, self.slopes * (0 if np.ndim(factor) else factor))


@dataclass(frozen=True, eq=False)
class Condition(Linear):
    """That the function is above zero or, unless `strict`, equal to it."""

    strict: bool


@dataclass(frozen=True, eq=False)
class Piece:
    """A sum of terms where the conditions hold. `linear` is that sum, if it is linear."""

    terms: list[Term]
    linear: Linear | None = None
    conditions: tuple[Condition, ...] = ()

    @property
    def variables(self) -> set[int]:
        return {key for term in self.terms for key in term} - {CONSTANT}

    def collapsed(self) -> Any:
        """Its values, if it depends on one time at most."""
        return sum((math.prod(term.values()) for term in self.terms), np.float64(0))


def pieces(kernel: Kernel, times: Floats, variables: Sequence[int]) -> list[Piece] | None:
    """None if it cannot be done. Copies with one number in `variables` are the same time."""
    copies = [[Piece([{v: times}], Linear(0.0, np.eye(3)[v]))] for v in variables]
    try:
        found = kernel.results(copies, _apply, WITH_TIES)[kernel.step]
    except _InseparableError:
        return None
    return [piece for piece in found if piece.terms]


def _apply(operation: str, operands: list[Any]) -> list[Piece]:
    sides = [each if isinstance(each, list) else [_constant(each)] for each in operands]
    # Only a comparison in a single time needs its further operands, to judge ties.
    if any(len(side) > 1 for side in sides):
        sides = sides[:2]
    found = []
    for chosen in itertools.product(*sides):
        conditions = sum((piece.conditions for piece in chosen[:2]), ())
        for piece in _cases(operation, *chosen):
            found.append(Piece(piece.terms, piece.linear, conditions + piece.conditions))
            if len(found) > _MOST_PIECES or len(piece.terms) > _MOST_TERMS:
                raise _InseparableError
    return found


def _cases(operation: str, a: Piece, *rest: Piece) -> Iterator[Piece]:
    b = rest[0] if rest else _constant(0.0)
    variables = a.variables | b.variables
    if operation == "neg":
        yield _negated(a)
    elif operation in ("add", "sub"):
        yield _sum(a, b if operation == "add" else _negated(b))
    elif operation == "mul":
        yield _product(a, b)
    elif operation == "truediv" and not b.variables:
        yield _product(a, _constant(1 / b.collapsed()))
    elif len(variables) < 2:
        operands = [piece.collapsed() for piece in (a, *rest)]
        if operation in COMPARISONS and len(operands) == 2:
            operands *= 2
        value = WITH_TIES[operation](*operands)
        yield Piece([{min(variables): value}]) if variables else _constant(value)
    elif operation == "truediv":
        yield _product(a, _power(b, -1.0))
    elif operation == "pow" and not b.variables:
        yield _power(a, b.collapsed())
    elif operation in ("abs", "min", "max", *COMPARISONS):
        yield from _split(operation, a, b)
    else:
        raise _InseparableError


def _split(operation: str, a: Piece, b: Piece) -> Iterator[Piece]:
    if operation in ("lt", "ge"):
        a, b = b, a
    gap = _sum(a, _negated(b)).linear
    if gap is None:
        raise _InseparableError
    one, zero = _constant(1.0), _constant(0.0)
    cases = {"abs": (a, _negated(a)), "min": (b, a), "max": (a, b), "gt": (one, zero)}
    above, otherwise = (cases | {"lt": (one, zero)}).get(operation, (zero, one))
    offset, slopes = (c - TIE_TOLERANCE * abs(c) for c in (gap.offset, gap.slopes))
    yield Piece(above.terms, above.linear, (Condition(offset, slopes, True),))
    yield Piece(otherwise.terms, otherwise.linear, (Condition(-offset, -slopes, False),))


def _constant(value: Any) -> Piece:
    terms = [{CONSTANT: value}] if np.ndim(value) or value != 0 else []
    return Piece(terms, Linear(value, np.zeros(3)))


def _negated(a: Piece) -> Piece:
    return _product(a, _constant(-1.0))


def _sum(a: Piece, b: Piece) -> Piece:
    p, q = a.linear, b.linear
    linear = Linear(p.offset + q.offset, p.slopes + q.slopes) if p and q else None
    both = Piece(a.terms + b.terms, linear)
    if len(both.variables) == 1:
        return Piece([{min(both.variables): both.collapsed()}], linear)
    return both


def _product(a: Piece, b: Piece) -> Piece:
    if not a.variables:
        a, b = b, a
    terms = [
        p | q | {key: p[key] * q[key] for key in p.keys() & q.keys()}
        for p, q in itertools.product(a.terms, b.terms)
    ]
    return Piece(terms, a.linear.times(b.collapsed()) if a.linear and not b.variables else None)


def _power(base: Piece, exponent: Any) -> Piece:
    if np.ndim(exponent) or not float(exponent).is_integer():
        raise _InseparableError
    if len(base.terms) == 1:
        return Piece([{key: factor**exponent for key, factor in base.terms[0].items()}])
    if not 1 <= exponent <= 4 or len(base.terms) ** exponent > _MOST_TERMS:
        raise _InseparableError
    return reduce(_product, [base] * int(exponent))
