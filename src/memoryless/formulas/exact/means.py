"""Between a kernel of independent lifetimes and its expectation.

A product of expectations is the expectation of a product, once each factor has a lifetime of its
own. Two kernels have the same expectation for every distribution exactly when they agree after
averaging over the orders of their lifetimes.
"""

import itertools
import math
from collections.abc import Sequence

import sympy as sp

from memoryless.formulas.exact.terms import (
    HIGHEST_POWER,
    LifetimeSymbol,
    Mean,
    NoClosedFormError,
    Positive,
    Varying,
    above,
    creation,
    expanded,
)

# Averaging over the orders of five lifetimes takes 120 terms for each one.
BOUND = tuple(LifetimeSymbol(f"X{number}", positive=True) for number in range(1, 6))
X = BOUND[0]
MU = sp.Dummy("mu", positive=True)
DECAY = sp.Dummy("gamma", positive=True)
NO_POLYNOMIAL = "the integrand is not a polynomial in S, F and W"
# Half of the digits are kept for what cancellation may cost.
_DIGITS, _ROUNDING = 60, 1e-30


class Density(sp.Function):
    is_nonnegative = True


def new_lifetime() -> LifetimeSymbol:
    return LifetimeSymbol("X", positive=True)


def lifetimes_of(kernel: sp.Expr) -> list[LifetimeSymbol]:
    """Without those that an expectation within it has averaged."""
    hidden = kernel.xreplace({mean: sp.Dummy() for mean in kernel.atoms(Mean)})
    return sorted(hidden.atoms(LifetimeSymbol), key=creation)


def renamed(kernel: sp.Expr, old: Sequence[sp.Expr], new: Sequence[sp.Expr]) -> sp.Expr:
    """An expectation within it keeps the names of its own lifetimes."""
    names = dict(zip(old, new, strict=False))
    kept = {mean: mean for mean in kernel.atoms(Mean) if not mean.has(*(set(old) - set(BOUND)))}
    return kernel.xreplace(kept | names)


def expectation(kernel: sp.Expr, lifetimes: Sequence[LifetimeSymbol]) -> sp.Expr:
    """As a polynomial in the mean and in expectations that cannot be split further."""
    if not lifetimes:
        return kernel
    total = sp.S.Zero
    for product, coefficient in expanded(kernel, lifetimes).items():
        if any(mean.has(*lifetimes) for mean in product.atoms(Mean)):
            raise NoClosedFormError(NO_POLYNOMIAL)
        groups: list[tuple[set[LifetimeSymbol], sp.Expr]] = []
        for factor in sp.Mul.make_args(product):
            own = factor.free_symbols & set(lifetimes)
            for shared in [group for group in groups if group[0] & own]:
                groups.remove(shared)
                own, factor = own | shared[0], factor * shared[1]
            groups.append((own, factor))
        total += coefficient * sp.Mul(*(_mean(part, own) for own, part in groups))
    return total


def _mean(product: sp.Expr, lifetimes: set[LifetimeSymbol]) -> sp.Expr:
    if len(lifetimes) > len(BOUND):
        raise NoClosedFormError("it takes too many lifetimes")
    product = renamed(product, sorted(lifetimes, key=creation), BOUND)
    if product == 1:
        return product
    if product == X:
        return MU
    if pair := ordered_pair(product):
        # The two orders of a pair add up to a product, so one of them is enough.
        greater, smaller = pair
        both = _mean(greater, {X}) * _mean(smaller, {X})
        if greater == smaller:
            return both / 2
        if sp.default_sort_key(greater) > sp.default_sort_key(smaller):
            return both - Mean(smaller * renamed(greater, [X], BOUND[1:]) * above(X - BOUND[1]))
    return Mean(product)


def ordered_pair(product: sp.Expr) -> tuple[sp.Expr, sp.Expr] | None:
    """a and b as functions of X, if the product is a(X1) b(X2) where X1 > X2."""
    second = BOUND[1]
    greater, smaller = (product / Positive(X - second)).as_independent(second, as_Add=False)
    if lifetimes_of(product) != [X, second] or smaller.has(X) or product.has(Mean):
        return None
    return greater, renamed(smaller, [second], [X])


def with_lifetimes(
    expression: sp.Expr, within: Sequence[sp.Symbol] | None = None
) -> tuple[sp.Expr, list[LifetimeSymbol]]:
    """A kernel of which it is the expectation, and that kernel's new lifetimes.

    Only the parts that depend on a symbol in `within` are opened, or else all, the mean too.
    """
    base, exponent = expression.as_base_exp()
    if within is not None and not expression.has(*within):
        return expression, []
    if isinstance(expression, Mean) or expression == MU:
        kernel = expression.args[0] if expression.args else X
        bound = [each for each in lifetimes_of(kernel) if each in BOUND]
        new = [new_lifetime() for _ in bound]
        return renamed(kernel, bound, new), new
    if expression.is_Add:
        # The terms of a sum can share their lifetimes.
        terms = [with_lifetimes(term, within) for term in expression.args]
        shared = [new_lifetime() for _ in range(max(len(own) for _, own in terms))]
        return sp.Add(*(renamed(term, own, shared) for term, own in terms)), shared
    if expression.is_Mul:
        factors = list(expression.args)
    elif exponent.is_Integer and 1 < exponent <= HIGHEST_POWER:
        factors = [base] * int(exponent)
    else:
        return expression, []
    # The mean comes last, so that the first lifetime is that of the part that matters.
    opened = [with_lifetimes(each, within) for each in sorted(factors, key=lambda f: f == MU)]
    return sp.Mul(*(kernel for kernel, _ in opened)), [x for _, own in opened for x in own]


def is_zero(expression: sp.Expr) -> bool:
    """True only if it is zero for every continuous distribution that gives it a value."""
    if _cancels(expression):
        return True
    if all(len(lifetimes_of(mean.args[0])) < 2 for mean in expression.atoms(Mean)):
        return False
    plain, hidden = opaque(expression)
    kernel, lifetimes = with_lifetimes(sp.numer(sp.together(plain)).xreplace(hidden))
    if len(lifetimes) > len(BOUND):
        return False
    # A symmetric function is known from its values where the lifetimes are in rising order.
    gaps = itertools.accumulate(Varying(positive=True) for _ in lifetimes)
    rising = dict(zip(lifetimes, gaps, strict=True))

    def in_order(plane: sp.Expr) -> sp.Expr:
        sign = sp.expand(plane.xreplace(rising)).is_positive
        return Positive(plane) if sign is None else sp.Integer(sign)

    orders = (renamed(kernel, lifetimes, order) for order in itertools.permutations(lifetimes))
    total = sp.Add(*(order.replace(Positive, in_order) for order in orders))
    return all(map(_cancels, expanded(total, lifetimes).values()))


def _cancels(expression: sp.Expr) -> bool:
    """Whether it is zero by algebra alone, whatever the expectations in it are."""
    plain = opaque(expression)[0]
    if _is_clearly_not_zero(plain):
        return False
    return bool(sp.expand(sp.expand_func(sp.numer(sp.together(plain)))) == 0)


def _is_clearly_not_zero(expression: sp.Expr) -> bool:
    """At one arbitrary point. Most attempts at a proof fail, and algebra is slow to say so."""
    symbols = enumerate(sp.ordered(expression.free_symbols), 2)
    point = {x: sp.Float(math.log(k) * (-1 if x.is_negative else 1), _DIGITS) for k, x in symbols}
    value = expression.xreplace(point).evalf(_DIGITS)
    return bool(value.is_Float and abs(value) > _ROUNDING)


def ratio(first: sp.Expr, second: sp.Expr) -> sp.Expr | None:
    """The factor, in the mean and the parameters alone, that takes `second` to `first`."""
    if is_zero(second):
        return None
    quotient, hidden = opaque(first / second)
    for_another_law = quotient.xreplace({part: sp.Symbol(f"other {part}") for part in hidden})
    if not _is_clearly_not_zero(quotient - for_another_law):
        factor = sp.factor(sp.cancel(sp.together(sp.expand_func(quotient))))
        if not factor.has(*hidden):
            return factor
    return sp.S.One if is_zero(first - second) else None


def opaque(expression: sp.Expr) -> tuple[sp.Expr, dict[sp.Symbol, sp.Expr]]:
    """With a symbol for each expectation, indicator and density, and the way back."""
    parts = sp.ordered(expression.atoms(Mean, Positive, Density))
    symbols = {part: sp.Symbol(f"part {index}") for index, part in enumerate(parts)}
    return expression.xreplace(symbols), {symbol: part for part, symbol in symbols.items()}
