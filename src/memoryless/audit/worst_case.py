"""One sentence on the wrong numbers of an item: which they are, in which direction, and how far."""

import math
from collections.abc import Callable
from decimal import Decimal

from memoryless.audit.expected import Expected
from memoryless.audit.judge.items import JudgedItem
from memoryless.audit.number import AuditedNumber
from memoryless.audit.phrases import printed_value, shown, with_ours
from memoryless.formatting import listed, number, rounded
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.papers.cells import cells
from memoryless.papers.description import PaperTable

# Two values that differ by more than this share differ in their first two digits.
_CLOSE = 0.1
_NOUNS = {
    "critical-values": ("critical value", "critical values"),
    "power": ("power", "powers"),
    "efficiency": ("efficiency", "efficiencies"),
    "relative-efficiency": ("ratio", "ratios"),
}


def worst_case(judged: JudgedItem, rows: list[AuditedNumber], *, against_fit: bool = False) -> str:
    """The sentence quotes the number that is furthest from ours.

    Ours is the stated method's value or, with `against_fit`, that of the variant which fits the
    rest of the table.
    """

    def ours(row: AuditedNumber) -> Expected:
        value = judged.under_fit[row.row, row.column] if against_fit else row.as_stated
        assert value
        return value

    excesses = _excesses(rows, ours)
    worst = max(excesses, key=lambda row: abs(excesses[row]), default=rows[0])
    source = worst.stated_source
    if against_fit:
        is_tentative = any(row.tentative for row in judged.rows)
        source = f"the {'tentative ' * is_tentative}variant that fits the rest gives"
    is_formula = against_fit and judged.fit and judged.fit.reading.settings.normal_points
    our_inputs = "" if is_formula else with_ours(judged.assumptions)
    comparison = f"where {source} {_beside(worst, ours(worst))}"
    if judged.item.kind == "power" and not against_fit:
        comparison += _corrected_power(worst)
    comparison += our_inputs
    too_high = {excess > 0 for excess in excesses.values()}
    if not isinstance(judged.item, PaperTable):
        return f"{_of_one_value(worst, too_high)}, {comparison}."

    verb = _direction(too_high, "overstates", "understates", "misstates")
    size = ", in both directions" if len(too_high) > 1 else ""
    if len(excesses) > 1:
        size += f", by up to {_size(abs(excesses[worst]), ours(worst))}"
    return (
        f"{judged.item.label} {verb} {_which(judged, rows)}{size}: it prints "
        f"{printed_value(worst)} ({worst.cell}), {comparison}."
    )


def _excesses(
    rows: list[AuditedNumber], ours: Callable[[AuditedNumber], Expected]
) -> dict[AuditedNumber, Decimal]:
    """The printed value less ours, where both are known."""
    return {
        row: row.number - ours(row).exact
        for row in rows
        if row.number is not None and ours(row).exact.is_finite()
    }


def _direction(too_high: set[bool], high: str, low: str, otherwise: str) -> str:
    if len(too_high) != 1:
        return otherwise
    return high if True in too_high else low


def _beside(row: AuditedNumber, ours: Expected) -> str:
    """Our value, with all of its digits only if few would not set it apart from the printed one."""
    is_close = row.number is None or math.isclose(row.number, ours.value, rel_tol=_CLOSE)
    return ours.text if is_close else shown(ours)


def _corrected_power(row: AuditedNumber) -> str:
    """A flaw in the stated statistic can cost power that the corrected test has."""
    if not (row.as_stated and row.corrected):
        return ""
    is_close = math.isclose(row.as_stated.value, row.corrected.value, rel_tol=_CLOSE)
    return "" if is_close else f" ({shown(row.corrected)} {row.corrected_form})"


def _size(gap: Decimal, ours: Expected) -> str:
    return rounded(float(gap), ours.error, 2) if ours.error else number(gap, 2)


def _of_one_value(row: AuditedNumber, too_high: set[bool]) -> str:
    name = f"The statistic in {row.item.label}" if row.item.kind == "example" else row.item.label
    direction = _direction(too_high, "too high", "too low", "not reproduced")
    if row.evaluated_at:
        value = number(row.number, 6)
        return f"{name} is {direction} at {row.evaluated_at}: the printed formula gives {value}"
    return f"{name} is {direction}: it is printed as {printed_value(row)}"


def _which(judged: JudgedItem[PaperTable], rows: list[AuditedNumber]) -> str:
    """Such as "9 LFR powers". The families are named unless the fault is in all of them."""
    singular, plural = _NOUNS[judged.item.kind]
    families = ""
    if judged.item.kind == "power" and rows[1:]:
        pairs = zip(cells(judged.item), judged.rows, strict=True)
        affected = dict.fromkeys(cell.family for cell, row in pairs if row in rows)
        if len(affected) < len(judged.item.families):
            families = f"{listed(AGEING_FAMILIES[family].label for family in affected)} "
    if all(row.is_rivals for row in rows):
        families = "quoted "
    return f"{len(rows)} {families}{plural}" if rows[1:] else f"one {families}{singular}"
