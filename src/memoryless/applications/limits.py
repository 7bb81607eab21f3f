"""Which tests apply to a sample, and how many null samples each can afford.

Each function raises `InputError` with the reason, which becomes the note of the test's row.
"""

from memoryless.errors import InputError
from memoryless.formulas.averages import LARGEST_SAMPLE
from memoryless.inference.combined import MEMBERS
from memoryless.inference.observation import Observation
from memoryless.inference.request import (
    MAX_QUADRATIC,
    MAX_QUADRATIC_IN_TABLE,
    QUADRATIC_REPLICATIONS,
)
from memoryless.lifedata.lifetime_table import LifetimeTable
from memoryless.statistics.base import Statistic

# For a statistic whose cost grows as n squared or cubed: the most failures with all the null
# samples asked for, and with `QUADRATIC_REPLICATIONS` of them. Each keeps one test to seconds.
_QUADRATIC_LIMITS = MAX_QUADRATIC_IN_TABLE, MAX_QUADRATIC
_CUBIC_LIMITS = 30, 100


def check_is_one_sample_of_lifetimes(table: LifetimeTable) -> None:
    if table.repairable:
        raise InputError(
            "These data are recurrent events, and this table is for lifetimes. The dataset's page "
            "tests them for a trend."
        )
    if len(table.groups) > 1:
        raise InputError(
            "These data have groups, and this table is for one sample. Pooling the groups could "
            "mimic early failures, so add each as a dataset of its own, with the option 'where'."
        )


def check_applies(statistic: Statistic, seen: Observation) -> None:
    if seen.inspected and statistic.name not in MEMBERS:
        raise InputError("This test needs exact failure times, and these are interval-censored.")
    if statistic.quadratic:
        _check_failures(seen, MAX_QUADRATIC)
    statistic.check_size(len(seen.ends))


def affordable(statistic: Statistic, seen: Observation, replications: int) -> int:
    """As many of the null samples as can be scored in a few seconds."""
    if not statistic.quadratic:
        return replications
    is_cubic = statistic.largest_sample <= LARGEST_SAMPLE[3]
    with_all, with_fewer = _CUBIC_LIMITS if is_cubic else _QUADRATIC_LIMITS
    _check_failures(seen, with_fewer)
    if seen.recorded.failures <= with_all:
        return replications
    return min(replications, QUADRATIC_REPLICATIONS)


def _check_failures(seen: Observation, limit: int) -> None:
    if seen.recorded.failures > limit:
        raise InputError(
            f"This test is too slow to simulate for more than {limit:,} failures, and the sample "
            f"has {seen.recorded.failures:,}."
        )
