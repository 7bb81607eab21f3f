"""What a test returns."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from memoryless.inference.null import Calibration
from memoryless.inference.pvalues import Alternative
from memoryless.inference.scores import Treatment

Verdict = Literal["wear-out", "early failures", "other departure", "no evidence"]


@dataclass(frozen=True)
class SingleTest:
    """One row of the table of tests. `standard_error` is zero for an exact p-value."""

    label: str
    statistic: float
    pvalue: float
    standard_error: float
    leans: Literal["ageing", "anti-ageing"] | None
    parameters: Mapping[str, Any]


@dataclass(frozen=True)
class ExponentialityResult:
    """The outcome of `exponentiality_test`. The fields are those of `memoryless test --json`."""

    method: str
    alternative: Alternative
    n: int
    events: int
    total_time: float
    statistic: float
    pvalue: float
    standard_error: float
    verdict: Verdict
    conclusion: str
    weibull_shape: float | None
    detectable_shapes: Mapping[str, float | None]
    rounding_step: float | None
    censored: Treatment
    calibration: Calibration
    replications: int
    warnings: tuple[str, ...]
    notes: tuple[str, ...]
    tests: Mapping[str, SingleTest]
