"""Null quantiles of a scale-free statistic."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from memoryless.errors import InputError
from memoryless.lifetimes import Floats
from memoryless.simulation.engine import (
    BLOCK,
    Seed,
    available_cores,
    seed_from,
    simulate,
    whole_number,
)
from memoryless.simulation.population import Population
from memoryless.statistics.registry import Method, get_statistic


def critical_values(
    method: Method,
    n: int,
    levels: ArrayLike,
    *,
    replications: int = 200_000,
    rng: Seed = None,
    parameters: Mapping[str, Any] | None = None,
    workers: int | None = None,
) -> Floats:
    """Quantiles of the statistic on complete exponential samples of size `n`.

    `levels` are probabilities from the left: 0.95 gives the upper 5% point. A quantile's
    level has the Monte Carlo error sqrt(level (1 - level) / replications). `workers` is the
    number of threads, all cores by default; it does not change the result.
    """
    statistic = get_statistic(method, parameters)
    population = Population(whole_number("n", n, 2))
    probabilities = np.asarray(levels)
    if probabilities.dtype.kind != "f" or not ((probabilities > 0) & (probabilities < 1)).all():
        raise InputError(f"levels is {levels!r}; give probabilities between 0 and 1, as in 0.95.")
    values = simulate(
        lambda generator, rows: statistic(population.lifetimes(generator, rows)),
        n=population.n,
        key=population.key,
        seed=seed_from(rng),
        replications=whole_number("replications", replications, 1),
        block=BLOCK if statistic.quadratic else 2 * BLOCK,
        workers=available_cores() if workers is None else whole_number("workers", workers, 1),
    )
    # The order statistics, as np.quantile's "inverted_cdf" gives them, but selected much faster.
    ranks = np.maximum(np.ceil((probabilities * len(values)).round(6)).astype(int) - 1, 0)
    if ranks.size == 1:
        values.partition(ranks.item())
    else:
        values.sort()
    return values[ranks]
