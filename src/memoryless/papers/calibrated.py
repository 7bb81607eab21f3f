"""A paper's test on an example's data, in scale-free form and with a calibrated p-value."""

from functools import partial

from memoryless.inference.exponentiality import exponentiality_test
from memoryless.lifedata import kaplan_meier
from memoryless.lifedata.sample import Lifetimes
from memoryless.papers.results import CalibratedExample
from memoryless.statistics.base import PlugInStatistic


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
