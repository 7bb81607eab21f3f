"""Checks what a user asks for, and says which tests a sample of that size can have."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from memoryless.errors import InputError
from memoryless.formatting import counted, listed, rounded
from memoryless.inference.combined import COMBINED, MEMBER_STATISTICS, MEMBERS
from memoryless.inference.observation import Observation
from memoryless.inference.pvalues import ALTERNATIVES, LEVEL, Alternative
from memoryless.inference.scores import MIN_FAILURES, TREATMENTS, Treatment, plugs_in
from memoryless.inference.steps import Survivors
from memoryless.lifedata.sample import Lifetimes
from memoryless.simulation.engine import available_cores, whole_number
from memoryless.statistics.base import Statistic
from memoryless.statistics.registry import STATISTICS, Method, get_statistic

MAX_UNITS = 5_000_000
MAX_REPLICATIONS = 1_000_000
MAX_KAPLAN_MEIER_UNITS = 10_000
# The largest sample for a test of quadratic cost: as one row of the table, and when asked for.
MAX_QUADRATIC_IN_TABLE = 200
MAX_QUADRATIC = 1000
# The null samples for such a test as one row of the table, where it decides nothing.
QUADRATIC_REPLICATIONS = 999
_IN_TABLE = tuple(name for name, kind in STATISTICS.items() if kind.in_table)


def checked_sample(sample: Lifetimes) -> Lifetimes:
    if len(sample) > MAX_UNITS:
        raise InputError(
            f"There are {len(sample):,} units, and the limit is {MAX_UNITS:,}. "
            "Test a random subset."
        )
    if sample.failures < MIN_FAILURES:
        raise InputError(
            f"Too few failures: {sample.failures} among {counted(sample.units, 'unit')}, and a "
            f"test needs at least {MIN_FAILURES}. {_least_mean_life(sample)}Check which status "
            "means failed, or wait for more failures."
        )
    if not sample.times[sample.events].any():
        raise InputError("Every failure is at time zero. Record the times in a finer unit.")
    with np.errstate(over="ignore"):
        if math.isinf(sample.total_time):
            raise InputError("The times are too large to add up. Give them in a larger unit.")
    if not sample.total_time:
        raise InputError("No unit was at risk for any time: each entry age equals its exit age.")
    if sample.times[sample.events].max() <= sample.first_age_at_risk:
        raise InputError("Every failure is at its entry age. Record the ages in a finer unit.")
    return sample


def _least_mean_life(sample: Lifetimes) -> str:
    """The one-sided limit for a Poisson count, from the time known to have been survived."""
    from scipy.special import gammaincinv  # slow to import

    working = sample.times if sample.last_working is None else sample.last_working
    with np.errstate(over="ignore"):
        least = np.sum(working - sample.starts) / gammaincinv(sample.failures + 1, 1 - LEVEL)
    if not 0 < least < math.inf:
        return ""
    name = "time between failures" if sample.repairable else "life"
    return (
        f"If the hazard is constant, the mean {name} is at least {rounded(least)} "
        f"{sample.time_unit + ' ' if sample.time_unit else ''}(one-sided 95% limit). "
    )


@dataclass(frozen=True)
class Request:
    """Valid options. `statistic` is none for the combined test.

    `beside` names the tests that are reported beside its members. They decide nothing.
    """

    statistic: Statistic | None
    alternative: Alternative
    treatment: Treatment
    replications: int
    workers: int
    survivors: Survivors | None = None
    beside: tuple[str, ...] = _IN_TABLE

    @classmethod
    def checked(
        cls,
        method: Method,
        parameters: Mapping[str, Any] | None,
        alternative: Alternative,
        treatment: Treatment,
        replications: int,
        workers: int | None,
        survivors: Survivors | None = None,
    ) -> "Request":
        _one_of("alternative", alternative, ALTERNATIVES)
        if not isinstance(treatment, str):
            raise InputError("censored names a method. Give the status as events, true if failed.")
        _one_of("censored", treatment, TREATMENTS)
        if survivors is not None:
            _one_of("survivors", survivors, ("whole-step", "part-step"))
        replications = whole_number("replications", replications, 1)
        if replications > MAX_REPLICATIONS:
            raise InputError(
                f"replications is {replications:,}; the limit is {MAX_REPLICATIONS:,}."
            )
        workers = available_cores() if workers is None else whole_number("workers", workers, 1)
        statistic = _statistic(method, parameters)
        return cls(statistic, alternative, treatment, replications, workers, survivors)

    @property
    def name(self) -> str:
        return self.statistic.name if self.statistic else COMBINED

    def fitted_to(self, observation: Observation) -> "Request":
        """With the treatment that applies. Complete data need none."""
        sample = observation.recorded
        if self.treatment == "time-on-test" or sample.is_complete:
            return replace(self, treatment="time-on-test")
        if not sample.is_right_censored:
            raise InputError(
                "The Kaplan-Meier plug-in is for right-censored lifetimes, with no left "
                "truncation, repairs or interval censoring. Use the default, time-on-test."
            )
        if len(sample) > MAX_KAPLAN_MEIER_UNITS:
            raise InputError(
                f"The Kaplan-Meier plug-in is limited to {MAX_KAPLAN_MEIER_UNITS:,} units. "
                "Use the default, time-on-test."
            )
        return self

    def tests_for(self, observation: Observation) -> tuple[dict[str, Statistic], list[str]]:
        """The tests to report, and notes on any that are left out or changed."""
        wanted, notes = self._wanted(observation)
        sample = observation.recorded
        limit = MAX_QUADRATIC if self.statistic else MAX_QUADRATIC_IN_TABLE
        skipped = [each for each in wanted if each.quadratic and self._size(each, sample) > limit]
        slow = listed(each.label for each in skipped)
        if self.statistic and skipped:
            raise InputError(
                f"The cost of {slow} grows as the square of the sample, so it is limited to "
                f"{limit:,} failures (units, with the Kaplan-Meier plug-in). Use another method."
            )
        tests = {each.name: each for each in wanted if each not in skipped}
        fewer = listed(each.label for each in tests.values() if each.quadratic)
        if fewer and not self.statistic and self.replications > QUADRATIC_REPLICATIONS:
            notes.append(
                f"To save time, {fewer} had {QUADRATIC_REPLICATIONS} null samples. Name one as "
                "the method to give it all."
            )
        if skipped:
            notes.append(
                f"Skipped {slow}, whose cost grows as the square of the sample. The verdict does "
                "not depend on that."
            )
        others = [each.label for each in tests.values() if not plugs_in(each, self.treatment)]
        if self.treatment == "kaplan-meier" and others:
            notes.append(f"No Kaplan-Meier form, so the time-on-test sample: {listed(others)}.")
        if self.alternative != "two-sided":
            notes += [
                f"{each.label} has no direction: its p-value is for any departure."
                for each in tests.values()
                if not each.directional
            ]
        return tests, notes

    def _wanted(self, observation: Observation) -> tuple[list[Statistic], list[str]]:
        if not observation.inspected:
            names = [name for name in STATISTICS if name in (*MEMBERS, *self.beside)]
            return [self.statistic] if self.statistic else [*map(get_statistic, names)], []
        if self.name not in (COMBINED, *MEMBERS):
            raise InputError(
                "This test needs the age of each failure, and some were only found at "
                f"inspections. Choose one of: {', '.join((COMBINED, *MEMBERS))}."
            )
        note = (
            "Some failures are interval-censored. The likelihood ratios use the intervals, and "
            "their p-values are approximate. Moran and Anderson-Darling use ages spread over the "
            "intervals, which makes them conservative. The other tests need exact ages, and were "
            "skipped."
        )
        return [self.statistic] if self.statistic else [*MEMBER_STATISTICS], [note]

    def _size(self, statistic: Statistic, sample: Lifetimes) -> int:
        return len(sample) if plugs_in(statistic, self.treatment) else sample.failures


def _statistic(method: Method, parameters: Mapping[str, Any] | None) -> Statistic | None:
    if isinstance(method, str):
        method = method.lower()
        _one_of("method", method, (COMBINED, *STATISTICS))
    if method != COMBINED:
        return get_statistic(method, parameters)
    if parameters:
        raise InputError("Parameters belong to a single test. Name it as the method, as in ebul.")
    return None


def _one_of(name: str, value: object, choices: tuple[str, ...]) -> None:
    if not isinstance(value, str) or value not in choices:
        raise InputError(f"Unknown {name} {value!r}. Choose one of: {', '.join(choices)}.")
