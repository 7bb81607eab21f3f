"""Doubts about whether each row is one unit, followed from new."""

import re
from collections.abc import Iterator

import numpy as np

from memoryless.reader import vocabulary as known
from memoryless.reader.doubts.doubt import ASK, INSIST, MENTION, Doubt, Gravity
from memoryless.reader.layouts.histories import History
from memoryless.reader.proposals import entries, fit, identifiers
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.proposals.draft import Draft
from memoryless.reader.proposals.fit import Fit
from memoryless.reader.proposals.proposal import Proposal
from memoryless.reader.question import answer

# Among more unused columns than this, one of small numbers is just another covariate.
_FEW_COLUMNS = 4
_NAMES_A_COUNT = known.PERHAPS_COUNT | {"of", "unit", "item", "subjects", "obs", "individuals"}
# In a smaller share of the rows, an identifier may be written only in the first of each unit.
_MOSTLY_FILLED = 2 / 3
# Up to so many words, such as pump and valve under "component", name kinds and not units.
_FEW_KINDS = 5
_WORDS = re.compile(r"[^\W\d]{3,}(?: [^\W\d]{3,})*")
# A column of no telling name is asked about only if so many units have rows of one shape.
_UNITS_ALIKE = 6
# An entry that passes the time in more than this share of the rows, and in more than two, is on
# another scale. In fewer, those rows are slips.
_SLIPS = 0.05
# As shares of the time, entry ages differ: the lower quartile is below this much of the upper
# decile. The same time in another unit does not.
_SPREAD_OF_ENTRIES = 0.8
_MEASUREMENTS = (
    "With shared times and no status, they look like repeated measurements, which hold no "
    "lifetimes. Give each unit one row, with its time of failure."
)


def unused_count(proposal: Proposal) -> Iterator[Doubt]:
    draft = proposal.draft
    if draft["count"] or draft.kind == "breakdowns":
        return
    for clues in draft.numeric:
        if (gravity := _gravity_as_count(clues, len(draft.unused))) is not None:
            counted = draft.answer(f"{clues} counts the units in each row", count=clues)
            problem = f"The number of units in each row may be in {clues.column}."
            yield Doubt(gravity, problem, [counted])


def _gravity_as_count(clues: Clues, unused: int) -> Gravity | None:
    if clues.codes == {"1"}:
        return None
    if fit.as_count(clues):
        is_prominent = unused <= _FEW_COLUMNS or clues.words <= _NAMES_A_COUNT
        return INSIST if is_prominent else None
    is_other = fit.is_covariate(clues) or fit.is_identifier(clues) or clues.is_binary
    if is_other or unused >= _FEW_COLUMNS or "0" in clues.codes or not fit.has_small_counts(clues):
        return None
    if np.mean(clues.numbers == 1) <= 0.5:
        return None if clues.heading else MENTION
    skips_numbers = clues.largest > clues.distinct  # unlike a grade or a stage
    return ASK if skips_numbers and unused == 1 else MENTION


def frequency_of_something_else(proposal: Proposal) -> Iterator[Doubt]:
    count = proposal.draft["count"]
    if count and count.says(known.FREQUENCY) and not fit.has_small_counts(count):
        yield Doubt(
            ASK if fit.may_be_a_setting(count) else MENTION,
            f"The frequency in {count.column} was taken to count units, but none is small.",
            [answer("each row is one unit", count="none")],
        )


def repeated_identifier(proposal: Proposal) -> Iterator[Doubt]:
    """Rows that were read as independent share an identifier, or may leave it to the row above."""
    draft = proposal.draft
    if draft["id"] or draft.kind or not (named := identifiers.named_identifiers(draft)):
        return
    identifier = next(iter(identifiers.repeating(draft)), named[0])
    if identifier.column.filled[0] and identifier.column.filled.mean() < _MOSTLY_FILLED:
        yield Doubt(
            ASK,
            f"Many rows have nothing in {identifier.column}. If such a row belongs to the unit "
            "above it, fill in the identifier.",
        )
    if not identifier.repeats:
        return
    history = identifiers.history_of(identifier, proposal.records)
    problem = identifiers.rows_share(identifier, history)
    if not draft["event"] and _share_a_schedule(history):
        yield Doubt(ASK, f"{problem} {_MEASUREMENTS}")
    elif history.units < len(history.records):
        is_idle = _may_name_groups(identifier, named, history, draft)
        kinds = identifiers.kinds_of_rows(draft, identifier, history)
        yield Doubt(MENTION if is_idle else ASK, problem, kinds)


def unnamed_identifier(proposal: Proposal) -> Iterator[Doubt]:
    """The rows of each value of some column are alike, in a way that a batch's would not be."""
    draft, records = proposal.draft, proposal.records
    if draft.having("id", "count") or draft.kind or identifiers.named_identifiers(draft):
        return
    censored, times = (records.status == 0).sum(), len(np.unique(records.times))
    may_be_scheduled = not draft["event"] and 2 * times <= len(records)
    for clues in identifiers.unnamed_identifiers(draft):
        # Repairs have one censored row a unit, and copies one time. This spares most sorting.
        could_fit = clues.distinct == censored or clues.distinct >= times or may_be_scheduled
        if not could_fit or fit.as_time(clues) >= Fit.LIKELY:
            continue
        history = identifiers.history_of(clues, records)
        problem = identifiers.rows_share(clues, history)
        if may_be_scheduled and _share_a_schedule(history):
            yield Doubt(ASK, f"{problem} {_MEASUREMENTS}")
        elif identifiers.plain_kind(history) and (history.sizes > 1).sum() >= _UNITS_ALIKE:
            yield Doubt(ASK, problem, [draft.answer(f"{clues} names the units", id=clues)])


def _share_a_schedule(history: History) -> bool:
    """Several units have several rows each, at different times, and all begin at the same time."""
    times = history.records.times
    are_distinct = (times > history.previous(times))[~history.first].all()
    begin_alike = len(np.unique(times[history.first])) == 1
    return bool(are_distinct and begin_alike and history.units > 2 and np.median(history.sizes) > 2)


def _may_name_groups(identifier: Clues, named: list[Clues], history: History, draft: Draft) -> bool:
    """Another identifier is unique, the user groups by it, or it holds a few plain words."""
    if identifiers.is_closed(history):
        return False
    if identifier is draft["by"] or not all(clues.repeats for clues in named):
        return True
    is_worded = identifier.distinct <= _FEW_KINDS and all(map(_WORDS.fullmatch, identifier.codes))
    is_of_units = identifier.says(known.NUMBERING | known.INDIVIDUAL) or _reads_as_a_log(history)
    return is_worded and not is_of_units


def _reads_as_a_log(history: History) -> bool:
    """Each unit's rows stand in order of age, and are either repairs or visits."""
    steps = np.diff(history.records.index)[~history.first[1:]]
    is_mixed = history.goes_on_after_failing and (history.records.status[~history.last] == 0).any()
    return bool((steps > 0).all() or (steps < 0).all()) and not is_mixed


def one_repaired_system(proposal: Proposal) -> Iterator[Doubt]:
    """The times are named as a running total, or are repairs with one end that is the latest."""
    draft, records, status = proposal.draft, proposal.records, proposal.draft["event"]
    if draft.having("id", "start") or draft.kind or identifiers.named_identifiers(draft):
        return
    are_repairs = status and any(code.startswith("repair") for code in status.codes)
    is_closed = records.times[records.status == 0].tolist() == [records.times.max()]
    if draft.time.says(known.RUNNING_TOTAL) or (are_repairs and is_closed):
        problem = f"The times in {draft.time.column} may be the running age of one repaired system."
        yield Doubt(ASK, problem, [answer("they are its ages at repair", rows="repairs")])


def entry_of_something_else(proposal: Proposal) -> Iterator[Doubt]:
    """The user named the columns but not this one, and only its name speaks for it."""
    draft, entry = proposal.draft, proposal.draft["entry"]
    if not entry or not draft.is_named or draft.table.outcomes or (entry.numbers == 0).any():
        return
    if not entries.stays_below(entry, draft.time):
        problem = f"By its name, {entry.column} was taken as the age at which observation began."
        yield Doubt(MENTION, problem, [answer("each unit was observed from new", entry="none")])


def late_entry(proposal: Proposal) -> Iterator[Doubt]:
    """A column is named for entry, or stays below the times as an age at entry does."""
    draft, time = proposal.draft, proposal.draft.time
    if draft.having("entry", "start") or draft.kind in ("life table", "lots", "breakdowns"):
        return
    for other in entries.possible_entries(draft):
        is_named = fit.as_entry(other) == Fit.NAMED
        if is_named and (end := entries.exit_after(other, draft)):
            problem = f"The time in {time.column} runs from {other.column} to {end.column}."
            yield Doubt(ASK, problem, [draft.answer("hazard goes by age", entry=other, time=end)])
        elif _may_be_entry(other, draft):
            answers = [
                draft.answer(f"observation began at the age in {other}", entry=other),
                draft.answer(f"{other} is the last inspection before failure", last_working=other),
            ]
            problem = f"Units may have come under observation at the ages in {other.column}."
            yield Doubt(ASK, problem, answers[:1] if draft["last_working"] else answers)
        elif is_named or "start" in other.words:
            problem = f"The times are taken to run from age zero; {other.column} was not used."
            yield Doubt(MENTION, problem)


def _may_be_entry(other: Clues, draft: Draft) -> bool:
    time = draft.time
    is_named = fit.as_entry(other) == Fit.NAMED
    if late := entries.passes(other, time).sum():
        are_slips = late <= max(2, _SLIPS * len(time.column))
        return is_named and are_slips and entries.share_a_scale(other, time)
    if not (other.numbers < time.numbers).any():
        return False
    shares_a_unit = bool(entries.scale_words(other) & entries.scale_words(time))
    is_plain = other.words <= known.START | known.TIME - known.UNITS
    is_early = other.says(known.START | known.EARLY) and (shares_a_unit or is_plain)
    return is_named or is_early or _behaves_as_entry(other, draft)


def _behaves_as_entry(other: Clues, draft: Draft) -> bool:
    time = draft.time
    if fit.is_identifier(other) or other.says(known.COVARIATE):
        return False
    is_visit = any(time.follows_from(unit) for unit in draft.having("id"))
    if is_visit or not entries.stays_below(other, time):
        return False
    with np.errstate(all="ignore"):
        low, high = np.nanquantile(other.numbers / time.numbers, [0.25, 0.9])
    # An earlier endpoint often ends with the time, or has a status of its own.
    has_status = any(x.is_binary and x.endpoint == other.endpoint != "" for x in draft.unused)
    return bool(low < _SPREAD_OF_ENTRIES * high and high < 1 and not has_status)
