"""A statistic as a paper computes it: its form, its scaling and its divisor."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from functools import cache
from typing import Any

import numpy as np

from memoryless import kaplan_meier
from memoryless.audit.rebuild.nbu2_sum import nbu2_triple_sum
from memoryless.audit.rebuild.paper import build_statistic
from memoryless.audit.rebuild.product_sums import product_sums
from memoryless.audit.rebuild.ubact_sum import ubact_double_sum
from memoryless.inference.scores import scores
from memoryless.lifetimes import Bools, Floats
from memoryless.statistics.base import PlugInStatistic, average


@dataclass(frozen=True)
class Estimator:
    """The settings of a reading that decide a sample's value; docs/adding-a-paper.md has each."""

    form: str = "complete"
    scaling: str = "standardise"
    mean_power: float = 0
    mean: str = "estimated"
    divisor: str = "n^2"
    moments: str = "survival-sum"
    ties: str = "failures-first"
    parameters: tuple[tuple[str, Any], ...] = ()
    unit: float = 1  # every time is first multiplied by it

    @classmethod
    def names(cls) -> list[str]:
        return [field.name for field in fields(cls)]

    @classmethod
    def of(cls, settings: Mapping[str, Any]) -> "Estimator":
        own = {key: settings[key] for key in cls.names() if key in settings}
        return cls(**own | {"parameters": tuple(sorted(dict(own.get("parameters", ())).items()))})

    def settings(self) -> dict[str, Any]:
        """Those that differ from the defaults."""
        return {key: value for key, value in vars(self).items() if value != getattr(Estimator, key)}


class Evaluator:
    """Evaluates several estimators of one measure on the same samples, sharing the sums."""

    def __init__(
        self, measure: str, parameters: Mapping[str, Any], estimators: Sequence[Estimator]
    ) -> None:
        self.estimators = estimators
        self._statistics = {
            changed: build_statistic(measure, {**parameters, **dict(changed)})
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
        case "nbu2-triple-sum":
            return nbu2_triple_sum(times, events)
        case _:
            return ubact_double_sum(statistic, times, events)  # type: ignore[arg-type]


def divided_by_mean(
    value: Floats, mean: Floats, estimator: Estimator, degree: float | None
) -> Floats:
    """For a sum of known `degree`, dividing by that power of the mean standardises the times."""
    power = estimator.mean_power if estimator.scaling == "divide" else degree
    return value / mean[..., 0] ** (power or 0)


def with_divisor(value: Floats, n: int, divisor: str) -> Floats:
    """The double sum, diagonal included, over n(n - 1) or over n^2."""
    return value * (n / (n - 1)) if divisor == "n(n-1)" else value
