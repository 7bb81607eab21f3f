"""Signs that a column with no role matters after all."""

import re

from memoryless.errors import InputError
from memoryless.reading.cells import BELOW
from memoryless.reading.table import Column, Notes
from memoryless.reading.to_sample.profile import Profile
from memoryless.reading.to_sample.question import question
from memoryless.reading.to_sample.search import Search
from memoryless.reading.to_sample.status import refuse_censoring_flag
from memoryless.reading.vocabulary import COVARIATE, GROUPING, MEANS_FAILED, TRUNCATION

_SUBTOTAL = re.compile(r"sub-? ?total|.+ total|total|mean|average|median|mt[bt]f", re.I)


def check_unused(search: Search, notes: Notes) -> None:
    free = search.free()
    no_status = search.is_open("event", "suspensions") and not search.of("last_working")
    for profile in free:
        column = profile.column
        unexplained = not profile.words & (COVARIATE | GROUPING) and not profile.is_identifier
        # Among many covariates, a column of small numbers is one more.
        if unexplained and search.is_open("count") and len(free) < 4:
            _doubt_count(profile, len(free) == 1, notes)
        if no_status:
            _refuse_dates_of_failure(profile)
        if no_status and unexplained and 1 < len(profile.codes) <= min(4, len(profile.present) - 1):
            notes.warnings.append(
                f"No status column was found. If {column} is one, give "
                f"--event {column.position} and --failed."
            )
        refuse_censoring_flag(column)
        _refuse_right_truncation(profile)
        _doubt_status_of_measurement(profile, search)
        if column.position == 1 and not profile.holds_numbers:
            _refuse_subtotals(column)


def _doubt_count(profile: Profile, is_alone: bool, notes: Notes) -> None:
    if not profile.has_small_integers or "0" in profile.codes or profile.is_binary:
        return
    count = f"--count {profile.position}"
    mostly_ones = 2 * profile.present.count("1") > len(profile.present)
    skips_numbers = max(map(int, profile.codes)) > len(profile.codes)  # unlike a grade or a stage
    if is_alone and mostly_ones and skips_numbers:
        raise question(
            f"The number of units in each row may be in {profile.column}.",
            (count, "if so"),
            ("--count none", "if each row is one unit"),
        )
    if mostly_ones or not profile.column.name:
        notes.warnings.append(
            f"Each row was taken as one unit. If {profile.column} is a count, give {count}."
        )


def _refuse_dates_of_failure(profile: Profile) -> None:
    if profile.holds_dates and profile.words & MEANS_FAILED and not profile.filled.all():
        raise question(
            f"Some rows have no date in {profile.column}.",
            (f"--event {profile.position} --censored blank", "if those units have not failed"),
            ("--event none", "if every unit failed"),
        )


def _refuse_right_truncation(profile: Profile) -> None:
    if TRUNCATION.search(profile.phrase) and (profile.words | profile.codes) & {
        "right",
        "interval",
    }:
        raise InputError(
            f"By {profile.column}, units are in the file only if they failed in time. These tests "
            "do not apply to such right-truncated data."
        )


def _doubt_status_of_measurement(profile: Profile, search: Search) -> None:
    """A status that follows the < of another column is about a limit of detection."""
    status, time = search.of("event"), search.of("time")
    if not (status and time and profile.holds_numbers) or "event" in search.given:
        return
    below = [bool(BELOW.fullmatch(cell)) for cell in profile.column.sample]
    pairs = set(zip(below, status.column.sample, strict=True))
    if sum(below) > 2 and not all(below) and len(pairs) == len(status.codes) == 2:
        raise question(
            f"The status in {status.column} marks the values below a limit in {profile.column}, "
            "so the file may hold left-censored measurements and no lifetimes.",
            (f"--event {status.position}", f"only if it says who failed at {time.label}"),
        )


def _refuse_subtotals(column: Column) -> None:
    cells = column.cells.tolist()
    for cell in filter(_SUBTOTAL.fullmatch, dict.fromkeys(cells)):
        # A frequent label is the name of a group, such as total hip replacements.
        if cells.count(cell) == 1 or cell.lower().startswith("sub"):
            raise InputError(
                f"{column.cite(cells.index(cell))}, which looks like a subtotal or an average, "
                "not a unit. Delete such rows."
            )
