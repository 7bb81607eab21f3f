"""Sums of powers, exponentials and indicators, and their integrals in closed form.

Indicators are rewritten as if their two sides were never equal, which changes no integral.
"""

import itertools
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

import sympy as sp

# The coefficient of each product of functions of the variables.
Terms = dict[sp.Expr, sp.Expr]

# Beyond these, multiplying out would not end in any useful time.
HIGHEST_POWER, _MOST_TERMS = 40, 2000


class NoClosedFormError(Exception):
    """The message, if there is one, says what stands in the way."""


class Varying(sp.Dummy):
    """An age or a lifetime, as opposed to a parameter."""


class LifetimeSymbol(Varying):
    """One of the independent lifetimes of a kernel."""


class Positive(sp.Function):
    """1 where its argument is above zero, and 0 elsewhere."""

    is_nonnegative = True

    def sides(self) -> tuple[sp.Expr, sp.Expr]:
        """The greater and the smaller, where it is 1."""
        terms = sp.Add.make_args(self.args[0])
        smaller = -sp.Add(*(term for term in terms if term.could_extract_minus_sign()))
        return self.args[0] + smaller, smaller

    def _latex(self, printer: Any, exp: str = "") -> str:
        return r"I\left\{{{} > {}\right\}}".format(*map(printer._print, self.sides()))


def above(plane: sp.Expr) -> sp.Expr:
    """The indicator that `plane` is positive, written so that equal indicators look alike."""
    if plane.has(sp.oo, -sp.oo):
        return sp.Integer(bool(plane.is_extended_positive))
    if plane.has(Positive):
        inner = next(sp.ordered(plane.atoms(Positive)))
        holds, fails = (above(plane.xreplace({inner: state})) for state in (sp.S.One, sp.S.Zero))
        return inner * holds + (1 - inner) * fails
    plane = sp.expand(plane)
    if plane.is_positive or plane.is_nonpositive:
        return sp.Integer(bool(plane.is_positive))
    candidates = sorted(plane.atoms(LifetimeSymbol) or plane.atoms(Varying), key=creation)
    slopes = [plane.diff(each) for each in candidates]
    rising, falling = [a for a in slopes if a.is_positive], [a for a in slopes if a.is_negative]
    if not slopes or len(rising + falling) < len(slopes) or any(a.has(Varying) for a in slopes):
        raise NoClosedFormError("a comparison is not linear, or turns on a parameter")
    # A lifetime that stands alone against the others is put on the greater side.
    lone = [side for side in (rising, falling) if len(side) == 1]
    slope = lone[0][0] if len(lone) == 1 else slopes[0]
    indicator = Positive(sp.expand(plane / slope))
    return indicator if slope.is_positive else 1 - indicator


def creation(symbol: sp.Dummy) -> int:
    return int(symbol.dummy_index)


def expanded(expression: sp.Expr, variables: Sequence[sp.Symbol]) -> Terms:
    """Multiplied out in the `variables` alone, so that the coefficients keep their shape."""
    found: Terms = defaultdict(lambda: sp.S.Zero)
    for product, coefficient in _terms(expression, variables):
        found[product] += coefficient
    if len(found) > _MOST_TERMS:
        raise NoClosedFormError("it has too many terms")
    return {product: c for product, c in found.items() if c != 0}


def _terms(expression: sp.Expr, variables: Sequence[sp.Symbol]) -> Iterator[tuple[Any, Any]]:
    base, exponent = expression.as_base_exp()
    if not expression.has(*variables):
        yield sp.S.One, expression
    elif expression.is_Add:
        for term in expression.args:
            yield from _terms(term, variables)
    elif expression.is_Mul:
        yield from _product(expression.args, variables).items()
    elif exponent.is_Integer and 1 < exponent <= HIGHEST_POWER and not base.is_Symbol:
        yield from _product([base] * int(exponent), variables).items()
    elif isinstance(expression, Positive):
        indicator = above(expression.args[0])
        if indicator == expression:
            yield expression, sp.S.One
        else:
            yield from _terms(indicator, variables)
    elif jumps := [each for each in _outer_indicators(expression) if each.has(*variables)]:
        holds, fails = (expression.xreplace({jumps[0]: state}) for state in (sp.S.One, sp.S.Zero))
        yield from _terms(jumps[0] * holds + (1 - jumps[0]) * fails, variables)
    else:
        yield _merged([expression], variables)


def _outer_indicators(expression: sp.Expr) -> Iterator[sp.Expr]:
    """Those within an expectation belong to another lifetime, and are left out."""
    if isinstance(expression, Positive):
        yield expression
    elif not isinstance(expression, Mean):
        for argument in expression.args:
            yield from _outer_indicators(argument)


class Mean(sp.Function):
    """The expectation of its argument, over the lifetimes `means.BOUND`."""

    def _eval_is_extended_nonnegative(self) -> bool | None:
        return self.args[0].is_nonnegative or None


def _product(factors: Sequence[sp.Expr], variables: Sequence[sp.Symbol]) -> Terms:
    so_far: Terms = {sp.S.One: sp.S.One}
    for factor in factors:
        pairs = itertools.product(so_far.items(), expanded(factor, variables).items())
        so_far = defaultdict(lambda: sp.S.Zero)
        for (first, a), (second, b) in pairs:
            product, constant = _merged(sp.Mul.make_args(first * second), variables)
            so_far[product] += a * b * constant
        if len(so_far) > _MOST_TERMS:
            raise NoClosedFormError("it has too many terms")
    return so_far


def _merged(factors: Sequence[sp.Expr], variables: Sequence[sp.Symbol]) -> tuple[sp.Expr, sp.Expr]:
    """Their product with each base once, and the constant that comes out of it."""
    exponents: Terms = defaultdict(lambda: sp.S.Zero)
    for factor in factors:
        base, exponent = factor.as_base_exp()
        exponents[base] += exponent
    rates = expanded(exponents.pop(sp.E, sp.S.Zero), variables)
    constant = sp.exp(sp.expand_mul(rates.pop(sp.S.One, sp.S.Zero)))
    merged = [sp.exp(sp.factor(rate) * part) for part, rate in rates.items()]
    indicators = [base for base in exponents if isinstance(base, Positive)]
    for base, exponent in exponents.items():
        if base not in indicators:
            merged.append(base**exponent)
        elif not any(o != base and (base.args[0] - o.args[0]).is_nonnegative for o in indicators):
            merged.append(base)  # no other indicator implies it
    outside, inside = sp.Mul(*merged).as_independent(*variables, as_Add=False)
    return inside, constant * outside


def integral(integrand: sp.Expr, x: sp.Symbol, start: sp.Expr, end: sp.Expr) -> sp.Expr:
    """For `start` <= `end`. A rate of unknown sign is divided by as if it were not zero."""
    total = sp.S.Zero
    for product, coefficient in expanded(integrand, [x]).items():
        starts, ends, smooth = {start}, {end}, sp.S.One
        for factor in sp.Mul.make_args(product):
            if not isinstance(factor, Positive):
                smooth *= factor
                continue
            slope = factor.args[0].diff(x)
            if slope.has(Varying) or not (slope.is_positive or slope.is_negative):
                raise NoClosedFormError("a comparison is not linear")
            (starts if slope.is_positive else ends).add(sp.expand(x - factor.args[0] / slope))
        if len(ends) > 1:
            ends.discard(sp.oo)
        # The integral runs from the latest start to the earliest end.
        for a, b in itertools.product(sp.ordered(starts), sp.ordered(ends)):
            planes = [b - a, *(a - other for other in starts - {a})]
            planes += [other - b for other in ends - {b}]
            if (region := sp.Mul(*map(above, planes))) != 0:
                total += coefficient * region * _between(smooth, x, a, b)
    return total


def power_and_rate(product: sp.Expr, x: sp.Symbol) -> tuple[sp.Expr, sp.Expr] | None:
    """Of x^power exp(-rate x), if `product` is of that form."""
    power, rate = sp.S.Zero, sp.S.Zero
    for factor in sp.Mul.make_args(product):
        base, exponent = factor.as_base_exp()
        if base == x and not exponent.has(x):
            power += exponent
        elif base == sp.E and not (exponent / x).has(x):
            rate -= exponent / x
        elif factor != 1:
            return None
    return power, sp.factor(rate)


def _between(product: sp.Expr, x: sp.Symbol, start: sp.Expr, end: sp.Expr) -> sp.Expr:
    shape = power_and_rate(product, x)
    if shape is None or shape[1].has(Varying):
        raise NoClosedFormError("an integrand is no sum of powers and exponentials")
    power, rate = shape
    if not (power + 1).is_positive or (end == sp.oo and not rate.is_positive):
        raise NoClosedFormError("an integral may diverge")
    if rate == 0:
        return (end ** (power + 1) - start ** (power + 1)) / (power + 1)
    if (start, end) == (0, sp.oo):
        return sp.gamma(power + 1) / rate ** (power + 1)
    if not (power.is_Integer and power <= HIGHEST_POWER):
        raise NoClosedFormError("an integral is an incomplete gamma function")
    by_parts = (sp.ff(power, k) * x ** (power - k) / rate ** (k + 1) for k in range(power + 1))
    beyond = sp.Add(*by_parts) * sp.exp(-rate * x)
    return beyond.xreplace({x: start}) - (0 if end == sp.oo else beyond.xreplace({x: end}))
