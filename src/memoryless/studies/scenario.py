"""A life distribution with a share of its units censored, and the null that matches it."""

from dataclasses import dataclass
from numbers import Real

from memoryless.errors import InputError
from memoryless.lifedata.censoring import Censoring
from memoryless.lifedata.families import FAMILIES, THETA_RANGES
from memoryless.simulation.population import Population

MAX_CENSORED_SHARE = 0.95


@dataclass(frozen=True)
class Scenario:
    """Censoring times are exponential, at the rate that censors `censored_share` on average."""

    family: str
    theta: float
    censored_share: float = 0.0

    @classmethod
    def checked(cls, family: str, theta: float, censored_share: float) -> "Scenario":
        if not isinstance(family, str) or family.lower() not in THETA_RANGES:
            known = ", ".join(THETA_RANGES)
            raise InputError(f"Unknown family {family!r}. Choose one of: {known}.")
        least, most = THETA_RANGES[family.lower()]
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
        return self.family == "exponential" or self.theta == FAMILIES[self.family].null_theta

    def population(self, n: int) -> Population:
        censoring = Censoring("share", self.censored_share) if self.censored_share else None
        return Population(n, self.family, self.theta, censoring)

    def null(self, n: int) -> Population:
        """Exponential lifetimes with the same share censored.

        The fitted failure rate is to the censoring rate as failures are to censored units, so
        this is the null that the bootstrap of `exponentiality_test` estimates.
        """
        return Scenario("exponential", 0.0, self.censored_share).population(n)


def chunk_width(population: Population) -> int:
    """The `n` to give `simulate`. Censored samples are scored in groups of equal failure count,
    so their chunks must hold more of them."""
    return -(-population.n // 8) if population.censoring else population.n
