"""Which column says whether a unit failed at the chosen time."""

from collections.abc import Callable

from memoryless.errors import InputError
from memoryless.reading import vocabulary as known
from memoryless.reading.table import listed
from memoryless.reading.to_sample.coding import code_of
from memoryless.reading.to_sample.profile import Profile
from memoryless.reading.to_sample.question import Choice, question
from memoryless.reading.to_sample.search import Search
from memoryless.reading.to_sample.status import coding_choices, sample_meaning


def find_status(search: Search) -> None:
    free, time = search.free(), search.of("time") or search.of("end")
    assert time
    free = [p for p in free if not p.is_named_entry]
    plain = [p for p in free if p.is_named_status or p.holds_status_words]
    flags = [p for p in free if p.may_be_status and p not in plain]
    if search.of("last_working") and not search.has_coding and time.has_open_limits:
        # The limits show who failed, and only words can add to that.
        search.settle(event=next((p for p in plain if p.holds_status_words), None))
        return
    if search.of("suspensions") and not search.has_coding:
        flags = []
    rivals = [p for p in free if p.is_measurement and p.suggests_time]
    if len(own := _named_after(time, plain + flags, rivals)) == 1:
        search.settle(event=own[0])
        return
    plain = _preferring(plain, lambda p: "cnsr" in p.words and not p.words & known.DESCRIPTION)
    plain = _preferring(plain, lambda p: not p.words & known.DESCRIPTION)
    # With many values, "failures" is a count and "marital status" a covariate.
    counted = [p for p in plain if p.may_be_another_status or p.words & known.FAILURE_COUNT]
    plain = _preferring(plain, lambda p: p not in counted or len(p.codes) < 4)
    if len(plain) > 1 and all(p.follows_from(plain[0]) and plain[0].follows_from(p) for p in plain):
        plain = _one_of_twins(plain)
    if plain and all(p.may_be_another_status for p in plain):
        plain += flags
    if len(plain) == 1 and not search.of("suspensions"):
        for other in (p for p in rivals if _belongs_to(plain[0], p, time, flags)):
            why = f"{plain[0].label} may go with {other.label}"
            raise _ask(search, time, _by_likelihood(flags, time)[:2] + plain, why)
    doubtful = plain or flags
    if not doubtful and not search.of("suspensions"):
        doubtful = [p for p in free if p.has_two_labels]
    if len(doubtful) == 1:
        only = doubtful[0]
        if plain or search.has_coding or (not only.column.name and only.is_binary):
            search.settle(event=only)
            return
    if doubtful:
        raise _ask(search, time, _by_likelihood(doubtful, time))


def _preferring(profiles: list[Profile], test: Callable[[Profile], bool]) -> list[Profile]:
    return list(filter(test, profiles)) or profiles


def _one_of_twins(twins: list[Profile]) -> list[Profile]:
    """One status under several codes: any whose meaning is evident, if those agree."""
    evident = [(p, found) for p in twins if (found := sample_meaning(p.column))]
    firsts = {found.get(code_of(p.column.sample[0])) for p, found in evident}
    return [evident[0][0]] if len(firsts) == 1 else twins


def _named_after(time: Profile, statuses: list[Profile], rivals: list[Profile]) -> list[Profile]:
    """Such as OS_STATUS for OS_MONTHS, in a file with several endpoints."""
    if time.endpoint:
        return [
            p for p in statuses if (rivals or p.suggests_status) and p.endpoint == time.endpoint
        ]
    # A plain "time" goes with a plain "status", if each other status has a time of its own.
    named = [p for p in statuses if p.is_named_status]
    left = [p for p in named if not any(p.endpoint == r.endpoint != set() for r in rivals)]
    return left if len(left) < len(named) and not any(p.endpoint for p in left) else []


def _belongs_to(status: Profile, other: Profile, time: Profile, flags: list[Profile]) -> bool:
    """Whether its name or its place ties the status to the other time more than to this one."""
    if status.endpoint and status.endpoint == other.endpoint != time.endpoint:
        return bool(time.endpoint or flags) and status.distance(time) > 1
    nearer = status.distance(other) - status.distance(time)
    beside = any(flag.distance(time) == 1 for flag in flags)
    if nearer == 0 and status.position > time.position:
        return False  # a status usually follows its time
    return nearer <= 0 and (beside or (status.distance(other) == 1 and bool(flags)))


def _by_likelihood(statuses: list[Profile], time: Profile) -> list[Profile]:
    def unlikeliness(p: Profile) -> tuple[int, ...]:
        unlike = p.distance(time) > 1 and not p.suggests_status
        coded = not p.codes <= known.YES | known.NO and not p.holds_status_words
        return len(p.codes) > 3, unlike, coded, not p.suggests_status, p.distance(time), -p.position

    return sorted(statuses, key=unlikeliness)


def _ask(search: Search, time: Profile, doubtful: list[Profile], why: str = "") -> InputError:
    choices: list[Choice] = []
    for profile in doubtful[:3]:
        event = f"--event {profile.position}"
        if profile is doubtful[0] and not search.has_coding and not sample_meaning(profile.column):
            codings = coding_choices(profile.column, time.numbers)
            choices += [(f"{event} {flags}", condition) for flags, condition in codings[:2]]
        else:
            choices.append((event, f"if {profile.label} is the status"))
    return question(
        f"Whether a unit failed at the time in {time.column} may be recorded in "
        f"{listed(p.column for p in doubtful)}{f', and {why}' if why else ''}.",
        *choices,
        *[("--event none", "if every unit failed")] * (not why and not search.has_coding),
    )
