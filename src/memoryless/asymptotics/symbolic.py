"""Closed forms from SymPy: influence functions, null variances, slopes and ceilings."""

import itertools
from dataclasses import dataclass
from functools import cache
from typing import Any

import sympy as sp

from memoryless.asymptotics.integrals import Copy, X, conditional, decided, expectation
from memoryless.formulas.exact.terms import Positive
from memoryless.formulas.exact.translation import SMOOTH_FUNCTIONS, parameter
from memoryless.formulas.expression import ARITHMETIC, COPIES
from memoryless.formulas.latex import Printer
from memoryless.lifedata.families import ageing_family
from memoryless.statistics.measure import Measure

THETA = sp.Dummy("theta", positive=True)

FUNCTIONS: dict[str, Any] = {
    **ARITHMETIC,
    "number": sp.Rational,
    "pi": lambda: sp.pi,
    "euler_gamma": lambda: sp.EulerGamma,
    **SMOOTH_FUNCTIONS,
    "abs": lambda a: a * (2 * Positive(a) - 1),
    "min": lambda a, b: a + (b - a) * Positive(a - b),
    "max": lambda a, b: b + (a - b) * Positive(a - b),
    "gt": lambda a, b, *_: Positive(a - b),
    "lt": lambda a, b, *_: Positive(b - a),
    "ge": lambda a, b, *_: 1 - Positive(b - a),
    "le": lambda a, b, *_: 1 - Positive(a - b),
}


@dataclass(frozen=True)
class SymbolicLinearisation:
    """A statistic near the unit exponential. `steps` are (what it is, left side, right side)."""

    steps: list[tuple[str, str, sp.Expr]]
    influence: sp.Expr
    values: dict[sp.Symbol, Any]
    search: bool = False

    def mean(self, function: sp.Expr) -> sp.Expr:
        return tidy(expectation(function, X, self.values, self.search))


def tidy(expression: sp.Expr) -> sp.Expr:
    """The shorter of two cheap rewritings: factored, or collected by special function."""
    aligned = _align(_align(expression, sp.gamma), sp.polygamma)
    special = sorted(aligned.atoms(sp.gamma, sp.polygamma, sp.log), key=sp.default_sort_key)
    factored = sp.factor(aligned)
    if not special:
        return factored
    numerator, denominator = sp.fraction(sp.together(factored))
    parts = sp.collect(sp.expand(numerator), special, evaluate=False)
    collected = sp.Add(*(part * sp.factor(c / denominator) for part, c in parts.items()))
    return min((factored, collected), key=sp.count_ops)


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
    found = ageing_family(family)
    density, null = found.symbolic_density(X, THETA), sp.Rational(found.null_theta)
    derivative = sp.diff(density, THETA) / density
    at_null = derivative.subs(THETA, null)
    if at_null.has(sp.nan, sp.zoo):  # a density that divides by theta is 0/0 at theta = 0
        at_null = sp.limit(sp.simplify(derivative), THETA, null)
    return sp.expand(at_null)


def information(family: str, *, scale_known: bool) -> sp.Expr:
    """With the scale unknown, what the score shares with the scale's score X - 1 is lost."""
    lost = 0 if scale_known else expectation(score(family) * (X - 1)) ** 2
    return sp.expand(expectation(score(family) ** 2) - lost)


def linearise(measure: Measure) -> SymbolicLinearisation:
    """The delta method, applied to the measure of X / E(X)."""
    symbols = {name: parameter(name, [value]) for name, value in measure.parameters.items()}
    values = {
        symbols[name]: sp.nsimplify(value, rational=True)
        for name, value in measure.parameters.items()
    }
    copies = {name: Copy(name, positive=True) for name in COPIES}
    # SymPy's own integrator has a chance only with smooth functions of one lifetime.
    search = measure.copies == 1 and measure.rule.is_whole
    # Each expectation becomes a symbol, so that the measure can be differentiated in it.
    means: dict[sp.Expr, sp.Expr] = {}
    influences: dict[sp.Expr, sp.Expr] = {}
    at_null = dict(values)
    steps: list[tuple[str, str, sp.Expr]] = []

    def through_means(function: sp.Expr) -> sp.Expr:
        return sum(function.diff(m).subs(means) * own for m, own in influences.items())

    def expect(kernel: sp.Expr, step: int) -> sp.Expr:
        kernel = kernel.replace(sp.Abs, FUNCTIONS["abs"])  # as SymPy writes the root of a square
        own = [copies[name] for name in measure.expression.steps[step].copies]
        given = [conditional(kernel, x, [y for y in own if y != x], at_null) for x in own]
        general = expectation(given[0], X, at_null, search)
        mean = general.subs(means)
        influence = sum(each.subs(means) - mean for each in given) + through_means(general)
        symbol = sp.Dummy("m", **({"positive": True} if mean.is_positive else {}))
        means[symbol], influences[symbol], at_null[symbol] = mean, influence, mean.subs(values)
        says = "" if steps else "The measure's expectations at the unit exponential"
        steps.append((says, Printer().written(measure.expression.written[step])[0], tidy(mean)))
        return symbol

    whole = measure.expression.evaluate(copies | symbols, FUNCTIONS, expect)
    influence = through_means(decided(whole, at_null))
    # Dividing by the mean takes out the part that lies along the scale's score.
    influence -= (X - 1) * expectation(influence * (X - 1), X, values, search)
    return SymbolicLinearisation(steps, by_term(influence), values, search)


def by_term(function: sp.Expr) -> sp.Expr:
    """A function of X as a sum, with each term's coefficient tidied."""
    coefficients: dict[sp.Expr, sp.Expr] = {}
    for term in sp.Add.make_args(sp.expand(function)):
        constant, rest = sp.factor_terms(term).as_independent(X, as_Add=False)
        coefficients[rest] = coefficients.get(rest, 0) + constant
    return sp.Add(*(tidy(constant) * sp.powsimp(rest) for rest, constant in coefficients.items()))
