"""Piecewise sums of c t^k exp(-rt), which integrate, differentiate and convolve in closed form."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from memoryless.lifedata.arrays import Floats


class ExponentialTerm(NamedTuple):
    """coefficient d^power exp(-rate d), where d is the time since `start`; zero before it."""

    coefficient: float
    power: int
    rate: float
    start: float = 0.0

    def minus_slope(self) -> Iterator["ExponentialTerm"]:
        c, k, r, start = self
        yield ExponentialTerm(c * r, k, r, start)
        if k:
            yield ExponentialTerm(-c * k, k - 1, r, start)

    def minus_antiderivative(self) -> Iterator["ExponentialTerm"]:
        c, k, r, start = self
        if r == 0:
            yield ExponentialTerm(-c / (k + 1), k + 1, r, start)
        else:
            yield from (
                ExponentialTerm(c * math.perm(k, j) / r ** (j + 1), k - j, r, start)
                for j in range(k + 1)
            )

    def restarted(self, start: float) -> Iterator["ExponentialTerm"]:
        """The same function, from a later start."""
        c, k, r, _ = self
        gap = start - self.start
        for j in range(k + 1):
            yield ExponentialTerm(
                c * math.exp(-r * gap) * math.comb(k, j) * gap ** (k - j), j, r, start
            )

    def convolved(self, other: "ExponentialTerm") -> Iterator["ExponentialTerm"]:
        """By partial fractions of the product of the two Laplace transforms."""
        start, order = self.start + other.start, self.power + other.power
        c = self.coefficient * other.coefficient
        c *= math.factorial(self.power) * math.factorial(other.power)
        if self.rate == other.rate:
            yield ExponentialTerm(c / math.factorial(order + 1), order + 1, self.rate, start)
            return
        for a, b in ((self, other), (other, self)):
            for j in range(a.power + 1):
                share = (-1) ** j * math.comb(b.power + j, j) / math.factorial(a.power - j)
                apart = (b.rate - a.rate) ** (b.power + j + 1)
                yield ExponentialTerm(c * share / apart, a.power - j, a.rate, start)


def collected(terms: Iterable[ExponentialTerm]) -> list[ExponentialTerm]:
    """Like terms added up. What rounding leaves of a cancellation would swamp the tail."""
    alike = defaultdict(list)
    for term in terms:
        alike[term[1:]].append(term.coefficient)
    return [
        ExponentialTerm(sum(parts), *shape)
        for shape, parts in alike.items()
        if abs(sum(parts)) > 1e-11 * sum(map(abs, parts))
    ]


@dataclass(frozen=True, eq=False)
class Piecewise:
    """Each piece holds from its start until the next. The first is for negative times."""

    starts: list[float]
    pieces: list[list[ExponentialTerm]]

    @classmethod
    def survival(cls, terms: list[ExponentialTerm]) -> "Piecewise":
        starts = sorted({term.start for term in terms})
        pieces: list[list[ExponentialTerm]] = [[]]
        for start in starts:
            running = pieces[-1] + [term for term in terms if term.start == start]
            pieces.append(collected(new for term in running for new in term.restarted(start)))
        return cls([0.0, *starts], [[ExponentialTerm(1, 0, 0)], *pieces[1:]])

    def minus_slope(self) -> "Piecewise":
        slopes = [collected(new for t in piece for new in t.minus_slope()) for piece in self.pieces]
        return Piecewise(self.starts, slopes)

    def tail(self) -> "Piecewise":
        """The integral from each time to infinity."""
        pieces: list[list[ExponentialTerm]] = []
        for index in reversed(range(len(self.starts))):
            terms = [new for term in self.pieces[index] for new in term.minus_antiderivative()]
            if pieces:
                end = self.starts[index + 1]
                joint = _value(pieces[0], end) - _value(terms, end)
                terms.append(ExponentialTerm(joint, 0, 0, self.starts[index]))
            pieces.insert(0, collected(terms))
        return Piecewise(self.starts, pieces)

    def __call__(self, times: Floats, absolute: bool = False) -> Floats:
        """With `absolute`, the sum of the terms' sizes, to which rounding error is relative."""
        piece = np.searchsorted(self.starts[1:], times, side="right")
        since = times - np.take(self.starts, piece)
        total = np.zeros(np.shape(times))
        for power, coefficients, rates in self._columns:
            term = coefficients[piece] * since**power if power else coefficients[piece]
            if rates.any():
                term = term * np.exp(-rates[piece] * since)
            total += np.abs(term) if absolute else term
        return total

    @cached_property
    def _columns(self) -> list[tuple[int, Floats, Floats]]:
        """Terms of one power from different pieces side by side, to be computed in one pass."""
        columns: dict[tuple[int, int], Floats] = defaultdict(
            lambda: np.zeros((2, len(self.pieces)))
        )
        for index, piece in enumerate(self.pieces):
            for place, term in enumerate(piece):
                rank = sum(earlier.power == term.power for earlier in piece[:place])
                columns[term.power, rank][:, index] = term.coefficient, term.rate
        return [(power, column[0], column[1]) for (power, _), column in columns.items()]


def _value(terms: list[ExponentialTerm], time: float) -> float:
    return sum(c * (time - start) ** k * math.exp(-r * (time - start)) for c, k, r, start in terms)
