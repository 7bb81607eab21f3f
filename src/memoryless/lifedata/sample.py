"""The sample type: times, and which of them are observed failures."""

from dataclasses import KW_ONLY, dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Bools, Floats


@dataclass(frozen=True, eq=False)
class Lifetimes:
    """Stretches of time at risk, one a row. A row ends at `times`, in a failure if `events`.

    Each further field is None where the data have no need of it.
    """

    times: Floats
    events: Bools
    _: KW_ONLY
    # The age at which the row comes under observation: it is at risk on (entry, time].
    entry: Floats | None = None
    # A failure found at an inspection lies in (last_working, time]. Other rows repeat their time.
    last_working: Floats | None = None
    # Which unit each row belongs to, numbered from 0, where a unit may have several rows.
    unit: NDArray[np.intp] | None = None
    # Whether units are repaired and stay at risk, so that times are the ages of systems.
    repairable: bool = False

    def __len__(self) -> int:
        return len(self.times)

    def rows(self, chosen: Bools | NDArray[np.intp]) -> "Lifetimes":
        def taken(column: Any) -> Any:
            return None if column is None else column[chosen]

        return Lifetimes(
            self.times[chosen],
            self.events[chosen],
            entry=taken(self.entry),
            last_working=taken(self.last_working),
            unit=taken(self.unit),
            repairable=self.repairable,
        )

    @property
    def units(self) -> int:
        return len(self) if self.unit is None else len(np.unique(self.unit))

    @property
    def failures(self) -> int:
        return int(self.events.sum())

    @property
    def total_time(self) -> float:
        return float((self.times if self.entry is None else self.times - self.entry).sum())

    @property
    def is_complete(self) -> bool:
        return bool(self.events.all())


def as_lifetimes(times: Any, events: Any = None) -> Lifetimes:
    """Validate a list, array, pandas column, `scipy.stats.CensoredData` or `Lifetimes`."""
    if isinstance(times, Lifetimes) or _is_censored_data(times):
        if events is not None:
            raise InputError("The sample already says which times are censored; leave out events.")
        times, events = _unpack(times)
    values = _numbers(times, "times")
    bad = np.flatnonzero(~np.isfinite(values) | (values < 0))
    if bad.size:
        raise InputError(
            f"times[{bad[0]}] is {values[bad[0]]}, but a lifetime is finite and not negative. "
            "Correct it, or drop it together with its event."
        )
    if events is None:
        return Lifetimes(values, np.ones(len(values), dtype=bool))
    flags = _numbers(events, "events")
    if len(flags) != len(values):
        raise InputError(
            f"There are {len(values)} times but {len(flags)} events; give one event per time."
        )
    bad = np.flatnonzero((flags != 0) & (flags != 1))
    if bad.size:
        raise InputError(
            f"events[{bad[0]}] is {flags[bad[0]]:g}. Use true or 1 for an observed failure and "
            "false or 0 for a censored time, for instance events=(status == 2)."
        )
    return Lifetimes(values, flags == 1)


def _is_censored_data(sample: Any) -> bool:
    # By name, because importing scipy.stats takes a second.
    return any(kind.__name__ == "CensoredData" for kind in type(sample).__mro__)


def _unpack(sample: Any) -> tuple[Floats, Bools]:
    if isinstance(sample, Lifetimes):
        return sample.times, sample.events
    # CensoredData has no public accessors.
    if len(sample._left) or len(sample._interval):
        kind = "left" if len(sample._left) else "interval"
        raise InputError(
            f"The sample has {kind}-censored values. These tests need exact or right-censored "
            "times; use a parametric likelihood-ratio test for such data."
        )
    times = np.concatenate([sample._uncensored, sample._right])
    return times, np.arange(len(times)) < len(sample._uncensored)


def _numbers(column: Any, name: str) -> Floats:
    if np.ma.is_masked(column):
        raise InputError(f"{name} has masked entries. Drop them from both times and events.")
    try:
        array = np.asarray(column)
        if array.dtype.kind == "m":
            array = array / np.timedelta64(1, "D")
        if array.dtype.kind in "Mc":
            raise TypeError
        values = array.astype(float)
    except (TypeError, ValueError):
        raise InputError(
            f"{name} must hold numbers only. Convert words and dates, and drop missing values."
        ) from None
    if values.ndim != 1:
        raise InputError(f"{name} must be one column of numbers, not of shape {values.shape}.")
    return values
