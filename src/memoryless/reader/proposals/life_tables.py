"""Whether the rows count the failures at each time, and what the other counts are."""

import re
from dataclasses import replace

import numpy as np

from memoryless.errors import InputError
from memoryless.reader import vocabulary as known
from memoryless.reader.layouts.counted import Schedule, counts_survivors
from memoryless.reader.layouts.units import written_limits
from memoryless.reader.proposals import fit
from memoryless.reader.proposals.clues import LARGEST_CODE, NEARLY_ALL, Clues
from memoryless.reader.proposals.draft import Draft, only, preferring
from memoryless.reader.proposals.fit import Fit
from memoryless.reader.proposals.pairs import from_limits
from memoryless.reader.proposals.times import with_time
from memoryless.reader.question import Question

# A status has each of its codes in many rows. Counts seldom have each value in more than this.
_ROWS_A_VALUE = 4
# In more rows than this, numbers do not keep step with the failures by chance.
_ROWS_BEYOND_CHANCE = 5
# The times rise in this share of the rows, even where several tables follow one another.
_IN_ORDER = 0.75


def from_life_table(draft: Draft) -> Draft | None:
    if draft.having("event", "start") or draft.has_coding:
        return None
    times = draft.having("time") or preferring(
        filter(_may_be_time, draft.numeric), fit.is_named_time
    )
    if not times or times[0].column.filled.mean() <= NEARLY_ALL:
        return None
    counts = [x for x in draft.numeric if x.holds_whole_numbers and not _may_be_time(x)]
    failures = _failure_counts(draft, counts, times[0])
    if not failures:
        return None
    _check_is_of_units(draft, failures)

    table = replace(draft.given(count=failures, event=None), kind="life table")
    table = from_limits(table) or with_time(table)
    table = table.given(strata=_strata(table))
    return _with_other_counts(table, failures, [x for x in counts if x in table.unused])


def _check_is_of_units(draft: Draft, failures: Clues) -> None:
    if failures.says(known.RUNNING_TOTAL):
        raise InputError(
            f"The failures in {failures.column} are a running total. Give each row the number that "
            "failed since the row before."
        )
    for exposure in (x for x in draft.unused if re.search("exposure|person|pyr", x.phrase)):
        raise InputError(
            f"The table gives time at risk, in {exposure.column}, and these tests need units. Give "
            "the number at risk or the number censored in its place."
        )


def _may_be_time(clues: Clues) -> bool:
    is_limit = clues.says(known.END | known.UPPER) or fit.as_entry(clues) or fit.is_age(clues)
    if clues.says(known.UNFAILED - {"running"} | known.PERHAPS_COUNT):
        return False
    return bool(fit.is_named_time(clues) or is_limit or written_limits(clues.column))


def _is_partner(clues: Clues) -> bool:
    """A count of the units that did not fail, or of those at risk."""
    return fit.is_about_unfailed(clues) or clues.says(known.AT_RISK)


def _failure_counts(draft: Draft, counts: list[Clues], time: Clues) -> Clues | None:
    partners = list(filter(_is_partner, counts))
    # With these flags, --count is about the failures whatever its name.
    failures = draft["count"]
    if not (failures and (draft["suspensions"] or draft.kind == "inspections")):
        candidates = draft.having("count") if "count" in draft.options else counts
        named = [clues for clues in candidates if _counts_failures(clues, partners, time)]
        failures = only(preferring(named, lambda clues: not clues.says(known.RUNNING_TOTAL)))
    others = [x for x in draft.unused if x.distinct and x is not failures and x not in partners]
    has_status = any(fit.as_status(x) == Fit.NAMED and x.distinct <= LARGEST_CODE for x in others)
    return None if has_status else failures


def _behaves_as_partner(partner: Clues, time: Clues) -> bool:
    """It never rises with the time, or some rows lose no unit, or the rows are in order of time."""
    never_rises = (
        np.diff(partner.numbers[np.lexsort((-partner.numbers, time.numbers))]) <= 0
    ).all()
    has_none = fit.is_about_unfailed(partner) and (partner.has_blanks or "0" in partner.codes)
    is_in_order = (np.diff(time.numbers) > 0).sum() >= _IN_ORDER * (len(time.column) - 1)
    return bool(never_rises or has_none or is_in_order)


def _counts_failures(clues: Clues, partners: list[Clues], time: Clues) -> bool:
    """As against a status with several codes, or one of two codes beside a covariate."""
    partners = [x for x in partners if not clues.is_binary or _behaves_as_partner(x, time)]
    if any(partner.largest > 1 for partner in partners):
        return fit.is_about_failures(clues) or "observed" in clues.words
    if not fit.is_about_failures(clues) or (clues.says(known.NUMBERING) and fit.is_serial(clues)):
        return False
    if clues.says(known.FAILURE_COUNT | known.PERHAPS_COUNT):
        return clues.largest > 1
    each_in_many_rows = len(clues.column) > _ROWS_A_VALUE * clues.distinct
    skips_few_numbers = 2 * clues.distinct > clues.largest
    return clues.largest > LARGEST_CODE and not (each_in_many_rows and skips_few_numbers)


def _strata(draft: Draft) -> Clues | None:
    """Where the times repeat, a column of labels within which they do not."""
    time = draft.time.column.level_of_row
    if time.max() + 1 == len(time):
        return None
    labels = [x for x in draft.unused if not x.holds_numbers or x.says(known.GROUPING)]
    for clues in draft.having("by") + sorted(labels, key=lambda clues: clues.distinct):
        pairs = clues.column.level_of_row * len(time) + time
        if clues.repeats and len(np.unique(pairs)) == len(time):
            return clues
    return None


def _with_other_counts(draft: Draft, failures: Clues, counts: list[Clues]) -> Draft:
    if not draft.is_open("suspensions"):
        return draft
    schedule = Schedule((draft["last_working"] or draft.time).numbers, draft.column("strata"))
    failed = np.nan_to_num(failures.numbers)

    def is_running_total(clues: Clues) -> bool:
        sums = (clues.numbers == schedule.previous(clues.numbers) + failed).all()
        return clues.says(known.RUNNING_TOTAL) or bool(sums)

    def may_be_at_risk(clues: Clues) -> bool:
        if clues.says(known.UNFAILED - known.SURVIVING):
            return False
        is_telling = (
            clues.says(known.AT_RISK | known.SURVIVING) or len(failed) > _ROWS_BEYOND_CHANCE
        )
        leaving = schedule.leaving(clues.numbers, failed, counts_survivors(clues.column))
        return is_telling and leaving is not None

    counts = [x for x in counts if fit.is_about_unfailed(x) or not x.numbers_the_rows]
    counts = [x for x in counts if not is_running_total(x) and not x.says(known.GROUPING)]
    if at_risk := preferring(filter(may_be_at_risk, counts), _is_partner):
        return draft.given(at_risk=at_risk[0])
    unfailed = only(filter(fit.is_about_unfailed, counts))
    if unfailed and not unfailed.says(known.SURVIVING):
        return draft.given(suspensions=unfailed)
    if counts:
        raise _what_is_counted(draft, failures, counts)
    return draft


def _what_is_counted(draft: Draft, failures: Clues, counts: list[Clues]) -> Question:
    answers = []
    for clues in preferring(counts, fit.is_about_unfailed):
        lots = f"each row is a lot of {clues} units, inspected once"
        answers += [
            draft.answer(lots, rows="lots", time=draft.time, count=clues, event=failures),
            draft.answer(f"{clues} units left the study at each time", suspensions=clues),
        ]
    return Question(
        f"Beside the failures in {failures.column}, {counts[0].column} may count other units.",
        [*answers, draft.answer("every unit failed", suspensions="none")],
    )


def is_inspected(draft: Draft, failures: Clues) -> bool:
    """Whether the times of a life table are those of inspections, or of the failures."""
    time = draft.time
    if "rows" in draft.options or "count" in draft.options:
        return draft.options.get("rows") == "inspections"
    if draft["last_working"] or written_limits(time.column):
        return False
    steps = np.diff(np.union1d(time.distinct_numbers, [0]))
    if len(steps) > 1 and len(time.column) > 2 and np.allclose(steps, steps[0]):
        return True

    problem = f"The failures in {failures.column} are counted at the times in {time.column}."
    if not draft.having("suspensions", "at_risk"):
        if any(known.identifier_rank(clues.heading) for clues in draft.unused):
            raise InputError(
                f"The numbers in {failures.column} look like counts of each unit's failures. A "
                "count over a unit's whole time holds no lifetimes, and cannot be tested."
            )
        problem += " A count over each unit's whole time holds no lifetimes."
    answers = [
        draft.answer("they were found then, and happened since the row before", rows="inspections"),
        draft.answer("they happened at those very times", count=failures),
    ]
    if not draft.having("suspensions", "at_risk") and not failures.says(known.FAILURE_COUNT):
        answers.append(draft.answer(f"{failures} is a status", event=failures))
    raise Question(problem, answers)
