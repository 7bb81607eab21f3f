"""Ways in which observation of a unit ends before it fails."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.random import Generator

from memoryless.kaplan_meier import ordered
from memoryless.lifetimes import Bools, Floats


@dataclass(frozen=True)
class Censoring:
    """A right-censoring scheme.

    `parameter` is the rate of an exponential law, the upper end of a uniform one, the time at
    which the test stops, or the share of units that have failed when it stops.
    """

    law: Literal["exponential", "uniform", "fixed-time", "fixed-failures"]
    parameter: float

    def observe(self, lifetimes: Floats, rng: Generator) -> tuple[Floats, Bools]:
        """Censor a batch of lifetimes, and return the ordered times with their events."""
        limits = self._limits(lifetimes, rng)
        return ordered(np.minimum(lifetimes, limits), lifetimes <= limits)

    def _limits(self, lifetimes: Floats, rng: Generator) -> Floats | float:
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

    def __str__(self) -> str:
        return {
            "exponential": f"exponential censoring at rate {self.parameter:.3g}",
            "uniform": f"uniform censoring on (0, {self.parameter:.3g})",
            "fixed-time": f"stopping at time {self.parameter:.3g}",
            "fixed-failures": f"stopping when {self.parameter:.0%} have failed",
        }[self.law]
