"""The value of a formula that is no measure: a printed closed form, a factor, a rescaling."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from memoryless.errors import InputError
from memoryless.formulas.expression import Expression
from memoryless.formulas.integration import expectations, means_of
from memoryless.formulas.kernel import Kernel


def formula_value(text: str, names: Mapping[str, Any], x: float = 1.0) -> float:
    """The formula at X = `x`, with `E` taken under the unit exponential.

    A name may stand for a function of X, such as a score.
    """
    expression, constants = Expression(text, names), _as_floats(names)
    if set(expression.steps[-1].copies) - {"X"}:
        raise InputError(f"{text!r} has X1, X2 or X3 outside E(...). Write the age there as X.")
    with np.errstate(all="ignore"):
        whole = Kernel.whole(expression, constants, means_of(expectations(expression, constants)))
        return float(whole(*[np.float64(x)] * len(whole.copies)))


def arithmetic(text: str, names: Mapping[str, Any]) -> Any:
    """A formula in `names` alone, which may be arrays."""
    expression = Expression(text, names)
    if any(step.copies for step in expression.steps):
        raise InputError(f"{text!r} has a lifetime X in it. Use only {', '.join(names)}.")
    with np.errstate(all="ignore"):
        return Kernel.whole(expression, _as_floats(names), {})()


def _as_floats(names: Mapping[str, Any]) -> dict[str, Any]:
    """NumPy's, which overflow and divide by zero without raising."""
    return {k: np.float64(v) if isinstance(v, int | float) else v for k, v in names.items()}
