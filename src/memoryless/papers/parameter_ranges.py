"""The values at which the search tries a parameter that a claim gives as a range."""

import ast
import math

import numpy as np

from memoryless.formulas.inequality import free_names
from memoryless.papers.class_description import ValueRange

_POINTS_IN_A_RANGE = 7
# An inequality for the moment of order r usually changes direction at r = -1, 0, 1 or 2.
_TURNING_ORDERS = (-1, 0, 1)


def spread(given: ValueRange) -> list[float]:
    """Both ends, and points between them with two digits, which are easy to check by hand.

    Many formulas behave differently between whole numbers than at them. So a point is added
    halfway along the first unit of the range, and of each unit that starts at a turning order,
    unless that unit has a point inside it already.
    """
    lowest, highest = sorted([given.lowest, given.highest])
    spacing = np.geomspace if lowest > 0 else np.linspace
    rounded = [float(f"{point:.2g}") for point in spacing(lowest, highest, _POINTS_IN_A_RANGE)]
    points = {lowest, *np.clip(rounded[1:-1], lowest, highest).tolist(), highest}
    for start in (*_TURNING_ORDERS, math.floor(lowest)):
        if lowest < start + 0.5 < highest and not any(start < x < start + 1 for x in points):
            points.add(start + 0.5)
    return sorted(points)


def whole_numbers(given: ValueRange) -> list[float]:
    """For a parameter that counts: the whole numbers in the range, or seven of them."""
    lowest, highest = sorted([given.lowest, given.highest])
    first, last = math.ceil(lowest), math.floor(highest)
    if last < first:
        return spread(given)
    return np.unique(np.linspace(first, last, _POINTS_IN_A_RANGE).round()).tolist()


def counting_names(formula: ast.expr) -> set[str]:
    """The names that must be whole numbers: those in the limits of a sum, or in k of (-1)**k."""
    names: set[str] = set()
    for node in ast.walk(formula):
        match node:
            case ast.Call(ast.Name("sum"), [_, _, lower, upper]):
                names |= free_names(lower) | free_names(upper)
            case ast.BinOp(ast.UnaryOp(ast.USub(), ast.Constant()), ast.Pow(), exponent):
                names |= free_names(exponent)
    return names
