"""A point at which an assertion seems to fail on a grid, and its confirmation by a second route."""

import ast
import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np

from memoryless.papers.claims import Assertion
from memoryless.theorems.evaluation import Names, PanelEvaluator
from memoryless.theorems.grid import Grid
from memoryless.theorems.lifetimes import Lifetime
from memoryless.theorems.precise import PreciseEvaluator

# A finer rule serves where integrals nest too deeply for mpmath. A distribution with no limiting
# hazard is outside any class that names one.
Route = Literal["high precision", "finer rule", "no limiting hazard"]

# A claim must fail by far more than a member may, or a near miss of both would pass for a find.
_LEAST_FAILURE = 1e-6
# A reader sees a failure of this size at a glance, so a plainer point beats a larger one.
_PLAIN_FAILURE = 0.01
# A finer rule moves an integral that diverges as slowly as a logarithm by some percent.
_CONVERGED = 1e-3


class Undecided(Exception):
    """Nothing can be said of this distribution: an integral diverges, or is not resolved."""


@dataclass(frozen=True)
class Failure:
    life: Lifetime
    assertion: Assertion
    point: dict[str, float]
    left: float
    right: float
    route: Route


@dataclass(frozen=True)
class Suspect:
    """A point of a grid, or None if the assertion has no meaning for the distribution."""

    grid: Grid
    index: tuple[int, ...] | None

    @property
    def point(self) -> dict[str, float]:
        return {} if self.index is None else self.grid.point_at(self.index)

    @property
    def share(self) -> float:
        """The size of the failure, beside that of the formula's terms."""
        return 1 if self.index is None else -float(self.grid.slack[self.index])

    @property
    def is_plain(self) -> bool:
        """Whether a reader sees it at a glance, and high precision can confirm it."""
        can_be_confirmed = self.index is None or self.grid.is_within_precise_reach
        return self.share >= _PLAIN_FAILURE and can_be_confirmed

    @property
    def rests_on_the_tail(self) -> bool:
        """Whether it comes of the limiting hazard, or of an integral that diverges."""
        if self.index is None or "decay" in self.grid.inequality.names:
            return True
        return not all(np.isfinite(side[self.index]) for side in self.grid.sides)

    def confirmed(self) -> Failure | None:
        """None if a second route shows it to be a false alarm."""
        grid = self.grid
        if self.index is None:
            return self._failure((grid.life.decay, grid.life.decay), "no limiting hazard")
        first = [float(side[self.index]) for side in grid.sides]
        if not np.isfinite(first).all():
            return self._infinite(first)
        size = abs(first[0] - first[1]) / self.share
        # The finer rule dismisses most false alarms at a fraction of the cost.
        routes = [_finer_rule(grid), PreciseEvaluator(grid.evaluator).at]
        for route in routes[: 1 + grid.is_within_precise_reach]:
            left, right = self._sides_by(route)
            if grid.signed(left, right) > -grid.tolerance * size:
                return None
            for a, b in zip(first, (left, right), strict=True):
                negligible = 1e-4 * abs(b) + 1e-12 * size
                if not abs(a - b) <= min(negligible, abs(left - right) / 100) < math.inf:
                    raise Undecided
        sides = _without_noise(first[0], left), _without_noise(first[1], right)
        if grid.is_within_precise_reach:
            return self._failure(sides, "high precision")
        return self._failure(sides, "finer rule")

    def _infinite(self, first: list[float]) -> Failure:
        if not self.grid.is_within_precise_reach:
            raise Undecided
        sides = self._sides_by(PreciseEvaluator(self.grid.evaluator, may_diverge=True).at)
        if not np.allclose(first, sides, rtol=1e-4, atol=0):
            raise Undecided
        return self._failure(sides, "high precision")

    def _failure(self, sides: tuple[float, float], route: Route) -> Failure:
        return Failure(self.grid.life, self.grid.assertion, self.point, *sides, route)

    def _sides_by(self, route: Callable[..., float]) -> tuple[float, float]:
        inequality = self.grid.inequality
        with np.errstate(all="ignore"):
            return route(inequality.left, self.point), route(inequality.right, self.point)


def _without_noise(first: float, second: float) -> float:
    """A side that two routes have computed. If they share no digit, it is zero to rounding error.

    The caller has checked that their difference is negligible beside the formula's terms.
    """
    return second if math.isclose(first, second, rel_tol=0.01) else 0.0


def _finer_rule(grid: Grid) -> Callable[[ast.expr, Names], float]:
    first = grid.evaluator
    finer = PanelEvaluator(first.life, first.nodes + 3, first.reach * 2, first.fastest * 4)
    return lambda node, point: float(finer.value(node, {**finer.constants(), **point}))


def has_converged(grid: Grid) -> bool:
    """Whether the second routes give the grid's two sides, at its plainest point.

    A fixed rule gives a finite value to an integral with a pole, or one that grows again far out.
    """
    if not grid.inequality.depth:
        return True
    routes = [_finer_rule(grid)]
    # Within another integral, mpmath would take seconds.
    if grid.inequality.depth == 1:
        routes.append(PreciseEvaluator(grid.evaluator, may_diverge=True).at)
    index = grid.plainest(np.isfinite(grid.slack))
    for node, first in zip((grid.inequality.left, grid.inequality.right), grid.sides, strict=True):
        allowed = _CONVERGED * float(grid.values(node, absolute=True)[index])
        with np.errstate(all="ignore"):
            again = [route(node, grid.point_at(index)) for route in routes]
        if not all(math.isclose(each, first[index], abs_tol=allowed) for each in again):
            return False
    return True


def suspect(grid: Grid, must_be_finite: bool = False) -> Suspect | None:
    """The plainest point at which the assertion seems to fail."""
    if not grid.has_meaning:
        return Suspect(grid, None)
    is_finite = np.isfinite(grid.sides[0]) & np.isfinite(grid.sides[1])
    failing = grid.slack < -max(grid.tolerance, _LEAST_FAILURE)
    if (failing & is_finite).any():
        worst = float(grid.slack[failing & is_finite].min())
        plain = failing & is_finite & (grid.slack < max(worst / 4, -_PLAIN_FAILURE))
        return Suspect(grid, grid.plainest(plain))
    if failing.any() and not must_be_finite:
        return Suspect(grid, grid.plainest(failing))
    if failing.any() or not grid.is_defined:
        raise Undecided
    return None
