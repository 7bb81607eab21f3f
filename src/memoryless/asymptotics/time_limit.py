"""Symbolic work in a process of its own, since nothing else can stop SymPy."""

import gc
import multiprocessing
import signal
from collections.abc import Callable
from multiprocessing.pool import Pool
from typing import Any, Self, TypeVar

# Seconds of processor time for one piece of work, so that a busy machine changes no result.
TIME_LIMIT = 30
# A signal cannot interrupt one long call into C, so the clock ends the work after this many limits.
_PATIENCE = 10
# SymPy makes many small objects, and searching them for garbage as often as usual is slow.
_OBJECTS_BETWEEN_COLLECTIONS = 200_000

T = TypeVar("T")


class Worker:
    """The process starts when it is first needed, and again after a time-out."""

    def __init__(self, seconds: float = TIME_LIMIT) -> None:
        self._seconds = seconds
        self._pool: Pool | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._stop()

    def call(self, function: Callable[..., T], *arguments: Any) -> T | None:
        """None if it runs out of time, or finds no closed form. Any other error is raised here."""
        self._pool = self._pool or multiprocessing.get_context("spawn").Pool(
            1, initializer=gc.set_threshold, initargs=(_OBJECTS_BETWEEN_COLLECTIONS,)
        )
        pending = self._pool.apply_async(_unless_it_gives_up, (self._seconds, function, *arguments))
        try:
            return pending.get(_PATIENCE * self._seconds)
        except (multiprocessing.TimeoutError, _OutOfTime):
            self._stop()
        return None

    def _stop(self) -> None:
        if self._pool:
            self._pool.terminate()
            self._pool.join()
        self._pool = None


class _OutOfTime(Exception):
    pass


def _unless_it_gives_up(seconds: float, function: Callable[..., T], *arguments: Any) -> T | None:
    """Runs in the worker."""
    try:
        return _within(seconds, function, *arguments)
    except _ways_of_giving_up():
        return None


def _ways_of_giving_up() -> tuple[type[Exception], ...]:
    """How a formula turns out to be beyond our methods, beyond SymPy's, or too large."""
    # Imported here, so that only the worker loads SymPy.
    from sympy.polys.polyerrors import BasePolynomialError

    from memoryless.formulas.exact.terms import NoClosedFormError

    return NoClosedFormError, NotImplementedError, BasePolynomialError, RecursionError, MemoryError


def _within(seconds: float, function: Callable[..., T], *arguments: Any) -> T:
    """Windows has no timer of processor time, so there the clock alone ends the work."""
    if not hasattr(signal, "setitimer"):
        return function(*arguments)

    def interrupt(*_: object) -> None:
        raise KeyboardInterrupt  # which SymPy's own handlers let through

    signal.signal(signal.SIGPROF, interrupt)
    signal.setitimer(signal.ITIMER_PROF, seconds)
    try:
        return function(*arguments)
    except KeyboardInterrupt:
        raise _OutOfTime from None
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
