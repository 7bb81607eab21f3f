"""Doubts that the rows are a fair sample of lifetimes at all."""

import re
from collections.abc import Iterator

import numpy as np

from memoryless.lifedata.arrays import Floats
from memoryless.reader import recipes
from memoryless.reader import vocabulary as known
from memoryless.reader.doubts.doubt import ASK, REFUSE, WARN, Doubt
from memoryless.reader.layouts.histories import owners
from memoryless.reader.layouts.units import Units
from memoryless.reader.proposals import entries, fit, identifiers, life_tables
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.proposals.proposal import Proposal
from memoryless.reader.table import rows_named

_SUBTOTAL = re.compile(r"sub-? ?total|.+ total|total|mean|average|median|mt[bt]f", re.I)
_SPEAKS_OF_CENSORING = re.compile(r"\bcensored|\bsuspen[ds]|still running|not fail|unfailed", re.I)
_INAPPLICABLE = "Such data are right-truncated, and these tests do not apply to them."
# So few values fall into any pattern by chance.
_TOO_FEW = 3
# Up to so many small numbers may add up to the next by chance.
_FEW_TERMS = 5
# Steps, or numbers of rows, are equal if this share of them agree to 1%.
_EQUAL = 0.9
# A measurement drifts with the time if their correlation is above this and three standard errors.
_LEAST_DRIFT = 0.5
# Few lifetimes are zero, but in a study with a baseline more than this share of the times are.
_AT_BASELINE = 0.1
# Repairs take less than this share of the calendar, where parts in service fill it.
_MOST_DOWNTIME = 0.1
# A limit that is found from the data themselves must hold by less than this chance.
_BY_CHANCE = 1e-4
# In a smaller share of the rows, an identifier may be written only in the first of each unit.
_MOSTLY_FILLED = 2 / 3
# Rounding leaves few ties in the tail, so the longest time seldom has this many times the units of
# any other, unless the test was stopped then.
_TIES_AT_A_LIMIT = 2


def _is_one_plain_time(proposal: Proposal) -> bool:
    """Whether nothing in the layout, or in the name of the time, shows that it is a lifetime."""
    draft = proposal.draft
    if (
        not draft.rows_may_be_units
        or draft.having("id", "count", "entry")
        or draft.time.says(known.FAILURES)
    ):
        return False
    return isinstance(proposal.layout.rows, Units) and not draft.table.outcomes


def total(proposal: Proposal) -> Iterator[Doubt]:
    time = proposal.draft.time
    above, last = time.numbers[:-1], time.numbers[-1]
    is_sum = len(above) > 2 and last > 0 and np.isclose(np.nansum(above), last, rtol=1e-9, atol=0)
    if is_sum and isinstance(proposal.layout.rows, Units) and proposal.records.last_working is None:
        problem = f"{time.column.cite(-1)}, the sum of the times above. Delete it if it is a total."
        yield Doubt(REFUSE if len(above) > _FEW_TERMS else WARN, problem)


def subtotal(proposal: Proposal) -> Iterator[Doubt]:
    first = proposal.draft.columns[0]
    if first in proposal.draft.unused and first.column.kind == "text" and not first.holds_numbers:
        for label in filter(_SUBTOTAL.fullmatch, first.column.levels):
            # A frequent label is the name of a group, such as total hip replacements.
            if (first.column.values == label).sum() == 1 or label.lower().startswith("sub"):
                cell = first.column.cite_level(label)
                yield Doubt(
                    REFUSE, f"{cell}, which looks like a subtotal or an average. Delete it."
                )


def calendar_years(proposal: Proposal) -> Iterator[Doubt]:
    draft, time = proposal.draft, proposal.draft.time
    if _is_one_plain_time(proposal) and proposal.all_failed and draft.is_open("id"):
        problem = f"The times in {time} look like years of the calendar, and not like lifetimes."
        if time.holds_years and (draft.measured or time.says({"date", "year"})):
            others = [] if draft.measured else [{"rows": "breakdowns"}]
            yield Doubt(ASK, problem, others, {"id": "none"})


def measurements(proposal: Proposal) -> Iterator[Doubt]:
    """Other columns were measured on a schedule, or drift from a baseline at time zero."""
    draft, time, all_failed = proposal.draft, proposal.draft.time, proposal.all_failed
    if not (_is_one_plain_time(proposal) and draft.is_open("id") and draft.measured):
        return
    # With a status, only the strongest sign counts.
    has_baseline = np.mean(time.numbers == 0) > (0 if all_failed else _AT_BASELINE)
    drifts = has_baseline and any(_drifts(clues, time) for clues in draft.measured)
    if drifts or (all_failed and _is_schedule(time)):
        problem = f"The times in {time} look like those at which other things were measured."
        counts = [x for x in draft.numeric if x.holds_whole_numbers and not time.repeats]
        others = [{"count": clues.key, "rows": "inspections"} for clues in counts]
        yield Doubt(ASK, f"{problem} The file may hold no lifetimes.", others, {"id": "none"})


def _is_schedule(time: Clues) -> bool:
    """Whether each time has about as many rows, and either several of them or an equal step."""
    times, rows = np.unique(time.numbers[time.column.filled], return_counts=True)
    if len(times) <= _TOO_FEW or not _are_equal(rows.astype(float)):
        return False
    steps = np.diff(times)
    return bool(np.median(rows) > 2) or (len(steps) > _TOO_FEW and _are_equal(steps))


def _are_equal(values: Floats) -> bool:
    return bool(np.isclose(values, np.median(values), rtol=0.01).mean() > _EQUAL)


def _drifts(other: Clues, time: Clues) -> bool:
    """Whether it rises or falls with the time, and is neither the time again nor a batch."""
    both = np.isfinite(other.numbers + time.numbers)
    values, times = other.numbers[both], time.numbers[both]
    if len(times) <= _TOO_FEW or other.says(known.GROUPING) or not values[times == 0].any():
        return False
    with np.errstate(all="ignore"):
        correlation = np.corrcoef(values, times)[0, 1]
    is_the_time_again = correlation > 0 and fit.suggests_time(other)
    return abs(correlation) > max(_LEAST_DRIFT, 3 / np.sqrt(len(times))) and not is_the_time_again


def unnamed_time(proposal: Proposal) -> Iterator[Doubt]:
    draft, time = proposal.draft, proposal.draft.time
    is_one_of_a_pair = draft.having("start", "last_working", "suspensions", "entry")
    is_known = "time" in draft.options or fit.is_named_time(time) or draft.table.outcomes
    if is_one_of_a_pair or is_known or not time.heading or len(draft.columns) == 1:
        return
    has_no_sign = proposal.all_failed and _is_one_plain_time(proposal)
    has_others = any(clues.distinct and not fit.is_identifier(clues) for clues in draft.unused)
    if has_no_sign and has_others and not fit.suggests_time(time):
        problem = "No column is named as a time or as a status, so the file may hold no lifetimes."
        yield Doubt(ASK, problem, [], {"time": time.key})
    else:
        yield Doubt(WARN, f"No column is named as a time, so {time} was used.")


def running_age(proposal: Proposal) -> Iterator[Doubt]:
    """The times are named as a running total, or are one unit's, and only the last is censored."""
    draft, records, status = proposal.draft, proposal.records, proposal.draft["event"]
    if not draft.is_open("id", "start") or not draft.rows_may_be_units or draft.identifiers:
        return
    are_repairs = status and any(code.startswith("repair") for code in status.codes)
    names_one_unit = any(known.identifier_rank(x.heading) and x.distinct == 1 for x in draft.unused)
    ends = records.times[records.status == 0]
    is_closed = len(ends) == 1 and ends[0] == records.times.max() and len(records) > 1
    is_sure = (is_closed and are_repairs) or draft.time.says(known.RUNNING_TOTAL)
    if is_sure or (is_closed and names_one_unit):
        problem = f"The times in {draft.time} may be one system's ages at recurrent events."
        yield Doubt(ASK if is_sure else WARN, problem, [{"rows": "repairs"}], {"id": "none"})


def rows_without_identifier(proposal: Proposal) -> Iterator[Doubt]:
    """The identifier may be written only in the first row of each unit."""
    if not proposal.draft.is_open("id"):
        return
    for clues in proposal.draft.identifiers[:1]:
        if clues.column.filled[0] and clues.column.filled.mean() < _MOSTLY_FILLED:
            problem = f"Many rows have nothing in {clues}. If they belong to the unit above them,"
            yield Doubt(ASK, f"{problem} fill in the identifier.", [], {"id": "none"})


def breakdown_log(proposal: Proposal) -> Iterator[Doubt]:
    """The spans of each machine are brief and never overlap, so they are those of its repairs."""
    draft, records, start = proposal.draft, proposal.records, proposal.draft["start"]
    could_be_a_log = draft.rows_may_be_units and proposal.all_failed
    if not could_be_a_log or not start or records.starts is None:
        return
    machine = draft["id"] or identifiers.repeating(draft)
    owner = owners(machine.column if machine else None, len(start.column))[records.index]
    order = np.lexsort((records.starts, owner))
    has_next = np.diff(owner[order]) == 0
    spans, spacings = records.times[order][:-1][has_next], np.diff(records.starts[order])[has_next]
    is_brief = spans.sum() < _MOST_DOWNTIME * spacings.sum()
    if len(records) > _TOO_FEW and is_brief and (spans <= spacings).all():
        problem = "The rows may be breakdowns. Their times would then be downtimes, not lifetimes."
        as_read = {"start": start.key, "end": draft.time.key}
        yield Doubt(ASK, problem, [{"rows": "breakdowns"}], as_read)


def stated_right_truncation(proposal: Proposal) -> Iterator[Doubt]:
    for clues in (x for x in proposal.draft.unused if known.TRUNCATION.search(x.phrase)):
        if {"right", "interval"} & (clues.words | clues.codes):
            problem = f"According to {clues}, the file holds only units that failed soon enough."
            yield Doubt(REFUSE, f"{problem} {_INAPPLICABLE}")


def right_truncation(proposal: Proposal) -> Iterator[Doubt]:
    """Nothing is censored, and a start plus the time piles up at one limit."""
    draft, times = proposal.draft, proposal.draft.time.numbers
    if not (proposal.all_failed and _is_one_plain_time(proposal) and draft.is_open("entry")):
        return
    for start in draft.measured:
        time_left = np.nanmax(start.numbers + times, initial=0) - start.numbers
        reach_it = np.isclose(times, time_left)
        piles_up = len(set(times[reach_it])) > 2 and reach_it.mean() <= 0.5
        if piles_up and entries.stays_below(times, time_left, _BY_CHANCE):
            problem = (
                f"The file seems to hold only units for which {start} plus {draft.time} is small."
            )
            yield Doubt(ASK, f"{problem} {_INAPPLICABLE}", [], {"entry": "none"})


def survivors_in_a_note(proposal: Proposal) -> Iterator[Doubt]:
    asides = proposal.draft.table.asides
    rows = [row.number for row in asides if _SPEAKS_OF_CENSORING.search(row.text)]
    if rows and proposal.all_failed:
        problem = f"The text in {rows_named(rows)} speaks of censored units, but none was read."
        yield Doubt(
            WARN, f"{problem} Add their times to the table, each with a plus sign, as in 12+."
        )


def run_outs(proposal: Proposal) -> Iterator[Doubt]:
    """With no status, several units share the longest time, and far fewer share any other."""
    draft, records = proposal.draft, proposal.records
    is_plain = isinstance(proposal.layout.rows, Units) and records.last_working is None
    if not (
        is_plain and proposal.all_failed and draft.rows_may_be_units and draft.is_open("event")
    ):
        return
    times, place = np.unique(records.times, return_inverse=True)
    units = np.bincount(place, records.counts)
    at_the_end, most_elsewhere = int(units[-1]), units[:-1].max(initial=0)
    if len(times) > 1 and at_the_end > _TIES_AT_A_LIMIT * most_elsewhere:
        problem = (
            f"{at_the_end:,} units share the longest time in {draft.time}, {times[-1]:,.10g}, and "
            "were counted as failures. They look like run-outs, which should be censored."
        )
        yield Doubt(WARN, problem, [], {"event": "none"}, recipes.RUN_OUTS)


def running_totals(proposal: Proposal) -> Iterator[Doubt]:
    """The failures of a life table never fall, though nothing else says that they are totals."""
    draft, failures = proposal.draft, proposal.draft["count"]
    if not (draft.is_life_table and failures) or draft["at_risk"] or len(draft.table) <= _TOO_FEW:
        return
    if life_tables.only_rises(failures, life_tables.schedule_of(draft)):
        problem = (
            f"The failures in {failures} never fall, so they may be running totals. They were "
            "read as the new failures in each row."
        )
        yield Doubt(WARN, problem, advice=recipes.RUNNING_TOTALS)


CHECKS = (
    total, subtotal, stated_right_truncation, breakdown_log, calendar_years, measurements,
    right_truncation, unnamed_time, running_age, rows_without_identifier, survivors_in_a_note,
    run_outs, running_totals,
)  # fmt: skip
