"""Choose one of the tables in a file: a workbook's sheet, or a dataset of R or SAS."""

from collections.abc import Sequence

from memoryless.errors import InputError
from memoryless.reader.question import Question
from memoryless.reader.table import listed, quoted
from memoryless.reader.vocabulary import same_name

_MOST_LISTED = 50


def chosen_sheet(
    names: list[str], wanted: str | int | None, with_data: Sequence[str] | None = None
) -> int:
    """Its place among the names. If none is wanted, the only one that is `with_data`."""
    if wanted is None:
        candidates = names if with_data is None else with_data
        if not candidates:
            raise InputError("The file is empty: no table holds numbers. Check that it was saved.")
        if len(candidates) == 1:
            return names.index(candidates[0])
        raise Question(
            f"The file holds several tables: {listed(map(quoted, candidates), _MOST_LISTED)}.",
            [{"sheet": name} for name in candidates],
            "--sheet takes a table's name or its number in the file.",
        )
    for place, name in enumerate(names):
        if same_name(name, str(wanted)):
            return place
    if str(wanted).isdecimal() and 1 <= int(wanted) <= len(names):
        return int(wanted) - 1
    raise InputError(f"--sheet {wanted}: no such sheet. Choose from {listed(map(quoted, names))}.")
