"""Runs a vectorised task many times, in bounded memory, on reproducible random streams.

Replications come in fixed blocks. Each block has its own generator, keyed by the seed, by what
is simulated and by the block's number. So threads, shards and the order of jobs change nothing.
"""

import hashlib
import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from numbers import Integral

import numpy as np
from numpy.random import SFC64, Generator, SeedSequence

from memoryless.errors import InputError
from memoryless.lifetimes import Floats

BLOCK = 2500
# Lifetimes held at once: few enough to stay in the processor's cache.
CHUNK_VALUES = 2**16

Task = Callable[[Generator, int], Floats]
Seed = int | Generator | SeedSequence | None


def simulate(
    task: Task,
    *,
    n: int,
    key: str,
    seed: int,
    replications: int,
    start: int = 0,
    workers: int = 1,
    progress: Callable[[int], object] | None = None,
) -> Floats:
    """Replications `start` (a multiple of BLOCK) up to `replications`, along the first axis.

    `task(rng, rows)` draws `rows` samples of size `n` and returns one row of results for each.
    """
    # Freeing one large block makes glibc keep freed memory. It would otherwise hand each chunk's
    # arrays back to the system, and fault them in again.
    np.empty(30 * 2**20, dtype=np.uint8)
    digest = int.from_bytes(hashlib.sha256(key.encode()).digest()[:16])
    chunk = -(-BLOCK // -(-BLOCK * n // CHUNK_VALUES))

    def run_block(first: int) -> Floats:
        rng = Generator(SFC64(SeedSequence(seed, spawn_key=(digest, first // BLOCK))))
        last = min(first + BLOCK, replications)
        parts = []
        for at in range(first, last, chunk):
            parts.append(task(rng, min(chunk, last - at)))
            if progress:
                progress(len(parts[-1]))
        return np.concatenate(parts)

    blocks = range(start, replications, BLOCK)
    if workers == 1:
        return np.concatenate([run_block(first) for first in blocks])
    pool = ThreadPoolExecutor(workers)
    try:
        return np.concatenate(list(pool.map(run_block, blocks)))
    finally:
        pool.shutdown(cancel_futures=True)  # so that Ctrl-C need not wait for every block


def shard_range(replications: int, shard: int, shards: int) -> tuple[int, int]:
    """The (start, stop) of one of `shards` nearly equal runs of whole blocks."""
    blocks = -(-replications // BLOCK)
    start, stop = (blocks * index // shards * BLOCK for index in (shard, shard + 1))
    return start, min(stop, replications)


def seed_from(rng: Seed) -> int:
    """A seed for `simulate` from anything that `numpy.random.default_rng` takes."""
    try:
        return int(np.random.default_rng(rng).integers(2**63))
    except (TypeError, ValueError):
        raise InputError(
            f"The seed is {rng!r}; give a whole number from 0 up, or a numpy Generator."
        ) from None


def available_cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


def whole_number(name: str, value: object, least: int) -> int:
    """`value` as an int, accepting a float such as 1e6."""
    whole = isinstance(value, Integral) or (isinstance(value, float) and value.is_integer())
    if not whole or int(value) < least:  # type: ignore[call-overload]
        raise InputError(f"{name} is {value!r}; give a whole number of at least {least}.")
    return int(value)  # type: ignore[call-overload]
