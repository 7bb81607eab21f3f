"""A result in words and table cells, the same on the screen and on the page."""

from collections.abc import Collection

from memoryless.formatting import number
from memoryless.inference.likelihood import Interval
from memoryless.inference.monte_carlo_test import COMBINED
from memoryless.inference.result import ExponentialityResult
from memoryless.inference.verdict import LEVEL, VERDICTS, looked_for, strength

TABLE_HEADER = ("Test", "Leans to", "Statistic", "p-value", "Monte Carlo error")
SIDES = {
    "two-sided": "two-sided",
    "ageing": "one-sided against ageing",
    "anti-ageing": "one-sided against anti-ageing",
}
_LEANINGS = VERDICTS | {None: ""}
_OF_LIFETIMES = _LEANINGS | {None: "some other departure from a constant hazard"}
_OF_REPAIRS = {
    "ageing": "a failure rate that rises with system age",
    "anti-ageing": "a failure rate that falls with system age",
    None: "a failure rate that changes with system age, but not steadily",
}


def headline(result: ExponentialityResult) -> str:
    repairs, side = result.kind == "repairs", result.alternative
    findings = _OF_REPAIRS if repairs else _OF_LIFETIMES
    leans = looked_for(result.leans, side)
    if result.verdict != "no evidence":
        return findings[leans].capitalize()
    if strength(result.adjusted_pvalue or result.pvalue) == "weak":
        against = f"against a constant {'failure rate' if repairs else 'hazard'}"
        return f"Inconclusive: weak evidence {f'of {findings[leans]}' if leans else against}"
    if side != "two-sided":
        return f"No evidence of {findings[side]}"
    if repairs:
        return "No evidence of a trend in the failure rate with system age"
    return "No evidence against a constant hazard"


def evidence(result: ExponentialityResult) -> str:
    test = result.tests[result.method]
    error = (
        f"Monte Carlo error {number(test.standard_error, 1)}" if test.standard_error else "exact"
    )
    text = f"{test_name(test.label)}, {SIDES[result.alternative]}: p = {pvalue(test.pvalue)}"
    if result.adjusted_pvalue is None:
        return f"{text} ({error})."
    return f"{text} ({error}), or {pvalue(result.adjusted_pvalue)} allowing for the other groups."


def test_name(label: str) -> str:
    return label if label.endswith(" test") else f"{label} test"


def estimates(result: ExponentialityResult, longest: float) -> list[str]:
    """The size of the effect. `longest` is the greatest age observed."""
    repairs, lines = result.kind == "repairs", []
    if result.weibull_shape and result.weibull_shape_interval:
        name = "Power-law shape" if repairs else "Weibull shape"
        name += ", allowing for rounding" if result.rounding_step else ""
        shape = estimate(result.weibull_shape, result.weibull_shape_interval)
        poor = " It is a poor summary here." if result.verdict == "other departure" else ""
        lines.append(f"{name}: {shape}, where 1 is constant.{poor}")
    if not (result.mean_life and result.mean_life_interval):
        return lines
    mean = estimate(result.mean_life, result.mean_life_interval)
    if result.verdict == "no evidence":
        name = "time between failures, if the rate" if repairs else "life, if the hazard"
        return [*lines, f"Mean {name} is constant: {mean}."]
    name = (
        "Mean of the fitted exponential"
        if result.kind == "inspections"
        else "Time at risk per failure"
    )
    lines.append(f"{name}: {mean}, an average over the ages observed.")
    fitted, interval = result.weibull_mean_life, result.weibull_mean_life_interval
    if fitted and interval and result.verdict != "other departure":
        lines.append(
            f"Mean life, if the Weibull fit holds at all ages: {estimate(fitted, interval)}."
            if fitted <= 2 * longest
            else "Mean life: not given, as the Weibull fit puts it far beyond the ages observed."
        )
    return lines


def estimate(value: float, interval: Interval) -> str:
    low, high = interval
    # Enough digits to tell the limits apart.
    digits = 3 if high is None or high - low > value / 20 else 5
    first, second, third = (number(x, digits) for x in (value, low, high))
    return f"{first} (95% interval {second} {f'to {third}' if high else 'or more'})"


def pvalue(value: float) -> str:
    """With enough digits to show which side of the level it is on."""
    digits = next(d for d in range(2, 18) if (float(number(value, d)) <= LEVEL) == (value <= LEVEL))
    return number(value, digits)


def table_rows(
    result: ExponentialityResult, only: Collection[str] | None = None
) -> list[tuple[str, ...]]:
    return [
        (
            test.label + (" *" if name in members(result) else ""),
            _LEANINGS[test.leans],
            number(test.statistic),
            pvalue(test.pvalue),
            number(test.standard_error, 1) if test.standard_error else "exact",
        )
        for name, test in result.tests.items()
        if only is None or name in only
    ]


def table_notes(result: ExponentialityResult) -> list[str]:
    if result.method != COMBINED:
        return list(result.notes)
    return [
        "* A member of the combined test, which alone decides whether to reject. Picking the "
        "smallest p-value from the table would overstate the evidence.",
        *result.notes,
    ]


def members(result: ExponentialityResult) -> list[str]:
    return result.tests[COMBINED].parameters["members"] if result.method == COMBINED else []
