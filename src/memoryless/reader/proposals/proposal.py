"""From a table and the user's options to one layout. Only roles that are still open are guessed."""

from dataclasses import dataclass, replace

from memoryless.errors import InputError
from memoryless.reader.cells import ERROR_VALUE, NOT_COMPUTED
from memoryless.reader.layouts.counted import LifeTable, Lots
from memoryless.reader.layouts.dated import Breakdowns, Dates
from memoryless.reader.layouts.histories import REPAIRED
from memoryless.reader.layouts.layout import Layout, Rows
from memoryless.reader.layouts.records import Records
from memoryless.reader.layouts.status import Status
from memoryless.reader.layouts.units import Limits, TwoColumns, Units
from memoryless.reader.options import ROLES, Options, flag
from memoryless.reader.proposals import entries, fit, identifiers, life_tables, pairs, times
from memoryless.reader.proposals.coding import coded_status
from memoryless.reader.proposals.draft import Draft, only
from memoryless.reader.proposals.fit import Fit
from memoryless.reader.proposals.statuses import with_status
from memoryless.reader.table import Column, Notes, listed, quoted

# Each recognises a table whose times take more than one column. The first that does is followed.
_FORMS = (
    times.from_surv_object,
    life_tables.from_life_table,
    pairs.from_limits,
    pairs.from_two_columns,
    entries.from_start_and_stop,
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
    status: Status | None

    @property
    def all_failed(self) -> bool:
        """For want of any status."""
        return not self.draft["event"] and bool(self.records.status.all())

    @property
    def options(self) -> Options:
        """The options that give this layout with nothing left to guess."""
        roles = self.draft.spelt({role: self.draft[role] for role in ROLES if self.draft[role]})
        is_inspected = isinstance(self.layout.rows, LifeTable) and self.layout.rows.inspected
        return {**roles, **self.draft.options, **({"rows": "inspections"} if is_inspected else {})}


def propose(draft: Draft, notes: Notes) -> Proposal:
    if draft.kind in _DECLARED:
        draft = _completed_as_declared(times.with_time(draft), _DECLARED[draft.kind])
    else:
        draft = next(filter(None, (form(draft) for form in _FORMS)), draft)
        draft = pairs.with_last_seen(times.with_time(draft))
        draft = entries.with_entry(_with_count(with_status(draft)))
    for clues in draft.having(*draft.roles):
        _check_is_readable(clues.column)

    status = None
    if (event := draft["event"]) and draft.kind != "lots":
        status = coded_status(event, draft.time, draft.table, draft.options)
    layout = _declare(draft, status)
    records = layout.records(draft.table, notes)
    if draft.kind not in (*_DECLARED, "life table"):
        draft, histories = identifiers.with_histories(draft, records)
        layout = replace(layout, histories=histories)
    is_repaired = layout.histories and layout.histories.kind in REPAIRED
    if "until" in draft.options and not (
        is_repaired or isinstance(layout.rows, Dates | Breakdowns)
    ):
        raise InputError(
            "--until applies to dates, and to repairs. Give --start and --end, or leave it out."
        )
    return Proposal(draft, layout, records, status)


def _completed_as_declared(draft: Draft, roles: set[str]) -> Draft:
    for role in (role for role in ROLES if draft[role] and role not in roles):
        raise InputError(f"--rows {draft.kind} takes no {flag(role)}. Leave it out.")
    if draft.kind == "lots" and len(draft.having("time", "count", "event")) < 3:
        raise InputError(
            "--rows lots needs --count for the units inspected, and --event for the number failed."
        )
    if draft.kind == "breakdowns" and draft.is_open("id"):
        return draft.given(id=next(iter(identifiers.repeating(draft)), draft["by"]))
    return draft


def _with_count(draft: Draft) -> Draft:
    count = only(clues for clues in draft.numeric if fit.as_count(clues) == Fit.NAMED)
    if not count or not draft.is_open("count"):
        return draft
    if fit.may_be_a_setting(count) and count.distinct == 1:
        return draft
    # Whoever names the columns has not asked for one that may be something else.
    is_unsure = fit.may_be_a_setting(count) or not count.holds_whole_numbers
    return draft if is_unsure and draft.is_named else draft.given(count=count)


def _check_is_readable(column: Column) -> None:
    if column.unknown_type:
        raise InputError(
            f"The values in {column} are of the type {quoted(column.unknown_type)}, which is not "
            "understood. Convert them to numbers, dates or text, and save the table again."
        )
    texts = column.other_cells.levels if column.kind == "text" else []
    if errors := [text for text in texts if text[:1] == "#" and ERROR_VALUE.fullmatch(text)]:
        first, *others = column.each(set(errors).__contains__).nonzero()[0]
        more = listed(f"{quoted(column.text(row))} in row {column.rows[row]}" for row in others)
        fault = "a spreadsheet's error and not a number, a date or a label"
        fix = "Correct the formula."
        if errors[0] == NOT_COMPUTED:
            fault = "a formula with no stored value"
            fix = "Open the workbook in a spreadsheet program, and save it again."
        raise InputError(
            f"{column.cite(first)}, which is {fault}{more and '; so is '}{more}. {fix}"
        )


def _declare(draft: Draft, status: Status | None) -> Layout:
    counts_units = draft.kind not in ("life table", "lots")
    return Layout(
        _rows(draft, status),
        time_name=draft.time.heading,
        entry=draft.column("entry"),
        count=draft.column("count") if counts_units else None,
        by=draft.column("by"),
        shares_inspections=draft.kind == "inspections",
    )


def _rows(draft: Draft, status: Status | None) -> Rows:
    time, start, lower = draft.time.column, draft.column("start"), draft.column("last_working")
    count, event, censored = draft.column("count"), draft.column("event"), draft["suspensions"]
    until = str(draft.options["until"]) if "until" in draft.options else None
    order = draft.options.get("date_order")
    one_time = Limits(lower, time, status) if lower else Units(time, status)

    if draft.kind == "breakdowns":
        return Breakdowns(start or time, draft.column("end"), draft.column("id"), until, order)
    if draft.kind == "lots" and count and event:
        return Lots(time, count, event)
    if draft.kind == "life table" and (failures := draft["count"]):
        at_risk, strata = draft.column("at_risk"), draft.column("strata")
        inspected = life_tables.is_inspected(draft, failures)
        leaving = draft.column("suspensions")
        return LifeTable(one_time, failures.column, leaving, at_risk, strata, inspected)
    if start:
        return Dates(start, time, draft.column("suspensions"), status, until, order)
    if censored and not lower:
        are_lists = pairs.are_separate_lists(draft)
        return TwoColumns(time, censored.column, status, are_lists, fit.is_last_seen(censored))
    return one_time
