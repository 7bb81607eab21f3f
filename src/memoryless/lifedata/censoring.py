"""Ways in which observation of a unit ends before it fails."""

import math
from dataclasses import dataclass
from functools import cache
from typing import Literal

import numpy as np
from numpy.random import Generator

from memoryless.lifedata.arrays import Bools, Floats
from memoryless.lifedata.families import FAMILIES
from memoryless.lifedata.kaplan_meier import ordered


@dataclass(frozen=True)
class Censoring:
    """A right-censoring scheme.

    `parameter` is the rate of an exponential law, the upper end of a uniform one, the time at
    which the test stops, or the share of units that have failed when it stops. The law "share" is
    exponential, at whichever rate censors that share of the family it is applied to. Under
    "lifetime-law" the censoring times have the same law as the lifetimes, whichever that is, so
    only a `Population` can draw them; its `parameter` is not used.
    """

    law: Literal["exponential", "share", "lifetime-law", "uniform", "fixed-time", "fixed-failures"]
    parameter: float

    def for_family(self, family: str, theta: float) -> "Censoring":
        if self.law != "share":
            return self
        return Censoring("exponential", _rate_for_share(self.parameter, family, theta))

    def observe(self, lifetimes: Floats, rng: Generator) -> tuple[Floats, Bools]:
        """Censor a batch of lifetimes, and return the ordered times with their events."""
        return censored_at(lifetimes, self.limits(lifetimes, rng))

    def limits(self, lifetimes: Floats, rng: Generator) -> Floats | float:
        """The times at which observation of the units would end."""
        match self.law:
            case "exponential":
                return rng.standard_exponential(lifetimes.shape) / self.parameter
            case "uniform":
                return rng.random(lifetimes.shape) * self.parameter
            case "fixed-time":
                return self.parameter
            case "fixed-failures":
                last = max(1, round(self.parameter * lifetimes.shape[-1])) - 1
                return np.partition(lifetimes, last, axis=-1)[..., last, None]
            case "share":
                raise ValueError("The rate depends on the family; call for_family first.")
            case "lifetime-law":
                raise ValueError("The law is that of the family; use Population.observe.")

    def __str__(self) -> str:
        return {
            "exponential": f"exponential censoring at rate {self.parameter:.3g}",
            "share": f"exponential censoring of {self.parameter:.0%} of the units",
            "lifetime-law": "censoring times drawn from the law of the lifetimes",
            "uniform": f"uniform censoring on (0, {self.parameter:.3g})",
            "fixed-time": f"stopping at time {self.parameter:.3g}",
            "fixed-failures": f"stopping when {self.parameter:.0%} have failed",
        }[self.law]


def censored_at(lifetimes: Floats, limits: Floats | float) -> tuple[Floats, Bools]:
    """The ordered times and their events, when observation of each unit ends at its limit."""
    return ordered(np.minimum(lifetimes, limits), lifetimes <= limits)


@cache
def _rate_for_share(share: float, family: str, theta: float) -> float:
    if family == "exponential":
        return share / (1 - share)
    # Some families have only a sampler. One fixed sample gives the share to about 0.001.
    lifetimes = FAMILIES[family].draw(np.random.default_rng(0), theta, (2**16,))
    low, high = -100.0, 100.0
    while high - low > 1e-4:
        log_rate = (low + high) / 2
        too_many = -np.expm1(-math.exp(log_rate) * lifetimes).mean() > share
        low, high = (low, log_rate) if too_many else (log_rate, high)
    # Rounded, so that it does not depend on a processor's last digit.
    return float(f"{math.exp(low):.3g}")
