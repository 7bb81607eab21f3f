"""The numbers that the rows hold, before they become a sample."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from memoryless.lifedata.arrays import Bools, Floats
from memoryless.reader.limits import check_size
from memoryless.reader.table import Index


@dataclass(frozen=True)
class Records:
    """NaN is a missing value. One row of the table may give several records."""

    # The place in the table of each record's row.
    index: Index
    times: Floats
    # 1 for a failure and 0 for a censored time.
    status: Floats
    counts: Floats
    entry: Floats | None = None
    last_working: Floats | None = None
    # Where in the calendar the time begins, in the unit of the times.
    starts: Floats | None = None
    # Where in that calendar observation stopped; infinite if that was not given.
    until: float | None = None
    # Which unit the record belongs to, numbered from 0.
    owner: Index | None = None
    time_unit: str | None = None
    # Each reason, which follows "Left out", with its rows and whether the user should be warned.
    left_out: tuple[tuple[str, Index, bool], ...] = ()

    def __len__(self) -> int:
        return len(self.index)

    def take(self, chosen: Index | Bools) -> "Records":
        """To reorder or repeat. A row that is dropped needs a reason, and so `without`."""
        arrays = {name: x for name, x in vars(self).items() if isinstance(x, np.ndarray)}
        taken: dict[str, Any] = {name: array[chosen] for name, array in arrays.items()}
        return replace(self, **taken)

    def without(self, dropped: Bools, reason: str, *, warn: bool = False) -> "Records":
        left_out = (*self.left_out, (reason, self.index[dropped], warn))
        return replace(self.take(~dropped), left_out=left_out) if dropped.any() else self

    def complete(self) -> "Records":
        records = self
        needed = {"times": "time", "status": "status", "counts": "count", "entry": "entry"}
        for field, noun in needed.items():
            if (values := getattr(records, field)) is not None:
                records = records.without(np.isnan(values), f"for a missing {noun}", warn=True)
        return records

    def singly(self) -> "Records":
        """Each record as often as it counts."""
        if (self.counts == 1).all():
            return self
        check_size(self.counts.sum())
        counted = self.without(self.counts == 0, "for a count of 0")
        repeated = counted.take(np.repeat(np.arange(len(counted)), counted.counts.astype(int)))
        return replace(repeated, counts=np.ones(len(repeated)))


def one_a_row(times: Floats, status: Floats, time_unit: str | None, **others: Any) -> Records:
    rows = len(times)
    return Records(np.arange(rows), times, status, np.ones(rows), time_unit=time_unit, **others)
