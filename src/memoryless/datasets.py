"""A dataset of the pipeline: a lifetime file, and perhaps a description beside it."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from memoryless import documents
from memoryless.documents import Document
from memoryless.errors import InputError
from memoryless.lifetimes import Lifetimes

DESCRIPTION_SUFFIXES = (".yaml", ".yml")


@dataclass(frozen=True)
class Dataset:
    path: Path
    description: Document  # always has `name` and `read`

    @property
    def name(self) -> str:
        return self.description["name"]


def describe(path: Path) -> Dataset:
    beside = [
        file for suffix in DESCRIPTION_SUFFIXES if (file := path.with_suffix(suffix)).exists()
    ]
    written = documents.load(beside[0], "dataset") if beside else {}
    return Dataset(path, {"name": path.stem, "read": {}, **written})


def read_all(paths: Iterable[Path], options: Mapping[str, Document]) -> dict[str, Lifetimes]:
    """By name. `options` has the reader's options for each name, in the order of `paths`."""
    from memoryless.reading.reader import read_lifetimes  # not needed just to plan a build

    samples: dict[str, Lifetimes] = {}
    for path, (name, read) in zip(paths, options.items(), strict=True):
        with naming(path):
            samples[name] = read_lifetimes(path, **read)
    return samples


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Adds the dataset's path to a refusal, and says where a build takes the flags it names."""
    try:
        yield
    except InputError as error:
        hint = " A flag goes in the dataset's YAML under read, as in read: {time: hours}."
        raise InputError(f"{path}: {error}{hint if '--' in str(error) else ''}") from error
