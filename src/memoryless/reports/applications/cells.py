"""The figures of a row, printed so that they never seem to contradict its decision."""

from decimal import Decimal

from memoryless.applications.results import AppliedTest, OneSidedResult, StatedValue, Tail
from memoryless.formatting import general, number, p_value, rounded
from memoryless.inference.pvalues import LEVEL, pvalue_text

HEADER = ["Statistic", "Critical value", "p-value", "Rejects", "As stated"]
_DIGITS, _ALL_DIGITS = 4, 17
# Beyond these powers of ten a double would overflow, or lose digits.
_DOUBLE_EXPONENTS = range(-300, 300)


def figures(row: AppliedTest) -> list[str]:
    """The cells under `HEADER`."""
    as_stated = stated_text(row.as_stated) if row.as_stated else ""
    if not row.outcome:
        return ["", "", "", "not tested", as_stated]
    statistic, critical_value = statistic_and_critical_value(row.outcome, row.tail)
    decision = "yes" if row.outcome.rejects else "no"
    return [statistic, critical_value, pvalue(row.outcome), decision, as_stated]


def statistic_and_critical_value(outcome: OneSidedResult, tail: Tail) -> tuple[str, str]:
    """With the digits that the simulation supports, and more only if the decision needs them."""
    statistic, critical = number(outcome.statistic, _DIGITS), outcome.critical_value
    if critical is None:
        return statistic, "none"
    limit = rounded(critical.estimate, critical.standard_error, _DIGITS)
    side = 1 if tail == "upper" else -1
    for digits in range(2, _ALL_DIGITS):
        if (side * (float(statistic) - float(limit)) > 0) == outcome.rejects:
            break
        statistic = number(outcome.statistic, max(digits, _DIGITS))
        limit = number(critical.estimate, digits)
    return statistic, limit


def pvalue(outcome: OneSidedResult) -> str:
    """As a paper's report prints it, unless that would hide which side of the level it is on."""
    estimate = outcome.pvalue.estimate
    _, relation, figure = p_value(estimate, outcome.pvalue.standard_error).split()
    if (float(figure) <= LEVEL) != outcome.rejects:
        return pvalue_text(estimate)
    return figure if relation == "=" else f"{relation} {figure}"


def stated_text(stated: StatedValue, digits: int = _DIGITS) -> str:
    value = Decimal(stated.value)
    if value.adjusted() in _DOUBLE_EXPONENTS:
        return number(float(value), digits)
    return general(value, digits)
