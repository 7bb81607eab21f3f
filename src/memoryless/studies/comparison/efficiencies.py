"""Pitman efficiencies as shares of the ceiling, and the parameters that make them greatest."""

import itertools
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from memoryless.asymptotics.efficiency import ceiling, signed_efficiency
from memoryless.errors import InputError
from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.statistics.base import Statistic
from memoryless.storage.schema import Number, Parameters
from memoryless.studies.comparison.plan import PaperEntry

# Parameters are tuned for each family in turn, and then for the least share over all the families.
WORST = "worst"
_GRID_POINTS = {1: 33, 2: 13}
_HALVINGS = 7
_EDGE = 0.01  # of the range
_ceiling = cache(ceiling)


@dataclass(frozen=True)
class Optimum:
    """The best parameters for one aim: a family, or the worst of them."""

    aim: str
    parameters: Parameters
    share: float
    chosen_share: float
    at_edge: list[str]


@dataclass(frozen=True)
class Tuning:
    """`surface` has, for each aim, the share at every point of the grid `axes`, row by row."""

    paper: str
    name: str
    ranges: dict[str, list[Number]]
    chosen: Parameters
    axes: dict[str, list[float]]
    surface: dict[str, list[float]]
    best: list[Optimum]


@dataclass(frozen=True)
class Efficiencies:
    ceilings: dict[str, float]
    shares: dict[str, dict[str, float]]
    tuning: list[Tuning]


def shares(statistic: Statistic) -> dict[str, float]:
    """Negative where a family moves the statistic away from the tail that rejects."""
    return {
        family: statistic.ageing_sign * signed_efficiency(statistic, family) / _ceiling(family)
        for family in AGEING_FAMILIES
    }


def efficiency_table(statistics: Mapping[str, Statistic], tuning: list[Tuning]) -> Efficiencies:
    return Efficiencies(
        {family: _ceiling(family) for family in AGEING_FAMILIES},
        {name: shares(each) for name, each in statistics.items() if each.directional},
        tuning,
    )


def tune(paper: PaperEntry, ranges: dict[str, list[Number]]) -> Tuning:
    """A grid over one or two parameters, refined around its best point for each aim."""
    for name, (low, high) in ranges.items():
        if name not in paper.measure.parameters or low >= high:
            raise InputError(
                f"comparison.tuning.{paper.id}.{name} must be a parameter of that paper, with "
                "its least and then its greatest value. Correct the configuration."
            )
    aims = [*AGEING_FAMILIES, WORST]

    def parameters(position: Sequence[float]) -> Parameters:
        return {name: _along(ranges[name], at) for name, at in zip(ranges, position, strict=True)}

    def reached(changes: Parameters) -> Floats:
        try:
            found = shares(paper.measure.statistic(changes))
        except InputError:  # no test there, as with EBUL at beta = s
            return np.full(len(aims), np.nan)
        return np.array([*found.values(), min(found.values())])

    at_position = cache(lambda position: reached(parameters(position)))
    axis = np.linspace(0, 1, _GRID_POINTS[len(ranges)])
    grid = list(itertools.product(axis, repeat=len(ranges)))
    surface, chosen = np.array([at_position(position) for position in grid]), reached({})
    if np.isnan(surface).all():
        raise InputError(f"comparison.tuning.{paper.id} holds no valid test. Change its range.")
    best = []
    for j, aim in enumerate(aims):
        # Among equals the last wins, which for a symmetric pair puts the larger value first.
        start = grid[-1 - int(np.nanargmax(surface[::-1, j].round(9)))]
        position = _climb(at_position, j, start, axis[1])
        best.append(
            Optimum(
                aim=aim,
                parameters=parameters(position),
                share=at_position(position)[j],
                chosen_share=chosen[j],
                at_edge=[
                    name
                    for name, at in zip(ranges, position, strict=True)
                    if min(at, 1 - at) < _EDGE
                ],
            )
        )
    return Tuning(
        paper=paper.id,
        name=paper.name,
        ranges=ranges,
        chosen={name: paper.measure.parameters[name] for name in ranges},
        axes={name: [_along(ends, at) for at in axis] for name, ends in ranges.items()},
        surface={aim: surface[:, j].tolist() for j, aim in enumerate(aims)},
        best=best,
    )


def _along(ends: Sequence[float], position: float) -> float:
    """On a logarithmic scale, if the range allows one."""
    low, high = ends
    return float(low * (high / low) ** position if low > 0 else low + (high - low) * position)


def _climb(
    values: Callable[[tuple[float, ...]], Floats], aim: int, at: tuple[float, ...], step: float
) -> tuple[float, ...]:
    """Move to the best neighbour in the unit box, and halve the step when there is none."""
    for _ in range(_HALVINGS):
        for _ in range(20):
            near = (np.clip([each, each - step, each + step], 0, 1).round(12) for each in at)
            points = list(itertools.product(*near))
            heights = np.nan_to_num([values(point)[aim] for point in points], nan=-np.inf)
            if heights.max() <= heights[0] + 1e-7:
                break
            at = points[heights.argmax()]
        step /= 2
    return at
