"""One test for several groups that each have a rate of their own, and verdicts for many groups."""

from collections.abc import Sequence
from statistics import NormalDist

import numpy as np

from memoryless.inference.evidence import SampleEvidence
from memoryless.inference.monte_carlo_test import MonteCarloTest
from memoryless.inference.observation import Observation
from memoryless.inference.pvalues import LEVEL
from memoryless.inference.request import Request
from memoryless.inference.result import ExponentialityResult
from memoryless.inference.spans import overall_score
from memoryless.inference.table import rows
from memoryless.lifedata.arrays import Floats


class Strata:
    """Adds up the groups' scores, and row by row their null scores, by the root of their size.

    Each group is thus set against its own null, and the biases of small groups do not pile up.
    """

    def __init__(self, seed: int) -> None:
        self._rng = np.random.default_rng(seed + 1)
        self._groups: list[Observation] = []
        self._sums: list[MonteCarloTest] = []
        self._order: list[str] = []

    def add(self, group: SampleEvidence) -> None:
        [seen] = group.groups
        weight = seen.sample.failures**0.5
        # Groups share a seed. Shuffling makes their null samples independent.
        weighted = [
            MonteCarloTest(
                x.statistics, weight * x.observed, weight * self._rng.permutation(x.reference)
            )
            for x in group.runs
        ]
        self._sums = list(map(_sum, self._sums, weighted)) if self._groups else weighted
        self._order = self._order or list(group.tests)
        self._groups.append(seen)

    def evidence(self, request: Request) -> SampleEvidence:
        """From the statistics that every group has."""
        scale = sum(each.sample.failures for each in self._groups) ** 0.5
        runs = [
            MonteCarloTest(each.statistics, each.observed / scale, each.reference / scale)
            for each in self._sums
        ]
        scores = {k: float(v) for x in runs for k, v in zip(x.statistics, x.observed, strict=True)}
        tests = rows(runs, {name: scores[name] for name in self._order if name in scores}, request)
        note = "Each statistic is a weighted sum of the groups' standardised statistics."
        return SampleEvidence(self._groups, runs, tests, "stratified", [note])


def _sum(first: MonteCarloTest, second: MonteCarloTest) -> MonteCarloTest:
    shared = {name: each for name, each in first.statistics.items() if name in second.statistics}
    return MonteCarloTest(shared, *map(np.add, first.select(*shared), second.select(*shared)))


def move_apart(together: ExponentialityResult, groups: Sequence[Observation]) -> bool:
    """Whether the hazard rises in one of the tested `groups` and falls in another.

    A group's direction is that of its lone span, or else that of its overall score if this is
    significant by Bonferroni's rule. A group that turns has none. The common span counts too.
    """
    results = [x for x in together.groups.values() if isinstance(x, ExponentialityResult)]
    if all(each.verdict == "no evidence" for each in (together, *results)):
        return False
    least = NormalDist().inv_cdf(1 - LEVEL / max(len(groups) - 1, 1))
    spans = [each.hazard_spans for each in (together, *results)]
    directions = {each[0].direction for each in spans if len(each) == 1}
    for result, seen in zip(results, groups, strict=True):
        if not result.hazard_spans and abs(score := overall_score([seen])) > least:
            directions.add("rises" if score > 0 else "falls")
    return len(directions) > 1


def holm(pvalues: Sequence[float]) -> Floats:
    """Adjusted so that the chance of any false rejection among them is at most the level."""
    order = np.argsort(pvalues)
    stepped = np.maximum.accumulate(np.take(pvalues, order) * np.arange(len(order), 0, -1))
    return np.minimum(stepped, 1.0)[order.argsort()]
