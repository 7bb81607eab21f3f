"""The p-values of a paper's worked example, under each form of its test.

The main p-value is that of the dataset's own table, which `memoryless.applications` computes. This
module adds two second opinions: the Kaplan-Meier form, and the formula as the paper prints it.
"""

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from memoryless.inference.exponentiality import pvalue_of
from memoryless.inference.request import Request
from memoryless.lifedata import kaplan_meier
from memoryless.lifedata.arrays import Floats, average
from memoryless.lifedata.sample import Lifetimes
from memoryless.papers.description import Printing
from memoryless.papers.estimators import Estimator, Evaluator, depends_on_time_unit
from memoryless.papers.measure_text import MeasureText
from memoryless.papers.paper import Paper
from memoryless.papers.printings import as_printed
from memoryless.papers.readings import corrected_settings, stated, stated_side
from memoryless.papers.results import CalibratedExample, TailPvalues
from memoryless.simulation.distribution import Estimate, proportion
from memoryless.simulation.engine import simulate

# A second opinion that is slow to simulate gets one in this many of the replications.
_COSTLY_SHARE = 5
# A quick one simulates at least this many lifetimes, so that the seed does not decide a close case.
_LEAST_LIFETIMES = 3_000_000


@dataclass(frozen=True)
class StatedTest:
    """An example's test as the paper states it. Its data decide which estimator applies."""

    dataset: str
    printing: Printing
    complete: Estimator
    censored: Estimator
    side: int


def stated_tests(paper: Paper) -> dict[str, StatedTest]:
    """By the example's id."""
    return {
        item.id: StatedTest(
            item.dataset,
            paper.printing(item.dataset) | item.stated.data,
            stated(paper, item).estimator,
            stated(paper, item, censored=True).estimator,
            stated_side(paper),
        )
        for item in paper.examples
    }


def calibrate(
    measure: MeasureText,
    own: StatedTest,
    sample: Lifetimes,
    pvalues: TailPvalues,
    replications: int,
    seed: int,
) -> CalibratedExample:
    """`pvalues` are those of the paper's row in the dataset's table."""
    statistic = measure.statistic()
    request = Request(statistic, "ageing", "kaplan-meier", replications // _COSTLY_SHARE, workers=1)
    plug_in = None if sample.is_complete else pvalue_of(sample, request, seed)
    return CalibratedExample(
        len(sample),
        sample.failures,
        float(statistic.kaplan_meier(*kaplan_meier.ordered(sample.times, sample.events))),
        pvalues.ageing.estimate,
        pvalues.ageing.standard_error,
        pvalues.opposite,
        plug_in.pvalue if plug_in else None,
        plug_in.standard_error if plug_in else None,
        _as_stated(measure, own, sample, replications, seed),
    )


def _as_stated(
    measure: MeasureText, own: StatedTest, sample: Lifetimes, replications: int, seed: int
) -> Estimate | None:
    """None if the printed formula, on the paper's list of the data, gives nothing new."""
    data, runs = as_printed(sample, own.printing), replications // _COSTLY_SHARE
    estimator = own.complete if data.is_complete else own.censored
    is_plug_in = estimator == Estimator.of(corrected_settings(censored=True))
    is_scale_free = data.is_complete and not depends_on_time_unit(measure, estimator)
    if (is_plug_in or is_scale_free) and not (own.printing.differences or own.printing.values):
        return None
    if data.is_complete and not measure.statistic().quadratic:
        runs = max(replications, _LEAST_LIFETIMES // len(data))
    return stated_pvalue(Evaluator(measure, [estimator]), data, own.side, runs, seed)


def stated_pvalue(
    evaluator: Evaluator, data: Lifetimes, side: int, runs: int, seed: int
) -> Estimate:
    """A p-value that holds even for a statistic that depends on the unit of time.

    Complete data stay in the paper's unit, and null samples are rescaled to their mean, which
    makes the test exact. Censored data are put in the unit of their fitted mean, as the tables
    assume, and null samples are censored by draws from the data's own censoring law.
    """
    times, events = kaplan_meier.ordered(data.times, data.events)
    if not data.is_complete:
        times = times * data.failures / data.total_time

    def task(rng: Generator, rows: int) -> Floats:
        lives = rng.standard_exponential((rows, len(times)))
        if data.is_complete:
            return evaluator(lives * times.mean() / average(lives), lives >= 0)[0]
        limits = rng.choice(times, lives.shape, p=kaplan_meier.masses(~events))
        return evaluator(*kaplan_meier.ordered(np.minimum(lives, limits), lives <= limits))[0]

    null = simulate(task, n=len(times), key="as stated", seed=seed, replications=runs)
    [[observed]] = evaluator(times[None], events[None])
    # A value that overflows, and so is undefined, counts against rejection.
    as_extreme = np.count_nonzero(~(side * null < side * observed))
    return proportion((as_extreme + 1) / (runs + 1), runs)
