"""Finds the datasets and papers of a build."""

import re
from collections.abc import Iterable
from pathlib import Path

from memoryless.errors import InputError
from memoryless.papers.paper import Paper, load_paper
from memoryless.reader.datasets import DESCRIPTION_SUFFIXES, Dataset, describe
from memoryless.storage import documents
from memoryless.storage.locations import PROJECT

# A paper's report is reports/<its folder's name>.html, so these are not free.
_OTHER_PAGES = ("index", "comparison", "calibration")
_BUNDLED_ORDER = ("odl", "ebul", "nbu2", "ubact", "nrbul")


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


def find_datasets(folders: Iterable[Path], listed: Iterable[str]) -> dict[str, Dataset]:
    files = [file for folder in folders for file in _visible(folder / "datasets")]
    data = [file for file in files if file.suffix not in DESCRIPTION_SUFFIXES]
    for file in sorted(set(files) - set(data)):
        if file.with_suffix("") not in [other.with_suffix("") for other in data]:
            raise InputError(f"{file} describes no file. Give it the same name as its data file.")
    found: dict[str, Dataset] = {}
    for path in dict.fromkeys([*data, *(Path(name).expanduser().resolve() for name in listed)]):
        if not path.is_file():
            raise InputError(
                f"The dataset {path} is not a file. Correct the path, or move it away."
            )
        if re.search(r"[{}\n]", path.name):
            raise InputError(f"The workflow cannot take braces in a name. Rename {path}.")
        # Some file systems ignore case, and the pages would collide.
        for twin in (d for name, d in found.items() if name.lower() == path.stem.lower()):
            raise InputError(f"{path} and {twin.path} would share one page. Rename one of them.")
        found[path.stem] = describe(path)
    return found


def find_papers(folders: Iterable[Path], datasets: Iterable[str]) -> dict[str, Paper]:
    found: dict[str, Paper] = {}
    for folder in (entry for top in folders for entry in _visible(top / "papers")):
        if folder.is_file():
            if folder.suffix in DESCRIPTION_SUFFIXES:
                raise InputError(f"A paper is a folder. Move {folder} to NAME/paper.yaml there.")
            continue
        check_paper_name(folder.name, found, folder.parent)
        paper = found[folder.name] = load_paper(folder / "paper.yaml")
        named = [(["examples", i, "dataset"], e.dataset) for i, e in enumerate(paper.examples)]
        named += [(["printings", name], name) for name in paper.description.printings]
        for field, name in named:
            if name not in datasets:
                problem = (
                    f"there is no dataset {name!r}; add it, or use one of {', '.join(datasets)}"
                )
                raise documents.mistake(paper.path, field, problem)
    return {name: found[name] for name in (*_BUNDLED_ORDER, *found) if name in found}


def check_paper_name(name: str, taken: Iterable[str], parent: Path) -> None:
    if not re.fullmatch(r"\w[\w .()+-]*", name):
        raise InputError(f"{parent / name}: name a paper with letters, digits, - and _.")
    if name.lower() in [other.lower() for other in (*_OTHER_PAGES, *taken)]:
        raise InputError(f"{parent / name}: another report has that name. Choose another.")


def _visible(folder: Path) -> list[Path]:
    """Without hidden files, editors' lock and backup files, and notes."""
    ignored = re.compile(r"[.~].*|.*~|.*\.md|readme(\.txt)?|thumbs\.db|desktop\.ini", re.IGNORECASE)
    return sorted(entry for entry in folder.glob("*") if not ignored.fullmatch(entry.name))
