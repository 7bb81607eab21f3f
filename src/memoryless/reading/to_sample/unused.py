"""Signs that a column with no role matters after all."""

import re

from memoryless.errors import InputError
from memoryless.reading.table import Column, Notes
from memoryless.reading.to_sample.profile import Profile
from memoryless.reading.vocabulary import COVARIATE, MEANS_CENSORED, MEANS_FAILED

_SUBTOTAL = re.compile(r"sub-? ?total|.+ total|total|mean|average|median|mt[bt]f", re.I)


def check_unused(profile: Profile, absent_roles: set[str], notes: Notes) -> None:
    column = profile.column
    unexplained = not profile.words & COVARIATE and not profile.is_identifier
    if unexplained and "count" in absent_roles and _is_spread_like_counts(profile):
        notes.warnings.append(
            f"Each row was taken as one unit. If {column} is a count, give "
            f"--count {column.position}."
        )
    if "event" in absent_roles:
        _refuse_dates_of_failure(profile)
    few_values = 1 < len(profile.codes) <= min(4, len(profile.present) - 1)
    marks_some = len(profile.codes) == 1 and len(profile.present) < len(column.sample)
    if unexplained and "event" in absent_roles and (few_values or marks_some):
        notes.warnings.append(
            f"No status column was found. If {column} is one, give "
            f"--event {column.position} and --failed."
        )
    if profile.holds_numbers and profile.words & {"entry", "tstart", "start"}:
        notes.warnings.append(
            f"The tests assume that units are observed from age zero; {column} was not used."
        )
    if profile.holds_numbers and not profile.is_binary and profile.words & MEANS_CENSORED:
        notes.warnings.append(
            f"If {column} holds censored units, they were left out. Put all times in one column, "
            "with a status beside each."
        )
    if column.position == 1 and not profile.holds_numbers:
        _refuse_subtotals(column)


def _is_spread_like_counts(profile: Profile) -> bool:
    if not profile.has_small_integers or "0" in profile.codes:
        return False
    mostly_ones = 2 * profile.present.count("1") > len(profile.present)
    return not profile.column.name or (mostly_ones and not profile.codes <= {"1", "2"})


def _refuse_dates_of_failure(profile: Profile) -> None:
    column = profile.column
    some_blank = len(profile.present) < len(column.sample)
    if profile.holds_dates and profile.words & MEANS_FAILED and some_blank:
        raise InputError(
            f"Some rows have no date in {column}. If those units have not failed, give --event "
            f"{column.position} --censored blank; if every unit failed, give --event none."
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
