"""A life distribution with a share of its units censored, and the null that matches it."""

import math
from dataclasses import dataclass
from functools import cached_property
from numbers import Real

import numpy as np

from memoryless.censoring import Censoring
from memoryless.errors import InputError
from memoryless.families import FAMILIES
from memoryless.simulation.population import Population

# The least and greatest theta that can be simulated safely, and the one that is exponential.
_THETAS = {
    "lfr": (0, 1000, 0),
    "makeham": (0, 1000, 0),
    "weibull": (0.05, 1000, 1),
    "gamma": (0.05, 1000, 1),
    "lognormal": (0.001, 20, None),
    "mixture": (0.001, 1000, 1),
    "bathtub": (0.05, 20, 1),
    "exponential": (-math.inf, math.inf, None),
}
MAX_CENSORED_SHARE = 0.95


@dataclass(frozen=True)
class Scenario:
    """Censoring times are exponential, at the rate that censors `censored_share` on average."""

    family: str
    theta: float
    censored_share: float = 0.0

    @classmethod
    def checked(cls, family: str, theta: float, censored_share: float) -> "Scenario":
        if not isinstance(family, str) or family.lower() not in _THETAS:
            raise InputError(f"Unknown family {family!r}. Choose one of: {', '.join(_THETAS)}.")
        least, most, _ = _THETAS[family.lower()]
        if not (isinstance(theta, Real) and least <= theta <= most):
            raise InputError(
                f"theta is {theta!r}; for the {family} family give a number from {least} to {most}."
            )
        if not (isinstance(censored_share, Real) and 0 <= censored_share <= MAX_CENSORED_SHARE):
            raise InputError(
                f"censoring is {censored_share!r}; give the share of units that are censored, "
                f"from 0 to {MAX_CENSORED_SHARE}."
            )
        return cls(family.lower(), float(theta), float(censored_share))

    @property
    def is_exponential(self) -> bool:
        return self.family == "exponential" or self.theta == _THETAS[self.family][2]

    def population(self, n: int) -> Population:
        return Population(n, self.family, self.theta, self._censoring)

    def null(self, n: int) -> Population:
        """Exponential lifetimes with the same share censored.

        The fitted failure rate is to the censoring rate as failures are to censored units, so
        this is the null that the bootstrap of `exponentiality_test` estimates.
        """
        return Scenario("exponential", 0.0, self.censored_share).population(n)

    @cached_property
    def _censoring(self) -> Censoring | None:
        share = self.censored_share
        if not share:
            return None
        if self.is_exponential:
            return Censoring("exponential", share / (1 - share))
        # Families offer only samplers. One fixed sample gives the share to about 0.001.
        lifetimes = FAMILIES[self.family].draw(np.random.default_rng(0), self.theta, (2**16,))
        low, high = -100.0, 100.0
        while high - low > 1e-4:
            log_rate = (low + high) / 2
            too_many = -np.expm1(-math.exp(log_rate) * lifetimes).mean() > share
            low, high = (low, log_rate) if too_many else (log_rate, high)
        # The rate names the random stream, so it must not depend on a processor's last digit.
        return Censoring("exponential", float(f"{math.exp(low):.3g}"))


def chunk_width(population: Population) -> int:
    """The `n` to give `simulate`. Censored samples are scored in groups of equal failure count,
    so their chunks must hold more of them."""
    return -(-population.n // 8) if population.censoring else population.n
