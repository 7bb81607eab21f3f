"""The limit of a formula as one variable reaches an end of its range, where that is justified.

Substituting the end for the variable gives the limit only if the formula is continuous there. The
integral of 1/y over (0, y) is 1 for every y, yet substitution makes it 0. So each operation that
the variable passes through is checked, and any that is not known to be safe ends the attempt.
"""

import ast
from collections.abc import Iterator

import sympy as sp

from memoryless.formulas.exact.means import Density, opaque
from memoryless.formulas.exact.terms import Mean, NoClosedFormError, Varying
from memoryless.formulas.exact.translation import AnyLaw, Symbols
from memoryless.formulas.inequality import free_names, is_shifted

# A density or a hazard may jump, and the variable inside E or a sum needs a theorem of its own.
_MAY_JUMP = ("f", "h", "E", "sum")


class AtTheEnd(AnyLaw):
    """The limit as the variable `name` tends to `end`, which is zero or infinity."""

    def __init__(self, name: str, end: sp.Expr) -> None:
        self._name, self._end = name, end

    def exact(self, node: ast.expr, symbols: Symbols) -> sp.Expr:
        self._integrals: list[sp.Expr] = []
        limit = super().exact(node, {**symbols, self._name: self._end})
        # An integral that is multiplied by zero may be infinite in the limit. A proof lists the
        # expectations in its result as conditions, so none may drop out unseen.
        if not sp.Tuple(*self._integrals).atoms(Mean) <= limit.atoms(Mean):
            raise NoClosedFormError
        return limit

    def _value(self, node: ast.expr, names: Symbols) -> sp.Expr:
        # Inside an integral over the same name, the name stands for another variable.
        if self._name not in free_names(node) or names[self._name] != self._end:
            return super()._value(node, names)
        if not self._is_continuous(node, names):
            raise NoClosedFormError
        value = super()._value(node, names)
        # SymPy takes 0*exp(a*oo) for 0 when it does not know the sign of a.
        if value not in (sp.oo, -sp.oo) and value.has(sp.oo, -sp.oo, sp.zoo, sp.nan):
            raise NoClosedFormError
        match node:
            case ast.Call(ast.Name("integral")):
                self._integrals.append(value)
        return value

    def _is_continuous(self, node: ast.expr, names: Symbols) -> bool:
        """Whether this one operation is continuous at the limits of its operands."""
        match node:
            case ast.Compare():
                return False
            case ast.Call(ast.Name(function)) if function in _MAY_JUMP:
                return False
            case ast.Call(ast.Name("integral"), [body, ast.Name(bound), *ends]):
                return self._integral_converges(body, bound, ends)
            case ast.BinOp(_, ast.Div(), divisor) if self._name in free_names(divisor):
                return self._is_not_zero(divisor, names)
            case ast.BinOp(base, ast.Pow(), exponent):
                power = self._value(exponent, names)
                return bool(power.is_positive) or self._is_not_zero(base, names)
        return True

    def _is_not_zero(self, node: ast.expr, names: Symbols) -> bool:
        value = self._value(node, names)
        match node:
            case ast.Call(ast.Name("S")):
                # A class that divides by S speaks only of ages at which some units are alive.
                return bool(value != 0)
        return bool(value.is_extended_nonzero)

    def _integral_converges(self, body: ast.expr, bound: str, ends: list[ast.expr]) -> bool:
        """By dominated convergence, in either of two cases.

        The variable is in one limit of integration and nowhere else. Or it falls to zero, and
        enters the integrand only in factors such as S(x + t), which rise to their limit.
        """
        moving_ends = [end for end in ends if self._name in free_names(end)]
        if bound == self._name or self._name not in free_names(body):
            return len(moving_ends) == 1
        varying = [each for each in _factors(body) if self._name in free_names(each)]
        return self._end == 0 and not moving_ends and all(map(self._is_shifted_survival, varying))

    def _is_shifted_survival(self, factor: ast.expr) -> bool:
        match factor:
            case ast.Call(ast.Name("S" | "W"), [age]):
                return is_shifted(age, self._name)
        return False


class AtALargeRate(AnyLaw):
    """The limit of s times a formula, as s grows. For a Laplace transform of g, that is g(0+)."""

    def exact(self, node: ast.expr, symbols: Symbols) -> sp.Expr:
        self._rate = sp.Dummy("s", positive=True)
        self._errors: list[sp.Symbol] = []
        scaled, hidden = opaque(self._rate * super().exact(node, {**symbols, "s": self._rate}))
        if any(part.has(self._rate) for part in hidden.values()):
            raise NoClosedFormError
        inverse = sp.Dummy(positive=True)
        limit = sp.cancel(scaled.xreplace({self._rate: 1 / inverse})).subs(inverse, 0)
        limit = limit.subs(dict.fromkeys(self._errors, 0))
        if limit.has(sp.nan, sp.zoo) or not scaled.is_rational_function(self._rate):
            raise NoClosedFormError
        return limit.xreplace(hidden)

    def _value(self, node: ast.expr, names: Symbols) -> sp.Expr:
        match node:
            case ast.Call(
                ast.Name("integral"), [body, ast.Name(bound), ast.Constant(0), ast.Name("inf")]
            ):
                x = Varying(bound, positive=True)
                g = self._value(body, {**names, bound: x}) * sp.exp(self._rate * x)
                # An inner transform leaves an error that need not be small for every x at once.
                if not g.has(self._rate, Density, *self._errors):
                    self._errors.append(sp.Dummy())  # which tends to zero as s grows
                    at_zero = AtTheEnd(bound, sp.S.Zero).exact(body, names)
                    return (at_zero + self._errors[-1]) / self._rate
        return super()._value(node, names)


def _factors(product: ast.expr) -> Iterator[ast.expr]:
    """A quotient by a divisor b gives its numerator's factors, and 1/b."""
    match product:
        case ast.BinOp(left, ast.Mult(), right):
            yield from (*_factors(left), *_factors(right))
        case ast.BinOp(left, ast.Div(), right):
            yield from (*_factors(left), ast.BinOp(ast.Constant(1), ast.Div(), right))
        case _:
            yield product
