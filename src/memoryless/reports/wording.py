"""A result in words and table cells, the same on the screen and on the page."""

from memoryless.formatting import counted, listed, number
from memoryless.inference.monte_carlo_test import COMBINED
from memoryless.inference.result import ExponentialityResult, SingleTest
from memoryless.inference.verdict import LEVEL

TABLE_HEADER = ("Test", "Leans to", "Statistic", "p-value", "Monte Carlo error")

_HEADLINES = {
    "wear-out": "Wear-out",
    "early failures": "Early failures",
    "other departure": "Some other departure from a constant hazard",
}
_NO_EVIDENCE = {
    "two-sided": "No evidence against a constant hazard",
    "ageing": "No evidence of wear-out",
    "anti-ageing": "No evidence of early failures",
}
_SIDES = {
    "two-sided": "two-sided",
    "ageing": "one-sided against ageing",
    "anti-ageing": "one-sided against anti-ageing",
}
_LEANINGS = {"ageing": "wear-out", "anti-ageing": "early failures", None: ""}
_CALIBRATIONS = {
    "simulation": "exponential samples of the same size and number of failures",
    "bootstrap": "bootstrap samples from the fitted exponential under the observed censoring",
    "large-sample": "complete exponential samples, by a large-sample approximation",
}


def headline(result: ExponentialityResult) -> str:
    return _HEADLINES.get(result.verdict) or _NO_EVIDENCE[result.alternative]


def evidence(result: ExponentialityResult) -> str:
    test = result.tests[result.method]
    error = (
        f"Monte Carlo error {number(test.standard_error, 1)}" if test.standard_error else "exact"
    )
    text = f"{test.label} test, {_SIDES[result.alternative]}: p = {pvalue(test.pvalue)} ({error})."
    if result.weibull_shape:
        text += f" Fitted Weibull shape: {result.weibull_shape:.3g} (1 is a constant hazard)."
    return text


def pvalue(value: float) -> str:
    """With enough digits to show which side of the level it is on."""
    digits = next(d for d in range(2, 18) if (float(number(value, d)) <= LEVEL) == (value <= LEVEL))
    return number(value, digits)


def table_rows(result: ExponentialityResult) -> list[tuple[str, ...]]:
    members = _members(result)
    return [
        (
            test.label + (" *" if name in members else ""),
            _LEANINGS[test.leans],
            number(test.statistic),
            pvalue(test.pvalue),
            number(test.standard_error, 1) if test.standard_error else "exact",
        )
        for name, test in result.tests.items()
    ]


def table_notes(result: ExponentialityResult) -> list[str]:
    if result.method != COMBINED:
        return list(result.notes)
    return [
        "* A member of the combined test, which alone decides whether to reject. Picking the "
        "smallest p-value from the table would overstate the evidence.",
        *result.notes,
    ]


def methods(result: ExponentialityResult, seed: int, software: str) -> str:
    """A paragraph for a paper's methods section."""
    test = result.tests[result.method]
    if result.method == COMBINED:
        members = listed(_described(result.tests[name]) for name in _members(result))
        subject = f"the smallest p-value of the {members} tests, calibrated jointly"
    else:
        subject = f"the {_described(test)} test"
    sentences = [
        f"We tested {counted(result.n, 'lifetime')} ({counted(result.events, 'failure')}, "
        f"{result.n - result.events:,} right-censored) for a constant hazard with {subject} "
        f"({_SIDES[result.alternative]}, level {LEVEL})."
    ]
    if result.events < result.n:
        form = (
            "Kaplan-Meier estimate where they have such a form"
            if result.censored == "kaplan-meier"
            else "total time on test between failures"
        )
        sentences.append(
            f"Statistics were computed from the {form}, with censoring taken to be independent "
            "of the lifetimes."
        )
    sentences.append(
        f"The p-value, {pvalue(test.pvalue)} with Monte Carlo error "
        f"{number(test.standard_error, 1)}, came from {result.replications:,} "
        f"{_CALIBRATIONS[result.calibration]} (seed {seed})."
        if test.standard_error
        else f"The exact p-value, from the Irwin-Hall distribution, was {pvalue(test.pvalue)}."
    )
    if result.rounding_step:
        sentences.append(
            f"Failures recorded in steps of {number(result.rounding_step)} were first spread over "
            "their steps."
        )
    return " ".join([*sentences, f"Software: {software}."])


def _members(result: ExponentialityResult) -> list[str]:
    return result.tests[COMBINED].parameters["members"] if result.method == COMBINED else []


def _described(test: SingleTest) -> str:
    values = ", ".join(f"{name} = {value}" for name, value in test.parameters.items())
    return f"{test.label} ({values})" if values else test.label
