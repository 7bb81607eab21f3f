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
from memoryless.reader.proposals import entries, fit, identifiers, life_tables, pairs
from memoryless.reader.proposals.coding import coded_status
from memoryless.reader.proposals.draft import Draft, only
from memoryless.reader.proposals.statuses import with_status
from memoryless.reader.proposals.times import with_time
from memoryless.reader.selection import check_is_readable
from memoryless.reader.table import Notes, Table
from memoryless.reader.vocabulary import MEANS_EITHER

# Each recognises a table whose times take more than one column. The first that does is followed.
_FORMS = (
    pairs.from_surv_object,
    life_tables.from_life_table,
    pairs.from_limits,
    pairs.from_two_columns,
    pairs.from_start_and_stop,
)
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
        """For want of any status."""
        return not self.draft["event"] and bool(self.records.status.all())

    @property
    def options(self) -> Options:
        """The options that give this layout with nothing left to guess."""
        roles = {role: clues.key for role in ROLES if (clues := self.draft[role])}
        return {**roles, **self.draft.options}


def propose(draft: Draft, table: Table, notes: Notes) -> Proposal:
    if draft.kind in _DECLARED:
        draft = _as_declared(with_time(draft), _DECLARED[draft.kind])
    else:
        draft = next(filter(None, (form(draft) for form in _FORMS)), draft)
        for step in (with_time, pairs.with_last_seen, with_status, _with_count, entries.with_entry):
            draft = step(draft)
    for clues in draft.having(*draft.roles):
        check_is_readable(clues.column)

    layout = _layout(draft)
    records = layout.records(table, notes)
    kind, until = None, draft.options.get("until")
    if draft.kind not in (*_DECLARED, "life table"):
        draft, kind = identifiers.with_histories(draft, records)
    if isinstance(layout.rows, Dates | Breakdowns):
        until = None
    elif until is not None and kind not in REPAIRED:
        raise InputError("--until applies to dates and to repairs. Leave it out.")
    if kind:
        owner = draft.column("id") or draft.column("by")
        layout = replace(layout, histories=Histories(kind, owner, draft.time.column, until))
    return Proposal(draft, layout, records)


def _as_declared(draft: Draft, roles: set[str]) -> Draft:
    for role in (role for role in ROLES if draft[role] and role not in roles):
        raise InputError(f"--rows {draft.kind} takes no {flag(role)}. Leave it out.")
    if draft.kind == "lots" and len(draft.having("time", "count", "event")) < 3:
        raise InputError("--rows lots needs a lot's size as --count, and its failures as --event.")
    if draft.kind == "breakdowns" and draft.is_open("id"):
        return draft.given(id=identifiers.repeating(draft) or draft["by"])
    return draft


def _with_count(draft: Draft) -> Draft:
    count = only(clues for clues in draft.numeric if fit.as_count(clues) == fit.NAMED)
    if not count or not draft.is_open("count"):
        return draft
    # Whoever names the columns has not asked for one that may be something else.
    if draft.is_named and not count.holds_whole_numbers:
        return draft
    if fit.may_be_a_setting(count) and (draft.is_named or count.distinct == 1):
        return draft
    return draft.given(count=count)


def _layout(draft: Draft) -> Layout:
    event = draft["event"] if draft.kind != "lots" else None
    status = coded_status(event, draft.options) if event else None
    count = draft.column("count") if draft.kind not in ("life table", "lots") else None
    entry, by, is_inspected = draft.column("entry"), draft.column("by"), draft.kind == "inspections"
    return Layout(_rows(draft, status), status, draft.time.heading, entry, count, by, is_inspected)


def _rows(draft: Draft, status: Status | None) -> Rows:
    time, start, lower = draft.time.column, draft.column("start"), draft.column("last_working")
    count, event, censored = draft.column("count"), draft.column("event"), draft["suspensions"]
    until, order = draft.options.get("until"), draft.options.get("date_order")
    one_time = Limits(lower, time, status) if lower else Units(time, status)

    if draft.kind == "breakdowns":
        return Breakdowns(start or time, time, draft.column("id"), until, order)
    if draft.kind == "lots" and count and event:
        return Lots(time, count, event)
    if draft.kind == "life table" and count:
        others = map(draft.column, ("suspensions", "at_risk", "strata"))
        return LifeTable(one_time, count, draft.options.get("rows") == "inspections", *others)
    if start:
        return Dates(start, time, draft.column("suspensions"), status, until, order)
    if censored and not lower:
        # A status, an identifier or the name would show that each row is one unit.
        are_last_visits = fit.is_last_seen(censored)
        by_rows = are_last_visits or censored.says(MEANS_EITHER) or draft.having("event", "id")
        are_lists = not by_rows and pairs.are_lists(draft.time, censored)
        return TwoColumns(time, censored.column, status, are_lists, are_last_visits)
    return one_time
