"""Writes files whole or not at all."""

import errno
import hashlib
import json
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any, TypeVar

import msgspec

from memoryless.errors import InputError

T = TypeVar("T")

# Each is called just before a finished file takes its name, and may raise to prevent that.
CHECKS_BEFORE_RENAMING: list[Callable[[], None]] = []


@contextmanager
def replacing(path: Path) -> Iterator[IO[bytes]]:
    """A binary file that takes the name `path` only once it is complete."""
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with partial.open("wb") as file:
                yield file
            for check in CHECKS_BEFORE_RENAMING:
                check()
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise cannot_write(path, error) from error


def cannot_write(path: Path, error: OSError) -> InputError:
    full = error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
    fix = "Free some space, then run it again" if full else "Choose a place that you may write to"
    return InputError(f"Cannot write {path}: {(error.strerror or str(error)).lower()}. {fix}.")


def write_text(path: Path, text: str) -> None:
    with replacing(path) as file:
        file.write(text.encode())


def write_json(path: Path, content: object) -> None:
    write_text(path, to_json(content, indent=1) + "\n")


def read_json(path: Path, kind: type[T]) -> T:
    return from_json(path.read_bytes(), kind)


# The text is left to `json`, because msgspec would write an infinite value as null.
def to_json(content: object, indent: int | None = None) -> str:
    return json.dumps(plain(content), indent=indent)


def from_json(text: str | bytes, kind: type[T]) -> T:
    return typed(json.loads(text), kind)


def typed(content: object, kind: type[T]) -> T:
    """The reverse of `plain`."""
    return msgspec.convert(content, kind, str_keys=True, dec_hook=lambda made, text: made(text))


def plain(content: object, as_path: Callable[[Path], object] = str) -> Any:
    """Records as mappings, and NumPy values as lists and numbers."""
    return msgspec.to_builtins(
        content, enc_hook=lambda x: as_path(x) if isinstance(x, Path) else x.tolist()
    )


def checksum(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()
