"""Runs every check on a judged paper, and gathers the whole audit."""

from collections import Counter

from memoryless.audit import conclusions, verdict_findings
from memoryless.audit.checks import (
    censored_form,
    claims,
    consistency,
    efficiency,
    rivals,
    rules,
    sign,
    units,
)
from memoryless.audit.corrections import corrections
from memoryless.audit.finding import Finding, Topic
from memoryless.audit.judge.agreement import Expected
from memoryless.audit.judge.assumptions import of_corrected_test
from memoryless.audit.judge.rows import EXPLAINED, VERDICTS, Fit, JudgedItem, Row
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.ledger import choices, is_truncated, ledger_record, reason
from memoryless.audit.phrases import corrected_is
from memoryless.audit.reading_code import code_of
from memoryless.audit.results import (
    Audit,
    AuditedExample,
    AuditedItem,
    AuditedNumber,
    AuditedTable,
    ExplainingReading,
    Headline,
    ReadingFit,
    ReportedFinding,
    Span,
    Value,
)
from memoryless.audit.summary import overall_verdict, summary
from memoryless.papers.curves import efficiency_curves
from memoryless.papers.description import Example, Settings, Table
from memoryless.papers.plan import STUDY
from memoryless.papers.readings import Reading
from memoryless.papers.study import corrected_study

_SOURCES = (
    conclusions.changed_conclusions,
    claims.claims,
    sign.sign_under_ageing,
    units.unit_of_time,
    efficiency.above_ceiling,
    rivals.claim_against_rivals,
    rivals.quoted_values,
    efficiency.reproduced_but_untrue,
    censored_form.censored_form,
    consistency.power_at_null,
    rules.normal_rule,
    rules.table_rules,
    verdict_findings.explanations,
    verdict_findings.failures,
    efficiency.inherited_ratios,
    consistency.quantile_order,
    consistency.text_against_tables,
    consistency.datasets_between_papers,
)


def audit(audited: JudgedPaper) -> Audit:
    paper, evidence = audited.paper, audited.evidence
    findings = sorted(
        (f for source in _SOURCES for f in source(audited)), key=lambda f: f.consequence
    )
    for finding in findings:
        for row in dict.fromkeys(finding.rows):
            row.findings.append(finding.note or finding.title)
    counts = Counter(row.verdict for row in audited.rows)
    examples = [_example(audited, judged) for judged in audited.examples]
    changed = {example.id for example in examples if example.conclusion_changes}
    errata = corrections(audited, findings)
    return Audit(
        id=paper.id,
        name=paper.name,
        citation=str(paper.description.citation),
        ageing_class=paper.description.ageing_class,
        measure=getattr(paper.statistic, "text", None),
        parameters=dict(paper.statistic.parameters),
        summary=summary(audited, examples, errata),
        counts={verdict: counts[verdict] for verdict in VERDICTS},
        findings=[_finding(finding) for finding in findings],
        tables=[_table(audited, judged) for judged in audited.tables],
        examples=examples,
        statements=[_item(audited, judged) for judged in audited.statements],
        readings=_readings(audited),
        study=evidence.study,
        corrected=corrected_study(paper, evidence.study, evidence.simulations[STUDY]),
        efficiency_curves={
            table.id: efficiency_curves(paper, table, table.against, _departure(audited, table.id))
            for table in paper.tables
            if table.against
        },
        ledger=[
            ledger_record(audited, row, conclusion_changes=row.item.id in changed)
            for row in audited.rows
        ],
        headlines=_headlines(findings),
        corrections=errata,
        assumptions=of_corrected_test(paper, evidence.study),
        calibration=conclusions.calibration(audited),
    )


def _headlines(findings: list[Finding]) -> list[Headline]:
    """By weight. One sentence says enough of the efficiencies."""
    found = [(*finding.headline, finding.id) for finding in findings if finding.headline]
    repeats = [line for line in found if line[0] == Topic.EFFICIENCY][1:]
    found.sort(key=lambda line: line[0])
    return [Headline(id, text) for topic, text, id in found if (topic, text, id) not in repeats]


def _finding(finding: Finding) -> ReportedFinding:
    return ReportedFinding(
        id=finding.id,
        consequence=finding.consequence.name.lower(),
        title=finding.title,
        text=finding.text,
        items={row.item.id: row.item.label for row in finding.rows},
        header=list(finding.header),
        table=[list(line) for line in finding.table],
        reading=finding.reading,
        plot=finding.plot,
    )


def _item(audited: JudgedPaper, judged: JudgedItem) -> AuditedItem:
    return AuditedItem(
        id=judged.item.id,
        label=judged.item.label,
        kind=judged.item.kind,
        verdict=overall_verdict(judged),
        choices=choices(audited, judged.tried[0].reading) if judged.tried else "",
        fit=_fit(audited, judged.fit) if judged.fit else None,
        tried=[_fit(audited, fit) for fit in judged.tried],
        rows=[_row(audited, judged, row) for row in judged.rows],
        assumptions=judged.assumptions,
        searched=judged.searched,
    )


def _table(audited: JudgedPaper, judged: JudgedItem[Table]) -> AuditedTable:
    text = corrected_is(audited.paper, judged.item)
    return AuditedTable(**vars(_item(audited, judged)), design=judged.item, corrected_is=text)


def _fit(audited: JudgedPaper, fit: Fit) -> ReadingFit:
    reading = fit.reading
    return ReadingFit(
        id=reading.id,
        says=reading.says,
        departs=reading.departs,
        choices=choices(audited, reading),
        agreeing=fit.agreeing,
        legible=fit.legible,
        value=_value(fit.value),
    )


def _row(audited: JudgedPaper, judged: JudgedItem, row: Row) -> AuditedNumber:
    own = row.recomputed if row.recomputed is not row.as_stated else None
    return AuditedNumber(
        row=row.row,
        column=row.column,
        printed=row.printed,
        formula=row.formula,
        verdict=row.verdict,
        tentative=bool(row.doubt),
        truncated=is_truncated(row),
        reading=row.reading.id if row.reading else "",
        choices=choices(audited, row.reading) if row.reading else "",
        as_stated=_value(row.as_stated),
        by_reading=_value(judged.under_fit.get((row.row, row.column), own)),
        corrected=_value(row.corrected),
        findings=row.findings,
        reason=reason(audited, row),
        surviving_digits=row.surviving_digits,
        span=Span(_known(row.reach.lowest), _known(row.reach.highest)) if row.reach else None,
        corrected_lower=_value(row.corrected_lower),
    )


def _value(expected: Expected | None) -> Value | None:
    return _known(expected) if expected else None


def _known(expected: Expected) -> Value:
    return Value(str(expected), float(expected.value), expected.error)


def _example(audited: JudgedPaper, judged: JudgedItem[Example]) -> AuditedExample:
    found = conclusions.conclusion(audited, judged)
    return AuditedExample(
        **vars(_item(audited, judged)),
        dataset=judged.item.dataset,
        paper_rejects=audited.printed.rejects.get(judged.item.id),
        conclusion_changes=found.outcome == "changes",
        test=audited.evidence.calibrated[judged.item.id],
        conclusion=found.outcome,
        depends_on=found.depends_on,
        tests=found.tests,
    )


def _explaining(audited: JudgedPaper) -> list[Row]:
    return [row for row in audited.rows if row.verdict == EXPLAINED]


def _departure(audited: JudgedPaper, item: str) -> Reading | None:
    """The reading that explains an item's printed values, if one does."""
    return next((row.reading for row in _explaining(audited) if row.item.id == item), None)


def _readings(audited: JudgedPaper) -> dict[str, ExplainingReading]:
    found: dict[str, tuple[str, list[Settings]]] = {}
    for reading in (row.reading for row in _explaining(audited) if row.reading):
        _, changes = found.setdefault(reading.id, (reading.says, []))
        if reading.changes not in changes:
            changes.append(reading.changes)
    return {
        name: ExplainingReading(says, changes, code_of(changes))
        for name, (says, changes) in found.items()
    }
