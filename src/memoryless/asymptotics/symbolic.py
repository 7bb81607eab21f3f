"""Closed forms from SymPy: influence functions, null variances, slopes and ceilings."""

import itertools
from dataclasses import dataclass
from functools import cache
from typing import Any

import sympy as sp

from memoryless.formulas.expression import ARITHMETIC
from memoryless.statistics.measure import Measure

X = sp.Symbol("X", positive=True)
THETA = sp.Dummy("theta", positive=True)

# Each family's density, and the theta at which it is the unit exponential.
DENSITIES = {
    "lfr": (-sp.diff(sp.exp(-X - THETA * X**2 / 2), X), 0),
    "makeham": (-sp.diff(sp.exp(-X - THETA * (X + sp.exp(-X) - 1)), X), 0),
    "weibull": (-sp.diff(sp.exp(-(X**THETA)), X), 1),
    "gamma": (X ** (THETA - 1) * sp.exp(-X) / sp.gamma(THETA), 1),
}
_FUNCTIONS = {**ARITHMETIC, "exp": sp.exp, "log": sp.log, "number": sp.Rational}


class NoClosedFormError(Exception):
    pass


@dataclass(frozen=True)
class Linearisation:
    """A statistic near the unit exponential. `steps` are (what it is, left side, right side)."""

    measure: str  # LaTeX
    steps: list[tuple[str, str, sp.Expr]]
    influence: sp.Expr
    values: dict[sp.Symbol, Any]


def expectation(integrand: sp.Expr, variable: sp.Symbol = X) -> sp.Expr:
    """Under the unit exponential.

    Terms c X^a log(X)^k exp(-bX) come from the gamma integral, which is far quicker than
    `integrate` and needs no case analysis over the parameters.
    """
    total = sp.S.Zero
    for term in sp.Add.make_args(sp.expand(integrand)):
        constant, rest = sp.factor_terms(term).as_independent(variable, as_Add=False)
        total += constant * _term_expectation(rest.subs(variable, X))
    return total


@cache
def _term_expectation(term: sp.Expr) -> sp.Expr:
    power = rate = logs = sp.S.Zero
    for part in sp.Mul.make_args(term):
        base, exponent = part.as_base_exp()
        if base == X and not exponent.has(X):
            power += exponent
        elif base == sp.log(X) and exponent.is_Integer and exponent > 0:
            logs += exponent
        elif base == sp.E and not (exponent / X).has(X):
            rate -= exponent / X
        elif part != 1:
            found = sp.integrate(term * sp.exp(-X), (X, 0, sp.oo), conds="none")
            if found.has(sp.Integral, sp.meijerg):
                raise NoClosedFormError
            return found
    a = sp.Dummy("a", positive=True)
    return sp.diff(sp.gamma(a + 1) / (1 + rate) ** (a + 1), a, logs).subs(a, power)


def tidy(expression: sp.Expr) -> sp.Expr:
    """The shorter of two cheap rewritings: factored, or collected by special function."""
    aligned = _align(_align(expression, sp.gamma), sp.polygamma)
    numerator, denominator = sp.fraction(sp.together(aligned))
    special = sorted(aligned.atoms(sp.gamma, sp.polygamma, sp.log), key=sp.default_sort_key)
    parts = sp.collect(sp.expand(numerator), special, evaluate=False)
    collected = sp.Add(*(part * sp.factor(c / denominator) for part, c in parts.items()))
    return min((sp.factor(aligned), collected), key=sp.count_ops)


def _align(expression: sp.Expr, function: Any) -> sp.Expr:
    """Rewrite gamma(a + k) in terms of gamma(a) where both occur, so that they can cancel."""
    for low, high in itertools.permutations(sp.ordered(expression.atoms(function)), 2):
        shift = high.args[-1] - low.args[-1]
        if shift.is_Integer and shift > 0 and high.args[:-1] == low.args[:-1]:
            a = sp.Dummy()
            stepped = sp.expand_func(function(*low.args[:-1], a + shift)).subs(a, low.args[-1])
            return _align(expression.subs(high, stepped), function)
    return expression


@cache
def score(family: str) -> sp.Expr:
    """The derivative of the log density in theta, at the null."""
    density, null = DENSITIES[family]
    return sp.expand((sp.diff(density, THETA) / density).subs(THETA, null))


def information(family: str, *, scale_known: bool) -> sp.Expr:
    """With the scale unknown, what the score shares with the scale's score X - 1 is lost."""
    lost = 0 if scale_known else expectation(score(family) * (X - 1)) ** 2
    return sp.expand(expectation(score(family) ** 2) - lost)


def linearise(measure: Measure) -> Linearisation:
    """The delta method, applied to the measure of X / E(X)."""
    symbols = {name: _symbol(name, value) for name, value in measure.parameters.items()}
    # Each expectation becomes a symbol, so that the measure can be differentiated in it.
    means: dict[sp.Expr, sp.Expr] = {}
    influences: dict[sp.Expr, sp.Expr] = {}

    def expect(integrand: sp.Expr, _: int = 0) -> sp.Expr:
        mean = expectation(integrand.subs(means))
        influence = integrand.subs(means) - mean
        for earlier, its_influence in influences.items():
            influence += expectation(sp.diff(integrand, earlier).subs(means)) * its_influence
        symbol = sp.Dummy("m", **({"positive": True} if mean.is_positive else {}))
        means[symbol], influences[symbol] = mean, influence
        return symbol

    scale_free = measure.expression.evaluate({**symbols, "X": X / expect(X)}, _FUNCTIONS, expect)
    influence = sum(sp.diff(scale_free, m).subs(means) * own for m, own in influences.items())

    steps: list[tuple[str, str, sp.Expr]] = []

    def show(integrand: sp.Expr, _: int) -> sp.Expr:
        shown = sp.Function("E")(integrand)
        value = list(means.values())[len(steps) + 1]
        steps.append(("", sp.latex(shown), tidy(value)))
        return shown

    written = measure.expression.evaluate({**symbols, "X": X}, _FUNCTIONS, show)
    steps[0] = ("Its expectations at the unit exponential", *steps[0][1:])
    values = {
        symbols[name]: sp.nsimplify(value, rational=True)
        for name, value in measure.parameters.items()
    }
    return Linearisation(sp.latex(written), steps, by_term(influence), values)


def by_term(function: sp.Expr) -> sp.Expr:
    """A function of X as a sum, with each term's coefficient tidied."""
    coefficients: dict[sp.Expr, sp.Expr] = {}
    for term in sp.Add.make_args(sp.expand(function)):
        constant, rest = sp.factor_terms(term).as_independent(X, as_Add=False)
        coefficients[rest] = coefficients.get(rest, 0) + constant
    return sp.Add(*(tidy(constant) * sp.powsimp(rest) for rest, constant in coefficients.items()))


def _symbol(name: str, value: float) -> sp.Symbol:
    sign = "positive" if value > 0 else "nonnegative" if value == 0 else "negative"
    return sp.Symbol(name, **{sign: True})
