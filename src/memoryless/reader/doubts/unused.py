"""Doubts that an unused column has a role. Each function is named after that role."""

import re
from collections.abc import Iterator

import numpy as np

from memoryless.lifedata.arrays import Bools
from memoryless.reader import vocabulary as known
from memoryless.reader.doubts.doubt import ASK, INSIST, MENTION, Doubt, Gravity
from memoryless.reader.layouts.histories import History
from memoryless.reader.proposals import entries, fit, identifiers, pairs
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.proposals.draft import Draft
from memoryless.reader.proposals.proposal import Proposal
from memoryless.reader.proposals.statuses import status_answers
from memoryless.reader.table import rows_named

_SPEAKS_OF_CENSORING = re.compile(r"\bcensored|\bsuspen[ds]|still running|not fail|unfailed", re.I)
# A status has at most so many values, and its numbers have one digit.
_FEW_CODES, _ONE_DIGIT = 4, 9
# A design's split differs from an even one by up to so many standard errors.
_EVEN = 2.5
# Among more unused columns than this, one of small numbers is just another covariate.
_FEW_COLUMNS = 4
# In a smaller share of the rows, an identifier may be written only in the first of each unit.
_MOSTLY_FILLED = 2 / 3
# Up to so many words, such as pump and valve under "component", name kinds and not units.
_FEW_KINDS = 5
_WORDS = re.compile(r"[^\W\d]{3,}(?: [^\W\d]{3,})*")
# An entry that passes the time in more than this share of the rows, and in more than two, is on
# another scale. In fewer, those rows are slips.
_SLIPS = 0.05
# As shares of the time, entry ages differ: the lower quartile is below this much of the upper
# decile. The same time in another unit does not.
_SPREAD_OF_ENTRIES = 0.8


def status(proposal: Proposal) -> Iterator[Doubt]:
    """To take the censored for failures is a reader's worst fault, so this needs no language."""
    draft = proposal.draft
    if not proposal.all_failed or draft["last_working"] or "event" in draft.options:
        return
    for clues in draft.unused:
        if not clues.distinct or clues.says(known.OF_MANY_UNITS) or fit.is_identifier(clues):
            continue
        if gravity := (_by_its_blanks if clues.has_blanks else _by_its_values)(clues, draft.time):
            problem = f"Every unit was taken to have failed, but {clues} may say otherwise."
            yield Doubt(gravity, problem, status_answers([clues], draft), {"event": "none"})


def _by_its_blanks(clues: Clues, time: Clues) -> Gravity:
    if clues.holds_dates and clues.says(known.MEANS_FAILED):
        return INSIST
    is_a_mark = clues.distinct == 1 and not clues.holds_numbers
    is_foreign = time.says(known.FOREIGN_TIME) or not clues.heading.isascii()
    may_be_ends = clues.holds_dates and (clues.says(known.REMOVAL) or is_foreign)
    return ASK if is_a_mark or may_be_ends or _end_together(~clues.column.filled, time) else MENTION


def _by_its_values(clues: Clues, time: Clues) -> Gravity | None:
    """Two words are a status, unless they are English and split the units as a design does."""
    is_coded = 1 < clues.distinct <= _FEW_CODES and clues.repeats and clues.largest <= _ONE_DIGIT
    if not is_coded or clues.holds_dates:
        return None
    if clues.distinct > 2 or clues.holds_numbers or clues.codes <= known.LEVELS:
        return MENTION
    is_english = known.is_english(time.heading) and "".join([clues.heading, *clues.codes]).isascii()
    if not is_english or clues.says(known.STATE) or clues.codes & known.STATUS_WORDS:
        return ASK
    first = clues.column.level_of_row == 0
    is_even = abs(2 * first.sum() - len(first)) <= _EVEN * np.sqrt(len(first))
    is_a_design = is_even and not (_end_together(first, time) or _end_together(~first, time))
    return MENTION if is_a_design else ASK


def _end_together(rows: Bools, time: Clues) -> bool:
    """More than two of them, and no other row, have the longest time, as at the end of a test."""
    at_the_end = rows[time.numbers == time.largest]
    return len(at_the_end) > 2 and bool(at_the_end.all())


def notes(proposal: Proposal) -> Iterator[Doubt]:
    asides = proposal.draft.time.table.asides
    rows = [row.number for row in asides if _SPEAKS_OF_CENSORING.search(row.text)]
    if rows and proposal.all_failed:
        problem = f"The text in {rows_named(rows)} speaks of censored units, but none was read."
        yield Doubt(MENTION, f"{problem} List them with the others, and write each as in 12+.")


def time(proposal: Proposal) -> Iterator[Doubt]:
    draft = proposal.draft
    for clues in draft.numeric if draft["time"] and "time" not in draft.options else []:
        if clues.says(known.RARE_TIME) and fit.as_time(clues) == fit.NAMED:
            problem = f"The times in {draft.time} were used, but they could be in {clues}."
            yield Doubt(ASK, problem, [{"time": clues.key}], {"time": draft.time.key})


def limits(proposal: Proposal) -> Iterator[Doubt]:
    if proposal.draft.is_open("last_working", "start") and (
        pair := pairs.named_limits(proposal.draft)
    ):
        problem = f"The limits of each failure may be in {pair[0]} and {pair[1]}."
        between = {"last_working": pair[0].key, "time": pair[1].key}
        yield Doubt(INSIST, problem, [between], {"last_working": "none"})


def second_times(proposal: Proposal) -> Iterator[Doubt]:
    """A column fills the gaps in the times, is a second list, or is named for the survivors."""
    draft, time, status = proposal.draft, proposal.draft.time, proposal.draft["event"]
    if not draft.is_open("suspensions") or draft["last_working"] or draft.kind in _NOT_OF_UNITS:
        return
    if status and not pairs.decides_who_has(status, time.column.filled):
        return
    others = draft.dated if draft["end"] else draft.measured
    is_alone = len(others) == 1 and len(draft.unused) <= 2 and draft.is_open("event", "end")
    for other in others:
        is_list = (
            is_alone and (time.has_blanks or other.has_blanks) and pairs.are_lists(time, other)
        )
        is_apart = 2 * (other.column.filled & time.column.filled).sum() < time.column.filled.sum()
        fills_gaps, is_named = pairs.fills_gaps(other, time), fit.is_about_unfailed(other)
        if is_list or (is_named and not status) or (fills_gaps and (is_apart or is_named)):
            answers = [
                {"suspensions": other.key},
                {"time": other.key, "suspensions": time.key},
                {"last_working": time.key, "time": other.key},
            ]
            problem = f"The times of some units may be in {other}."
            yield Doubt(ASK, problem, answers, {"suspensions": "none"})


_NOT_OF_UNITS = ("life table", "lots", "breakdowns")


def count(proposal: Proposal) -> Iterator[Doubt]:
    draft = proposal.draft
    for clues in draft.numeric if draft.is_open("count") and draft.kind != "breakdowns" else []:
        if clues.codes != {"1"} and (gravity := _as_count(clues, len(draft.unused))):
            problem = f"The number of units in each row may be in {clues}."
            yield Doubt(gravity, problem, [{"count": clues.key}], {"count": "none"})


def _as_count(clues: Clues, unused: int) -> Gravity | None:
    """By its name, or as small numbers that are mostly 1."""
    if fit.as_count(clues):
        return INSIST if unused <= _FEW_COLUMNS or clues.words <= known.OF_A_COUNT else None
    is_other = clues.says(known.OF_MANY_UNITS) or fit.is_identifier(clues) or clues.is_binary
    if is_other or unused >= _FEW_COLUMNS or "0" in clues.codes or not fit.has_small_counts(clues):
        return None
    if np.mean(clues.numbers == 1) <= 0.5:
        return None if clues.heading else MENTION
    skips_numbers = clues.largest > clues.distinct  # unlike a grade or a stage
    return ASK if skips_numbers and unused == 1 else MENTION


def entry(proposal: Proposal) -> Iterator[Doubt]:
    """A column is named for entry, or stays below the times as an age at entry does."""
    draft, time, from_new = proposal.draft, proposal.draft.time, {"entry": "none"}
    if not draft.is_open("entry", "start") or draft.kind in _NOT_OF_UNITS:
        return
    for other in entries.possible_entries(draft):
        is_named = fit.as_entry(other) == fit.NAMED
        if is_named and (end := entries.exit_after(other, draft)):
            problem = f"The time in {time} runs from {other} to {end}."
            yield Doubt(ASK, problem, [{"entry": other.key, "time": end.key}], from_new)
        elif _may_be_entry(other, draft):
            problem = f"Units may have come under observation at the ages in {other}."
            roles = ["entry"] if draft["last_working"] else ["entry", "last_working"]
            yield Doubt(ASK, problem, [{role: other.key} for role in roles], from_new)
        elif is_named or "start" in other.words:
            yield Doubt(MENTION, f"The times are taken to run from age zero; {other} was not used.")


def _may_be_entry(other: Clues, draft: Draft) -> bool:
    time, is_named = draft.time, fit.as_entry(other) == fit.NAMED
    if late := entries.passes(other, time).sum():
        are_slips = late <= max(2, _SLIPS * len(time.column))
        return is_named and are_slips and entries.share_a_scale(other, time)
    is_plain = other.words <= known.START | known.TIME - known.TIME_UNITS
    is_on_scale = is_plain or entries.scale_words(other) & entries.scale_words(time)
    if is_named or (other.says(known.START | known.EARLY) and is_on_scale):
        return bool((other.numbers < time.numbers).any())
    is_other = fit.is_identifier(other) or other.says(known.COVARIATE) or draft["id"]
    if is_other or not entries.stays_below(other.numbers, time.numbers):
        return False
    with np.errstate(all="ignore"):
        low, high = np.nanquantile(other.numbers / time.numbers, [0.25, 0.9])
    # An earlier endpoint often ends with the time, or has a status of its own.
    has_status = any(x.is_binary and x.endpoint == other.endpoint != "" for x in draft.unused)
    return bool(low < _SPREAD_OF_ENTRIES * high and high < 1 and not has_status)


def identifier(proposal: Proposal) -> Iterator[Doubt]:
    """Rows that were read as independent share an identifier, or leave it to the row above."""
    draft, records, independent = proposal.draft, proposal.records, {"id": "none"}
    if not draft.is_open("id") or draft.kind:
        return
    named = identifiers.named_identifiers(draft)
    for clues in named[:1]:
        if clues.column.filled[0] and clues.column.filled.mean() < _MOSTLY_FILLED:
            problem = (
                f"If a row with nothing in {clues} is of the unit above, fill in the identifier."
            )
            yield Doubt(ASK, problem, [], independent)
        if (history := identifiers.history_of(clues, records)).units < len(records):
            is_idle = clues is draft["by"] or not named[-1].repeats or _names_kinds(clues, history)
            gravity = MENTION if is_idle and not history.is_closed else ASK
            kinds = identifiers.kinds_of_rows(clues, history, draft)
            yield Doubt(gravity, identifiers.rows_share(clues, history), kinds, independent)
    for clues in [] if named or draft["count"] else identifiers.unnamed_identifiers(draft):
        if fit.as_time(clues) < fit.LIKELY and 2 * clues.distinct <= len(records):
            history = identifiers.history_of(clues, records)
            if history.units > _FEW_KINDS and identifiers.plain_kind(history):
                problem = identifiers.rows_share(clues, history)
                yield Doubt(ASK, problem, [{"id": clues.key}], independent)


def _names_kinds(clues: Clues, history: History) -> bool:
    """It holds a few plain words, and its rows do not stand in order of age, as a log's do."""
    is_worded = clues.distinct <= _FEW_KINDS and all(map(_WORDS.fullmatch, clues.codes))
    steps = np.diff(history.records.index)[~history.first[1:]]
    is_mixed = history.goes_on_after_failing and (history.records.status[~history.last] == 0).any()
    is_a_log = ((steps > 0).all() or (steps < 0).all()) and not is_mixed
    return is_worded and not is_a_log and not clues.says(known.NUMBERING | known.INDIVIDUAL)
