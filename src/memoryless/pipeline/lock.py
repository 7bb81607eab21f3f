"""Lets one build at a time work in a folder.

The system releases the lock when its processes end, so a killed run leaves no stale one. Its jobs
can outlive it, though. So each build also leaves a token in the folder, and a job writes its
results only while the token is still that of its own build.
"""

import os
import secrets
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from memoryless.errors import InputError
from memoryless.storage.files import cannot_write, write_text

# Tells Snakemake that its launcher holds the lock.
HELD = "MEMORYLESS_LOCKED_FOLDER"
# Hands a build's token down to its jobs.
_TOKEN = "MEMORYLESS_BUILD_TOKEN"
_TOKEN_FILE = Path(".snakemake/memoryless.token")


def open_lock(folder: Path) -> int:
    # A system that has no fcntl also lacks the shell that the jobs' commands are written for.
    if not find_spec("fcntl"):
        raise InputError("Building the reports needs Linux or macOS. On Windows, use WSL.")
    try:
        (folder / ".snakemake").mkdir(parents=True, exist_ok=True)
        return os.open(folder / ".snakemake/memoryless.lock", os.O_RDWR | os.O_CREAT, 0o666)
    except OSError as error:
        raise cannot_write(folder.resolve(), error) from error


def acquire(lock: int, *, wait: bool) -> bool:
    import fcntl  # here, so that the commands which build nothing can run without it

    try:
        fcntl.flock(lock, fcntl.LOCK_EX | (0 if wait else fcntl.LOCK_NB))
    except BlockingIOError:
        return False
    except OSError:
        pass  # some network file systems have no locks
    return True


@cache
def claim(folder: Path) -> bool:
    """Takes the lock if it is free, for as long as this process lasts, and leaves a new token."""
    is_held = os.environ.get(HELD) == str(folder.resolve())
    if not is_held and not acquire(open_lock(folder), wait=False):
        return False
    os.environ[_TOKEN] = secrets.token_hex()
    write_text(folder / _TOKEN_FILE, os.environ[_TOKEN])
    return True


def own_token() -> str | None:
    """That of the build which started this job. Some clusters hand no variables down."""
    return os.environ.get(_TOKEN) or current_token()


def current_token() -> str | None:
    try:
        return _TOKEN_FILE.read_text(encoding="utf-8")
    except FileNotFoundError:
        return None
