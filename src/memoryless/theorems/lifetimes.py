"""The life distributions of the search, each computed in two ways that share no formula.

`values` evaluates closed forms on arrays. `precise` works from the definition, in mpmath.
Both take an order: -1 is the density, 0 the survival function, and 1 and 2 its integrals to
infinity.
"""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import mpmath
import numpy as np

from memoryless.formatting import listed
from memoryless.lifedata.arrays import Floats
from memoryless.theorems.exponential_polynomials import ExponentialTerm, Piecewise, collected


class Lifetime(ABC):
    is_exponential = False
    # How many times wider each panel of an integral may be than the last.
    widening = 4.0
    has_all_moments = True
    is_piecewise = True

    @property
    @abstractmethod
    def label(self) -> str: ...

    @property
    def terms(self) -> list[ExponentialTerm]:
        """They add up to the survival function, if it `is_piecewise`."""
        raise NotImplementedError

    @abstractmethod
    def precise(self, order: int, age: Any) -> Any:
        """For an age of zero or more."""

    @property
    def parts(self) -> tuple["Lifetime", ...]:
        return ()

    @property
    def latex(self) -> str:
        """The survival function at t."""
        shown = []
        for c, k, r, _ in collected(self.terms):
            power = "" if k == 0 else "t" if k == 1 else f"t^{{{k}}}"
            shown.append(f"{factor_latex(c)}{power}e^{{{factor_latex(-r)}t}}")
        return " + ".join(shown).replace("+ -", "- ")

    def values(self, order: int, ages: Floats, absolute: bool = False) -> Floats:
        return self._curves[order](ages, absolute)

    @cached_property
    def _curves(self) -> dict[int, Piecewise]:
        survival = Piecewise.survival(self.terms)
        area = survival.tail()
        return {-1: survival.minus_slope(), 0: survival, 1: area, 2: area.tail()}

    @cached_property
    def mean(self) -> float:
        return float(self.values(1, np.zeros(())))

    @property
    def knots(self) -> list[float]:
        """The ages at which the formula changes, from zero."""
        return self._curves[0].starts[1:]

    @property
    def fastest(self) -> float:
        return max(term.rate for term in self.terms)

    def age_at(self, depth: float) -> float:
        """An age by which the cumulative hazard is about `depth`, or more."""
        return self.knots[-1] + depth / self.decay

    @property
    def reach(self) -> float:
        """How far an integral to infinity is followed at first."""
        return self.age_at(100)

    @property
    def decay(self) -> float:
        """The hazard of a very old unit."""
        return min(part.decay for part in self.parts)


@dataclass(frozen=True)
class Erlang(Lifetime):
    """A sum of `shape` exponentials. Mixtures of these are dense among life distributions."""

    shape: int
    rate: float

    @property
    def is_exponential(self) -> bool:  # type: ignore[override]
        return self.shape == 1

    @property
    def label(self) -> str:
        kind = "exponential with" if self.shape == 1 else f"gamma with shape {self.shape} and"
        return f"the {kind} rate {self.rate:g}"

    @property
    def decay(self) -> float:
        return self.rate

    @property
    def terms(self) -> list[ExponentialTerm]:
        return [
            ExponentialTerm(self.rate**k / math.factorial(k), k, self.rate)
            for k in range(self.shape)
        ]

    def precise(self, order: int, age: Any) -> Any:
        # The chance that a Poisson process has completed each number of phases.
        chances = [mpmath.exp(-self.rate * age)]
        for done in range(1, self.shape):
            chances.append(chances[-1] * self.rate * age / done)
        if order > 0:
            ways = (math.comb(self.shape - done + order - 1, order) for done in range(self.shape))
            return mpmath.fdot(chances, ways) / mpmath.mpf(self.rate) ** order
        return sum(chances) if order == 0 else chances[-1] * self.rate


@dataclass(frozen=True)
class StepHazard(Lifetime):
    """The hazard is each of `rates` in turn, and changes at the ages `changes`."""

    rates: tuple[float, ...]
    changes: tuple[float, ...]

    @property
    def _steps(self) -> list[tuple[float, float, float]]:
        return list(zip(self.rates, (0, *self.changes), (*self.changes, math.inf), strict=True))

    @property
    def label(self) -> str:
        steps = [f"{rate:g} on [{start:g}, {end:g})" for rate, start, end in self._steps[:-1]]
        return f"the distribution with hazard {listed([*steps, f'{self.decay:g} after'])}"

    @property
    def latex(self) -> str:
        exponent = [f"{factor_latex(-self.rates[0])}t"] if self.rates[0] else []
        for rise, age in zip(np.diff(self.rates), self.changes, strict=True):
            exponent.append(rf"{factor_latex(-rise)}\max(t - {age:g}, 0)")
        return rf"\exp\left({' + '.join(exponent)}\right)".replace("+ -", "- ").replace(
            "(-", "({-}"
        )

    @property
    def decay(self) -> float:
        return self.rates[-1]

    @property
    def terms(self) -> list[ExponentialTerm]:
        terms, alive = [], 1.0
        for rate, start, end in self._steps:
            terms.append(ExponentialTerm(alive, 0, rate, start))
            if end < math.inf:
                alive *= math.exp(-rate * (end - start))
                terms.append(ExponentialTerm(-alive, 0, rate, end))
        return terms

    def precise(self, order: int, age: Any) -> Any:
        age = mpmath.mpf(age)
        ahead = [(rate, max(start, age), end) for rate, start, end in self._steps if age < end]
        if order > 0:
            total = mpmath.mpf(0)
            for rate, start, end in ahead:
                area, moment = _over_a_step(mpmath.mpf(rate), mpmath.mpf(end) - start)
                within = area if order == 1 else moment + (start - age) * area
                total += self.precise(0, start) * within
            return total
        passed = (r * (mpmath.mpf(min(age, end)) - a) for r, a, end in self._steps if a < age)
        return mpmath.exp(-sum(passed)) * (1 if order == 0 else ahead[0][0])


@dataclass(frozen=True)
class Mixture(Lifetime):
    """`share` of the units are of the first kind."""

    first: Lifetime
    second: Lifetime
    share: float = 0.5

    @property
    def parts(self) -> tuple[Lifetime, ...]:
        return self.first, self.second

    @property
    def is_piecewise(self) -> bool:  # type: ignore[override]
        return all(part.is_piecewise for part in self.parts)

    @property
    def has_all_moments(self) -> bool:  # type: ignore[override]
        return all(part.has_all_moments for part in self.parts)

    @property
    def widening(self) -> float:  # type: ignore[override]
        return min(part.widening for part in self.parts)

    @property
    def knots(self) -> list[float]:
        return sorted({*self.first.knots, *self.second.knots})

    @property
    def fastest(self) -> float:
        return max(part.fastest for part in self.parts)

    @property
    def reach(self) -> float:
        return max(part.reach for part in self.parts)

    def age_at(self, depth: float) -> float:
        return max(part.age_at(depth) for part in self.parts)

    @property
    def _weighted(self) -> list[tuple[float, Lifetime]]:
        return [(self.share, self.first), (1 - self.share, self.second)]

    @property
    def label(self) -> str:
        return "the mixture of " + " and ".join(f"{p:.0%} of {a.label}" for p, a in self._weighted)

    @property
    def latex(self) -> str:
        if self.is_piecewise and self.knots == [0]:
            return super().latex
        return " + ".join(rf"{p:g}\left[{part.latex}\right]" for p, part in self._weighted)

    @property
    def terms(self) -> list[ExponentialTerm]:
        return [
            ExponentialTerm(p * t.coefficient, *t[1:])
            for p, part in self._weighted
            for t in part.terms
        ]

    def values(self, order: int, ages: Floats, absolute: bool = False) -> Floats:
        first, second = (p * part.values(order, ages, absolute) for p, part in self._weighted)
        return first + second

    def precise(self, order: int, age: Any) -> Any:
        first, second = (part.precise(order, age) for part in self.parts)
        return self.share * first + (1 - mpmath.mpf(self.share)) * second


@dataclass(frozen=True)
class Convolution(Lifetime):
    """The sum of two independent lifetimes."""

    first: Lifetime
    second: Lifetime

    @property
    def parts(self) -> tuple[Lifetime, ...]:
        return self.first, self.second

    @property
    def label(self) -> str:
        if self.first == self.second:
            return f"the sum of two independent lifetimes, each from {self.first.label}"
        return f"the sum of a lifetime from {self.first.label} and one from {self.second.label}"

    @property
    def latex(self) -> str:
        if self.knots == [0]:
            return super().latex
        each = [rf"P(X_{i} > t) = {part.latex}" for i, part in enumerate(self.parts, 1)]
        return r", \quad ".join(["P(X_1 + X_2 > t)", *each])

    @cached_property
    def terms(self) -> list[ExponentialTerm]:
        density = collected(new for term in self.first.terms for new in term.minus_slope())
        later = [new for a in density for b in self.second.terms for new in a.convolved(b)]
        return collected(self.first.terms + later)

    def precise(self, order: int, age: Any) -> Any:
        """By conditioning on the first lifetime."""
        first, second = self.parts
        alive = first.precise(0, age)
        outlasting = sum(
            first.precise(order - k, age) * second.precise(k, mpmath.mpf(0))
            for k in range(order + 1)
        )
        knots = {0, age, *first.knots, *(age - knot for knot in second.knots)}
        scale = alive + second.precise(0, age)  # mpmath's tolerance is absolute
        return outlasting + scale * mpmath.quad(
            lambda u: first.precise(-1, u) * second.precise(order, age - u) / scale,
            sorted(knot for knot in knots if 0 <= knot <= age),
            method="gauss-legendre",
        )


def _over_a_step(rate: Any, length: Any) -> tuple[Any, Any]:
    """The integrals of exp(-rate u), and of u times it, from 0 to `length`."""
    if rate == 0:
        return length, length**2 / 2
    area = -mpmath.expm1(-rate * length) / rate
    at_end = length * mpmath.exp(-rate * length) if length < mpmath.inf else 0
    return area, (area - at_end) / rate


def factor_latex(value: float) -> str:
    text = np.format_float_positional(value, 6, fractional=False, trim="-")
    return {"1": "", "-1": "-"}.get(text, text + r"\,")
