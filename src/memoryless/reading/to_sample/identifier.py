"""Which column says that several rows belong to one unit."""

import math
import re
from collections import Counter, defaultdict

import numpy as np

from memoryless.reading import vocabulary as known
from memoryless.reading.table import SAMPLE_ROWS
from memoryless.reading.to_sample.profile import Profile
from memoryless.reading.to_sample.question import question
from memoryless.reading.to_sample.search import Search

_WORDS = re.compile(r"[^\W\d]{3,}(?: [^\W\d]{3,})*")


def find_identifier(search: Search) -> None:
    time = search.of("time") or search.of("end")
    if not time or not search.is_open("id") or search.is_life_table:
        return
    if named := _named(search):
        units = [p for p in named if search.rows or (p.repeats and not _names_kinds(p, search))]
        search.settle(id=units[0] if units else None)
        return
    # With --rows there are units to find, whatever their column is called.
    for profile in _leading(search):
        if search.rows in ("repairs", "gaps", "visits") or _shapes_the_rows(profile, time, search):
            raise question(
                f"Rows with the same value in {profile.column} may belong to one unit.",
                (f"--id {profile.position}", "if they do"),
                ("--id none", "if that column names no unit"),
            )


def possible_identifiers(search: Search) -> list[Profile]:
    if not search.is_open("id"):
        return search.holding("id")
    return _named(search) + _leading(search)


def _named(search: Search) -> list[Profile]:
    """Those with the most telling name: "patient" says more than "id", and that than "bed no"."""
    candidates = search.free() + search.holding("by")
    named = [p for p in candidates if p.identifier_rank and len(p.codes) > 1]
    named = [p for p in named if not p.codes <= known.YES | known.NO]
    # Row numbers are unique whatever the rows are.
    named = [p for p in named if not (p.counts_the_rows and p.words & {"row", "obs", "record"})]
    best = max((p.identifier_rank for p in named), default=0)
    return [p for p in named if p.identifier_rank == best]


def _names_kinds(labels: Profile, search: Search) -> bool:
    """Such as pump and valve under "component", where the rows are no history of one unit."""
    worded = all(_WORDS.fullmatch(code) for code in labels.codes)
    few = labels.identifier_rank == 2 and len(labels.codes) < 6
    if not (labels is search.of("by") or (worded and few and not labels.words & known.NUMBERING)):
        return False
    series = [p.numbers for p in search.holding("time")]
    if status := search.of("event"):
        tally = Counter(zip(labels.column.sample, status.column.sample, strict=True))
        if {label for (label, _), rows in tally.items() if rows == 1} == set(labels.present):
            return False  # that one row may end each system's repairs, wherever it stands
        series.append(np.unique(status.column.sample, return_inverse=True)[1].astype(float))
    # In a history the ages run one way, and the status changes once at most.
    cells = np.array(labels.column.sample)
    steps = (np.diff(x[cells == label]) for x in series for label in set(labels.present))
    return any((step > 0).any() and (step < 0).any() for step in steps)


def _leading(search: Search) -> list[Profile]:
    """An identifier of any name comes first, or just after the row numbers."""
    first = [p for p in list(search.profiles.values())[:2] if not p.counts_the_rows][:1]
    labels = [p for p in first if p in search.free() and not p.words & known.GROUPING]
    labels = [p for p in labels if p.holds_whole_numbers or not p.holds_numbers]
    return [p for p in labels if len(p.codes) > 2 and p.repeats]


def _shapes_the_rows(unit: Profile, time: Profile, search: Search) -> bool:
    """Whether the rows of each value are alike in a way that those of a batch would not be."""
    status = search.of("event")
    head = [p.column.cells[:SAMPLE_ROWS].tolist() for p in (unit, time, status or time)]
    rows = defaultdict(list)
    for label, age, state in zip(*head, strict=True):
        rows[label].append((age, state))
    several = [found for found in rows.values() if len(found) > 1]
    if len(several) < 3 or search.of("count"):
        return False
    ages = [tuple(age for age, _ in found) for found in several]
    if all(len(set(found)) == 1 for found in several):
        return len(several) > 5 and not unit.suggests_time  # repeated visits
    if not status:
        return all(len(set(a)) == len(a) > 2 and a[:3] == ages[0][:3] for a in ages)  # measurements
    # Repairs: one row of another status closes each unit's rows. The head may cut off the last.
    end = several[0][-1][1]
    ends = [[state == end for _, state in found] for found in several[:-1]]
    closed = all(found[-1] and sum(found) == 1 for found in ends)
    return closed and math.prod(map(len, ends)) > 100
