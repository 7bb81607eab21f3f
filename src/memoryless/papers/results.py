"""The right numbers for a paper's test, as later steps read them."""

from dataclasses import dataclass, field
from typing import Literal

from memoryless.simulation.distribution import Estimate

LEVEL = 0.05


def is_below_level(power: Estimate) -> bool:
    """By more than its Monte Carlo error can explain."""
    return power.estimate + 3 * power.standard_error < LEVEL


@dataclass(frozen=True)
class TailPvalues:
    """From one null sample: in the tail that slight ageing moves a statistic to, and the other."""

    ageing: Estimate
    opposite: Estimate


@dataclass(frozen=True)
class CalibratedExample:
    """P-values are one-sided against ageing. `statistic` is the Kaplan-Meier plug-in.

    `opposite_pvalue` is counted in the other tail of the null sample behind `pvalue`.
    `as_stated` is the p-value of the paper's own formula, tail and data, where they can give
    another than the scale-free statistic does.
    """

    n: int
    failures: int
    statistic: float
    pvalue: float
    error: float
    opposite_pvalue: Estimate
    plug_in_pvalue: float | None
    plug_in_error: float | None
    as_stated: Estimate | None = None


@dataclass(frozen=True)
class CorrectedForm:
    """Critical values by n, and power by family, of one form of the scale-free statistic.

    `power` is in the `tail` that slight ageing moves the form to.
    """

    censoring: str | None
    tail: Literal["upper", "lower"]
    critical: dict[int, list[Estimate]]
    power: dict[str, list[Estimate]]
    curves: dict[str, list[Estimate]]
    other_tail_power: dict[str, list[Estimate]] = field(default_factory=dict)


@dataclass(frozen=True)
class EfficiencyCurve:
    ceiling: float
    true: list[float]
    by_reading: list[float]


@dataclass(frozen=True)
class EfficiencyCurves:
    """Efficiency at the `values` of one parameter; `own` is the paper's choice."""

    parameter: str
    own: float
    values: list[float]
    families: dict[str, EfficiencyCurve]
