"""What one column's name and values are like."""

from contextlib import suppress
from functools import cached_property
from itertools import filterfalse, pairwise

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.reader import vocabulary as known
from memoryless.reader.cells import ERROR_VALUE, NUMBER, is_quantity
from memoryless.reader.table import SAMPLE_ROWS, Column, Notes, Table
from memoryless.reader.values.calendar import holds_dates
from memoryless.reader.values.codes import BLANK, code_of
from memoryless.reader.values.numerals import parse_times, rough_numbers

# A column with more distinct values than this is no column of codes.
_MOST_CODES = 100
# A status is coded with numbers up to this.
LARGEST_CODE = 3
# Real files have slips, so a pattern counts if this share of the rows follows it.
NEARLY_ALL = 0.8
# In so few rows, small counts are often consecutive by chance, so row numbers must be in order.
_FEW_ROWS = 5
_FIRST_YEAR, _LAST_YEAR = 1850, 2100


class Clues:
    def __init__(self, column: Column, table: Table) -> None:
        self.column, self.table = column, table
        # A variable's label speaks for it where its name is silent.
        is_silent = not (known.names_any_role(column.name) or known.identifier_rank(column.name))
        self.is_known_by_label = is_silent and known.names_any_role(column.label)
        self.heading = column.label if self.is_known_by_label else column.name
        self.words = known.words(self.heading)
        self.phrase = known.phrase(self.heading)
        self.endpoint = known.endpoint(self.heading)

    def __str__(self) -> str:
        return str(self.column)

    def says(self, words: frozenset[str] | set[str]) -> bool:
        return not self.words.isdisjoint(words)

    def says_only(self, words: frozenset[str] | set[str]) -> bool:
        return self.words <= words

    def is_named_for(self, words: frozenset[str]) -> bool:
        """Whether one of them is the subject of the name, and does not just describe another word.

        True of "pumps lost" and "lost in interval", and false of "working pressure".
        """
        pairs = pairwise([*self.phrase.split(), ""])
        return any(word in words and after in known.PREPOSITIONS | {""} for word, after in pairs)

    @cached_property
    def key(self) -> str | int:
        """What an option calls it: its name if that is plain and its own, or else its position."""
        name = self.column.name
        is_own = self.table.uses_of_name[known.folded(name)] == 1
        is_plain = name and name.isprintable() and "=" not in name
        return name if is_own and is_plain else self.column.position or "all"

    @cached_property
    def numbers(self) -> Floats:
        """As a layout will read them or, if it would refuse one, as nearly as can be told."""
        if self.holds_numbers:
            with suppress(InputError):
                return parse_times(self.column, self.table, Notes()).values
        return rough_numbers(self.column)

    @cached_property
    def distinct_numbers(self) -> Floats:
        return np.unique(self.numbers[~np.isnan(self.numbers)])

    @property
    def largest(self) -> float:
        return float(self.distinct_numbers.max(initial=0))

    @cached_property
    def codes(self) -> frozenset[str]:
        """Its values in one spelling, or none if there are too many to be codes."""
        column = self.column
        if np.unique(column.plain_numbers).size > _MOST_CODES or len(column.levels) > _MOST_CODES:
            return frozenset()
        return frozenset(map(code_of, set(column.levels) - column.missing_codes)) - {BLANK}

    @cached_property
    def distinct(self) -> int:
        """How many values it has, apart from missing ones."""
        return len(self.codes) or np.unique(self.column.level_of_row[self.column.filled]).size

    @property
    def repeats(self) -> bool:
        return bool(np.bincount(self.column.level_of_row[self.column.filled]).max(initial=0) > 1)

    @property
    def has_blanks(self) -> bool:
        return not self.column.filled.all()

    @property
    def is_filled_from_the_top(self) -> bool:
        filled = self.column.filled
        return bool(filled[: filled.sum()].all())

    @cached_property
    def holds_dates(self) -> bool:
        return holds_dates(self.column)

    @cached_property
    def holds_numbers(self) -> bool:
        """Whether at least half of its values are numbers, so that a slip does not hide them."""
        column = self.column
        if column.kind != "text" or self.holds_dates:
            return column.kind == "number" and bool(column.filled.any())
        others = column.other_cells.take(column.filled[np.isnan(column.plain_numbers)])
        texts = others.values[:: 1 + len(others) // SAMPLE_ROWS].tolist()
        are_words = [not is_quantity(text) for text in filterfalse(ERROR_VALUE.fullmatch, texts)]
        rows_of_words = len(others) * np.mean(are_words) if are_words else 0
        return bool(column.filled.any() and rows_of_words <= column.filled.sum() / 2)

    @cached_property
    def holds_whole_numbers(self) -> bool:
        if not self.holds_numbers or (self.distinct_numbers % 1).any():
            return False
        written = filterfalse(self.column.is_missing, self.column.other_cells.levels)
        return all(map(NUMBER.fullmatch, written)) and not (self.distinct_numbers < 0).any()

    @property
    def holds_years(self) -> bool:
        return _FIRST_YEAR <= self.largest <= _LAST_YEAR and self.distinct_numbers[0] >= _FIRST_YEAR

    @cached_property
    def numbers_the_rows(self) -> bool:
        """Whether it holds three or more consecutive whole numbers, each in one row."""
        rows = len(self.column)
        if rows < 3 or not self.holds_whole_numbers or len(self.distinct_numbers) < rows:
            return False
        numbers = self.numbers if rows <= _FEW_ROWS else self.distinct_numbers
        return bool((np.diff(numbers) == 1).all())

    @property
    def counts_up(self) -> bool:
        """Whether it runs 1, 2, 3 and starts again at 1, as the numbers of replicates do."""
        numbers = self.numbers
        is_next_or_first = (np.diff(numbers) == 1) | (numbers[1:] == 1)
        return bool(numbers[0] == 1 and self.largest > 2 and is_next_or_first.all())

    @property
    def is_zero_or_one(self) -> bool:
        return self.codes == {"0", "1"}

    @property
    def is_yes_or_no(self) -> bool:
        return bool(self.codes) and self.codes <= known.YES | known.NO

    @property
    def is_binary(self) -> bool:
        return self.is_yes_or_no or self.codes in ({"2"}, {"1", "2"}, {"-1", "1"})

    @property
    def holds_small_codes(self) -> bool:
        return self.holds_whole_numbers and self.largest <= LARGEST_CODE

    def follows_from(self, other: "Clues") -> bool:
        """Whether rows that agree in the other column agree in this one."""
        ours, theirs = self.column.level_of_row, other.column.level_of_row
        of_level = np.zeros(theirs.max() + 1, dtype=np.intp)
        of_level[theirs] = ours
        return bool((of_level[theirs] == ours).all())

    def is_twin_of(self, other: "Clues") -> bool:
        """Whether the two columns group the rows in the same way."""
        return self.follows_from(other) and other.follows_from(self)

    def fills_gaps_of(self, other: "Clues") -> bool:
        return other.has_blanks and self.column.filled[~other.column.filled].mean() > NEARLY_ALL

    def decides(self, rows: Bools, at_most: float = 1 - NEARLY_ALL) -> bool:
        """Whether these are nearly all rows of one of its values, and `at_most` of another's."""
        level = self.column.level_of_row[self.column.filled]
        sizes = np.bincount(level)
        shares = np.bincount(level, rows[self.column.filled])[sizes > 0] / sizes[sizes > 0]
        return bool(shares.size and shares.min() < at_most and shares.max() > NEARLY_ALL)
