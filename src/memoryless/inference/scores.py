"""Several statistics on one batch of samples, on one scale: large means ageing."""

from collections.abc import Sequence
from typing import Literal, TypeGuard, get_args

import numpy as np

from memoryless.lifedata.arrays import Bools, Floats
from memoryless.lifedata.time_on_test import time_on_test_samples
from memoryless.statistics.base import PlugInStatistic, Statistic

Treatment = Literal["time-on-test", "kaplan-meier"]
TREATMENTS: tuple[Treatment, ...] = get_args(Treatment)
MIN_FAILURES = 3


def plugs_in(statistic: Statistic, treatment: Treatment) -> TypeGuard[PlugInStatistic]:
    return treatment == "kaplan-meier" and isinstance(statistic, PlugInStatistic)


def scores(
    statistics: Sequence[Statistic],
    times: Floats,
    events: Bools,
    treatment: Treatment = "time-on-test",
) -> Floats:
    """A column of standardised values for each statistic. Censored samples must be ordered.

    On the time-on-test sample, fewer than `MIN_FAILURES` failures score zero.
    """
    if events.all():
        n = times.shape[1]
        return np.column_stack([each.standardised(each(times), n) for each in statistics])
    table = np.zeros((len(times), len(statistics)))
    groups = [
        pair for pair in time_on_test_samples(times, events) if pair[1].shape[1] >= MIN_FAILURES
    ]
    for j, statistic in enumerate(statistics):
        if plugs_in(statistic, treatment):
            values = statistic.kaplan_meier(times, events)
            table[:, j] = statistic.standardised(values, times.shape[1])
            continue
        for rows, samples in groups:
            table[rows, j] = statistic.standardised(statistic(samples), samples.shape[1])
    return table


def raw_value(statistic: Statistic, times: Floats, events: Bools, treatment: Treatment) -> float:
    """The statistic of one ordered sample, as its authors define it."""
    if events.all():
        return float(statistic(times[None])[0])
    if plugs_in(statistic, treatment):
        return float(statistic.kaplan_meier(times[None], events[None])[0])
    _, sample = next(time_on_test_samples(times[None], events[None]))
    return float(statistic(sample)[0])
