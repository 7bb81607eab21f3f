"""The grammar of classes and theorems: that of measures, with a distribution's own functions.

A formula is kept as a checked syntax tree. It is never run as Python.
"""

import ast
import operator
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

from memoryless.errors import InputError
from memoryless.formatting import listed
from memoryless.formulas.expression import COPIES, OF_ONE, OUT_OF_SCOPE, parse, refuse_misnomer

# An inequality is claimed for all ages t, x and y, rates s, and fractions p.
AGES = ("t", "x", "y")
VARIABLES = (*AGES, "s", "p")
OF_THE_LAW = ("S", "F", "f", "h", "W")
CONSTANTS = ("mu", "decay", "inf", "pi", "euler_gamma")
RELATIONS = (ast.LtE, ast.Lt, ast.GtE, ast.Gt)
MOST_NESTED = 3
OPERATORS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
}

# Well within what Python can recurse through.
_MOST_LEVELS = 100
_ARITHMETIC = (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow)
_BINDING = {"integral": "integral(S(u), u, t, inf)", "sum": "sum(E(X**k), k, 0, 3)"}


@dataclass(frozen=True, eq=False)
class Inequality:
    """`variables` are the names that range over a grid. The relation may also be equality."""

    left: ast.expr
    relation: ast.cmpop
    right: ast.expr
    variables: tuple[str, ...] = ()

    @property
    def larger_and_smaller(self) -> tuple[ast.expr, ast.expr]:
        if isinstance(self.relation, ast.Lt | ast.LtE):
            return self.right, self.left
        return self.left, self.right

    @property
    def says_finite(self) -> bool:
        larger, _ = self.larger_and_smaller
        return isinstance(larger, ast.Name) and larger.id == "inf"

    @property
    def is_strict(self) -> bool:
        return isinstance(self.relation, ast.Lt | ast.Gt) and not self.says_finite

    @property
    def slack(self) -> ast.expr:
        """The larger side less the smaller."""
        larger, smaller = self.larger_and_smaller
        return ast.BinOp(larger, ast.Sub(), smaller)

    @property
    def text(self) -> str:
        """The same for two inequalities that are written alike, in whichever process."""
        return ast.unparse(ast.Compare(self.left, [self.relation], [self.right]))

    @property
    def names(self) -> frozenset[str]:
        return free_names(self.left) | free_names(self.right)

    @property
    def depth(self) -> int:
        return max(nesting(self.left), nesting(self.right))


def read_inequality(text: str, parameters: Collection[str] = ()) -> Inequality:
    tree = read_formula(text, [*parameters, *VARIABLES])
    if not (
        isinstance(tree, ast.Compare) and len(tree.ops) == 1 and isinstance(tree.ops[0], RELATIONS)
    ):
        raise InputError(
            f"{text!r} is not one inequality. Write two sides with <= or >= between them, "
            "as in S(x + t) <= S(x)*S(t)."
        )
    variables = [name for name in VARIABLES if name in free_names(tree) - {*parameters}]
    found = Inequality(tree.left, tree.ops[0], tree.comparators[0], tuple(variables))
    if found.depth > MOST_NESTED or found.depth + len(variables) > MOST_NESTED + 1:
        raise InputError(
            f"{text!r} is too large to search. Use at most {MOST_NESTED} nested integrals, and "
            f"{MOST_NESTED + 1} variables and nested integrals together; W(t) saves one."
        )
    return found


def read_formula(text: str, names: Collection[str]) -> ast.expr:
    tree = parse(text)
    level = [tree]
    for _ in range(_MOST_LEVELS):
        level = [operand for node in level for operand in operands(node)]
    if level:
        raise InputError("The formula has too many operations within one another; simplify it.")
    _check(tree, names)
    return tree


def call(function: str, *arguments: ast.expr) -> ast.expr:
    return ast.Call(ast.Name(function), list(arguments), [])


def operands(node: ast.AST) -> Iterator[ast.expr]:
    children = node.args if isinstance(node, ast.Call) else ast.iter_child_nodes(node)
    return (child for child in children if isinstance(child, ast.expr))


@cache
def free_names(node: ast.expr) -> frozenset[str]:
    match node:
        case ast.Name(name):
            return frozenset([name])
        case ast.Call(ast.Name("E"), [body]):
            return free_names(body) - {*COPIES}
        case ast.Call(ast.Name("integral" | "sum"), [body, ast.Name(bound), lower, upper]):
            return (free_names(body) - {bound}) | free_names(lower) | free_names(upper)
    return frozenset().union(*map(free_names, operands(node)))


@cache
def as_integral(expectation: ast.Call) -> ast.expr:
    """E(...) as an integral against the density of each copy of X."""
    body = expectation.args[0]
    for copy in sorted(free_names(body) & {*COPIES}, reverse=True):
        weighted = ast.BinOp(call("f", ast.Name(copy)), ast.Mult(), body)
        body = call("integral", weighted, ast.Name(copy), ast.Constant(0), ast.Name("inf"))
    return body


def as_tail_area(node: ast.expr) -> tuple[str, int, ast.expr] | None:
    """If it is S or W integrated from an age to infinity: which, how many times, and the age.

    These have closed forms, up to the second integral of S.
    """
    match node:
        case ast.Call(ast.Name("S" | "W" as function), [age]):
            return function, 0, age
        case ast.Call(ast.Name("integral"), [body, ast.Name(bound), lower, ast.Name("inf")]):
            match as_tail_area(body):
                case (inner, times, ast.Name(x)) if x == bound and times + (inner == "W") < 2:
                    return inner, times + 1, lower
    return None


def as_area(node: ast.expr) -> tuple[str, int, ast.expr] | None:
    """As `as_tail_area`, but between any limits, and the age may be shifted by a constant."""
    match node:
        case ast.Call(ast.Name("integral"), [body, ast.Name(bound), *_]):
            match as_tail_area(body):
                case (inner, times, age) if is_shifted(age, bound) and times + (inner == "W") < 2:
                    return inner, times + 1, age
    return None


def is_shifted(age: ast.expr, name: str) -> bool:
    """Whether the age is that variable, plus terms that do not depend on it."""
    match age:
        case ast.BinOp(left, ast.Add(), right):
            varying = [term for term in (left, right) if name in free_names(term)]
            return len(varying) == 1 and is_shifted(varying[0], name)
    return isinstance(age, ast.Name) and age.id == name


@cache
def nesting(node: ast.expr, within: frozenset[str] = frozenset()) -> int:
    """How many integrals deep a formula is, without those in closed form.

    An integral that is constant in the variables around it adds no depth.
    """
    if within and not free_names(node) & within:
        return 0
    match node:
        case ast.Call(ast.Name("E")):
            return nesting(as_integral(node), within)
        case ast.Call(ast.Name("integral"), [body, ast.Name(bound), *_]) if not as_tail_area(node):
            return 1 + nesting(body, within | {bound})
        case ast.Call(ast.Name("integral")):
            return 0
    return max((nesting(operand, within) for operand in operands(node)), default=0)


def _check(node: ast.expr, names: Collection[str]) -> None:
    match node:
        case ast.Constant(int() | float() as value) if not isinstance(value, bool):
            if abs(value) > 1e300:
                raise InputError("A number in the formula is too large; write inf for infinity.")
        case ast.Name(name):
            _check_name(name, names)
        case ast.Call(ast.Name("E"), [body], []):
            _check(body, [*names, *COPIES])
            if {"X"} < free_names(body) & {*COPIES}:
                raise InputError("X stands beside a numbered copy in E(...); number them all.")
        case ast.Call(ast.Name(function), [body, ast.Name(bound), *limits], []) if (
            function in _BINDING and len(limits) == 2 and bound not in (*CONSTANTS, *COPIES)
        ):
            _check(body, [*names, bound])
            for limit in limits:
                _check(limit, names)
                if function == "sum" and not free_names(limit) <= {*names} - {*AGES, *COPIES}:
                    raise InputError("Give a sum whole numbers or parameters as its limits.")
        case ast.Call(ast.Name("integral" | "sum" as function)):
            raise InputError(
                f"{function} takes a formula, its variable and two limits, as in "
                f"{_BINDING[function]}."
            )
        case _ if _is_operation(node):
            for operand in operands(node):
                _check(operand, names)
        case _:
            functions = ", ".join([*OF_THE_LAW, *OF_ONE, "min", "max", *_BINDING])
            raise InputError(
                f"{ast.unparse(node)!r} is not allowed here. Use numbers, + - * / **, and the "
                f"functions {functions}. {OUT_OF_SCOPE}"
            )


def _is_operation(node: ast.expr) -> bool:
    match node:
        case ast.UnaryOp(ast.UAdd() | ast.USub()):
            return True
        case ast.BinOp(op=operator):
            return isinstance(operator, _ARITHMETIC)
        case ast.Compare(ops=relations):
            return all(isinstance(relation, RELATIONS) for relation in relations)
        case ast.Call(ast.Name("min" | "max"), arguments, []):
            return len(arguments) > 1
        case ast.Call(ast.Name(function), [_], []):
            return function in (*OF_THE_LAW, *OF_ONE)
    return False


def _check_name(name: str, names: Collection[str]) -> None:
    if name in names or name in CONSTANTS:
        return
    if name in COPIES:
        raise InputError(f"{name} is outside E(...). Put every {name} inside one.")
    if name in OF_THE_LAW:
        raise InputError(f"{name} is a function; give it an age, as in {name}(t).")
    refuse_misnomer(name)
    raise InputError(
        f"Unknown symbol {name!r}. The mean is mu, the limiting hazard is decay, and the other "
        f"names known here are {listed(dict.fromkeys([*names, 'inf']))}."
    )
