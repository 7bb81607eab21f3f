"""Null quantiles of a scale-free statistic."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Floats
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
    """Quantiles of a scale-free statistic on complete exponential samples.

    Parameters
    ----------
    method : str or Measure
        The name of a single test, or a `Measure`.
    n : int
        The sample size.
    levels : array_like
        Probabilities from the left: 0.95 gives the upper 5% point.
    replications : int, optional
        A quantile's level has the Monte Carlo error sqrt(level (1 - level) / replications).
    rng : int, numpy.random.Generator or None, optional
        Anything that `numpy.random.default_rng` takes.
    parameters : mapping, optional
        Changes to a named test's own parameters.
    workers : int, optional
        The number of threads, all cores by default. It does not change the result.

    Returns
    -------
    ndarray
        One quantile for each level.

    Examples
    --------
    For three lifetimes, total time on test is the sum of two uniform variables.

    >>> import memoryless as ml
    >>> ml.critical_values("ttt", 3, [0.125, 0.875], rng=1).round(1).tolist()
    [0.5, 1.5]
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
