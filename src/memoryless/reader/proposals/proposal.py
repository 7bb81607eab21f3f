"""From a table and the user's options to one layout. Only roles that are still open are guessed."""

from dataclasses import dataclass, replace

from memoryless.errors import InputError
from memoryless.reader.layouts.counted import LifeTable, Lots
from memoryless.reader.layouts.dated import Breakdowns, Dates
from memoryless.reader.layouts.histories import REPAIRED, Histories
from memoryless.reader.layouts.layout import Layout, Rows
from memoryless.reader.layouts.records import Records
from memoryless.reader.layouts.status import Status
from memoryless.reader.layouts.units import Limits, TwoColumns, Units
from memoryless.reader.options import ROLES, Options, flag
from memoryless.reader.proposals import (
    entries,
    fit,
    identifiers,
    life_tables,
    limits,
    stretches,
    suspensions,
    times,
)
from memoryless.reader.proposals.coding import coded_status
from memoryless.reader.proposals.counts import with_count
from memoryless.reader.proposals.draft import Draft
from memoryless.reader.proposals.statuses import with_status
from memoryless.reader.selection import check_is_readable
from memoryless.reader.table import Column, Notes
from memoryless.reader.vocabulary import folded

# Each recognises a table whose times take more than one column. The first that does is followed.
_FORMS = (
    times.from_surv_object,
    life_tables.from_life_table,
    limits.from_limits,
    suspensions.from_two_columns,
    stretches.from_start_and_stop,
)
# Each then guesses one role, if that is still open.
_STEPS = (times.with_time, suspensions.with_last_seen, with_status, with_count, entries.with_entry)
# The layouts that are read only on the user's word, with the roles that they take.
_DECLARED = {
    "lots": {"time", "count", "event", "by"},
    "breakdowns": {"time", "start", "end", "id", "by"},
}


@dataclass(frozen=True)
class Proposal:
    draft: Draft
    layout: Layout
    records: Records

    @property
    def all_failed(self) -> bool:
        """Whether every unit was taken to have failed, for want of any status."""
        return not self.draft["event"] and bool(self.records.status.all())

    @property
    def options(self) -> Options:
        """The options that give this layout with nothing left to guess."""
        roles = {role: clues.key for role in ROLES if (clues := self.draft[role])}
        return {**roles, **self.draft.options}


def propose(draft: Draft, notes: Notes) -> Proposal:
    draft = _as_declared(draft) if draft.rows in _DECLARED else _with_guessed_roles(draft)
    for clues in draft.having(*draft.roles):
        check_is_readable(clues.column)
    layout = _layout(draft)
    records = layout.records(draft.table, notes)

    # Whether rows belong together shows only in their numbers, so that is guessed last.
    kind, until = None, draft.options.get("until")
    if not draft.counts_in_its_own_way and draft.rows != "breakdowns":
        draft, kind = identifiers.with_histories(draft, records)
    if until is not None and records.until is None and kind not in REPAIRED:
        raise InputError("--until applies to dates and to repairs. Leave it out.")
    if kind:
        layout = replace(layout, histories=Histories(kind, _owner(draft), draft.time.column, until))
    return Proposal(draft, layout, records)


def _with_guessed_roles(draft: Draft) -> Draft:
    draft = next(filter(None, (form(draft) for form in _FORMS)), draft)
    for step in _STEPS:
        draft = step(draft)
    return draft


def _as_declared(draft: Draft) -> Draft:
    draft, taken = times.with_time(draft), _DECLARED[str(draft.rows)]
    if extra := [role for role in ROLES if draft[role] and role not in taken]:
        raise InputError(f"--rows {draft.rows} takes no {flag(extra[0])}. Leave it out.")
    if draft.rows == "lots" and not (draft["count"] and draft["event"]):
        raise InputError("--rows lots needs a lot's size as --count, and its failures as --event.")
    if draft.can_take("id") and (machine := identifiers.repeating(draft)):
        return draft.given(id=machine)
    return draft


def _owner(draft: Draft) -> Column | None:
    """The column that names each unit. Without one, each group is one system."""
    by = draft.column("by")
    if by and draft["id"] in (None, draft["by"]):
        return by.with_texts(list(map(folded, by.levels)))  # as the groups are told apart
    return draft.column("id")


def _layout(draft: Draft) -> Layout:
    event = draft["event"] if draft.rows != "lots" else None
    status = coded_status(event, draft.options) if event else None
    return Layout(
        _rows(draft, status),
        status,
        time_name=draft.time.heading,
        entry=draft.column("entry"),
        count=None if draft.counts_in_its_own_way else draft.column("count"),
        by=draft.column("by"),
        shares_inspections=draft.rows == "inspections" and not draft.is_life_table,
    )


def _rows(draft: Draft, status: Status | None) -> Rows:
    time, start, lower = draft.time.column, draft.column("start"), draft.column("last_working")
    count, event, censored = draft.column("count"), draft.column("event"), draft["suspensions"]
    until, order = draft.options.get("until"), draft.options.get("date_order")
    one_time = Limits(lower, time, status) if lower else Units(time, status)

    if draft.rows == "breakdowns":
        return Breakdowns(start or time, time, _owner(draft), until, order)
    if draft.rows == "lots" and count and event:
        return Lots(time, count, event)
    if draft.is_life_table and count:
        others = map(draft.column, ("suspensions", "at_risk", "strata"))
        return LifeTable(one_time, count, draft.rows == "inspections", *others)
    if start:
        return Dates(start, time, draft.column("suspensions"), status, until, order)
    if censored and not lower:
        are_lists = suspensions.are_separate_lists(draft, censored)
        return TwoColumns(time, censored.column, status, are_lists, fit.is_last_seen(censored))
    return one_time
