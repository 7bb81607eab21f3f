"""The list of references that closes a Comment."""

from collections.abc import Iterator

from memoryless.papers.paper import Paper
from memoryless.reports.comment.description import Comment
from memoryless.reports.document.bibliography import work
from memoryless.reports.document.model import Block, Paragraph, References, WorksCited
from memoryless.reports.edition.material import Material


def references(material: Material, comment: Comment) -> Iterator[Block]:
    """The references that the edition writes out, and the works cited from the bibliography."""
    written = list(comment.references)
    if not _lists_the_paper(comment, material.paper):
        written.insert(0, material.audit.citation)
    if written:
        yield References(written)
    yield WorksCited(comment.works)
    if comment.cited_from_paper:
        yield Paragraph("These are cited from the paper, and we have not seen them:")
        yield References(comment.cited_from_paper)
    sources = [f"{d.title}: {d.source}" for d in material.datasets.values() if d.source]
    if sources and not (comment.works or comment.references or comment.cited_from_paper):
        yield Paragraph("The data:")
        yield References(sources)


def _lists_the_paper(comment: Comment, paper: Paper) -> bool:
    citation = paper.description.citation
    if isinstance(citation, str):
        return False
    title = f"). {citation.title}.".casefold()  # as it stands after the year in a reference
    return any(title in work(key).text.casefold() for key in comment.works)
