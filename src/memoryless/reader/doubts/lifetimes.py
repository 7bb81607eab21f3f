"""Doubts about whether the times are a fair sample of lifetimes at all."""

import re
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from memoryless.reader import vocabulary as known
from memoryless.reader.doubts.doubt import ASK, MENTION, REFUSE, Doubt
from memoryless.reader.layouts.units import Units
from memoryless.reader.proposals import fit, identifiers
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.proposals.draft import Draft
from memoryless.reader.proposals.fit import Fit
from memoryless.reader.proposals.proposal import Proposal
from memoryless.reader.proposals.times import as_log
from memoryless.reader.question import Answer

_SUBTOTAL = re.compile(r"sub-? ?total|.+ total|total|mean|average|median|mt[bt]f", re.I)
_ON_THE_RIGHT = {"right", "interval"}
_INAPPLICABLE = "These tests do not apply to such right-truncated data."
# A schedule has at least so many times, and this share of its steps or of its rows alike.
_SHORTEST_SCHEDULE = 4
_ALIKE = 0.9
# A measurement drifts with the time if, in at least so many rows, their correlation is above this
# and above three standard errors.
_ROWS_FOR_A_DRIFT = 10
_DRIFT = 0.5
# Few lifetimes are zero, but in a study with a baseline more than this share of the times are.
_AT_BASELINE = 0.1
# Repairs take less than this share of the calendar, where parts in service fill it.
_DOWN = 0.1
_SHORTEST_LOG = 4
# Sums pile up at a limit if random pairings would all stay within it with less than this chance.
_BY_CHANCE = 1e-4
# Among so many small whole numbers, the last may be the sum of the others by chance.
_FEW_TIMES = 6


def measurements(proposal: Proposal) -> Iterator[Doubt]:
    """The times are those at which other things were measured."""
    draft, time = proposal.draft, proposal.draft.time
    if not _is_one_plain_time(proposal) or not draft.measured:
        return
    # With a status, only the strongest sign counts.
    is_scheduled = proposal.all_failed and _is_schedule(time)
    has_baseline = np.mean(time.numbers == 0) > (0 if proposal.all_failed else _AT_BASELINE)
    drifts = has_baseline and any(_drifts(clues, time) for clues in draft.measured)
    if is_scheduled or drifts:
        yield Doubt(
            ASK,
            f"The times in {time.column} look like those at which other things were measured, so "
            "the file may hold no lifetimes.",
            _as_inspections(draft) if is_scheduled and not time.repeats else [],
        )


def _is_one_plain_time(proposal: Proposal) -> bool:
    """Nothing else in the layout, or in its name, shows that it is a lifetime."""
    draft = proposal.draft
    if draft.kind or draft.having("id", "count", "entry") or draft.time.says(known.FAILURES):
        return False
    return isinstance(proposal.layout.rows, Units) and not draft.table.outcomes


def calendar_years(proposal: Proposal) -> Iterator[Doubt]:
    draft, time = proposal.draft, proposal.draft.time
    if not (_is_one_plain_time(proposal) and proposal.all_failed and time.holds_years):
        return
    if draft.measured or time.says({"date", "year"}):
        problem = f"The times in {time.column} look like years of the calendar, not lifetimes."
        yield Doubt(ASK, problem, [as_log(draft, time)])


def unnamed_time(proposal: Proposal) -> Iterator[Doubt]:
    draft, time = proposal.draft, proposal.draft["time"]
    if not time or "time" in draft.options or draft.having("last_working", "suspensions", "entry"):
        return
    if (
        not time.heading
        or fit.is_named_time(time)
        or len(draft.columns) == 1
        or draft.table.outcomes
    ):
        return
    has_others = any(x.distinct and not fit.is_identifier(x) for x in draft.unused)
    is_blind = (
        _is_one_plain_time(proposal) and proposal.all_failed and fit.as_time(time) < Fit.LIKELY
    )
    if is_blind and has_others:
        problem = "No column is named as a time or as a status, so the file may hold no lifetimes."
        yield Doubt(ASK, problem, [draft.answer(f"{time} holds lifetimes", time=time)])
    else:
        yield Doubt(MENTION, f"No column is named as a time, so {time.column} was used.")


def _is_schedule(time: Clues) -> bool:
    """Equally many rows at each time, and either several of them or equal steps."""
    times, rows = np.unique(time.numbers[time.column.filled], return_counts=True)

    def are_alike(values: NDArray[Any]) -> bool:
        return bool(np.isclose(values, np.median(values), rtol=0.01).mean() > _ALIKE)

    if len(times) < _SHORTEST_SCHEDULE or not are_alike(rows):
        return False
    return bool(np.median(rows) > 2) or (
        len(times) > _SHORTEST_SCHEDULE and are_alike(np.diff(times))
    )


def _drifts(other: Clues, time: Clues) -> bool:
    """Whether it rises or falls with the time, and is neither the time again nor a batch."""
    both = np.isfinite(other.numbers + time.numbers)
    values, times = other.numbers[both], time.numbers[both]
    if len(times) < _ROWS_FOR_A_DRIFT or other.says(known.GROUPING) or not values[times == 0].any():
        return False
    with np.errstate(all="ignore"):
        correlation = np.corrcoef(values, times)[0, 1]
    if correlation > 0 and fit.as_time(other) >= Fit.LIKELY:
        return False
    return bool(abs(correlation) > max(_DRIFT, 3 / np.sqrt(len(times))))


def _as_inspections(draft: Draft) -> list[Answer]:
    """Counts go up and down, where a number of survivors or a running total does not."""
    order = np.argsort(draft.time.numbers)
    return [
        draft.answer(f"{clues} counts the failures found then", count=clues, rows="inspections")
        for clues in draft.numeric
        if clues.holds_whole_numbers and {-1, 1} <= set(np.sign(np.diff(clues.numbers[order])))
    ]


def breakdown_log(proposal: Proposal) -> Iterator[Doubt]:
    """The times are how long repairs took: by their name, or as short spans that never overlap."""
    draft = proposal.draft
    if draft.kind or not proposal.records.status.all() or len(proposal.records) < _SHORTEST_LOG:
        return
    problem = "The rows may be breakdowns, and their times only how long the repairs took."
    if _are_brief_and_apart(proposal):
        yield Doubt(ASK, problem, [as_log(draft, *draft.having("start", "end"))])
    elif draft["time"] and draft.time.says(known.DOWNTIME) and draft.dated:
        yield Doubt(ASK, problem, [as_log(draft, draft.dated[0])])


def _are_brief_and_apart(proposal: Proposal) -> bool:
    records = proposal.records
    if records.starts is None:
        return False
    machine = np.zeros(len(records), dtype=np.intp)
    for clues in (proposal.draft.having("id") + identifiers.repeating(proposal.draft))[:1]:
        machine = clues.column.level_of_row[records.index]
    order = np.lexsort((records.starts, machine))
    has_next = np.diff(machine[order]) == 0
    spacings, spans = np.diff(records.starts[order])[has_next], records.times[order][:-1][has_next]
    return bool((spans <= spacings).all() and spans.sum() < _DOWN * spacings.sum())


def stated_right_truncation(proposal: Proposal) -> Iterator[Doubt]:
    for clues in proposal.draft.unused:
        if known.TRUNCATION.search(clues.phrase) and (clues.words | clues.codes) & _ON_THE_RIGHT:
            problem = f"By {clues.column}, units are in the file only if they failed in time."
            yield Doubt(REFUSE, f"{problem} {_INAPPLICABLE}")


def right_truncation(proposal: Proposal) -> Iterator[Doubt]:
    """Nothing is censored, and a start plus the time piles up at one limit."""
    draft = proposal.draft
    if (
        not proposal.all_failed
        or draft.kind
        or draft.having("start", "id", "last_working", "entry")
    ):
        return
    for start in draft.measured:
        if _end_by_one_date(start, draft.time):
            yield Doubt(
                ASK,
                f"The sum of {start.column} and {draft.time.column} often reaches one limit and "
                "never passes it, as when a unit is in the file only if it failed by some date. "
                + _INAPPLICABLE,
            )


def _end_by_one_date(start: Clues, time: Clues) -> bool:
    both = np.isfinite(start.numbers + time.numbers)
    starts, times = start.numbers[both], time.numbers[both]
    limit = (starts + times).max(initial=0)
    reached = np.isclose(starts + times, limit)
    if len(set(starts[reached])) < 3 or reached.mean() > 0.5:
        return False
    within = np.searchsorted(np.sort(times), limit - starts, "right").mean() / len(times)
    return bool(within ** len(times) < _BY_CHANCE)


def totals(proposal: Proposal) -> Iterator[Doubt]:
    """A total stands in the last row, and the label of a subtotal in the first column."""
    draft, first = proposal.draft, proposal.draft.columns[0]
    if isinstance(proposal.layout.rows, Units) and len(first.column) > 3:
        column, times = draft.time.column, draft.time.numbers
        if times[-1] > 0 and np.isclose(np.nansum(times[:-1]), times[-1], rtol=1e-9, atol=0):
            yield Doubt(
                REFUSE if len(times) > _FEW_TIMES else MENTION,
                f"{column.cite(-1)}, the sum of the times above it. Delete it if it is a total.",
            )
    if first in draft.unused and first.column.kind == "text" and not first.holds_numbers:
        for label in filter(_SUBTOTAL.fullmatch, first.column.levels):
            # A frequent label is the name of a group, such as total hip replacements.
            if (first.column.values == label).sum() == 1 or label.lower().startswith("sub"):
                yield Doubt(
                    REFUSE,
                    f"{first.column.cite_level(label)}, which looks like a subtotal or an average, "
                    "not a unit. Delete such rows.",
                )
