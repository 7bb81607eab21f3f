"""Readings: the named ways to compute a paper's number.

A reading is the paper's stated settings with some of them changed. A change either fills a
choice that the paper leaves open, or departs from what the paper states.
"""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass

from memoryless.audit.rebuild.estimators import Estimator
from memoryless.audit.rebuild.paper import SIMULATED, Item, Paper
from memoryless.censoring import Censoring
from memoryless.documents import Document
from memoryless.statistics.measure import Measure

STATED = "stated"


@dataclass(frozen=True)
class Reading:
    id: str
    says: str
    settings: Document
    changes: Document
    departs: bool

    def then(self, id: str, says: str, changes: Document, *, departs: bool = True) -> "Reading":
        return Reading(id, says, self.settings | changes, changes, departs)

    @property
    def estimator(self) -> Estimator:
        return Estimator.of(self.settings)

    @property
    def censoring(self) -> Censoring | None:
        law = self.settings.get("censoring")
        return Censoring(**law) if law else None


def stated_settings(paper: Paper, *, censored: bool) -> Document:
    """What a paper does not state is taken to be the correct, scale-free statistic."""
    own = paper.document.get("stated", {}).get("censored" if censored else "complete", {})
    return corrected_settings(censored=censored) | own


def stated_side(paper: Paper) -> int:
    """+1 if the paper rejects for large values, and -1 if for small ones."""
    return -1 if stated_settings(paper, censored=False).get("tail") == "lower" else 1


def corrected_settings(*, censored: bool) -> Document:
    return {"form": "kaplan-meier" if censored else "complete", "scaling": "standardise"}


def stated(paper: Paper, item: Item, *, censored: bool = False) -> Reading:
    design = item.design
    settings: Document = {
        key: design[key] for key in ("censoring", "quantity", "formula") if key in design
    }
    if item.kind == "efficiency":
        settings["quantity"] = "efficiency"
    method = stated_settings(paper, censored=censored or "censoring" in design)
    if item.kind == "critical-values":
        method.pop("tail", None)  # a quantile is the same whichever tail rejects
    if item.kind in (*SIMULATED, "example"):
        settings |= method
    elif "quantity" in settings:
        settings["scaling"] = method["scaling"]
    return Reading(STATED, "as the paper states it", settings | design.get("stated", {}), {}, False)


def corrected(paper: Paper, table: Item) -> Reading:
    """The scale-free statistic. Its power is taken in the tail that ageing moves it to."""
    law = table.design.get("censoring")
    settings = corrected_settings(censored=law is not None) | {"censoring": law}
    if table.kind == "power":
        settings["tail"] = "upper" if paper.statistic.ageing_sign > 0 else "lower"
        if law and law["law"] == "exponential":
            # At a fixed rate, a family of longer lives is censored more, and that alone rejects.
            share = law["parameter"] / (1 + law["parameter"])
            settings["censoring"] = {"law": "share", "parameter": share}
    return Reading("corrected", "", settings, {}, True)


def readings(paper: Paper, item: Item, *, censored: bool = False) -> list[Reading]:
    """The stated method, then the paper's own readings, then those tried on every paper.

    `censored` says whether an example's data are; a table's design says so itself.
    """
    base = stated(paper, item, censored=censored)
    found = [base] + [
        base.then(own["id"], own["says"], own["set"], departs=not own.get("open_choice", False))
        for own in paper.document.get("readings", [])
        if item.id in own["items"]
    ]
    if "scaling" in base.settings:
        for reading in _general(paper, item, base):
            if _effect(reading) not in map(_effect, found):
                found.append(reading)
    if censored:
        # No paper states its rule for ties, so each reading is tried with the other rule too.
        other = {"ties": "censored-first"}
        found += [
            Reading(r.id, r.says, r.settings | other, r.changes | other, r.departs)
            for r in found
            if "ties" not in r.settings
        ]
    return found


def open_choices(paper: Paper, item: Item, *, censored: bool = False) -> list[Reading]:
    """A grid over what the paper leaves open, to show whether a verdict depends on it."""
    base, choices = stated(paper, item, censored=censored), paper.document.get("open_choices", {})
    grid = []
    if base.censoring:
        grid += [
            (str(Censoring(**law)), {"censoring": law}) for law in choices.get("censoring", [])
        ]
    if options := choices.get("parameters"):
        for values in itertools.product(*options.values()):
            parameters = dict(zip(options, values, strict=True))
            says = ", ".join(f"{name} {value}" for name, value in parameters.items())
            grid.append((says, {"parameters": parameters}))
    return [base.then(STATED, says, changes, departs=False) for says, changes in grid]


def _general(paper: Paper, item: Item, base: Reading) -> Iterator[Reading]:
    estimator = base.estimator
    theory = "quantity" in base.settings
    if estimator.form == "complete" and not theory:
        used, other = ("n(n − 1)", "n²") if estimator.divisor == "n(n-1)" else ("n²", "n(n − 1)")
        divisor = "n^2" if estimator.divisor == "n(n-1)" else "n(n-1)"
        says = f"the sum is divided by {other}, where the text has {used}"
        yield base.then("other-divisor", says, {"divisor": divisor})
    if item.kind in SIMULATED and base.settings.get("tail") == "lower":
        yield base.then("upper-tail", "the upper tail is used for the lower", {"tail": "upper"})
    elif item.kind == "critical-values" and stated_side(paper) < 0:
        says = "levels are counted from the right, as the test rejects for small values"
        yield base.then("lower-tail", says, {"tail": "lower"}, departs=False)
    elif item.kind in SIMULATED:
        yield base.then("lower-tail", "the lower tail is used for the upper", {"tail": "lower"})
    if item.kind == "power":
        says = "the share of samples above the lower critical value is counted, not the upper"
        yield base.then("above-lower-point", says, {"tail": "above-lower-point"})
    says = "the statistic is taken on the times as they are, with no division by their mean"
    yield base.then("unscaled-data", says, {"scaling": "none"})
    if estimator.form in ("complete", "kaplan-meier") or item.kind == "example":
        says = "each time is first divided by the mean"
        yield base.then("standardised-data", says, {"scaling": "standardise"})
    if estimator.form in ("kaplan-meier", "product-sums") and isinstance(paper.statistic, Measure):
        says = "every expectation weights a time by the Kaplan-Meier jump of the time before it"
        yield base.then("lagged-jumps", says, {"form": "product-sums", "moments": "lagged-jumps"})


def _effect(reading: Reading) -> tuple[Estimator, Document]:
    rest = {key: value for key, value in reading.settings.items() if key not in Estimator.names()}
    return reading.estimator, rest
