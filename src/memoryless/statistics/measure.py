"""A test of exponentiality written as one expression in expectations."""

import itertools
import keyword
import math
from collections.abc import Callable
from numbers import Real
from typing import Any

import numpy as np

from memoryless.errors import InputError
from memoryless.formulas import monomials
from memoryless.formulas.expression import ARITHMETIC, RESERVED, Expression
from memoryless.formulas.quadrature import NODES, WEIGHTS, converges, expectation
from memoryless.lifedata.arrays import Floats, average
from memoryless.statistics.base import PlugInStatistic

Expect = Callable[[Any, int], Any]

# A complex step gives a derivative to full precision, with no subtraction.
_STEP = 1e-40


def _power(base: Any, exponent: Any) -> Any:
    # NumPy's general power is ten times slower than multiplying.
    if isinstance(exponent, float) and exponent in (2, 3, 4, 5, 6):
        product = base * base
        for _ in range(int(exponent) - 2):
            product *= base
        return product
    return base**exponent


_NUMERIC: dict[str, Any] = {
    **ARITHMETIC,
    "pow": _power,
    "exp": np.exp,
    "log": np.log,
    "number": np.float64,
}


class Measure(PlugInStatistic):
    """A measure of departure from exponentiality, applied to X / mean(X).

    Parameters
    ----------
    text : str
        A formula in numbers, `X`, `+ - * / **`, `exp`, `log`, the expectation `E` and the
        parameters. It must be zero at the unit exponential. It is parsed, never run.
    **parameters : float
        The value of each other name in the formula.

    Raises
    ------
    InputError
        If the formula cannot be read, or gives no test.

    Examples
    --------
    >>> import memoryless as ml
    >>> laplace = ml.Measure("E(exp(-s*X)) - 1/(1 + s)", s=1)
    >>> round(ml.efficiency(laplace, "makeham"), 4)
    0.2887
    """

    name = "measure"
    label = "Measure"

    def __init__(self, text: str, /, **parameters: float) -> None:
        if not isinstance(text, str):
            raise InputError('A measure is text, such as "2*E(X)**2 - E(X**2)".')
        for name, value in parameters.items():
            if name in RESERVED or keyword.iskeyword(name):
                raise InputError(f"{name!r} has a meaning of its own; rename the parameter.")
            if not isinstance(value, Real) or not math.isfinite(value):
                raise InputError(f"The parameter {name} is {value!r}; give it a finite number.")
        self.text = text
        self.parameters = parameters
        self.expression = Expression(text, parameters)
        self._constants = {name: np.float64(value) for name, value in parameters.items()}
        with np.errstate(all="ignore"):
            self._check()
            self.integrands = monomials.integrands(self.expression, self._constants)
        self._products = monomials.SharedProducts.of(self.integrands)

    def __repr__(self) -> str:
        values = "".join(f", {name}={value!r}" for name, value in self.parameters.items())
        return f"Measure({self.text!r}{values})"

    def evaluate(self, x: Any, expect: Expect) -> Any:
        """The expression on `x` as given, with `expect(integrand, its step)` in place of `E`."""
        return self.expression.evaluate({"X": x, **self._constants}, _NUMERIC, expect)

    def departure(self, times: Floats, masses: Floats | None = None) -> Floats:
        if self._products is None:
            return self.evaluate(times, lambda values, _: average(values, masses))[..., 0]
        return self._from(self._products.expectations(times, masses))

    def __call__(self, samples: Floats) -> Floats:
        mean = average(samples)
        # In an extreme unit the powers of the times as they stand could overflow.
        if self._products is None or not 1e-30 < mean.min(initial=1) <= mean.max(initial=1) < 1e30:
            return self.departure(samples / mean)
        return self._from(self._products.expectations(samples, None, mean))

    def _from(self, expectations: dict[int, Floats]) -> Floats:
        return self.evaluate(np.float64(1), lambda _, step: expectations[step])[..., 0]

    def influence(self, x: Floats) -> Floats:
        """By the delta method, over every expectation and the mean that X is divided by."""
        means, slopes, _ = self._linearise()
        integrands: list[Floats] = []

        def frozen(values: Floats, _: int) -> float:
            integrands.append(values)
            return means[len(integrands) - 1]

        self._scale_free(x, frozen)
        return np.sum([c * (h - m) for c, h, m in zip(slopes, integrands, means, strict=True)], 0)

    def _scale_free(self, x: Floats, expect: Expect) -> Any:
        return self.evaluate(x / expect(x, -1), expect)

    def _linearise(self) -> tuple[list[float], list[float], list[Floats]]:
        """At the unit exponential: each expectation, the slope in it, and its integrand."""
        integrands: list[Floats] = []

        def record(values: Floats, _: int) -> Any:
            integrands.append(values)
            return np.sum(values * WEIGHTS)

        def slope(index: int) -> float:
            calls = itertools.count()

            def nudged(values: Floats, _: int) -> Any:
                return np.sum(values * WEIGHTS) + (1j * _STEP if next(calls) == index else 0)

            return float(np.imag(self._scale_free(NODES, nudged)) / _STEP)

        self._scale_free(NODES, record)
        means = [np.float64(expectation(values)) for values in integrands]
        return list(means), [slope(index) for index in range(len(means))], integrands

    def _check(self) -> None:
        subject = f"The measure {self.text!r}"
        if self.expression.steps[-1].varies:
            raise InputError(f"{subject} has an X outside E(...). Put every X inside one.")
        _, slopes, integrands = self._linearise()
        value = self._scale_free(NODES, lambda values, _: np.sum(values * WEIGHTS))
        if not (np.isfinite([value, *slopes]).all() and all(map(converges, integrands))):
            raise InputError(
                f"{subject} is infinite or undefined at the exponential distribution. Use "
                "expectations that exist there, and check for a division by zero."
            )
        # Zero is judged against the size of the terms that have to cancel.
        terms = (abs(c) * expectation(np.abs(h)) for c, h in zip(slopes, integrands, strict=True))
        negligible = 1e-11 * sum(terms) + 1e-13
        if abs(value) > negligible:
            raise InputError(
                f"{subject} is {value:.6g} at the unit exponential, but a measure of departure "
                "is zero there. Correct the formula, or subtract that constant exactly."
            )
        if not converges(self.influence(NODES) ** 2):
            raise InputError(
                f"{subject} has infinite variance at the exponential distribution. Use "
                "functions of X that grow more slowly near zero and infinity."
            )
        if math.sqrt(self.null_variance) <= negligible:
            raise InputError(
                f"{subject} has zero variance at the exponential distribution once X is divided "
                "by its mean. Use a formula that changes, to first order, with the shape."
            )
