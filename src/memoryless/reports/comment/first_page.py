"""Sets out the summary of the audit, which `audit.summary` selects and the checks word."""

from collections.abc import Iterator

from memoryless.audit.finding import Subject
from memoryless.audit.results import Audit
from memoryless.audit.summary import summarise, tally
from memoryless.formatting import capitalised
from memoryless.reports.document.model import Block, Line, Paragraph, Styled, Tabular, strong
from memoryless.reports.document.print_style import in_print

SUBJECTS = {
    Subject.CLASS: "ageing class",
    Subject.TAIL: "rejection tail",
    Subject.POWER: "powers",
    Subject.CONCLUSION: "conclusions",
    Subject.EFFICIENCY: "efficiencies",
    Subject.TIME_UNIT: "unit of time",
    Subject.CRITICAL_VALUES: "critical values",
    Subject.THEOREM: "theorems",
    Subject.THEORY: "derivations",
    Subject.FORMULA: "formulas",
    Subject.EXAMPLE: "examples",
    Subject.DATA: "data",
    Subject.TEXT: "text",
}
_VERDICTS = (
    "A number is explained if only a variant of the stated method reproduces it, and contradicted "
    "if no variant that we tried does."
)


def first_page(audit: Audit) -> Iterator[Block]:
    summary, counts = summarise(audit), audit.counts
    verdicts = f" {_VERDICTS}" if counts.explained or counts.contradicted else ""
    yield Paragraph(tally(counts) + verdicts)
    by_subject: dict[Subject, list[str]] = {}
    for finding in summary.major:
        by_subject.setdefault(finding.subject, []).append(finding.headline)
    if by_subject:
        rows: list[list[Line]] = [
            [capitalised(SUBJECTS[subject]), [Styled(in_print(h), "apart") for h in headlines]]
            for subject, headlines in by_subject.items()
        ]
        yield Tabular("", "lx", ["Subject", "Main findings, in order of weight"], rows)
    for heading, sentences in (
        ("Further findings", [finding.headline for finding in summary.minor]),
        ("Remarks", summary.remarks),
        ("What is reproduced", summary.holds),
    ):
        if sentences:
            yield Paragraph([strong(f"{heading}. "), in_print(" ".join(sentences))], muted=True)
