"""The whole audit of one paper, as plain data for figures, tables and the report."""

from collections import Counter
from typing import Any

from memoryless.audit import verdict_findings
from memoryless.audit.case import Case
from memoryless.audit.checks import claims, consistency, efficiency, rules, units
from memoryless.audit.finding import Finding
from memoryless.audit.judge.agreement import Expected
from memoryless.audit.judge.rows import EXPLAINED, VERDICTS, Fit, Judged, Row
from memoryless.audit.ledger import choices, is_truncated, ledger_record
from memoryless.audit.reading_code import code_of
from memoryless.audit.rebuild.curves import efficiency_curves
from memoryless.audit.rebuild.plan import STUDY
from memoryless.audit.rebuild.readings import Reading
from memoryless.audit.rebuild.study import corrected_study
from memoryless.audit.summary import overall_verdict, summary
from memoryless.documents import Document

_SOURCES = (
    verdict_findings.changed_conclusions,
    claims.claims,
    efficiency.sign_under_ageing,
    units.unit_of_time,
    efficiency.above_ceiling,
    efficiency.reproduced_but_untrue,
    consistency.power_at_null,
    rules.normal_rule,
    rules.table_rules,
    verdict_findings.explanations,
    verdict_findings.contradictions,
    efficiency.inherited_ratios,
    consistency.quantile_order,
    consistency.text_against_tables,
    consistency.datasets_between_papers,
)


def account(case: Case) -> Document:
    paper, evidence = case.paper, case.evidence
    findings = sorted((f for source in _SOURCES for f in source(case)), key=lambda f: f.consequence)
    for finding in findings:
        for row in dict.fromkeys(finding.rows):
            row.findings.append(finding.note or finding.title)
    counts = Counter(row.verdict for row in case.rows)
    return {
        "id": paper.id,
        "name": paper.name,
        "citation": paper.document["citation"],
        "ageing_class": paper.document.get("ageing_class", {}),
        "measure": getattr(paper.statistic, "text", None),
        "parameters": dict(paper.statistic.parameters),
        "summary": summary(case),
        "counts": {verdict: counts[verdict] for verdict in VERDICTS},
        "findings": [_finding(finding) for finding in findings],
        "tables": [_item(case, judged) for judged in case.tables],
        "examples": [_item(case, judged) | _example(case, judged) for judged in case.examples],
        "statements": [_item(case, judged) for judged in case.statements],
        "readings": _readings(case),
        "study": evidence.study,
        "corrected": corrected_study(paper, evidence.study, evidence.simulations[STUDY]),
        "efficiency_curves": {
            table.id: efficiency_curves(paper, table, _departure(case, table.id))
            for table in paper.tables
            if "against" in table.design
        },
        "ledger": [ledger_record(case, row) for row in case.rows],
    }


def _finding(finding: Finding) -> Document:
    shown = {key: value for key, value in vars(finding).items() if key != "rows"}
    items = {row.item.id: row.item.label for row in finding.rows}
    return shown | {"consequence": finding.consequence.name.lower(), "items": items}


def _item(case: Case, judged: Judged) -> Document:
    item = judged.item
    return {
        **vars(item),
        "verdict": overall_verdict(judged),
        "choices": choices(case, judged.tried[0].reading) if judged.tried else "",
        "fit": _fit(case, judged.fit) if judged.fit else None,
        "tried": [_fit(case, fit) for fit in judged.tried],
        "grid": [_fit(case, fit) for fit in judged.grid],
        "rows": [_row(case, judged, row) for row in judged.rows],
    }


def _fit(case: Case, fit: Fit) -> Document:
    reading = fit.reading
    return {
        "id": reading.id,
        "says": reading.says,
        "departs": reading.departs,
        "choices": choices(case, reading),
        "agreeing": fit.agreeing,
        "legible": fit.legible,
        "value": _value(fit.value),
    }


def _row(case: Case, judged: Judged, row: Row) -> Document:
    own = row.recomputed if row.recomputed is not row.as_stated else None
    return {
        "row": row.row,
        "column": row.column,
        "printed": row.printed,
        "formula": row.formula,
        "verdict": row.verdict,
        "tentative": row.tentative,
        "truncated": is_truncated(row),
        "reading": row.reading.id if row.reading else "",
        "choices": choices(case, row.reading) if row.reading else "",
        "as_stated": _value(row.as_stated),
        "by_reading": _value(judged.under_fit.get((row.row, row.column), own)),
        "corrected": _value(row.corrected),
        "findings": row.findings,
    }


def _value(expected: Expected | None) -> dict[str, Any] | None:
    if expected is None:
        return None
    return {"text": str(expected), "value": float(expected.value), "error": expected.error}


def _example(case: Case, judged: Judged) -> Document:
    dataset = judged.item.design["dataset"]
    test = case.evidence.calibrated[dataset]
    return {
        "dataset": dataset,
        "paper_rejects": case.printed.rejects.get(judged.item.id),
        "conclusion_changes": judged.rows[0].conclusion_changes,
        "test": vars(test) | {"finds_ageing": test.finds_ageing},
    }


def _explaining(case: Case) -> list[Row]:
    return [row for row in case.rows if row.verdict == EXPLAINED]


def _departure(case: Case, item: str) -> Reading | None:
    """The reading that explains an item's printed values, if one does."""
    return next((row.reading for row in _explaining(case) if row.item.id == item), None)


def _readings(case: Case) -> dict[str, Document]:
    found: dict[str, Document] = {}
    for reading in (row.reading for row in _explaining(case) if row.reading):
        entry = found.setdefault(reading.id, {"says": reading.says, "changes": []})
        if reading.changes not in entry["changes"]:
            entry["changes"].append(reading.changes)
    return {name: entry | {"code": code_of(entry["changes"])} for name, entry in found.items()}
