"""Lists what the data folders hold, and opens none of it."""

import re
from collections.abc import Iterable
from pathlib import Path

from memoryless.errors import InputError
from memoryless.storage.locations import PROJECT

# In the order in which the reports show them.
BUNDLED_PAPERS = ("odl", "ebul", "nbu2", "ubact", "nrbul")


def data_folders(own: Iterable[str]) -> list[Path]:
    folders = [
        PROJECT / "data",
        *(Path(name).expanduser().resolve() for name in own),
    ]
    for folder in folders:
        if not ((folder / "datasets").is_dir() or (folder / "papers").is_dir()):
            raise InputError(
                f"{folder} has no datasets/ or papers/ folder. Put your files in "
                f"{folder / 'datasets'}, or give the folder that holds those two."
            )
    return list(dict.fromkeys(folders))


def dataset_files(folders: Iterable[Path], listed: Iterable[str]) -> list[Path]:
    """The data files and their descriptions, and then the files that the settings list."""
    found = [file for folder in folders for file in _visible(folder / "datasets")]
    return list(dict.fromkeys([*found, *(Path(name).expanduser().resolve() for name in listed)]))


def paper_folders(folders: Iterable[Path]) -> list[Path]:
    """The bundled papers come first."""
    found = [entry for folder in folders for entry in _visible(folder / "papers")]
    bundled = [PROJECT / "data/papers" / name for name in BUNDLED_PAPERS]
    return list(dict.fromkeys([*(each for each in bundled if each in found), *found]))


def _visible(folder: Path) -> list[Path]:
    """Without hidden files, editors' lock and backup files, and notes."""
    ignored = re.compile(r"[.~].*|.*~|.*\.md|readme(\.txt)?|thumbs\.db|desktop\.ini", re.IGNORECASE)
    return sorted(entry for entry in folder.glob("*") if not ignored.fullmatch(entry.name))
