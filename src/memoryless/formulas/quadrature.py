"""Expectations under the unit exponential, by double-exponential rules between kinks and jumps.

The nodes crowd towards the ends of each piece, so integrands such as log(x) and sqrt(x) keep
full precision. `NODES` and `WEIGHTS` are for a function that is smooth throughout.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from memoryless.lifedata.arrays import Floats

_STEP = 1 / 32
_GRID = np.arange(-5.0, 6.0, _STEP)
_MOST_SPLITS = 60

NODES: Floats = np.exp(_GRID - np.exp(-_GRID))
_LENGTHS = _STEP * NODES * (1 + np.exp(-_GRID))
WEIGHTS: Floats = _LENGTHS * np.exp(-NODES)


@dataclass(frozen=True, eq=False)
class Rule:
    """Nodes in rising order, and their probabilities."""

    nodes: Floats
    weights: Floats

    @classmethod
    def split_at(cls, breaks: Iterable[float]) -> "Rule":
        pieces = [_piece(*ends) for ends in _ends(breaks)]
        nodes, weights = np.concatenate(pieces, axis=1)
        return cls(nodes[weights > 0], weights[weights > 0])

    @property
    def is_whole(self) -> bool:
        return len(self.nodes) == len(NODES)

    def expectation(self, values: Floats) -> float:
        """E h(X), given h at the nodes."""
        return float(np.sum(values * self.weights))

    def converges(self, values: Floats) -> bool:
        return _dies_away(np.abs(values * self.weights))


SMOOTH = Rule(NODES, WEIGHTS)
expectation = SMOOTH.expectation


@dataclass(frozen=True)
class Integral:
    """`size` is the integral of the absolute value, and `breaks` are where it was split."""

    value: float
    error: float
    size: float
    breaks: tuple[float, ...]


def integrate(
    functions: Callable[[Floats], Floats], breaks: Iterable[float], tolerance: float
) -> Integral:
    """The common expectation of the rows of `functions(x)`; nan if it does not exist.

    A piece on which half the nodes give another answer hides a kink, and is split until they agree.
    """

    def terms(start: float, stop: float) -> Floats:
        nodes, weights = _piece(start, stop)
        return np.where(weights > 0, functions(nodes) * weights, 0.0)

    def error(part: Floats) -> float:
        return float(np.abs(part[:, ::2].sum(axis=1) - part[:, 1::2].sum(axis=1)).max())

    pieces = {ends: terms(*ends) for ends in _ends(breaks)}
    sizes = np.abs(np.hstack(list(pieces.values()))).mean(axis=0)
    if not _dies_away(sizes):
        return Integral(np.nan, np.nan, np.nan, ())
    for _ in range(_MOST_SPLITS):
        start, stop = max(pieces, key=lambda ends: error(pieces[ends]))
        if error(pieces[start, stop]) <= tolerance * sizes.sum():
            break
        del pieces[start, stop]
        middle = min((start + stop) / 2, 2 * start + 1)
        pieces |= {ends: terms(*ends) for ends in ((start, middle), (middle, stop))}
    values = np.hstack(list(pieces.values())).sum(axis=1)
    return Integral(
        value=values.mean(),
        error=sum(map(error, pieces.values())) + np.ptp(values),
        size=sizes.sum(),
        breaks=tuple(start for start, _ in pieces if start),
    )


def between(starts: Floats, stops: Floats, grid: Floats) -> tuple[Floats, Floats]:
    """A row of nodes for each piece, and the lengths that they stand for. A stop may be infinite.

    This is the tanh-sinh rule on an even `grid`, taken in exp(-x / 4) so that a long
    piece spends its nodes where the probability is.
    """
    odds, reach = np.exp(np.pi * np.sinh(grid)), 4
    widths = (stops - starts)[:, None] / reach
    growth = -np.expm1(-widths) * odds / (1 + np.exp(-widths) * odds)
    spacing = reach * (grid[1] - grid[0]) * np.pi * np.cosh(grid) / (1 + odds)
    return starts[:, None] + reach * np.log1p(growth), growth * spacing


def _ends(breaks: Iterable[float]) -> list[tuple[float, float]]:
    ages = sorted({0.0, *breaks})
    return list(zip(ages, [*ages[1:], np.inf], strict=True))


def _piece(start: float, stop: float) -> Floats:
    """Its nodes, and their probabilities. One that rounding cannot tell from an end has none."""
    if stop == np.inf:
        nodes, lengths = start + NODES, _LENGTHS
    else:
        grid = np.linspace(-4.6, 3.2, len(NODES))
        (nodes,), (lengths,) = between(np.array([start]), np.array([stop]), grid)
    inside = np.minimum(nodes - start, stop - nodes) > 1e-15 * nodes
    return np.array([nodes, np.where(inside, lengths * np.exp(-nodes), 0.0)])


def _dies_away(terms: Floats) -> bool:
    """Whether an integrand has done so at both ends, as that of a finite expectation does."""
    return bool(np.isfinite(terms).all() and max(terms[0], terms[-1]) <= 1e-7 * terms.sum())
