"""A worked example, step by step, as a reader would do it with a calculator."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from memoryless.errors import InputError
from memoryless.formulas.expression import Expression
from memoryless.formulas.numeric import EXACT
from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.sample import Lifetimes
from memoryless.reports.comment.description import Calculation

# A larger sample is too long to follow, and a term in three lifetimes needs n^4 numbers.
LARGEST_SAMPLE = 50
# Axis 0 of an array runs over the units. These run over the lifetimes that E(...) averages.
_AXES = {"X": 1, "X1": 1, "X2": 2, "X3": 3}


@dataclass(frozen=True)
class Worked:
    times: Floats
    terms: dict[str, Floats]
    statistic: float


def work(calculation: Calculation, sample: Lifetimes, parameters: Mapping[str, object]) -> Worked:
    if len(sample.times) > LARGEST_SAMPLE or not sample.events.all():
        raise InputError(f"choose a complete sample of at most {LARGEST_SAMPLE} lifetimes")
    times = np.sort(sample.times)
    scaled = times / times.mean()
    constants = {**_numbers(parameters), "n": np.float64(len(times))}
    terms = {"y": scaled}
    for name, term in calculation.terms.items():
        terms[name] = _evaluate(term.formula, constants | terms, scaled)
    means = {name: values.mean() for name, values in terms.items()}
    statistic = _evaluate(calculation.statistic, constants | means, scaled)[0]
    return Worked(times, terms, float(statistic))


def formula_mistakes(
    calculation: Calculation, parameters: Mapping[str, object]
) -> Iterator[tuple[list[str], InputError]]:
    names = [*_numbers(parameters), "n", "y"]
    formulas = [(["terms", name], name, term.formula) for name, term in calculation.terms.items()]
    for field, name, formula in [*formulas, (["statistic"], "", calculation.statistic)]:
        try:
            if Expression(formula, names).steps[-1].copies:
                raise InputError("X stands outside E(...); write y for the unit's own scaled time")
        except InputError as error:
            yield field, error
        names.append(name)


def _numbers(parameters: Mapping[str, object]) -> dict[str, np.float64]:
    return {k: np.float64(v) for k, v in parameters.items() if isinstance(v, int | float)}


def _evaluate(formula: str, names: Mapping[str, Floats | np.float64], scaled: Floats) -> Floats:
    """A value for each unit."""
    values = {copy: _along(scaled, axis) for copy, axis in _AXES.items()}
    values |= {name: _along(value, 0) for name, value in names.items()}
    with np.errstate(all="ignore"):
        result = Expression(formula, list(names)).evaluate(
            values, EXACT, lambda kernel, _: kernel.mean(axis=(1, 2, 3), keepdims=True)
        )
    return np.broadcast_to(np.ravel(result), scaled.shape)


def _along(values: Floats | np.float64, axis: int) -> Floats:
    return np.reshape(values, [-1 if each == axis else 1 for each in range(4)])
