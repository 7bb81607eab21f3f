"""Tables whose rows count the failures, and perhaps the suspensions, at each time."""

import re
from dataclasses import replace

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Floats
from memoryless.reading import vocabulary as known
from memoryless.reading.table import Column, Notes, Table
from memoryless.reading.to_sample.numerals import parse_counts
from memoryless.reading.to_sample.profile import Profile
from memoryless.reading.to_sample.question import question
from memoryless.reading.to_sample.records import Records
from memoryless.reading.to_sample.search import Roles, Search

# These may count the units that are left, where other words count those that leave.
_SURVIVING = frozenset({"alive", "survived", "survivors", "surviving", "working", "running"})


def find_life_table(search: Search) -> None:
    if search.of("event") or search.has_coding or search.of("start"):
        return
    whole = [p for p in search.numeric() if p.holds_whole_numbers and not p.is_named_time]
    counts = search.holding("count") if "count" in search.given else whole
    # With these flags, --count is about the failures whatever its name.
    declared = search.of("count") and (search.of("suspensions") or search.rows == "inspections")
    if not declared:
        counts = [p for p in counts if p.is_named_failures and not p.is_named_unfailed]
        counts = [p for p in counts if not (p.counts_up and p.words & known.NUMBERING)]
    counts = [p for p in counts if not p.words & known.RUNNING_TOTAL] or counts
    time = search.of("time") or next(filter(_may_be_time, search.numeric()), None)
    if len(counts) == 1 and time and time.filled.mean() > 0.8:
        failures = counts[0]
        others = [p for p in whole if p not in (failures, time) and not _may_be_time(p)]
        if not _has_status(search, failures, others) and (
            declared or _counts_failures(failures, time, others, search)
        ):
            search.is_life_table = True
            search.settle(count=failures, event=None)
            _find_other_counts(search, failures, time, others)


def _is_partner(profile: Profile) -> bool:
    return profile.is_named_unfailed or bool(profile.words & known.AT_RISK)


def _has_status(search: Search, failures: Profile, others: list[Profile]) -> bool:
    counts = [failures, *filter(_is_partner, others)]
    statuses = [p for p in search.free() if p.is_named_status or p.holds_status_words]
    return any(len(p.codes) < 4 for p in statuses if p not in counts)


def _may_be_time(profile: Profile) -> bool:
    limit = profile.words & (known.END | known.UPPER) or profile.is_named_start or profile.is_age
    counted = profile.words & (known.UNFAILED - {"running"} | known.PERHAPS_COUNT)
    return bool(profile.is_named_time or limit or profile.holds_intervals) and not counted


def _counts_failures(
    failures: Profile, time: Profile, others: list[Profile], search: Search
) -> bool:
    """As against a status with several codes, or a covariate such as earlier failures."""
    most = failures.largest
    plural = failures.words & (known.FAILURE_COUNT | known.PERHAPS_COUNT)
    partnered = any(p.largest > 1 for p in filter(_is_partner, others))
    in_order = time.holds_intervals or (np.diff(time.numbers) > 0).sum() >= 0.75 * (
        len(time.numbers) - 1
    )
    if not ((plural and most > 1) or (in_order and (partnered or most > 3))):
        return False
    if not plural and not partnered and len(failures.present) > 4 * len(failures.codes) > 2 * most:
        return False  # a few small codes, in a file that is sorted by time
    if failures.words & known.RUNNING_TOTAL:
        raise InputError(
            f"The failures in {failures.column} are a running total. Give each row the number that "
            "failed since the row before."
        )
    if not in_order and search.is_open("count") and not partnered:
        problem = (
            f"The numbers in {failures.column} look like counts of failures. A count over each "
            "unit's whole time holds no lifetimes, and cannot be tested."
        )
        if any(p.identifier_rank for p in search.free()):
            raise InputError(problem)
        raise question(
            problem, (f"--count {failures.position}", "if that many units failed at each time")
        )
    return True


def _find_other_counts(
    search: Search, failures: Profile, time: Profile, others: list[Profile]
) -> None:
    for exposure in (p for p in search.free() if re.search("exposure|person|pyr", p.phrase)):
        raise InputError(
            f"The table gives time at risk, in {exposure.column}, and these tests need units. Give "
            "the number at risk or the number censored in its place."
        )
    others = [p for p in others if p.is_named_unfailed or not p.counts_the_rows]
    others = [p for p in others if not p.words & known.RUNNING_TOTAL]
    if not search.is_open("suspensions"):
        others = [p for p in others if search.of("suspensions") and p.words & known.AT_RISK]
    remaining = [
        p
        for p in others
        if _at_risk(p.column, p.numbers, failures.numbers, time.numbers) is not None
    ]
    remaining = [p for p in remaining if not p.words & (known.UNFAILED - _SURVIVING)]
    unfailed = [p for p in others if p.is_named_unfailed and p not in remaining]
    if remaining and (remaining[0].words & (known.AT_RISK | _SURVIVING) or len(time.present) > 5):
        search.settle(at_risk=remaining[0], suspensions=None)
    elif len(unfailed) == 1 and not unfailed[0].words & _SURVIVING:
        search.settle(suspensions=unfailed[0])
    elif doubtful := unfailed or [p for p in others if not p.words & known.GROUPING]:
        raise question(
            f"Beside the failures in {failures.column}, {doubtful[0].column} may count units that "
            "did not fail. If each row is a separate lot that was inspected once, write the table "
            "with columns lower, upper and count.",
            (f"--suspensions {doubtful[0].position}", "if that many left the study at each time"),
            ("--suspensions none", "if every unit failed"),
        )


def _at_risk(column: Column, left: Floats, failures: Floats, times: Floats) -> Floats | None:
    """The units that leave unfailed at each time, if `left` can be the number still there."""
    ends_run = np.append(np.diff(times) <= 0, True)  # each group's times begin again
    before, after = left, left + failures
    for at_risk in (after, before) if known.words(column.name) & _SURVIVING else (before, after):
        leaving = at_risk - failures - np.where(ends_run, 0, np.roll(at_risk, -1))
        if (leaving >= 0).all():
            return leaving
    return None


def tabulated(records: Records, roles: Roles, table: Table, notes: Notes) -> Records:
    """Each row gives its failures and its suspensions."""
    assert roles.count
    failures = parse_counts(roles.count, table, notes)
    leaving: Floats | None = np.zeros(len(failures))
    line = f"Count: {roles.count} gives the failures in each row"
    if roles.at_risk:
        left = parse_counts(roles.at_risk, table, notes)
        order = records.times if records.last_working is None else records.last_working
        leaving = _at_risk(roles.at_risk, left, np.nan_to_num(failures), order)
        line += f", and the rest of the fall in {roles.at_risk} is censored"
    elif roles.suspensions:
        leaving = parse_counts(roles.suspensions, table, notes)
        line += f", and {roles.suspensions} the units censored at its time"
    else:
        notes.warnings.append(
            "The table counts failures only, so every unit was taken to have failed. If some had "
            "not, add a column of suspensions."
        )
    if leaving is None:
        raise InputError(
            f"The numbers in {roles.at_risk} do not fall with the failures. Check them."
        )
    notes.understood.append(line + ".")
    if records.last_working is None:
        records = _inspected(records, roles, failures, notes)
    both = records.take(np.tile(records.index, 2))
    status = np.concatenate([records.status, np.zeros(len(failures))])
    return replace(both, status=status, counts=np.nan_to_num(np.concatenate([failures, leaving])))


def _inspected(records: Records, roles: Roles, failures: Floats, notes: Notes) -> Records:
    """Failures that are counted at regular times happened in between."""
    if roles.rows != "inspections":
        return records
    times = records.times
    if times[0] == 0 and failures[0] > 0 and len(times) > 1:
        ends_run = np.append(np.diff(times) <= 0, True)
        ends = np.where(ends_run, 2 * times - np.roll(times, 1), np.roll(times, -1))
        notes.understood.append("Inspections: each row runs from its time to that of the next.")
        return replace(records, times=ends, last_working=times)
    previous = np.where(np.diff(times, prepend=np.inf) > 0, np.roll(times, 1), 0.0)
    notes.understood.append("Inspections: each row's failures happened since the row before.")
    return replace(records, last_working=previous)


def settle_inspections(search: Search) -> None:
    """Whether the times of a life table are those of the failures, or of inspections."""
    time, count = search.of("time"), search.of("count")
    if not (search.is_life_table and time and count) or search.rows or "count" in search.given:
        return
    if search.of("last_working") or time.holds_intervals:
        return
    steps = np.diff(time.numbers, prepend=0)
    steps = steps[steps > 0]
    if len(time.present) > 2 and steps.size and np.allclose(steps, steps[0]):
        search.rows = "inspections"
        return
    inspections = (
        "--rows inspections",
        "if they were found then, and happened since the row before",
    )
    exact = (f"--count {count.position}", "if they happened at those very times")
    mostly_single = np.mean(count.numbers <= 1) > 0.5
    survivors = " Any unit that did not fail needs a column of suspensions first."
    raise question(
        f"The failures in {count.column} are counted at the times in {time.column}."
        + survivors * search.is_open("suspensions"),
        *((exact, inspections) if mostly_single else (inspections, exact)),
    )
