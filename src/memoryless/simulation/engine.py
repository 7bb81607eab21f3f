"""Runs a vectorised task many times, in bounded memory, on reproducible random streams.

Replications come in fixed blocks. Each block has its own generator, keyed by the seed, by what
is simulated and by the block's number. So threads, shards and the order of jobs change nothing.
"""

import hashlib
import itertools
import math
import os
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from numbers import Integral

import numpy as np
from numpy.random import Generator, SeedSequence

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Floats

BLOCK = 2500
# Lifetimes held at once: few enough to stay in the processor's cache.
CHUNK_VALUES = 2**17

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
    block: int = BLOCK,
    workers: int = 1,
    progress: Callable[[int], object] | None = None,
) -> Floats:
    """Replications `start` (a multiple of `block`) up to `replications`, along the first axis.

    `task(rng, rows)` draws `rows` samples of size `n` and returns one row of results for each.
    A larger `block` also makes larger chunks, which suits a task that does little with each.
    """
    # Freeing one large block makes glibc keep freed memory. It would otherwise hand each chunk's
    # arrays back to the system, and fault them in again.
    np.empty(30 * 2**20, dtype=np.uint8)
    digest = int.from_bytes(hashlib.sha256(key.encode()).digest()[:16])
    chunk = -(-block // -(-BLOCK * n // CHUNK_VALUES))

    def run_block(first: int) -> Floats:
        rng = np.random.default_rng(SeedSequence(seed, spawn_key=(digest, first // block)))
        last = min(first + block, replications)
        parts = []
        for at in range(first, last, chunk):
            parts.append(task(rng, min(chunk, last - at)))
            if progress:
                progress(len(parts[-1]))
        return np.concatenate(parts)

    blocks = range(start, replications, block)
    if workers == 1:
        return _gathered(map(run_block, blocks), replications - start)
    pool = ThreadPoolExecutor(workers)
    try:
        return _gathered(_in_order(pool, run_block, blocks, 8 * workers), replications - start)
    finally:
        pool.shutdown(cancel_futures=True)  # so that Ctrl-C need not wait for every block


def _in_order(
    pool: ThreadPoolExecutor, work: Callable[[int], Floats], items: range, ahead: int
) -> Iterator[Floats]:
    """Like `pool.map`, but with only a few items queued, so memory does not grow with them."""
    queue: deque[Future[Floats]] = deque()
    for item in items:
        queue.append(pool.submit(work, item))
        if len(queue) > ahead:
            yield queue.popleft().result()
    while queue:
        yield queue.popleft().result()


def _gathered(blocks: Iterator[Floats], rows: int) -> Floats:
    """Like `np.concatenate`, without holding every block beside the result."""
    first = next(blocks)
    results = np.empty((rows, *first.shape[1:]), first.dtype)
    filled = 0
    for block in itertools.chain([first], blocks):
        results[filled : filled + len(block)] = block
        filled += len(block)
    return results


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


def whole_number(name: str, value: object, least: int, most: float = math.inf) -> int:
    """`value` as an int, accepting a float such as 1e6."""
    whole = isinstance(value, Integral) or (isinstance(value, float) and value.is_integer())
    if not whole or int(value) < least:  # type: ignore[call-overload]
        raise InputError(f"{name} is {value!r}; give a whole number of at least {least}.")
    if int(value) > most:  # type: ignore[call-overload]
        raise InputError(f"{name} is {value!r}, above the limit; give at most {most:,}.")
    return int(value)  # type: ignore[call-overload]
