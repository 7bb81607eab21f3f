"""Which column holds the age at which a row comes under observation."""

import numpy as np

from memoryless.errors import InputError
from memoryless.reading import vocabulary as known
from memoryless.reading.table import SAMPLE_ROWS, Notes
from memoryless.reading.to_sample.identifier import possible_identifiers
from memoryless.reading.to_sample.numerals import rough_numbers
from memoryless.reading.to_sample.profile import Profile
from memoryless.reading.to_sample.question import question
from memoryless.reading.to_sample.search import Search


def find_start_and_stop(search: Search) -> None:
    """Two columns of numbers that bound each row, as ages or as places in a calendar."""
    if not search.is_open("start") or search.of("last_working") or search.of("suspensions"):
        return
    numeric = [p for p in search.numeric() if not p.is_named_status and not p.is_named_count]
    starts = search.holding("entry") or [p for p in numeric if p.is_named_start]
    stops = search.holding("time") or [p for p in numeric if p.is_named_end]
    if len(starts) != 1 or len(stops) != 1 or starts == stops or not stops[0].is_named_end:
        return
    start, stop = starts[0], stops[0]
    if search.of("entry"):
        search.settle(time=stop)
    if not search.is_open("entry"):
        return
    units = [p for p in possible_identifiers(search) if _rows_follow_on(p, start, stop)]
    from_zero = (start.numbers == 0).any()
    if units and from_zero:
        search.settle(entry=start, time=stop, id=units[0])
    elif search.is_open("time") and not any(
        p.is_named_time for p in numeric if p not in (start, stop)
    ):
        if not (start.is_named_entry or "age" in start.words) or start.holds_years:
            raise _ages_or_calendar(start, stop)
        search.settle(entry=start, time=stop)


def _rows_follow_on(unit: Profile, start: Profile, stop: Profile) -> bool:
    """Whether most further rows of a unit begin where another of its rows ends."""
    head = slice(2 * SAMPLE_ROWS)
    ids = unit.column.cells[head].tolist()
    starts, stops = (rough_numbers(p.column.cells[head].tolist()) for p in (start, stop))
    joints = set(zip(ids, starts, strict=True)) & set(zip(ids, stops, strict=True))
    return 0 < len(ids) - len(set(ids)) < 2 * len(joints)


def _ages_or_calendar(start: Profile, stop: Profile) -> InputError:
    ages = (f"--entry {start.position} --time {stop.position}", "if they are the unit's ages")
    calendar = (
        f"--start {start.position} --end {stop.position}",
        "if each unit was new at its start",
    )
    return question(
        f"Each row runs from {start.column} to {stop.column}.",
        *((calendar, ages) if start.holds_years else (ages, calendar)),
    )


def find_entry(search: Search, notes: Notes) -> None:
    time = search.of("time")
    if not time or not search.is_open("entry") or search.is_life_table:
        return
    others = [p for p in search.numeric() if not (p.is_flag or p.counts_the_rows or p.holds_years)]
    for other in sorted(others, key=lambda p: not p.is_named_entry):
        if not np.nansum(other.numbers) > 0:
            continue
        if other.is_named_entry:
            _check_time_is_not_since_entry(other, time, others)
            plain = other.words <= known.ENTRY_FILLER | {
                w for w in other.words if known.ENTRY.search(w)
            }
            if (plain and _same_scale(other, time)) or _is_held_below(other, time):
                search.settle(entry=other)
                return
        named = other.words & (known.START | known.EARLY) and _same_scale(other, time, stated=True)
        below = not (other.numbers > time.numbers).any() and (other.numbers < time.numbers).any()
        if below and (other.is_named_entry or named or _looks_like_entry(other, time, search)):
            raise _ask(search, other, time)
        if other.is_named_entry or "start" in other.words:
            notes.warnings.append(
                f"The times are taken to run from age zero; {other.column} was not used."
            )


def _same_scale(entry: Profile, time: Profile, *, stated: bool = False) -> bool:
    """By their names. "Age at entry" beside "days" is a covariate."""
    ours, theirs = (p.words & known.UNITS | ({"age"} if p.is_age else set()) for p in (entry, time))
    if stated:
        return bool(ours & theirs) or entry.words <= known.START | known.TIME - known.UNITS
    return not ours or bool(ours & theirs) or not (theirs or entry.is_age)


def _is_held_below(other: Profile, time: Profile) -> bool:
    """Whether it stays below its own row's time, though it often passes those of other rows."""
    both = ~np.isnan(other.numbers + time.numbers)
    values, times = other.numbers[both], time.numbers[both]
    if both.mean() < 0.8 or (values < 0).any():
        return False
    by_chance = np.searchsorted(np.sort(times), values).mean() / len(times)
    unlikely = by_chance > 0.03 and (1 - by_chance) ** len(times) < 0.01
    return bool(unlikely and (values > times).mean() <= by_chance / 20)


def _looks_like_entry(other: Profile, time: Profile, search: Search) -> bool:
    if other.is_identifier or other.words & known.COVARIATE or not _is_held_below(other, time):
        return False
    if (unit := search.of("id")) and time.follows_from(unit):
        return False  # the times of a unit's visits
    with np.errstate(all="ignore"):
        ratios = other.numbers / time.numbers
    low, high = np.nanquantile(ratios, [0.25, 0.9])
    # The same time in another unit, or an earlier endpoint, which ends with it or has a status.
    flags = [p for p in search.free() if p.is_flag and p.endpoint == other.endpoint != set()]
    return bool(low < 0.8 * high and high < 1 and not flags)


def _check_time_is_not_since_entry(entry: Profile, time: Profile, others: list[Profile]) -> None:
    for end in (p for p in others if p is not entry):
        if np.mean(np.isclose(entry.numbers + time.numbers, end.numbers, rtol=0.002)) > 0.9:
            raise question(
                f"The time in {time.column} runs from {entry.column} to {end.column}.",
                (f"--entry {entry.position} --time {end.position}", "to test the hazard by age"),
                ("--entry none", "to test it by the time since entry"),
            )


def _ask(search: Search, other: Profile, time: Profile) -> InputError:
    choices = [
        (f"--entry {other.position}", "if it is the age at which observation began"),
        (f"--last-working {other.position}", "if it is the last inspection before a failure"),
        ("--entry none", "if it is something else"),
    ]
    if search.of("last_working"):
        del choices[1]
    elif len(search.free()) > 5 and not other.words & known.START and not other.is_named_entry:
        choices.insert(0, choices.pop())  # as likely a covariate, such as a stay in hospital
    elif time.has_open_limits or other.words & {"inspection", "inspected", "last"}:
        choices[:2] = choices[1::-1]
    return question(f"In every row, {other.column} is within the time in {time.column}.", *choices)
