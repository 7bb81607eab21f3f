"""The ledger as CSV: a row for each printed number. docs/audit.md describes its columns."""

from collections.abc import Iterable
from decimal import Decimal

from memoryless.audit.expected import Expected
from memoryless.audit.number import AuditedNumber
from memoryless.audit.results import Audit
from memoryless.reports.tables import to_csv

# Programs rely on these names and their order. A new column goes at the end.
COLUMNS = (
    "paper", "item", "row", "column", "printed", "recomputed", "tolerance", "verdict", "reading",
    "corrected", "finding", "conclusion_changes", "kind", "as_stated", "recomputed_error",
    "corrected_error", "choices", "tentative", "truncated", "printed_formula", "pvalue",
    "pvalue_error", "reason", "as_stated_error", "surviving_digits", "lowest", "lowest_error",
    "highest", "highest_error", "illegible",
)  # fmt: skip
_EXACT_DIGITS, _SIMULATED_DIGITS, _ERROR_DIGITS = 11, 7, 2


def ledger_csv(audits: Iterable[Audit]) -> str:
    rows = (_cells(audit, number) for audit in audits for number in audit.ledger)
    return to_csv(list(COLUMNS), ([row[name] for name in COLUMNS] for row in rows))


def _cells(audit: Audit, number: AuditedNumber) -> dict[str, str]:
    example = next((each for each in audit.examples if each.id == number.item.id), None)
    tolerance = None
    if number.recomputed and number.number is not None:
        tolerance = number.recomputed.tolerance(number.number)
    return {
        "paper": audit.id,
        "item": number.item.label,
        "kind": number.item.kind,
        "row": number.row,
        "column": number.column,
        "printed": number.printed,
        "printed_formula": number.formula,
        "surviving_digits": number.surviving_digits,
        "verdict": number.verdict,
        "reason": number.reason,
        "finding": "; ".join(number.findings),
        "reading": number.reading,
        "choices": number.choices,
        "tolerance": _text(tolerance, 6),
        **_with_error("recomputed", number.recomputed),
        **_with_error("as_stated", number.as_stated),
        **_with_error("corrected", number.corrected),
        **_with_error("lowest", number.span.lowest if number.span else None),
        **_with_error("highest", number.span.highest if number.span else None),
        "pvalue": _text(example.test.pvalue if example else None, 4),
        "pvalue_error": _text(example.test.error if example else None, _ERROR_DIGITS),
        "conclusion_changes": _flag(bool(example and example.conclusion_changes)),
        "tentative": _flag(number.tentative),
        "truncated": _flag(number.truncated),
        "illegible": _flag(number.illegible),
    }


def _with_error(name: str, value: Expected | None) -> dict[str, str]:
    if value is None:
        return {name: "", f"{name}_error": ""}
    digits = _EXACT_DIGITS if value.error is None else _SIMULATED_DIGITS
    return {name: _text(value.exact, digits), f"{name}_error": _text(value.error, _ERROR_DIGITS)}


def _text(value: Decimal | float | None, digits: int) -> str:
    if value is None:
        return ""
    fits_a_double = abs(float(value)) < 1e300 or not Decimal(value).is_finite()
    return f"{float(value) if fits_a_double else value:.{digits}g}".replace("e+", "e")


def _flag(value: bool) -> str:
    return "true" if value else "false"
