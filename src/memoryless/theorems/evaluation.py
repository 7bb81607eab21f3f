"""A formula's value at a life distribution, on arrays, by Gauss-Legendre panels between kinks."""

import ast
import functools
import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import scipy

from memoryless.formulas.inequality import (
    OF_THE_LAW,
    OPERATORS,
    as_integral,
    as_tail_area,
    free_names,
    nesting,
    operands,
)
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.theorems.lifetimes import Lifetime

Names = Mapping[str, Any]

_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "exp": np.exp,
    "log": np.log,
    "sqrt": np.sqrt,
    "abs": np.abs,
    "gamma": lambda value: scipy.special.gamma(value),
    "factorial": lambda value: scipy.special.gamma(value + 1),
    "min": lambda *values: functools.reduce(np.minimum, values),
    "max": lambda *values: functools.reduce(np.maximum, values),
}
_MOST_TERMS = 200
# An integral has died away if what lies at its end is below this share of all its terms.
_NEGLIGIBLE = 1e-10
# If it has not, it is followed this many times as far, which is enough for the least discount.
_FURTHER = 1e7
_ROUNDING = 1e-13
_legendre = functools.cache(np.polynomial.legendre.leggauss)


@dataclass
class PanelEvaluator:
    """Integrals have `nodes` points a panel, resolve every rate up to `fastest`, and follow an
    endless range as far as `reach`.

    One that has not died away at its ends is infinite here, which a second route must confirm.
    `work` counts the points at which integrands were evaluated.
    """

    life: Lifetime
    nodes: int
    reach: float
    fastest: float
    work: int = 0

    def constants(self) -> dict[str, float]:
        own = {"mu": self.life.mean, "decay": self.life.decay}
        return own | {"inf": math.inf, "pi": math.pi, "euler_gamma": np.euler_gamma}

    def value(self, node: ast.expr, names: Names, absolute: bool = False) -> Floats:
        """With `absolute`, terms are added whatever their sign: the scale of rounding error."""
        match node:
            case ast.Constant(number):
                return np.asarray(number, float)
            case ast.Name(name):
                found = np.asarray(names[name], float)
            case ast.UnaryOp(sign, operand):
                found = self.value(operand, names, absolute)
                found = -found if isinstance(sign, ast.USub) else found
            case ast.BinOp(left, ast.Sub(), right) if absolute:
                return self.value(left, names, True) + self.value(right, names, True)
            case ast.BinOp(left, op, right):
                additive = absolute and not isinstance(op, ast.Div | ast.Pow)
                a, b = self.value(left, names, absolute), self.value(right, names, additive)
                found = OPERATORS[type(op)](a, b)
            case ast.Compare(left, relations, others):
                sides = [self.value(side, names) for side in (left, *others)]
                pairs = zip(relations, sides, sides[1:], strict=False)
                found = math.prod(OPERATORS[type(op)](a, b) * 1.0 for op, a, b in pairs)
            case ast.Call(ast.Name("E")):
                return self.value(as_integral(node), names, absolute)
            case ast.Call(ast.Name("integral")) if area := as_tail_area(node):
                function, times, age = area
                found = self._of_the_law(function, self.value(age, names), absolute, times)
            case ast.Call(ast.Name("integral"), [body, ast.Name(bound), lower, upper]):
                found = self._integral(body, bound, lower, upper, names, absolute)
            case ast.Call(ast.Name("sum"), [body, ast.Name(bound), lower, upper]):
                first, last = self.value(lower, names), self.value(upper, names)
                found = np.zeros(())
                if not abs(last.max() - first.min()) < _MOST_TERMS:
                    return found * math.nan
                for k in range(math.ceil(first.min()), math.floor(last.max()) + 1):
                    term = self.value(body, {**names, bound: k}, absolute)
                    found = found + np.where((first <= k) & (k <= last), term, 0)
            case ast.Call(ast.Name(function), [age]) if function in OF_THE_LAW:
                found = self._of_the_law(function, self.value(age, names), absolute)
            case ast.Call(ast.Name(function), arguments):
                found = _FUNCTIONS[function](*(self.value(each, names) for each in arguments))
                if absolute and function == "log":
                    return np.abs(found) + 1
        return np.abs(found) if absolute else found

    def _of_the_law(self, function: str, ages: Floats, absolute: bool, times: int = 0) -> Floats:
        """Integrated so many `times` from each age to infinity."""
        order = {"f": -1, "h": -1, "W": 1}.get(function, 0) + times
        values = self.life.values(order, ages, absolute)
        if function == "F":
            return 1 + values if absolute else 1 - values
        if function == "h":
            return values / self.life.values(0, ages)
        return values / self.life.mean if function == "W" else values

    def _integral(
        self, body: ast.expr, x: str, lower: ast.expr, upper: ast.expr, names: Names, absolute: bool
    ) -> Floats:
        start, end = self.value(lower, names), self.value(upper, names)
        limits = np.minimum(start, end), np.maximum(start, end)
        total, is_cut_short = self._on_panels(body, x, *limits, names, absolute)
        if is_cut_short.any():
            further = replace(self, reach=self.reach * _FURTHER, work=0)
            longer, is_endless = further._on_panels(body, x, *limits, names, absolute)
            self.work += further.work
            # Far out, a growing factor overflows where the survival function has underflowed.
            is_endless |= np.isnan(longer)
            total = np.where(is_cut_short, np.where(is_endless, total * math.inf, longer), total)
        return total * np.where(end < start, -1, 1)

    def _on_panels(
        self, body: ast.expr, x: str, start: Floats, end: Floats, names: Names, absolute: bool
    ) -> tuple[Floats, Bools]:
        """The integral as far as `reach`, and whether much of it lies beyond."""
        edges = self.edges(body, x, start, end, names)
        nodes, weights = _legendre(self.nodes)
        half = np.diff(edges)[..., None] / 2
        shape = (*edges.shape[:-1], -1)
        points = (edges[..., :-1, None] + half * (nodes + 1)).reshape(shape)
        weights = (half * weights).reshape(shape)
        names = _with_axis(names) | {x: points}
        values = self.value(body, names, absolute)
        terms = np.where(weights > 0, values * weights, 0)
        self.work += terms.size
        total = terms.sum(axis=-1)
        if absolute:
            return total, np.zeros((), bool)
        # The distance from the start times the integrand must fall to zero at either end.
        ends = [0, 1, 2, -1]
        values = np.broadcast_to(values, terms.shape)[..., ends]
        first, second, third, last = np.moveaxis(
            np.abs(values * (points[..., ends] - start[..., None])), -1, 0
        )
        least = _NEGLIGIBLE * np.abs(terms).sum(axis=-1)
        has_pole = (first > least) & (first > 0.9 * second) & (second > 0.9 * third)
        is_cut_short = (last > least) & (end == math.inf)
        if has_pole.any() or is_cut_short.any():
            # What is left of a cancellation is rounding error, which never dies away.
            sizes = np.where(weights > 0, self.value(body, names, True) * weights, 0)
            noise = _ROUNDING * np.nan_to_num(sizes, posinf=0).sum(axis=-1)
            has_pole, is_cut_short = has_pole & (first > noise), is_cut_short & (last > noise)
        return np.where(has_pole, values[..., 0] * math.inf, total), is_cut_short

    def edges(self, body: ast.expr, x: str, start: Floats, end: Floats, names: Names) -> Floats:
        """Of the panels, on the last axis: they widen from the start and from each knot."""
        # A power or logarithm of X may be singular at zero.
        first = 1e-10 if x == "X" and nesting(body) == 0 else 1 / self.fastest
        longest = max(self.reach, float(np.where(np.isfinite(end - start), end - start, 0).max()))
        ladder = first * self.life.widening ** np.arange(
            math.log(longest / first, self.life.widening)
        )
        start, end = start[..., None], end[..., None]
        length = np.where(end < math.inf, end - start, self.reach)
        offsets = [np.array([0, *ladder]), length]
        probes = _with_axis(names) | {x: np.array([0.0, 1.0])}
        for argument, targets in self._kinks(body, x, probes, self._mesh):
            at_zero = argument[..., :1]
            offsets.append((targets - at_zero) / (argument[..., 1:] - at_zero) - start)
        rows = np.broadcast_shapes(*(offset.shape[:-1] for offset in offsets))
        joined = np.concatenate([np.broadcast_to(o, rows + o.shape[-1:]) for o in offsets], -1)
        joined = np.sort(np.minimum(np.fmax(joined, 0), length))
        # A panel that is empty in every row is dropped.
        used = (np.diff(joined) > 0).reshape(-1, joined.shape[-1] - 1).max(axis=0)
        used[0] |= not used.any()
        return start + joined[..., np.concatenate([[True], used])]

    @functools.cached_property
    def _mesh(self) -> Floats:
        knots, decay = self.life.knots, self.life.decay
        after = [
            knot + step / self.life.fastest
            for knot, following in zip(knots[1:], [*knots[2:], math.inf], strict=False)
            for step in (6, 24, 96)
            if knot + step / self.life.fastest < following and decay * step < 30 * self.life.fastest
        ]
        return np.array([*knots, *after])

    def _kinks(
        self, node: ast.expr, x: str, names: Names, ages: Floats
    ) -> Iterator[tuple[Floats, Floats]]:
        """Each argument at x = 0 and 1, with the values of it at which the formula has a kink.

        An argument is taken to be linear in x. If it is not, the two routes will disagree.
        """
        match node:
            case ast.Call(ast.Name("E")):
                yield from self._kinks(as_integral(node), x, names, ages)
                return
            case ast.Call(ast.Name("integral" | "sum"), [body, ast.Name(bound), *limits]):
                if x in free_names(node):
                    # The integral has a kink where one of its integrand meets a limit or a knot.
                    ends = [self.value(limit, names) for limit in limits]
                    knots = np.array(self.life.knots)
                    for place, at in [
                        *((end, ages) for end in ends),
                        *((k, knots) for k in knots[1:]),
                    ]:
                        if np.isfinite(place).all():
                            yield from self._kinks(body, x, {**names, bound: place}, at)
                return
            case ast.Call(ast.Name(function), [age]) if function in OF_THE_LAW:
                arguments, targets = [self.value(age, names)], ages
            case ast.Call(ast.Name("min" | "max" | "abs")) | ast.Compare():
                sides = [self.value(side, names) for side in operands(node)]
                arguments = [a - b for i, a in enumerate(sides) for b in sides[:i]] or sides
                targets = np.zeros(1)
            case _:
                arguments = []
        yield from ((each, targets) for each in arguments if each.shape[-1:] == (2,))
        for operand in operands(node):
            yield from self._kinks(operand, x, names, ages)


def _with_axis(names: Names) -> dict[str, Floats]:
    return {name: np.asarray(value, float)[..., None] for name, value in names.items()}
