"""What a report was made with and from."""

import platform
from importlib.metadata import version
from pathlib import Path
from typing import Any

from memoryless.files import checksum

_PACKAGES = ("memoryless", "numpy", "scipy", "sympy", "matplotlib", "snakemake")


def provenance(config: dict[str, Any], sources: list[Path]) -> dict[str, Any]:
    """No date and no absolute path, so that equal inputs give an equal page."""
    return {
        "versions": {"Python": platform.python_version(), **{p: version(p) for p in _PACKAGES}},
        "config": config,
        "checksums": [(f"{path.parent.name}/{path.name}", checksum(path)) for path in sources],
    }
