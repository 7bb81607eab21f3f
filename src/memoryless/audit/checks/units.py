"""Whether a statistic, and so the size of its test, depends on the unit of time."""

from collections.abc import Iterator
from functools import cache, partial

from memoryless.audit.finding import Consequence, Finding, Topic, items_of, passed
from memoryless.audit.judge.assumptions import of_parameters
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.phrases import sentence, shown, with_ours
from memoryless.audit.results import Correction, SizeByUnit
from memoryless.formatting import capitalised, listed
from memoryless.lifedata.censoring import Censoring
from memoryless.papers.estimators import depends_on_unit
from memoryless.papers.plan import STUDY, at_mean
from memoryless.papers.readings import advises_standardising, stated_side
from memoryless.papers.study import ALPHA
from memoryless.simulation.distribution import Estimate, rejection_rate
from memoryless.simulation.population import Population


def unit_of_time(audited: JudgedPaper) -> Iterator[Finding]:
    paper, study = audited.paper, audited.evidence.study
    laws = {"complete": None, "censored": study.censoring}
    sizes = {data: _sizes(audited, law) for data, law in laws.items()}
    plot = SizeByUnit(study.means, sizes, study.curve_size, ALPHA)
    depends = cache(partial(depends_on_unit, paper.measure))
    rows = [
        row
        for row in audited.rows
        if row.reading and row.reading.settings.form and depends(row.reading.estimator)
    ]
    dependent = [
        data for data, law in laws.items() if depends(at_mean(paper, 1, censored=bool(law)))
    ]
    if not dependent:
        text = "The stated statistics are the same in any unit, for complete and censored data."
        yield passed("unit", "The stated statistic is free of the unit of time", text, plot=plot)
        if rows:
            text = f"The reading that gives {items_of(rows)} has another value in another unit."
            title = "The computed values depend on the unit of time"
            yield Finding("unit-as-computed", Consequence.METHOD, title, text, rows)
        return
    stated = paper.description.stated
    places = {"complete": stated.complete_at, "censored": stated.censored_at}
    effect = _effect(audited, sizes[dependent[0]], dependent[0])
    if advises_standardising(paper):
        text = (
            "The tables take the mean life to be 1, and the paper says to divide the times by "
            f"their mean when it is unknown. That step is needed: without it, {effect}."
        )
        yield passed("unit", "The paper's own step frees the test of the unit", text, plot=plot)
        return
    # A formula that we had to complete is not the paper's to correct.
    is_completed = bool(paper.description.open_choices.censored_formula)
    formulas = listed(places[data] for data in dependent[: 1 if is_completed else None])
    headline = sentence(
        f"the value of {places[dependent[0]]} changes with the unit of time: {effect}"
    )
    text = f"{headline} Dividing each time by the mean removes this."
    if dependent[1:] and not is_completed:
        text += f" The value of {places['censored']} changes with the unit too."
    why = "As printed, the value changes with the unit of time, and so does the size of the test."
    yield Finding(
        "unit",
        Consequence.METHOD,
        "The statistic depends on the unit of time",
        text + _in_power_table(audited),
        rows,
        plot=plot,
        headline=(Topic.UNIT, headline),
        corrections=[
            Correction(capitalised(formulas), "the times X", "the times X / mean(X)", why)
        ],
    )


def _effect(audited: JudgedPaper, sizes: list[Estimate], data: str) -> str:
    study = audited.evidence.study
    by_size = sorted(zip(sizes, study.means, strict=True), key=lambda pair: pair[0].estimate)
    (least, at_least), (most, at_most) = by_size[0], by_size[-1]
    censoring = f", under our {study.censoring}" if data == "censored" else ""
    return (
        f"a {ALPHA:.0%} test set up for a mean life of 1 has a true size of {shown(most)} when the "
        f"mean is {at_most:g}, and {shown(least)} when it is {at_least:g} "
        f"(n = {study.curve_size}{censoring}{with_ours(of_parameters(audited.paper))})"
    )


def _in_power_table(audited: JudgedPaper) -> str:
    for table in audited.tables_of("power"):
        for row in table.rows:
            stated, free = row.as_stated, row.corrected
            if stated and free and abs(stated.value - free.value) > 0.1:
                return (
                    f" The alternatives of {table.item.label} do not have mean 1, so its powers "
                    f"are affected: for {row.cell}, we get {stated} as stated and {free} in "
                    "scale-free form."
                )
    return ""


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
