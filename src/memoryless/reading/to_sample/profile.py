"""What a column looks like, judged by its name and a sample of its cells."""

import re
from collections.abc import Callable
from functools import cached_property
from itertools import pairwise

import numpy as np

from memoryless.lifedata.arrays import Bools, Floats
from memoryless.reading import vocabulary as known
from memoryless.reading.cells import (
    DATE,
    ERROR_VALUE,
    INTERVAL,
    OPEN_LIMIT,
    is_missing,
    is_quantity,
)
from memoryless.reading.table import SAMPLE_ROWS, Column, quoted
from memoryless.reading.to_sample.coding import BLANK, code_of
from memoryless.reading.to_sample.numerals import rough_numbers


class Profile:
    def __init__(self, column: Column) -> None:
        self.column, self.position = column, column.position
        self.label = quoted(column.name) if column.name else str(column)
        self.phrase = known.phrase(column.name)
        self.words = known.words(column.name)
        self.present = [cell for cell in column.sample if not is_missing(cell)]
        self.codes = {code_of(cell) for cell in set(column.sample)} - {BLANK}
        if len(self.codes) < 2:  # a rare status may escape the sample
            self.codes = {code_of(cell) for cell in set(column.cells.tolist())} - {BLANK}
        self.holds_dates = self._mostly(DATE.fullmatch)
        self.holds_numbers = self._mostly(is_quantity) and not self.holds_dates

    def _mostly(self, test: Callable[[str], object]) -> bool:
        cells = [cell for cell in self.present if not ERROR_VALUE.fullmatch(cell)]
        return 2 * sum(bool(test(cell)) for cell in cells) >= max(len(cells), 1)

    def distance(self, other: "Profile") -> int:
        return abs(self.position - other.position)

    def follows_from(self, other: "Profile") -> bool:
        """Whether rows that agree in the other column agree in this one."""
        pairs = set(zip(other.column.cells.tolist(), self.column.cells.tolist(), strict=True))
        return len(pairs) == len({cell for cell, _ in pairs})

    @cached_property
    def numbers(self) -> Floats:
        """Of the sample, which has the same rows in every column."""
        return rough_numbers(self.column.sample)

    @property
    def largest(self) -> float:
        return float(np.nanmax(self.numbers, initial=0))

    @property
    def counts_up(self) -> bool:
        """1, 2, 3, perhaps starting again for each unit, as under "failure number"."""
        head = rough_numbers(self.column.cells[:SAMPLE_ROWS].tolist())
        return bool(head[0] == 1 and 3 in head and ((np.diff(head) == 1) | (head[1:] == 1)).all())

    @cached_property
    def filled(self) -> Bools:
        return np.array([not is_missing(cell) for cell in self.column.sample])

    @cached_property
    def repeats(self) -> bool:
        cells = self.column.cells.tolist()
        return len(set(cells)) < len(cells)

    @property
    def is_flag(self) -> bool:
        return self.is_binary and len(self.codes) == 2

    @property
    def is_measurement(self) -> bool:
        """Numbers that are not merely a few small codes."""
        codes = self.holds_whole_numbers and not (self.numbers > 3).any()
        return self.holds_numbers and not codes and not self.counts_the_rows

    @cached_property
    def holds_whole_numbers(self) -> bool:
        return self.holds_numbers and all(
            re.fullmatch(r"\d+([ ,]\d{3})*", c) for c in self.codes - {"-"}
        )

    @property
    def holds_years(self) -> bool:
        numbers = self.numbers[~np.isnan(self.numbers)]
        return bool(numbers.size and numbers.min() >= 1850 and numbers.max() <= 2100)

    @property
    def holds_intervals(self) -> bool:
        return self._mostly(INTERVAL.fullmatch)

    @property
    def has_open_limits(self) -> bool:
        return not self.filled.all() or any(map(OPEN_LIMIT.fullmatch, self.present))

    @property
    def has_two_labels(self) -> bool:
        """Two words of any language, or one word and blanks, under an unknown name."""
        if (
            self.holds_numbers
            or self.holds_dates
            or self.words & (known.COVARIATE | known.GROUPING)
        ):
            return False
        marks_some = len(self.codes) == 1 and not self.filled.all()
        return marks_some or (len(self.codes) == 2 < len(self.present) and not self.identifier_rank)

    @cached_property
    def counts_the_rows(self) -> bool:
        cells = self.column.cells[:SAMPLE_ROWS].tolist()
        if len(cells) < 3 or not all(cell.isdecimal() and len(cell) < 16 for cell in cells):
            return False
        return all(int(b) == int(a) + 1 for a, b in pairwise(cells))

    @property
    def is_identifier(self) -> bool:
        return bool(self.words & known.IDENTIFIER or self.identifier_rank) or self.counts_the_rows

    @property
    def is_binary(self) -> bool:
        coded = self.codes <= known.YES | known.NO or self.codes <= {"1", "2"}
        return bool(self.codes) and (coded or self.codes == {"-1", "1"})

    @property
    def is_named_time(self) -> bool:
        flag = self.codes == {"0", "1"} or (self.is_binary and known.names_status(self.column.name))
        return known.names_time(self.column.name) and self.holds_numbers and not flag

    @cached_property
    def identifier_rank(self) -> int:
        return known.identifier_rank(self.column.name)

    @property
    def suggests_time(self) -> bool:
        """Also a name such as "rtime", which is not enough to be chosen."""
        return self.is_named_time or bool(known.TIME_WITHIN.search(self.phrase))

    @property
    def suggests_status(self) -> bool:
        within = self.may_be_status and known.STATUS_WITHIN.search(self.phrase)
        return self.is_named_status or bool(within)

    @property
    def endpoint(self) -> set[str]:
        return known.endpoint(self.column.name)

    @property
    def is_age(self) -> bool:
        return bool(re.search(r"\bage(?!n)|(?:entry|exit)age\b", self.phrase))

    @property
    def is_named_entry(self) -> bool:
        return bool(known.ENTRY.search(self.phrase)) and "right" not in self.words

    @property
    def is_named_start(self) -> bool:
        kinds = (frozenset({"start", "started", "begin"}), frozenset({"from"}))
        return self.is_named_entry or any(known.names_only(self.column.name, k) for k in kinds)

    @property
    def is_named_end(self) -> bool:
        return "exit" in self.phrase or known.names_only(self.column.name, known.END - {"last"})

    @property
    def is_named_failures(self) -> bool:
        return bool(self.words & known.FAILURES)

    @property
    def is_named_last_seen(self) -> bool:
        return bool(known.LAST_SEEN.search(self.phrase))

    @property
    def is_named_unfailed(self) -> bool:
        negated = self.words & {"not", "no", "non"} and self.is_named_failures
        return bool(self.words & known.UNFAILED or negated or self.is_named_last_seen)

    @property
    def holds_times_of_day(self) -> bool:
        return all(re.fullmatch(r"([01]?\d|2[0-3])(:\d\d){1,2}", cell) for cell in self.present)

    @property
    def is_named_status(self) -> bool:
        if not known.names_status(self.column.name) or self.holds_dates:
            return False
        if self.counts_up or (self.counts_the_rows and "0" not in self.codes):
            return False
        return not self.is_named_time and not (self.holds_numbers and len(self.codes) > 10)

    @property
    def holds_status_words(self) -> bool:
        # Under an unfamiliar name, A and D or C and D may as well be labels.
        doubtful = self.column.name and "d" in self.codes and max(map(len, self.codes)) == 1
        return self._resembles_status_words and not doubtful

    @property
    def _resembles_status_words(self) -> bool:
        if any(re.search(r"\bcensored|\bsuspended|^interval$", code) for code in self.codes):
            return True
        words = self.codes & (known.FAILED_WORDS | known.CENSORED_WORDS)
        if any(len(word) > 5 for word in words - known.ALSO_TREATMENTS) and len(self.codes) <= 10:
            return True
        if self.words & known.COVARIATE or not self.codes:
            return False
        if {"a", "b"} <= self.codes or {"b", "c"} <= self.codes:
            return False  # lettered labels
        both = words & known.FAILED_WORDS and words & known.CENSORED_WORDS
        return bool(both and len(self.codes - words) <= 1) or self.codes <= {"+", "*"}

    @property
    def may_be_another_status(self) -> bool:
        return known.names_status_of_something(self.column.name) and not self.holds_status_words

    @property
    def may_be_status(self) -> bool:
        if (
            self.words & (known.COVARIATE | {"id"})
            or self.identifier_rank > 1
            or self.may_be_count
            or not self.codes
        ):
            return False
        few_codes = self.codes <= {"0", "1", "2", "3"} and not (
            self.counts_the_rows or self.counts_up
        )
        return self.is_binary or few_codes or self.codes == {"x"} or self._resembles_status_words

    @property
    def is_named_count(self) -> bool:
        rest = self.words - {"of", "unit", "units", "item", "items"}
        alone = len(rest) == 1 and rest <= known.COUNT
        if rest & {"freq", "frequency"} and len(self.codes) == 1 and self.codes != {"1"}:
            return False  # as likely a fatigue test's load frequency
        return self.holds_numbers and (alone or self.words == {"number", "in", "state"})

    @property
    def may_be_count(self) -> bool:
        if not self.words & known.PERHAPS_COUNT or self.counts_the_rows or self.counts_up:
            return False
        if not self.codes or not all(code.isdecimal() for code in self.codes):
            return False
        if self.words & (known.IDENTIFIER - {"no", "nr"}) or known.is_numbering(self.column.name):
            return False
        suggestive = self.words <= known.COUNT or self.words & {"n", "number", "num", "units"}
        return self.has_small_integers or bool(suggestive)

    @property
    def has_small_integers(self) -> bool:
        whole = all(code.isdecimal() for code in self.codes)
        return whole and bool(self.codes & {"1", "2", "3"}) and not self.counts_the_rows
