"""A statistic's derivation, as the lines that a report shows."""

import math

import sympy as sp

from memoryless.asymptotics import symbolic
from memoryless.asymptotics.integrals import X
from memoryless.asymptotics.results import ClosedForms, DerivationStep, FamilyClosedForms
from memoryless.asymptotics.ubact import linearise_ubact
from memoryless.formulas.exact.means import new_lifetime
from memoryless.formulas.exact.terms import NoClosedFormError
from memoryless.formulas.exact.writing import typeset
from memoryless.formulas.latex import Typeset
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.statistics.base import PlugInStatistic
from memoryless.statistics.measure import Measure

# Statistics that are no formula have a derivation of their own.
_BY_HAND = {"ubact": linearise_ubact}


def closed_forms(statistic: PlugInStatistic) -> ClosedForms:
    """The steps as LaTeX, and their values at the statistic's parameters."""
    near = (
        symbolic.linearise(statistic)
        if isinstance(statistic, Measure)
        else _BY_HAND[statistic.name]()
    )
    variance = near.mean(near.influence**2)
    steps = [
        *near.steps,
        ("The influence function, allowing for the estimated mean", r"\psi(X)", near.influence),
        ("The null variance is its mean square", r"\sigma_0^2", variance),
    ]
    families = {}
    for family in AGEING_FAMILIES:
        slope = near.mean(near.influence * symbolic.score(family))
        unknown, known = (symbolic.information(family, scale_known=k) for k in (False, True))
        families[family] = FamilyClosedForms(
            score=_latex(symbolic.score(family)),
            slope=_latex(slope),
            information=_latex(unknown),
            efficiency=_as_float((slope / sp.sqrt(variance)).subs(near.values)),
            ceiling=math.sqrt(unknown),
            ceiling_scale_known=math.sqrt(known),
        )
    return ClosedForms(
        measure=statistic.latex,
        steps=[DerivationStep(says, f"{left} = {_latex(right)}") for says, left, right in steps],
        variance=_as_float(variance.subs(near.values)),
        families=families,
        influence_text=_written(near.influence).text,
        variance_text=_written(variance).text,
    )


def _as_float(value: sp.Expr) -> float:
    """A general form may be 0/0 at the parameters' values, or come out complex."""
    try:
        found = float(value)
    except TypeError:
        raise NoClosedFormError from None
    if not math.isfinite(found):
        raise NoClosedFormError
    return found


def _written(expression: sp.Expr) -> Typeset:
    if expression.is_number:
        expression = sp.expand(expression)  # 1/4 - log(2)/4, not -(-1 + log(2))/4
    return typeset(expression.xreplace({X: new_lifetime()}))


def _latex(expression: sp.Expr) -> str:
    # The digamma function needs a name that nothing else here has.
    return _written(expression).latex.replace(r"\operatorname{polygamma}{\left(0,", r"\Psi{\left(")
