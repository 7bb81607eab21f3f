"""The part of a formula that one `E` averages: a function of one, two or three lifetimes."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from memoryless.formulas.expression import Expression
from memoryless.formulas.numeric import EXACT, Functions


@dataclass(frozen=True, eq=False)
class Kernel:
    """One step of an expression. `means` has each expectation in it, by its own kernel's step."""

    expression: Expression
    step: int
    constants: Mapping[str, Any]
    means: Mapping[int, Any]

    @classmethod
    def whole(
        cls, expression: Expression, constants: Mapping[str, Any], means: Mapping[int, Any]
    ) -> "Kernel":
        return cls(expression, len(expression.steps) - 1, constants, means)

    @property
    def copies(self) -> tuple[str, ...]:
        return self.expression.steps[self.step].copies

    @property
    def parts(self) -> list[int]:
        return self.expression.parts(self.step)

    @property
    def inner_kernels(self) -> list[int]:
        steps = (self.expression.steps[index] for index in self.parts)
        return [step.operands[0] for step in steps if step.operation == "E"]

    def __call__(self, *times: Any, functions: Functions = EXACT) -> Any:
        """At one array of times for each copy."""
        return self.results(times, functions=functions)[self.step]

    def results(
        self,
        times: Sequence[Any],
        apply: Callable[[str, list[Any]], Any] | None = None,
        functions: Functions = EXACT,
    ) -> dict[int, Any]:
        """Of each part. `apply(operation, operands)`, if given, does those that involve a time."""
        names = {**self.constants, **dict(zip(self.copies, times, strict=True))}
        results: dict[int, Any] = {}
        for index in self.parts:
            step = self.expression.steps[index]
            if step.operation == "name":
                results[index] = names[step.text]
            elif step.operation == "number":
                results[index] = functions["number"](step.text)
            elif step.operation == "E":
                results[index] = self.means[step.operands[0]]
            elif apply and step.copies:
                results[index] = apply(step.operation, [results[i] for i in step.operands])
            else:
                results[index] = functions[step.operation](*(results[i] for i in step.operands))
        return results
