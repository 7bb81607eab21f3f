"""An assertion at one distribution, on a grid of its variables and parameters."""

import ast
import itertools
import math
from collections.abc import Mapping
from functools import cached_property

import numpy as np

from memoryless.formulas.inequality import AGES, Inequality, free_names
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.papers.claims import Assertion
from memoryless.theorems.evaluation import PanelEvaluator
from memoryless.theorems.lifetimes import Convolution, Lifetime

Axes = Mapping[str, Floats]

# By the depth of nested integrals: the nodes in a panel, and the relative error that is allowed.
_NODES = (12, 12, 10, 8)
_TOLERANCES = (1e-9, 1e-9, 1e-7, 1e-5)
# The fine grid's points on each kind of scale, by the number of variables and nested integrals.
_FINE_POINTS = (400, 400, 200, 60, 12)
# Below the first, doubles lose digits. Below the second, F = 1 - S has none left.
_UNDERFLOW, _ROUNDING = 1e-250, 1e-12
# Where a claim is restricted, as by t > mu, it is also tried at these multiples of the bound.
_AROUND_A_BOUND = (0.5, 0.9, 0.99, 1.01, 1.1, 2)


class Grid:
    """An assertion at one distribution, at every combination of the values on its axes."""

    def __init__(self, assertion: Assertion, life: Lifetime, axes: Axes | None = None) -> None:
        self.assertion, self.life, self.inequality = assertion, life, assertion.inequality
        variables = axes or {name: _round_values(name, life) for name in self.inequality.variables}
        self.axes = {name: np.array(v, float) for name, v in assertion.values.items()}
        self.axes |= variables
        # A parameter may be a rate of discount, which the panels have to resolve.
        fixed = [
            abs(v) for values in assertion.values.values() for v in values if 1e-4 < abs(v) < 1e5
        ]
        fastest = max(1, life.fastest, *fixed, *variables.get("s", []))
        depth = self.inequality.depth
        self.evaluator = PanelEvaluator(life, _NODES[depth], life.reach, fastest)
        self.tolerance = _TOLERANCES[depth]
        if assertion.where and not axes:
            self._add_points_around_the_bound(assertion.where)

    def _add_points_around_the_bound(self, where: Inequality) -> None:
        """A restricted claim is most likely to fail just inside its restriction."""
        for side, other in itertools.permutations([where.left, where.right]):
            is_a_variable = isinstance(side, ast.Name) and side.id in self.inequality.variables
            if not is_a_variable or free_names(other) & self.axes.keys():
                continue
            [name] = free_names(side)
            with np.errstate(all="ignore"):
                bound = float(self.evaluator.value(other, self.evaluator.constants()))
            points = [float(f"{bound * factor:.3g}") for factor in _AROUND_A_BOUND]
            inside = [x for x in points if 0 < x < (1 if name == "p" else math.inf)]
            self.axes[name] = np.unique([*self.axes[name], *inside])

    @classmethod
    def around(
        cls, assertion: Assertion, life: Lifetime, point: Mapping[str, float], fine: bool
    ) -> "Grid":
        """With the `point`'s values too and, if `fine`, far more that run far into the tail."""
        inequality = assertion.inequality
        count = _FINE_POINTS[len(inequality.variables) + inequality.depth]
        ages = [value for name, value in point.items() if name in AGES and value > 0]
        axes = {}
        for name in inequality.variables:
            own = [*ages, sum(ages) or 1] if name in AGES else []
            if name not in AGES and 0 < point.get(name, 0) < (1 if name == "p" else math.inf):
                own = [point[name]]
            dense = _dense_values(name, life, count) if fine else np.empty(0)
            axes[name] = np.unique([*_round_values(name, life), *dense, *own])
        return cls(assertion, life, axes)

    @property
    def has_meaning(self) -> bool:
        """A formula in the limit of the hazard has none unless that is finite and positive."""
        names = self.inequality.names - self.axes.keys()
        return "decay" not in names or 0 < self.life.decay < math.inf

    @cached_property
    def is_claimed(self) -> Bools:
        """The points that meet the assertion's restriction, or all if it has none."""
        where = self.assertion.where
        if where is None:
            return np.ones((), bool)
        larger, smaller = (self.values(side) for side in where.larger_and_smaller)
        # Rounding must not let t = mu pass for t > mu, nor keep it from t >= mu.
        is_equal = np.isclose(larger, smaller, rtol=_ROUNDING, atol=0)
        return (larger > smaller) & ~is_equal if where.is_strict else (larger > smaller) | is_equal

    @property
    def is_within_precise_reach(self) -> bool:
        # A convolution's definition is itself an integral, and a heavy tail costs as much as one.
        is_costly = isinstance(self.life, Convolution) or not self.life.has_all_moments
        return self.inequality.depth + is_costly <= 2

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
    def term_sizes(self) -> Floats:
        return self.values(self.inequality.slack, absolute=True)

    @cached_property
    def slack(self) -> Floats:
        """Relative to the size of the terms: negative where it fails, NaN where it is undefined.

        It is -1 where the smaller side alone is infinite, and NaN where nothing is claimed.
        """
        left, right = self.sides
        with np.errstate(all="ignore"):
            slack, size = self.signed(left, right), np.abs(left) + np.abs(right)
            if (slack < -self.tolerance * size).any():
                size = np.fmax(size, self.term_sizes)
            relative = np.where(size > 1e-280, slack / size, 0 * slack)
        if self.inequality.says_finite:
            relative = np.select([slack == math.inf, left == right], [1, -1], relative)
        if not isinstance(self.inequality.relation, ast.Eq):
            is_infinite = (slack == -math.inf) & (np.isfinite(left) | np.isfinite(right))
            relative = np.where(is_infinite & ~self._is_outside_life, -1, relative)
        return np.where(self._has_underflow | ~self.is_claimed, math.nan, relative)

    @cached_property
    def _ages(self) -> list[Floats]:
        """On the grid: each age that varies, and last their sum."""
        mesh = zip(
            self.axes, np.meshgrid(*self.axes.values(), indexing="ij", sparse=True), strict=True
        )
        ages = [axis for name, axis in mesh if name in AGES and name in self.inequality.variables]
        return [*ages, sum(ages[1:], ages[0])] if ages else []

    @cached_property
    def _has_underflow(self) -> Bools:
        alive = self.life.values(0, self._ages[-1]) if self._ages else np.ones(())
        return (alive > 0) & (alive < _UNDERFLOW)

    @cached_property
    def _is_outside_life(self) -> Bools:
        """Where no unit fails, a ratio such as the hazard may be undefined and mean no harm."""
        outside = self._has_underflow
        for ages in self._ages:
            outside = outside | (self.life.values(-1, ages) < _UNDERFLOW)
            outside = outside | (self.life.values(0, ages) > 1 - _ROUNDING)
        return outside

    @property
    def is_defined(self) -> bool:
        undefined = np.isnan(self.slack)
        if not undefined.any():
            return True
        return not (undefined.all() or (undefined & self.is_claimed & ~self._is_outside_life).any())

    def signed(self, left: Floats | float, right: Floats | float) -> Floats:
        if isinstance(self.inequality.relation, ast.Eq):
            return -np.abs(np.subtract(left, right))
        greater = isinstance(self.inequality.relation, ast.Gt | ast.GtE)
        return np.subtract(left, right) * (1 if greater else -1)

    @cached_property
    def holds(self) -> bool:
        return self.has_meaning and self.is_defined and not (self.slack < -self.tolerance).any()

    def plainest(self, chosen: Bools) -> tuple[int, ...]:
        """Of the chosen points, the one whose values are nearest to 1."""
        distance = sum(np.abs(np.log(np.abs(a) + 0.01)) for a in np.ix_(*self.axes.values()))
        nearest = np.where(chosen, distance, np.inf).argmin()
        return tuple(map(int, np.unravel_index(nearest, chosen.shape)))

    def point_at(self, index: tuple[int, ...]) -> dict[str, float]:
        return {name: float(a[i]) for (name, a), i in zip(self.axes.items(), index, strict=True)}


def _round_values(name: str, life: Lifetime) -> Floats:
    if name == "s":
        return np.array([0.01, 0.1, 0.5, 1, 2, 10, 50])
    if name == "p":
        return np.array([0.01, 0.1, 0.25, 0.5, 0.75, 0.9, 0.99, 0.999, 0.999999])
    knots = life.knots
    doubling = 2.0 ** np.arange(-3, math.log2(life.age_at(60)))
    gaps = [later - earlier for earlier, later in itertools.combinations(knots, 2)]
    middles = [(earlier + later) / 2 for earlier, later in itertools.pairwise(knots)]
    return np.unique([1 / 64, *doubling, *gaps, *middles])


def _dense_values(name: str, life: Lifetime, count: int) -> Floats:
    if name == "s":
        return np.geomspace(1e-5, 1e4, count) / life.mean
    if name == "p":
        return 1 / (1 + np.exp(np.linspace(-8, 8, 2 * count)))
    return np.concatenate(
        [
            np.geomspace(1e-4 / life.fastest, life.age_at(100), count),
            np.linspace(0, life.age_at(5), count)[1:],
            np.multiply.outer(life.knots[1:], [1 - 1e-6, 1 + 1e-6]).ravel(),
        ]
    )
