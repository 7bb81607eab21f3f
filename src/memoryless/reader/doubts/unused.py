"""Doubts that an unused column has a role which no other column has.

Each sign weighs one column for one role, and returns the gravity of the doubt, or None.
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
from memoryless.reader.proposals import entries, fit, identifiers
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.proposals.draft import either
from memoryless.reader.proposals.proposal import Proposal

_PROBLEMS = {
    "event": "Every unit was counted as a failure, but {} may be a status.",
    "suspensions": "The times of censored units may be in {}.",
    "count": "The number of units in each row may be in {}.",
    "entry": "The data may be left-truncated: {} may hold the age at which observation began.",
    "id": "Rows with the same value in {} may belong to one unit.",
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
# An entry that passes the time in up to this share of the rows, or in up to two, has slips.
_SLIPS = 0.05
# A column is the time in another unit if these quantiles of their ratio agree to this share.
_QUANTILES_OF_A_RATIO, _NEARLY_CONSTANT = (0.25, 0.9), 0.8


@dataclass(frozen=True)
class Sign:
    """A check that weighs each unused column. Its alternative is to give the column the role."""

    role: str
    weigh: Callable[[Clues, Proposal], Gravity | None]

    def __call__(self, proposal: Proposal) -> Iterator[Doubt]:
        draft = proposal.draft
        if not draft.can_take(self.role):
            return
        groups = draft.having("by") if self.role == "id" else []
        # A wide table may have hundreds of such columns, so those of one gravity share a doubt.
        suspects: dict[Gravity, list[Clues]] = {}
        for clues in draft.unused + groups:
            if gravity := self.weigh(clues, proposal):
                suspects.setdefault(gravity, []).append(clues)
        for gravity, columns in suspects.items():
            yield Doubt(
                gravity,
                _PROBLEMS[self.role].format(either(columns)),
                [answer for clues in columns for answer in self._answers(clues, draft.time)],
                {self.role: "none"},
                is_about_one_thing=len(columns) == 1,
            )

    def _answers(self, clues: Clues, time: Clues) -> list[Options]:
        answers: list[Options] = [{self.role: clues.key}]
        if self.role == "suspensions":
            answers.append({"time": clues.key, "suspensions": time.key})
            answers.append({"time": clues.key, "last_working": time.key})
        if self.role == "entry":
            answers.append({"last_working": clues.key})
        return answers


def status_in_blanks(clues: Clues, proposal: Proposal) -> Gravity | None:
    """Every unit failed, but a column such as a date of failure has blanks."""
    time = proposal.draft.time
    if not clues.has_blanks or not _could_be_the_status(clues, proposal):
        return None
    if clues.holds_dates and clues.says(known.MEANS_FAILED):
        return INSIST
    if clues.says(known.OF_MANY_UNITS):
        return WARN
    is_a_mark = clues.distinct == 1 and not clues.holds_numbers
    is_foreign = time.says(known.FOREIGN_TIME) or not clues.heading.isascii()
    may_be_ends = clues.holds_dates and (clues.says(known.REMOVAL) or is_foreign)
    return ASK if is_a_mark or may_be_ends or _end_together(~clues.column.filled, time) else WARN


def status_in_few_values(clues: Clues, proposal: Proposal) -> Gravity | None:
    """Every unit failed, but a column has few values. Two unknown words are asked about."""
    time = proposal.draft.time
    if clues.has_blanks or clues.holds_dates or not _could_be_the_status(clues, proposal):
        return None
    if not (1 < clues.distinct <= _FEW_CODES and clues.repeats and clues.largest <= _ONE_DIGIT):
        return None
    if clues.distinct > 2 or clues.holds_numbers or clues.codes <= known.LEVELS:
        return WARN
    if clues.says(known.STATE):
        return ASK
    if clues.says(known.OF_MANY_UNITS):
        return WARN
    # In English, a status would be known by its words, so there it takes a further sign to ask.
    is_english = known.is_english(time.heading) and "".join([clues.heading, *clues.codes]).isascii()
    is_a_factor = is_english and not clues.codes & known.STATUS_WORDS
    return WARN if is_a_factor and _splits_as_a_design(clues, time) else ASK


def _could_be_the_status(clues: Clues, proposal: Proposal) -> bool:
    """Only a whole name rules it out: "treatment group", but not "treatment stopped"."""
    if not proposal.all_failed or proposal.draft["last_working"] or not clues.distinct:
        return False
    if clues.codes & known.DATA_SPLITS:
        return False
    is_a_label = clues.words and clues.says_only(known.OF_MANY_UNITS | known.IDENTIFIER)
    return not (is_a_label or known.identifier_rank(clues.heading) or fit.is_serial(clues))


def _splits_as_a_design(clues: Clues, time: Clues) -> bool:
    """Whether its two values split the units about evenly, with neither left at the end."""
    first = clues.column.level_of_row == 0
    is_even = abs(2 * first.sum() - len(first)) <= _EVEN * np.sqrt(len(first))
    return is_even and not _end_together(first, time) and not _end_together(~first, time)


def _end_together(rows: Bools, time: Clues) -> bool:
    """Whether three or more of these rows, and no other, have the longest time, as survivors do."""
    at_the_end = rows[time.numbers == time.largest]
    return len(at_the_end) > 2 and bool(at_the_end.all())


def second_column_of_times(clues: Clues, proposal: Proposal) -> Gravity | None:
    """A column is named for the survivors, fills the gaps in the times, or is a second list."""
    draft, time, status = proposal.draft, proposal.draft.time, proposal.draft["event"]
    others = draft.dated if draft["end"] else draft.measured
    if clues not in others or draft["last_working"]:
        return None
    if status and not status.decides(time.column.filled):
        return None
    seldom_both = (clues.column.filled & time.column.filled).sum() < time.column.filled.sum() / 2
    if fit.is_about_unfailed(clues) or (seldom_both and clues.fills_gaps_of(time)):
        return ASK
    is_alone = len(others) == 1 and len(draft.unused) <= 2 and draft.is_open("event", "end")
    are_lists = time.is_filled_from_the_top and clues.is_filled_from_the_top
    return ASK if is_alone and are_lists and (time.has_blanks or clues.has_blanks) else None


def count_by_name(clues: Clues, proposal: Proposal) -> Gravity | None:
    """A column is named like "n" or "number of pumps"."""
    is_prominent = len(proposal.draft.unused) <= _FEW_COLUMNS or clues.says_only(known.OF_A_COUNT)
    return INSIST if fit.may_be_count(clues) and is_prominent and clues.codes != {"1"} else None


def count_by_values(clues: Clues, proposal: Proposal) -> Gravity | None:
    """A column has small numbers that are mostly 1, or that no heading explains."""
    unused = len(proposal.draft.unused)
    if clues.says(known.OF_MANY_UNITS) or fit.is_identifier(clues) or fit.may_be_count(clues):
        return None
    if unused >= _FEW_COLUMNS or not fit.has_small_counts(clues):
        return None
    if clues.is_binary or "0" in clues.codes:
        return None
    if np.median(clues.numbers) != 1:
        return None if clues.heading else WARN
    skips_numbers = clues.largest > clues.distinct  # unlike a grade or a stage
    return ASK if skips_numbers and unused == 1 else WARN


def entry_by_name(clues: Clues, proposal: Proposal) -> Gravity | None:
    """A column is named like "entry" or "initial hours"."""
    is_named = fit.is_named_entry(clues)
    if not (is_named or clues.says(known.START | known.EARLY)) or not fit.may_be_entry(clues):
        return None
    if _could_precede(clues, proposal.draft.time):
        return ASK
    return WARN if is_named or "start" in clues.words else None


def _could_precede(entry: Clues, time: Clues) -> bool:
    is_named = fit.is_named_entry(entry)
    if late := entries.passes(entry, time).sum():
        are_slips = late <= max(2, _SLIPS * len(time.column))
        return is_named and are_slips and entries.share_a_scale(entry, time)
    is_plain = entry.says_only(known.START | (known.TIME - known.TIME_UNITS))
    shares_a_time_unit = bool(entries.scale_words(entry) & entries.scale_words(time))
    is_ever_earlier = bool((entry.numbers < time.numbers).any())
    return is_ever_earlier and (is_named or is_plain or shares_a_time_unit)


def entry_by_values(clues: Clues, proposal: Proposal) -> Gravity | None:
    """A column of any name stays below its own row's time, as an age at entry does."""
    draft, times = proposal.draft, proposal.draft.time.numbers
    if fit.suggests_entry(clues) or fit.is_identifier(clues) or clues.says(known.COVARIATE):
        return None
    if draft["id"] or not fit.may_be_entry(clues) or (clues.numbers > times).any():
        return None
    if not entries.stays_below(clues.numbers, times):
        return None
    with np.errstate(all="ignore"):
        low, high = np.nanquantile(clues.numbers / times, _QUANTILES_OF_A_RATIO)
    is_the_time_again = low >= _NEARLY_CONSTANT * high
    has_its_own_status = any(
        x.is_binary and x.endpoint == clues.endpoint != "" for x in draft.unused
    )
    is_an_earlier_endpoint = high == 1 or has_its_own_status  # which often ends with the time
    return None if is_the_time_again or is_an_earlier_endpoint else ASK


def identifier_by_name(clues: Clues, proposal: Proposal) -> Gravity | None:
    """A column named like "id" repeats. It is only a warning if it may as well name groups."""
    named = proposal.draft.identifiers
    if clues not in named or not clues.repeats:
        return None
    if clues is not named[0]:  # it is asked about beside the first, unless it is the same again
        return None if clues.is_twin_of(named[0]) else identifier_by_name(named[0], proposal)
    history = identifiers.history_of(clues, proposal.records)
    if history.units == len(proposal.records):
        return None
    if history.is_closed:
        return ASK
    another_is_unique = not named[-1].repeats
    names_kinds = _may_name_kinds(clues, history) and not _is_a_log(history)
    return WARN if another_is_unique or names_kinds or clues is proposal.draft["by"] else ASK


def _may_name_kinds(clues: Clues, history: History) -> bool:
    """True of pump and valve under "component", and of a "doctor id" with many rows for each."""
    if known.identifier_rank(clues.heading) == known.MAY_NAME_A_UNIT:
        return history.goes_on_after_failing and history.sizes.mean() > 2
    is_worded = clues.distinct <= _FEW_KINDS and all(map(_WORDS.fullmatch, clues.codes))
    return is_worded and not clues.says(known.NUMBERING | known.INDIVIDUAL)


def _is_a_log(history: History) -> bool:
    """Whether each unit's rows stand in order of age, and are either repairs or visits."""
    steps = np.diff(history.records.index)[~history.first[1:]]
    is_mixed = history.goes_on_after_failing and history.is_censored_before_its_end
    return bool((steps > 0).all() or (steps < 0).all()) and not is_mixed


def identifier_by_values(clues: Clues, proposal: Proposal) -> Gravity | None:
    """A column of any name repeats, where --rows or the shape of its rows speaks of histories."""
    draft, records = proposal.draft, proposal.records
    if draft.identifiers or clues is draft["by"]:
        return None
    if not fit.may_name_units(clues) or fit.suggests_time(clues) or fit.may_be_status(clues):
        return None
    if draft.rows not in (None, "inspections"):
        return INSIST if clues is draft.columns[0] else WARN  # a log mostly opens with its unit
    if draft.rows or draft["count"] or not _FEW_KINDS < clues.distinct <= len(records) / 2:
        return None
    return ASK if identifiers.plain_kind(identifiers.history_of(clues, records)) else None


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
