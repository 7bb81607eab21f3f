"""The phrases that findings and corrections share."""

import math
import re
from collections.abc import Iterable
from fractions import Fraction

from memoryless.audit.judge.agreement import Expected
from memoryless.audit.judge.assumptions import RUN_COUNT
from memoryless.audit.judge.rows import Row
from memoryless.audit.results import Assumption
from memoryless.formatting import listed, number, with_error
from memoryless.papers.general_variance import LAW
from memoryless.simulation.distribution import Estimate


def sentence(text: str) -> str:
    return f"{heading(text).rstrip('.')}."


def heading(text: str) -> str:
    return text[0].upper() + text[1:]


def shown(estimate: Estimate) -> str:
    return with_error(estimate.estimate, estimate.standard_error)


def with_ours(assumptions: Iterable[Assumption]) -> str:
    """A clause that names our part in a value. A run count changes no value."""
    ours = [a.what for a in assumptions if a.ours and a.what != RUN_COUNT]
    return f", with our {listed(ours)}" if ours else ""


def printed_value(row: Row) -> str:
    if not row.formula:
        return row.printed or row.surviving_digits
    value = number(row.number, 6)
    return formula_giving(value, row) if row.row else f"{row.formula} = {value}"


def formula_giving(value: str, row: Row) -> str:
    if row.row == LAW:
        return f"a variance that is {value} for {LAW}"
    return f"a formula that gives {value} at {row.row}"


def as_fraction(value: Expected | None, like: Row) -> str:
    """Where the paper prints a simple fraction, and the right value is one too."""
    if value and re.fullmatch(r"-?\d+/\d+", like.formula):
        fraction = Fraction(value.value).limit_denominator(1000)
        if math.isclose(fraction, value.value, rel_tol=1e-9):
            return str(fraction)
    return str(value)


def corrected_value(row: Row, *, censored: bool) -> str:
    return f"{row.corrected} in {'our Kaplan-Meier' if censored else 'scale-free'} form"


def right_value(row: Row) -> str:
    """The stated method's value and, if it is clearly another, the corrected one."""
    stated, corrected = row.as_stated, row.corrected
    assert stated
    if not corrected or stated.low <= corrected.value <= stated.high:
        return str(stated)
    censored = bool(row.reading and row.reading.estimator.form != "complete")
    return f"{stated} as stated ({corrected_value(row, censored=censored)})"


def typical(rows: list[Row]) -> Row:
    """The cell that stands for the rest: the first, but not of a sample too small to mean much."""
    is_tiny = [row.item.kind == "critical-values" and int(row.row) < 5 for row in rows]
    return rows[is_tiny.index(False) if False in is_tiny else 0]
