"""What a reader should know about a sample before trusting its verdict."""

import numpy as np
from numpy.typing import NDArray

from memoryless.formatting import counted, number
from memoryless.inference.observation import Observation
from memoryless.inference.rounding import coarseness
from memoryless.inference.verdict import LEVEL
from memoryless.lifedata.sample import Lifetimes
from memoryless.statistics.base import Statistic
from memoryless.statistics.weibull_lr import signed_root

FEW_FAILURES = 15
# A step of this share of the mean failure time hides enough to cost power.
_COARSE = 0.2
# The signed root of the gaps' Weibull likelihood ratio at a one-sided p of 0.01.
_REGULAR = 2.326
HEAPED = (
    "Many failure times are tied, more than even rounding explains. If they were grouped or found "
    "at inspections, the ties alone can make the p-values small: do not trust a rejection, and "
    "give each failure's interval instead."
)


def sample_warnings(observation: Observation) -> list[str]:
    sample, rounding, unit = observation.recorded, observation.rounding, observation.unit
    found = []
    failed = sample.times[sample.events]
    if len(failed) < FEW_FAILURES:
        found.append(
            f"Only {len(failed)} failures: estimates are rough, and a mild trend is missed."
        )
    if zeros := int(np.sum(failed <= sample.first_age_at_risk)):
        when = "on entry" if sample.first_age_at_risk else "at time zero"
        found.append(
            f"{counted(zeros, 'failure')} {when}, taken as too soon to measure. If such "
            "units were dead on arrival, leave them out and test again."
        )
    coarse = coarseness(sample, rounding.step or 0.0)
    if rounding.step and coarse >= _COARSE:
        found.append(
            f"Heavy rounding: the step of {number(rounding.step * unit)} is large beside the "
            "failure times. The tests allow for it, but lose power. Use finer times if you can."
        )
    withdrawn = np.mean(~sample.events & (sample.times < sample.times[-1]))
    if not sample.repairable and coarse * withdrawn * len(failed) ** 0.5 > 1:
        found.append(
            "Units were taken to be censored evenly within a rounding step. In a sample this "
            "large that choice matters: do not trust a rejection whose Weibull shape is near 1."
        )
    if rounding.heaped:
        found.append(HEAPED)
    return found


def method_warnings(statistic: Statistic | None) -> list[str]:
    if statistic is None or not statistic.blind_spots:
        return []
    return [
        f"{statistic.label} has blind spots: it usually misses even strong wear-out, and its tail "
        "does not tell the direction. Use the combined test to decide."
    ]


def system_warnings(observation: Observation) -> list[str]:
    """Signs that repairs are no Poisson process."""
    sample = observation.recorded
    if not sample.repairable or sample.unit is None:
        return []
    found = []
    if _equal_rates_pvalue(sample, sample.unit, observation.likelihood.shape or 1.0) <= LEVEL:
        found.append(
            "Some systems fail more often than others. If they were watched over different ages, "
            "that alone can look like a trend: test again with each system as a group (--by)."
        )
    gaps = sample.gaps().rows(sample.durations > 0)
    if signed_root(gaps.times, gaps.events) > _REGULAR:
        found.append(
            "The times between repairs are more regular than those of a steady Poisson process. "
            "If each repair renews a part that wears out, the quiet start alone can look like a "
            "rising rate: see --gaps."
        )
    return found


def _equal_rates_pvalue(sample: Lifetimes, system: NDArray[np.intp], shape: float) -> float:
    """Pearson's test of the systems' numbers of repairs, under the fitted power law."""
    from scipy.special import chdtrc  # slow to import

    exposure = np.bincount(system, sample.times**shape - sample.starts**shape)
    repairs = np.bincount(system, sample.events)[exposure > 0]
    if len(repairs) < 2 or not repairs.any():
        return 1.0
    expected = exposure[exposure > 0] * repairs.sum() / exposure.sum()
    return float(chdtrc(len(repairs) - 1, np.sum((repairs - expected) ** 2 / expected)))


def rounding_notes(observation: Observation) -> list[str]:
    if not (step := observation.rounding.step):
        return []
    return [
        f"Times are rounded to steps of {number(step * observation.unit)}. For the p-values and "
        "the Weibull fit, failures were spread over their steps; the other "
        "statistics are of the times as recorded."
    ]


def precision_warnings(pvalue: float, error: float, replications: int) -> list[str]:
    if error and 2 / (replications + 1) > LEVEL:
        return [f"{counted(replications, 'replication')} cannot give a reliable verdict; use more."]
    if abs(pvalue - LEVEL) < 2 * error:
        return [
            f"The p-value is within Monte Carlo error of {LEVEL}, so another seed may change "
            "the verdict. More replications will settle it."
        ]
    return []
