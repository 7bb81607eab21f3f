"""The roles that columns play, and the state of the search for them."""

from collections.abc import Mapping
from dataclasses import dataclass

from memoryless.errors import InputError
from memoryless.reading.table import Column, listed
from memoryless.reading.to_sample.profile import Profile
from memoryless.reading.vocabulary import same_name

Wanted = Mapping[str, str | int | None]
_MAY_BE_NONE = ("event", "count", "entry", "id", "suspensions", "last_working")


@dataclass(frozen=True)
class Roles:
    """Either `time` or both of `start` and `end` are set."""

    time: Column | None = None
    start: Column | None = None
    end: Column | None = None
    event: Column | None = None
    count: Column | None = None
    by: Column | None = None
    entry: Column | None = None
    id: Column | None = None
    last_working: Column | None = None
    # What `time` is for the failures or, in a life table, what `count` is.
    suspensions: Column | None = None
    # In a life table, the number of units that are left.
    at_risk: Column | None = None
    is_life_table: bool = False
    # What the rows are, if they are not units: the option `rows`.
    rows: str | None = None
    unused: tuple[Profile, ...] = ()


class Search:
    """`chosen` has the roles that are settled, with None for one that no column plays."""

    def __init__(
        self, columns: list[Column], wanted: Wanted, rows: str | None, has_coding: bool
    ) -> None:
        self.columns, self.rows, self.has_coding = columns, rows, has_coding
        self.is_life_table = False
        self.chosen = {
            role: look_up(columns, role, ref) for role, ref in wanted.items() if ref is not None
        }
        self.given = frozenset(self.chosen)
        taken = [column for column in self.chosen.values() if column]
        for column in taken:
            sharing = [role for role in self.chosen if self.chosen[role] is column]
            if len(sharing) > 1 and set(sharing) != {"by", "id"}:
                flags = " and ".join(map(flag, sharing))
                raise InputError(f"{flags} both name {column}. Give each its own column.")
        self.profiles = {column: Profile(column) for column in columns}

    def of(self, role: str) -> Profile | None:
        column = self.chosen.get(role)
        return self.profiles[column] if column else None

    def holding(self, role: str) -> list[Profile]:
        return [profile] if (profile := self.of(role)) else []

    def free(self) -> list[Profile]:
        unused = [p for p in self.profiles.values() if p.column not in self.chosen.values()]
        return [p for p in unused if p.codes or p.is_named_status]

    def numeric(self) -> list[Profile]:
        return [p for p in self.free() if p.holds_numbers]

    def is_open(self, *roles: str) -> bool:
        return not any(role in self.chosen for role in roles)

    def settle(self, **roles: Profile | None) -> None:
        self.chosen |= {role: p.column if p else None for role, p in roles.items()}

    def roles(self) -> Roles:
        return Roles(
            **self.chosen,
            is_life_table=self.is_life_table,
            rows=self.rows,
            unused=tuple(self.free()),
        )


def flag(role: str) -> str:
    return "--" + role.replace("_", "-")


def look_up(columns: list[Column], role: str, ref: str | int) -> Column | None:
    text = str(ref).strip()
    if isinstance(ref, str) and text:
        exact = [column for column in columns if column.name == text]
        found = exact or [column for column in columns if same_name(column.name, text)]
        if len(found) > 1:
            raise InputError(
                f"{flag(role)} {text} fits {listed(found)}. Give the position instead."
            )
        if found:
            return found[0]
    if text.lower() == "none" and role in _MAY_BE_NONE:
        return None
    for column in columns:
        if text.isdecimal() and column.position == int(text):
            return column
    raise InputError(
        f"{flag(role)} {text}: no such column. Give a name or a position; the file has "
        f"{listed(columns, 20)}."
    )
