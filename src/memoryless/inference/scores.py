"""Several statistics on one batch of samples, on one scale: large means ageing."""

from collections.abc import Sequence
from typing import Literal, TypeGuard, get_args

import numpy as np

from memoryless.lifedata.arrays import Bools, Floats
from memoryless.lifedata.time_on_test import time_on_test_samples
from memoryless.statistics.base import PlugInStatistic, Statistic
from memoryless.statistics.weibull_lr import WeibullLikelihoodRatio, signed_root

Treatment = Literal["time-on-test", "kaplan-meier"]
TREATMENTS: tuple[Treatment, ...] = get_args(Treatment)
MIN_FAILURES = 3


def plugs_in(statistic: Statistic, treatment: Treatment) -> TypeGuard[PlugInStatistic]:
    return treatment == "kaplan-meier" and isinstance(statistic, PlugInStatistic)


def complete_scores(statistics: Sequence[Statistic], samples: Floats) -> Floats:
    n = samples.shape[1]
    return np.column_stack([each.standardised(each(samples), n) for each in statistics])


def scores(
    statistics: Sequence[Statistic],
    times: Floats,
    events: Bools,
    treatment: Treatment = "time-on-test",
    entry: Floats | None = None,
) -> Floats:
    """A column of standardised values for each statistic. Censored samples must be ordered.

    Samples with fewer than `MIN_FAILURES` failures score zero, except with the plug-in.
    `entry` holds each sample's ages at entry, in any order.
    """
    if entry is None and events.all():
        return complete_scores(statistics, times)
    table = np.zeros((len(times), len(statistics)))
    testable = np.flatnonzero(events.sum(axis=1) >= MIN_FAILURES)
    enough = times[testable], events[testable], None if entry is None else entry[testable]
    groups = list(time_on_test_samples(*enough))
    for j, statistic in enumerate(statistics):
        if plugs_in(statistic, treatment):
            values = statistic.kaplan_meier(times, events)
            table[:, j] = statistic.standardised(values, times.shape[1])
        elif isinstance(statistic, WeibullLikelihoodRatio):
            table[testable, j] = signed_root(*enough)
        else:
            for rows, samples in groups:
                table[testable[rows], j] = complete_scores([statistic], samples)[:, 0]
    return table
