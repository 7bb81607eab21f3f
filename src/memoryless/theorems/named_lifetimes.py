"""Textbook distributions whose hazard has no finite, positive limit."""

import math
from abc import abstractmethod
from dataclasses import dataclass
from typing import Any

import mpmath
import numpy as np
import scipy

from memoryless.lifedata.arrays import Floats
from memoryless.theorems.lifetimes import Lifetime, factor_latex


class Named(Lifetime):
    """Each gives its four curves for ages of zero or more."""

    is_piecewise = False

    @abstractmethod
    def _curve(self, order: int, ages: Floats) -> Floats: ...

    @abstractmethod
    def in_time_unit(self, time_unit: float) -> "Named":
        """The distribution of the lifetime divided by `unit`."""

    def values(self, order: int, ages: Floats, absolute: bool = False) -> Floats:
        found = self._curve(order, np.maximum(ages, 0))
        before = np.maximum(-ages, 0)
        if order < 1 or not before.any():
            return found * (ages >= 0) if order < 0 else found
        return found + (before if order == 1 else before * (self.mean + before / 2))


@dataclass(frozen=True)
class LinearHazard(Named):
    """The hazard is `start` + `slope` t: the LFR family, or the Weibull of shape 2."""

    start: float
    slope: float

    # The survival function falls ever faster, so the panels of an integral must widen slowly.
    widening = 2.0

    @property
    def label(self) -> str:
        family = "LFR distribution" if self.start else "Weibull distribution of shape 2,"
        rise = f"{'' if self.slope == 1 else f'{self.slope:g}'}t"
        return f"the {family} with hazard {f'{self.start:g} + ' if self.start else ''}{rise}"

    @property
    def latex(self) -> str:
        linear = f"{factor_latex(-self.start)}t" if self.start else ""
        return f"e^{{{linear}{factor_latex(-self.slope / 2)}t^2}}"

    @property
    def decay(self) -> float:
        return math.inf

    @property
    def knots(self) -> list[float]:
        return [0.0]

    @property
    def fastest(self) -> float:
        return self.start + self.slope * self.age_at(60) / 2

    def age_at(self, depth: float) -> float:
        return (math.sqrt(self.start**2 + 2 * self.slope * depth) - self.start) / self.slope

    def in_time_unit(self, time_unit: float) -> Named:
        return LinearHazard(self.start * time_unit, self.slope * time_unit**2)

    def _curve(self, order: int, ages: Floats) -> Floats:
        hazard = self.start + self.slope * ages
        survival = np.exp(-ages * (self.start + hazard) / 2)
        if order < 1:
            return survival if order == 0 else survival * hazard
        root = math.sqrt(2 * self.slope)
        life_left = math.sqrt(math.pi) / root * scipy.special.erfcx(hazard / root)
        return survival * (life_left if order == 1 else (1 - hazard * life_left) / self.slope)

    def precise(self, order: int, age: Any) -> Any:
        """As a normal distribution, cut off below zero."""
        deviation = 1 / mpmath.sqrt(self.slope)
        z = (age + mpmath.mpf(self.start) / self.slope) / deviation
        density, beyond = mpmath.npdf(z), mpmath.ncdf(-z)
        curves = (z * density, density, beyond, density - z * beyond)
        return curves[order + 1] * deviation**order / mpmath.npdf(self.start * deviation)


@dataclass(frozen=True)
class Uniform(Named):
    """A bounded life."""

    end: float

    @property
    def label(self) -> str:
        return f"the uniform distribution on [0, {self.end:g}]"

    @property
    def latex(self) -> str:
        return rf"\max(1 - t/{self.end:g}, 0)"

    @property
    def decay(self) -> float:
        return math.inf

    @property
    def knots(self) -> list[float]:
        return [0.0, self.end]

    @property
    def fastest(self) -> float:
        return 1 / self.end

    def age_at(self, depth: float) -> float:
        """Past the end, so that what a formula says of greater ages is tried too."""
        return 2 * self.end

    def in_time_unit(self, time_unit: float) -> Named:
        return Uniform(self.end / time_unit)

    def _curve(self, order: int, ages: Floats) -> Floats:
        left = np.maximum(self.end - ages, 0)
        return (left > 0) * left ** (order + 1) / (math.factorial(order + 1) * self.end)

    def precise(self, order: int, age: Any) -> Any:
        if age >= self.end:
            return mpmath.mpf(0)
        left = self.end - mpmath.mpf(age)
        return (mpmath.mpf(1), left, left**2 / 2, left**3 / 6)[order + 1] / self.end


@dataclass(frozen=True)
class Pareto(Named):
    """A heavy tail: the moments of order `shape` and above are infinite."""

    shape: int
    scale: float = 1

    has_all_moments = False

    @property
    def label(self) -> str:
        return f"the Pareto distribution with hazard {self.shape}/({self.scale:g} + t)"

    @property
    def latex(self) -> str:
        return f"(1 + {factor_latex(1 / self.scale)}t)^{{-{self.shape}}}"

    @property
    def decay(self) -> float:
        return 0.0

    @property
    def knots(self) -> list[float]:
        return [0.0]

    @property
    def fastest(self) -> float:
        return self.shape / self.scale

    def age_at(self, depth: float) -> float:
        """Or less: by a thousand times the scale, nothing new happens."""
        return self.scale * min(math.expm1(depth / self.shape), 1e3)

    @property
    def reach(self) -> float:
        return 1e13 * self.scale

    def in_time_unit(self, time_unit: float) -> Named:
        return Pareto(self.shape, self.scale / time_unit)

    def _curve(self, order: int, ages: Floats) -> Floats:
        if order >= self.shape:
            return np.full(np.shape(ages), math.inf)
        constant = math.gamma(self.shape - order) / math.gamma(self.shape) * self.scale**order
        return constant * (1 + ages / self.scale) ** (order - self.shape)

    def precise(self, order: int, age: Any) -> Any:
        """A survivor's remaining life is Pareto too, with its age added to the scale."""
        scale, shape = self.scale + mpmath.mpf(age), self.shape
        half_square = scale**2 / ((shape - 1) * (shape - 2)) if shape > 2 else mpmath.inf
        of_survivor = (shape / scale, 1, scale / (shape - 1), half_square)
        return of_survivor[order + 1] * (self.scale / scale) ** shape
