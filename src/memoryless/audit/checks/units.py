"""Whether a statistic, and so the size of its test, depends on the unit of time."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

import numpy as np

from memoryless.audit.finding import Consequence, Finding, items_of, passed
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.results import SizeByUnit
from memoryless.formatting import listed, with_error
from memoryless.lifedata.censoring import Censoring
from memoryless.papers.estimators import Estimator, Evaluator
from memoryless.papers.paper import Paper
from memoryless.papers.plan import STUDY, at_mean
from memoryless.papers.readings import stated_side
from memoryless.papers.study import ALPHA
from memoryless.simulation.distribution import Estimate, rejection_rate
from memoryless.simulation.population import Population


def unit_of_time(audited: JudgedPaper) -> Iterator[Finding]:
    paper, study = audited.paper, audited.evidence.study
    laws = {"complete": None, "censored": study.censoring}
    sizes = {data: _sizes(audited, law) for data, law in laws.items()}
    plot = SizeByUnit(study.means, sizes, study.curve_size, ALPHA)

    @cache
    def depends(estimator: Estimator) -> bool:
        return _depends_on_unit(paper, estimator)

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
            yield Finding(
                "unit-as-computed",
                Consequence.METHOD,
                "The computed values depend on the unit of time",
                text,
                rows,
            )
        return
    by_size = sorted(
        zip(sizes[dependent[0]], study.means, strict=True), key=lambda p: p[0].estimate
    )
    ends = [
        f"{with_error(size.estimate, size.standard_error)} when the mean life is {mean:g}"
        for size, mean in (by_size[0], by_size[-1])
    ]
    text = (
        f"The tabulated statistic for {listed(dependent)} data changes with the unit of time, so "
        f"its critical values hold only when the mean life is 1. For {dependent[0]} data at "
        f"n = {study.curve_size}, the true size of the {ALPHA:.0%} test is {listed(ends)}."
    )
    if audited.tables_of("power"):
        text += " That also affects the power table, whose alternatives do not have mean 1."
    yield Finding(
        "unit",
        Consequence.METHOD,
        "The statistic depends on the unit of time",
        text,
        rows,
        plot=plot,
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


def _depends_on_unit(paper: Paper, estimator: Estimator) -> bool:
    population = Population(12, censoring=Censoring("exponential", 0.3))
    sample = population.observe(np.random.default_rng(0), 5)
    both = [estimator, replace(estimator, unit=3)]
    plain, tripled = Evaluator(paper.measure, both)(*sample)
    return not np.allclose(plain, tripled, rtol=1e-8, atol=0, equal_nan=True)
