"""A failure as a reader can check it: the distribution, the point, both sides, and plot data."""

import ast
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from memoryless.formatting import capitalised, general, listed, number
from memoryless.formulas.inequality import AGES
from memoryless.theorems.grid import Failure, Grid
from memoryless.theorems.lifetimes import Lifetime, StepHazard
from memoryless.theorems.precise import DIGITS
from memoryless.theorems.results import Counterexample, Curve

_SIGNS = {ast.LtE: "≤", ast.Lt: "<", ast.GtE: "≥", ast.Gt: ">", ast.Eq: "="}
_PLOTTED_POINTS = 200


def described(
    failure: Failure, subject: str, premise: str = "", memberships: Sequence[Grid] = ()
) -> Counterexample:
    """`subject` names what fails. `premise` says what the `memberships` show."""
    life, point = failure.life, failure.point
    digits = next(
        (d for d in range(4, 12) if general(failure.left, d - 1) != general(failure.right, d - 1)),
        12,
    )
    sign = _SIGNS[type(failure.statement.inequality.relation)]
    needed = f"{subject} would need {number(failure.left, digits)} {sign} "
    needed += number(failure.right, digits)
    at = f"at {point_text(point)}, " if point else ""
    outcome = f"{premise}, but {at}{needed}" if premise else f"{at}{needed}"
    route = (
        f"in {DIGITS}-digit arithmetic, from the distribution's definition"
        if failure.precise
        else "by a finer rule in double precision, as the integrals nest too deeply for more"
    )
    checks = [f"Both sides were computed a second time {route}.", *map(_membership, memberships)]
    ages = sum(value for name, value in point.items() if name in AGES)
    horizon = max(1.5 * life.knots[-1], 1.5 * ages, 4 * life.mean)
    return Counterexample(
        text=f"Take {life.label}; its mean is {number(life.mean)}. {capitalised(outcome)}.",
        checks=" ".join(checks),
        survival=rf"\overline{{F}}(t) = {life.latex}",
        point=point,
        left=failure.left,
        right=failure.right,
        hazards=_hazards(life, horizon),
        slack=_slack(failure, horizon),
    )


def point_text(point: dict[str, float]) -> str:
    return listed(f"{name} = {value:g}" for name, value in point.items())


def _membership(grid: Grid) -> str:
    if not grid.axes:
        return ""
    ranges = [
        f"{name} from {general(axis[0], 2)} to {number(float(f'{axis[-1]:.3g}'))}"
        for name, axis in grid.axes.items()
    ]
    equal = ""
    if np.nanmax(grid.slack) < grid.tolerance:
        equal = " It meets the class's definition with equality at all of them."
    if isinstance(grid.life, StepHazard):
        equal += f" The hazard is constant beyond age {grid.life.knots[-1]:g}."
    return (
        f"For {grid.life.label}, membership was shown only on a grid of "
        f"{np.isfinite(grid.slack).sum():,} points, with {listed(ranges)}.{equal}"
    )


def _hazards(life: Lifetime, horizon: float) -> list[Curve]:
    """The whole distribution's comes last."""
    sides = np.multiply.outer(life.knots[1:], [1 - 1e-9, 1]).ravel()
    ages = np.unique([*np.linspace(0, horizon, _PLOTTED_POINTS), *sides])
    labels = dict(zip(life.parts, ("First part", "Second part"), strict=False))
    if len(labels) == 1:
        labels = {life.parts[0]: "Each part"}
    curves = []
    for each, label in (*labels.items(), (life, type(life).__name__ if labels else "Hazard")):
        alive = ages[each.values(0, ages) > 1e-280]
        hazard = each.values(-1, alive) / each.values(0, alive)
        curves.append(Curve(label, alive.tolist(), hazard.tolist()))
    return curves


def _slack(failure: Failure, horizon: float) -> Curve | None:
    statement, point = failure.statement, failure.point
    along = next(iter(statement.inequality.variables), None)
    if along is None:
        return None
    end = horizon if along in AGES else 1 if along == "p" else 3 * point[along]
    axes = {name: np.array([point[name]]) for name in statement.inequality.variables}
    axes[along] = np.unique([*np.linspace(0, end, _PLOTTED_POINTS)[1:], point[along]])
    fixed = replace(statement, values={name: [point[name]] for name in statement.values})
    grid = Grid(fixed, failure.life, axes)
    left, right = grid.sides
    with np.errstate(all="ignore"):
        # The size of the terms can jump at a knot; that of the two sides draws a smooth curve.
        relative = np.sign(grid.slack) * np.abs(left - right) / (np.abs(left) + np.abs(right))
    slack = (relative if left.any() and right.any() else grid.slack).ravel()
    defined = np.isfinite(slack)
    return Curve(along, axes[along][defined].tolist(), slack[defined].tolist())
