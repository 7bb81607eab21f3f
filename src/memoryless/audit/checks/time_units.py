"""Whether a statistic, and so the size of its test, depends on the unit of time."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache, partial

from memoryless.audit.catalogue import Check
from memoryless.audit.finding import Consequence, Correction, Finding, SizeByTimeUnit, Subject
from memoryless.audit.judge.assumptions import of_parameters
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.number import AuditedNumber
from memoryless.audit.phrases import sentence, shown, with_ours
from memoryless.audit.quoting import figures, items_of, place_of
from memoryless.formatting import capitalised, listed
from memoryless.lifedata.censoring import Censoring
from memoryless.papers.estimators import depends_on_time_unit
from memoryless.papers.plan import STUDY, at_mean
from memoryless.papers.readings import advises_standardising, stated_side
from memoryless.papers.study import ALPHA
from memoryless.simulation.distribution import Estimate, rejection_rate
from memoryless.simulation.population import Population


def dependence(audited: JudgedPaper) -> Iterator[Finding]:
    paper, study = audited.paper, audited.evidence.study
    stated = paper.description.stated
    places = {"complete": stated.complete_at, "censored": stated.censored_at}
    laws = {"complete": None, "censored": study.censoring}
    sizes = {data: _sizes(audited, law) for data, law in laws.items()}
    depends = cache(partial(depends_on_time_unit, paper.measure))
    rows = [
        row
        for row in audited.rows
        if row.variant and row.variant.settings.form and depends(row.variant.estimator)
    ]
    dependent = [
        data for data, law in laws.items() if depends(at_mean(paper, 1, censored=bool(law)))
    ]
    finding = partial(
        Finding,
        check=Check.TIME_UNIT,
        subject=Subject.TIME_UNIT,
        plot=SizeByTimeUnit(study.means, sizes, study.curve_size, ALPHA),
    )
    if not dependent:
        yield finding(
            consequence=Consequence.NONE,
            place=place_of([], places["complete"]),
            title="The stated statistic is free of the unit of time",
            headline="It has the same value in any unit, for complete and for censored data.",
        )
        if rows:
            yield _as_computed(rows)
        return

    data = dependent[0]
    by_size = sorted(zip(sizes[data], study.means, strict=True), key=lambda pair: pair[0].estimate)
    (least, at_least), (most, at_most) = by_size[0], by_size[-1]
    censoring = f", under our {study.censoring}" if data == "censored" else ""
    effect = (
        f"a {ALPHA:.0%} test set up for a mean life of 1 has a true size of {shown(most)} when the "
        f"mean is {at_most:g}, and {shown(least)} when it is {at_least:g} "
        f"(n = {study.curve_size}{censoring}{with_ours(of_parameters(paper))})"
    )
    found = figures(
        n=study.curve_size,
        least_size=least,
        least_mean=at_least,
        greatest_size=most,
        greatest_mean=at_most,
    )
    if advises_standardising(paper):
        yield finding(
            consequence=Consequence.NONE,
            place=place_of([], places[data]),
            title="The paper's own step frees the test of the unit",
            headline="The tables take the mean life to be 1, and the paper says to divide the "
            "times by their mean when it is unknown.",
            detail=f"That step is needed: without it, {effect}.",
            figures=found,
        )
        return

    # A formula that we had to complete is not the paper's to correct.
    is_completed = bool(paper.description.open_choices.censored_formula)
    formulas = capitalised(listed(places[d] for d in dependent[: 1 if is_completed else None]))
    headline = sentence(f"the value of {places[data]} changes with the unit of time: {effect}")
    detail = "Dividing each time by the mean removes this."
    if dependent[1:] and not is_completed:
        detail += f" The value of {places['censored']} changes with the unit too."
    why = "As printed, the value changes with the unit of time, and so does the size of the test."
    yield finding(
        consequence=Consequence.METHOD,
        place=replace(place_of(rows, formulas), censored=data == "censored"),
        title="The statistic depends on the unit of time",
        headline=headline,
        detail=detail,
        figures=found,
        corrections=[Correction(formulas, "the times X", "the times X / mean(X)", why)],
    )


def _as_computed(rows: list[AuditedNumber]) -> Finding:
    return Finding(
        check=Check.TIME_UNIT_AS_COMPUTED,
        subject=Subject.TIME_UNIT,
        consequence=Consequence.METHOD,
        place=place_of(rows),
        title="The computed values depend on the unit of time",
        headline=f"The variant that reproduces {items_of(rows)} changes its value with the unit of "
        "time, although the stated statistic does not.",
    )


def _sizes(audited: JudgedPaper, law: Censoring | None) -> list[Estimate]:
    study, simulations = audited.evidence.study, audited.evidence.simulations[STUDY]
    population = Population(study.curve_size, censoring=law)
    null, *others = (
        simulations(population, at_mean(audited.paper, mean, censored=bool(law)))
        for mean in (1, *study.means)
    )
    side = stated_side(audited.paper)
    level = 1 - ALPHA if side > 0 else ALPHA
    return [rejection_rate(null, other, level, side) for other in others]
