"""A layout in the making: the user's options, and the roles that are settled so far."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from memoryless.reader.options import Options
from memoryless.reader.proposals import fit
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.table import Column, Table, listed


@dataclass(frozen=True)
class Draft:
    """A role that is absent is still open. One that is None is played by no column."""

    table: Table
    options: Options
    columns: Sequence[Clues]
    roles: Mapping[str, Clues | None]
    is_life_table: bool = False

    def __getitem__(self, role: str) -> Clues | None:
        return self.roles.get(role)

    def column(self, role: str) -> Column | None:
        return clues.column if (clues := self[role]) else None

    def having(self, *roles: str) -> list[Clues]:
        """The columns that have any of these roles."""
        return [clues for role in roles if (clues := self[role])]

    def is_open(self, *roles: str) -> bool:
        return self.roles.keys().isdisjoint(roles)

    def given(self, **roles: Clues | None) -> "Draft":
        return replace(self, roles={**self.roles, **roles})

    @property
    def time(self) -> Clues:
        """The column in which each row ends, once that is settled."""
        return self.having("time", "end")[0]

    @cached_property
    def unused(self) -> list[Clues]:
        """In order of name, so that nothing hangs on the order of the columns."""
        unused = (clues for clues in self.columns if clues not in self.roles.values())
        return sorted(unused, key=lambda clues: clues.column.name.casefold())

    @property
    def numeric(self) -> list[Clues]:
        return [clues for clues in self.unused if clues.holds_numbers]

    @property
    def measured(self) -> list[Clues]:
        return [x for x in self.unused if fit.is_measurement(x) and not fit.is_identifier(x)]

    @property
    def dated(self) -> list[Clues]:
        return [clues for clues in self.unused if clues.holds_dates]

    @property
    def rows(self) -> str | None:
        return self.options.get("rows")

    @property
    def rows_may_be_units(self) -> bool:
        return not self.rows and not self.is_life_table

    @property
    def counts_in_its_own_way(self) -> bool:
        return self.is_life_table or self.rows == "lots"

    def can_take(self, role: str) -> bool:
        """Whether the role is open, and has a meaning in this layout."""
        if self.counts_in_its_own_way or not self.is_open(role):
            return False
        if self.rows == "breakdowns":
            return role == "id"
        return not (role == "entry" and self["start"])

    @property
    def has_coding(self) -> bool:
        return "failed" in self.options or "censored" in self.options

    @property
    def is_named(self) -> bool:
        """Whether the user named the time, and the status if there is one."""
        has_time = "time" in self.options or "start" in self.options
        return has_time and ("event" in self.options or self.has_coding or not self["event"])


def best(columns: Iterable[Clues], rank: Callable[[Clues], Any]) -> list[Clues]:
    """All that share the highest rank. Several are a question, and never settled by their order."""
    ranks = {clues: rank(clues) for clues in columns}
    highest = max(ranks.values(), default=None)
    return [clues for clues in ranks if ranks[clues] == highest]


def only(columns: Iterable[Clues]) -> Clues | None:
    columns = list(columns)
    return columns[0] if len(columns) == 1 else None


def cited(columns: Iterable[Clues], limit: int = 8) -> str:
    in_order = sorted(columns, key=lambda clues: clues.column.position)
    return listed(in_order, limit)


def either(columns: Iterable[Clues]) -> str:
    """As `cited`, with "or" before the last."""
    return " or column ".join(cited(columns).rsplit(", column ", 1))
