"""What a simulation draws its samples from."""

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from memoryless.lifedata.arrays import Bools, Floats
from memoryless.lifedata.censoring import Censoring, censored_at
from memoryless.lifedata.families import FAMILIES


@dataclass(frozen=True)
class Population:
    """Samples of `n` lifetimes from a family, perhaps censored."""

    n: int
    family: str = "exponential"
    theta: float = 0.0
    censoring: Censoring | None = None

    @property
    def key(self) -> str:
        """Names the random stream. It leaves the statistic out, so all see the same samples."""
        scheme = self.censoring and f"{self.censoring.law} {float(self.censoring.parameter)!r}"
        return f"{self.n} {self.family} {float(self.theta)!r} {scheme}"

    def lifetimes(self, rng: Generator, rows: int) -> Floats:
        return FAMILIES[self.family].draw(rng, self.theta, (rows, self.n))

    def observe(self, rng: Generator, rows: int) -> tuple[Floats, Bools]:
        """Times and events. They are ordered if there is censoring."""
        lifetimes = self.lifetimes(rng, rows)
        if self.censoring is None:
            return lifetimes, np.broadcast_to(True, lifetimes.shape)
        if self.censoring.law == "lifetime-law":
            return censored_at(lifetimes, self.lifetimes(rng, rows))
        return self.censoring.for_family(self.family, self.theta).observe(lifetimes, rng)
