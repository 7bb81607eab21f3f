"""The ledger: one record for each printed number. docs/audit.md describes the columns."""

from decimal import Decimal

from memoryless.audit.judge.agreement import Expected
from memoryless.audit.judge.rows import Row
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.results import LedgerRecord
from memoryless.papers.description import Example
from memoryless.papers.readings import Reading


def ledger_record(audited: JudgedPaper, row: Row) -> LedgerRecord:
    printed, recomputed = row.number, row.recomputed
    test = audited.evidence.calibrated[row.item.dataset] if isinstance(row.item, Example) else None
    return LedgerRecord(
        paper=audited.paper.id,
        item=row.item.label,
        row=row.row,
        column=row.column,
        printed=row.printed,
        recomputed=_value(recomputed),
        tolerance=_text(recomputed.tolerance(printed), 6)
        if recomputed and printed is not None
        else "",
        verdict=row.verdict,
        reading=row.reading.id if row.reading else "",
        corrected=_value(row.corrected),
        finding="; ".join(row.findings),
        conclusion_changes=_flag(row.conclusion_changes),
        kind=row.item.kind,
        as_stated=_value(row.as_stated),
        recomputed_error=_text(recomputed.error if recomputed else None, 2),
        corrected_error=_text(row.corrected.error if row.corrected else None, 2),
        choices=choices(audited, row.reading) if row.reading else "",
        tentative=_flag(row.tentative),
        truncated=_flag(is_truncated(row)),
        printed_formula=row.formula,
        pvalue=_text(test.pvalue if test else None, 4),
        pvalue_error=_text(test.error if test else None, 2),
    )


def is_truncated(row: Row) -> bool:
    """Whether a number that involves no simulation agrees only if its digits were cut off."""
    if row.number is None or row.recomputed is None or row.recomputed.error:
        return False
    return row.recomputed.needs_truncation(row.number)


def choices(audited: JudgedPaper, reading: Reading) -> str:
    """How the reading fills what the paper leaves open."""
    settings, made = reading.settings, []
    if not settings.form or settings.normal_points:
        return ""
    if reading.censoring:
        made.append(str(reading.censoring))
    elif settings.form != "complete":
        made.append(f"{reading.estimator.ties.replace('-', ' ')} among ties")
    used = {**audited.paper.statistic.parameters, **(settings.parameters or {})}
    left_open = audited.paper.description.open_choices.parameters
    return ", ".join(made + [f"{name} {used[name]}" for name in left_open if name in used])


def _value(expected: Expected | None) -> str:
    return _text(expected.value, 7 if expected.error else 11) if expected else ""


def _text(value: Decimal | float | None, digits: int) -> str:
    if value is None:
        return ""
    fits_a_double = abs(float(value)) < 1e300 or not Decimal(value).is_finite()
    return f"{float(value) if fits_a_double else value:.{digits}g}".replace("e+", "e")


def _flag(value: bool) -> str:
    return "true" if value else "false"
