"""What must hold between an audit's ledger, its errata, its headlines and its answer."""

from memoryless.audit.finding import Subject
from memoryless.audit.summary import summarise
from memoryless.audit.trust import Answer


def assert_agreement(audit):
    findings = {finding.id: finding for finding in audit.findings}
    assert len(findings) == len(audit.findings)
    behind = [findings[line.finding] for line in audit.corrections]
    assert not any(finding.passed for finding in behind)
    corrected = {item for finding in behind for item in finding.place.items}

    for item in (*audit.tables, *audit.examples, *audit.statements):
        verdicts = {row.verdict for row in item.rows}
        # A value that the text repeats from a table is corrected with that table.
        if "contradicted" in verdicts and not item.rows[0].item.is_quotation:
            assert item.id in corrected, item.id
        if item.kind in ("critical-values", "power") and verdicts == {"unverifiable"}:
            assert item.id not in [line.item for line in audit.corrections], item.id
            assert not any(list(f.place.items) == [item.id] for f in audit.headlines), item.id

    for finding in audit.headlines:
        is_corrected = finding in behind or set(finding.place.items) & corrected
        assert is_corrected or finding.subject in (Subject.CLASS, Subject.TAIL), finding.id
    assert audit.trust.answer in (Answer.YES, Answer.NO) or audit.corrections
    _assert_summary_is_complete(audit)


def _assert_summary_is_complete(audit):
    summary = summarise(audit)
    headlines = " ".join(finding.headline for finding in summary.major)
    for row in audit.ledger:
        if row.verdict == "contradicted":
            assert row.item.label in headlines, row.place
    assert all(finding in summary.major for finding in audit.findings if finding.is_weighty)
