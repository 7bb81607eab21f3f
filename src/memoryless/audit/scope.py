"""How much of a paper was checked, and by which rules."""

from collections import Counter

from memoryless.audit.conclusions import RULE
from memoryless.audit.judge.assumptions import of_parameters
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.number import AuditedNumber
from memoryless.audit.results import AuditedExample, Counts
from memoryless.audit.summary import tally
from memoryless.formatting import listed


def counts(rows: list[AuditedNumber]) -> Counts:
    return Counts(**Counter("illegible" if row.illegible else row.verdict for row in rows))


def scope(audited: JudgedPaper, examples: list[AuditedExample]) -> list[str]:
    paragraphs = [tally(counts(audited.rows))]
    if ours := listed(f"{a.what} ({a.value})" for a in of_parameters(audited.paper)):
        note = audited.paper.description.open_choices.note or ""
        paragraphs.append(f"The paper does not state the {ours}, so we chose. {note}".strip())
    if any(example.conclusion for example in examples):
        paragraphs.append(RULE)
    return paragraphs
