"""One attempt to read a file with given options: its table, a layout, the sample and the doubts."""

from dataclasses import dataclass
from typing import Any

from memoryless.errors import InputError
from memoryless.lifedata.sample import Lifetimes
from memoryless.reader.doubts.checks import doubts_about
from memoryless.reader.doubts.doubt import Doubt, Gravity
from memoryless.reader.options import Options, checked
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.proposals.draft import Draft, cited
from memoryless.reader.proposals.lists import as_list_if_one
from memoryless.reader.proposals.proposal import Proposal, propose
from memoryless.reader.question import Answer, Question
from memoryless.reader.selection import select_rows
from memoryless.reader.table import Column, Notes, Table
from memoryless.reader.to_table.loading import contents, load_table


@dataclass(frozen=True)
class Attempt:
    proposal: Proposal
    sample: Lifetimes
    groups: dict[str, Lifetimes]
    notes: Notes
    # The gravest first, each with the answer that confirms the reading as it is.
    doubts: list[tuple[Doubt, Answer | None]]

    def stop_at_a_doubt_above(self, tolerated: Gravity) -> None:
        for doubt, confirmation in self.doubts[:1]:
            if doubt.gravity > tolerated:
                raise Question(doubt.problem, [*doubt.others, *filter(None, [confirmation])])


class File:
    """Keeps the last table and its clues, since a question tries many readings of it."""

    def __init__(self, source: Any) -> None:
        self._content = contents(source)
        self._loaded: tuple[list[Any], Table, Notes, dict[Column, Clues]] | None = None

    def attempt(self, options: Options) -> Attempt:
        """Raises a `Question` if the options leave the layout open."""
        options = checked(options)
        loaded, about_the_file, known = self._table(options)
        notes = Notes([*about_the_file.understood], [*about_the_file.warnings])
        table = as_list_if_one(select_rows(loaded, options.get("where", []), notes), options, notes)
        columns = [known.get(column) or Clues(column) for column in table.columns]
        if table is loaded:
            known.update(zip(table.columns, columns, strict=True))

        proposal = propose(Draft.declared(table, options, columns), notes)
        doubts = doubts_about(proposal)
        if doubts and doubts[0][0].gravity == Gravity.REFUSE:
            raise InputError(doubts[0][0].problem)
        if unused := [clues for clues in proposal.draft.unused if clues.column.filled.any()]:
            notes.understood.append(f"Not used: {cited(unused, 20)}.")
        sample, groups = proposal.layout.build(proposal.records, table, notes)
        return Attempt(proposal, sample, groups, notes, doubts)

    def _table(self, options: Options) -> tuple[Table, Notes, dict[Column, Clues]]:
        sheet, decimal, encoding = how = list(map(options.get, ("sheet", "decimal", "encoding")))
        if self._loaded is None or self._loaded[0] != how:
            self._loaded, notes = None, Notes()
            table = load_table(self._content, sheet, decimal, encoding, notes)
            self._loaded = how, table, notes, {}
        return self._loaded[1:]
