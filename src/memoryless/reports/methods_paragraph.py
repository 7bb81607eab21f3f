"""How a result was computed, as a paragraph for a paper's methods section."""

from memoryless.formatting import counted, listed, number
from memoryless.inference.combined import COMBINED
from memoryless.inference.pvalues import LEVEL, pvalue_text
from memoryless.inference.result import ExponentialityResult, SingleTest
from memoryless.lifedata.sample import Lifetimes
from memoryless.reports.wording import SIDES, members, test_name

_CALIBRATIONS = {
    "simulation": "simulated samples with a constant hazard",
    "bootstrap": "bootstrap samples from the fitted exponential under the observed censoring",
    "large-sample": "complete exponential samples, by a large-sample approximation",
    "stratified": "null samples of each group, whose standardised statistics were summed with "
    "the root of its number of failures as weight",
}


def methods(sample: Lifetimes, result: ExponentialityResult, seed: object, software: str) -> str:
    test, pvalue = result.tests[result.method], pvalue_text(result.pvalue)
    if result.method == COMBINED:
        names = listed(result.tests[name].label for name in members(result))
        subject = f"the smallest p-value of the {names} tests, calibrated jointly"
    else:
        subject = f"the {test_name(test.label)}{_parameters(test)}"
    sentences = [
        f"We tested {_question(result)} with {subject} ({SIDES[result.alternative]}, level "
        f"{LEVEL}).",
        *_treatment(sample, result),
        f"The p-value, {pvalue} with Monte Carlo error "
        f"{number(test.standard_error, 1)}, came from {result.replications:,} "
        f"{_CALIBRATIONS[result.calibration]} (seed {seed})."
        if test.standard_error
        else f"The exact p-value, from the Irwin-Hall distribution, was {pvalue}.",
    ]
    if result.adjusted_pvalue:
        sentences.append(
            f"By Holm's method it was adjusted to {pvalue_text(result.adjusted_pvalue)}."
        )
    if result.rounding_step:
        sentences.append(
            f"Failures recorded in steps of {number(result.rounding_step)} were spread over their "
            "steps for the tests"
            + ("." if result.kind == "repairs" else ", and entered the estimates as intervals.")
        )
    if result.verdict != "no evidence":
        sentences.append(
            "Spans of age with a rising or falling rate were sought by a family of tests with a "
            f"joint error rate of {LEVEL} in each direction."
        )
    if result.hazard_change:
        quoted = "The change in the rate" if result.kind == "repairs" else "Lives and hazard ratios"
        sentences.append(
            f"{quoted} came from a natural cubic spline of the log hazard in log age, with seven "
            "knots, fitted by penalised maximum likelihood."
        )
    if result.kind == "repairs":
        sentences.append(
            "A trend was accepted only if a permutation test of each system's gaps agreed."
        )
    return " ".join([*sentences, f"Software: {software}."])


def _question(result: ExponentialityResult) -> str:
    if result.kind == "repairs":
        return (
            f"{counted(result.events, 'repair')} of {counted(result.n, 'system')} for a trend in "
            "the failure rate with system age, assuming a Poisson process,"
        )
    return (
        f"{counted(result.n, 'lifetime')} ({counted(result.events, 'failure')}, "
        f"{result.n - result.events:,} right-censored) for a constant hazard"
    )


def _treatment(sample: Lifetimes, result: ExponentialityResult) -> list[str]:
    if sample.is_complete:
        return []
    form = (
        "Kaplan-Meier estimate where they have such a form"
        if result.censored == "kaplan-meier"
        else "total time at risk between failures and after the last"
    )
    found = [
        f"Statistics other than likelihood ratios were computed from the {form}.",
        "The ages at which observation began and ended were taken to be independent of failure.",
    ]
    if result.kind == "inspections":
        found.append(
            "Interval-censored failures entered the likelihoods as intervals, and the other "
            "statistics at ages spread over those intervals under the fitted exponential."
        )
    return found


def _parameters(test: SingleTest) -> str:
    values = ", ".join(f"{name} = {value}" for name, value in test.parameters.items())
    return f" ({values})" if values else ""
