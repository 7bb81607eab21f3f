"""Expectations under the unit exponential in closed form, across kinks and jumps too.

Terms c X^a log(X)^k exp(-bX) come from the gamma integral, which is far quicker than SymPy's
`integrate` and needs no case analysis over the parameters. Kinks and jumps are written with
`Positive`. Which of two comes first is decided at the parameters' `values`, so a result holds for
all parameters that keep that order.
"""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any

import sympy as sp

from memoryless.formulas.exact.terms import NoClosedFormError, Positive

X = sp.Symbol("X", positive=True)
_AGE = sp.Dummy("x", positive=True)
_MOST_NESTED = 5

Values = Mapping[sp.Symbol, Any]


class Copy(sp.Symbol):
    """One of several lifetimes in a kernel."""


def expectation(
    integrand: sp.Expr, variable: sp.Symbol = X, values: Values | None = None, search: bool = False
) -> sp.Expr:
    """With `search`, a term of another kind goes to SymPy's `integrate`, which may never end."""
    return _integrate(integrand, [variable], values or {}, search)


def conditional(
    kernel: sp.Expr, given: sp.Symbol, others: Sequence[sp.Symbol], values: Values
) -> sp.Expr:
    """The expectation over the `others`, as a function of X, which stands for `given`."""
    changes = _changes(kernel.subs(given, X), [X, *others], values)
    return sp.Add(*(change * (Positive(X - age) if age else 1) for age, change in changes))


def decided(expression: sp.Expr, values: Values) -> sp.Expr:
    """With each `Positive` replaced by what it is at `values`."""
    return expression.replace(Positive, lambda argument: int(_is_positive(argument.subs(values))))


def _is_positive(number: sp.Expr) -> bool:
    try:
        return bool(number > 0)
    except TypeError:  # SymPy cannot decide, or the number is not real
        raise NoClosedFormError from None


def _integrate(
    integrand: sp.Expr, variables: Sequence[sp.Symbol], values: Values, search: bool = False
) -> sp.Expr:
    """`values` holds a point of the region of the outer variables that the result is for."""
    if not variables:
        return decided(integrand, values)
    total = sp.S.Zero
    for age, change in _changes(integrand, variables, values):
        for term in filter(None, sp.Add.make_args(sp.expand(change))):
            constant, rest = sp.factor_terms(term).as_independent(variables[0], as_Add=False)
            total += constant * _beyond(rest.subs(variables[0], _AGE), age, search and not age)
    return total


def _changes(
    integrand: sp.Expr, variables: Sequence[sp.Symbol], values: Values
) -> Iterator[tuple[sp.Expr, sp.Expr]]:
    """Each age from which the expectation over the later variables has a new form, and the gain."""
    first, *later = variables
    roots = {_root(plane, first) for plane in _planes(integrand, variables) if plane.has(first)}
    by_value = {root.subs(values): root for root in sp.ordered(roots)}
    ages = [sp.S.Zero, *sorted(age for age in by_value if _is_positive(age))]
    before = sp.S.Zero
    for age, following in zip(ages, [*ages[1:], ages[-1] + 1], strict=True):
        form = _integrate(integrand, later, {**values, first: (age + following) / 2})
        yield by_value[age] if age else age, form - before
        before = form


def _planes(integrand: sp.Expr, variables: Sequence[sp.Symbol]) -> set[sp.Expr]:
    """What is zero at a kink, once all but the first variable are integrated out."""
    planes = set()
    for step in integrand.atoms(Positive):
        nested = list(step.args[0].atoms(Positive))
        if len(nested) > _MOST_NESTED:
            raise NoClosedFormError
        for states in itertools.product((sp.S.Zero, sp.S.One), repeat=len(nested)):
            planes.add(sp.expand(step.args[0].xreplace(dict(zip(nested, states, strict=True)))))
    for last in reversed(variables[1:]):
        roots = {sp.S.Zero, *(_root(plane, last) for plane in planes if plane.has(last))}
        planes = {plane for plane in planes if not plane.has(last)}
        planes |= {sp.expand(a - b) for a, b in itertools.combinations(roots, 2)}
    return planes


def _root(plane: sp.Expr, variable: sp.Symbol) -> sp.Expr:
    slope = plane.diff(variable)
    if slope.has(X, variable) or slope.atoms(Copy):
        raise NoClosedFormError
    return sp.expand(variable - plane / slope)


@cache
def _beyond(term: sp.Expr, age: sp.Expr, search: bool = False) -> sp.Expr:
    """The integral of term exp(-x) from `age` up; minus the antiderivative, if that diverges."""
    power, rate, logs = sp.S.Zero, sp.S.One, 0
    for part in sp.Mul.make_args(term):
        base, exponent = part.as_base_exp()
        if base == _AGE and not exponent.has(_AGE):
            power += exponent
        elif base == sp.log(_AGE) and exponent.is_Integer and exponent > 0:
            logs += exponent
        elif base == sp.E and not (exponent / _AGE).has(_AGE):
            rate -= exponent / _AGE
        elif part != 1:
            return _searched(term, search)
    if rate == 0 and not logs:
        return -(age ** (power + 1)) / (power + 1)
    if not age:
        a = sp.Dummy("a", positive=True)
        return sp.diff(sp.gamma(a + 1) / rate ** (a + 1), a, logs).subs(a, power)
    if not logs:
        return sp.uppergamma(power + 1, rate * age) / rate ** (power + 1)
    if logs > 1 or not power.is_Integer:
        raise NoClosedFormError
    # By parts.
    plain = _beyond(term / sp.log(_AGE), _AGE)
    rest = sp.Add.make_args(sp.expand(plain * sp.exp(_AGE) / _AGE))
    parts = (each.as_independent(_AGE, as_Add=False) for each in rest)
    return plain.subs(_AGE, age) * sp.log(age) + sum(c * _beyond(t, age) for c, t in parts)


def _searched(term: sp.Expr, allowed: bool) -> sp.Expr:
    if allowed:
        found = sp.integrate(term * sp.exp(-_AGE), (_AGE, 0, sp.oo), conds="none")
        if not found.has(sp.Integral, sp.meijerg):
            return found
    raise NoClosedFormError
