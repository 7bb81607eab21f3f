"""The format of edition.yaml: a Comment, the paper retold with places for its results, and errata.

docs/reports.md explains each field.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Literal

from memoryless.errors import InputError
from memoryless.papers.paper import Paper
from memoryless.reports.comment.description import Comment
from memoryless.reports.comment.written import comment_mistakes
from memoryless.reports.document.latex import prose, to_typst
from memoryless.reports.document.model import formulas_in
from memoryless.reports.edition.written_errata import Erratum, errata_mistakes
from memoryless.storage import documents
from memoryless.storage.schema import NOT_EMPTY, FileRecord, Text

# What `results` may name besides the ids of the paper's tables, examples and statements.
TOPICS = (
    "class",
    "stated",
    "scale-free",
    "derivation",
    "efficiency",
    "censored-data",
    "censored-forms",
)


class Entry(FileRecord, frozen=True):
    """A `theorem` is set in a box, with the status of the claim of that label and of `claims`."""

    theorem: Text | None = None
    text: Text | None = None
    formula: Text | None = None
    number: Text | None = None
    claims: list[Text] = []
    results: list[Text] = []


class EditionSection(FileRecord, frozen=True):
    title: Text
    content: Annotated[list[Text | Entry], NOT_EMPTY]

    @property
    def entries(self) -> list[Entry]:
        return [Entry(text=each) if isinstance(each, str) else each for each in self.content]


class Edition(FileRecord, frozen=True):
    """A paper retold. docs/reports.md explains each field."""

    sections: list[EditionSection] = []
    format: Literal[1] = 1
    source: Text | None = None
    comment: Comment = Comment()
    errata: list[Erratum] = []


def edition_path(paper: Paper) -> Path:
    return paper.path.with_name("edition.yaml")


def edition_files(paper: Paper) -> list[Path]:
    """The paper's edition.yaml, if it has one."""
    return [path for path in [edition_path(paper)] if path.exists()]


def load_edition(paper: Paper) -> Edition:
    """Also checks the LaTeX in paper.yaml. A mistake's error names the file and the field."""
    try:
        to_typst(paper.description.ageing_class.definition or "")
    except InputError as error:
        raise documents.mistake(paper.path, ["ageing_class", "definition"], error) from None
    for path in edition_files(paper):
        edition = documents.load(path, Edition)
        if edition.comment.mismatch(paper):
            # Nothing that was written for another measure is printed. The report job says so.
            return Edition(source=edition.source, comment=edition.comment.without_text())
        for field, problem in _mistakes(edition, paper):
            raise documents.mistake(path, field, problem)
        return edition
    return Edition()


def _mistakes(edition: Edition, paper: Paper) -> Iterator[tuple[list[str | int], object]]:
    if edition.comment != Comment():
        for place, problem in comment_mistakes(edition.comment, paper):
            yield ["comment", *place], problem
    for place, problem in errata_mistakes(edition.errata, paper):
        yield ["errata", *place], problem
    items = (*paper.tables, *paper.examples, *paper.statements)
    unplaced = [*TOPICS, *(item.id for item in items)]
    labels = [claim.label for claim in paper.description.claims]
    for i, section in enumerate(edition.sections):
        for j, entry in enumerate(section.entries):
            field: list[str | int] = ["sections", i, "content", j]
            try:
                for each in formulas_in(prose(entry.text or "")):
                    to_typst(each.latex)
                to_typst(entry.formula or "")
            except InputError as error:
                yield field, error
            if entry.number and not entry.formula:
                yield [*field, "number"], "a number needs a formula"
            if entry.claims and (not entry.theorem or set(entry.claims) - set(labels)):
                yield [*field, "claims"], f"give a theorem, and labels among {', '.join(labels)}"
            for name in entry.results:
                if name not in unplaced:
                    problem = f"{name!r} is unknown or used twice; use one of {', '.join(unplaced)}"
                    yield [*field, "results"], problem
                unplaced.remove(name)
