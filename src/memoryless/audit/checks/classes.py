"""Each ageing class's defining inequality, as `left <= right` on a grid of ages."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from memoryless.formatting import number
from memoryless.lifedata.arrays import Floats
from memoryless.papers.phase_type import PhaseType

_AGES = np.array([0, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 1.5, 2, 3, 5, 8, 12, 20, 35, 60])
_RATES = (0.4, 0.05, 1, 3, 10)

# For each value of the other variable: its name and value, and both sides at every age.
Sides = Iterator[tuple[str, Floats, Floats]]


@dataclass(frozen=True)
class Violation:
    where: str
    left: float
    right: float

    def __str__(self) -> str:
        sides = f"{number(self.left)} ≤ {number(self.right)}"
        return f"at {self.where} the definition would need {sides}."


def violation(condition: str, life: PhaseType) -> Violation | None:
    """A point of the grid at which the distribution is not in the class."""
    for where, left, right in CONDITIONS[condition](life, life.occupancy(_AGES)):
        excess = np.where(left > right * (1 + 1e-9) + 1e-300, left - right, 0)
        if excess.any():
            worst = int(excess.argmax())
            return Violation(f"{where}t = {_AGES[worst]:g}", left[worst], right[worst])
    return None


def _odl(life: PhaseType, at_age: Floats) -> Sides:
    yield "", at_age @ life.remaining(folds=2) / life.mean, at_age @ life.remaining()


def _ebul(life: PhaseType, at_age: Floats) -> Sides:
    for s in _RATES:
        exponential = life.mean / (life.mean * s + 1)
        yield f"s = {s:g}, ", at_age @ life.remaining(s), exponential * at_age.sum(axis=1)


def _nbu2(life: PhaseType, at_age: Floats) -> Sides:
    area_beyond = at_age @ life.remaining()
    for y, beyond_y in zip(_AGES[1:], area_beyond[1:], strict=True):
        used = area_beyond - life.occupancy(_AGES + y) @ life.remaining()
        yield f"y = {y:g}, ", used, at_age.sum(axis=1) * (life.mean - beyond_y)


def _ubact(life: PhaseType, at_age: Floats) -> Sides:
    for x in _AGES:
        aged = at_age.sum(axis=1) * np.exp(-life.decay * x) / life.decay**2
        yield f"x = {x:g}, ", aged, life.occupancy(_AGES + x) @ life.remaining(folds=2)


def _nrbul(life: PhaseType, at_age: Floats) -> Sides:
    equilibrium = at_age @ life.remaining() / life.mean
    for s in _RATES:
        discounted = life.remaining(s)
        yield f"s = {s:g}, ", at_age @ discounted, equilibrium * (life.start @ discounted)


CONDITIONS: dict[str, Callable[[PhaseType, Floats], Sides]] = {
    "odl": _odl,
    "ebul": _ebul,
    "nbu2": _nbu2,
    "ubact": _ubact,
    "nrbul": _nrbul,
}
