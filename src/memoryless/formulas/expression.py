"""The grammar of measures. Text is parsed into a list of steps, and never run as Python."""

import ast
import operator
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from typing import Any

from memoryless.errors import InputError

RESERVED = ("E", "X", "exp", "log")
MAX_LENGTH = 1000

_OPERATORS: dict[type, str] = {
    ast.Add: "add",
    ast.Sub: "sub",
    ast.Mult: "mul",
    ast.Div: "truediv",
    ast.Pow: "pow",
}
ARITHMETIC: dict[str, Callable[..., Any]] = {
    name: getattr(operator, name) for name in (*_OPERATORS.values(), "neg")
}


@dataclass(frozen=True)
class Step:
    """One operation on the results of earlier steps, or a leaf ("number" or "name")."""

    operation: str
    operands: tuple[int, ...] = ()
    text: str = ""
    varies: bool = False  # whether it is a function of X that no E has averaged yet


class Expression:
    """Arithmetic in numbers, `X`, named parameters, `exp`, `log` and `E`.

    A part that occurs twice is one step, so it is computed once.
    """

    def __init__(self, text: str, parameters: Collection[str], extra: Collection[str] = ()) -> None:
        """`extra` names further functions of one argument."""
        self.text = text
        self._functions = ("E", "exp", "log", *extra)
        self.steps: list[Step] = []
        self._parameters = parameters
        if len(text) > MAX_LENGTH:
            raise InputError(f"The formula is longer than {MAX_LENGTH} characters; simplify it.")
        try:
            self._add(ast.parse(" ".join(text.replace("^", "**").split()), mode="eval").body)
        except InputError:
            raise
        except (SyntaxError, ValueError, RecursionError, MemoryError):
            raise InputError(
                f"Cannot read {text!r} as a formula. Check the brackets, and write every "
                "product with *, as in 2*E(X)**2 - E(X**2)."
            ) from None

    def evaluate(
        self,
        names: Mapping[str, Any],
        functions: Mapping[str, Callable[..., Any]],
        expect: Callable[[Any, int], Any],
    ) -> Any:
        """Run the steps on arrays, symbols or anything else that does arithmetic.

        `functions` gives "number" and each operation; `expect(integrand, its step)` gives `E`.
        """
        results: list[Any] = []
        for step in self.steps:
            if step.operation == "name":
                results.append(names[step.text])
            elif step.operation == "number":
                results.append(functions["number"](step.text))
            elif step.operation == "E":
                results.append(expect(results[step.operands[0]], step.operands[0]))
            else:
                results.append(functions[step.operation](*(results[i] for i in step.operands)))
        return results[-1]

    def _add(self, node: ast.expr) -> int:
        match node:
            case ast.Constant(value=int() | float() as value) if not isinstance(value, bool):
                return self._step(Step("number", text=repr(value)))
            case ast.Name(id=name) if name == "X" or name in self._parameters:
                return self._step(Step("name", text=name, varies=name == "X"))
            case ast.Name(id=name) if name not in RESERVED:
                raise InputError(
                    f"Unknown symbol {name!r} in {self.text!r}. The lifetime is X; give any "
                    f"other symbol a value as a parameter, such as {name}=1."
                )
            case ast.UnaryOp(op=ast.UAdd(), operand=operand):
                return self._add(operand)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return self._apply("neg", operand)
            case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
                return self._apply(_OPERATORS[type(op)], left, right)
            case ast.Call(func=ast.Name(id=name), args=[arg], keywords=[]) if (
                name in self._functions
            ):
                return self._apply(name, arg)
        raise InputError(
            f"{ast.unparse(node)!r} is not allowed in a formula. Use numbers, X, parameters, "
            "+ - * / **, exp(...), log(...) and E(...)."
        )

    def _apply(self, operation: str, *nodes: ast.expr) -> int:
        operands = tuple(self._add(node) for node in nodes)
        varies = any(self.steps[i].varies for i in operands)
        if operation == "E" and not varies:
            return operands[0]
        return self._step(Step(operation, operands, varies=varies and operation != "E"))

    def _step(self, step: Step) -> int:
        if step not in self.steps:
            self.steps.append(step)
        return self.steps.index(step)
