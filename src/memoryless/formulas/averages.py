"""The average of a kernel over the pairs or triples of each sample: a V- or a U-statistic."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from memoryless.formulas.kernel import Kernel
from memoryless.formulas.numeric import WITH_TIES
from memoryless.formulas.pieces import pieces
from memoryless.formulas.sorted_sums import blocks, needs_all_pairs, piece_sum
from memoryless.lifedata.arrays import Floats, average

# Inclusion and exclusion. The sum over distinct units is that of these multiples of sums over all
# units, in each of which the copies that have one number are one unit.
_DISTINCT: dict[int, dict[tuple[int, ...], int]] = {
    2: {(0, 1): 1, (0, 0): -1},
    3: {(0, 1, 2): 1, (0, 0, 1): -1, (0, 1, 0): -1, (1, 0, 0): -1, (0, 0, 0): 2},
}
# The largest sample, by the power of n in the cost.
LARGEST_SAMPLE = {2: 10_000, 3: 200}


def cost_power(kernel: Kernel) -> int:
    """The power of n in the cost of an average, leaving logarithms aside."""
    copies, one = len(kernel.copies), np.ones((1, 1))
    found = pieces(replace(kernel, means=dict.fromkeys(kernel.means, one)), one, range(copies))
    if found is None:
        return copies
    return 2 if any(needs_all_pairs(piece.conditions) for piece in found) else 1


def kernel_average(
    kernel: Kernel, times: Floats, masses: Floats | None, *, distinct: bool = False
) -> Floats:
    """A column, for rows of ordered times. With `distinct`, no unit is taken twice."""
    copies = len(kernel.copies)
    if copies == 1:
        return average(kernel(times, functions=WITH_TIES), masses)
    # Whole weights keep a count exact, so that equal counts give equal statistics.
    weights = np.ones(times.shape) if masses is None else masses
    total = count = 0.0
    for variables, multiple in (_DISTINCT[copies] if distinct else {(*range(copies),): 1}).items():
        own = [weights ** variables.count(variable) for variable in range(max(variables) + 1)]
        total += multiple * _sum(kernel, times, own, variables)
        count += multiple * math.prod(each.sum(axis=1) for each in own)
    return np.reshape(total / count if distinct or masses is None else total, (-1, 1))


def _sum(kernel: Kernel, times: Floats, masses: list[Floats], variables: Sequence[int]) -> Any:
    # A piece may be undefined where it does not hold, which spoils its running sums.
    with np.errstate(all="ignore"):
        if (found := pieces(kernel, times, variables)) is not None:
            total = sum((piece_sum(piece, times, masses) for piece in found), np.zeros(len(times)))
            if np.isfinite(total).all() or times.shape[1] > LARGEST_SAMPLE.get(len(masses), 0):
                return total
    return _plain_sum(kernel, times, masses, variables)


def _plain_sum(
    kernel: Kernel, times: Floats, masses: list[Floats], variables: Sequence[int]
) -> Floats:
    """Term by term, a block at a time. Each variable has an axis of its own."""
    total, n, axes = np.zeros(len(times)), times.shape[1], len(masses)

    def along(variable: int, values: Floats) -> Floats:
        return np.expand_dims(values, [1 + other for other in range(axes) if other != variable])

    for rows, first in blocks(len(times), n, n ** (axes - 1)):
        spans = [first, slice(None), slice(None)]
        means = {step: along(0, mean[rows]) for step, mean in kernel.means.items()}
        at = (along(variable, times[rows, spans[variable]]) for variable in variables)
        values = replace(kernel, means=means)(*at, functions=WITH_TIES)
        for variable in reversed(range(axes)):
            values = np.einsum("s...i,si->s...", values, masses[variable][rows, spans[variable]])
        total[rows] += values
    return total
