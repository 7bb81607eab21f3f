"""Errata that an edition words itself, in place of the audit's generated corrections.

A written erratum names the findings that it rests on, and the tables, examples and statements that
it corrects. It stands for every generated correction that comes from one of those findings and
concerns one of those items. If the build does not support it, the generated corrections remain.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from memoryless.audit.catalogue import possible_findings
from memoryless.audit.finding import Correction
from memoryless.errors import InputError
from memoryless.papers.paper import Paper
from memoryless.reports.comment.description import Passage
from memoryless.reports.comment.names import result_names
from memoryless.reports.comment.quoting import Quoter, Unsupported, check_name
from memoryless.reports.comment.written import Field, check_support, passage_mistakes
from memoryless.reports.document.model import Block
from memoryless.reports.edition.material import Material
from memoryless.storage.schema import FileRecord, Text


class Erratum(FileRecord, frozen=True):
    """`rests_on` and `requires` are as in a passage of the Comment."""

    place: Text
    text: Text
    rests_on: list[Text] = []
    items: list[Text] = []
    requires: list[Text] = []

    @property
    def passage(self) -> Passage:
        return Passage(text=self.text, rests_on=self.rests_on, requires=self.requires)

    def stands_for(self, correction: Correction) -> bool:
        if not (correction.finding or correction.item):
            return False
        return correction.finding in ("", *self.rests_on) and correction.item in ("", *self.items)


@dataclass(frozen=True)
class SupportedErratum:
    """A written erratum with its results filled in, and the corrections that it stands for."""

    place: str
    blocks: list[Block]
    corrections: list[Correction]


@dataclass(frozen=True)
class WrittenErrata:
    """`lapsed` has the field of each erratum that this build does not support, and the reason."""

    supported: list[SupportedErratum]
    lapsed: list[tuple[Field, str]]

    def standing_for(self, correction: Correction) -> SupportedErratum | None:
        return next((each for each in self.supported if correction in each.corrections), None)


def written_errata(material: Material, errata: Sequence[Erratum]) -> WrittenErrata:
    names = result_names(material.paper, None)
    quoter = Quoter(lambda name: names[name](material))
    found = [finding.id for finding in material.audit.findings if not finding.passed]
    written = WrittenErrata([], [])
    for index, erratum in enumerate(errata):
        corrections = [each for each in material.audit.corrections if erratum.stands_for(each)]
        try:
            check_support(erratum.passage, quoter, found)
            _check_items(erratum, corrections)
            blocks = list(quoter.blocks(erratum.text))
        except Unsupported as reason:
            written.lapsed.append((["errata", index], str(reason)))
        else:
            written.supported.append(SupportedErratum(erratum.place, blocks, corrections))
    return written


def _check_items(erratum: Erratum, corrections: Sequence[Correction]) -> None:
    """An erratum is never printed for something that the audit does not correct."""
    if not corrections:
        raise Unsupported("this build has no correction for it to stand for")
    for item in erratum.items:
        if all(correction.item != item for correction in corrections):
            raise Unsupported(f"this build has no such correction to {item}")


def errata_mistakes(errata: Sequence[Erratum], paper: Paper) -> Iterator[tuple[Field, object]]:
    """Those that can be seen before any job has run."""
    if not errata:
        return
    names, findings = result_names(paper, None), possible_findings(paper)
    ids = [item.id for item in (*paper.tables, *paper.examples, *paper.statements)]
    for index, erratum in enumerate(errata):
        for part, error in passage_mistakes(erratum.passage, findings, names):
            yield [index, part], error
        try:
            for item in erratum.items:
                check_name(item, ids, "table, example or statement")
        except InputError as error:
            yield [index, "items"], error
        if not (erratum.rests_on or erratum.items):
            yield [index], "say what it corrects, in rests_on or items"
