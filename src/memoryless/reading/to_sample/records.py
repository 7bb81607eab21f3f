"""The numbers that the rows hold, before they become a sample."""

from dataclasses import dataclass, fields

import numpy as np
from numpy.typing import NDArray

from memoryless.lifedata.arrays import Bools, Floats

Index = NDArray[np.intp]


@dataclass(frozen=True)
class Records:
    """NaN is a missing value. One row of the table may give two records, or none."""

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
    unit: Index | None = None

    def take(self, chosen: Index | Bools) -> "Records":
        columns = {field.name: getattr(self, field.name) for field in fields(self)}
        return Records(**{name: x[chosen] for name, x in columns.items() if x is not None})


def one_a_row(times: Floats, status: Floats, **others: Floats) -> Records:
    return Records(np.arange(len(times)), times, status, np.ones(len(times)), **others)  # type: ignore[arg-type]
