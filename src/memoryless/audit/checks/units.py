"""Whether a statistic, and so the size of its test, depends on the unit of time."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

import numpy as np

from memoryless.audit.case import Case
from memoryless.audit.finding import Consequence, Finding, items_of, passed
from memoryless.audit.rebuild.estimators import Estimator, Evaluator
from memoryless.audit.rebuild.paper import Paper
from memoryless.audit.rebuild.plan import STUDY, at_mean, study_censoring
from memoryless.audit.rebuild.readings import stated_side
from memoryless.audit.rebuild.study import ALPHA
from memoryless.censoring import Censoring
from memoryless.formatting import listed, with_error
from memoryless.simulation.distribution import Estimate, rejection_rate
from memoryless.simulation.population import Population


def unit_of_time(case: Case) -> Iterator[Finding]:
    paper, study = case.paper, case.evidence.study
    laws = {"complete": None, "censored": study_censoring(study)}
    sizes = {data: _sizes(case, law) for data, law in laws.items()}
    plot = {"means": study["means"], "sizes": sizes, "n": study["curve_size"], "alpha": ALPHA}

    @cache
    def depends(estimator: Estimator) -> bool:
        return _depends_on_unit(paper, estimator)

    rows = [
        row
        for row in case.rows
        if row.reading and "form" in row.reading.settings and depends(row.reading.estimator)
    ]
    dependent = [
        data for data, law in laws.items() if depends(at_mean(paper, 1, censored=bool(law)))
    ]
    if not dependent:
        text = "The stated statistics are the same in any unit, for complete and censored data."
        yield passed("unit", "The stated statistic is free of the unit of time", text, plot=plot)
        if rows:
            text = f"The reading that gives {items_of(rows)} has another value in another unit."
            yield Finding(
                "unit-as-computed",
                Consequence.METHOD,
                "The computed values depend on the unit of time",
                text,
                rows,
            )
        return
    by_size = sorted(
        zip(sizes[dependent[0]], study["means"], strict=True), key=lambda p: p[0].estimate
    )
    ends = [
        f"{with_error(size.estimate, size.standard_error)} when the mean life is {mean:g}"
        for size, mean in (by_size[0], by_size[-1])
    ]
    text = (
        f"The tabulated statistic for {listed(dependent)} data changes with the unit of time, so "
        f"its critical values hold only when the mean life is 1. For {dependent[0]} data at "
        f"n = {study['curve_size']}, the true size of the {ALPHA:.0%} test is {listed(ends)}."
    )
    if case.tables_of("power"):
        text += " That also affects the power table, whose alternatives do not have mean 1."
    yield Finding(
        "unit",
        Consequence.METHOD,
        "The statistic depends on the unit of time",
        text,
        rows,
        plot=plot,
    )


def _sizes(case: Case, law: Censoring | None) -> list[Estimate]:
    study, simulations = case.evidence.study, case.evidence.simulations[STUDY]
    population = Population(study["curve_size"], censoring=law)
    null, *others = (
        simulations(population, at_mean(case.paper, mean, censored=bool(law)))
        for mean in (1, *study["means"])
    )
    side = stated_side(case.paper)
    level = 1 - ALPHA if side > 0 else ALPHA
    return [rejection_rate(null, other, level, side) for other in others]


def _depends_on_unit(paper: Paper, estimator: Estimator) -> bool:
    population = Population(12, censoring=Censoring("exponential", 0.3))
    sample = population.observe(np.random.default_rng(0), 5)
    both = [estimator, replace(estimator, unit=3)]
    plain, tripled = Evaluator(paper.document["measure"], paper.statistic.parameters, both)(*sample)
    return not np.allclose(plain, tripled, rtol=1e-8, atol=0, equal_nan=True)
