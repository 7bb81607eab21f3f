"""A formula of classes and theorems, as exact expectations under any life distribution.

S(u) is the mean of the indicator of X > u, and mu W(t) the mean of max(X - t, 0). To integrate a
product of such means, each gets a lifetime of its own, and the integral is taken inside.
"""

import ast
import functools
from collections.abc import Iterable, Mapping
from typing import Any

import sympy as sp

from memoryless.formulas.exact import terms
from memoryless.formulas.exact.means import (
    DECAY,
    MU,
    NO_POLYNOMIAL,
    Density,
    expectation,
    new_lifetime,
    opaque,
    with_lifetimes,
)
from memoryless.formulas.exact.terms import HIGHEST_POWER, Mean, NoClosedFormError, Varying, above
from memoryless.formulas.expression import COPIES
from memoryless.formulas.inequality import OF_THE_LAW, OPERATORS, as_integral, free_names

Symbols = Mapping[str, sp.Expr]

# In a fraction. SymPy keeps every digit, and factors slowly with more.
_LARGEST_INTEGER = 10**60
_TOO_MANY_DIGITS = "a number in it has too many digits"
_CONSTANTS = {"mu": MU, "decay": DECAY, "inf": sp.oo, "pi": sp.pi, "euler_gamma": sp.EulerGamma}
SMOOTH_FUNCTIONS: dict[str, Any] = {
    "exp": sp.exp,
    "log": sp.log,
    "sqrt": sp.sqrt,
    "gamma": sp.gamma,
    "factorial": lambda a: sp.gamma(a + 1),
}
_FUNCTIONS = SMOOTH_FUNCTIONS | {
    "abs": lambda a: a * (2 * above(a) - 1),
    "min": lambda *all: functools.reduce(lambda a, b: a + (b - a) * above(a - b), all),
    "max": lambda *all: functools.reduce(lambda a, b: b + (a - b) * above(a - b), all),
}


def parameter(name: str, values: list[float]) -> sp.Symbol:
    """A symbol for all the numbers that have the sign which the `values` share."""
    signs = {"positive": min(values) > 0, "nonnegative": min(values) >= 0}
    signs |= {"negative": max(values) < 0, "real": True}
    return sp.Symbol(name, **{next(sign for sign in signs if signs[sign]): True})


def variables(names: Iterable[str]) -> dict[str, sp.Expr]:
    """Symbols for an inequality's variables. The rate s acts as a parameter, not as an age."""
    return {name: (sp.Dummy if name == "s" else Varying)(name, positive=True) for name in names}


def number(value: float) -> sp.Rational:
    return sp.Rational(repr(value))


def _of_modest_size(value: sp.Expr) -> sp.Expr:
    if value.is_Rational and max(abs(value.p), value.q) > _LARGEST_INTEGER:
        raise NoClosedFormError(_TOO_MANY_DIGITS)
    return value


def _power(base: sp.Expr, exponent: sp.Expr) -> sp.Expr:
    if exponent.is_Rational and abs(exponent) > HIGHEST_POWER:
        raise NoClosedFormError("a power is too high")
    # SymPy makes these 1, but as limits they can be anything: S(t)**(1/t) tends to exp(-decay).
    if exponent == 0 and (base == 0 or base.is_infinite):
        return sp.nan
    return _of_modest_size(base**exponent)


def _function(name: str, arguments: list[sp.Expr]) -> sp.Expr:
    grows_fast = name in ("exp", "gamma", "factorial")
    if grows_fast and arguments[0].is_Rational and abs(arguments[0]) > HIGHEST_POWER:
        raise NoClosedFormError(_TOO_MANY_DIGITS)
    return _FUNCTIONS[name](*arguments)


class AnyLaw:
    """Raises `NoClosedFormError` for a formula that the method does not reach."""

    def exact(self, node: ast.expr, symbols: Symbols) -> sp.Expr:
        found = self._value(node, {**self._constants(), **symbols})
        if found.has(sp.nan, sp.zoo, sp.oo, -sp.oo, sp.I):
            raise NoClosedFormError("it is infinite or undefined")
        return found

    def _constants(self) -> Symbols:
        return _CONSTANTS

    def _value(self, node: ast.expr, names: Symbols) -> sp.Expr:
        match node:
            case ast.Constant(int() | float() as value):
                return _of_modest_size(number(value))
            case ast.Name(name):
                return names[name]
            case ast.UnaryOp(sign, operand):
                return self._value(operand, names) * (-1 if isinstance(sign, ast.USub) else 1)
            case ast.BinOp(left, op, right):
                a, b = self._value(left, names), self._value(right, names)
                return _power(a, b) if isinstance(op, ast.Pow) else OPERATORS[type(op)](a, b)
            case ast.Compare(left, relations, others):
                sides = [self._value(side, names) for side in (left, *others)]
                return sp.Mul(*map(_indicator, relations, sides, sides[1:]))
            case ast.Call(ast.Name("E")):
                return self._expectation(node, names)
            case ast.Call(ast.Name("integral"), [body, ast.Name(bound), lower, upper]):
                start, end = self._value(lower, names), self._value(upper, names)
                if not (end - start).is_extended_nonnegative:
                    raise NoClosedFormError("an integral's limits may come in either order")
                x = Varying(bound, **{"positive" if start.is_nonnegative else "real": True})
                return self._integral(self._value(body, {**names, bound: x}), x, start, end)
            case ast.Call(ast.Name("sum"), [body, ast.Name(bound), lower, upper]):
                first, last = self._value(lower, names), self._value(upper, names)
                if not (first.is_Integer and last.is_Integer and last - first <= HIGHEST_POWER):
                    raise NoClosedFormError("a sum has no fixed, small number of terms")
                counts = sp.Range(first, last + 1)
                return sp.Add(*(self._value(body, {**names, bound: k}) for k in counts))
            case ast.Call(ast.Name(function), [age]) if function in OF_THE_LAW:
                return self._of_the_law(function, self._value(age, names))
            case ast.Call(ast.Name(function), arguments):
                return _function(function, [self._value(each, names) for each in arguments])
        raise AssertionError(ast.dump(node))

    def _of_the_law(self, function: str, age: sp.Expr) -> sp.Expr:
        if function == "f":
            return Density(age)
        if age == sp.oo:
            return {"S": sp.S.Zero, "W": sp.S.Zero, "F": sp.S.One}.get(function, sp.nan)
        life = new_lifetime()
        if function == "W":
            return expectation((life - age) * above(life - age), [life]) / MU
        survival = expectation(above(life - age), [life])
        return {"S": survival, "F": 1 - survival}.get(function, Density(age) / survival)

    def _expectation(self, node: ast.Call, names: Symbols) -> sp.Expr:
        copies = {name: new_lifetime() for name in sorted(free_names(node.args[0]) & {*COPIES})}
        body = self._value(node.args[0], {**names, **copies})
        kernel, opened = with_lifetimes(body, [*copies.values()])
        return expectation(kernel, [*copies.values(), *opened])

    def _integral(self, body: sp.Expr, x: sp.Symbol, start: sp.Expr, end: sp.Expr) -> sp.Expr:
        drawn = new_lifetime()
        kernel, lifetimes = with_lifetimes(_with_denominators_cancelled(body), [x])
        if any(mean.has(x) for mean in kernel.atoms(Mean)):
            raise NoClosedFormError(NO_POLYNOMIAL)
        plain, total = sp.S.Zero, sp.S.Zero
        for product, coefficient in terms.expanded(kernel, [x]).items():
            densities = [each for each in sp.ordered(product.atoms(Density)) if each.has(x)]
            if not densities:
                plain += coefficient * product
                continue
            # Against the density, the age is itself a lifetime.
            age = drawn - (densities[0].args[0] - x)
            if age.has(x) or (product / densities[0]).has(1 / densities[0]):
                raise NoClosedFormError("the density is not a factor of an integrand")
            inside = above(age - start) * above(end - age)
            total += coefficient * inside * (product / densities[0]).xreplace({x: age})
        return expectation(total + terms.integral(plain, x, start, end), [drawn, *lifetimes])


class Exponential(AnyLaw):
    """The exponential distribution of any mean."""

    def _constants(self) -> Symbols:
        return _CONSTANTS | {"decay": 1 / MU}

    def _of_the_law(self, function: str, age: sp.Expr) -> sp.Expr:
        if not age.is_extended_nonnegative:
            raise NoClosedFormError("an age may be negative")
        survival = sp.exp(-age / MU)
        return {"F": 1 - survival, "f": survival / MU, "h": 1 / MU}.get(function, survival)

    def _expectation(self, node: ast.Call, names: Symbols) -> sp.Expr:
        return self._value(as_integral(node), names)

    def _integral(self, body: sp.Expr, x: sp.Symbol, start: sp.Expr, end: sp.Expr) -> sp.Expr:
        return terms.integral(body, x, start, end)


def _with_denominators_cancelled(integrand: sp.Expr) -> sp.Expr:
    """A weight may cancel the divisors of a class, as S(t) does in S(t)*(W(t)/S(t) - 1)."""
    divisors = (power.base for power in integrand.atoms(sp.Pow) if power.exp.is_negative)
    if not any(divisor.has(Mean) for divisor in divisors):
        return integrand
    plain, hidden = opaque(integrand)
    return sp.factor(sp.together(plain)).xreplace(hidden)


def _indicator(relation: ast.cmpop, left: sp.Expr, right: sp.Expr) -> sp.Expr:
    match relation:
        case ast.Gt():
            return above(left - right)
        case ast.Lt():
            return above(right - left)
        case ast.GtE():
            return 1 - above(right - left)
    return 1 - above(left - right)
