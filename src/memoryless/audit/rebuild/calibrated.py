"""A paper's test on an example's data, in scale-free form and with a calibrated p-value."""

from dataclasses import dataclass
from functools import partial

from memoryless import kaplan_meier
from memoryless.inference.exponentiality import exponentiality_test
from memoryless.lifetimes import Lifetimes
from memoryless.statistics.base import PlugInStatistic

LEVEL = 0.05


@dataclass(frozen=True)
class CalibratedExample:
    """P-values are one-sided against ageing. `statistic` is the Kaplan-Meier plug-in."""

    n: int
    failures: int
    statistic: float
    pvalue: float
    error: float
    plug_in_pvalue: float | None
    plug_in_error: float | None

    @property
    def finds_ageing(self) -> bool:
        return self.pvalue <= LEVEL


def calibrate(
    statistic: PlugInStatistic, sample: Lifetimes, replications: int, seed: int
) -> CalibratedExample:
    test = partial(
        exponentiality_test, sample, method=statistic, alternative="ageing", rng=seed, workers=1
    )
    result = test(replications=replications)
    # The plug-in is a second opinion only, and costs more.
    plug_in = (
        None
        if sample.is_complete
        else test(replications=replications // 5, censored="kaplan-meier")
    )
    return CalibratedExample(
        len(sample),
        sample.failures,
        float(statistic.kaplan_meier(*kaplan_meier.ordered(sample.times, sample.events))),
        result.pvalue,
        result.standard_error,
        plug_in.pvalue if plug_in else None,
        plug_in.standard_error if plug_in else None,
    )
