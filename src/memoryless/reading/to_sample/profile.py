"""What a column looks like, judged by its name and a sample of its cells."""

import re
from collections.abc import Callable
from itertools import pairwise

from memoryless.reading import vocabulary as known
from memoryless.reading.cells import DATE, is_missing, is_quantity
from memoryless.reading.table import SAMPLE_ROWS, Column
from memoryless.reading.to_sample.status import BLANK, code_of


class Profile:
    def __init__(self, column: Column) -> None:
        self.column = column
        self.words = known.words(column.name)
        self.present = [cell for cell in column.sample if not is_missing(cell)]
        self.codes = {code_of(cell) for cell in set(column.sample)} - {BLANK}
        if len(self.codes) < 2:  # a rare status may escape the sample
            self.codes = {code_of(cell) for cell in set(column.cells.tolist())} - {BLANK}
        self.holds_dates = self._mostly(DATE.fullmatch)
        self.holds_numbers = self._mostly(is_quantity) and not self.holds_dates

    def _mostly(self, test: Callable[[str], object]) -> bool:
        return 2 * sum(bool(test(cell)) for cell in self.present) >= max(len(self.present), 1)

    @property
    def counts_the_rows(self) -> bool:
        cells = self.column.cells[:SAMPLE_ROWS].tolist()
        if len(cells) < 3 or not all(cell.isdecimal() and len(cell) < 16 for cell in cells):
            return False
        return all(int(b) == int(a) + 1 for a, b in pairwise(cells))

    @property
    def is_identifier(self) -> bool:
        return bool(self.words & known.IDENTIFIER) or self.counts_the_rows

    @property
    def is_binary(self) -> bool:
        coded = self.codes <= known.YES | known.NO or self.codes <= {"1", "2"}
        return bool(self.codes) and (coded or self.codes == {"-1", "1"})

    @property
    def is_named_time(self) -> bool:
        flag = self.codes == {"0", "1"} or (self.is_binary and known.names_status(self.column.name))
        return known.names_time(self.column.name) and self.holds_numbers and not flag

    @property
    def holds_times_of_day(self) -> bool:
        return all(re.fullmatch(r"([01]?\d|2[0-3])(:\d\d){1,2}", cell) for cell in self.present)

    @property
    def is_named_status(self) -> bool:
        if not known.names_status(self.column.name) or self.holds_dates:
            return False
        if self.counts_the_rows and "0" not in self.codes:
            return False  # as in "failure number"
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
        if any(len(word) > 5 for word in words - {"complete"}) and len(self.codes) <= 10:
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
        if self.words & (known.COVARIATE | {"id"}) or self.may_be_count or not self.codes:
            return False
        few_codes = self.codes <= {"0", "1", "2", "3"} and not self.counts_the_rows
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
        if not self.words & known.PERHAPS_COUNT or self.counts_the_rows:
            return False
        if not self.codes or not all(code.isdecimal() for code in self.codes):
            return False
        if self.words & (known.IDENTIFIER - {"no", "nr"}):
            return False
        suggestive = self.words <= known.COUNT or self.words & {"n", "number", "num", "units"}
        return self.has_small_integers or bool(suggestive)

    @property
    def has_small_integers(self) -> bool:
        whole = all(code.isdecimal() for code in self.codes)
        return whole and bool(self.codes & {"1", "2", "3"}) and not self.counts_the_rows
