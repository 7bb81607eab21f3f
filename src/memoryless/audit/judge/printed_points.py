"""A paper's own critical values, which its test applies and its table of powers may inherit."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from memoryless.audit.expected import Expected
from memoryless.audit.judge.agreement import expected_share
from memoryless.audit.judge.items import JudgedItem
from memoryless.papers.cells import Cell, cells
from memoryless.papers.description import PaperTable
from memoryless.papers.paper import Paper
from memoryless.papers.readings import Reading, stated_side
from memoryless.papers.simulations import Simulations
from memoryless.simulation.distribution import proportion


@dataclass(frozen=True)
class PrintedPoints:
    """A table's critical values by n, and the side of them that rejects."""

    label: str
    values: dict[int, float]
    side: int

    def share(
        self,
        cell: Cell,
        reading: Reading,
        simulations: Simulations,
        runs: float = 0,
        risk: float | None = None,
    ) -> Expected:
        """That of the samples which the printed point rejects. A range needs `runs` and `risk`."""
        simulated = simulations(cell.population(reading.censoring), reading.estimator)
        share = simulated.beyond(self.values[cell.n], self.side)
        if risk is None:
            return Expected.simulated(proportion(share, simulated.replications))
        return expected_share(share, simulated.replications, runs, risk)


def printed_points(paper: Paper, table: JudgedItem[PaperTable], alpha: float) -> PrintedPoints:
    side = stated_side(paper)
    level = alpha if side < 0 and not table.mirrored else 1 - alpha
    values = {
        cell.n: float(row.printed)
        for cell, row in zip(cells(table.item), table.rows, strict=True)
        if math.isclose(cell.level, level) and row.printed
    }
    return PrintedPoints(table.item.label, values, side)


def inherited_points(
    paper: Paper, power: PaperTable, critical: Sequence[JudgedItem[PaperTable]]
) -> PrintedPoints | None:
    """The paper's critical values for this test, if the stated method does not give them."""
    for table in critical:
        is_for_same_data = bool(table.item.censoring) == bool(power.censoring)
        if is_for_same_data and not table.follows_stated_method:
            points = printed_points(paper, table, power.alpha)
            if set(points.values) & set(power.sizes):
                return points
    return None
