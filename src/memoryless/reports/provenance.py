"""What a report was made with and from."""

import platform
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path

from memoryless.papers.study_settings import PaperSettings
from memoryless.storage.files import checksum

_PACKAGES = ("memoryless", "numpy", "scipy", "sympy", "matplotlib", "snakemake")


@dataclass(frozen=True)
class Provenance:
    versions: dict[str, str]
    config: PaperSettings
    checksums: list[tuple[str, str]]


def provenance(config: PaperSettings, sources: list[Path]) -> Provenance:
    """No date and no absolute path, so that equal inputs give an equal page."""
    return Provenance(
        {"Python": platform.python_version(), **{p: version(p) for p in _PACKAGES}},
        config,
        [(f"{path.parent.name}/{path.name}", checksum(path)) for path in sources],
    )
