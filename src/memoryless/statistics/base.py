"""What every test statistic offers."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any, Protocol

import numpy as np

from memoryless.errors import InputError
from memoryless.formulas.numeric import TIE_TOLERANCE as TIE_TOLERANCE
from memoryless.formulas.quadrature import SMOOTH, Rule
from memoryless.lifedata import kaplan_meier
from memoryless.lifedata.arrays import Bools, Floats, average
from memoryless.lifedata.families import AGEING_FAMILIES, AgeingFamily


class Observed(Protocol):
    """Samples that need not be complete, and the two things that a statistic can ask of them."""

    def on_test(self, statistic: "Statistic") -> Floats:
        """The statistic of the complete samples that stand for these."""

    def weibull(self) -> Floats:
        """The evidence of the ages themselves on the Weibull shape."""


class Labelled:
    """What a table of tests needs to know of one."""

    name: str
    label: str
    parameters: Mapping[str, Any] = {}
    directional = True  # false if any departure, ageing or not, makes it large
    blind_spots = False  # whether strong ageing can land in the tail opposite to slight ageing


class Statistic(Labelled, ABC):
    """A scale-free statistic. Samples come as a batch: an array with one sample a row."""

    quadratic = False  # whether the cost grows as the square of the sample size
    in_table = True  # whether it is reported beside the combined test
    copies = 1  # the most independent lifetimes in one expectation of a formula
    largest_sample = 10_000_000
    rule: Rule = SMOOTH  # for integrals of the influence function: split at its kinks and jumps

    @abstractmethod
    def __call__(self, samples: Floats) -> Floats:
        """The statistic of each complete sample."""

    def of(self, observed: Observed) -> Floats:
        """The statistic under censoring, left truncation or repairs."""
        return observed.on_test(self)

    def check_size(self, n: int) -> None:
        """Refuse a sample size that the statistic cannot be computed for."""
        if n > self.largest_sample:
            raise InputError(f"n is {n:,}; give a sample size of at most {self.largest_sample:,}.")

    def influence(self, x: Floats) -> Floats:
        """The influence function of the centred statistic under the unit exponential."""
        raise InputError(
            f"The {self.label} statistic is not asymptotically normal, so it has no Pitman "
            "efficiency. Compare it by simulated power instead."
        )

    def centred(self, values: Floats, n: int) -> Floats:
        """The statistic, rescaled so that its limit under the null is zero."""
        return values

    def in_single_precision(self) -> Callable[[Floats], Floats] | None:
        """A quicker form for simulated samples, if there is one. Its caller checks its error."""
        return None

    def nearer_the_limit(self) -> dict[str, Callable[[int], "Statistic"]]:
        """By label, versions for a sample of n whose variance reaches `null_variance` sooner."""
        return {}

    @cached_property
    def null_variance(self) -> float:
        """The limit of n times the variance of the centred statistic."""
        return self.rule.expectation(self.influence(self.rule.nodes) ** 2)

    def slope(self, family: AgeingFamily, censoring_rate: float = 0.0) -> float:
        """The derivative of the centred statistic's limit in theta, at the null."""
        x = self.rule.nodes
        return self.rule.expectation(self.influence(x) * family.score(x, censoring_rate))

    @cached_property
    def ageing_sign(self) -> int:
        """+1 if ageing raises the statistic and -1 if it lowers it, going by the Weibull family.

        For a statistic that is blind to that family, the next family decides.
        """
        names = dict.fromkeys(["weibull", *AGEING_FAMILIES])
        deviation = np.sqrt(self.null_variance)
        slopes = (self.slope(AGEING_FAMILIES[name]) / deviation for name in names)
        return next((int(np.sign(slope)) for slope in slopes if abs(slope) > 1e-8), 1)

    def standardised(self, values: Floats, n: int) -> Floats:
        """Standard normal in the limit under the null, and large under ageing."""
        return self.ageing_sign * np.sqrt(n / self.null_variance) * self.centred(values, n)


class PlugInStatistic(Statistic):
    """A measure of departure, evaluated at an estimate of the life distribution."""

    # If known, the power of c by which multiplying all times by c multiplies the departure.
    degree: float | None = None
    latex: str  # the measure, typeset

    @abstractmethod
    def departure(self, times: Floats, masses: Floats | None = None) -> Floats:
        """The measure at the distribution with `masses` (equal by default) on `times` as given."""

    def __call__(self, samples: Floats) -> Floats:
        return self.departure(samples * (1 / average(samples)))

    def kaplan_meier(self, times: Floats, events: Bools) -> Floats:
        """The measure at each ordered sample's Kaplan-Meier distribution, rescaled to mean 1."""
        masses = kaplan_meier.masses(events)
        return self.departure(times / average(times, masses), masses)
