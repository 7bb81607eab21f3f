"""A dataset as the workflow keeps it once its raw file has been read.

It is two files in one folder: a plain table of the lifetimes, and an account of the rest.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, fields, replace
from pathlib import Path
from typing import Any

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.lifetime_table import LifetimeTable
from memoryless.lifedata.open_question import OpenQuestion
from memoryless.lifedata.sample import Lifetimes
from memoryless.storage.files import read_json, write_json, write_text

TABLE, ACCOUNT = "lifetimes.csv", "account.json"
# The table's headings, with the field and type that each has in a sample. Unused ones are left out.
_COLUMNS: dict[str, tuple[str, Any]] = {
    "time": ("times", float),
    "event": ("events", bool),
    "entry": ("entry", float),
    "last_working": ("last_working", float),
    "unit": ("unit", np.intp),
    "source_row": ("source_rows", np.intp),
}
# A further column numbers each row's group from 1. The labels are in the account.
_GROUP = "group"


@dataclass(frozen=True)
class DatasetAccount:
    """Where a dataset comes from, and how its file was read.

    `time_unit` is the one that its description gives. `refusal` says why there is no sample, if
    there is none: the file has a fault, or one of the `questions` must be answered first.
    """

    name: str
    file_name: str
    title: str
    source: str | None = None
    note: str | None = None
    time_unit: str | None = None
    questions: list[OpenQuestion] = field(default_factory=list)
    refusal: str | None = None

    @contextmanager
    def naming_the_file(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            raise InputError(f"{self.file_name}: {error}") from error


@dataclass(frozen=True)
class StoredDataset:
    account: DatasetAccount
    table: LifetimeTable | None

    def sample(self) -> LifetimeTable:
        """For a job that cannot do without one."""
        if self.table is None:
            raise InputError(f"{self.account.file_name}: {self.account.refusal}")
        return self.table


@dataclass(frozen=True)
class _SampleNotes:
    """The fields of a `LifetimeTable` that are not columns."""

    repairable: bool
    between_repairs: bool
    time_unit: str | None
    understood: tuple[str, ...]
    warnings: tuple[str, ...]
    groups: list[str]


@dataclass(frozen=True)
class _AccountFile:
    dataset: DatasetAccount
    sample: _SampleNotes | None


def save_dataset(dataset: StoredDataset, table_file: Path, account_file: Path) -> None:
    table, notes = dataset.table, None
    if table is not None:
        given = {each.name: getattr(table, each.name) for each in fields(_SampleNotes)}
        notes = replace(_SampleNotes(**given), groups=list(table.groups))
    write_text(table_file, "time,event\n" if table is None else _as_csv(table))
    write_json(account_file, _AccountFile(dataset.account, notes))


def load_dataset(table_file: Path) -> StoredDataset:
    stored = read_json(table_file.with_name(ACCOUNT), _AccountFile)
    table = _from_csv(table_file, stored.sample) if stored.sample else None
    return StoredDataset(stored.dataset, table)


def load_datasets(files: Iterable[Path]) -> dict[str, StoredDataset]:
    """By name, from the tables among `files`."""
    loaded = (load_dataset(file) for file in files if file.name == TABLE)
    return {each.account.name: each for each in loaded}


def load_samples(files: Iterable[Path]) -> dict[str, Lifetimes]:
    return {name: dataset.sample() for name, dataset in load_datasets(files).items()}


def _as_csv(table: LifetimeTable) -> str:
    """Python prints a float with all the digits that are needed to get it back exactly."""
    columns = {heading: getattr(table, name) for heading, (name, _) in _COLUMNS.items()}
    columns["event"] = table.events.astype(int)
    columns[_GROUP] = _group_numbers(table) if table.groups else None
    used = {heading: each.tolist() for heading, each in columns.items() if each is not None}
    rows = (",".join(map(repr, row)) for row in zip(*used.values(), strict=True))
    return "\n".join([",".join(used), *rows, ""])


def _group_numbers(table: LifetimeTable) -> Any:
    """The rows that come from one row of the file are all in the same group."""
    assert table.source_rows is not None
    by_source_row = np.zeros(table.source_rows.max() + 1, dtype=int)
    for number, group in enumerate(table.groups.values(), 1):
        by_source_row[group.source_rows] = number
    return by_source_row[table.source_rows]


def _from_csv(table_file: Path, notes: _SampleNotes) -> LifetimeTable:
    with table_file.open(encoding="utf-8") as file:
        headings = file.readline().strip().split(",")
        columns = dict(zip(headings, np.loadtxt(file, delimiter=",", ndmin=2).T, strict=True))
    arrays = {
        name: columns[heading].astype(kind)
        for heading, (name, kind) in _COLUMNS.items()
        if heading in columns
    }
    table = LifetimeTable(**arrays, **vars(notes) | {"groups": {}})
    groups = {
        label: table.rows(columns[_GROUP] == number) for number, label in enumerate(notes.groups, 1)
    }
    return replace(table, groups=groups)
