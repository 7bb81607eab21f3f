"""What a rule needs to run its script, and to know when that must be done again."""

import hashlib
import re
import shlex
import sys
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path
from typing import Any

from memoryless.pipeline.job import packed
from memoryless.pipeline.sources import sources
from memoryless.storage.files import checksum, plain, to_json
from memoryless.storage.versions import versions

RUN = "{params.command} --log={log:q}"


def job(script: str, **arguments: Any) -> dict[str, Callable[..., str]]:
    """The `params` of a rule whose `shell` is `RUN`.

    The script gets the rule's named inputs and outputs, and `arguments`: values, or functions of
    the wildcards. The job reruns if an argument, the code or a library's version changes. A `Path`
    among the arguments counts by its name and content, so its time stamp and folder do not matter.
    An argument that the script does not take serves for that alone.
    """

    def given(wildcards: Any) -> dict[str, Any]:
        return {name: x(wildcards) if callable(x) else x for name, x in arguments.items()}

    def fingerprint(wildcards: Any) -> str:
        decisive = plain([given(wildcards), sources(script), versions()], _by_content)
        return hashlib.sha256(to_json(decisive).encode()).hexdigest()

    # Snakemake does not watch a parameter that is a function of the inputs and outputs.
    def command(wildcards: Any, input: Any, output: Any) -> str:
        files = {
            name: str(x) if isinstance(x, str) else [str(each) for each in x]
            for name, x in (*input.items(), *output.items())
        }
        return shlex.join(
            [sys.executable, str(sources(script)[0]), packed(files | given(wildcards))]
        )

    return {"fingerprint": fingerprint, "command": command}


@cache
def _by_content(path: Path) -> str:
    return f"{path.name} {checksum(path)}"


def key(name: str) -> str:
    """Stands for a user's name in wildcards and rule names, which a cluster passes to a shell."""
    if re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9-]*", name):
        return name
    digest = hashlib.sha256(name.encode(errors="surrogateescape")).hexdigest()[:8]
    return f"{re.sub('[^A-Za-z0-9]+', '-', name).strip('-')[:40]}_{digest}"


def one_of(names: Iterable[str]) -> str:
    """A wildcard's constraint."""
    return "|".join(map(re.escape, names)) or "(?!)"
