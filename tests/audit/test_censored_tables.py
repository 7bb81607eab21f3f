"""What the Comments say of formulas that the audit itself does not try on a table."""

import csv
from pathlib import Path

import numpy as np
import pytest

from memoryless.lifedata.censoring import Censoring
from memoryless.lifedata.kaplan_meier import survival_before
from memoryless.papers.estimators import Estimator, Evaluator
from memoryless.papers.measure_text import MeasureText
from memoryless.simulation.population import Population

PAPERS = Path(__file__).parents[2] / "data/papers"
RUNS, PRINTED_RUNS = 4000, 5000
UNIT_CENSORING = Censoring("exponential", 1)


def misfit(table, statistic, censoring, sizes):
    """The root mean square, in standard errors, of the share below each point less its level."""
    header, *rows = csv.reader((PAPERS / table).read_text().splitlines())
    levels, scores = np.array(header[1:], float), []
    for n, *points in (row for row in rows if int(row[0]) in sizes):
        samples = Population(int(n), censoring=censoring).observe(np.random.default_rng(1), RUNS)
        below = (statistic(*samples)[:, None] < np.array(points, float)).mean(axis=0)
        error = np.sqrt(levels * (1 - levels) * (1 / RUNS + 1 / PRINTED_RUNS))
        scores.append((below - levels) / error)
    return np.sqrt(np.mean(np.square(scores)))


def odl_misfit(moments, censoring):
    estimator = Estimator("product-sums", "divide", mean_power=3, moments=moments)
    evaluator = Evaluator(MeasureText("odl", {}), [estimator])
    table = "odl/printed/table-4.csv"
    return misfit(table, lambda *samples: evaluator(*samples)[0], censoring, (5, 10, 30))


@pytest.mark.parametrize(
    ("law", "parameters"),
    [("exponential", (1, 2, 2.5, 3, 3.5, 4, 5, 9)), ("uniform", (0.2, 0.3, 0.4, 0.5, 0.7, 1.6))],
)
def test_odl_table_4_needs_more_than_the_spacings_inside_the_products(law, parameters):
    assert odl_misfit("spacing-inside-lagged-mean", UNIT_CENSORING) < 2
    assert min(odl_misfit("spacing-inside", Censoring(law, each)) for each in parameters) > 4


def test_another_formula_fits_nbu2_table_3_1_too():
    def statistic(times, events):
        before, spacings = survival_before(events), np.diff(times, prepend=0)
        two_before = np.insert(before[:, :-1], 0, 1, axis=1)
        weights = np.exp(-times) * spacings
        a, b, c = ((weights * survival).sum(axis=1) for survival in (1, before, two_before))
        return b * c * times[:, -1] + b * (1 - a) * (before * spacings).sum(axis=1)

    assert misfit("nbu2/printed/table-3.1.csv", statistic, UNIT_CENSORING, (5, 20, 50, 86)) < 2
