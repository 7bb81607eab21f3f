"""Null quantiles of a scale-free statistic."""

from collections.abc import Callable, Mapping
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

# Every replication is kept, in 8 bytes.
MAX_REPLICATIONS = 200_000_000
# Lifetimes drawn, or pairs of them for a test of quadratic cost: hours on one core.
MAX_WORK = 10**12
# Single precision may move a quantile by this share of its Monte Carlo error.
_ROUNDING_SHARE = 0.1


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
        The sample size, at most 10 million.
    levels : array_like
        Probabilities from the left: 0.95 gives the upper 5% point.
    replications : int, optional
        A quantile's level has the Monte Carlo error sqrt(level (1 - level) / replications).
        At most 200 million, and at most 1e12 / n (1e12 / n^2 for a test of quadratic cost).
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

    Raises
    ------
    InputError
        If an argument is of the wrong kind or above its limit.

    Examples
    --------
    For three lifetimes, total time on test is the sum of two uniform variables.

    >>> import memoryless as ml
    >>> ml.critical_values("ttt", 3, [0.125, 0.875], rng=1).round(1).tolist()
    [0.5, 1.5]
    """
    statistic = get_statistic(method, parameters)
    population = Population(whole_number("n", n, 2))
    statistic.check_size(population.n)
    runs = whole_number("replications", replications, 1, MAX_REPLICATIONS)
    most = MAX_WORK // population.n ** (2 if statistic.quadratic else 1)
    if runs > most:
        raise InputError(
            f"{runs:,} replications at n = {population.n:,} would take many hours. Give "
            f"{f'at most {most:,} replications, or ' if most else ''}a smaller n."
        )
    probabilities = np.asarray(levels)
    if probabilities.dtype.kind != "f" or not ((probabilities > 0) & (probabilities < 1)).all():
        raise InputError(f"levels is {levels!r}; give probabilities between 0 and 1, as in 0.95.")
    threads = available_cores() if workers is None else whole_number("workers", workers, 1)
    seed = seed_from(rng)

    def simulated(form: Callable[[Floats], Floats], count: int) -> Floats:
        return simulate(
            lambda generator, rows: form(population.lifetimes(generator, rows)),
            n=population.n,
            key=population.key,
            seed=seed,
            replications=count,
            block=BLOCK if statistic.quadratic else 2 * BLOCK,
            workers=threads,
        )

    if runs >= 20 * BLOCK and (quick := statistic.in_single_precision()):
        with np.errstate(all="ignore"):
            rounding = np.abs(simulated(lambda x: quick(x) - statistic(x), BLOCK)).max()
            points, errors = quantiles(simulated(quick, runs), probabilities)
        if (rounding <= _ROUNDING_SHARE * errors).all():
            return points
    return quantiles(simulated(statistic, runs), probabilities)[0]


def quantiles(values: Floats, levels: Floats) -> tuple[Floats, Floats]:
    """The order statistics at `levels`, and their Monte Carlo errors. It reorders `values`."""
    reach = 2 * np.sqrt(levels * (1 - levels) / len(values))
    places = (np.array([levels - reach, levels, levels + reach]) * len(values)).round(6)
    ranks = np.clip(np.ceil(places).astype(int) - 1, 0, len(values) - 1)
    # Only the stretch that holds the ranks is sorted, which is far quicker than np.quantile.
    first, last = ranks.min(initial=len(values) - 1), ranks.max(initial=0)
    values.partition(first)
    values[first:].partition(max(last - first, 0))
    values[first:last].sort()
    low, points, high = values[ranks]
    return points, (high - low) / 4
