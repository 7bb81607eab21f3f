"""Proofs that one inequality follows from another by one move that keeps its direction.

The moves are to integrate over one variable, or to take it to an end of its range.
"""

import ast
from collections.abc import Iterator
from dataclasses import dataclass, field

import sympy as sp

from memoryless.formulas.exact.means import ratio
from memoryless.formulas.exact.terms import NoClosedFormError
from memoryless.formulas.exact.translation import AnyLaw, variables
from memoryless.formulas.exact.writing import typeset
from memoryless.formulas.inequality import AGES, Inequality, call, read_formula
from memoryless.papers.claims import LifeClass
from memoryless.theorems import conditions
from memoryless.theorems.limits import AtALargeRate, AtTheEnd
from memoryless.theorems.results import Proof, ProofStep
from memoryless.theorems.typesetting import formula_latex


@dataclass(frozen=True)
class _Move:
    """`latex` shows the move applied to D, the premise's slack. `law` computes it from `result`."""

    says: str
    latex: str
    result: ast.expr
    law: AnyLaw = field(default_factory=AnyLaw)


def implication(premise: LifeClass, conclusion: Inequality, named: str) -> Proof | None:
    """A proof in one move, or None. `named` is what its last step calls the conclusion."""
    if "decay" in conclusion.names - premise.inequality.names:
        return None  # nothing says that the hazard has a limit
    symbols = variables(conclusion.variables)
    try:
        larger, smaller = (AnyLaw().exact(side, symbols) for side in conclusion.larger_and_smaller)
    except NoClosedFormError:
        return None
    for move in _moves(premise.inequality, conclusion.variables):
        try:
            found = move.law.exact(move.result, symbols)
        except NoClosedFormError:
            continue
        factor = ratio(larger - smaller, found)
        if factor is None or not factor.is_positive:
            continue
        slack = f"{_slack_at(premise.inequality)} = {formula_latex(premise.inequality.slack)}"
        times = "" if factor == 1 else rf"{typeset(factor).latex} \cdot "
        times = rf"\left({typeset(factor).latex}\right) " if factor.is_Add else times
        steps = [
            ProofStep(f"The definition of {premise.name} says that", rf"{slack} \ge 0"),
            ProofStep(
                f"{move.says} gives {named}:",
                rf"{times}{move.latex} = {formula_latex(conclusion.slack)} \ge 0",
            ),
        ]
        return Proof(steps, list(conditions.of_the_law([larger, smaller, found])))
    return None


def _moves(premise: Inequality, remaining: tuple[str, ...]) -> Iterator[_Move]:
    """The moves that leave no variable but the `remaining` ones."""
    if {*premise.variables} <= {*remaining}:
        yield _Move("Rearranging", _slack_at(premise), premise.slack)
    for name in premise.variables:
        if name != "p" and {*premise.variables} - {name} <= {*remaining}:
            yield from _moves_of(name, premise, remaining)


def _moves_of(name: str, premise: Inequality, remaining: tuple[str, ...]) -> Iterator[_Move]:
    slack = premise.slack
    if name == "s":
        limit = rf"\lim_{{s \to \infty}} s\, {_slack_at(premise)}"
        yield _Move("Multiplying by s and letting s grow", limit, slack, AtALargeRate())
        return
    for says, shown, end in (("fall to 0", "0", sp.S.Zero), ("grow", r"\infty", sp.oo)):
        at_the_end = _slack_at(premise, name, shown)
        yield _Move(f"Letting {name} {says}", at_the_end, slack, AtTheEnd(name, end))
    ranges = [("0", "inf", "1")]
    ranges += [("0", age, "1") for age in remaining if age in AGES]
    ranges += [(name, "inf", "1")] if name in remaining else []
    ranges += [("0", "inf", f"exp(-s*{name})")] if "s" in remaining else []
    for texts in ranges:
        start, end, weight = (read_formula(text, [name, *remaining]) for text in texts)
        # A limit may bear the variable's own name, which a reader should not have to untangle.
        bound = "u" if name in texts else name
        limits = f"_{{{formula_latex(start)}}}^{{{formula_latex(end)}}}"
        discount = "" if texts[2] == "1" else rf"{formula_latex(weight)}\, "
        yield _Move(
            f"Integrating over {name}",
            rf"\int{limits} {discount}{_slack_at(premise, name, bound)}\, d{bound}",
            call("integral", ast.BinOp(weight, ast.Mult(), slack), ast.Name(name), start, end),
        )


def _slack_at(premise: Inequality, name: str = "", value: str = "") -> str:
    arguments = [value if each == name else each for each in premise.variables]
    return f"D({', '.join(arguments)})" if arguments else "D"
