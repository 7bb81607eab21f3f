"""Which column holds the lifetimes, or which two their starts and ends."""

from memoryless.errors import InputError
from memoryless.reading import vocabulary as known
from memoryless.reading.table import Notes, listed
from memoryless.reading.to_sample.profile import Profile
from memoryless.reading.to_sample.question import question
from memoryless.reading.to_sample.search import Search


def find_time(search: Search, notes: Notes) -> None:
    free, columns = search.free(), search.columns
    ended = any(p.is_named_end for p in search.numeric())
    begins = [p for p in search.numeric() if p.is_named_entry or (ended and p.is_named_start)]
    numeric = [p for p in search.numeric() if p not in begins] or begins
    dated = [p for p in free if p.holds_dates]
    others = [p for p in numeric if not (p.is_identifier or p.is_binary or p.is_named_count)]
    others = [p for p in others if not (p.is_named_status or p.may_be_count)] or others
    named = _named_times(numeric, others, dated)
    starts = [p for p in dated if p.words & known.START]
    ends = [p for p in dated if p.words & (known.END | known.MEANS_FAILED) and p not in starts]
    last_seen = [p for p in dated if p.is_named_unfailed and p not in starts]
    if len(last_seen) == 1 and any(p.is_named_failures and not p.filled.all() for p in ends):
        dated, ends = ([p for p in found if p not in last_seen] for found in (dated, ends))
    if not named and len(dated) == 2 and len(starts) == len(ends) == 1:
        search.settle(start=starts[0], end=ends[0])
        return
    if not named and len(dated) > 1:
        raise InputError(
            f"There are dates in {listed(p.column for p in dated)}. Say where each life begins and "
            "ends with --start and --end, or name a column of times with --time."
        )
    # A column of times that is spoilt by words should be refused with its row, not passed over.
    spoilt = [p for p in free if known.names_time(p.column.name) and not p.holds_numbers]
    candidates = named or [p for p in spoilt if not (p.is_named_status or p.holds_dates)] + others
    if not candidates and len(columns) == 1:
        candidates = free
    if not candidates:
        candidates = [p for p in numeric if not (p.words & known.IDENTIFIER or p.is_binary)]
    if not candidates:
        raise InputError(
            f"No column holds lifetimes that can be recognised; the file has "
            f"{listed(columns, 20)}. Name one with --time, or two columns of dates with --start "
            "and --end."
        )
    if len(candidates) > 1:
        raise _ask(candidates, search)
    time = candidates[0]
    search.settle(time=time)
    if not named and time.column.name and len(columns) > 1:
        notes.warnings.append(
            f"No column is named as a time, so {time.column} was used. Give --time to confirm or "
            "change that."
        )


def _ask(candidates: list[Profile], search: Search) -> InputError:
    statuses = [p for p in search.free() if p.suggests_status]

    def likelihood(p: Profile) -> float:
        """By its name, and by a status beside it, which usually follows its time."""
        other = p.is_age or p.words & (known.OTHER_TIME | known.AMBIGUOUS_UNITS)
        beside = sum(1 + (s.position > p.position) / 2 for s in statuses if s.distance(p) == 1)
        sparse = (p.filled.mean() < 0.8) + (len(p.codes) < 10) / 4
        named = 2 * (p.suggests_time and not other) + bool(p.words & (known.LIFE | {"os"}))
        return named + min(beside, 1.5) - sparse

    candidates = sorted(candidates, key=likelihood, reverse=True)
    problem = f"The times could be in {listed(p.column for p in candidates)}."
    unnamed = not any(column.name for column in search.columns)
    # Where nothing speaks for any column, an offer would be a blind guess.
    few = len(candidates) < 4 and (unnamed or likelihood(candidates[0]) > 0)
    offered = [p for p in candidates if likelihood(p) > 0 or few][:4]
    choices = [(f"--time {p.position}", f"if they are in {p.label}") for p in offered]
    flags = {p.position: p for p in search.free() if p.may_be_status and not p.is_measurement}
    if (
        search.is_open("event")
        and len(offered) > 1
        and all(p.position + 1 in flags for p in offered)
    ):
        # Each time is followed by a status of its own.
        choices = [
            (
                f"--time {p.position} --event {p.position + 1}",
                f"for {p.label} and {flags[p.position + 1].label}",
            )
            for p in offered
        ]
    if len(offered) < len(candidates):
        choices.append(("--time COL", "if another column holds them" if offered else "if one does"))
    if unnamed:
        choices.append(("--time all", "if every number in the file is a lifetime"))
    elif likelihood(candidates[0]) <= 0:
        problem += " None is named as a time, and the file may hold no lifetimes."
    return question(problem, *choices)


def _named_times(
    numeric: list[Profile], others: list[Profile], dated: list[Profile]
) -> list[Profile]:
    """A name such as "age (years)" yields to a plain "time", and must not outbid other columns."""
    named = [p for p in numeric if p.is_named_time]
    if any(p.words == {"time"} for p in named):
        named = [p for p in named if p.words & known.TIME]  # t5 is no rival
    doubtful = [p for p in named if p.words & known.OTHER_TIME or (dated and p.holds_times_of_day)]
    doubtful += [p for p in named if p.words <= known.AMBIGUOUS_UNITS and len(others) > 2]
    clear = [p for p in named if p not in doubtful]
    # "Survival in days" outranks "months from diagnosis".
    of_life = [p for p in clear if p.words & known.LIFE]
    if (
        len(of_life) == 1
        and len(clear) > 1
        and all(_is_span_of_something(p) for p in clear if p not in of_life)
    ):
        return of_life
    if len(clear) == 1 and clear[0].words <= known.TIME | known.OWN_STATUS | {"in"}:
        only_unit = clear[0].words <= known.UNITS
        return named if only_unit and not all(p.is_age for p in doubtful) else clear
    if len(doubtful) == 1 and not clear:
        rivals = [p for p in others if p not in named and not p.is_named_status]
        if len(dated) > 1:
            raise InputError(
                f"The times could be in {named[0].column}, or lie between the dates in "
                f"{listed(p.column for p in dated)}. Give --time, or --start and --end."
            )
        return named + rivals
    return named


def _is_span_of_something(profile: Profile) -> bool:
    telling = known.TIME - known.UNITS | known.OWN_STATUS | known.FAILURES | known.UNFAILED
    return not profile.words & telling and bool(profile.words & {"from", "since", "before", "of"})
