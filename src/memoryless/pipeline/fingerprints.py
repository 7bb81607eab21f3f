"""Sums up all that decides a job's results, so that a change in any of it reruns the job."""

import hashlib
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path

from memoryless.pipeline.sources import sources
from memoryless.storage.files import checksum, plain, to_json
from memoryless.storage.versions import versions


def fingerprint_of(script: str, params: Mapping[str, object], files: Sequence[Path]) -> str:
    """Covers the params, the script with all that it imports, and the libraries' versions.

    A path counts by its file's name and content, so its folder and time stamp do not matter.
    """
    return _digest([params, files, _of_code(script)])


@cache
def _of_code(script: str) -> str:
    return _digest([sources(script), versions()])


def _digest(content: object) -> str:
    return hashlib.sha256(to_json(plain(content, _by_content)).encode()).hexdigest()


@cache
def _by_content(path: Path) -> str:
    return f"{path.name} {checksum(path)}"
