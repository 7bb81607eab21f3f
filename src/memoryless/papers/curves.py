"""Efficiency against one of the measure's parameters, for a paper that plots it."""

import numpy as np

from memoryless.asymptotics.efficiency import ceiling, efficiency
from memoryless.errors import InputError
from memoryless.papers.description import PaperTable, ParameterRange
from memoryless.papers.paper import Paper
from memoryless.papers.quantities import Arguments, quantity
from memoryless.papers.readings import Reading
from memoryless.papers.results import EfficiencyCurve, EfficiencyCurves


def efficiency_curves(
    paper: Paper, table: PaperTable, span: ParameterRange, reading: Reading | None
) -> EfficiencyCurves:
    """The true efficiency and, if given, that under the variant which the paper used."""
    name = span.parameter
    statistics = []
    for value in np.linspace(span.low, span.high, 25):
        try:
            statistics.append(paper.statistic_with({name: float(value)}))
        except InputError:
            continue  # the measure does not exist there
    return EfficiencyCurves(
        parameter=name,
        own=paper.statistic.parameters[name],
        values=[statistic.parameters[name] for statistic in statistics],
        families={
            family: EfficiencyCurve(
                ceiling=ceiling(family),
                true=[efficiency(statistic, family) for statistic in statistics],
                by_reading=[
                    quantity(reading, Arguments(s, s.parameters, family))
                    for s in statistics
                    if reading
                ],
            )
            for family in table.families
        },
    )
