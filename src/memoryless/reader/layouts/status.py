"""A status column, with the meaning of each of its codes."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, get_args

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.reader.table import Column, Notes, listed, quoted
from memoryless.reader.values.codes import BLANK, code_of, spellings

# The last two are failures, at some time before the row's or between its limits.
Outcome = Literal["failed", "censored", "left-censored", "interval-censored"]


@dataclass(frozen=True)
class Status:
    """A code with no meaning is a missing value."""

    column: Column
    meaning: Mapping[str, Outcome]

    def rows_that_are(self, outcome: Outcome) -> Bools:
        return self.column.each(lambda text: self.meaning.get(code_of(text)) == outcome)

    def codes_that_are(self, outcome: Outcome) -> list[str]:
        return sorted(code for code in self.meaning if self.meaning[code] == outcome)

    def values(self) -> Floats:
        """1 for a failure, 0 for a censored time and NaN where the status is missing."""
        number = {code: float(outcome != "censored") for code, outcome in self.meaning.items()}
        return self.column.each(lambda text: number.get(code_of(text), np.nan), float)

    def __str__(self) -> str:
        written = spellings(self.column) | {BLANK: BLANK}
        coding = "; ".join(
            f"{listed(quoted(written[code]) for code in codes)} = {outcome}"
            for outcome in get_args(Outcome)
            if (codes := self.codes_that_are(outcome))
        )
        return f"{self.column}; {coding}"


def status_values(status: Status | None, marked: Bools, times: Column, notes: Notes) -> Floats:
    """Of rows whose times may themselves be `marked` as censored."""
    if status is None:
        if not marked.any():
            notes.understood.append("Status: no column, so every unit failed.")
        return np.where(marked, 0.0, 1.0)
    values = status.values()
    for row in np.flatnonzero(marked & (values == 1))[:1]:
        raise InputError(
            f"{times.cite(row)}, a censored time, but its status says that it failed. Correct one "
            "of them, or check --failed."
        )
    notes.understood.append(f"Status: {status}.")
    return np.where(marked, 0.0, values)
