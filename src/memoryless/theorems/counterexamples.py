"""A failure as a reader can check it: the distribution, the point, both sides, and plot data."""

import ast
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from memoryless.formatting import capitalised, counted, general, listed, number
from memoryless.formulas.inequality import AGES
from memoryless.theorems.failures import Failure
from memoryless.theorems.grid import Grid
from memoryless.theorems.lifetimes import Lifetime
from memoryless.theorems.precise import DIGITS
from memoryless.theorems.premises import Membership
from memoryless.theorems.results import Counterexample, Curve

_SIGNS = {ast.LtE: "≤", ast.Lt: "<", ast.GtE: "≥", ast.Gt: ">", ast.Eq: "="}
_PLOTTED_POINTS = 200
_FEWEST_DIGITS, _DIGITS_OF_A_DOUBLE = 3, 17
_ROUTES = {
    "high precision": f"Both sides were computed a second time in {DIGITS}-digit arithmetic, from "
    "the distribution's definition.",
    "finer rule": "Both sides were computed a second time by a finer rule in double precision, as "
    "the integrals nest too deeply for more.",
    "no limiting hazard": "",
}


def described(
    failure: Failure, subject: str, premise: str = "", memberships: Sequence[Membership] = ()
) -> Counterexample:
    """`subject` names what fails. `premise` says what the `memberships` show."""
    life, point = failure.life, failure.point
    ages = sum(value for name, value in point.items() if name in AGES)
    horizon = max(1.5 * life.knots[-1], 1.5 * ages, 4 * life.mean)
    if failure.route == "no limiting hazard":
        trend = "grows without bound" if life.decay else "falls to zero"
        fault = f"its hazard {trend}, and {subject} needs a finite, positive limit"
        mean = ""
    else:
        at = listed(f"{name} = {value:g}" for name, value in point.items())
        fault = f"{at and f'at {at} '}{subject} would need {_false_relation(failure)}"
        mean = f"; its mean is {number(life.mean)}"
    outcome = f"{premise}, but {fault}" if premise else fault
    checks = [_ROUTES[failure.route], *map(_membership, memberships)]
    return Counterexample(
        text=f"Take {life.label}{mean}. {capitalised(outcome)}.",
        checks=" ".join(filter(None, checks)),
        survival=rf"\overline{{F}}(t) = {life.latex}",
        point=point,
        left=failure.left,
        right=failure.right,
        hazards=_hazards(life, horizon),
        slack=_slack(failure, horizon) if point else None,
        law=life.label,
    )


def _false_relation(failure: Failure) -> str:
    """With as many digits as set the two sides apart."""
    sides = failure.left, failure.right
    for digits in range(_FEWEST_DIGITS, _DIGITS_OF_A_DOUBLE + 1):
        left, right = (number(side, digits).replace("inf", "∞") for side in sides)
        if left != right:
            break
    return f"{left} {_SIGNS[type(failure.assertion.inequality.relation)]} {right}"


def _membership(shown: Membership) -> str:
    name, life, grid = shown.life_class.name, shown.life, shown.grid
    if grid is None:
        return f"The exponential meets the definition of {name} with equality."
    if not grid.axes:
        return ""
    ranges = [
        f"{variable} from {general(axis[0], 2)} to {number(float(f'{axis[-1]:.3g}'))}"
        for variable, axis in grid.axes.items()
    ]
    sentence = (
        f"That {life.label} is in {name} was checked on a grid of "
        f"{np.isfinite(grid.slack).sum():,} points, with {listed(ranges)}"
    )
    if shown.precise_points:
        close = counted(shown.precise_points, "point")
        sentence += f", and to {DIGITS} digits or more at {close} where the sides nearly meet"
    return f"{sentence}."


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
    assertion, point = failure.assertion, failure.point
    along = next(iter(assertion.inequality.variables), None)
    if along is None:
        return None
    end = horizon if along in AGES else 1 if along == "p" else 3 * point[along]
    axes = {name: np.array([point[name]]) for name in assertion.inequality.variables}
    axes[along] = np.unique([*np.linspace(0, end, _PLOTTED_POINTS)[1:], point[along]])
    fixed = replace(assertion, values={name: [point[name]] for name in assertion.values})
    grid = Grid(fixed, failure.life, axes)
    left, right = grid.sides
    with np.errstate(all="ignore"):
        # The size of the terms can jump at a knot; that of the two sides draws a smooth curve.
        relative = np.sign(grid.slack) * np.abs(left - right) / (np.abs(left) + np.abs(right))
    slack = (relative if left.any() and right.any() else grid.slack).ravel()
    defined = np.isfinite(slack)
    if not defined.any():
        return None
    return Curve(along, axes[along][defined].tolist(), slack[defined].tolist())
