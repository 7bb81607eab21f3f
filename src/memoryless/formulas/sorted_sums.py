"""Sums a piece of a kernel over all pairs or triples of ordered times, by running sums.

Given the other times, the conditions hold one time to an interval, and the sum over it is read
from a table. That costs n log n, or n^2 log n where each of three times is tied to both others.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from memoryless.formulas.pieces import CONSTANT, Condition, Piece
from memoryless.lifedata.arrays import Floats

HELD_VALUES = 2**15


def needs_all_pairs(conditions: Sequence[Condition]) -> bool:
    return all(len(_neighbours(variable, conditions)) == 2 for variable in range(3))


def piece_sum(piece: Piece, times: Floats, masses: Sequence[Any]) -> Floats:
    """For each row of ordered `times`, with one array of `masses` for each variable."""
    # Arrays of weights have the axes term, sample, time.
    weights = {
        variable: np.array([term.get(variable, 1.0) * own for term in piece.terms])
        for variable, own in enumerate(masses)
    }
    total = np.array([term.get(CONSTANT, 1.0) * np.ones((len(times), 1)) for term in piece.terms])
    conditions = list(piece.conditions)
    for condition in piece.conditions:
        if len(used := np.flatnonzero(condition.slopes)) < 2:
            variable = used[0] if len(used) else 0
            weights[variable] = weights[variable] * _holds(condition, {variable: times})
            conditions.remove(condition)
    if needs_all_pairs(conditions):
        return (total[..., 0] * _over_all_pairs(conditions, times, weights)).sum(axis=0)
    while weights:
        variable = min(weights, key=lambda each: len(_neighbours(each, conditions)))
        own = [condition for condition in conditions if condition.slopes[variable]]
        conditions = [condition for condition in conditions if condition not in own]
        if own:
            [other] = _neighbours(variable, own)
            table = _RunningSums(times, weights.pop(variable))
            weights[other] = weights[other] * table.within(own, variable, {other: times})
        else:
            total *= weights.pop(variable).sum(axis=-1, keepdims=True)
    return total[..., 0].sum(axis=0)


def blocks(rows: int, n: int, values_each: int) -> Iterable[tuple[slice, slice]]:
    """Slices of samples and of first times that hold few values, if each pair of them has these."""
    width = min(max(HELD_VALUES // values_each, 1), n)
    height = max(HELD_VALUES // (values_each * width), 1)
    for row in range(0, rows, height):
        for first in range(0, n, width):
            yield slice(row, row + height), slice(first, first + width)


def _over_all_pairs(
    conditions: Sequence[Condition], times: Floats, weights: Mapping[int, Floats]
) -> Floats:
    total, n = np.zeros(weights[0].shape[:2]), times.shape[1]
    for rows, first in blocks(len(times), n, n):
        if not first.start:
            table = _RunningSums(times[rows], weights[0][:, rows])
            here = [
                Condition(
                    c.offset[rows, None] if np.ndim(c.offset) else c.offset, c.slopes, c.strict
                )
                for c in conditions
            ]
        pair = {1: times[rows, first, None], 2: times[rows, None, :]}
        sums = table.within([c for c in here if c.slopes[0]], 0, pair)
        sums = math.prod((_holds(c, pair) for c in here if not c.slopes[0]), start=sums)
        by_first = np.einsum("tsij,tsj->tsi", sums, weights[2][:, rows])
        total[:, rows] += np.einsum("tsi,tsi->ts", by_first, weights[1][:, rows, first])
    return total


class _RunningSums:
    """Of weights on ordered times, from either end, so that no small sum is a difference."""

    def __init__(self, times: Floats, weights: Floats) -> None:
        rows, n = times.shape
        self._width = 2 ** n.bit_length()
        self._times = np.full((rows, self._width), np.inf)
        self._times[:, :n] = times
        self._weights = np.zeros((len(weights), rows, self._width))
        self._weights[..., :n] = weights

    def within(
        self, conditions: Sequence[Condition], variable: int, others: Mapping[int, Floats]
    ) -> Floats:
        """The sum over the values of `variable` that meet the conditions."""
        starts: list[NDArray[np.intp]] = []
        stops: list[NDArray[np.intp]] = []
        for condition in conditions:
            slope = condition.slopes[variable]
            place = self._place(_at(condition, others, -1 / slope), condition.strict == (slope > 0))
            (starts if slope > 0 else stops).append(place)
        if not starts:
            return self._before.take(reduce(np.minimum, stops), axis=1)
        start = reduce(np.maximum, starts)
        if not stops:
            return self._from.take(start, axis=1)
        stop = np.maximum(start, reduce(np.minimum, stops))
        head, tail = self._before.take(stop, axis=1), self._from.take(start, axis=1)
        return np.where(
            np.abs(head) < np.abs(tail),
            head - self._before.take(start, axis=1),
            tail - self._from.take(stop, axis=1),
        )

    @cached_property
    def _before(self) -> Floats:
        return np.roll(self._weights, 1, axis=-1).cumsum(axis=-1).reshape(len(self._weights), -1)

    @cached_property
    def _from(self) -> Floats:
        return self._weights[..., ::-1].cumsum(axis=-1)[..., ::-1].reshape(len(self._weights), -1)

    def _place(self, bounds: Floats, after_equals: bool) -> NDArray[np.intp]:
        """Where in the flat tables each bound falls: a binary search in every sample at once."""
        flat, passes = self._times.ravel(), np.less_equal if after_equals else np.less
        places = np.empty(bounds.shape, np.intp)
        places.T[...] = np.arange(0, flat.size, self._width)
        step = self._width
        while step := step // 2:
            places += passes(flat[step - 1 :].take(places, mode="clip"), bounds) * step
        return places


def _neighbours(variable: int, conditions: Sequence[Condition]) -> set[int]:
    own = (condition.slopes for condition in conditions if condition.slopes[variable])
    return {int(other) for slopes in own for other in np.flatnonzero(slopes)} - {variable}


def _at(condition: Condition, times: Mapping[int, Floats], factor: float = 1.0) -> Floats:
    terms = (factor * condition.slopes[variable] * x for variable, x in times.items())
    return sum(terms, factor * condition.offset)


def _holds(condition: Condition, times: Mapping[int, Floats]) -> Any:
    return (np.greater if condition.strict else np.greater_equal)(_at(condition, times), 0)
