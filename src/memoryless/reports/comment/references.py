"""The list of references that closes a Comment."""

from collections.abc import Iterator

from memoryless.reports.comment.description import Comment
from memoryless.reports.document.model import Block, Paragraph, References, WorksCited
from memoryless.reports.edition.material import Material


def references(material: Material, comment: Comment) -> Iterator[Block]:
    yield References([material.audit.citation, *comment.references])
    yield WorksCited()
    if comment.cited_from_paper:
        yield Paragraph("These are cited from the paper, and we have not seen them:")
        yield References(comment.cited_from_paper)
    sources = [f"{d.title}: {d.source}" for d in material.datasets.values() if d.source]
    if sources and not (comment.references or comment.cited_from_paper):
        yield Paragraph("The data:")
        yield References(sources)
