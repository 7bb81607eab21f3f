"""Whether the rows count the failures at each time, and what the other counts are."""

import re
from dataclasses import replace

import numpy as np

from memoryless.errors import InputError
from memoryless.reader import vocabulary as known
from memoryless.reader.layouts.counted import Schedule
from memoryless.reader.options import Options
from memoryless.reader.proposals import fit
from memoryless.reader.proposals.clues import LARGEST_CODE, NEARLY_ALL, Clues
from memoryless.reader.proposals.draft import Draft, best, only
from memoryless.reader.proposals.pairs import from_limits
from memoryless.reader.proposals.times import with_time
from memoryless.reader.question import Question
from memoryless.reader.values.intervals import written_limits

# A status has each of its codes in many rows. Counts seldom have each value in more than this.
_ROWS_A_VALUE = 4
# In more rows than this, numbers do not keep step with the failures by chance.
_ROWS_BEYOND_CHANCE = 5
# The times rise in this share of the rows, even where several tables follow one another.
_IN_ORDER = 0.75


def from_life_table(draft: Draft) -> Draft | None:
    if draft.having("event", "start") or draft.has_coding:
        return None
    times = draft.having("time") or best(filter(_may_be_time, draft.numeric), fit.is_named_time)
    if not times or times[0].column.filled.mean() <= NEARLY_ALL:
        return None
    counts = [x for x in draft.numeric if x.holds_whole_numbers and not _may_be_time(x)]
    if not (failures := _failure_counts(counts, times[0], draft)):
        return None
    if failures.says(known.RUNNING_TOTAL):
        raise InputError(
            f"The failures in {failures} are a running total. Give each row the number that failed "
            "since the row before."
        )
    for exposure in (x for x in draft.unused if re.search("exposure|person|pyr", x.phrase)):
        raise InputError(
            f"The table gives time at risk, in {exposure}, and these tests need units. Give the "
            "number at risk or the number censored in its place."
        )

    table = replace(draft.given(count=failures, event=None), kind="life table")
    table = from_limits(table) or with_time(table)
    table = table.given(strata=_strata(table))
    if table.is_open("suspensions"):
        table = _with_other_counts(table, failures, [x for x in counts if x in table.unused])
    if "rows" not in draft.options and "count" not in draft.options and _is_inspected(table):
        return replace(table, options={**draft.options, "rows": "inspections"})
    return table


def _may_be_time(clues: Clues) -> bool:
    if clues.says(known.UNFAILED - {"running"} | known.PERHAPS_COUNT):
        return False
    is_limit = clues.says(known.END | known.UPPER) or fit.as_entry(clues) or fit.is_age(clues)
    return bool(fit.is_named_time(clues) or is_limit or written_limits(clues.column))


def _is_partner(clues: Clues) -> bool:
    """A count of the units that did not fail, or of those at risk."""
    return fit.is_about_unfailed(clues) or clues.says(known.AT_RISK)


def _failure_counts(counts: list[Clues], time: Clues, draft: Draft) -> Clues | None:
    partners = list(filter(_is_partner, counts))
    # With these flags, --count is about the failures whatever its name.
    failures = draft["count"]
    if not (failures and (draft["suspensions"] or draft.kind == "inspections")):
        candidates = draft.having("count") if "count" in draft.options else counts
        named = [clues for clues in candidates if _counts_failures(clues, partners, time)]
        failures = only(best(named, lambda clues: not clues.says(known.RUNNING_TOTAL)))
    others = [x for x in draft.unused if x is not failures and x not in partners]
    statuses = (clues for clues in others if fit.as_status(clues) == fit.NAMED)
    return None if any(0 < clues.distinct <= LARGEST_CODE for clues in statuses) else failures


def _counts_failures(clues: Clues, partners: list[Clues], time: Clues) -> bool:
    """As against a status with several codes, or one of two codes beside a covariate."""
    if any(x.largest > 1 and (not clues.is_binary or _keeps_step(x, time)) for x in partners):
        return fit.is_about_failures(clues) or "observed" in clues.words
    if not fit.is_about_failures(clues) or (clues.says(known.NUMBERING) and fit.is_serial(clues)):
        return False
    if clues.says(known.FAILURE_COUNT | known.PERHAPS_COUNT):
        return clues.largest > 1
    each_in_many_rows = len(clues.column) > _ROWS_A_VALUE * clues.distinct
    skips_few_numbers = 2 * clues.distinct > clues.largest
    return clues.largest > LARGEST_CODE and not (each_in_many_rows and skips_few_numbers)


def _keeps_step(partner: Clues, time: Clues) -> bool:
    """It never rises with the time, or some rows lose no unit, or the rows are in order of time."""
    by_time = partner.numbers[np.lexsort((-partner.numbers, time.numbers))]
    has_none = fit.is_about_unfailed(partner) and (partner.has_blanks or "0" in partner.codes)
    is_in_order = (np.diff(time.numbers) > 0).sum() >= _IN_ORDER * (len(time.column) - 1)
    return bool((np.diff(by_time) <= 0).all() or has_none or is_in_order)


def _strata(draft: Draft) -> Clues | None:
    """Where the times repeat, a column of labels within which they do not."""
    time = draft.time.column.level_of_row
    labels = [x for x in draft.unused if not x.holds_numbers or x.says(known.GROUPING)]
    for clues in draft.having("by") + sorted(labels, key=lambda clues: clues.distinct):
        pairs = np.unique(clues.column.level_of_row * len(time) + time)
        if draft.time.repeats and clues.repeats and len(pairs) == len(time):
            return clues
    return None


def _with_other_counts(draft: Draft, failures: Clues, counts: list[Clues]) -> Draft:
    schedule = Schedule((draft["last_working"] or draft.time).numbers, draft.column("strata"))
    failed = np.nan_to_num(failures.numbers)

    def is_running_total(clues: Clues) -> bool:
        sums = (clues.numbers == schedule.previous(clues.numbers) + failed).all()
        return clues.says(known.RUNNING_TOTAL) or bool(sums)

    def may_be_at_risk(clues: Clues) -> bool:
        is_telling = (
            clues.says(known.AT_RISK | known.SURVIVING) or len(failed) > _ROWS_BEYOND_CHANCE
        )
        fits = schedule.leaving(clues.numbers, failed, clues.heading) is not None
        return is_telling and fits and not clues.says(known.UNFAILED - known.SURVIVING)

    counts = [x for x in counts if fit.is_about_unfailed(x) or not x.numbers_the_rows]
    counts = [x for x in counts if not is_running_total(x) and not x.says(known.GROUPING)]
    if at_risk := best(filter(may_be_at_risk, counts), _is_partner):
        return draft.given(at_risk=at_risk[0])
    unfailed = only(filter(fit.is_about_unfailed, counts))
    if not counts or (unfailed and not unfailed.says(known.SURVIVING)):
        return draft.given(suspensions=unfailed)

    lots = {"rows": "lots", "time": draft.time.key, "event": failures.key}
    answers: list[Options] = []
    for clues in best(counts, fit.is_about_unfailed):
        answers += [{**lots, "count": clues.key}, {"suspensions": clues.key}]
    problem = f"Beside the failures in {failures}, {counts[0]} may count other units."
    raise Question(problem, [*answers, {"suspensions": "none"}])


def _is_inspected(draft: Draft) -> bool:
    """Whether the times are those of inspections, as regular ones are, or those of the failures."""
    time, failures = draft.time, draft.having("count")[0]
    if draft["last_working"] or written_limits(time.column):
        return False
    steps = np.diff(np.union1d(time.distinct_numbers, [0]))
    if len(steps) > 1 and len(time.column) > 2 and np.allclose(steps, steps[0]):
        return True

    problem = f"The failures in {failures} are counted at the times in {time}."
    answers: list[Options] = [{"rows": "inspections"}, {"count": failures.key}]
    if not draft.having("suspensions", "at_risk"):
        problem += " A count over a unit's whole time holds no lifetimes, and cannot be tested."
        if any(known.identifier_rank(clues.heading) for clues in draft.unused):
            raise InputError(problem)
        if not failures.says(known.FAILURE_COUNT):
            answers.append({"event": failures.key})
    raise Question(problem, answers)
