"""What one column's name and values are like."""

from functools import cached_property
from itertools import filterfalse

import numpy as np

from memoryless.lifedata.arrays import Floats
from memoryless.reader import vocabulary as known
from memoryless.reader.cells import ERROR_VALUE, NUMBER, is_quantity
from memoryless.reader.table import SAMPLE_ROWS, Column, quoted
from memoryless.reader.values.calendar import holds_dates
from memoryless.reader.values.codes import BLANK, code_of
from memoryless.reader.values.numerals import rough_numbers

# A column with more distinct values than this is no column of codes.
_MOST_CODES = 100
# A status is coded with numbers up to this.
LARGEST_CODE = 3
# Real files have slips, so a pattern counts if this share of the rows follows it.
NEARLY_ALL = 0.8
# In so few rows, small counts are often consecutive by chance, so row numbers must be in order.
_FEW_ROWS = 5
_CALENDAR_YEARS = (1850, 2100)


class Clues:
    def __init__(self, column: Column) -> None:
        self.column = column
        # A variable's label speaks for it where its name is silent.
        self.is_known_by_label = known.names_any_role(column.label) and not (
            known.names_any_role(column.name) or known.identifier_rank(column.name)
        )
        self.heading = column.label if self.is_known_by_label else column.name
        self.words = known.words(self.heading)
        self.phrase = known.phrase(self.heading)
        self.endpoint = known.endpoint(self.heading)

    def __str__(self) -> str:
        return quoted(self.column.name) if self.column.name else str(self.column)

    def says(self, words: frozenset[str] | set[str]) -> bool:
        return not self.words.isdisjoint(words)

    @cached_property
    def numbers(self) -> Floats:
        return rough_numbers(self.column)

    @cached_property
    def distinct_numbers(self) -> Floats:
        return np.unique(self.numbers[~np.isnan(self.numbers)])

    @property
    def largest(self) -> float:
        return float(self.distinct_numbers.max(initial=0))

    @cached_property
    def distinct(self) -> int:
        """How many values it has, apart from missing ones."""
        if self.holds_numbers and len(self.distinct_numbers) > _MOST_CODES:
            return len(self.distinct_numbers)
        if len(self.column.levels) > 2 * _MOST_CODES:
            return len(self.column.levels)
        return len(self.codes)

    @cached_property
    def codes(self) -> frozenset[str]:
        """Empty if there are too many."""
        column = self.column
        if (
            np.unique(column.plain_numbers).size > _MOST_CODES
            or len(column.levels) > 2 * _MOST_CODES
        ):
            return frozenset()
        return frozenset(code_of(x) for x in column.levels if x not in column.missing_codes) - {
            BLANK
        }

    @property
    def has_blanks(self) -> bool:
        return not self.column.filled.all()

    @property
    def repeats(self) -> bool:
        if self.holds_numbers and len(self.distinct_numbers) == self.column.filled.sum():
            return False
        levels = self.column.level_of_row[self.column.filled]
        return bool(np.bincount(levels).max(initial=0) > 1)

    @cached_property
    def holds_dates(self) -> bool:
        return holds_dates(self.column)

    @cached_property
    def holds_numbers(self) -> bool:
        """In at least half of the rows that have a value, so that a slip does not hide it."""
        column = self.column
        if column.kind != "text" or self.holds_dates:
            return column.kind == "number" and bool(column.filled.any())
        others = column.other_cells.take(column.filled[np.isnan(column.plain_numbers)])
        texts = others.values[:: 1 + len(others) // SAMPLE_ROWS].tolist()
        texts = [text for text in texts if not ERROR_VALUE.fullmatch(text)]
        not_numbers = len(others) * np.mean([not is_quantity(x) for x in texts] or [False])
        return bool(0 < column.filled.sum() >= 2 * not_numbers)

    @cached_property
    def holds_whole_numbers(self) -> bool:
        if not self.holds_numbers:
            return False
        written = filterfalse(self.column.is_missing, self.column.other_cells.levels)
        numbers = self.distinct_numbers
        return all(map(NUMBER.fullmatch, written)) and bool(
            ((numbers >= 0) & (numbers % 1 == 0)).all()
        )

    @property
    def holds_years(self) -> bool:
        first, last = _CALENDAR_YEARS
        numbers = self.distinct_numbers
        return bool(numbers.size and first <= numbers[0] and numbers[-1] <= last)

    @cached_property
    def numbers_the_rows(self) -> bool:
        """Three or more consecutive whole numbers, each in one row."""
        rows = len(self.column)
        if rows < 3 or not self.holds_whole_numbers or len(self.distinct_numbers) < rows:
            return False
        numbers = self.numbers if rows <= _FEW_ROWS else self.distinct_numbers
        return bool((np.diff(numbers) == 1).all())

    @property
    def is_binary(self) -> bool:
        codes = self.codes
        coded = codes <= known.YES | known.NO or codes <= {"1", "2"} or codes == {"-1", "1"}
        return bool(codes) and coded

    @property
    def holds_small_codes(self) -> bool:
        return self.holds_whole_numbers and self.largest <= LARGEST_CODE

    @property
    def is_measurement(self) -> bool:
        return self.holds_numbers and not self.holds_small_codes and not self.numbers_the_rows

    def follows_from(self, other: "Clues") -> bool:
        """Whether rows that agree in the other column agree in this one."""
        ours, theirs = self.column.level_of_row, other.column.level_of_row
        of_level = np.zeros(theirs.max() + 1, dtype=np.intp)
        of_level[theirs] = ours
        return bool((of_level[theirs] == ours).all())
