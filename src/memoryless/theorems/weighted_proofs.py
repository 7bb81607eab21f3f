"""Proofs by the one method of this literature: weight a class's inequality, and integrate it."""

import ast
import itertools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import sympy as sp

from memoryless.formulas.exact.means import MU, is_zero, ratio, with_lifetimes
from memoryless.formulas.exact.terms import NoClosedFormError, Varying
from memoryless.formulas.exact.translation import AnyLaw, Symbols, number, parameter, variables
from memoryless.formulas.exact.writing import tidied, typeset
from memoryless.formulas.expression import COPIES
from memoryless.formulas.inequality import free_names
from memoryless.formulas.latex import Typeset
from memoryless.papers.claims import Assertion, LifeClass, Weighting
from memoryless.theorems import conditions
from memoryless.theorems.attempt import ClaimAttempt
from memoryless.theorems.results import Proof, ProofStep
from memoryless.theorems.typesetting import formula_latex

Values = Mapping[str, Sequence[float]]

_EXACT_FORMS: dict[object, sp.Expr] = {}


@dataclass(frozen=True)
class _Integrated:
    """A class's inequality after weighting, beside a claim, for some setting of the parameters.

    `gap` is the claim's measure, or its larger side less its smaller. It is `factor` times the
    `slack`, unless that is None. `claimed` are the claim's own sides, before anything cancels.
    """

    sides: list[sp.Expr]  # the larger and the smaller, or none if they diverge apart
    slack: sp.Expr
    claimed: list[sp.Expr]
    gap: sp.Expr
    factor: sp.Expr | None
    sign: sp.Expr | None  # has that of the weight times the factor, if that is known


class _Signs(AnyLaw):
    """Finds the sign of a weight. All that it knows of S, F, f, h and W is that they are >= 0."""

    def _of_the_law(self, function: str, age: sp.Expr) -> sp.Expr:
        return Varying(nonnegative=True)

    # Those functions vary with the age, so only what is never negative has a known sign on average.
    def _expectation(self, node: ast.Call, names: Symbols) -> sp.Expr:
        return _of_its_sign(self._value(node.args[0], {**names, **variables(COPIES)}))

    def _integral(self, body: sp.Expr, x: sp.Symbol, start: sp.Expr, end: sp.Expr) -> sp.Expr:
        return _of_its_sign(body)


def _of_its_sign(term: sp.Expr) -> sp.Expr:
    return Varying(nonnegative=True) if term.is_nonnegative else Varying(real=True)


def by_weight(
    assertion: Assertion, premise: LifeClass, weighting: Weighting, mean_is_one: bool
) -> ClaimAttempt:
    """For symbolic parameters if possible, and otherwise for each of their listed values."""
    values = assertion.values
    whole = [name for name in values if all(value == int(value) for value in values[name])]
    obstacle, difference = "", None
    for fixed in dict.fromkeys([(), tuple(whole), tuple(values)]):
        symbols = {name: parameter(name, values[name]) for name in values if name not in fixed}
        cases = []
        try:
            for setting in _settings({name: values[name] for name in fixed}):
                case = _integrated(assertion, premise, weighting, symbols | setting, mean_is_one)
                if case.factor is None:
                    break
                cases.append(case)
            else:
                return _proved(assertion, premise, weighting, cases, symbols, mean_is_one)
        except NoClosedFormError as error:
            obstacle = str(error)
        else:
            if _is_identity(assertion) and difference is None:
                difference = typeset(tidied(case.gap - case.slack))
    return ClaimAttempt(difference=difference, obstacle=obstacle)


def _is_identity(assertion: Assertion) -> bool:
    return isinstance(assertion.inequality.relation, ast.Eq)


def _settings(values: Values) -> Iterator[dict[str, sp.Expr]]:
    for combination in itertools.product(*values.values()):
        yield dict(zip(values, map(number, combination), strict=True))


def _points(symbols: Symbols, values: Values) -> Iterator[dict[sp.Expr, sp.Expr]]:
    for setting in _settings({name: values[name] for name in symbols}):
        yield {symbols[name]: value for name, value in setting.items()}


def _integrated(
    assertion: Assertion,
    premise: LifeClass,
    weighting: Weighting,
    given: Symbols,
    mean_is_one: bool,
) -> _Integrated:
    for name in {*premise.inequality.variables} - {*weighting.over}:
        if not (given[name].is_positive and (name == "s" or (1 - given[name]).is_positive)):
            raise NoClosedFormError(f"the class says nothing of this value of {name}")
    claim = assertion.inequality
    names = variables(claim.variables) | dict(given)

    def exact(node: ast.expr) -> sp.Expr:
        return _exact(node, names).xreplace({MU: sp.S.One} if mean_is_one else {})

    try:
        sides = [exact(weighting.of(side)) for side in premise.inequality.larger_and_smaller]
        slack = sides[0] - sides[1]
    except NoClosedFormError:
        sides, slack = [], exact(weighting.of(premise.inequality.slack))
    if _is_identity(assertion):
        gap = exact(claim.left)
        claimed = [gap]
        factor = sp.S.One if is_zero(gap - slack) else None
    else:
        claimed = [exact(side) for side in claim.larger_and_smaller]
        gap = claimed[0] - claimed[1]
        factor = ratio(gap, slack)
    if factor is None:
        return _Integrated(sides, slack, claimed, gap, None, None)
    weight = _Signs().exact(weighting.weight, names | variables(weighting.over))
    return _Integrated(sides, slack, claimed, gap, factor, _sign(weight * factor))


def _exact(node: ast.expr, names: Symbols) -> sp.Expr:
    """Remembered, since a theorem and the step that proves it have the same integrals."""
    key = ast.dump(node), frozenset((n, names[n]) for n in free_names(node) & names.keys())
    if key not in _EXACT_FORMS:
        _EXACT_FORMS[key] = AnyLaw().exact(node, names)
    return _EXACT_FORMS[key]


def _sign(product: sp.Expr) -> sp.Expr | None:
    """The factors that decide the product's sign, or None if they hold more than parameters."""
    left = sp.S.One
    for factor in sp.Mul.make_args(product):
        for part in () if factor.is_nonnegative else sp.Mul.make_args(sp.factor(factor)):
            base, exponent = part.as_base_exp()
            if part.is_nonpositive:
                left = -left
            elif not part.is_nonnegative:
                left *= base if exponent.is_odd else part
    return None if left.atoms(sp.Dummy) else left


def _proved(
    assertion: Assertion,
    premise: LifeClass,
    weighting: Weighting,
    cases: list[_Integrated],
    symbols: Symbols,
    mean_is_one: bool,
) -> ClaimAttempt:
    first, values = cases[0], assertion.values
    sign = first.sign if all(case.sign == first.sign for case in cases) else None
    if not _is_identity(assertion) and sign in (None, -1):
        return ClaimAttempt(obstacle="the weight may be negative")
    forms = [form for case in cases for form in (*case.sides, case.slack, *case.claimed)]
    listed = {name: values[name] for name in values if name not in symbols}
    needed = [
        *conditions.of_the_law(forms),
        *([conditions.relation(MU, "=", sp.S.One)] if mean_is_one else []),
        *conditions.of_the_parameters(symbols.values(), forms),
        *(_one_of(name, each) for name, each in listed.items()),
    ]
    sign_condition = None
    if sign is not None and sign.free_symbols:
        sign_condition = conditions.compared_with_zero(sign, ">")
    kernel = typeset(with_lifetimes(tidied(first.slack))[0]).latex
    steps = [
        *_integration(premise, weighting, first, listed if len(cases) > 1 else {}),
        ProofStep("Their difference is the mean, over independent lifetimes, of", kernel),
        *_conclusion(_is_identity(assertion), premise, first.factor, sign, sign_condition),
    ]
    proof = Proof(steps, needed, formula_latex(weighting.weight), kernel, sign_condition)
    # A proof at a few values of a parameter says nothing of those between them.
    is_whole = not any(len(values[name]) > 1 for name in assertion.ranges & listed.keys())
    if not _is_identity(assertion):
        is_whole &= sign is not None and _is_positive_throughout(sign, assertion, symbols)
    return ClaimAttempt(proof, is_whole)


def _is_positive_throughout(sign: sp.Expr, assertion: Assertion, symbols: Symbols) -> bool:
    """At every listed value of the parameters, and between the values that sample a range."""
    points = list(_points(symbols, assertion.values))
    if not all(sign.subs(at).is_positive for at in points):
        return False
    ranging = [symbols[name] for name in assertion.ranges & symbols.keys()]
    # A factor that is linear in each parameter keeps its sign between the sampled values.
    for factor in sp.Mul.make_args(sign):
        is_linear = all(factor.diff(symbol, 2) == 0 for symbol in ranging)
        signs = {sp.sign(factor.subs(at)) for at in points}
        if factor.has(*ranging) and not (is_linear and len(signs) == 1):
            return False
    return True


def _one_of(name: str, values: Sequence[float]) -> Typeset:
    shown = ", ".join(f"{value:g}" for value in values)
    return Typeset(f"{typeset(sp.Symbol(name)).latex} = {shown}", f"{name} = {shown}")


def _integration(
    premise: LifeClass, weighting: Weighting, case: _Integrated, listed: Values
) -> Iterator[ProofStep]:
    named = replace(weighting, weight=ast.Name("w"))

    def equation(side: ast.expr, value: sp.Expr) -> str:
        return f"{formula_latex(named.of(side))} = {typeset(tidied(value)).latex}"

    weight = f"w = {formula_latex(weighting.weight)}"
    yield ProofStep(f"Multiply the definition of {premise.name} by", weight)
    opening = "and integrate."
    if listed:
        shown = " and ".join(f"{name} = {values[0]:g}" for name, values in listed.items())
        opening += f" We show {shown}; the other cases go the same way."
    if not case.sides:
        gives = f"{opening} The larger side less the smaller gives"
        yield ProofStep(gives, equation(premise.inequality.slack, case.slack))
        return
    larger, smaller = map(equation, premise.inequality.larger_and_smaller, case.sides)
    yield ProofStep(f"{opening} The larger side gives", larger)
    yield ProofStep("and the smaller", smaller)


def _conclusion(
    is_identity: bool,
    premise: LifeClass,
    factor: sp.Expr,
    sign: sp.Expr | None,
    sign_condition: Typeset | None,
) -> Iterator[ProofStep]:
    subject = f"That difference is the {'measure' if is_identity else 'slack in the claim'}"
    if factor != 1:
        yield ProofStep(f"{subject}, once it is multiplied by", typeset(factor).latex)
    opening = f"{subject}, which" if factor == 1 else "That slack"
    if sign is None:
        yield ProofStep(f"{subject}. The weight does not settle its sign.")
    elif sign == -1:
        yield ProofStep(f"{opening} is never positive in {premise.name}: the weight is negative.")
    elif sign_condition is None:
        yield ProofStep(f"{opening} is therefore never negative in {premise.name}.")
    else:
        says = f"{opening} is therefore never negative in {premise.name}, provided that"
        yield ProofStep(says, sign_condition.latex)
        yield ProofStep("Otherwise the weight is negative, and the inequality is reversed.")
