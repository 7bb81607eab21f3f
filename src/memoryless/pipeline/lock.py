"""Lets one build at a time work in a folder."""

import contextlib
import fcntl
import os
import sys
from pathlib import Path

from memoryless.storage.files import cannot_write

WAITING = "Waiting for another build in this folder to end."


def hold_lock(folder: Path) -> None:
    """The system releases it when the process ends, so a killed run leaves no stale lock."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        descriptor = os.open(folder / ".lock", os.O_RDWR | os.O_CREAT, 0o666)
    except OSError as error:
        raise cannot_write(folder.resolve(), error) from error
    with contextlib.suppress(OSError):  # some network file systems have no locks
        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            print(WAITING, file=sys.stderr, flush=True)
            fcntl.flock(descriptor, fcntl.LOCK_EX)
