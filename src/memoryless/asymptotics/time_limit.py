"""Symbolic work in a process of its own, since nothing else can stop SymPy.

The process is a plain Python interpreter that reads pickled tasks and writes pickled answers.
`multiprocessing` would first run the caller's main script again, which is slow, and which fails
if that script has no `__main__` guard.
"""

import contextlib
import gc
import pickle
import signal
import subprocess
import sys
import threading
import traceback
from collections.abc import Callable
from typing import Any, Self, TypeVar

# Seconds of processor time for one piece of work, so that a busy machine changes no result.
TIME_LIMIT = 30
# A signal cannot interrupt one long call into C, so the clock ends the work after this many limits.
_PATIENCE = 10
# SymPy makes many small objects, and searching them for garbage as often as usual is slow.
_OBJECTS_BETWEEN_COLLECTIONS = 200_000
# The worker's arguments are the caller's import path.
_PROGRAM = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"

T = TypeVar("T")


class Worker:
    """The process starts when it is first needed, and again after a time-out."""

    def __init__(self, seconds: float = TIME_LIMIT) -> None:
        self._seconds = seconds
        self._process: subprocess.Popen[bytes] | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._stop()

    def call(self, function: Callable[..., T], *arguments: Any) -> T | None:
        """None if it runs out of time, or finds no closed form. Any other error is raised here."""
        try:
            result, error = self._answer((self._seconds, function, arguments))
        except (EOFError, BrokenPipeError):  # the clock ended the process, or it ran out of memory
            result, error = None, _OutOfTime()
        if isinstance(error, _OutOfTime):
            self._stop()  # an interrupted SymPy may have left its caches in disorder
        elif error:
            raise error
        return result

    def _answer(self, task: object) -> tuple[Any, Exception | None]:
        process = self._process or self._start()
        assert process.stdin and process.stdout
        clock = threading.Timer(_PATIENCE * self._seconds, process.kill)
        clock.start()
        try:
            process.stdin.write(pickle.dumps(task))
            process.stdin.flush()
            return pickle.load(process.stdout)
        finally:
            clock.cancel()

    def _start(self) -> subprocess.Popen[bytes]:
        command = [sys.executable, "-c", _PROGRAM, *map(str, sys.path)]
        self._process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        assert self._process.stdout
        if not self._process.stdout.read(1):  # the byte by which it says that it is ready
            self._stop()
            raise RuntimeError(f"{sys.executable} could not start the process for symbolic work")
        return self._process

    def _stop(self) -> None:
        if self._process:
            # Leaving the block closes the pipes, and waits for the process.
            with contextlib.suppress(BrokenPipeError), self._process:
                self._process.kill()
        self._process = None


class _OutOfTime(Exception):
    pass


def serve() -> None:
    """The worker's main loop. It ends when the caller closes the pipe."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # on Ctrl-C, the caller ends this process
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    tasks, answers = sys.stdin.buffer, sys.stdout.buffer
    sys.stdout = sys.stderr  # so that nothing printed is taken for an answer
    answers.write(b"\n")
    answers.flush()
    with contextlib.suppress(EOFError, BrokenPipeError):
        while True:
            answers.write(_pickled_answer(*pickle.load(tasks)))
            answers.flush()


def _pickled_answer(
    seconds: float, function: Callable[..., T], arguments: tuple[Any, ...]
) -> bytes:
    """The result and the error, of which at least one is None."""
    try:
        return pickle.dumps((_within(seconds, function, arguments), None))
    except _OutOfTime as error:
        return pickle.dumps((None, error))
    except _ways_of_giving_up():
        return pickle.dumps((None, None))
    except Exception as error:  # it is not swallowed: `Worker.call` raises it
        error.add_note(f"In the process for symbolic work:\n{traceback.format_exc()}")
        return pickle.dumps((None, error))


def _ways_of_giving_up() -> tuple[type[Exception], ...]:
    """How a formula turns out to be beyond our methods, beyond SymPy's, or too large."""
    # Imported here, so that only the worker loads SymPy.
    from sympy.polys.polyerrors import BasePolynomialError

    from memoryless.formulas.exact.terms import NoClosedFormError

    return NoClosedFormError, NotImplementedError, BasePolynomialError, RecursionError, MemoryError


def _within(seconds: float, function: Callable[..., T], arguments: tuple[Any, ...]) -> T:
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
