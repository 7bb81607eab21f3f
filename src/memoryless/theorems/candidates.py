"""The distributions that the search tries: small round numbers first, then random ones."""

import itertools
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from memoryless.theorems.lifetimes import Convolution, Erlang, Lifetime, Mixture, StepHazard
from memoryless.theorems.named_lifetimes import LinearHazard, Named, Pareto, Uniform

EXPONENTIALS = [Erlang(1, rate) for rate in (1, 0.25, 4)]
RANDOM_COUNT = 80

# Rates that lay closer together would cancel in a convolution's closed form.
_RATES = (0.25, 0.35, 0.5, 0.7, 1, 1.5, 2, 3, 4)
_LENGTHS = (2, 0.5, 8, 32)
# The most cumulative hazard before the last change. A later change would move the mean by less
# than the tolerance, and a distribution could pass for a member of a class that it just misses.
_DEEPEST = 12


def simple_lifetimes() -> list[Lifetime]:
    """The kinds in turn, so that a short search meets them all."""
    gammas = [Erlang(2, 1), Erlang(3, 2), Erlang(2, 4), Erlang(4, 1)]
    mixtures = [Mixture(a, b) for a, b in itertools.combinations([*EXPONENTIALS, *gammas], 2)]
    # The unit of time is free, so the first hazard that is not zero is 1.
    hazards: list[tuple[float, ...]] = [(1, 2), (1, 0.5), (0, 1), (1, 4), (1, 0.25)]
    hazards += [(1, b, c) for b in (0, 0.5, 2) for c in (0.5, 1, 2, 4) if b != c]
    hazards += [(0, 1, 0.5), (0, 1, 2), (0, 1, 0, 1)]
    steps = [
        StepHazard(rates, tuple(itertools.accumulate(lengths)))
        for rates in hazards
        for lengths in itertools.product(
            _LENGTHS[: 4 if len(rates) < 4 else 2], repeat=len(rates) - 1
        )
        if np.dot(rates[:-1], lengths) <= _DEEPEST
    ]
    steps.sort(key=lambda life: (len(life.rates), life.changes[-1] > 4))
    named = [LinearHazard(1, 1), Pareto(2), Uniform(2), LinearHazard(0, 2), Pareto(5)]
    # Only a spell of risk that returns can meet NBU or NWU with equality at two distinct ages.
    recurring = [StepHazard((2, 0, 2, 0.25), (0.5, 2, 2.25)), StepHazard((0, 2, 0, 2), (1, 2, 3))]
    return list(_in_turn([*gammas, *mixtures], steps, [*named, *recurring]))


def nearly_exponential_lifetimes() -> list[Lifetime]:
    """These tell a class from one that differs from it by a small constant.

    The exponential lies on the boundary of every ageing class, so each of them is barely inside a
    class or barely outside it.
    """
    lives: list[Lifetime] = []
    for size, sign in itertools.product((0.01, 0.001, 0.0001), (1, -1)):
        step = sign * size
        lives.append(StepHazard((1, 1 + step), (1,)))
        lives.append(StepHazard((1 + step, 1, 1 + 10 * step), (1, 5)))
    return lives


def random_lifetimes(rng: np.random.Generator) -> list[Lifetime]:
    lives: list[Lifetime] = []
    while len(lives) < RANDOM_COUNT:
        if len(lives) % 4 == 1:
            first, second = (Erlang(int(rng.integers(1, 5)), rate) for rate in _rates(rng, 2))
            lives.append(Mixture(first, second, _share(rng)))
            continue
        rates = _rates(rng, int(rng.integers(2, 5)))
        if rng.random() < 0.3:
            rates[rng.integers(len(rates) - 1)] = 0
        # Hazards in any order are seldom in an ageing class, so some are made to rise.
        if rng.random() < 0.3:
            rates.sort()
        # Eighths add up without rounding.
        lengths = np.ceil(8 * 2 ** rng.uniform(-3, 4, len(rates) - 1)) / 8
        if np.dot(rates[:-1], lengths) <= _DEEPEST:
            lives.append(StepHazard(tuple(rates), tuple(np.cumsum(lengths).tolist())))
    return lives


def simple_pairs(members: Iterable[Lifetime], mixed: bool) -> Iterator[Lifetime]:
    """Each member mixed with the first three, or added to itself and to the first."""
    earlier: list[Lifetime] = []
    for life in members:
        if mixed:
            yield from (Mixture(first, life) for first in earlier[:3])
        else:
            yield from (Convolution(first, life) for first in dict.fromkeys([life, *earlier[:1]]))
        earlier.append(life)


def random_pairs(
    members: Sequence[Lifetime], mixed: bool, rng: np.random.Generator
) -> Iterator[Lifetime]:
    for _ in range(RANDOM_COUNT if len(members) > 1 else 0):
        first, second = (members[i] for i in rng.choice(len(members), 2, replace=False))
        yield Mixture(first, second, _share(rng)) if mixed else Convolution(first, second)


def in_time_unit(life: Lifetime, time_unit: float) -> Lifetime:
    """The distribution of the lifetime divided by `unit`."""
    match life:
        case Erlang(shape, rate):
            return Erlang(shape, rate * time_unit)
        case Named():
            return life.in_time_unit(time_unit)
        case StepHazard(rates, changes):
            return StepHazard(
                tuple(r * time_unit for r in rates), tuple(a / time_unit for a in changes)
            )
    assert isinstance(life, Mixture)
    return Mixture(
        in_time_unit(life.first, time_unit), in_time_unit(life.second, time_unit), life.share
    )


def _rates(rng: np.random.Generator, count: int) -> list[float]:
    return rng.choice(_RATES, count, replace=False).tolist()


def _share(rng: np.random.Generator) -> float:
    return int(rng.integers(1, 20)) / 20


def _in_turn(*kinds: Iterable[Lifetime]) -> Iterator[Lifetime]:
    return (life for lives in itertools.zip_longest(*kinds) for life in lives if life)
