"""One attempt to read a file with given options: its table, a layout, the sample and the doubts."""

from dataclasses import dataclass, replace
from typing import Any

from memoryless.lifedata.sample import Lifetimes
from memoryless.reader.doubts.doubt import Doubt
from memoryless.reader.doubts.policy import Caller, warning_in_place_of, warnings_about
from memoryless.reader.options import Options, checked
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.proposals.draft import Draft, cited
from memoryless.reader.proposals.lists import as_list_if_one
from memoryless.reader.proposals.proposal import Proposal, propose
from memoryless.reader.question import Question
from memoryless.reader.selection import named_columns, select_rows
from memoryless.reader.table import Notes, Table
from memoryless.reader.to_table.loading import contents, load_table


@dataclass(frozen=True)
class ReadAttempt:
    proposal: Proposal
    sample: Lifetimes
    groups: dict[str, Lifetimes]
    notes: Notes
    doubts: list[Doubt]


class File:
    """Keeps the last table and its clues, since a question tries it in many ways."""

    def __init__(self, source: Any) -> None:
        self._content = contents(source)
        self._loaded: tuple[list[Any], Table, Notes] | None = None
        self._clues: list[Clues] = []

    def attempt(self, options: Options, caller: Caller) -> ReadAttempt:
        """Raises a `Question` if the options leave the layout open, or a doubt stops the caller."""
        draft, notes = self.draft(checked(options))
        try:
            proposal = propose(draft, notes)
        except Question as question:
            doubt = warning_in_place_of(question, options, caller)
            attempt = self.attempt({**options, **(doubt.as_read or {})}, caller)
            return replace(attempt, doubts=[doubt, *attempt.doubts])

        doubts = warnings_about(proposal, caller)
        if unused := [clues for clues in proposal.draft.unused if clues.column.filled.any()]:
            notes.say(f"Not used: {cited(unused, 20)}.")
        sample, groups = proposal.layout.build(proposal.records, draft.table, notes)
        return ReadAttempt(proposal, sample, groups, notes, doubts)

    def draft(self, options: Options) -> tuple[Draft, Notes]:
        """The table, with only those roles that the options give."""
        table, notes = self._table(options)
        table = as_list_if_one(select_rows(table, options.get("where", []), notes), options, notes)
        if not self._clues or self._clues[0].table is not table:
            self._clues = [Clues(column, table) for column in table.columns]

        clues_of = {None: None} | {clues.column: clues for clues in self._clues}
        roles = {role: clues_of[x] for role, x in named_columns(table, options).items()}
        columns = [x for x in self._clues if x.heading or x.column.filled.any()] or self._clues
        return Draft(table, options, columns, roles), notes

    def _table(self, options: Options) -> tuple[Table, Notes]:
        sheet, decimal, encoding = how = list(map(options.get, ("sheet", "decimal", "encoding")))
        if self._loaded is None or self._loaded[0] != how:
            self._loaded, self._clues, notes = None, [], Notes()
            self._loaded = how, load_table(self._content, sheet, decimal, encoding, notes), notes
        _, table, notes = self._loaded
        return table, Notes([*notes.understood], [*notes.warnings])
