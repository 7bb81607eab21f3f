"""Opens and checks the datasets and papers of a build."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from memoryless.audit.judge.printed import load_printed
from memoryless.errors import InputError
from memoryless.papers.paper import Paper, load_paper
from memoryless.pipeline.data_folders import BUNDLED_PAPERS, dataset_files, paper_folders
from memoryless.reader.datasets import DESCRIPTION_SUFFIXES, Dataset, describe
from memoryless.reports.edition.description import load_edition
from memoryless.storage import documents

# A paper's report is reports/<its folder's name>.html, so these are not free.
_OTHER_PAGES = ("index", "comparison", "calibration")


class Catalogue:
    """The datasets and papers in the data folders, and the `listed` files, checked and by name.

    One with a mistake in it raises if it `is_needed`, and otherwise goes to `left_out`.
    """

    def __init__(
        self,
        folders: Sequence[Path],
        listed: Iterable[str] = (),
        is_needed: Callable[[str], bool] = lambda name: True,
    ) -> None:
        self.datasets: dict[str, Dataset] = {}
        self.papers: dict[str, Paper] = {}
        self.left_out: dict[str, InputError] = {}
        self._is_needed = is_needed
        files = dataset_files(folders, listed)
        for file in files:
            with self._leaving_out(file.stem):
                self._add_dataset(file, files)
        for folder in paper_folders(folders):
            with self._leaving_out(folder.name):
                self._add_paper(folder)

    @contextmanager
    def _leaving_out(self, name: str) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            if self._is_needed(name):
                raise
            self.left_out[name] = error

    def _add_dataset(self, path: Path, files: Sequence[Path]) -> None:
        if path.suffix in DESCRIPTION_SUFFIXES:
            beside = (other for other in files if other.with_suffix("") == path.with_suffix(""))
            if all(other.suffix in DESCRIPTION_SUFFIXES for other in beside):
                raise InputError(
                    f"{path} describes no file. Give it the same name as its data file."
                )
            return
        if not path.is_file():
            raise InputError(
                f"The dataset {path} is not a file. Correct the path, or move it away."
            )
        if re.search(r"[{}\n]", path.name):
            raise InputError(f"The workflow cannot take braces in a name. Rename {path}.")
        # Some file systems ignore case, and the pages would collide.
        for twin in (d for name, d in self.datasets.items() if name.lower() == path.stem.lower()):
            raise InputError(f"{path} and {twin.path} would share one page. Rename one of them.")
        self.datasets[path.stem] = describe(path)

    def _add_paper(self, folder: Path) -> None:
        if folder.is_file():
            if folder.suffix in DESCRIPTION_SUFFIXES:
                raise InputError(f"A paper is a folder. Move {folder} to NAME/paper.yaml there.")
            return
        check_paper_name(folder.name, self.papers, folder.parent)
        paper = load_paper(folder / "paper.yaml")
        named = [(["examples", i, "dataset"], e.dataset) for i, e in enumerate(paper.examples)]
        named += [(["printings", name], name) for name in paper.description.printings]
        for field, name in named:
            if name not in self.datasets:
                known = ", ".join(self.datasets)
                problem = f"there is no dataset {name!r}; add it, or use one of {known}"
                raise self.left_out.get(name) or documents.mistake(paper.path, field, problem)
        # So that a mistake stops the run now, not after the simulations.
        load_printed(paper)
        if folder.name not in BUNDLED_PAPERS:  # see `Build.check_bundled_editions`
            load_edition(paper)
        self.papers[folder.name] = paper


def check_paper_name(name: str, taken: Iterable[str], parent: Path) -> None:
    if not re.fullmatch(r"\w[\w .()+-]*", name):
        raise InputError(f"{parent / name}: name a paper with letters, digits, - and _.")
    if name.lower() in [other.lower() for other in (*_OTHER_PAGES, *taken)]:
        raise InputError(f"{parent / name}: another report has that name. Choose another.")
