"""Whether the rows count the failures at each time, and what the other counts are."""

import re
from dataclasses import replace

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Floats
from memoryless.reader import recipes
from memoryless.reader import vocabulary as known
from memoryless.reader.layouts.counted import Schedule
from memoryless.reader.options import Options
from memoryless.reader.proposals import fit
from memoryless.reader.proposals.clues import LARGEST_CODE, NEARLY_ALL, Clues
from memoryless.reader.proposals.draft import Draft, best, cited, either, only
from memoryless.reader.proposals.limits import from_limits
from memoryless.reader.proposals.times import with_time
from memoryless.reader.question import Question
from memoryless.reader.table import Notes
from memoryless.reader.values.intervals import written_limits
from memoryless.reader.values.numerals import parse_counts

# A status has each of its codes in many rows. Counts seldom have each value in more than this.
_ROWS_A_VALUE = 4
# In more rows than this, numbers do not keep step with the failures by chance.
_ROWS_BEYOND_CHANCE = 5


def from_life_table(draft: Draft) -> Draft | None:
    if draft.having("event", "start", "id") or draft.has_coding:
        return None
    if draft.rows not in (None, "inspections"):
        return None
    _check_named_counts(draft)
    if not (failures := _failure_counts(draft)):
        return None
    _check_counts_are_of_units(failures, draft)

    table = replace(draft.given(count=failures, event=None), is_life_table=True)
    table = from_limits(table) or with_time(table)
    table = table.given(strata=_strata(table))
    _check_for_running_totals(table, failures)
    if table.is_open("suspensions"):
        table = _with_other_counts(table, failures)
    if not draft.rows and draft.is_open("count") and _is_inspected(table, failures):
        return replace(table, options={**draft.options, "rows": "inspections"})
    return table


def _check_named_counts(draft: Draft) -> None:
    """Beside a time, one odd cell such as 1.200 must not make a column of counts pass unused."""
    named = [x for x in draft.numeric if x.says_only(known.OF_A_LIFE_TABLE) and not _may_be_time(x)]
    failures = list(filter(fit.counts_failures_by_name, named))
    others = list(filter(_is_partner, named))
    are_counts = any(x.says(known.FAILURE_COUNT) or x.largest > LARGEST_CODE for x in failures)
    has_a_time = draft["time"] or any(map(_may_be_time, draft.numeric))
    if not (are_counts and others and has_a_time) or _has_a_status(draft, failures + others):
        return
    for columns in (failures, others if draft.is_open("suspensions") else []):
        if any(clues.holds_whole_numbers for clues in columns):
            continue
        for clues in columns:
            try:
                parse_counts(clues.column, draft.table, Notes())
            except InputError as error:
                # Proportions and percentages may have such names too, and are no counts.
                whole = clues.numbers[clues.numbers % 1 == 0]
                has_counts = (whole > 1).any() or len(whole) > len(clues.column) / 2
                if isinstance(error, Question) or (has_counts and "%" not in clues.heading):
                    raise


def _failure_counts(draft: Draft) -> Clues | None:
    times = draft.having("time") or best(filter(_may_be_time, draft.numeric), fit.is_named_time)
    if not times or times[0].column.filled.mean() <= NEARLY_ALL:
        return None
    counts = _counts(draft)
    partners = list(filter(_is_partner, counts))
    # With these flags, --count is about the failures whatever its name.
    failures = draft["count"] if draft["suspensions"] or draft.rows == "inspections" else None
    if not failures:
        candidates = counts if draft.is_open("count") else draft.having("count")
        named = [clues for clues in candidates if _counts_failures(clues, partners, times[0])]
        failures = only(best(named, lambda clues: not clues.says(known.RUNNING_TOTAL)))
    return None if not failures or _has_a_status(draft, [failures, *partners]) else failures


def _has_a_status(draft: Draft, counts: list[Clues]) -> bool:
    """A table with a true status, apart from these columns of counts, has a row for each unit."""
    others = [clues for clues in draft.unused if clues not in counts]
    return any(fit.is_named_status(x) and 0 < x.distinct <= LARGEST_CODE for x in others)


def _counts(draft: Draft) -> list[Clues]:
    return [x for x in draft.numeric if x.holds_whole_numbers and not _may_be_time(x)]


def _may_be_time(clues: Clues) -> bool:
    if clues.says((known.UNFAILED - {"running"}) | known.PERHAPS_COUNT):
        return False
    is_limit = clues.says(known.END | known.UPPER) or fit.suggests_entry(clues) or fit.is_age(clues)
    return fit.is_named_time(clues) or is_limit or bool(written_limits(clues.column))


def _is_partner(clues: Clues) -> bool:
    """It is named as a count of the units that did not fail, or of those at risk."""
    is_whole = clues.says_only(known.OF_A_LIFE_TABLE) or clues.is_named_for(known.AT_RISK)
    return fit.is_about_unfailed(clues) or (clues.says(known.AT_RISK) and is_whole)


def _counts_failures(clues: Clues, partners: list[Clues], time: Clues) -> bool:
    """Tell a number of failures from a status, which may have the same name."""
    if not fit.counts_failures_by_name(clues) and "observed" not in clues.words:
        return False
    if any(_speaks_for_a_life_table(partner, clues, time) for partner in partners):
        return True
    if "observed" in clues.words or (clues.says(known.NUMBERING) and fit.is_serial(clues)):
        return False
    if clues.says(known.FAILURE_COUNT | known.PERHAPS_COUNT):  # "deaths", "number failed"
        return clues.largest > 1
    return not _looks_like_codes(clues)


def _looks_like_codes(clues: Clues) -> bool:
    has_many_rows_a_value = len(clues.column) > _ROWS_A_VALUE * clues.distinct
    uses_most_numbers = clues.distinct > clues.largest / 2
    return clues.largest <= LARGEST_CODE or (has_many_rows_a_value and uses_most_numbers)


def _speaks_for_a_life_table(partner: Clues, failures: Clues, time: Clues) -> bool:
    if partner.largest <= 1 or not failures.is_binary:
        return partner.largest > 1
    # Ones and zeros are nearly always a status. It takes a whole name and fitting numbers.
    if not partner.says_only(known.OF_A_LIFE_TABLE):
        return False
    if not fit.is_about_unfailed(partner):  # the number at risk never rises
        by_time = partner.numbers[np.lexsort((-partner.numbers, time.numbers))]
        return bool((np.diff(by_time) <= 0).all())
    some_row_loses_none = partner.has_blanks or "0" in partner.codes
    return some_row_loses_none or bool((np.diff(time.numbers) > 0).all())


def _check_counts_are_of_units(failures: Clues, draft: Draft) -> None:
    if failures.says(known.RUNNING_TOTAL):
        raise _running_totals(f"The failures in {failures} are a running total.")
    if exposures := [x for x in draft.unused if re.search(r"exposure|\bperson|pyr", x.phrase)]:
        raise InputError(
            f"The table gives time at risk, in {exposures[0]}, and these tests need units. Give "
            "the number at risk or the number censored in its place."
        )


def _check_for_running_totals(draft: Draft, failures: Clues) -> None:
    """If the survivors and the rest add up to the same number each time, the rest are totals."""
    others = list(filter(fit.is_about_unfailed, _counts(draft) + draft.having("suspensions")))
    schedule = schedule_of(draft)
    if not any(x.says(known.SURVIVING) for x in others) or not only_rises(failures, schedule):
        return
    units = np.nansum([clues.numbers for clues in (failures, *others)], axis=0)
    if (units == schedule.previous(units))[schedule.before >= 0].all():
        raise _running_totals(
            f"The failures in {failures} are a running total: with {cited(others)}, they add up "
            "to the same number at every time."
        )


def _running_totals(problem: str) -> InputError:
    fix = "Give each row the number that failed since the row before."
    return InputError(f"{problem} {fix} {recipes.RUNNING_TOTALS}")


def schedule_of(draft: Draft) -> Schedule:
    return Schedule((draft["last_working"] or draft.time).numbers, draft.column("strata"))


def only_rises(counts: Clues, schedule: Schedule) -> bool:
    """Whether the counts never fall from one time to the next, and rise at least twice."""
    numbers = np.nan_to_num(counts.numbers)
    steps = (numbers - schedule.previous(numbers))[schedule.before >= 0]
    return bool((steps >= 0).all() and (steps > 0).sum() >= 2)


def _strata(draft: Draft) -> Clues | None:
    """Where the times repeat, a column of labels within which they do not."""
    time = draft.time.column.level_of_row
    labels = [x for x in draft.unused if not x.holds_numbers or x.says(known.GROUPING)]
    for clues in draft.having("by") + sorted(labels, key=lambda clues: clues.distinct):
        pairs = np.unique(clues.column.level_of_row * len(time) + time)
        if draft.time.repeats and clues.repeats and len(pairs) == len(time):
            return clues
    return None


def _with_other_counts(draft: Draft, failures: Clues) -> Draft:
    """The numbers at risk, if any column adds up as they do; or else the numbers censored."""
    schedule = schedule_of(draft)
    failed = np.nan_to_num(failures.numbers)

    def is_of_no_use(clues: Clues) -> bool:
        sums_the_failures = (clues.numbers == schedule.previous(clues.numbers) + failed).all()
        is_an_index = clues.numbers_the_rows and not fit.is_about_unfailed(clues)
        return sums_the_failures or is_an_index or clues.says(known.RUNNING_TOTAL | known.GROUPING)

    def may_be_at_risk(clues: Clues) -> bool:
        if clues.says(known.UNFAILED - known.SURVIVING):
            return False
        leaving = schedule.leaving(clues.numbers, failed, clues.heading)
        if leaving is None:
            return False
        falls_by_the_failures = len(failed) > 2 and not leaving[schedule.after >= 0].any()
        is_beyond_chance = falls_by_the_failures or len(failed) > _ROWS_BEYOND_CHANCE
        return is_beyond_chance or clues.says(known.AT_RISK | known.SURVIVING)

    counts = [clues for clues in _counts(draft) if not is_of_no_use(clues)]
    if at_risk := best(filter(may_be_at_risk, counts), _is_partner):
        return draft.given(at_risk=at_risk[0])
    unfailed = only(filter(fit.is_about_unfailed, counts))
    if not counts or (unfailed and not unfailed.says(known.SURVIVING)):
        return draft.given(suspensions=unfailed)

    counts = best(counts, fit.is_about_unfailed)
    lots = {"rows": "lots", "time": draft.time.key, "event": failures.key}
    answers: list[Options] = []
    for clues in counts:
        answers += [{**lots, "count": clues.key}, {"suspensions": clues.key}]
    problem = f"Beside the failures in {failures}, {either(counts)} may count other units."
    unused = {"suspensions": "none"}
    may_be_covariates = not any(map(fit.is_about_unfailed, counts))
    as_read = unused if may_be_covariates else None
    raise Question(problem, [*answers, unused], as_read=as_read, is_about_one_thing=False)


def _are_regular(steps: Floats, time: Clues) -> bool:
    """Whether the steps are equal, but for a double one where a row has lost its time."""
    multiples = steps / steps.min()
    skipped = multiples.round().sum() - len(steps)
    return np.allclose(multiples, multiples.round()) and skipped <= (~time.column.filled).sum()


def _is_inspected(draft: Draft, failures: Clues) -> bool:
    """Regular times are those of inspections. Others may be those of the failures themselves."""
    time = draft.time
    if draft["last_working"] or written_limits(time.column):
        return False
    steps = np.diff(np.union1d(time.distinct_numbers, [0]))
    if len(steps) > 1 and len(time.column) > 2 and _are_regular(steps, time):
        return True

    problem = (
        f"The failures in {failures} are counted at the times in {time}, but the file does not say "
        "whether they happened then or were only found then."
    )
    answers: list[Options] = [{"rows": "inspections"}, {"count": failures.key}]
    if not draft.having("suspensions", "at_risk"):
        problem += " A count over a unit's whole time holds no lifetimes, and cannot be tested."
        if any(known.identifier_rank(clues.heading) for clues in draft.unused):
            raise InputError(problem)
        if not failures.says(known.FAILURE_COUNT):
            answers.append({"event": failures.key})
    raise Question(problem, answers)
