"""One test for several groups that each have a rate of their own, and verdicts for many groups."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.random import Generator

from memoryless.inference.direction import Direction, direction
from memoryless.inference.monte_carlo_test import MonteCarloTest
from memoryless.inference.observation import Observation
from memoryless.lifedata.arrays import Floats


@dataclass
class Strata:
    """Adds up the groups' scores, and row by row their null scores, by the root of their size.

    Each group is thus set against its own null, and the biases of small groups do not pile up.
    """

    rng: Generator
    observations: list[Observation] = field(default_factory=list)
    _sums: list[MonteCarloTest] = field(default_factory=list)

    def add(self, observation: Observation, *runs: MonteCarloTest) -> None:
        weight = observation.sample.failures**0.5
        # Groups share a seed. Shuffling makes their null samples independent.
        weighted = [
            MonteCarloTest(
                x.statistics, weight * x.observed, weight * self.rng.permutation(x.reference)
            )
            for x in runs
        ]
        self._sums = list(map(_sum, self._sums, weighted)) if self.observations else weighted
        self.observations.append(observation)

    def tests(self) -> list[MonteCarloTest]:
        """Of the statistics that every group has."""
        scale = sum(each.sample.failures for each in self.observations) ** 0.5
        return [
            MonteCarloTest(each.statistics, each.observed / scale, each.reference / scale)
            for each in self._sums
        ]

    def direction(self) -> Direction | None:
        """Whatever its rate, a group's failures lie at uniform shares of its time at risk."""
        shares = np.sort(np.concatenate([each.ends[:-1] for each in self.observations]))
        score = np.sum(np.log(shares) + 1) / np.sqrt(len(shares))
        if any(each.inspected for each in self.observations):
            weights = np.sqrt([each.likelihood.information for each in self.observations])
            roots = [each.likelihood.signed_root for each in self.observations]
            score = weights @ roots / np.linalg.norm(weights)
        return direction(np.append(shares, 1.0), float(score))


def _sum(first: MonteCarloTest, second: MonteCarloTest) -> MonteCarloTest:
    shared = {name: each for name, each in first.statistics.items() if name in second.statistics}
    return MonteCarloTest(shared, *map(np.add, first.select(*shared), second.select(*shared)))


def holm(pvalues: Sequence[float]) -> Floats:
    """Adjusted so that the chance of any false rejection among them is at most the level."""
    order = np.argsort(pvalues)
    stepped = np.maximum.accumulate(np.take(pvalues, order) * np.arange(len(order), 0, -1))
    return np.minimum(stepped, 1.0)[order.argsort()]
