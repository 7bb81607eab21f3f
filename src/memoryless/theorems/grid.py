"""Tries a statement at a distribution on a grid, and confirms any failure by a second route."""

import ast
import itertools
import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from memoryless.formulas.inequality import AGES, nesting
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.papers.claims import Statement
from memoryless.theorems.evaluation import Evaluator, Names
from memoryless.theorems.lifetimes import Convolution, Lifetime
from memoryless.theorems.precise import PreciseEvaluator

Axes = Mapping[str, Floats]

# By the depth of nested integrals: the nodes in a panel, and the relative error that is allowed.
_NODES = (12, 12, 10, 8)
_TOLERANCES = (1e-9, 1e-9, 1e-7, 1e-5)
# A claim must fail by far more than a member may, or a near miss of both would pass for a find.
_LEAST_FAILURE = 1e-6
# The fine grid's points on each kind of scale, by the number of variables and nested integrals.
_FINE_POINTS = (400, 400, 200, 60, 12)
_WORK_OF_CONFIRMING = 200_000


@dataclass(frozen=True)
class Failure:
    """`precise` is false if the integrals nest too deeply for mpmath, and a finer rule was used."""

    life: Lifetime
    statement: Statement
    point: dict[str, float]
    left: float
    right: float
    precise: bool


class RoutesDisagree(Exception):
    """Nothing can be said of this distribution: an integral diverges, or is not resolved."""


class Grid:
    """A statement at one distribution, at every combination of the values on its axes."""

    def __init__(self, statement: Statement, life: Lifetime, axes: Axes | None = None) -> None:
        self.statement, self.life, self.inequality = statement, life, statement.inequality
        variables = axes or {name: _round_values(name, life) for name in self.inequality.variables}
        self.axes = {name: np.array(v, float) for name, v in statement.values.items()}
        self.axes |= variables
        # A parameter may be a rate of discount, which the panels have to resolve.
        fixed = [
            abs(v) for values in statement.values.values() for v in values if 1e-4 < abs(v) < 1e5
        ]
        fastest = max(1, life.fastest, *fixed, *variables.get("s", []))
        depth = self.inequality.depth
        self.evaluator = Evaluator(life, _NODES[depth], min(1, life.decay, *fixed), fastest)
        self.tolerance = _TOLERANCES[depth]
        self.least_failure = max(self.tolerance, _LEAST_FAILURE)

    @classmethod
    def fine(cls, statement: Statement, life: Lifetime, also: Mapping[str, float]) -> "Grid":
        """Far more points, far into the tail, and among them the values in `also`."""
        inequality = statement.inequality
        count = _FINE_POINTS[len(inequality.variables) + inequality.depth]
        ages = [value for name, value in also.items() if name in AGES]
        axes = {
            name: np.unique(
                [
                    *_round_values(name, life),
                    *_dense_values(name, life, count),
                    *([*ages, sum(ages) or 1] if name in AGES else []),
                ]
            )
            for name in inequality.variables
        }
        return cls(statement, life, axes)

    def values(self, node: ast.expr, absolute: bool = False) -> Floats:
        # Leading axes are taken a value at a time, to bound the memory.
        looped = max(0, len(self.axes) + self.inequality.depth - 3) if self.inequality.depth else 0
        axes = list(self.axes.values())
        found = np.empty([len(axis) for axis in axes])
        for index in np.ndindex(found.shape[:looped]):
            mesh = [*(axis[i] for axis, i in zip(axes, index, strict=False))]
            mesh += np.ix_(*axes[looped:])
            names = self.evaluator.constants() | dict(zip(self.axes, mesh, strict=True))
            with np.errstate(all="ignore"):
                found[index] = self.evaluator.value(node, names, absolute)
        return found

    @cached_property
    def sides(self) -> tuple[Floats, Floats]:
        return self.values(self.inequality.left), self.values(self.inequality.right)

    @cached_property
    def slack(self) -> Floats:
        """Relative to the size of the terms: negative where it fails, NaN where it is undefined."""
        left, right = self.sides
        with np.errstate(all="ignore"):
            slack, size = self._signed(left, right), np.abs(left) + np.abs(right)
            if (slack < -self.tolerance * size).any():
                size = np.fmax(size, self.values(self.inequality.slack, absolute=True))
            return np.where(size > 1e-280, slack / size, 0 * slack)

    def _signed(self, left: Floats | float, right: Floats | float) -> Floats:
        if isinstance(self.inequality.relation, ast.Eq):
            return -np.abs(np.subtract(left, right))
        greater = isinstance(self.inequality.relation, ast.Gt | ast.GtE)
        return np.subtract(left, right) * (1 if greater else -1)

    @property
    def holds(self) -> bool:
        return bool(np.isfinite(self.slack).any() and not (self.slack < -self.tolerance).any())

    def plainest(self, chosen: Bools) -> tuple[int, ...]:
        """Of the chosen points, the one whose values are nearest to 1."""
        distance = sum(np.abs(np.log(np.abs(a) + 0.01)) for a in np.ix_(*self.axes.values()))
        nearest = np.where(chosen, distance, np.inf).argmin()
        return tuple(map(int, np.unravel_index(nearest, chosen.shape)))

    def point_at(self, index: tuple[int, ...]) -> dict[str, float]:
        return {name: float(a[i]) for (name, a), i in zip(self.axes.items(), index, strict=True)}

    def failure(self) -> Failure | None:
        """A point at which the statement fails by both routes."""
        if not np.isfinite(self.slack).any():
            raise RoutesDisagree
        failing = self.slack < min(-self.least_failure, float(np.nanmin(self.slack)) / 4)
        if not failing.any():
            return None
        index = self.plainest(failing)
        point = self.point_at(index)
        first = [float(side[index]) for side in self.sides]
        size = abs((first[0] - first[1]) / self.slack[index])
        sides = self.inequality.left, self.inequality.right
        # A convolution's definition is itself an integral.
        depth = max(nesting(side, True) for side in sides) + isinstance(self.life, Convolution)
        # The finer rule dismisses most false alarms at a fraction of the cost.
        for route in [self._finer_value, PreciseEvaluator(self.evaluator).at][: 1 + (depth <= 2)]:
            self.evaluator.work += _WORK_OF_CONFIRMING
            with np.errstate(all="ignore"):
                left, right = (route(side, point) for side in sides)
            if self._signed(left, right) > -self.tolerance * size:
                return None
            for a, b in zip(first, (left, right), strict=True):
                negligible = 1e-4 * abs(b) + 1e-12 * size
                if not abs(a - b) <= min(negligible, abs(left - right) / 100) < math.inf:
                    raise RoutesDisagree
        return Failure(self.life, self.statement, point, left, right, precise=depth <= 2)

    def _finer_value(self, node: ast.expr, point: Names) -> float:
        first = self.evaluator
        finer = Evaluator(self.life, first.nodes + 3, first.slowest / 4, first.fastest * 4)
        return float(finer.value(node, {**finer.constants(), **point}))


def _round_values(name: str, life: Lifetime) -> Floats:
    if name == "s":
        return np.array([0.01, 0.1, 0.5, 1, 2, 10, 50])
    if name == "p":
        return np.array([0.1, 0.25, 0.5, 0.75, 0.9])
    knots = life.knots
    doubling = 2.0 ** np.arange(-3, math.log2(knots[-1] + 60 / life.decay))
    gaps = [later - earlier for earlier, later in itertools.combinations(knots, 2)]
    middles = [(earlier + later) / 2 for earlier, later in itertools.pairwise(knots)]
    return np.unique([1 / 64, *doubling, *gaps, *middles])


def _dense_values(name: str, life: Lifetime, count: int) -> Floats:
    if name == "s":
        return np.geomspace(1e-5, 1e4, count) / life.mean
    if name == "p":
        return 1 / (1 + np.exp(np.linspace(-8, 8, 2 * count)))
    last = life.knots[-1]
    return np.concatenate(
        [
            np.geomspace(1e-4 / life.fastest, last + 100 / life.decay, count),
            np.linspace(0, last + 5 / life.decay, count)[1:],
            np.multiply.outer(life.knots[1:], [1 - 1e-6, 1 + 1e-6]).ravel(),
        ]
    )
