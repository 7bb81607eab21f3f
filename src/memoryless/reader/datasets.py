"""A dataset of the pipeline: a lifetime file, and perhaps a description beside it."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

import msgspec

from memoryless.errors import InputError
from memoryless.lifedata.open_question import as_yaml
from memoryless.storage import documents
from memoryless.storage.schema import FileRecord, Number, Verbatim

if TYPE_CHECKING:
    from memoryless.lifedata.lifetime_table import LifetimeTable
    from memoryless.reader.query import Query

DESCRIPTION_SUFFIXES = (".yaml", ".yml")


ColumnName = str | int
Code = Verbatim | Number | bool


class ReadOptions(FileRecord, frozen=True):
    """The options of `read_lifetimes`."""

    time: ColumnName | None = None
    start: ColumnName | None = None
    end: ColumnName | None = None
    event: ColumnName | None = None
    count: ColumnName | None = None
    by: ColumnName | None = None
    sheet: Verbatim | int | None = None
    failed: Code | list[Code] | None = None
    censored: Code | list[Code] | None = None
    until: str | Number | None = None
    decimal: Literal[".", ","] | None = None
    date_order: Literal["dmy", "mdy", "ymd"] | None = None
    encoding: str | None = None
    entry: ColumnName | None = None
    last_working: ColumnName | None = None
    suspensions: ColumnName | None = None
    id: ColumnName | None = None
    rows: Literal["repairs", "gaps", "visits", "inspections", "lots", "breakdowns"] | None = None
    where: str | list[str] | None = None


class DatasetDescription(FileRecord, frozen=True):
    """The optional description beside a dataset. docs/adding-a-dataset.md explains each field."""

    format: Literal[1] = 1
    title: str | None = None
    source: str | None = None
    unit: str | None = None
    note: str | None = None
    read: ReadOptions = ReadOptions()


@dataclass(frozen=True)
class Dataset:
    path: Path
    description: DatasetDescription

    @property
    def name(self) -> str:
        return self.path.stem


def describe(path: Path) -> Dataset:
    beside = [
        file for suffix in DESCRIPTION_SUFFIXES if (file := path.with_suffix(suffix)).exists()
    ]
    written = documents.load(beside[0], DatasetDescription) if beside else DatasetDescription()
    return Dataset(path, written)


def read_doubtful(path: Path, options: ReadOptions) -> tuple["LifetimeTable | None", list["Query"]]:
    """The sample and its warnings or, if no sample can be presumed, just the question."""
    # These are not needed just to plan a build.
    from memoryless.reader.doubts.policy import Caller
    from memoryless.reader.read import read_or_query, with_warnings

    with naming(path):
        table, doubts = read_or_query(path, msgspec.structs.asdict(options), Caller.DATASET)
    if table is None:
        return None, doubts

    def as_line(options: Mapping[str, Any]) -> str:
        return f"{path.stem}.yaml the line {as_yaml(options)}"

    return with_warnings(table, [doubt.as_warning(as_line) for doubt in doubts]), doubts


def read_dataset(path: Path, options: ReadOptions) -> "LifetimeTable":
    """For a paper's example, which cannot do without a sample."""
    table, doubts = read_doubtful(path, options)
    if table is None:
        with naming(path):
            raise doubts[0].as_error()
    return table


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Adds the dataset's path to a refusal, and says where a build takes the flags it names."""
    try:
        yield
    except InputError as error:
        hint = (
            f" In a build, put a flag in {path.stem}.yaml: for --time hours, read: {{time: hours}}."
        )
        raise InputError(f"{path}: {error}{hint if '--' in str(error) else ''}") from error
