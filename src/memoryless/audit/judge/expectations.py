"""Our value for a cell of a simulated table, under the stated method or a variant."""

import math
from decimal import Decimal
from statistics import NormalDist

from memoryless.audit.expected import Expected
from memoryless.audit.judge.agreement import expected_power, expected_quantile
from memoryless.papers.cells import Cell
from memoryless.papers.description import PaperTable
from memoryless.papers.description_parts import NormalPoints
from memoryless.papers.paper import Paper
from memoryless.papers.quantities import Arguments, factor, named_quantity, with_scaling
from memoryless.papers.readings import Reading
from memoryless.papers.simulations import Simulations
from memoryless.papers.slips import USUAL_LEVELS, Slip, level_of_point, scale_of_point
from memoryless.simulation.distribution import Distribution, rejection_rate


def expect(
    paper: Paper,
    table: PaperTable,
    cell: Cell,
    reading: Reading,
    simulations: Simulations,
    risk: float | None = None,
) -> Expected:
    """Without a `risk`, the value alone, which costs far less than its range."""
    settings = reading.settings
    if settings.normal_points and table.kind != "power":
        return Expected.exactly(normal_point(paper, cell, settings.normal_points))
    null = simulations(cell.null(reading.censoring), reading.estimator)
    if table.kind == "power":
        other = simulations(cell.population(reading.censoring), reading.estimator)
        return expect_power(table, reading, null, other, risk)
    level = cell.level if settings.tail in (None, "upper") else 1 - cell.level
    level = level_of_point(reading.slip, level)
    times = multiplier(paper, reading, cell.n)
    if risk is None:
        return Expected.simulated(null.quantile(level), factor=times)
    return expected_quantile(null, level, table.runs, risk, times)


def multiplier(paper: Paper, reading: Reading, n: int) -> float:
    """The factor by which a variant multiplies the statistic's quantiles."""
    parameters = paper.statistic.parameters
    deviation = 1.0
    if reading.slip == Slip.Z_SCORE:
        at = with_scaling(Arguments(paper.statistic, parameters), reading.estimator.scaling)
        deviation = named_quantity("deviation", at)
    return factor(reading, parameters) * scale_of_point(reading.slip, n, deviation)


def expect_power(
    table: PaperTable, reading: Reading, null: Distribution, other: Distribution, risk: float | None
) -> Expected:
    slip = reading.slip
    alpha = USUAL_LEVELS.get(slip, table.alpha) if slip else table.alpha
    if slip == Slip.TWO_SIDED:
        alpha /= 2
    level, side = rejection_region(reading.settings.tail or "upper", alpha)
    if slip == Slip.COMPLEMENT:
        side = -side
    if risk is None:
        power = Expected.simulated(rejection_rate(null, other, level, side))
    else:
        power = expected_power(null, other, level, side, table.runs, risk)
    if slip == Slip.TWO_SIDED:
        return power.plus(Decimal(float(other.beyond(null.point(1 - level), -side))))
    return power


def rejection_region(tail: str, alpha: float) -> tuple[float, int]:
    """The level of the critical value, and the side of it (+1 above, -1 below) that is counted."""
    return {"upper": (1 - alpha, 1), "lower": (alpha, -1), "above-lower-point": (alpha, 1)}[tail]


def normal_point(paper: Paper, cell: Cell, rule: NormalPoints) -> float:
    """A critical value from the normal limit, with no simulation."""
    z = NormalDist().inv_cdf((1 + cell.level) / 2 if rule.two_sided else cell.level)
    limit = named_quantity(rule.variance, Arguments(paper.statistic, paper.statistic.parameters))
    return round(z, rule.decimals) * math.sqrt(round(limit, rule.decimals) / cell.n)
