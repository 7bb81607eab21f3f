"""What a test returns."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import TYPE_CHECKING, Any, Literal

from memoryless.inference.estimates import NO_LIVES, HazardChange, Life
from memoryless.inference.likelihood import Interval
from memoryless.inference.null import Calibration
from memoryless.inference.pvalues import Alternative, Direction
from memoryless.inference.scores import Treatment
from memoryless.inference.shape import Pattern, Shape, Spans
from memoryless.lifedata.sample import Kind

if TYPE_CHECKING:
    import pandas as pd

Verdict = Literal["wear-out", "early failures", "other departure", "no evidence"]


@dataclass(frozen=True)
class SingleTest:
    """One row of the table of tests. `standard_error` is zero unless the p-value is simulated."""

    label: str
    statistic: float
    pvalue: float
    standard_error: float
    leans: Direction | None
    parameters: Mapping[str, Any]


@dataclass(frozen=True)
class UntestedGroup:
    """A group that cannot be tested, with the reason in `warnings`."""

    n: int
    events: int
    total_time: float
    warnings: tuple[str, ...]
    pvalue: None = None
    verdict: Literal["not tested"] = "not tested"
    tests: Mapping[str, SingleTest] = field(default_factory=dict)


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
    kind: Kind
    leans: Direction | None
    weibull_shape_interval: Interval | None = None
    weibull_scale: float | None = None
    mean_life: float | None = None
    mean_life_interval: Interval | None = None
    weibull_mean_life: float | None = None
    weibull_mean_life_interval: Interval | None = None
    # Of a group: allowing for the number of groups. The verdict goes by it.
    adjusted_pvalue: float | None = None
    hazard_shape: Shape | None = None
    hazard_spans: Spans = ()
    hazard_change: HazardChange | None = None
    weibull_fits: bool | None = None
    weibull_scale_interval: Interval | None = None
    b10_life: float | None = None
    b10_life_interval: Interval | None = None
    groups: Mapping[str, "ExponentialityResult | UntestedGroup"] = field(default_factory=dict)
    # If this result allows each group its own rate: the one that ignores the groups.
    pooled: "ExponentialityResult | None" = None
    lives: Mapping[str, Life] = field(default_factory=NO_LIVES.copy)
    hazard_pattern: Pattern | None = None

    def to_frame(self) -> "pd.DataFrame":
        """The table of tests.

        Returns
        -------
        pandas.DataFrame
            A row for each of `tests`, under its name, and a column for each of its fields.
        """
        import pandas as pd

        rows = {name: asdict(test) for name, test in self.tests.items()}
        return pd.DataFrame.from_dict(rows, orient="index").rename_axis("test")
