"""What a test returns."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING, Any

from memoryless.inference.direction import Direction
from memoryless.inference.likelihood import Interval
from memoryless.inference.null import Calibration
from memoryless.inference.pvalues import Alternative
from memoryless.inference.scores import Treatment
from memoryless.inference.verdict import Verdict
from memoryless.lifedata.sample import Kind

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True)
class SingleTest:
    """One row of the table of tests. `standard_error` is zero for an exact p-value."""

    label: str
    statistic: float
    pvalue: float
    standard_error: float
    leans: Direction | None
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
