"""Carries out a plan, whole or in shards, and keeps the simulated distributions."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
from numpy.random import Generator

from memoryless.lifedata.arrays import Floats
from memoryless.papers.estimators import Estimator, Evaluator
from memoryless.papers.plan import STUDY, Plan
from memoryless.simulation.distribution import Distribution
from memoryless.simulation.engine import BLOCK, shard_range, simulate
from memoryless.simulation.population import Population
from memoryless.simulation.tally import Tallies, Tally, landmarks, load_tallies, merge

# Every shard takes its landmarks from the same first runs, so their tallies can be added.
LANDMARK_RUNS = 80 * BLOCK
_HUGE = 1e300


def run_shard(plan: Plan, shard: int = 0, shards: int = 1) -> Tallies:
    """A cell that occurs in two groups belongs to the later one, which has more replications."""
    tallies: Tallies = {}
    taken: set[str] = set()
    for group in reversed(plan.groups):
        # Variants that differ by a constant factor share one simulated distribution.
        estimators = list(dict.fromkeys(each.without_constant() for each in group.estimators))
        evaluator = Evaluator(plan.measure, estimators)
        first_runs = min(group.replications, LANDMARK_RUNS)
        start, stop = shard_range(group.replications, shard, shards)
        for population in group.populations:
            keys = [_key(population, estimator) for estimator in estimators]
            columns = {key: column for column, key in enumerate(keys) if key not in taken}
            taken.update(keys)
            if start == stop or not columns:
                continue
            values = _values(evaluator, population, plan.seed, start, stop)
            if (start, stop) == (0, first_runs):
                tallies |= {key: Tally.of(values[:, column]) for key, column in columns.items()}
                continue
            first = values
            if start > 0 or stop < first_runs:
                first = _values(evaluator, population, plan.seed, 0, first_runs)
            for key, column in columns.items():
                tallies[key] = Tally.of(values[:, column], landmarks(first[:first_runs, column]))
    return tallies


def _values(
    evaluator: Evaluator, population: Population, seed: int, start: int, stop: int
) -> Floats:
    def task(rng: Generator, rows: int) -> Floats:
        values = np.stack(evaluator(*population.observe(rng, rows)), axis=1)
        if np.isfinite(values).all():
            return values
        # A flawed variant can overflow, or be undefined and so exceed no critical value.
        return np.nan_to_num(values, nan=-_HUGE, posinf=_HUGE, neginf=-_HUGE)

    return simulate(
        task, n=population.n, key=population.key, seed=seed, start=start, replications=stop
    )


def _key(population: Population, estimator: Estimator) -> str:
    return f"{population.key} {estimator}"


class Simulations:
    """The distributions that one plan gave."""

    def __init__(self, tallies: Tallies) -> None:
        self._distribution = cache(lambda key: tallies[key].distribution())

    def __call__(self, population: Population, estimator: Estimator) -> Distribution:
        simulated = self._distribution(_key(population, estimator.without_constant()))
        factor = estimator.constant(population.n)
        return simulated if factor == 1 else replace(simulated, values=factor * simulated.values)


def load_simulations(shards: Iterable[Path]) -> dict[str, Simulations]:
    """By the name of the plan, which is that of the folder that holds its shards."""
    plans: dict[str, list[Path]] = {}
    for path in shards:
        plans.setdefault(path.parent.name, []).append(path)
    return by_plan({name: merge(map(load_tallies, paths)) for name, paths in plans.items()})


def by_plan(tallies: Mapping[str, Tallies]) -> dict[str, Simulations]:
    """The study repeats no table, so it takes each cell from the plan with the most runs of it."""
    cells = [cell for each in tallies.values() for cell in each.items()]
    fullest = dict(sorted(cells, key=lambda cell: cell[1].runs))
    return {name: Simulations(fullest if name == STUDY else each) for name, each in tallies.items()}
