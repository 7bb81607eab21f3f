"""What the rows of a repeated identifier look like, and the question where that is not plain."""

import math
import re
import shlex

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.reading import vocabulary as known
from memoryless.reading.table import listed, quoted
from memoryless.reading.to_sample.profile import Profile
from memoryless.reading.to_sample.question import Choice, question
from memoryless.reading.to_sample.records import Records
from memoryless.reading.to_sample.search import Roles

_MOST_ENDPOINTS = 12


class History:
    """Records in order of unit and age, with a failure before a censored row of the same age."""

    def __init__(self, records: Records) -> None:
        assert records.unit is not None
        entry = records.times if records.entry is None else records.entry
        order = np.lexsort((-records.status, entry, records.times, records.unit))
        self.records, self.unit = records.take(order), records.unit[order]
        self.first: Bools = np.diff(self.unit, prepend=-1) > 0
        self.last: Bools = np.roll(self.first, -1)
        self.units = int(self.first.sum())
        self.has_repeats = self.units < len(order)
        self.sizes = np.diff(np.flatnonzero(self.last), prepend=-1)
        self.ends_early: Bools = (self.records.status == 0) & ~self.last

    def previous(self, values: Floats) -> Floats:
        """The value in the unit's row before, or 0 in its first row."""
        return np.where(self.first, 0.0, np.roll(values, 1))

    def is_constant(self, values: Floats | None) -> bool:
        return values is None or bool((values == self.previous(values))[~self.first].all())

    @property
    def repeats_one_lifetime(self) -> bool:
        rows = self.records
        alike = map(self.is_constant, (rows.times, rows.status, rows.entry, rows.last_working))
        return all(alike) and bool((rows.counts == 1).all())

    @property
    def has_stretches(self) -> bool:
        return not self.is_constant(self.records.entry)

    @property
    def is_closed(self) -> bool:
        """Each unit's latest row, and no other, is censored."""
        return bool(((self.records.status == 0) == self.last).all())

    @property
    def is_plainly_repairs(self) -> bool:
        """With so many rows, chance would seldom close every unit."""
        return bool(self.is_closed and self.units > 1 and np.log(self.sizes).sum() > np.log(100))

    @property
    def is_in_order_of_age(self) -> bool:
        later = np.diff(self.records.index, prepend=0) > 0
        return bool((later | self.first | (np.diff(self.records.times, prepend=0) == 0)).all())

    @property
    def shares_its_times(self) -> bool:
        """As when every unit is measured on one schedule."""
        times = self.records.times
        distinct = (times > self.previous(times))[~self.first].all()
        return bool(distinct and np.median(self.sizes) > 2 and 2 * len(set(times)) <= len(times))


def ask_what_rows_are(
    history: History, roles: Roles, problem: str = "", *, only_if_independent: bool = False
) -> InputError:
    if not roles.id:
        return InputError(
            problem or f"--rows {roles.rows} needs exact times, one a row, with no counts."
        )
    opening = f"The {len(history.unit):,} rows have only {history.units:,} values in {roles.id}"
    independent = ("--id none", "if each row is an independent lifetime")
    if not roles.event and history.shares_its_times and not only_if_independent:
        return _measurements(history, opening)
    if roles.event and (begun := Profile(roles.event).codes & known.START):
        return question(
            f"{opening}, and {quoted(min(begun))} in {roles.event} is neither a failure nor an end "
            "of observation. Write a row for each stretch at risk: id, entry, time, event.",
            ("--id none", "only if each row is an independent lifetime"),
        )
    choices = [independent] if only_if_independent else _kinds(history, independent)
    if key := _key(history, roles):
        wheres = _wheres(key)
        values = listed(map(quoted, dict.fromkeys(key.present)))
        opening += f", once for each of {values} in {key.column}"
        if key.words & known.ENDPOINT:
            return question(f"{opening}. Different endpoints cannot be pooled.", *wheres)
        follows_on = history.has_stretches and not problem
        if key.words & (known.GROUPING | known.COVARIATE) and not follows_on:
            choices = [independent, *wheres]
        elif key.holds_numbers and (key.counts_up or history.is_in_order_of_age) and not problem:
            choices += wheres[:1]  # as likely a count of the visits or repairs
        else:
            choices = wheres + choices
    if not problem and (lifetime := _lifetime_beside_visits(history, roles)):
        whole = f"if {lifetime.label} is the lifetime, and the rows are visits before it"
        choices = [(f"--time {lifetime.position}", whole), *choices]
    return question(problem or f"{opening}.", *choices)


def _lifetime_beside_visits(history: History, roles: Roles) -> Profile | None:
    """Where the status is the unit's fate, a time that is the unit's too and outlasts its rows."""
    copied = roles.event and history.is_constant(history.records.status)
    if not (copied and roles.id and roles.time):
        return None
    unit, visits = Profile(roles.id), Profile(roles.time).numbers
    later = [p for p in roles.unused if p.suggests_time and p.is_measurement]
    later = [p for p in later if np.mean(p.numbers >= visits) > 0.99 and p.follows_from(unit)]
    return max(later, key=lambda p: np.nanmean(p.numbers), default=None)


def _measurements(history: History, opening: str) -> InputError:
    problem = (
        f"{opening}, at times that they share and with no status. These look like repeated "
        "measurements, which hold no lifetimes. Give each unit one row, with the time at which it "
        "failed or passed its limit."
    )
    if len(set(history.records.times[history.last])) <= history.units / 2:
        return InputError(problem)
    return question(problem, ("--rows visits", "only if each unit failed at its last row"))


def _kinds(history: History, independent: Choice) -> list[Choice]:
    records = history.records
    repairs = ("--rows repairs", "if the times are each unit's ages at its repairs")
    gaps = ("--rows gaps", "if they are the gaps between its repairs, in order")
    visits = ("--rows visits", "if the rows follow each unit to its one failure or last visit")
    inspections = ("--rows inspections", "if that failure happened between two of its rows")
    if history.has_stretches:
        repairs = ("--rows repairs", "if a unit is repaired, and its age runs on")
        if records.starts is not None and (
            records.status.all() or not history.is_constant(records.status)
        ):
            return [independent, repairs]  # as when each part is replaced by a new one
        return [repairs, visits] if records.status.all() else [visits, repairs, independent]
    in_order = history.is_in_order_of_age
    recovers = ((history.previous(records.status) == 1) & (records.status == 0)).any()
    if history.ends_early.any():
        return (
            [visits, inspections, independent] if in_order and not recovers else [independent, gaps]
        )
    unlikely = sum(map(math.lgamma, history.sizes + 1)) > math.log(10)  # by chance
    if unlikely and (in_order or history.is_closed):
        return [repairs, independent]
    return [independent, gaps, repairs]


def _key(history: History, roles: Roles) -> Profile | None:
    """A column that tells each unit's rows apart, with most units having each of its values."""
    columns = [*roles.unused, *([Profile(roles.by)] if roles.by else [])]
    keys = []
    for profile in columns:
        values = len(profile.codes)
        full = len(history.unit) > 0.7 * values * history.units or profile.words & known.ENDPOINT
        if 1 < values <= _MOST_ENDPOINTS and full:
            cells = profile.column.cells[history.records.index].tolist()
            if len(set(zip(history.unit.tolist(), cells, strict=True))) == len(cells):
                keys.append(profile)
    return min(
        keys,
        key=lambda p: (not p.words & known.ENDPOINT, max(map(len, p.codes)) > 12, p.holds_numbers),
        default=None,
    )


def _wheres(key: Profile) -> list[Choice]:
    name = key.column.name if re.fullmatch(r"[A-Za-z]\w*", key.column.name) else key.position
    values = list(dict.fromkeys(key.present))[:4]
    return [
        (f"--where {shlex.quote(f'{name}={value}')}", "for those rows alone") for value in values
    ]
