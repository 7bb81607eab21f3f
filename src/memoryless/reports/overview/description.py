"""The format of data/overview.yaml, whose opening comment explains the fields."""

from typing import Literal

from memoryless.reports.comment.description import Passage
from memoryless.storage.schema import FileRecord, Text

ExhibitKind = Literal[
    "audit-figure", "audit-table", "slips-table", "classical-table", "ranking-figure"
]


class Exhibit(FileRecord, frozen=True):
    """A table or figure that is made from the results alone."""

    kind: ExhibitKind
    caption: Text


class OverviewPassage(Passage, frozen=True):
    """A passage as in a Comment, which an exhibit may follow."""

    exhibit: Exhibit | None = None


class OverviewSection(FileRecord, frozen=True):
    title: Text
    anchor: Text
    passages: list[OverviewPassage]


class RecurringSlip(FileRecord, frozen=True):
    """A paper has the slip if its audit makes any of these `findings`."""

    label: Text
    findings: list[Text]


class OverviewText(FileRecord, frozen=True):
    title: Text
    subtitle: Text
    slips: dict[str, RecurringSlip]
    classes: dict[str, Text]
    abstract: list[OverviewPassage]
    sections: list[OverviewSection]
