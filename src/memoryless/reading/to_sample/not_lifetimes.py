"""Signs that the times are not a fair sample of the lives of separate units."""

import numpy as np

from memoryless.reading import vocabulary as known
from memoryless.reading.to_sample.profile import Profile
from memoryless.reading.to_sample.question import Choice, question
from memoryless.reading.to_sample.search import Search


def check_holds_lifetimes(search: Search) -> None:
    time = search.of("time")
    if not time or search.rows or search.of("id") or search.is_life_table:
        return
    if search.is_open("id") and _is_running_age(time, search):
        raise question(
            f"The times in {time.column} may be the running age of one repaired system.",
            ("--rows repairs", "if they are"),
            ("--id none", "if each is the life of a separate unit"),
        )
    others = [p for p in search.free() if not p.is_identifier]
    measured = [p for p in others if p.is_measurement]
    censored = any(map(search.of, ("event", "suspensions", "last_working")))
    if not censored and search.is_open("entry") and not set("".join(time.present)) & set("+>"):
        for other in (p for p in measured if _ends_by_one_date(p, time)):
            raise question(
                f"The sum of {other.column} and {time.column} often reaches one limit and never "
                "passes it, as when a unit is in the file only if it failed by some date. These "
                "tests do not apply to such right-truncated data.",
                ("--entry none", "only if no unit is missing for having lasted too long"),
            )
    if "time" in search.given or time.is_named_failures:
        return
    if any(map(search.of, ("count", "suspensions", "last_working", "entry"))):
        return
    # With a status, only the strongest sign counts.
    bare = not search.of("event")
    regular = bare and _is_schedule(time)
    calendar = bare and (time.words <= known.CALENDAR or time.holds_years)
    baseline = time.numbers[0] == 0 and (bare or np.mean(time.numbers == 0) > 0.1)
    if any(regular or calendar or (baseline and _drifts(p, time)) for p in measured):
        reason = f"The times in {time.column} look like those at which other things were measured"
    elif bare and others and time.column.name and not time.suggests_time:
        reason = "No column is named as a time or as a status"
    else:
        return
    raise question(
        f"{reason}, so the file may hold no lifetimes.",
        *(_as_inspections(others) if regular and len(others) < 3 else []),
        (f"--time {time.position}", f"only if each value of {time.label} is the life of one unit"),
    )


def _is_running_age(time: Profile, search: Search) -> bool:
    """By its name, or as ages that rise through repairs to one last row of another status."""
    status = search.of("event")
    if time.words & known.RUNNING_TOTAL or not status:
        return bool(time.words & known.RUNNING_TOTAL)
    before = set(status.column.cells[:-1].tolist())
    repaired = len(before) == 1 and min(before).lower().startswith("repair")
    return repaired and bool((np.diff(time.numbers) >= 0).all())


def _is_schedule(time: Profile) -> bool:
    """Equal steps with equally many rows at each, unlike lifetimes in whole days."""
    times, rows = np.unique(time.numbers[time.filled], return_counts=True)
    return len(times) > 4 and all(
        np.mean(np.isclose(x, np.median(x), rtol=0.01)) > 0.9 for x in (np.diff(times), rows)
    )


def _drifts(other: Profile, time: Profile) -> bool:
    """Whether it rises or falls with the time, and is not itself a time or a batch."""
    both = np.isfinite(other.numbers + time.numbers)
    values, times = other.numbers[both], time.numbers[both]
    if len(times) < 10 or values[0] == 0 or other.suggests_time or other.words & known.GROUPING:
        return False
    with np.errstate(all="ignore"):
        return bool(abs(np.corrcoef(values, times)[0, 1]) > max(0.5, 3 / np.sqrt(len(times))))


def _ends_by_one_date(start: Profile, time: Profile) -> bool:
    """Whether start + time piles up at a limit that many other pairings of the two would pass."""
    both = np.isfinite(start.numbers + time.numbers)
    starts, times = start.numbers[both], time.numbers[both]
    limit = (starts + times).max(initial=0)
    reached = np.isclose(starts + times, limit)
    if len(set(starts[reached])) < 3 or reached.mean() > 0.5:
        return False
    by_chance = 1 - np.searchsorted(np.sort(times), limit - starts, "right").mean() / len(times)
    return bool((1 - by_chance) ** len(times) < 1e-4)


def _as_inspections(others: list[Profile]) -> list[Choice]:
    """Counts go up and down, where a number of survivors or a running total does not."""
    return [
        (f"--count {p.position} --rows inspections", f"if {p.label} counts the failures found then")
        for p in others
        if p.holds_whole_numbers and len(set(np.sign(np.diff(p.numbers))) - {0}) > 1
    ][:1]
