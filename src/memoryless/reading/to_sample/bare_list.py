"""Tell a list of times that runs over several lines from a table with no header."""

from itertools import pairwise

import numpy as np

from memoryless.reading.limits import check_size
from memoryless.reading.table import SAMPLE_ROWS, Column
from memoryless.reading.to_sample.profile import Profile


def is_bare_list(columns: list[Column]) -> bool:
    """True where the layout shows it: one line, lines of unequal length, or a sorted run."""
    if any(column.name for column in columns):
        return False
    if len(columns[0].cells) > 1 and len(columns) < 3:
        return False
    profiles = [p for p in map(Profile, columns[:SAMPLE_ROWS]) if p.present]
    if len(profiles) < 2:
        return False
    if len(columns[0].cells) == 1:
        return not any(p.holds_dates for p in profiles)
    if len(profiles) < 3 or not all(p.holds_numbers for p in profiles):
        return False
    cells = np.stack([p.column.cells[:SAMPLE_ROWS] for p in profiles], axis=1)
    filled = cells != ""
    if _is_sorted(cells[filled].tolist()):
        return True
    if any(p.counts_the_rows or (p.is_binary and len(p.present) > 2) for p in profiles):
        return False
    only_last_is_short = filled[:-1].all() and not filled[-1].all()
    return bool(only_last_is_short or len(set(filled.sum(axis=1).tolist())) > 2)


def _is_sorted(cells: list[str]) -> bool:
    try:
        numbers = [float(cell.rstrip("+").replace(",", ".")) for cell in cells]
    except ValueError:
        return False
    return all(a <= b for a, b in pairwise(numbers))


def as_one_column(columns: list[Column]) -> Column:
    cells = np.stack([column.cells for column in columns], axis=1)
    filled = cells != ""
    check_size(filled.sum())
    rows = np.repeat(columns[0].rows, filled.sum(axis=1))
    return Column(0, "", cells[filled], rows)
