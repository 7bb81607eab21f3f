"""Doubts that an unused column has a role which no other column has.

Each sign weighs one column for one role. The alternative is always to give it that role.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from memoryless.lifedata.arrays import Bools
from memoryless.reader import vocabulary as known
from memoryless.reader.doubts.doubt import ASK, INSIST, WARN, Doubt, Gravity
from memoryless.reader.layouts.histories import History
from memoryless.reader.options import Options
from memoryless.reader.proposals import entries, fit, identifiers, pairs
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.proposals.proposal import Proposal

_PROBLEMS = {
    "event": "Every unit was taken to have failed, but {} may say otherwise.",
    "suspensions": "The times of some units may be in {}.",
    "count": "The number of units in each row may be in {}.",
    "entry": "The times were taken to run from age zero, but units may enter at the age in {}.",
    "id": "Each row was taken as a unit, but rows with one value in {} may belong together.",
}
# A status has at most so many values, and its numbers have one digit.
_FEW_CODES, _ONE_DIGIT = 4, 9
# A design's split differs from an even one by up to so many standard errors.
_EVEN = 2.5
# Among more unused columns than this, one of small numbers is just another covariate.
_FEW_COLUMNS = 4
# Up to so many values name kinds or batches, and not units.
_FEW_KINDS = 5
_WORDS = re.compile(r"[^\W\d]{3,}(?: [^\W\d]{3,})*")
# An entry that passes the time in more than this share of the rows, and in more than two, is on
# another scale. In fewer, those rows are slips.
_SLIPS = 0.05
# As shares of the time, entry ages differ: the lower quartile is below this much of the upper
# decile. The same time in another unit does not.
_SPREAD_OF_ENTRIES = 0.8


@dataclass(frozen=True)
class Sign:
    role: str
    weigh: Callable[[Clues, Proposal], Gravity | None]

    def __call__(self, proposal: Proposal) -> Iterator[Doubt]:
        draft = proposal.draft
        if not draft.is_open(self.role) or draft.has_fixed_roles:
            return
        for clues in draft.unused + (draft.having("by") if self.role == "id" else []):
            if gravity := self.weigh(clues, proposal):
                problem = _PROBLEMS[self.role].format(clues)
                yield Doubt(gravity, problem, self._answers(clues, draft.time), {self.role: "none"})

    def _answers(self, clues: Clues, time: Clues) -> list[Options]:
        answers: list[Options] = [{self.role: clues.key}]
        if self.role == "suspensions":
            answers += [{"time": clues.key, x: time.key} for x in ("suspensions", "last_working")]
        return [*answers, {"last_working": clues.key}] if self.role == "entry" else answers


def _could_be_the_status(clues: Clues, proposal: Proposal) -> bool:
    is_other = clues.says(known.OF_MANY_UNITS) or fit.is_identifier(clues)
    return proposal.all_failed and not proposal.draft["last_working"] and not is_other


def status_in_blanks(clues: Clues, proposal: Proposal) -> Gravity | None:
    time = proposal.draft.time
    if not (_could_be_the_status(clues, proposal) and clues.has_blanks and clues.distinct):
        return None
    if clues.holds_dates and clues.says(known.MEANS_FAILED):
        return INSIST
    is_a_mark = clues.distinct == 1 and not clues.holds_numbers
    is_foreign = time.says(known.FOREIGN_TIME) or not clues.heading.isascii()
    may_be_ends = clues.holds_dates and (clues.says(known.REMOVAL) or is_foreign)
    return ASK if is_a_mark or may_be_ends or _end_together(~clues.column.filled, time) else WARN


def status_in_few_values(clues: Clues, proposal: Proposal) -> Gravity | None:
    """Two words are asked about, unless they are English and split the units as a design does."""
    time = proposal.draft.time
    if not _could_be_the_status(clues, proposal) or clues.has_blanks or clues.holds_dates:
        return None
    if not (1 < clues.distinct <= _FEW_CODES and clues.repeats and clues.largest <= _ONE_DIGIT):
        return None
    if clues.distinct > 2 or clues.holds_numbers or clues.codes <= known.LEVELS:
        return WARN
    is_english = known.is_english(time.heading) and "".join([clues.heading, *clues.codes]).isascii()
    is_neutral = not clues.says(known.STATE) and not clues.codes & known.STATUS_WORDS
    return WARN if is_english and is_neutral and _splits_as_a_design(clues, time) else ASK


def _splits_as_a_design(clues: Clues, time: Clues) -> bool:
    first = clues.column.level_of_row == 0
    is_even = abs(2 * first.sum() - len(first)) <= _EVEN * np.sqrt(len(first))
    return is_even and not _end_together(first, time) and not _end_together(~first, time)


def _end_together(rows: Bools, time: Clues) -> bool:
    """More than two of them, and no other row, have the longest time, as at the end of a test."""
    at_the_end = rows[time.numbers == time.largest]
    return len(at_the_end) > 2 and bool(at_the_end.all())


def second_column_of_times(clues: Clues, proposal: Proposal) -> Gravity | None:
    """It is named for the survivors, fills the gaps in the times, or is a second list."""
    draft, time, status = proposal.draft, proposal.draft.time, proposal.draft["event"]
    others = draft.dated if draft["end"] else draft.measured
    if clues not in others or draft["last_working"]:
        return None
    if status and not pairs.decides_who_has(status, time.column.filled):
        return None
    is_apart = 2 * (clues.column.filled & time.column.filled).sum() < time.column.filled.sum()
    if fit.is_about_unfailed(clues) or (is_apart and pairs.fills_gaps(clues, time)):
        return ASK
    is_alone = len(others) == 1 and len(draft.unused) <= 2 and draft.is_open("event", "end")
    is_uneven = time.has_blanks or clues.has_blanks
    return ASK if is_alone and is_uneven and pairs.are_lists(time, clues) else None


def count_by_name(clues: Clues, proposal: Proposal) -> Gravity | None:
    is_prominent = len(proposal.draft.unused) <= _FEW_COLUMNS or clues.words <= known.OF_A_COUNT
    return INSIST if fit.may_be_count(clues) and is_prominent and clues.codes != {"1"} else None


def count_by_values(clues: Clues, proposal: Proposal) -> Gravity | None:
    """Small numbers that are mostly 1, or that have no heading to say what else they are."""
    unused = len(proposal.draft.unused)
    is_other = (
        clues.says(known.OF_MANY_UNITS) or fit.is_identifier(clues) or fit.may_be_count(clues)
    )
    if is_other or unused >= _FEW_COLUMNS or not fit.has_small_counts(clues):
        return None
    if clues.is_binary or "0" in clues.codes:
        return None
    if np.median(clues.numbers) != 1:
        return None if clues.heading else WARN
    skips_numbers = clues.largest > clues.distinct  # unlike a grade or a stage
    return ASK if skips_numbers and unused == 1 else WARN


def entry_by_name(clues: Clues, proposal: Proposal) -> Gravity | None:
    """It is named like "entry" or "initial hours", and its values could be ages before the exit."""
    is_named = fit.is_named_entry(clues)
    if not (is_named or clues.says(known.START | known.EARLY)) or not fit.may_be_entry(clues):
        return None
    if proposal.draft["start"]:
        return None
    if _could_precede(clues, proposal.draft.time):
        return ASK
    return WARN if is_named or "start" in clues.words else None


def _could_precede(entry: Clues, time: Clues) -> bool:
    is_named = fit.is_named_entry(entry)
    if late := entries.passes(entry, time).sum():
        are_slips = late <= max(2, _SLIPS * len(time.column))
        return is_named and are_slips and entries.share_a_scale(entry, time)
    is_plain = entry.words <= known.START | (known.TIME - known.TIME_UNITS)
    shares_a_time_unit = bool(entries.scale_words(entry) & entries.scale_words(time))
    is_ever_earlier = bool((entry.numbers < time.numbers).any())
    return is_ever_earlier and (is_named or is_plain or shares_a_time_unit)


def entry_by_values(clues: Clues, proposal: Proposal) -> Gravity | None:
    """It stays below the times, and is neither those times again nor an earlier endpoint."""
    draft, times = proposal.draft, proposal.draft.time.numbers
    is_other = fit.suggests_entry(clues) or fit.is_identifier(clues) or clues.says(known.COVARIATE)
    if is_other or draft.having("start", "id") or not fit.may_be_entry(clues):
        return None
    if (clues.numbers > times).any() or not entries.stays_below(clues.numbers, times):
        return None
    with np.errstate(all="ignore"):
        low, high = np.nanquantile(clues.numbers / times, [0.25, 0.9])
    has_a_status = any(x.is_binary and x.endpoint == clues.endpoint != "" for x in draft.unused)
    return ASK if low < _SPREAD_OF_ENTRIES * high and high < 1 and not has_a_status else None


def identifier_by_name(clues: Clues, proposal: Proposal) -> Gravity | None:
    """Only a warning if it may as well name groups, and its rows are not those of a log."""
    draft = proposal.draft
    named = identifiers.named_identifiers(draft)
    if draft.rows or clues not in named[:1] or not clues.repeats:
        return None
    history = identifiers.history_of(clues, proposal.records)
    if history.units == len(proposal.records):
        return None
    has_a_unique_rival = not named[-1].repeats
    names_groups = has_a_unique_rival or clues is draft["by"]
    names_groups = names_groups or (_may_name_kinds(clues, history) and not _is_a_log(history))
    return WARN if names_groups and not history.is_closed else ASK


def _may_name_kinds(clues: Clues, history: History) -> bool:
    """As do pump and valve under "component", or a "doctor id" with many rows for each."""
    if known.identifier_rank(clues.heading) == known.MAY_NAME_A_UNIT:
        return history.goes_on_after_failing and history.sizes.mean() > 2
    is_worded = clues.distinct <= _FEW_KINDS and all(map(_WORDS.fullmatch, clues.codes))
    return is_worded and not clues.says(known.NUMBERING | known.INDIVIDUAL)


def _is_a_log(history: History) -> bool:
    """Each unit's rows stand in order of age, and are either repairs or visits."""
    steps = np.diff(history.records.index)[~history.first[1:]]
    is_mixed = history.goes_on_after_failing and not history.records.status[~history.last].all()
    return bool((steps > 0).all() or (steps < 0).all()) and not is_mixed


def identifier_by_values(clues: Clues, proposal: Proposal) -> Gravity | None:
    """The rows of each value are copies or repairs, as those of a batch would not be."""
    draft, records = proposal.draft, proposal.records
    if draft.rows or draft["count"] or identifiers.named_identifiers(draft):
        return None
    if not fit.may_name_units(clues) or fit.suggests_time(clues):
        return None
    has_several_rows_each = _FEW_KINDS < clues.distinct <= len(records) / 2
    if has_several_rows_each and identifiers.plain_kind(identifiers.history_of(clues, records)):
        return ASK
    return None


CHECKS = (
    Sign("suspensions", second_column_of_times),
    Sign("id", identifier_by_name),
    Sign("id", identifier_by_values),
    Sign("event", status_in_blanks),
    Sign("event", status_in_few_values),
    Sign("count", count_by_name),
    Sign("count", count_by_values),
    Sign("entry", entry_by_name),
    Sign("entry", entry_by_values),
)
