"""The speed of simulation and of the fast sums, as ratios to plain NumPy and SciPy in one run."""

import sys
import time
import tracemalloc
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np
from scipy import stats

import memoryless as ml
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.lifedata.censoring import Censoring
from memoryless.lifedata.kaplan_meier import survival_before
from memoryless.papers.nbu2 import nbu2_triple_sum
from memoryless.simulation.critical_values import quantiles
from memoryless.simulation.engine import simulate
from memoryless.simulation.population import Population
from memoryless.statistics.registry import get_statistic

N, RUNS, BATCH = 50, 1_000_000, 10_000


def odl(y: Floats) -> Floats:
    square = y * y
    return square.mean(-1) - (square * y).mean(-1) / 3


def ebul(y: Floats) -> Floats:
    return 0.3 * (1 - np.exp(-0.5 * y).mean(-1)) - 0.6 * (1 - np.exp(-0.2 * y).mean(-1))


def nbu2(y: Floats) -> Floats:
    decay = np.exp(-y)
    transform = decay.mean(-1)
    return (y * decay).mean(-1) + transform**2 - transform


def nrbul(y: Floats, s: float = 0.4) -> Floats:
    square = y * y
    m2, m3, transform = square.mean(-1), (square * y).mean(-1), np.exp(-s * y).mean(-1)
    return ((s * s * m3 - 6) * (1 - transform) - 3 * s * s * m2 + 6 * s) / s**3


def broadcast_ubact(x: Floats) -> float:
    """The fourfold sum, on a sample of mean 1."""
    n, width = len(x), 1.06 * x.std(ddof=1) * len(x) ** -0.2
    i, j, m, p = np.ix_(x, x, x, x)
    kernel = np.exp(-(((i - p) / width) ** 2) / 2) / np.sqrt(2 * np.pi)
    return (kernel * ((m - i - j) ** 2 * (m > i + j) - np.exp(-i))).sum() / (2 * width * n**4)


def broadcast_nbu2(z: Floats, events: Bools) -> float:
    n, s, d = len(z), survival_before(events), np.diff(z, prepend=0)
    a = np.exp(-z) * d
    i, j, k = np.ix_(*[np.arange(n)] * 3)
    sums = z[i] + z[j]
    last = np.where(sums < z[-1], np.searchsorted(z, sums, "right"), 0)
    first = (a[i] * s[i] * a[j] * s[j] * d[k] * (k < j)).sum()
    second = (a[j] * s[k] * d[k] * (k < j)).sum()
    return first + second - (a[i] * a[j] * s[k] * d[k] * (k < last)).sum()


def seconds(
    *works: Callable[[], object], rounds: int = 5, clock: Callable[[], float] = time.perf_counter
) -> list[float]:
    """The best time of each. They take turns, so that a busy moment hurts all alike."""
    best = [np.inf] * len(works)
    for _ in range(rounds):
        for index, work in enumerate(works):
            start = clock()
            work()
            best[index] = min(best[index], clock() - start)
    return best


def draw_only(runs: int = RUNS) -> None:
    rng = np.random.default_rng(1)
    for _ in range(runs // 1000):
        rng.standard_exponential((1000, N))


def against_the_draws() -> Iterator[tuple[str, bool]]:
    """On one thread, so in processor time: the median of seven rounds."""
    for name in ("odl", "ebul", "nbu2", "nrbul"):
        ours = partial(ml.critical_values, name, N, [0.95], replications=RUNS, rng=1, workers=1)
        rounds = [seconds(ours, draw_only, rounds=1, clock=time.process_time) for _ in range(7)]
        ratio = np.median([own / draws for own, draws in rounds])
        yield f"{name}: {ratio:.2f} x the time of the draws", bool(ratio <= 2)


def single_precision() -> Iterator[tuple[str, bool]]:
    """Every thousandth quantile, in single and in double precision on the same samples."""
    levels, population = np.arange(1, 1000) / 1000, Population(N)

    def points(form: Callable[[Floats], Floats] | None) -> tuple[Floats, Floats]:
        assert form
        values = simulate(
            lambda rng, rows: form(population.lifetimes(rng, rows)),
            n=N,
            key=population.key,
            seed=1,
            replications=RUNS,
        )
        return quantiles(values, levels)

    for name in ("ebul", "nbu2", "nrbul"):
        statistic = get_statistic(name)
        (single, _), (double, errors) = points(statistic.in_single_precision()), points(statistic)
        moved = (np.abs(single - double) / errors).max()
        yield f"{name}: single precision moves a quantile by {moved:.3f} of its error", moved <= 0.1


def pairs_and_triples() -> Iterator[tuple[str, bool]]:
    """The power of n in the time that one sample takes. A logarithm adds a little to it."""
    rng = np.random.default_rng(1)
    for text, n, power in (
        ("1 - E(abs(X1 - X2))", 50_000, 1),
        ("E(X1 > 0.9*X2) - 1/1.9", 50_000, 1),
        ("E(min(X1, X2, X3)) - 1/3", 50_000, 1),
        ("1/4 - E(X1 > X2 + X3)", 500, 2),
    ):
        runs = (partial(ml.Measure(text), rng.standard_exponential(size)) for size in (n, 8 * n))
        small, large = seconds(*runs, rounds=3, clock=time.process_time)
        found = np.log(large / small) / np.log(8)
        yield f"{text}: n^{found:.2f}, {large:.2f} s at n = {8 * n:,}", found < power + 0.4


def null_simulation() -> Iterator[tuple[str, bool]]:
    rng = np.random.default_rng(1)
    sample = rng.standard_exponential(N)

    def draw_on_two_threads() -> None:
        """Shows whether the machine gives two whole cores; a shared host often does not."""
        with ThreadPoolExecutor(2) as pool:
            list(pool.map(draw_only, [RUNS // 2] * 2))

    for measure in (odl, ebul, nbu2, nrbul):

        def statistic(x: Floats, axis: int = -1, measure: Callable = measure) -> Floats:
            return measure(x / x.mean(axis, keepdims=True))

        name = measure.__name__
        assert np.isclose(statistic(sample), get_statistic(name)(sample))
        theirs = partial(stats.monte_carlo_test, sample, rng.standard_exponential, statistic)
        ours = partial(ml.critical_values, name, N, [0.95], replications=RUNS, rng=1)
        scipy, both, one, floor, halved = seconds(
            partial(theirs, vectorized=True, n_resamples=RUNS, batch=BATCH),
            ours,
            partial(ours, workers=1),
            draw_only,
            draw_on_two_threads,
            rounds=9,
        )
        yield (
            f"{name}: {scipy / both:.2f} x SciPy ({scipy:.2f} s) on all cores, {scipy / one:.2f} x "
            f"on one thread; two threads draw {floor / halved:.2f} x as fast as one",
            scipy / both >= 2,
        )


def fast_sums() -> Iterator[tuple[str, bool]]:
    """On one thread, per sample, with the fast forms given a batch as in a simulation."""
    rng, rows = np.random.default_rng(1), 500
    x = rng.standard_exponential((rows, 100))
    x /= x.mean(axis=1, keepdims=True)
    z, events = Population(100, censoring=Censoring("exponential", 1)).observe(rng, rows)
    for name, plain, fast in (
        ("UBACT", partial(broadcast_ubact, x[0]), partial(get_statistic("ubact"), x)),
        (
            "censored NBU(2)",
            partial(broadcast_nbu2, z[0], events[0]),
            partial(nbu2_triple_sum, z, events),
        ),
    ):
        assert np.isclose(plain(), fast()[0])
        slow, quick = seconds(plain, fast)
        ratio = slow / (quick / rows)
        yield f"{name}, n = 100: {ratio:.0f} x the broadcast sum ({slow * 1e3:.1f} ms)", ratio >= 50


def scaling() -> Iterator[tuple[str, bool]]:
    sizes = RUNS, 10 * RUNS
    runs = [partial(ml.critical_values, "odl", N, [0.95], replications=r, rng=1) for r in sizes]
    small, large = seconds(*runs, rounds=3)
    yield f"10 x the replications: {large / small:.1f} x the time", large / small <= 11
    peaks = []
    for run in runs:
        tracemalloc.start()
        run()
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    growth = (peaks[1] - peaks[0]) / (sizes[1] - sizes[0])
    yield f"memory: {growth:.1f} bytes for each further replication", growth <= 8.5


def main() -> int:
    missed = False
    for benchmark in (
        against_the_draws,
        single_precision,
        null_simulation,
        fast_sums,
        pairs_and_triples,
        scaling,
    ):
        for text, met in benchmark():
            print(f"{'met   ' if met else 'MISSED'} {text}")
            missed |= not met
    return missed


if __name__ == "__main__":
    sys.exit(main())
