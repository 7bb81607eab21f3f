"""The phrases that findings and corrections share."""

import math
import re
from collections.abc import Iterable
from fractions import Fraction

from memoryless.audit.expected import Expected, Span
from memoryless.audit.judge.assumptions import of_parameters, that_change_values
from memoryless.audit.judge.items import JudgedItem
from memoryless.audit.number import EXPLAINED, REPRODUCED, AuditedNumber
from memoryless.audit.results import Assumption
from memoryless.formatting import capitalised, listed, number, rounded
from memoryless.papers.description import Example, Item, PaperTable
from memoryless.papers.paper import SIMULATED, Paper
from memoryless.papers.readings import STATED, Reading, corrected, stated
from memoryless.papers.results import LEVEL
from memoryless.simulation.distribution import Estimate
from memoryless.statistics.registry import get_statistic

SETTINGS_TRIED = "the settings that we tried for the unstated inputs"
_SIMULATED_DIGITS = 2
_FEWEST_UNITS = 5


def sentence(text: str) -> str:
    return f"{capitalised(text).rstrip('.')}."


def shown(figure: Estimate | Expected | None) -> str:
    """To the few digits that a sentence needs."""
    assert figure
    if isinstance(figure, Estimate):
        return rounded(figure.estimate, figure.standard_error, _SIMULATED_DIGITS)
    if figure.error:
        return rounded(figure.value, figure.error, _SIMULATED_DIGITS)
    return number(figure.exact, 3)


def with_ours(assumptions: Iterable[Assumption]) -> str:
    """A clause that names the inputs of a value that we had to choose."""
    ours = [assumption.what for assumption in that_change_values(assumptions)]
    return f", with our {listed(ours)}" if ours else ""


def with_ties(row: AuditedNumber) -> str:
    """A clause for a value that is reproduced only under the less usual rule for ties."""
    is_needed = row.variant and row.variant.changes.ties == "censored-first"
    return ", with censored times first among ties" if is_needed else ""


def full_reason(judged: JudgedItem, row: AuditedNumber) -> str:
    """Why a number has its verdict. It quotes no simulated value, so no seed changes it."""
    text = row.reason
    is_formula = row.variant and row.variant.settings.normal_points
    if row.verdict in (REPRODUCED, EXPLAINED) and not is_formula:
        text += with_ours(judged.assumptions)
    if row.surviving_digits:
        text += "; only its legible digits are judged"
    return f"{text}; tentative, since {row.tentative_because}" if row.tentative else text


def choices(paper: Paper, reading: Reading) -> str:
    """How a variant fills the inputs that the paper leaves unstated."""
    settings, made = reading.settings, []
    if not settings.form or settings.normal_points:
        return ""
    if reading.censoring:
        made.append(str(reading.censoring))
    elif settings.form != "complete":
        made.append(f"{reading.estimator.ties.replace('-', ' ')} among ties")
    used = {**paper.statistic.parameters, **(settings.parameters or {})}
    left_open = paper.description.open_choices.parameters
    return ", ".join(made + [f"{name} {used[name]}" for name in left_open if name in used])


def given(item: Item) -> str:
    """A clause for what an item's corrected value assumes."""
    flaw = None if isinstance(item, Example) else item.should_be
    return f", {flaw.given}" if flaw and flaw.given else ""


def printed_value(row: AuditedNumber) -> str:
    if not row.formula:
        return row.printed or row.surviving_digits
    value = number(row.number, 6)
    return formula_giving(value, row) if row.evaluated_at else f"{row.formula} = {value}"


def formula_giving(value: str, row: AuditedNumber) -> str:
    return f"a formula that gives {value} at {row.evaluated_at}"


def as_fraction(value: Expected | None, like: AuditedNumber) -> str:
    """Where the paper prints a simple fraction, and the right value is one too."""
    if value and re.fullmatch(r"-?\d+/\d+", like.formula):
        fraction = Fraction(value.exact).limit_denominator(1000)
        if math.isclose(fraction, value.value, rel_tol=1e-9):
            return str(fraction)
    return str(value)


def corrected_value(row: AuditedNumber) -> str:
    return f"{row.corrected} {row.corrected_form}"


def has_two_values(row: AuditedNumber) -> bool:
    """Whether the corrected value is another than the stated method's."""
    own, right = row.as_stated, row.corrected
    if not own or not right:
        return False
    # Simulated figures are interpolated, so two of one quantity differ a little.
    return not math.isclose(own.value, right.value, rel_tol=1e-3 if own.error else 1e-6)


def right_value(row: AuditedNumber) -> str:
    if has_two_values(row):
        return f"{row.as_stated} as stated ({corrected_value(row)})"
    return as_fraction(row.as_stated, like=row)


def remarks(judged: JudgedItem, *, with_note: bool = True) -> str:
    """The value under each other fair interpretation of the method, and our note on it."""
    if isinstance(judged.item, PaperTable):
        return ""
    others: dict[str, str] = {}
    for fit in judged.tried:
        if not fit.reading.departs and fit.reading.id != STATED:
            others.setdefault(fit.reading.id, f"{fit.value} if {fit.reading.says}")
    text = f" The text can also be taken to give {', or '.join(others.values())}." if others else ""
    return f"{text} {judged.item.note}" if with_note and judged.item.note else text


def corrected_is(paper: Paper, table: PaperTable) -> str:
    """What a table's corrected values are, with our choices marked."""
    text = "the scale-free statistic"
    if table.kind in SIMULATED:
        right = corrected(paper, table)
        if right.censoring:
            text += f" in our Kaplan-Meier form, under our {right.censoring}"
        if table.kind == "power":
            text += f", rejecting in the {right.settings.tail} tail"
    text += with_ours(of_parameters(paper))
    if any(t.should_be for t in paper.tables if t.id in (table.id, table.ratios_of)):
        text = "the statistic under the paper's own assumptions"
    if table.levels and stated(paper, table).estimator.divisor != "n^2":
        text += ", with the divisor n²; multiply them by n/(n − 1) for the divisor n(n − 1)"
    return "; ".join(filter(None, [text, recomputed_rivals(table)]))


def recomputed_rivals(table: PaperTable) -> str:
    taken = listed(
        f"{row} to be “{get_statistic(name).label}”" for row, name in table.comparators.items()
    )
    return taken and f"we recomputed the rival, taking the test of {taken}"


def span(reach: Span) -> str:
    pooled = f" (pooled over n = {listed(map(str, reach.sizes))})" if reach.sizes[1:] else ""
    return f"from {shown(reach.lowest)} to {shown(reach.highest)}{pooled}"


def typical(rows: list[AuditedNumber]) -> AuditedNumber:
    """The cell that stands for the rest: the first that a reader would be likely to use."""

    def is_unusual(row: AuditedNumber) -> tuple[bool, bool]:
        if row.item.kind != "critical-values":
            return False, False
        is_tiny = int(row.row) < _FEWEST_UNITS or not row.corrected
        return is_tiny, float(row.column) != 1 - LEVEL

    return min(rows, key=is_unusual)
