"""A paper's class and claims, parsed: each claim is an inequality on the members of a class."""

import ast
import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cache

from memoryless.errors import InputError
from memoryless.formatting import listed
from memoryless.formulas.expression import COPIES
from memoryless.formulas.inequality import (
    AGES,
    CONSTANTS,
    MOST_NESTED,
    OF_THE_LAW,
    VARIABLES,
    Inequality,
    call,
    free_names,
    read_formula,
    read_inequality,
)
from memoryless.papers.class_description import AgeingClass, Claim, ValueRange
from memoryless.papers.measure_formulas import measure_formula
from memoryless.papers.parameter_ranges import counting_names, spread, whole_numbers
from memoryless.papers.standard_classes import STANDARD_CLASSES, standard_name
from memoryless.statistics.base import PlugInStatistic
from memoryless.storage.schema import Parameters

# The other kinds of claim conclude that a distribution is `within` a class.
_KINDS_WITH_A_FORMULA = ("inequality", "weighted-integral")
_FIELDS_OF_A_FORMULA = ("formula", "weight", "at", "over")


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

    `ranges` names the parameters that are claimed for a whole interval, of which their `values`
    are a sample. `where` restricts the ages and parameters, as t > mu does. `weighting` is what
    the paper says takes a class's inequality to this one.
    """

    inequality: Inequality
    values: Mapping[str, list[float]]
    weighting: Weighting | None = None
    defines_class: bool = False
    ranges: frozenset[str] = frozenset()
    where: Inequality | None = None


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

    `within` is the class that the claim concludes, if it has one; the assertion is then its
    definition. `provided` is a further premise on the distribution. A `provided` field that
    restricts an age or a parameter is the `where` of each assertion instead.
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


def claim_warnings(
    described: AgeingClass, claims: list[Claim], statistic: PlugInStatistic
) -> list[str]:
    """A sentence for each field that has no effect, or not the effect that was probably meant."""
    return [
        f'field claims[{index}].{field} ("{parsed.claim.label}"): {problem}.'
        for index, parsed in enumerate(parsed_claims(described, claims, statistic))
        for field, problem in _unused_fields(parsed)
    ]


def _unused_fields(parsed: ParsedClaim) -> Iterator[tuple[str, str]]:
    claim = parsed.claim
    for field in ("within",) if claim.kind in _KINDS_WITH_A_FORMULA else _FIELDS_OF_A_FORMULA:
        if getattr(claim, field):
            yield field, f"a claim of kind {claim.kind} does not use it, so it is ignored"
    if claim.source and claim.whose != "quoted":
        yield "source", "it is ignored unless the claim has whose: quoted"
    if claim.kind in _KINDS_WITH_A_FORMULA:
        used = {name for each in parsed.assertions for name in each.values}
        # A built-in measure may have settings that are words, such as the name of a kernel.
        numbers = {k for at in claim.at for k, value in at.items() if not isinstance(value, str)}
        for field, names in (("at", numbers), ("over", claim.over.keys())):
            for name in sorted(names - used - {*COPIES}):
                yield field, f"the claim has no parameter {name!r}, so its values are ignored"
    if parsed.provided and _restricts(parsed.provided.inequality, VARIABLES):
        variables = listed(parsed.provided.inequality.variables)
        problem = f"it is read as a premise for every {variables}, which the claim does not share"
        yield "provided", f"{problem}; to restrict an age, use the claim's own variables"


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
    assumed = claim.among or ("all" if claim.kind == "weighted-integral" else "class")
    with _field(*["among"] * bool(claim.among)):
        among = _named(assumed, classes)
    if claim.kind in _KINDS_WITH_A_FORMULA:
        weighted = _named("class", classes) if claim.kind == "weighted-integral" else among
        settings = [{**statistic.parameters, **at} for at in claim.at or [{}]]
        assertions = [_assertion(claim, weighted, statistic, given) for given in settings]
        return _with_provided(ParsedClaim(claim, among, None, assertions))
    closed = claim.kind.startswith("closure") and assumed != "ageing"
    with _field(*["within"] * bool(claim.within)):
        within = _named(claim.within or (assumed if closed else "class"), classes)
    if among is None or within is None or (among == within and "inclusion" in claim.kind):
        raise InputError("name the class assumed in among, and the class concluded in within")
    return _with_provided(ParsedClaim(claim, among, within, [within.definition]))


def _with_provided(parsed: ParsedClaim) -> ParsedClaim:
    """`provided` restricts the claim's own variables and parameters, or else the distribution."""
    text, first = parsed.claim.provided, parsed.assertions[0]
    if not text:
        return parsed
    with _field("provided"):
        if {"<", ">"} & set(text):
            where = read_inequality(text, first.values)
            shares_its_variables = {*where.variables} <= {*first.inequality.variables}
            if shares_its_variables and _restricts(where, [*where.variables, *first.values]):
                assertions = [replace(each, where=where) for each in parsed.assertions]
                return replace(parsed, assertions=assertions)
        return replace(parsed, provided=_life_class(text, text))


def _restricts(condition: Inequality, names: Collection[str]) -> bool:
    """Whether it compares these names with numbers and moments, as t > mu does.

    A condition such as h(t) <= 1 does not: like a class, it speaks of the distribution at all ages.
    """
    for node in ast.walk(condition.slack):
        match node:
            case ast.Call(ast.Name(function)) if function in (*OF_THE_LAW, "E", "integral"):
                if free_names(node) & {*names}:
                    return False
    return bool(condition.names & {*names})


def _assertion(
    claim: Claim, weighted: LifeClass | None, statistic: PlugInStatistic, given: Parameters
) -> Assertion:
    values = {name: [value] for name, value in given.items() if not isinstance(value, str)}
    ranges = {name: each for name, each in claim.over.items() if isinstance(each, ValueRange)}
    values |= {name: each for name, each in claim.over.items() if isinstance(each, list)}
    values |= {name: spread(each) for name, each in ranges.items()}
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
    for name in ranges.keys() & counting_names(inequality.slack):
        values[name] = whole_numbers(ranges.pop(name))
    used = inequality.names
    if by and weighted:
        used |= by.parameters(weighted.inequality)
    values = {name: each for name, each in values.items() if name in used}
    return Assertion(inequality, values, by, ranges=frozenset(ranges.keys() & used))


def weighting(weight: str, condition: Inequality, parameters: Collection[str]) -> Weighting:
    """Over all the condition's variables, but a rate or a fraction that is a parameter."""
    for name in {*parameters} & condition.names & {*CONSTANTS}:
        raise InputError(f"{name} has its own meaning in the class; rename the parameter")
    over = tuple(name for name in condition.variables if name in AGES or name not in parameters)
    return Weighting(read_formula(weight, [*parameters, *over]), over)
