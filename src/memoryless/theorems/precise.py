"""A formula's value at one point, in high precision: the second route to every counterexample.

It takes the distribution and its areas from their definition, and every other integral by mpmath's
adaptive rules. From the first route it takes only the places at which to split an integral.
"""

import ast
import itertools
import math
from dataclasses import dataclass, field
from typing import Any

import mpmath
import numpy as np

from memoryless.formulas.inequality import OF_THE_LAW, OPERATORS, as_area, as_integral, free_names
from memoryless.theorems.evaluation import Names, PanelEvaluator

DIGITS = 30

_FUNCTIONS = {"min": min, "max": max, "abs": abs, "log": mpmath.log, "sqrt": mpmath.sqrt}
_FAST_GROWING = {"exp": mpmath.exp, "gamma": mpmath.gamma, "factorial": mpmath.factorial}
# An exponent or an age beyond this is taken as infinite. mpmath would work out all its digits.
_LARGEST_EXPONENT = 1e100
# Distances from a limit at which an integrand shows how it behaves there.
_PROBES = (1e12, 1e15, 1e18)


@dataclass
class PreciseEvaluator:
    """`work` counts the values of the distribution that were taken.

    With `may_diverge`, each integrand is first looked at next to its limits.
    """

    first_route: PanelEvaluator
    may_diverge: bool = False
    work: int = 0
    _integrals: dict[tuple[Any, ...], Any] = field(default_factory=dict)
    _curves: dict[tuple[Any, ...], Any] = field(default_factory=dict)

    def at(self, node: ast.expr, point: Names, scale: float = 1.0) -> float:
        """With enough digits to resolve a value as small as `scale`. NaN if it has no real one."""
        life = self.first_route.life
        # In steps, since mpmath works out its rules anew for each precision.
        with mpmath.workdps(DIGITS * (1 + math.ceil(-math.log10(min(scale * 1e6, 1)) / DIGITS))):
            self._mean = life.precise(1, mpmath.mpf(0))
            names = {"mu": self._mean, "decay": life.decay, "inf": mpmath.inf}
            names |= {"pi": mpmath.pi, "euler_gamma": mpmath.euler, **point}
            try:
                return float(self._value(node, {k: mpmath.mpf(v) for k, v in names.items()}))
            except (ArithmeticError, TypeError, ValueError):
                return float("nan")

    def _value(self, node: ast.expr, names: Names) -> Any:
        match node:
            case ast.Constant(number):
                return mpmath.mpf(number)
            case ast.Name(name):
                return names[name]
            case ast.UnaryOp(sign, operand):
                return self._value(operand, names) * (-1 if isinstance(sign, ast.USub) else 1)
            case ast.BinOp(base, ast.Pow(), exponent):
                return self._value(base, names) ** self._exponent(exponent, names)
            case ast.BinOp(left, op, right):
                return OPERATORS[type(op)](self._value(left, names), self._value(right, names))
            case ast.Compare(left, relations, others):
                sides = [self._value(side, names) for side in (left, *others)]
                pairs = zip(relations, sides, sides[1:], strict=False)
                return mpmath.mpf(all(OPERATORS[type(op)](a, b) for op, a, b in pairs))
            case ast.Call(ast.Name("E")):
                return self._value(as_integral(node), names)
            case ast.Call(ast.Name("integral"), [_, ast.Name(x), *ends]) if area := as_area(node):
                function, times, age = area
                ages = (self._value(age, {**names, x: self._value(end, names)}) for end in ends)
                from_start, from_end = (self._of_the_law(function, each, times) for each in ages)
                return from_start - from_end
            case ast.Call(ast.Name("integral"), [body, ast.Name(bound), lower, upper]):
                key = (node, mpmath.mp.dps, *(names[name] for name in sorted(free_names(node))))
                if key not in self._integrals:
                    start, end = self._value(lower, names), self._value(upper, names)
                    self._integrals[key] = self._integral(body, bound, start, end, names)
                return self._integrals[key]
            case ast.Call(ast.Name("sum"), [body, ast.Name(bound), lower, upper]):
                first, last = mpmath.ceil(self._value(lower, names)), self._value(upper, names)
                counts = map(mpmath.mpf, range(int(first), int(mpmath.floor(last)) + 1))
                return sum(self._value(body, {**names, bound: k}) for k in counts)
            case ast.Call(ast.Name(function), [age]) if function in OF_THE_LAW:
                return self._of_the_law(function, self._exponent(age, names))
            case ast.Call(ast.Name(function), [argument]) if function in _FAST_GROWING:
                return _FAST_GROWING[function](self._exponent(argument, names))
            case ast.Call(ast.Name(function), arguments):
                return _FUNCTIONS[function](*(self._value(each, names) for each in arguments))

    def _exponent(self, node: ast.expr, names: Names) -> Any:
        value = self._value(node, names)
        return value * mpmath.inf if abs(value) > _LARGEST_EXPONENT else value

    def _of_the_law(self, function: str, age: Any, times: int = 0) -> Any:
        """Integrated so many `times` from the age to infinity."""
        life = self.first_route.life

        def of_order(order: int) -> Any:
            self.work += 1
            if age == mpmath.inf:
                return mpmath.mpf(0)
            if age >= 0:
                # An inner integral meets the same ages for each value of the outer variable.
                key = (order, age, mpmath.mp.dps)
                if key not in self._curves:
                    self._curves[key] = life.precise(order, age)
                return self._curves[key]
            at_zero = (life.precise(order - k, mpmath.mpf(0)) for k in range(order + 1))
            return sum(value * (-age) ** k / math.factorial(k) for k, value in enumerate(at_zero))

        if function == "W":
            return of_order(1 + times) / self._mean
        if function == "h":
            return of_order(-1) / of_order(0)
        return 1 - of_order(0) if function == "F" else of_order(-1 if function == "f" else times)

    def _integral(self, body: ast.expr, x: str, start: Any, end: Any, names: Names) -> Any:
        if end <= start:
            return -self._integral(body, x, end, start, names) if end < start else mpmath.mpf(0)
        limits = np.array(float(start)), np.array(float(end))
        rounded = {name: float(value) for name, value in names.items()}
        inner = self.first_route.edges(body, x, *limits, rounded).ravel()
        edges = [start, *(mpmath.mpf(e) for e in inner if start + 1e-3 < e < end - 1e-12), end]

        def integrand(point: Any) -> Any:
            return self._value(body, {**names, x: point})

        if self.may_diverge:
            approaches = [[1 / mpmath.mpf(far) for far in _PROBES], _PROBES]
            for distances in approaches[: 1 + (end == mpmath.inf)]:
                near, nearer, nearest = (d * integrand(start + d) for d in distances)
                # Had it a finite integral, these would fall to zero.
                if near and min(nearer / near, nearest / (nearer or 1)) > 1 - 1e-9:
                    return mpmath.inf * mpmath.sign(nearest)
        # mpmath's tolerance is absolute, and far in the tail everything is small.
        scale = max(abs(integrand(float(e))) for e in (inner[1:] + inner[:-1])[-6:] / 2) or 1
        total = mpmath.mpf(0)
        for a, b in itertools.pairwise(edges):
            # Tanh-sinh copes with a singular start. Elsewhere Gauss-Legendre is the quicker.
            rule = "tanh-sinh" if a == start else "gauss-legendre"
            total += mpmath.quad(lambda u: integrand(u) / scale, [a, b], method=rule, maxdegree=4)
        return total * scale
