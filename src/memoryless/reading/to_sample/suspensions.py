"""Censored times that stand in a column of their own, beside the times of the failures."""

from dataclasses import replace

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.reading import vocabulary as known
from memoryless.reading.cells import is_missing
from memoryless.reading.table import Column, Notes, Table
from memoryless.reading.to_sample.numerals import parse_times
from memoryless.reading.to_sample.profile import Profile
from memoryless.reading.to_sample.question import question
from memoryless.reading.to_sample.records import Records, one_a_row
from memoryless.reading.to_sample.search import Roles, Search

_NONE = ("--suspensions none", "if it is something else")


def find_suspensions(search: Search) -> None:
    if not search.is_open("suspensions", "start", "last_working") or search.is_life_table:
        return
    time = search.of("time")
    pool = [
        p
        for p in search.numeric() + search.holding("time")
        if p.is_measurement and not p.holds_years
    ]
    unfailed = _only([p for p in pool if p.is_named_unfailed])
    failed = _only([p for p in pool if p.is_named_failures and not p.is_named_unfailed])
    if unfailed and not failed:
        failed = _only(
            [p for p in pool if p.is_named_time and not (p.filled & unfailed.filled).any()]
        )
    if not failed or not unfailed or time not in (None, failed, unfailed):
        return
    statuses = [p for p in search.free() if p.is_named_status and p not in (failed, unfailed)]
    statuses = search.holding("event") if "event" in search.given else statuses
    if statuses and not any(_decides(status, failed.filled) for status in statuses):
        return
    if unfailed.is_named_last_seen and failed.filled.all():
        return
    if time is unfailed:
        if (failed.filled & ~(failed.numbers <= time.numbers)).any():
            raise question(
                f"Some failures in {failed.column} come after the time in {time.column}, or have "
                "none there.",
                (f"--time {failed.position} --suspensions {time.position}", "to use both"),
                ("--suspensions none", "if they are another endpoint's"),
            )
    elif time or not any(_is_whole_time(p) for p in pool if p not in (failed, unfailed)):
        search.settle(time=failed, suspensions=unfailed)
        if search.is_open("event") and statuses:
            search.settle(event=next(s for s in statuses if _decides(s, failed.filled)))


def _only(profiles: list[Profile]) -> Profile | None:
    profiles = [p for p in profiles if p.is_named_time] or profiles
    return profiles[0] if len(profiles) == 1 else None


def _is_whole_time(profile: Profile) -> bool:
    plain = profile.words <= known.TIME | known.OWN_STATUS
    return profile.is_named_time and plain and profile.filled.mean() > 0.9


def _decides(status: Profile, filled: Bools, slips: float = 0.2) -> bool:
    """Whether one status has a time, and the others have none, in nearly all rows."""
    cells = np.array(status.column.sample)
    shares = {cell: filled[cells == cell].mean() for cell in set(status.present)}
    return bool(shares) and min(shares.values()) < slips and max(shares.values()) > 0.8


def check_no_suspensions(search: Search) -> None:
    """By shape: a column that fills the gaps of the times, or a second list beside them."""
    time, status = search.of("time"), search.of("event")
    if (end := search.of("end")) and search.is_open("suspensions"):
        _check_no_other_end(search, end)
    if not time or not search.is_open("suspensions", "last_working") or search.is_life_table:
        return
    others = [p for p in search.numeric() if p.is_measurement and not p.is_identifier]
    gaps = ~time.filled
    if status and not _decides(status, time.filled):
        return
    for other in sorted(others, key=lambda p: (not p.is_named_unfailed, not p.suggests_time)):
        fills = gaps.any() and other.filled[gaps].mean() > 0.8
        fills &= other.is_named_unfailed or other.filled[~gaps].mean() < 0.5
        alone = len(others) == 1 and not status and "event" not in search.given
        shorter = alone and not other.filled.all() and len(search.free()) < 3
        longer = alone and gaps.any() and _is_list(time.filled) and _is_list(other.filled)
        if not (fills or shorter or longer or (other.is_named_unfailed and not status)):
            continue
        choices = [(f"--suspensions {other.position}", "if it holds their times"), _NONE]
        both = other.filled & time.filled
        if other.words & time.words and not (fills or other.is_named_unfailed):
            choices.reverse()  # as with "group A" and "group B"
        elif shorter and both.any() and not (other.numbers < time.numbers).any():
            limits = f"--last-working {time.position} --time {other.position}"
            choices.insert(_is_list(other.filled), (limits, "if each failure lies between the two"))
        raise question(f"Units that did not fail may be in {other.column}.", *choices)
    if status and gaps.sum() > 1 and _decides(status, time.filled, slips=0.02):
        raise question(
            f"The time in {time.column} is missing for nearly all units of one status in "
            f"{status.column}. Leaving them out would bias the test, so fill in their times.",
            ("--suspensions none", "only if those rows are no part of the sample"),
        )


def _check_no_other_end(search: Search, end: Profile) -> None:
    """A date on which the units with no end were last seen."""
    gaps = ~end.filled
    dates = [
        p for p in search.free() if p.holds_dates and gaps.any() and p.filled[gaps].mean() > 0.8
    ]
    if len(named := [p for p in dates if p.is_named_unfailed]) == 1:
        search.settle(suspensions=named[0])
    elif dates := named or [p for p in dates if not p.filled[~gaps].any()]:
        raise question(
            f"Units with no date in {end.column} have one in {dates[0].column}.",
            (f"--suspensions {dates[0].position}", "if they were censored then"),
            _NONE,
        )


def merged_ends(end: Column, last_seen: Column, status: Floats | None) -> tuple[Column, Floats]:
    """One column of ends, and the status: without one, a unit failed if it has an end."""
    ended, seen = (
        np.array([not is_missing(x) for x in c.cells.tolist()]) for c in (end, last_seen)
    )
    status = ended.astype(float) if status is None else status
    cells = np.where((status == 0) & seen & ~ended, last_seen.cells, end.cells)
    return replace(end, cells=cells), status


def _is_list(filled: Bools) -> bool:
    return bool(filled[: filled.sum()].all())


def two_columns(roles: Roles, status: Floats | None, table: Table, notes: Notes) -> Records:
    """Each row is one unit with either time, or else the columns are two unrelated lists."""
    assert roles.time and roles.suspensions
    parsed = parse_times(roles.time, table, notes)
    failed, unfailed = parsed.values, parse_times(roles.suspensions, table, notes).values
    has_failed, has_unfailed = ~np.isnan(failed), ~np.isnan(unfailed)
    notes.understood.append(
        f"Time: {roles.time} for failures and {roles.suspensions} for censored units, in the "
        "file's own unit."
    )
    name = Profile(roles.suspensions)
    of_each_unit = name.is_named_last_seen or name.words & known.MEANS_EITHER or roles.id
    if status is None and not of_each_unit and _is_list(has_failed) and _is_list(has_unfailed):
        notes.understood.append("Rows: the two columns are separate lists.")
        index = np.concatenate([np.flatnonzero(has_failed), np.flatnonzero(has_unfailed)])
        times = np.concatenate([failed[has_failed], unfailed[has_unfailed]])
        status = np.concatenate([~parsed.marked[has_failed], np.zeros(has_unfailed.sum())])
        return Records(index, times, status, np.ones(len(index)))
    if status is None:
        # A death may be learnt of after the last visit, but not after the end of observation.
        for row in np.flatnonzero((failed > unfailed) & (not name.is_named_last_seen))[:1]:
            raise InputError(
                f"{roles.time.cite(row)}, later than its time in {roles.suspensions}. Put all "
                "times in one column, with a status beside each."
            )
        status = (has_failed & ~parsed.marked).astype(float)
    return one_a_row(np.where((status == 0) & has_unfailed, unfailed, failed), status)
