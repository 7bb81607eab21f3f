"""A layout in the making: the user's options, and the roles that are settled so far."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from memoryless.reader.options import Options, names_the_time
from memoryless.reader.proposals import fit
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.table import Column, Table, listed
from memoryless.reader.vocabulary import identifier_rank

# A sentence that names more columns than this is hard to read.
_MOST_ALTERNATIVES = 4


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

    @cached_property
    def numeric(self) -> list[Clues]:
        return [clues for clues in self.unused if clues.holds_numbers]

    @cached_property
    def measured(self) -> list[Clues]:
        return [x for x in self.unused if fit.is_measurement(x) and not fit.is_identifier(x)]

    @cached_property
    def dated(self) -> list[Clues]:
        return [clues for clues in self.unused if clues.holds_dates]

    @cached_property
    def identifiers(self) -> list[Clues]:
        """The columns whose names most surely name the units. Those that repeat come first."""
        named = [x for x in self.unused + self.having("by") if identifier_rank(x.heading)]
        named = [clues for clues in named if clues.distinct > 1 and not clues.is_yes_or_no]
        named = best(named, lambda clues: identifier_rank(clues.heading))
        return sorted(named, key=lambda clues: not clues.repeats)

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
    def time_is_named(self) -> bool:
        return names_the_time(self.options)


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
    """As `cited`, with "or" before the last. Many are only counted."""
    columns = list(columns)
    if len(columns) > _MOST_ALTERNATIVES:
        return f"any of {len(columns):,} columns"
    return " or column ".join(cited(columns).rsplit(", column ", 1))
