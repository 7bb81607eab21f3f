"""The measure that follows from a class and a weight."""

import ast
import itertools
from collections.abc import Collection, Iterator
from dataclasses import dataclass

import sympy as sp

from memoryless.asymptotics.time_limit import Worker
from memoryless.errors import InputError
from memoryless.formatting import listed
from memoryless.formulas.exact.means import DECAY, NO_POLYNOMIAL, Density, lifetimes_of
from memoryless.formulas.exact.terms import Mean, NoClosedFormError
from memoryless.formulas.exact.translation import AnyLaw, number, parameter
from memoryless.formulas.exact.writing import tidied, typeset
from memoryless.formulas.inequality import Inequality, free_names
from memoryless.papers.claims import weighting
from memoryless.papers.description import PaperDescription
from memoryless.storage.schema import Parameters

_TOO_MANY = {
    count: f"this needs {word} lifetimes, and a measure may have at most three"
    for count, word in ((4, "four"), (5, "five"))
}
_USUAL_ADVICE = "Use a weight made of powers, exponentials, S, F, W and one f for each age"
_ADVICE = {
    NO_POLYNOMIAL: "Multiply the weight by whatever the condition divides by, such as S(t)",
    **dict.fromkeys(_TOO_MANY.values(), "Put an exponential in the weight in place of an S or f"),
}


@dataclass(frozen=True)
class _Derived:
    """`fixed` are the parameters for which the formula in `text` has their values written in."""

    text: str
    fixed: tuple[str, ...]


def weighted_measure(
    condition: Inequality, weight: str, parameters: Parameters, varied: Collection[str] = ()
) -> str:
    """The integral of the weight times the condition's slack, in the language of measures.

    A parameter stays a symbol if possible. Otherwise its value is written into the measure, which
    is refused if it is one of those `varied` elsewhere in the paper.
    """
    values = {}
    for name, value in parameters.items():
        if isinstance(value, str):
            raise InputError(f"the parameter {name} is {value!r}; give it a number")
        values[name] = value
    integral = weighting(weight, condition, parameters).of(condition.slack)
    with Worker() as worker:
        found = worker.call(_derived, integral, values)
    if not isinstance(found, _Derived):
        obstacle = found or "the symbolic calculation did not finish"
        raise InputError(
            f"no measure can be derived from this class and weight, since {obstacle}. "
            f"{_ADVICE.get(obstacle, _USUAL_ADVICE)}, or give the measure"
        )
    if clashes := [name for name in found.fixed if name in varied]:
        at = listed(f"{name} = {values[name]:g}" for name in clashes)
        raise InputError(
            f"the measure that follows from this weight, {found.text}, holds only at {at}, but the "
            f"paper uses other values of {listed(clashes)} too. Remove those, or give the measure "
            "as one formula for all the values"
        )
    return found.text


def varied_parameters(description: PaperDescription) -> set[str]:
    """The parameters of the measure to which some part of the paper gives another value."""
    own, tables = description.parameters, description.tables
    settings = [description.stated.complete, description.stated.censored]
    settings += [table.stated for table in tables]
    settings += [example.stated for example in description.examples or []]
    settings += [each.set for each in description.readings]
    settings += [description.normal_rule.stated] if description.normal_rule else []
    changes = [each.parameters or {} for each in settings]
    changes += [each.parameters for each in description.statements]
    of_the_measure = [claim for claim in description.claims if not claim.formula]
    changes += [at for claim in of_the_measure for at in claim.at]
    varied = {name for each in changes for name in each if each[name] != own.get(name)}
    varied |= {name for claim in of_the_measure for name in claim.over}
    varied |= {table.against.parameter for table in tables if table.against}
    varied |= {trend.along for table in tables for trend in table.trends}
    return varied | description.open_choices.parameters.keys()


def _derived(integral: ast.expr, values: dict[str, float]) -> _Derived | str:
    """With as few parameters fixed as will do. If there is no measure, it returns the obstacle."""
    obstacle = ""
    for fixed in _subsets([name for name in values if name in free_names(integral)]):
        symbols = {name: parameter(name, [value]) for name, value in values.items()}
        numbers = {name: number(value) for name, value in values.items()}
        try:
            measure = _measure(integral, symbols | {name: numbers[name] for name in fixed})
        except NoClosedFormError as error:
            obstacle = str(error)
            continue
        # The general form can be 0/0 at a value where the integral itself is finite.
        at_the_values = measure.xreplace({symbols[name]: numbers[name] for name in values})
        if not at_the_values.has(sp.nan, sp.zoo):
            return _Derived(typeset(measure).text, fixed)
    return obstacle


def _subsets(names: list[str]) -> Iterator[tuple[str, ...]]:
    for size in range(len(names) + 1):
        yield from itertools.combinations(names, size)


def _measure(integral: ast.expr, symbols: dict[str, sp.Expr]) -> sp.Expr:
    measure = AnyLaw().exact(integral, symbols)
    if measure.has(Density, DECAY):
        raise NoClosedFormError("it holds the density or the limiting hazard")
    lifetimes = max((len(lifetimes_of(mean.args[0])) for mean in measure.atoms(Mean)), default=0)
    if lifetimes in _TOO_MANY:
        raise NoClosedFormError(_TOO_MANY[lifetimes])
    return tidied(measure)
