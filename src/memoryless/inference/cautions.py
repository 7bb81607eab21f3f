"""What a reader should know about a sample before trusting its verdict."""

from collections.abc import Mapping, Sequence

import numpy as np

from memoryless.formatting import counted, listed, number
from memoryless.inference.estimates import Life
from memoryless.inference.evidence import SampleEvidence
from memoryless.inference.observation import Ending, Observation
from memoryless.inference.pvalues import LEVEL, Alternative, stated_pvalue
from memoryless.inference.repairs import open_ends
from memoryless.inference.spreading import distinct
from memoryless.lifedata.sample import Lifetimes
from memoryless.simulation.least_size import largest_size_tried, least_size, rejects_equal_lifetimes
from memoryless.statistics.base import Statistic

FEW_FAILURES = 15
# A step of this share of the mean failure time hides enough to cost power.
_COARSE = 0.2
HEAPED = (
    "More failure times are tied than rounding explains. If failures were grouped or found at "
    "inspections, the ties alone can make the p-values small. Do not trust a rejection; give each "
    "failure's interval instead, as interval-censored data."
)
RUN_OUTS = (
    "The failures tied at the longest time can imitate wear-out. If they are run-outs, which were "
    "still working when the test stopped, mark them as censored."
)
BETWEEN_REPAIRS = (
    "This tests the times between repairs, as if each repair made the system as good as new. "
    "Here an age is the time since the last repair. A trend with system age, or systems with "
    "unequal failure rates, would look like early failures."
)
_IF_SURVIVORS: dict[Ending, str] = {
    "part-step": "if they were lost during their last step",
    "whole-step": "if they were seen to its end",
    "as recorded": "if seen to the very age recorded",
}


def sample_warnings(seen: Observation, is_settled: bool) -> list[str]:
    """`is_settled` if a trend was found, or any that matters was ruled out."""
    sample, rounding = seen.recorded, seen.rounding
    found = []
    if sample.failures < FEW_FAILURES:
        missed = "" if is_settled else ", and a mild trend would be missed"
        found.append(f"With only {sample.failures} failures, the estimates are rough{missed}.")
    found += zero_warnings(sample)
    if rounding.step and rounding.coarseness >= _COARSE and not is_settled:
        found.append(
            f"Heavy rounding: steps of {number(rounding.step * seen.scale)} can hide a trend. "
            "Use finer times if you can."
        )
    if rounding.heaped:
        *others, last = distinct(sample.times[sample.events])[1]
        is_at_a_limit = sample.is_complete and others and max(others) <= 2 < last
        found.append(RUN_OUTS if is_at_a_limit else HEAPED)
    return found


def zero_warnings(sample: Lifetimes) -> list[str]:
    if not (zeros := int(np.sum(sample.times[sample.events] <= sample.first_age_at_risk))):
        return []
    when = "on entry" if sample.first_age_at_risk else "at time zero"
    return [
        f"{counted(zeros, 'failure')} {when}. Such times are taken as too short to measure. If "
        "a unit never worked (dead on arrival), leave it out and test again."
    ]


def open_end_warnings(sample: Lifetimes, endings: int) -> list[str]:
    if not (count := int(open_ends(sample).sum())):
        return []
    both = "The verdict holds whether observation stopped at the last repair or later. " * (
        endings > 1
    )
    return [
        f"{count:,} of {counted(sample.units, 'system')} had no end of observation. {both}"
        "Give the age to which each system was observed, since time without a repair counts too."
    ]


def survivor_warnings(endings: Sequence[SampleEvidence], method: str) -> list[str]:
    """If knowing how survivors' times were rounded could bring a rejection."""
    tests = {each.ending: each.tests[method] for each in endings}
    if "part-step" not in tests or min(each.pvalue for each in tests.values()) > LEVEL:
        return []
    cases = [
        f"{stated_pvalue(tests[ending].pvalue, tests[ending].standard_error)} {case}"
        for ending, case in _IF_SURVIVORS.items()
        if ending in tests
    ]
    return [
        f"The verdict depends on how the censored times were rounded: {listed(cases)}. If you know "
        "which, give --survivors part-step or whole-step."
    ]


def method_warnings(statistic: Statistic | None) -> list[str]:
    if statistic is None or not statistic.blind_spots:
        return []
    return [
        f"{statistic.label} has blind spots: it usually misses even strong wear-out, and its tail "
        "does not tell the direction. Use the combined test to decide."
    ]


def size_warnings(statistic: Statistic, n: int, side: Alternative) -> list[str]:
    """If a complete sample of n is too small for this test to reject even equal lifetimes."""
    level = LEVEL / 2 if side == "two-sided" and statistic.directional else LEVEL
    is_moot = side == "anti-ageing" or statistic.blind_spots or n > largest_size_tried(statistic)
    if is_moot or rejects_equal_lifetimes(statistic, n, level):
        return []
    least = least_size(statistic, level)
    return [
        f"At this sample size, {statistic.label} cannot reject even lifetimes that are all equal, "
        f"which is the strongest wear-out. {f'It needs {least} failures or more. ' * bool(least)}"
        "Use the combined test."
    ]


def truncation_warnings(sample: Lifetimes, lives: Mapping[str, Life]) -> list[str]:
    """If the fit has a tenth of the units failing before any was observed."""
    first = sample.first_age_at_risk
    b10 = lives.get("b10", Life())
    # Without an estimate, an upper limit shows that the B10 life is too young to be given.
    if not 0 < (b10.age or (b10.interval and b10.interval[1]) or 0) < first:
        return []
    return [
        f"No unit was observed before age {number(first, 3)} (left truncation), so both lives "
        "depend on extending the fitted hazard back to age 0."
    ]


def rounding_notes(seen: Observation) -> list[str]:
    if not (step := seen.rounding.step):
        return []
    return [
        f"Times are rounded to steps of {number(step * seen.scale)}. For the p-values, failures "
        "were spread over their steps. The statistics are of the times as recorded."
    ]


def precision_warnings(pvalue: float, error: float, replications: int) -> list[str]:
    if error and 2 / (replications + 1) > LEVEL:
        return [f"{counted(replications, 'replication')} cannot give a reliable verdict; use more."]
    if abs(pvalue - LEVEL) < 2 * error:
        return [
            f"The p-value has a Monte Carlo error of {number(error, 1)}, so another seed may "
            "change the verdict. More replications will settle it."
        ]
    return []
