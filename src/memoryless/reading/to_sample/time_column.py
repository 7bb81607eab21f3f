"""Which column holds the lifetimes, or which two their starts and ends."""

from memoryless.errors import InputError
from memoryless.reading import vocabulary as known
from memoryless.reading.table import Column, Notes, listed
from memoryless.reading.to_sample.profile import Profile
from memoryless.reading.to_sample.status import refuse_other_censoring


def find_time(free: list[Profile], columns: list[Column], notes: Notes) -> dict[str, Column | None]:
    numeric = [p for p in free if p.holds_numbers]
    _refuse_bounds(numeric)
    for profile in free:
        if "interval" in profile.codes:
            refuse_other_censoring(profile.column)
    dated = [p for p in free if p.holds_dates]
    others = [p for p in numeric if not (p.is_identifier or p.is_binary or p.is_named_count)]
    named = _named_times(numeric, others, dated)
    starts = [p for p in dated if p.words & known.START]
    ends = [p for p in dated if p.words & (known.END | known.MEANS_FAILED) and p not in starts]
    if not named and len(dated) == 2 and len(starts) == len(ends) == 1:
        return {"start": starts[0].column, "end": ends[0].column}
    if not named and len(dated) > 1:
        raise InputError(
            f"There are dates in {listed(p.column for p in dated)}. Say where each life begins and "
            "ends with --start and --end, or name a column of times with --time."
        )
    # A column of times that is spoilt by words should be refused with its row, not passed over.
    spoilt = [p for p in free if known.names_time(p.column.name) and p not in numeric + dated]
    candidates = named or [p for p in spoilt if not p.is_named_status] + others
    if not candidates and len(columns) == 1:
        candidates = free
    if not candidates:
        candidates = [p for p in numeric if not (p.words & known.IDENTIFIER or p.is_binary)]
    if len(candidates) == 1:
        if not named and candidates[0].column.name and len(columns) > 1:
            notes.warnings.append(
                f"No column is named as a time, so {candidates[0].column} was used. Give --time to "
                "confirm or change that."
            )
        return {"time": candidates[0].column}
    if not candidates:
        raise InputError(
            f"No column holds lifetimes that can be recognised; the file has "
            f"{listed(columns, 20)}. Name one with --time, or two columns of dates with --start "
            "and --end."
        )
    advice = "Choose one with --time"
    if not any(column.name for column in columns):
        advice += ", or give --time all if every number in the file is a lifetime"
    elif any(p.words & known.START for p in candidates):
        advice += ", or give --start and --end"
    raise InputError(f"The times could be in {listed(p.column for p in candidates)}. {advice}.")


def _named_times(
    numeric: list[Profile], others: list[Profile], dated: list[Profile]
) -> list[Profile]:
    """A name such as "age (years)" yields to a plain "time", and must not outbid other columns."""
    named = [p for p in numeric if p.is_named_time]
    doubtful = [p for p in named if p.words & known.OTHER_TIME or (dated and p.holds_times_of_day)]
    clear = [p for p in named if p not in doubtful]
    if len(clear) == 1 and clear[0].words <= known.TIME - known.UNITS:
        return clear
    if len(doubtful) == 1 and not clear:
        rivals = [p for p in others if p not in named and not p.is_named_status]
        if len(dated) > 1:
            raise InputError(
                f"The times could be in {named[0].column}, or lie between the dates in "
                f"{listed(p.column for p in dated)}. Give --time, or --start and --end."
            )
        return named + rivals
    return named


def _refuse_bounds(numeric: list[Profile]) -> None:
    filler = known.TIME | {"bound", "limit", "interval", "end", "endpoint", "t"}
    lower, upper = (
        [p.column for p in numeric if p.words & side and p.words <= side | filler]
        for side in (known.LOWER, known.UPPER)
    )
    if inspected := [p.column for p in numeric if {"last", "inspected"} <= p.words]:
        lower, upper = inspected, [p.column for p in numeric if "end" in p.words]
    if any(p.is_named_count or p.words & known.FAILURE_COUNT for p in numeric):
        lower, upper = _class_limits(numeric) or (lower, upper)
    if lower and upper:
        raise InputError(
            f"The bounds in {lower[0]} and {upper[0]} suggest that the data are interval-censored. "
            "These tests need exact or right-censored times. If a column holds such times, name it "
            "with --time."
        )


def _class_limits(numeric: list[Profile]) -> tuple[list[Column], list[Column]] | None:
    """In a frequency table, each class starts where the one before ends."""
    starts, ends = ([p.column for p in numeric if p.words & s] for s in (known.START, known.END))
    if starts and ends and (starts[0].cells[1:] == ends[0].cells[:-1]).all():
        return starts, ends
    return None
