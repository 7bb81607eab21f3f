"""A paper's class and claims, parsed: each claim is an inequality on the members of a class."""

import ast
import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache

import numpy as np

from memoryless.errors import InputError
from memoryless.formatting import listed
from memoryless.formulas.expression import COPIES
from memoryless.formulas.inequality import (
    AGES,
    CONSTANTS,
    MOST_NESTED,
    Inequality,
    call,
    free_names,
    read_formula,
    read_inequality,
)
from memoryless.papers.class_description import AgeingClass, Claim, ValueRange
from memoryless.papers.measure_formulas import measure_formula
from memoryless.papers.standard_classes import STANDARD_CLASSES, standard_name
from memoryless.statistics.base import PlugInStatistic
from memoryless.storage.schema import Parameters

_POINTS_IN_A_SPAN = 7
# The fields that only these kinds have. The other kinds have `within`.
_FIELDS = {
    "inequality": ("formula", "over", "weight"),
    "weighted-integral": ("formula", "over", "weight"),
}


class FieldError(InputError):
    """A mistake, with the field of paper.yaml that it is in."""

    def __init__(self, field: list[str | int], problem: object) -> None:
        super().__init__(str(problem))
        self.field = field


@dataclass(frozen=True)
class Weighting:
    """A weight, and the variables of a class's inequality over which it is integrated."""

    weight: ast.expr
    over: tuple[str, ...]

    def of(self, side: ast.expr) -> ast.expr:
        is_one = isinstance(self.weight, ast.Constant) and self.weight.value == 1
        integral = side if is_one else ast.BinOp(self.weight, ast.Mult(), side)
        for name in reversed(self.over):
            upper = ast.Constant(1) if name == "p" else ast.Name("inf")
            integral = call("integral", integral, ast.Name(name), ast.Constant(0), upper)
        return integral

    def parameters(self, condition: Inequality) -> frozenset[str]:
        return free_names(self.of(condition.slack)) - {*CONSTANTS}


@dataclass(frozen=True)
class Assertion:
    """An inequality, for every combination of its parameters' `values`.

    `weighting` is said to take a class's inequality to this one.
    """

    inequality: Inequality
    values: Mapping[str, list[float]]
    weighting: Weighting | None = None
    defines_class: bool = False


@dataclass(frozen=True)
class LifeClass:
    name: str
    inequality: Inequality

    @property
    def definition(self) -> Assertion:
        return Assertion(self.inequality, {}, defines_class=True)


@dataclass(frozen=True)
class ParsedClaim:
    """`among` is None for a claim about every distribution.

    `within` is the class whose definition is the assertion, if it is one. `provided` is a further
    premise.
    """

    claim: Claim
    among: LifeClass | None
    within: LifeClass | None
    assertions: list[Assertion]
    provided: LifeClass | None = None

    @property
    def premises(self) -> list[LifeClass]:
        return [each for each in (self.among, self.provided) if each]


@cache
def standard_class(name: str) -> LifeClass:
    return LifeClass(name, read_inequality(STANDARD_CLASSES[name]))


def own_class(described: AgeingClass) -> LifeClass | None:
    if described.condition is None:
        return None
    with _field("ageing_class", "condition"):
        return _life_class(described.abbreviation, described.condition)


def parsed_claims(
    described: AgeingClass, claims: list[Claim], statistic: PlugInStatistic
) -> list[ParsedClaim]:
    classes: dict[str, LifeClass | None] = {"all": None}
    if own := own_class(described):
        classes |= {own.name: own, "class": own}
    for name, condition in described.others.items():
        with _field("ageing_class", "others", name):
            if name in (*classes, "class"):
                raise InputError(f"{name!r} is taken; choose another name")
            classes[name] = _life_class(name, condition)
    parsed = []
    for index, claim in enumerate(claims):
        with _field("claims", index):
            parsed.append(_parsed(claim, classes, statistic))
    return parsed


def class_problems(
    described: AgeingClass, claims: list[Claim], statistic: PlugInStatistic
) -> Iterator[tuple[list[str | int], object]]:
    """The first mistake, if there is one, with its field."""
    try:
        parsed_claims(described, claims, statistic)
    except FieldError as error:
        yield error.field, error


@contextmanager
def _field(*field: str | int) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise FieldError([*field, *getattr(error, "field", [])], error) from None


@cache
def _life_class(name: str | None, condition: str) -> LifeClass:
    if standard := standard_name(condition):
        return LifeClass(name or standard, standard_class(standard).inequality)
    if not {"<", ">"} & set(condition):
        raise InputError(
            f"{condition!r} is not a standard class. Name one of {', '.join(STANDARD_CLASSES)}, "
            "or write an inequality with <= or >=, such as S(x + t) <= S(x)*S(t)"
        )
    return LifeClass(name or "the class", read_inequality(condition))


def _named(name: str, classes: Mapping[str, LifeClass | None]) -> LifeClass | None:
    if name in classes:
        return classes[name]
    if name == "class":
        raise InputError("claims are checked on members of a class; give ageing_class.condition")
    if standard := standard_name(name):
        return standard_class(standard)
    raise InputError(
        f"no class is called {name!r}; define it in ageing_class.others, or use "
        f"{listed(dict.fromkeys([*classes, *STANDARD_CLASSES]), 'or')}"
    )


def _parsed(
    claim: Claim, classes: Mapping[str, LifeClass | None], statistic: PlugInStatistic
) -> ParsedClaim:
    for name in ("within", "formula", "over", "weight"):
        if getattr(claim, name) and name not in _FIELDS.get(claim.kind, ("within",)):
            raise FieldError([name], f"a claim of kind {claim.kind} has no {name}; leave it out")
    assumed = claim.among or ("all" if claim.kind == "weighted-integral" else "class")
    with _field(*["among"] * bool(claim.among)):
        among = _named(assumed, classes)
    with _field("provided"):
        provided = _life_class(claim.provided, claim.provided) if claim.provided else None
    if claim.kind in _FIELDS:
        weighted = _named("class", classes) if claim.kind == "weighted-integral" else among
        settings = [{**statistic.parameters, **at} for at in claim.at or [{}]]
        assertions = [_assertion(claim, weighted, statistic, given) for given in settings]
        return ParsedClaim(claim, among, None, assertions, provided)
    closed = claim.kind.startswith("closure") and assumed != "ageing"
    with _field(*["within"] * bool(claim.within)):
        within = _named(claim.within or (assumed if closed else "class"), classes)
    if among is None or within is None or (among == within and "inclusion" in claim.kind):
        raise InputError("name the class assumed in among, and the class concluded in within")
    return ParsedClaim(claim, among, within, [within.definition], provided)


def _assertion(
    claim: Claim, weighted: LifeClass | None, statistic: PlugInStatistic, given: Parameters
) -> Assertion:
    values = {name: [value] for name, value in given.items() if not isinstance(value, str)}
    values |= {name: _spread(span) for name, span in claim.over.items()}
    text = claim.formula or measure_formula(statistic, given)
    # A parameter of a measure may bear the name of a copy of X.
    for name in values.keys() & COPIES:
        text, values[f"X_{name[1:]}"] = (
            re.sub(rf"\b{name}\b", f"X_{name[1:]}", text),
            values.pop(name),
        )
    with _field("formula" if claim.formula else "at"):
        if claim.kind == "inequality" and claim.formula:
            inequality = read_inequality(text, values)
        else:
            inequality = Inequality(read_formula(text, values), ast.GtE(), ast.Constant(0))
    by = None
    with _field("weight"):
        if claim.weight and weighted is None:
            raise InputError("a weight multiplies a class's inequality; name the class in among")
        if claim.weight and weighted:
            by = weighting(claim.weight, weighted.inequality, values)
        if claim.kind == "weighted-integral":
            if not (by and weighted):
                raise InputError("give the weight by which the class's inequality is multiplied")
            inequality = Inequality(inequality.left, ast.Eq(), by.of(weighted.inequality.slack))
            if inequality.depth > MOST_NESTED:
                raise InputError(f"this makes more than {MOST_NESTED} nested integrals; drop it")
    for name in claim.over.keys() - inequality.names:
        raise FieldError(["over", name], f"the claim's formula has no {name!r}; leave it out")
    used = inequality.names
    if by and weighted:
        used |= by.parameters(weighted.inequality)
    return Assertion(inequality, {k: v for k, v in values.items() if k in used}, by)


def weighting(weight: str, condition: Inequality, parameters: Collection[str]) -> Weighting:
    """Over all the condition's variables, but a rate or a fraction that is a parameter."""
    for name in {*parameters} & condition.names & {*CONSTANTS}:
        raise InputError(f"{name} has its own meaning in the class; rename the parameter")
    over = tuple(name for name in condition.variables if name in AGES or name not in parameters)
    return Weighting(read_formula(weight, [*parameters, *over]), over)


def _spread(given: ValueRange | list[float]) -> list[float]:
    """Between the ends, points with two digits, which are easier to check by hand."""
    if isinstance(given, list):
        return given
    lowest, highest = sorted([given.lowest, given.highest])
    points = (np.geomspace if lowest > 0 else np.linspace)(lowest, highest, _POINTS_IN_A_SPAN)
    rounded = np.clip([float(f"{point:.2g}") for point in points], lowest, highest)
    return sorted({lowest, *rounded[1:-1].tolist(), highest})
