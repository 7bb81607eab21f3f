"""A layout in the making: the user's options, and the roles that are settled so far."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from memoryless.errors import InputError
from memoryless.reader.options import ROLES, Options, flag
from memoryless.reader.proposals import fit
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.question import Answer
from memoryless.reader.selection import look_up, reference
from memoryless.reader.table import Column, Table, listed


@dataclass(frozen=True)
class Draft:
    """A role that is absent is still open. One that is None is played by no column."""

    table: Table
    options: Options
    columns: Sequence[Clues]
    roles: Mapping[str, Clues | None]
    # As the option `rows`, or "life table".
    kind: str | None

    @classmethod
    def declared(cls, table: Table, options: Options, columns: Sequence[Clues]) -> "Draft":
        clues_of = {clues.column: clues for clues in columns}
        named = {role: look_up(table, role, options[role]) for role in ROLES if role in options}
        for column in filter(None, named.values()):
            sharing = [role for role in named if named[role] is column]
            if len(sharing) > 1 and set(sharing) != {"by", "id"}:
                flags = " and ".join(map(flag, sharing))
                raise InputError(f"{flags} both name {column}. Give each its own column.")
        roles = {role: None if x is None else clues_of[x] for role, x in named.items()}
        return cls(table, options, columns, roles, options.get("rows"))

    def __getitem__(self, role: str) -> Clues | None:
        return self.roles.get(role)

    def column(self, role: str) -> Column | None:
        return clues.column if (clues := self[role]) else None

    def having(self, *roles: str) -> list[Clues]:
        return [clues for role in roles if (clues := self[role])]

    def is_open(self, *roles: str) -> bool:
        return not any(role in self.roles for role in roles)

    def given(self, **roles: Clues | None) -> "Draft":
        return replace(self, roles={**self.roles, **roles})

    @property
    def time(self) -> Clues:
        """The column in which each row ends, once that is settled."""
        return self.having("time", "end")[0]

    @cached_property
    def unused(self) -> list[Clues]:
        """By name, so that nothing hangs on the order of the columns."""
        present = (x for x in self.columns if x.column.name or x.column.filled.any())
        unused = (clues for clues in present if clues not in self.roles.values())
        return sorted(unused, key=lambda clues: clues.column.name.casefold())

    @property
    def numeric(self) -> list[Clues]:
        return [clues for clues in self.unused if clues.holds_numbers]

    @property
    def measured(self) -> list[Clues]:
        return [x for x in self.unused if x.is_measurement and not fit.is_identifier(x)]

    @property
    def dated(self) -> list[Clues]:
        return [clues for clues in self.unused if clues.holds_dates]

    @property
    def has_coding(self) -> bool:
        return "failed" in self.options or "censored" in self.options

    @property
    def is_named(self) -> bool:
        """Whether the user named the time, and the status if there is one."""
        has_time = "time" in self.options or "start" in self.options
        return has_time and ("event" in self.options or self.has_coding or not self["event"])

    def spelt(self, options: Mapping[str, Any]) -> Options:
        """With each column as a user would name it."""
        return {
            name: reference(self.table, value.column) if isinstance(value, Clues) else value
            for name, value in options.items()
        }

    def answer(self, meaning: str, **options: Any) -> Answer:
        return Answer(meaning, self.spelt(options))


def preferring(columns: Iterable[Clues], test: Callable[[Clues], object]) -> list[Clues]:
    """Those that pass the test, or all if none does."""
    columns = list(columns)
    return list(filter(test, columns)) or columns


def only(columns: Iterable[Clues]) -> Clues | None:
    columns = list(columns)
    return columns[0] if len(columns) == 1 else None


def cited(columns: Iterable[Clues], limit: int = 8) -> str:
    in_order = sorted(columns, key=lambda clues: clues.column.position)
    return listed((clues.column for clues in in_order), limit)
