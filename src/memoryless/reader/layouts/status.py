"""A status column, with the meaning of each of its codes."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, get_args

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.reader.options import Options, flag
from memoryless.reader.table import Column, listed, quoted
from memoryless.reader.values.codes import BLANK, code_of, meant_code, spellings

# The last two are failures, at some time before the row's or between its limits.
Outcome = Literal["failed", "censored", "left-censored", "interval-censored"]
Meaning = dict[str, Outcome]


@dataclass(frozen=True)
class Status:
    """A code with no meaning is a missing value."""

    column: Column
    meaning: Meaning

    def rows_that_are(self, outcome: Outcome) -> Bools:
        return self.column.each(lambda text: self.meaning.get(code_of(text)) == outcome)

    def written_as(self, outcome: str) -> list[str]:
        written = spellings(self.column) | {BLANK: BLANK}
        return [written[code] for code in sorted(self.meaning) if self.meaning[code] == outcome]

    def values(self) -> Floats:
        """1 for a failure, 0 for a censored time and NaN where the status is missing."""
        number = {code: float(outcome != "censored") for code, outcome in self.meaning.items()}
        return self.column.each(lambda text: number.get(code_of(text), np.nan), float)

    def __str__(self) -> str:
        values = {outcome: self.written_as(outcome) for outcome in get_args(Outcome)}
        coding = (f"{listed(map(quoted, values[x]))} = {x}" for x in values if values[x])
        return f"{self.column}; {'; '.join(coding)}"


def failing_at(failed: Iterable[str], codes: Iterable[str]) -> Meaning:
    failed = set(failed)
    return {code: "failed" if code in failed else "censored" for code in codes}


def declared_meaning(column: Column, options: Options) -> Meaning:
    """By --failed and --censored. With only one of them, every other value takes the other side."""
    written = spellings(column)
    meaning: Meaning = {}
    sides: tuple[Outcome, ...] = ("failed", "censored")
    for side in sides:
        for value in options.get(side, []):
            if (code := meant_code(column, value)) not in written:
                raise InputError(
                    f"{flag(side)} {value} never occurs in {column}, which holds "
                    f"{listed(map(quoted, sorted(written)))}. Give one of them, or another --event."
                )
            if meaning.setdefault(code, side) != side:
                raise InputError(f"{value} is given for both --failed and --censored. Choose one.")
    rest = sorted(written.keys() - meaning.keys() - {BLANK, *map(code_of, column.missing_codes)})
    if rest and "failed" in options and "censored" in options:
        raise InputError(
            f"{column.cite_level(written[rest[0]])}, which neither --failed nor --censored names. "
            "Correct it, or add it to one of them."
        )
    return meaning | failing_at([] if "failed" in options else rest, rest)


def status_values(status: Status | None, marked: Bools, times: Column) -> Floats:
    """Of rows whose times may themselves be `marked` as censored."""
    values = status.values() if status else np.ones(len(marked))
    if status:
        fault = "a censored time, but its status says that it failed"
        times.refuse(marked & (values == 1), f"{fault}. Correct one of them, or check --failed.")
    return np.where(marked, 0.0, values)
