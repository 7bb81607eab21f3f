"""What a report was made with and from."""

from dataclasses import dataclass
from pathlib import Path

from memoryless.papers.study_settings import PaperSettings
from memoryless.storage.files import checksum
from memoryless.storage.versions import versions


@dataclass(frozen=True)
class Provenance:
    versions: dict[str, str]
    config: PaperSettings
    checksums: list[tuple[str, str]]


def provenance(config: PaperSettings, sources: list[Path]) -> Provenance:
    """No date and no absolute path, so that equal inputs give an equal page."""
    checksums = [(f"{path.parent.name}/{path.name}", checksum(path)) for path in sources]
    return Provenance(versions(), config, checksums)
