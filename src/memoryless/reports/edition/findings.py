"""Where the audit's findings stand in an edition.

They are given in full, so that whatever limits a charge, or speaks for the paper, travels with it.
"""

from collections.abc import Collection, Iterator

from memoryless.audit.results import Audit, ReportedFinding
from memoryless.reports.document.model import Block, Paragraph, strong
from memoryless.reports.edition.material import in_print


def findings(audit: Audit, places: Collection[str]) -> Iterator[Block]:
    """Those that stand under these tables or examples. The place "" has all that are left."""
    for finding in audit.findings:
        if not _is_told_elsewhere(audit, finding) and _place(audit, finding) in places:
            yield Paragraph([strong(f"{finding.title}. "), in_print(finding.text)], muted=True)


def is_of_theory(finding: ReportedFinding) -> bool:
    """The class and the theorems have panels of their own."""
    return finding.id.startswith(("class", "claim"))


def named_by(finding: ReportedFinding) -> list[str]:
    """The ids of the items that it bears on. A table's decision rule bears on no single cell."""
    return [finding.id.removeprefix("rule-"), *finding.items]


def _is_told_elsewhere(audit: Audit, finding: ReportedFinding) -> bool:
    if finding.consequence == "explained":  # the corrections have it, if not always its doubt
        items = (*audit.tables, *audit.examples)
        return not any(r.tentative and r.reading == finding.reading for i in items for r in i.rows)
    in_examples = finding.consequence in ("conclusion", "choice")
    in_summary = any(finding.text == headline.text for headline in audit.headlines)
    return in_examples or in_summary or is_of_theory(finding)


def _place(audit: Audit, finding: ReportedFinding) -> str:
    names = named_by(finding)
    if finding.id == "rivals":
        names += [table.id for table in audit.tables if table.design.claims_best]
    shown = [item.id for item in (*audit.tables, *audit.examples) if item.rows]
    return next((name for name in names if name in shown), "")
