"""A reader who follows a report's own words, in plain code, must get its p-values.

Each function follows one paragraph of `edition/statistic.py` or `edition/listings.py`, and uses
nothing from the package. If one of these tests fails, the method has changed: change the words too.
"""

from collections import Counter

import numpy as np
import pandas as pd
import pytest

from memoryless.inference.exponentiality import pvalue_of
from memoryless.inference.request import Request
from memoryless.lifedata.sample import Lifetimes
from memoryless.statistics.registry import get_statistic
from memoryless.storage.locations import PROJECT

RUNS = 6000
# The recipes of two Comments, on times divided by their mean.
RECIPES = {
    "odl": lambda y: np.mean(y**2) - np.mean(y**3) / 3,
    "nbu2": lambda y: np.mean(y * np.exp(-y)) + np.mean(np.exp(-y)) ** 2 - np.mean(np.exp(-y)),
}


def spread(times, step):
    counts = Counter(times).items()
    return [t - step + step * (i - 1 / 2) / m for t, m in counts for i in range(1, m + 1)]


def score(recipe, times, failed):
    """The factor 1/sigma is the same for every sample, and so is left out."""
    cuts = np.sort(times[failed])
    if times.max() > cuts[-1]:
        cuts = np.append(cuts, times.max())
    on_test = np.diff(np.minimum(times, cuts[:, None]).sum(axis=1), prepend=0)
    k = len(on_test)
    y = np.cumsum(on_test / (k - np.arange(k)))
    return np.sqrt(k) * recipe(y / y.mean())


def censoring_distribution(failures, censored):
    """The Kaplan-Meier estimate with the roles exchanged. What is left over is never censored."""
    values, masses, left = [], [], 1.0
    for t, count in sorted(Counter(censored).items()):
        at_risk = np.sum(censored >= t) + np.sum(failures > t)
        values.append(t)
        masses.append(left * count / at_risk)
        left -= masses[-1]
    return np.array([*values, np.inf]), np.array([*masses, max(left, 0)])


def bootstrap_scores(recipe, failures, censored, runs, rng):
    mean = (failures.sum() + censored.sum()) / len(failures)
    values, masses = censoring_distribution(failures, censored)
    limits = [np.full(runs, t) for t in censored]
    for t in failures:
        allowed = masses * (values >= t)
        limits.append(rng.choice(values, runs, p=allowed / allowed.sum()))
    scores = []
    for limit in np.transpose(limits):
        lives = rng.exponential(mean, len(limit))
        scores.append(score(recipe, np.minimum(lives, limit), lives <= limit))
    return np.array(scores)


def plain_pvalue(recipe, failures, censored, step, runs=RUNS):
    rng = np.random.default_rng(1)
    if step:
        failures, censored = np.array(spread(failures, step)), np.array(spread(censored, step))
    times = np.append(failures, censored)
    observed = score(recipe, times, np.arange(len(times)) < len(failures))
    return np.mean(bootstrap_scores(recipe, failures, censored, runs, rng) >= observed)


@pytest.mark.parametrize(
    ("paper", "dataset", "step"), [("odl", "lung-cancer", None), ("nbu2", "liver-cancer", 1)]
)
def test_the_words_give_the_censored_pvalue(paper, dataset, step):
    table = pd.read_csv(PROJECT / f"data/datasets/{dataset}.csv")
    times, failed = table.time.to_numpy(float), table.event.to_numpy(bool)
    request = Request(get_statistic(paper, {}), "ageing", "time-on-test", 4 * RUNS, workers=1)
    ours = pvalue_of(Lifetimes(times, failed), request, 1).pvalue
    theirs = plain_pvalue(RECIPES[paper], times[failed], times[~failed], step)
    assert theirs == pytest.approx(ours, abs=4 * np.sqrt(ours * (1 - ours) / RUNS))
