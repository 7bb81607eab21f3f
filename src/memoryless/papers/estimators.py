"""A statistic as a paper computes it: its form, its scaling and its divisor."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from functools import cache
from typing import Any

import numpy as np

from memoryless.errors import InputError
from memoryless.formulas.values import arithmetic
from memoryless.inference.scores import scores
from memoryless.lifedata.arrays import Bools, Floats, average
from memoryless.lifedata.censoring import Censoring
from memoryless.papers import own_code
from memoryless.papers.description import Settings
from memoryless.papers.measure_text import MeasureText
from memoryless.papers.product_sums import (
    SPACING_INSIDE,
    ProductLimit,
    mean_with_spacing_inside,
    product_sums,
)
from memoryless.simulation.population import Population
from memoryless.statistics.base import PlugInStatistic
from memoryless.statistics.measure import Measure
from memoryless.storage.schema import Number


@dataclass(frozen=True)
class Estimator:
    """The settings that determine a statistic's value. docs/adding-a-paper.md explains each."""

    form: str = "complete"
    scaling: str = "standardise"
    mean_power: Number = 0
    mean: str = "estimated"
    divisor: str = "n^2"
    moments: str = "survival-sum"
    average: str = "v-statistic"
    printed_as: str = "delta"
    ties: str = "failures-first"
    parameters: tuple[tuple[str, Number | str], ...] = ()
    time_unit: Number = 1  # every time is first multiplied by it

    @classmethod
    def names(cls) -> list[str]:
        return [field.name for field in fields(cls)]

    @classmethod
    def of(cls, settings: Settings) -> "Estimator":
        names = cls.names()
        own: dict[str, Any] = {k: v for k, v in settings.given().items() if k in names}
        return cls(**own | {"parameters": tuple(sorted((settings.parameters or {}).items()))})

    def without_constant(self) -> "Estimator":
        """The estimator of which this one is a multiple, by the factor `constant(n)`."""
        mean_power = self.mean_power if self.scaling == "divide" else 0  # otherwise it is unused
        divisor = "n^2" if self.printed_as == "delta" else self.divisor
        return replace(self, mean_power=mean_power, divisor=divisor)

    def constant(self, n: int) -> float:
        return 1.0 if self.without_constant().divisor == self.divisor else n / (n - 1)


def form_applies(form: str | None, statistic: PlugInStatistic) -> bool:
    if form in own_code.FORMS:
        return isinstance(statistic, own_code.FORMS[form].applies_to)
    return form != "product-sums" or (isinstance(statistic, Measure) and statistic.copies == 1)


def with_average(statistic: PlugInStatistic, kind: str | None) -> PlugInStatistic:
    if kind != "u-statistic":
        return statistic
    if not isinstance(statistic, Measure):
        raise InputError("Only a measure that is written as a formula has a U-statistic.")
    return statistic.u_statistic()


class Evaluator:
    """Evaluates several estimators of one measure on the same samples, sharing the sums."""

    def __init__(self, measure: MeasureText, estimators: Sequence[Estimator]) -> None:
        self.estimators = estimators
        self._statistics = {
            (changed, kind): with_average(measure.statistic(dict(changed)), kind)
            for changed, kind in {(e.parameters, e.average) for e in estimators}
        }

    def __call__(self, times: Floats, events: Bools) -> list[Floats]:
        """Censored samples must be ordered."""
        curve = ProductLimit(events)

        @cache
        def mean(weighted: bool) -> Floats:
            return average(times, curve.masses if weighted else None)

        @cache
        def scaled(scale: Number | tuple[str, bool]) -> Floats:
            if isinstance(scale, tuple):
                return times * (1 / mean(scale[1]))
            return times if scale == 1 else times * scale

        sums: dict[tuple[Any, ...], Floats] = {}

        def value(estimator: Estimator) -> Floats:
            statistic = self._statistics[estimator.parameters, estimator.average]
            form, n = estimator.form, times.shape[-1]
            if form == "time-on-test":
                return scores([statistic], times, events)[:, 0]
            weighted = form != "complete" and estimator.mean == "estimated"
            degree = statistic.degree if form in ("complete", "kaplan-meier") else None
            standardise = estimator.scaling == "standardise" and degree is None
            scale = ("mean", weighted) if standardise else estimator.time_unit
            key = form, estimator.moments, estimator.average, estimator.parameters, scale
            if key not in sums:
                sums[key] = unscaled_sum(estimator, statistic, scaled(scale), curve)
            total = sums[key]
            if estimator.scaling != "none" and not standardise:
                divisor = mean(weighted) * estimator.time_unit
                if weighted and estimator.moments in SPACING_INSIDE:
                    divisor = mean_with_spacing_inside(times * estimator.time_unit, curve)
                total = divided_by_mean(total, divisor, estimator, degree)
            total = with_divisor(total, n, estimator.divisor)
            if estimator.printed_as == "delta":
                return total
            names = {**statistic.parameters, "delta": total, "n": n}
            return np.asarray(arithmetic(estimator.printed_as, names))

        with np.errstate(all="ignore"):
            return [value(estimator) for estimator in self.estimators]


def depends_on_time_unit(measure: MeasureText, estimator: Estimator) -> bool:
    population = Population(12, censoring=Censoring("exponential", 0.3))
    sample = population.observe(np.random.default_rng(0), 5)
    plain, tripled = Evaluator(measure, [estimator, replace(estimator, time_unit=3)])(*sample)
    return not np.allclose(plain, tripled, rtol=1e-8, atol=0, equal_nan=True)


def unscaled_sum(
    estimator: Estimator, statistic: PlugInStatistic, times: Floats, curve: ProductLimit
) -> Floats:
    match estimator.form:
        case "complete":
            return statistic.departure(times)
        case "kaplan-meier":
            return statistic.departure(times, curve.masses)
        case "product-sums":
            return product_sums(statistic, times, curve, estimator.moments)  # type: ignore[arg-type]
        case own:
            return own_code.FORMS[own].total(statistic, times, curve.events)


def divided_by_mean(
    value: Floats, mean: Floats, estimator: Estimator, degree: float | None
) -> Floats:
    """For a sum of known `degree`, dividing by that power of the mean standardises the times."""
    power = estimator.mean_power if estimator.scaling == "divide" else degree
    return value / mean[..., 0] ** (power or 0)


def with_divisor(value: Floats, n: int, divisor: str) -> Floats:
    """The double sum, diagonal included, over n(n - 1) or over n^2."""
    return value * (n / (n - 1)) if divisor == "n(n-1)" else value
