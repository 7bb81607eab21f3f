"""Puts the overview together from the passages that hold, and makes its page."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from memoryless.audit.catalogue import possible_findings
from memoryless.errors import InputError
from memoryless.reports.comment.quoting import Unsupported, check_name
from memoryless.reports.comment.written import Field, check_support, passage_blocks
from memoryless.reports.document.model import (
    Block,
    Document,
    Paragraph,
    Section,
    WorksCited,
    formulas_in,
    led_by,
    pieces,
    plain_text,
    strong,
)
from memoryless.reports.document.typesetting import draw
from memoryless.reports.overview.description import OverviewPassage, OverviewText
from memoryless.reports.overview.exhibits import exhibit_block
from memoryless.reports.overview.material import OverviewMaterial
from memoryless.reports.overview.names import overview_quoter
from memoryless.reports.page import render
from memoryless.storage.documents import mistake


@dataclass(frozen=True)
class OverviewArticle:
    """`left_out` has a sentence on each written passage that the results do not support."""

    document: Document
    left_out: list[str]


def overview_article(text: OverviewText, file: Path, material: OverviewMaterial) -> OverviewArticle:
    """`file` is where the text came from, for the messages."""
    writer = _Writer(text, file, material)
    abstract = _as_one_paragraph(list(writer.blocks(text.abstract, ["abstract"])))
    sections = [
        Section(
            section.title,
            list(writer.blocks(section.passages, ["sections", index, "passages"])),
            section.anchor,
        )
        for index, section in enumerate(text.sections)
    ]
    sections.append(Section("References", [WorksCited()], "references"))
    document = Document(
        text.title,
        plain_text(list(writer.quoter.blocks(text.subtitle))),
        led_by(strong("Abstract. "), [abstract]),
        [Section(text.title, sections)],
    )
    return OverviewArticle(document, writer.left_out)


def overview_page(document: Document) -> str:
    drawings = draw(formulas_in(document))
    return render("overview.html", home="index.html", document=document, drawings=drawings)


class _Writer:
    """Turns passages into blocks. It numbers the propositions, and notes what it leaves out."""

    def __init__(self, text: OverviewText, file: Path, material: OverviewMaterial) -> None:
        self.quoter = overview_quoter(material, text.slips)
        self.left_out: list[str] = []
        self._file, self._material, self._slips = file, material, text.slips
        self._propositions = 0
        self._possible = {
            f"{id}/{finding}"
            for id, paper in material.papers.items()
            for finding in possible_findings(paper.paper)
        }
        self._check_slips()

    def blocks(self, passages: list[OverviewPassage], field: Field) -> Iterator[Block]:
        for index, passage in enumerate(passages):
            try:
                yield from self._written(passage)
            except Unsupported as reason:
                problem = f"{reason}. The passage is left out"
                self.left_out.append(str(mistake(self._file.name, [*field, index], problem)))
            except InputError as error:
                raise mistake(self._file, [*field, index], error) from None
            if passage.exhibit:
                yield exhibit_block(passage.exhibit, self._material, self._slips.values())

    def _written(self, passage: OverviewPassage) -> list[Block]:
        for id in passage.rests_on:
            check_name(id, self._possible, "finding")
        check_support(passage, self.quoter, self._material.findings)
        blocks = passage_blocks(passage, self.quoter, self._propositions + 1)
        self._propositions += bool(passage.proposition)
        return blocks

    def _check_slips(self) -> None:
        """A misspelt finding would leave a cell of the table empty, with no other sign."""
        ids = {name.partition("/")[2] for name in self._possible}
        for name, slip in self._slips.items():
            try:
                for id in slip.findings:
                    check_name(id, ids, "finding")
            except InputError as error:
                raise mistake(self._file, ["slips", name], error) from None


def _as_one_paragraph(blocks: list[Block]) -> Paragraph:
    """The abstract is written in several passages, so that each can lose its support alone."""
    lines = (pieces(block.line) for block in blocks if isinstance(block, Paragraph))
    return Paragraph([piece for line in lines for piece in (*line, " ")])
