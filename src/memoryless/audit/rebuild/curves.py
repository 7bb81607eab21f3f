"""Efficiency against one of the measure's parameters, for a paper that plots it."""

import numpy as np

from memoryless.asymptotics.efficiency import ceiling, efficiency
from memoryless.audit.rebuild.paper import Item, Paper
from memoryless.audit.rebuild.quantities import Point, quantity
from memoryless.audit.rebuild.readings import Reading
from memoryless.documents import Document
from memoryless.errors import InputError


def efficiency_curves(paper: Paper, table: Item, reading: Reading | None) -> Document:
    """The true efficiency and, if `reading` is how the paper computed it, that too."""
    name, span = table.design["against"]["parameter"], table.design["against"]
    statistics = []
    for value in np.linspace(span["from"], span["to"], 25):
        try:
            statistics.append(paper.statistic_with({name: float(value)}))
        except InputError:
            continue  # the measure does not exist there
    return {
        "parameter": name,
        "own": paper.statistic.parameters[name],
        "values": [statistic.parameters[name] for statistic in statistics],
        "families": {
            family: {
                "ceiling": ceiling(family),
                "true": [efficiency(statistic, family) for statistic in statistics],
                "by_reading": [
                    quantity(reading, Point(s, s.parameters, family)) for s in statistics if reading
                ],
            }
            for family in table.design["families"]
        },
    }
