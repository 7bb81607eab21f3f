"""The parts that define a family of life distributions."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from numpy.random import Generator

from memoryless.lifedata.arrays import Bools, Floats

Shape = tuple[int, ...]


@dataclass(frozen=True)
class Family:
    """Life distributions indexed by one parameter, theta. They can be sampled exactly."""

    label: str
    draw: Callable[[Generator, float, Shape], Floats]
    # The least and greatest theta that can be simulated safely. A family without this range is
    # used only by the project's own studies, and `memoryless.power` does not offer it.
    theta_range: tuple[float, float] | None = None
    # The theta, if any, at which the family is exponential.
    null_theta: float | None = None


@dataclass(frozen=True, kw_only=True)
class AgeingFamily(Family):
    """A family that is the unit exponential at `null_theta`, and has a rising hazard above it.

    Every part is required, so a new family cannot fall back on another's by accident.
    """

    theta_range: tuple[float, float] = field()  # field() drops the default of `Family`
    null_theta: float = field()
    # Functions of the ages and theta.
    hazard: Callable[[Floats, float], Floats]
    log_density: Callable[[Floats, float], Floats]
    # The density of SymPy symbols for the age and theta, from which closed forms are derived.
    symbolic_density: Callable[[Any, Any], Any]
    # The derivatives in theta, at the null, of the hazard and of the cumulative hazard.
    hazard_slope: Callable[[Floats], Floats]
    cumulative_slope: Callable[[Floats], Floats]
    # The maximum-likelihood fit with an unknown scale, to each row of times and events. It returns
    # the root of twice the log likelihood ratio, with a minus sign if the fitted hazard falls.
    signed_root: Callable[[Floats, Bools], Floats]

    @property
    def hazard_can_fall(self) -> bool:
        """Whether theta can lie below the null value, as a shape parameter can."""
        return self.theta_range[0] < self.null_theta

    @property
    def needs_positive_theta(self) -> bool:
        return self.theta_range[0] > 0

    def score(self, x: Floats, censoring_rate: float = 0.0) -> Floats:
        """The derivative of the log density in theta at the null.

        Under exponential censoring it is that of the time-on-test sample, whose clock runs
        1 + rate times as fast as age.
        """
        speed = 1 + censoring_rate
        return self.hazard_slope(x / speed) - speed * self.cumulative_slope(x / speed)
