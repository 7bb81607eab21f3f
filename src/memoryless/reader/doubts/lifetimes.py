"""Doubts that the times are a fair sample of lifetimes at all."""

import re
from collections.abc import Iterator

import numpy as np

from memoryless.reader import vocabulary as known
from memoryless.reader.cells import BELOW
from memoryless.reader.doubts.doubt import ASK, MENTION, REFUSE, Doubt
from memoryless.reader.layouts.units import Units
from memoryless.reader.options import Options
from memoryless.reader.proposals import entries, fit, identifiers, pairs
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.proposals.proposal import Proposal

_SUBTOTAL = re.compile(r"sub-? ?total|.+ total|total|mean|average|median|mt[bt]f", re.I)
_INAPPLICABLE = "These tests do not apply to such right-truncated data."
# Fewer rows than this show no pattern: the last may even be the sum of the others by chance.
_FEW_ROWS = 6
# Random lifetimes that tie do so in numbers whose variance is at least their mean. On a schedule
# it is below this share of the mean.
_UNDERDISPERSED = 0.1
# Steps are equal if this share of them agree to 1%.
_ALIKE = 0.9
# A measurement drifts with the time if their correlation is above this and three standard errors.
_DRIFT = 0.5
# Few lifetimes are zero, but in a study with a baseline more than this share of the times are.
_AT_BASELINE = 0.1
# Repairs take less than this share of the calendar, where parts in service fill it.
_DOWN = 0.1
# A limit that is found from the data themselves must hold by less than this chance.
_BY_CHANCE = 1e-4


def measurements(proposal: Proposal) -> Iterator[Doubt]:
    """The times are those at which other things were measured, or are years of the calendar."""
    draft, time, all_failed = proposal.draft, proposal.draft.time, proposal.all_failed
    if not _is_one_plain_time(proposal) or not draft.is_open("id"):
        return
    # With a status, only the strongest sign counts.
    has_baseline = np.mean(time.numbers == 0) > (0 if all_failed else _AT_BASELINE)
    drifts = has_baseline and any(_drifts(clues, time) for clues in draft.measured)
    others: list[Options] = []
    if all_failed and time.holds_years and (draft.measured or time.says({"date", "year"})):
        sign, others = "years of the calendar", [{"rows": "breakdowns"}]
    elif drifts or (all_failed and draft.measured and _is_schedule(time)):
        sign = "those at which other things were measured"
        counts = [x for x in draft.numeric if x.holds_whole_numbers and not time.repeats]
        others = [{"count": x.key, "rows": "inspections"} for x in counts if _wavers(x, time)]
    else:
        return
    problem = f"The times in {time} look like {sign}, so the file may hold no lifetimes."
    yield Doubt(ASK, problem, others, {"id": "none"})


def _is_one_plain_time(proposal: Proposal) -> bool:
    """Nothing else in the layout, or in its name, shows that it is a lifetime."""
    draft = proposal.draft
    if draft.kind or draft.having("id", "count", "entry") or draft.time.says(known.FAILURES):
        return False
    return isinstance(proposal.layout.rows, Units) and not draft.time.table.outcomes


def _is_schedule(time: Clues) -> bool:
    """Too even for chance: about as many rows at each time, and several of them or equal steps."""
    times, rows = np.unique(time.numbers[time.column.filled], return_counts=True)
    if len(times) < _FEW_ROWS - 2 or rows.var() > _UNDERDISPERSED * (rows.mean() - 1):
        return False
    are_equal = np.isclose(np.diff(times), np.median(np.diff(times)), rtol=0.01).mean() > _ALIKE
    return bool(rows.mean() > 2 or (are_equal and len(times) >= _FEW_ROWS - 1))


def _drifts(other: Clues, time: Clues) -> bool:
    """Whether it rises or falls with the time, and is neither the time again nor a batch."""
    both = np.isfinite(other.numbers + time.numbers)
    values, times = other.numbers[both], time.numbers[both]
    if len(times) < _FEW_ROWS or other.says(known.GROUPING) or not values[times == 0].any():
        return False
    with np.errstate(all="ignore"):
        correlation = np.corrcoef(values, times)[0, 1]
    is_the_time_again = correlation > 0 and fit.as_time(other) >= fit.LIKELY
    return abs(correlation) > max(_DRIFT, 3 / np.sqrt(len(times))) and not is_the_time_again


def _wavers(counts: Clues, time: Clues) -> bool:
    """Counts go up and down, where a number of survivors or a running total does not."""
    return {-1, 1} <= set(np.sign(np.diff(counts.numbers[np.argsort(time.numbers)])))


def unnamed_time(proposal: Proposal) -> Iterator[Doubt]:
    draft, time = proposal.draft, proposal.draft.time
    if "time" in draft.options or draft.having("start", "last_working", "suspensions", "entry"):
        return
    if (
        not time.heading
        or fit.is_named_time(time)
        or len(draft.columns) == 1
        or time.table.outcomes
    ):
        return
    is_blind = (
        _is_one_plain_time(proposal) and proposal.all_failed and fit.as_time(time) < fit.LIKELY
    )
    if is_blind and any(x.distinct and not fit.is_identifier(x) for x in draft.unused):
        problem = "No column is named as a time or as a status, so the file may hold no lifetimes."
        yield Doubt(ASK, problem, [], {"time": time.key})
    else:
        yield Doubt(MENTION, f"No column is named as a time, so {time} was used.")


def detection_limit(proposal: Proposal) -> Iterator[Doubt]:
    """The status marks the values, such as <0.5, that another column has below a limit."""
    status = proposal.draft["event"]
    for measured in proposal.draft.measured:
        if status and any(map(BELOW.fullmatch, measured.column.other_cells.levels)):
            below = measured.column.each(BELOW.fullmatch)
            if below.sum() > 2 and pairs.decides_who_has(status, below, pairs.ALL_BUT_SLIPS):
                problem = f"The status in {status} marks left-censored measurements in {measured}."
                yield Doubt(ASK, problem, [], {"event": status.key})


def running_age(proposal: Proposal) -> Iterator[Doubt]:
    """The times are named as a running total, or are repairs with one end that is the latest."""
    draft, records, status = proposal.draft, proposal.records, proposal.draft["event"]
    if not draft.is_open("id", "start") or draft.kind or identifiers.named_identifiers(draft):
        return
    are_repairs = status and any(code.startswith("repair") for code in status.codes)
    is_closed = are_repairs and records.times[records.status == 0].tolist() == [records.times.max()]
    if is_closed or draft.time.says(known.RUNNING_TOTAL):
        problem = f"The times in {draft.time} may be the running age of one repaired system."
        yield Doubt(ASK, problem, [{"rows": "repairs"}], {"id": "none"})


def breakdown_log(proposal: Proposal) -> Iterator[Doubt]:
    """The times are how long repairs took: by their name, or as brief spans that never overlap."""
    draft, records = proposal.draft, proposal.records
    if draft.kind or not records.status.all() or len(records) < _FEW_ROWS - 2:
        return
    as_read = {role: x.key for role in ("start", "end", "time") if (x := draft[role])}
    problem = "The rows may be breakdowns, and their times only how long the repairs took."
    if draft["time"] and draft.time.says(known.DOWNTIME) and draft.dated:
        yield Doubt(ASK, problem, [{"rows": "breakdowns", "time": draft.dated[0].key}], as_read)
    elif records.starts is not None:
        machines = [
            x for x in draft.having("id") + identifiers.named_identifiers(draft) if x.repeats
        ]
        owner = machines[0].column.level_of_row[records.index] if machines else 0 * records.index
        order = np.lexsort((records.starts, owner))
        has_next = np.diff(owner[order]) == 0
        spans, spacings = records.times[order][:-1], np.diff(records.starts[order])
        spans, spacings = spans[has_next], spacings[has_next]
        if (spans <= spacings).all() and spans.sum() < _DOWN * spacings.sum():
            yield Doubt(ASK, problem, [{"rows": "breakdowns"}], as_read)


def right_truncation(proposal: Proposal) -> Iterator[Doubt]:
    """A column says so or, with nothing censored, a start plus the time piles up at one limit."""
    draft, times = proposal.draft, proposal.draft.time.numbers
    for clues in draft.unused:
        if known.TRUNCATION.search(clues.phrase) and {"right", "interval"} & (
            clues.words | clues.codes
        ):
            problem = f"By {clues}, units are in the file only if they failed in time."
            yield Doubt(REFUSE, f"{problem} {_INAPPLICABLE}")
    if proposal.all_failed and _is_one_plain_time(proposal) and draft.is_open("entry"):
        for start in draft.measured:
            time_left = np.nanmax(start.numbers + times, initial=0) - start.numbers
            reach_it = np.isclose(times, time_left)
            piles_up = len(set(times[reach_it])) > 2 and reach_it.mean() <= 0.5
            if piles_up and entries.stays_below(times, time_left, _BY_CHANCE):
                problem = f"The sum of {start} and {draft.time} piles up at one limit, as when "
                problem += "units are in the file only if they failed by some date."
                yield Doubt(ASK, f"{problem} {_INAPPLICABLE}", [], {"entry": "none"})


def totals(proposal: Proposal) -> Iterator[Doubt]:
    """A total stands in the last row, and the label of a subtotal in the first column."""
    time, first = proposal.draft.time, proposal.draft.columns[0]
    above, last = time.numbers[:-1], time.numbers[-1]
    is_sum = len(above) > 2 and last > 0 and np.isclose(np.nansum(above), last, rtol=1e-9, atol=0)
    if is_sum and isinstance(proposal.layout.rows, Units):
        problem = f"{time.column.cite(-1)}, the sum of the times above. Delete it if it is a total."
        yield Doubt(REFUSE if len(above) >= _FEW_ROWS else MENTION, problem)
    if first in proposal.draft.unused and first.column.kind == "text" and not first.holds_numbers:
        for label in filter(_SUBTOTAL.fullmatch, first.column.levels):
            # A frequent label is the name of a group, such as total hip replacements.
            if (first.column.values == label).sum() == 1 or label.lower().startswith("sub"):
                cell = first.column.cite_level(label)
                yield Doubt(
                    REFUSE, f"{cell}, which looks like a subtotal or an average. Delete it."
                )
