"""Which column holds the time, the status, the count and the group."""

from collections.abc import Mapping
from dataclasses import dataclass

from memoryless.errors import InputError
from memoryless.reading import vocabulary as known
from memoryless.reading.table import Column, Notes, listed
from memoryless.reading.to_sample.profile import Profile
from memoryless.reading.to_sample.time_column import find_time
from memoryless.reading.to_sample.unused import check_unused

Wanted = Mapping[str, str | int | None]


@dataclass(frozen=True)
class Roles:
    """Either `time` or both of `start` and `end` are set."""

    time: Column | None = None
    start: Column | None = None
    end: Column | None = None
    event: Column | None = None
    count: Column | None = None
    by: Column | None = None


def assign_roles(columns: list[Column], wanted: Wanted, has_coding: bool, notes: Notes) -> Roles:
    """`wanted` holds what the user gave for each role; the rest is found or asked for."""
    chosen = {role: _look_up(columns, role, ref) for role, ref in wanted.items() if ref is not None}
    taken = [column for column in chosen.values() if column]
    for column in taken:
        if taken.count(column) > 1:
            flags = " and ".join(f"--{role}" for role in chosen if chosen[role] is column)
            raise InputError(f"{flags} both name {column}. Give each its own column.")
    profiles = [Profile(column) for column in columns]

    def free() -> list[Profile]:
        unused = [p for p in profiles if p.column not in chosen.values()]
        return [p for p in unused if p.codes or p.is_named_status]

    if "time" not in chosen and "start" not in chosen:
        chosen |= find_time(free(), columns, notes)
    if "count" not in chosen:
        chosen["count"] = _find_count(free())
    if "event" not in chosen:
        chosen["event"] = _find_status(free(), has_coding)
    if has_coding and not chosen["event"]:
        raise InputError(
            "--failed and --censored need a status column. Name it with --event; the file has "
            f"{listed(columns, 20)}."
        )
    if free():
        notes.understood.append(f"Not used: {listed((p.column for p in free()), 20)}.")
    absent = {role for role in ("event", "count") if wanted[role] is None and not chosen[role]}
    for profile in free():
        check_unused(profile, absent, notes)
    return Roles(**chosen)


def _look_up(columns: list[Column], role: str, ref: str | int) -> Column | None:
    text = str(ref).strip()
    if isinstance(ref, str) and text:
        exact = [column for column in columns if column.name == text]
        found = exact or [column for column in columns if known.same_name(column.name, text)]
        if len(found) > 1:
            raise InputError(f"--{role} {text} fits {listed(found)}. Give the position instead.")
        if found:
            return found[0]
    if text.lower() == "none" and role in ("event", "count"):
        return None
    if text.isdecimal() and 1 <= int(text) <= len(columns):
        return columns[int(text) - 1]
    raise InputError(
        f"--{role} {text}: no such column. Give a name or a position; the file has "
        f"{listed(columns, 20)}."
    )


def _find_count(free: list[Profile]) -> Column | None:
    named = [p for p in free if p.is_named_count]
    if len(named) == 1:
        return named[0].column
    if doubtful := named or [p for p in free if p.may_be_count]:
        raise InputError(
            f"The number of units in each row may be in {listed(p.column for p in doubtful)}. "
            f"Give --count {doubtful[0].column.position} if so, or --count none if each row is "
            "one unit."
        )
    return None


def _find_status(free: list[Profile], has_coding: bool) -> Column | None:
    plain = [p for p in free if p.is_named_status or p.holds_status_words]
    if len(plain) > 1:
        # Beside a true status, "Failure mode" is a description.
        plain = [p for p in plain if not p.words & {"mode", "cause", "type", "reason"}] or plain
    if plain and all(p.may_be_another_status for p in plain):
        plain += [p for p in free if p.may_be_status and p not in plain]
    if len(plain) == 1:
        return plain[0].column
    doubtful = plain or [p for p in free if p.may_be_status]
    if len(doubtful) == 1:
        only = doubtful[0]
        if has_coding or (not only.column.name and only.is_binary):
            return only.column
    if not doubtful:
        return None
    raise InputError(
        f"Whether a unit failed may be recorded in {listed(p.column for p in doubtful)}. Name the "
        "status column with --event, or give --event none if every unit failed."
    )
