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
    _sums: MonteCarloTest | None = None

    def add(self, observation: Observation, test: MonteCarloTest) -> None:
        self.observations.append(observation)
        sums, weight = self._sums, observation.sample.failures**0.5
        shared = {k: v for k, v in test.statistics.items() if not sums or k in sums.statistics}
        observed, reference = test.select(*shared)
        # Groups share a seed. Shuffling makes their null samples independent.
        observed, reference = weight * observed, weight * self.rng.permutation(reference)
        if sums:
            observed, reference = map(np.add, (observed, reference), sums.select(*shared))
        self._sums = MonteCarloTest(shared, observed, reference)

    def test(self) -> MonteCarloTest:
        assert self._sums
        scale = sum(each.sample.failures for each in self.observations) ** 0.5
        sums = self._sums
        return MonteCarloTest(sums.statistics, sums.observed / scale, sums.reference / scale)

    def direction(self) -> Direction | None:
        """Whatever its rate, a group's failures lie at uniform shares of its time at risk."""
        shares = np.sort(np.concatenate([each.ends[:-1] for each in self.observations]))
        score = np.sum(np.log(shares) + 1) / np.sqrt(len(shares))
        if any(each.inspected for each in self.observations):
            weights = np.sqrt([each.likelihood.information for each in self.observations])
            roots = [each.likelihood.signed_root for each in self.observations]
            score = weights @ roots / np.linalg.norm(weights)
        return direction(np.append(shares, 1.0), float(score))


def holm(pvalues: Sequence[float]) -> Floats:
    """Adjusted so that the chance of any false rejection among them is at most the level."""
    order = np.argsort(pvalues)
    stepped = np.maximum.accumulate(np.take(pvalues, order) * np.arange(len(order), 0, -1))
    return np.minimum(stepped, 1.0)[order.argsort()]
