"""Life distributions whose integrals are exact matrix formulas, and that convolve and mix."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import scipy  # its submodules load on first use, and a simulation never needs them

from memoryless.formulas.quadrature import NODES, WEIGHTS
from memoryless.lifedata.arrays import Floats


@dataclass(frozen=True, eq=False)
class PhaseType:
    """The time to leave a set of states, entered by `start`, with the generator `rates`."""

    label: str
    start: Floats
    rates: Floats

    def occupancy(self, t: Floats) -> Floats:
        """The chance of each state at each time, one time a row."""
        return self.start @ scipy.linalg.expm(t[:, None, None] * self.rates)

    def remaining(self, s: float = 0.0, folds: int = 1) -> Floats:
        """For each state, the `folds`-fold integral of its survival function, discounted by s."""
        inverse = np.linalg.inv(s * np.eye(len(self.start)) - self.rates)
        return np.linalg.matrix_power(inverse, folds).sum(axis=1)

    @cached_property
    def mean(self) -> float:
        return float(self.start @ self.remaining())

    @property
    def is_exponential(self) -> bool:
        return len(self.start) == 1

    @property
    def ages(self) -> bool:
        """Whether it is a plain sum of exponentials, whose hazard always rises."""
        return not self.is_exponential and self.start[0] == 1

    @property
    def decay(self) -> float:
        """The hazard of a very old unit. All generators here are triangular."""
        return float(-self.rates.diagonal().max())

    @cached_property
    def density(self) -> Floats:
        """At the quadrature nodes."""
        return self.occupancy(NODES) @ -self.rates.sum(axis=1)

    @property
    def masses(self) -> Floats:
        return WEIGHTS * np.exp(NODES) * self.density


def in_series(*rates: float, label: str) -> PhaseType:
    """A sum of independent exponentials."""
    generator = np.diag(np.array(rates[:-1], float), 1) - np.diag(rates)
    return PhaseType(label, np.eye(len(rates))[0], generator)


def convolution(a: PhaseType, b: PhaseType) -> PhaseType:
    rates = scipy.linalg.block_diag(a.rates, b.rates)
    rates[: len(a.start), len(a.start) :] = np.outer(-a.rates.sum(axis=1), b.start)
    start = np.concatenate([a.start, np.zeros(len(b.start))])
    return PhaseType(f"the sum of {a.label} and {b.label}", start, rates)


def mixture(a: PhaseType, b: PhaseType, share: float) -> PhaseType:
    start = np.concatenate([share * a.start, (1 - share) * b.start])
    label = f"a mixture of {a.label} ({share:.0%}) and {b.label}"
    return PhaseType(label, start, scipy.linalg.block_diag(a.rates, b.rates))


def catalogue() -> list[PhaseType]:
    """Exponentials, then rising, falling and non-monotone hazards; the simplest first."""
    exponentials = [in_series(1 / m, label=f"an exponential of mean {m:g}") for m in (1, 0.25, 3)]
    gammas = [
        in_series(*[rate] * shape, label=f"a gamma of shape {shape} and rate {rate}")
        for shape, rate in ((2, 1), (2, 4), (3, 2), (5, 4))
    ]
    unit, short, long = exponentials
    return [
        *exponentials,
        *gammas,
        convolution(unit, short),
        convolution(unit, long),
        *(mixture(a, b, p) for a, b in ((short, unit), (short, long)) for p in (0.2, 0.8)),
        *(mixture(a, b, 0.5) for a in gammas for b in (short, long)),
    ]
