"""Confirms that a counterexample meets the claim's premise, as carefully as its failure."""

import ast
import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from memoryless.formulas.inequality import AGES, Inequality, call
from memoryless.papers.claims import LifeClass
from memoryless.theorems.failures import Suspect
from memoryless.theorems.grid import Grid
from memoryless.theorems.lifetimes import Lifetime
from memoryless.theorems.precise import PreciseEvaluator

# A premise may fail by this share of the units that are still alive where it is used.
_TOLERANCE = 1e-12
# Values of the distribution that one premise may take in high precision.
_BUDGET = 4000
# A failure that concerns a smaller share of all units could come from a breach of the premise
# that double precision cannot see, so it stands only if no point was left unconfirmed.
_SAFE_SHARE = 1e-6
# Cumulative hazards: one by which any two tails have parted, and two at the end of the grid.
_REMOTE, _LATE = 1e12, (50, 100)
# Sides that agree to this share are equal, or hide their difference behind a constant.
_TIE = 1e-30


@dataclass(frozen=True)
class Membership:
    """`grid` is None if the distribution was shown symbolically to give equality.

    `precise_points` were too close to call on the grid, and were settled in high precision.
    """

    life: Lifetime
    life_class: LifeClass
    grid: Grid | None = None
    precise_points: int = 0


def confirmed(life_class: LifeClass, life: Lifetime, failure: Suspect) -> Membership | None:
    definition = life_class.definition
    near = Grid.around(definition, life, failure.point, fine=False)
    if not near.holds:
        return None
    alive = _alive(life, failure.point)
    close = [tuple(index) for index in np.argwhere(np.abs(near.slack) <= near.tolerance)]
    # A false member most often gives itself away where the conclusion fails.
    close.sort(key=lambda index: _distance(near.point_at(index), failure.point))
    precise, settled = PreciseEvaluator(near.evaluator), 0
    for index in close:
        if precise.work > _BUDGET or not near.is_within_precise_reach:
            if failure.share * _alive(failure.grid.life, failure.point) < _SAFE_SHARE:
                return None
            break
        point = near.point_at(index)
        scale = min(alive, _alive(life, point), near.term_sizes[index] or 1)
        if not precise.at(definition.inequality.slack, point, scale) >= -_TOLERANCE * scale:
            return None
        settled += 1
    fine = Grid.around(definition, life, failure.point, fine=True)
    if not fine.holds or (failure.rests_on_the_tail and not _holds_for_ever(near)):
        return None
    return Membership(life, life_class, fine, settled)


def _holds_for_ever(grid: Grid) -> bool:
    """Whether the premise holds far beyond the grid, where two similar tails may yet cross."""
    life, premise = grid.life, grid.inequality
    if not 0 < life.decay < math.inf:
        return True
    if premise.depth > 1:  # too slow to confirm
        return False
    precise, plain = PreciseEvaluator(grid.evaluator), dict.fromkeys(premise.variables, 0.5)
    for name in (name for name in premise.variables if name in AGES):
        share = precise.at(_relative_slack(premise), plain | {name: life.age_at(_REMOTE)}, _TIE)
        if share < -_TIE:
            return False
        if _TIE < share < 1:
            continue
        # Rounding may have lost the tail there. The slack for each survivor must rise, or be zero.
        per_survivor = []
        for point in (plain | {name: life.age_at(depth)} for depth in _LATE):
            alive = _alive(life, point)
            per_survivor.append(precise.at(premise.slack, point, alive) / alive)
        earlier, later = per_survivor
        if not (later - earlier > _TOLERANCE * abs(earlier) or abs(later) < _TOLERANCE):
            return False
    return True


def _relative_slack(premise: Inequality) -> ast.expr:
    size = ast.BinOp(call("abs", premise.left), ast.Add(), call("abs", premise.right))
    return ast.BinOp(premise.slack, ast.Div(), size)


def _alive(life: Lifetime, point: Mapping[str, float]) -> float:
    """The share of units alive at the point's total age, as a scale. It is 1 if none is alive."""
    age = sum(value for name, value in point.items() if name in AGES)
    return float(life.values(0, np.array(age, float))) or 1.0


def _distance(point: Mapping[str, float], other: Mapping[str, float]) -> float:
    """The distance on a log scale, in which each age is matched with the other point's nearest."""
    ages = [value for name, value in other.items() if name in AGES and value > 0] or [1.0]
    ages.append(sum(ages))
    targets = {name: ages if name in AGES else [other.get(name) or 1] for name in point}
    return sum(np.abs(np.log(np.divide(point[name], targets[name]))).min() for name in point)
