"""The expectation of a kernel under the unit exponential, by nested quadrature."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from memoryless.errors import InputError
from memoryless.formulas.expression import Expression
from memoryless.formulas.kernel import Kernel
from memoryless.formulas.kinks import Surfaces, surfaces
from memoryless.formulas.quadrature import NODES, Integral, between, integrate
from memoryless.lifedata.arrays import Floats

# By the number of copies: the relative error aimed at, and the nodes of an inner piece.
_TOLERANCE = {1: 1e-12, 2: 1e-11, 3: 1e-8}
_INNER_NODES = {1: 1, 2: 128, 3: 56}
_HELD_VALUES = 2**17
_MOST_VALUES = 2e9


class Expectation:
    """Of one kernel. Each copy is integrated last in turn, and the orders must agree."""

    def __init__(self, kernel: Kernel) -> None:
        self.kernel = kernel
        copies = len(kernel.copies)
        self._grid = np.linspace(-3.3, 3.0, _INNER_NODES[copies])
        found = surfaces(kernel)
        orders = [np.roll(range(copies), -first).tolist() for first in range(copies)]
        self._levels = [self._nested(found.in_order(order)) for order in orders]
        self._known: dict[bytes, Floats] = {}
        breaks = [age for levels in self._levels for age in levels[0].crossings([])[1]]
        distinct = {f"{age:.13g}": float(age) for age in breaks}.values()
        self.integral: Integral = integrate(self._remembered, distinct, _TOLERANCE[copies])

    def influence(self, x: Floats) -> Floats:
        """The sum over the copies of E(kernel | that copy is x) - E(kernel)."""
        return (self._remembered(x) - self.integral.value).sum(axis=0)

    def _remembered(self, x: Floats) -> Floats:
        """A row for each copy. Triples are dear, and are asked for at the same nodes again."""
        if len(self._levels) < 3 or len(x) != len(NODES):
            return self._conditionals(x)
        if x.tobytes() not in self._known:
            self._known[x.tobytes()] = self._conditionals(x)
        return self._known[x.tobytes()]

    def _conditionals(self, x: Floats) -> Floats:
        return np.array([self._inner(first, [x]) for first in range(len(self._levels))])

    def _inner(self, first: int, earlier: list[Floats]) -> Floats:
        """The expectation over the later copies, for each row of the earlier ones."""
        levels, count = self._levels[first], len(earlier[0])
        if len(levels) == 1:
            return self.kernel(*earlier)
        level = levels[len(earlier)]
        most = max(_HELD_VALUES // (len(self._grid) * (len(level) + 1)), 1)
        if count > most:
            parts = ([time[at : at + most] for time in earlier] for at in range(0, count, most))
            return np.concatenate([self._inner(first, part) for part in parts])
        rows, starts, stops = _pieces(level, earlier)
        nodes, lengths = between(starts, stops, self._grid)
        times = [*(time[rows, None] for time in earlier), nodes]
        if len(times) == len(levels):
            values = self.kernel(*times[-first:], *times[:-first])
        else:
            flat = [time.ravel() for time in np.broadcast_arrays(*times)]
            values = self._inner(first, flat).reshape(nodes.shape)
        sums = (values * lengths * np.exp(-nodes)).sum(axis=1)
        return np.bincount(rows, sums, count).astype(float)

    def _nested(self, innermost: Surfaces) -> list[Surfaces]:
        """The surfaces in the first time, in the first two, and so on."""
        levels = [innermost]
        while True:
            values = math.prod((len(level) + 1) * len(self._grid) for level in levels[1:])
            if values * (len(levels[0]) + 1) * len(NODES) > _MOST_VALUES or len(innermost) > 100:
                raise InputError(
                    f"{self.kernel.expression.text!r} has too many kinks and jumps in one "
                    "expectation to integrate. Write it as a sum of simpler expectations."
                )
            if len(levels) == len(self.kernel.copies):
                return levels
            levels.insert(0, levels[0].without_last())


def _pieces(level: Surfaces, earlier: Sequence[Floats]) -> tuple[NDArray[np.intp], Floats, Floats]:
    """The row, start and stop of each stretch of the next time between two surfaces."""
    count = len(earlier[0])
    rows, ages = level.crossings(earlier)
    rows, starts = np.append(np.arange(count), rows), np.append(np.zeros(count), ages)
    order = np.lexsort((starts, rows))
    rows, starts = rows[order], starts[order]
    stops = np.append(np.where(rows[1:] == rows[:-1], starts[1:], np.inf), np.inf)
    kept = stops > starts
    return rows[kept], starts[kept], stops[kept]


def expectations(expression: Expression, constants: Mapping[str, Any]) -> dict[int, Expectation]:
    """Each of the expression's, by its kernel's step."""
    found: dict[int, Expectation] = {}
    for step in expression.kernels:
        found[step] = Expectation(Kernel(expression, step, constants, means_of(found)))
    return found


def means_of(found: Mapping[int, Expectation]) -> dict[int, Any]:
    return {step: np.float64(each.integral.value) for step, each in found.items()}
