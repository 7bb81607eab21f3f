"""Runs every check on a judged paper, and gathers the whole audit."""

from dataclasses import replace

from memoryless.audit import conclusions, verdict_findings
from memoryless.audit.checks import (
    censored_form,
    claims,
    consistency,
    efficiency,
    least_size,
    power,
    rivals,
    rules,
    sign,
    time_units,
    trends,
)
from memoryless.audit.corrections import corrections
from memoryless.audit.finding import Consequence
from memoryless.audit.judge.assumptions import of_corrected_test
from memoryless.audit.judge.fits import Fit
from memoryless.audit.judge.items import JudgedItem
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.number import EXPLAINED, AuditedNumber
from memoryless.audit.phrases import choices, corrected_is, full_reason
from memoryless.audit.quoting import value_of
from memoryless.audit.reading_code import code_of
from memoryless.audit.results import (
    Audit,
    AuditedExample,
    AuditedItem,
    AuditedTable,
    ExplainingReading,
    ReadingFit,
)
from memoryless.audit.scope import counts, scope
from memoryless.audit.trust import trust
from memoryless.papers.curves import efficiency_curves
from memoryless.papers.description import Example, PaperTable
from memoryless.papers.plan import STUDY
from memoryless.papers.readings import Reading
from memoryless.papers.study import corrected_study

_SOURCES = (
    conclusions.conclusions,
    claims.claims,
    sign.sign_under_ageing,
    sign.against_its_class,
    time_units.dependence,
    efficiency.share_of_the_best,
    efficiency.above_ceiling,
    rivals.claim_against_rivals,
    efficiency.reproduced_but_untrue,
    censored_form.censored_form,
    power.above_the_bound,
    power.power_at_null,
    power.credit_of_the_time_unit,
    least_size.equal_lifetimes,
    trends.trends,
    rules.normal_rule,
    rules.table_rules,
    verdict_findings.explanations,
    verdict_findings.failures,
    verdict_findings.readings_ruled_out,
    efficiency.inherited_ratios,
    consistency.quantile_order,
    consistency.text_against_tables,
    consistency.datasets_between_papers,
    consistency.lengths_of_lists,
    consistency.misprints,
)


def audit(audited: JudgedPaper) -> Audit:
    paper, evidence = audited.paper, audited.evidence
    findings = sorted(
        (finding for source in _SOURCES for finding in source(audited)),
        key=lambda finding: list(Consequence).index(finding.consequence),
    )
    rows = {row.key: row for judged in audited.items for row in judged.rows}
    for finding in findings:
        for cell in finding.place.cells:
            rows[cell].findings.append(finding.title)
    corrected = corrected_study(paper, evidence.study, evidence.simulations[STUDY])
    is_reversed = paper.statistic.ageing_sign != audited.rejecting_side
    examples = [_example(audited, judged) for judged in audited.examples]
    return Audit(
        id=paper.id,
        name=paper.name,
        citation=str(paper.description.citation),
        ageing_class=paper.description.ageing_class,
        measure=getattr(paper.statistic, "text", None),
        parameters=dict(paper.statistic.parameters),
        summary=scope(audited, examples),
        counts=counts(audited.rows),
        trust=trust(findings, corrected["complete"], tail_reversed=is_reversed),
        findings=findings,
        tables=[_table(audited, judged) for judged in audited.tables],
        examples=examples,
        statements=[_item(audited, judged) for judged in audited.statements],
        readings=_readings(audited),
        study=evidence.study,
        corrected=corrected,
        efficiency_curves={
            table.item.id: efficiency_curves(paper, table.item, span, table.explaining_variant)
            for table in audited.tables
            if (span := table.item.against)
        },
        corrections=corrections(audited, findings),
        assumptions=of_corrected_test(paper, evidence.study, tail_reversed=is_reversed),
        calibration=conclusions.calibration(audited),
        rejects_from=audited.rejects_from,
    )


def _item(audited: JudgedPaper, judged: JudgedItem) -> AuditedItem:
    return AuditedItem(
        id=judged.item.id,
        label=judged.item.label,
        kind=judged.item.kind,
        verdict=judged.verdict,
        choices=choices(audited.paper, judged.tried[0].reading) if judged.tried else "",
        fit=_fit(audited, judged.fit) if judged.fit else None,
        tried=[_fit(audited, fit) for fit in judged.tried],
        rows=[_completed(audited, judged, row) for row in judged.rows],
        assumptions=judged.assumptions,
        searched=judged.searched,
    )


def _table(audited: JudgedPaper, judged: JudgedItem[PaperTable]) -> AuditedTable:
    text = corrected_is(audited.paper, judged.item)
    if judged.item.ratios_of and judged.is_squared:
        text += "; the ratios are squared, like the paper's"
    return AuditedTable(**vars(_item(audited, judged)), design=judged.item, corrected_is=text)


def _fit(audited: JudgedPaper, fit: Fit) -> ReadingFit:
    reading = fit.reading
    return ReadingFit(
        id=reading.id,
        says=reading.says,
        departs=reading.departs,
        choices=choices(audited.paper, reading),
        agreeing=fit.agreeing,
        legible=fit.legible,
        value=value_of(fit.value),
    )


def _completed(audited: JudgedPaper, judged: JudgedItem, row: AuditedNumber) -> AuditedNumber:
    """The number, with what can be said of it only once its whole item is judged."""
    own = row.recomputed if row.recomputed is not row.as_stated else None
    return replace(
        row,
        choices=choices(audited.paper, row.variant) if row.variant else "",
        by_reading=judged.under_fit.get((row.row, row.column), own),
        reason=full_reason(judged, row),
    )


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
        quoted=found.quoted,
    )


def _readings(audited: JudgedPaper) -> dict[str, ExplainingReading]:
    used: dict[str, list[Reading]] = {}
    for reading in (
        row.variant for row in audited.rows if row.verdict == EXPLAINED and row.variant
    ):
        if reading.changes not in [other.changes for other in used.setdefault(reading.id, [])]:
            used[reading.id].append(reading)
    return {
        name: ExplainingReading(
            variants[0].says, [r.changes for r in variants if r.changes.given()], code_of(variants)
        )
        for name, variants in used.items()
    }
