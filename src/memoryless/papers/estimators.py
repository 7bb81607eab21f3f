"""A statistic as a paper computes it: its form, its scaling and its divisor."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cache
from typing import Any

import numpy as np

from memoryless.inference.scores import scores
from memoryless.lifedata import kaplan_meier
from memoryless.lifedata.arrays import Bools, Floats, average
from memoryless.papers import own_code
from memoryless.papers.description import Settings
from memoryless.papers.measure_text import MeasureText
from memoryless.papers.product_sums import product_sums
from memoryless.statistics.base import PlugInStatistic
from memoryless.statistics.measure import Measure
from memoryless.storage.schema import Number


@dataclass(frozen=True)
class Estimator:
    """The settings of a reading that decide a sample's value; docs/adding-a-paper.md has each."""

    form: str = "complete"
    scaling: str = "standardise"
    mean_power: Number = 0
    mean: str = "estimated"
    divisor: str = "n^2"
    moments: str = "survival-sum"
    ties: str = "failures-first"
    parameters: tuple[tuple[str, Number | str], ...] = ()
    unit: Number = 1  # every time is first multiplied by it

    @classmethod
    def names(cls) -> list[str]:
        return [field.name for field in fields(cls)]

    @classmethod
    def of(cls, settings: Settings) -> "Estimator":
        own: dict[str, Any] = {k: v for k, v in settings.given().items() if k in cls.names()}
        return cls(**own | {"parameters": tuple(sorted((settings.parameters or {}).items()))})


def form_applies(form: str | None, statistic: PlugInStatistic) -> bool:
    if form in own_code.FORMS:
        return isinstance(statistic, own_code.FORMS[form].applies_to)
    return form != "product-sums" or isinstance(statistic, Measure)


class Evaluator:
    """Evaluates several estimators of one measure on the same samples, sharing the sums."""

    def __init__(self, measure: MeasureText, estimators: Sequence[Estimator]) -> None:
        self.estimators = estimators
        self._statistics = {
            changed: measure.statistic(dict(changed))
            for changed in {estimator.parameters for estimator in estimators}
        }

    def __call__(self, times: Floats, events: Bools) -> list[Floats]:
        """Censored samples must be ordered."""

        @cache
        def mean(weighted: bool) -> Floats:
            return average(times, kaplan_meier.masses(events) if weighted else None)

        sums: dict[tuple[Any, ...], Floats] = {}

        def value(estimator: Estimator) -> Floats:
            statistic, form = self._statistics[estimator.parameters], estimator.form
            if form == "time-on-test":
                return scores([statistic], times, events)[:, 0]
            weighted = form != "complete" and estimator.mean == "estimated"
            degree = statistic.degree if form in ("complete", "kaplan-meier") else None
            standardise = estimator.scaling == "standardise" and degree is None
            scale = ("mean", weighted) if standardise else estimator.unit
            key = form, estimator.moments, estimator.parameters, scale
            if key not in sums:
                scaled = times * (1 / mean(weighted) if standardise else estimator.unit)
                sums[key] = unscaled_sum(estimator, statistic, scaled, events)
            total = sums[key]
            if estimator.scaling != "none" and not standardise:
                total = divided_by_mean(total, mean(weighted) * estimator.unit, estimator, degree)
            return with_divisor(total, times.shape[-1], estimator.divisor)

        with np.errstate(all="ignore"):
            return [value(estimator) for estimator in self.estimators]


def unscaled_sum(
    estimator: Estimator, statistic: PlugInStatistic, times: Floats, events: Bools
) -> Floats:
    match estimator.form:
        case "complete":
            return statistic.departure(times)
        case "kaplan-meier":
            return statistic.departure(times, kaplan_meier.masses(events))
        case "product-sums":
            return product_sums(statistic, times, events, estimator.moments)  # type: ignore[arg-type]
        case own:
            return own_code.FORMS[own].total(statistic, times, events)


def divided_by_mean(
    value: Floats, mean: Floats, estimator: Estimator, degree: float | None
) -> Floats:
    """For a sum of known `degree`, dividing by that power of the mean standardises the times."""
    power = estimator.mean_power if estimator.scaling == "divide" else degree
    return value / mean[..., 0] ** (power or 0)


def with_divisor(value: Floats, n: int, divisor: str) -> Floats:
    """The double sum, diagonal included, over n(n - 1) or over n^2."""
    return value * (n / (n - 1)) if divisor == "n(n-1)" else value
