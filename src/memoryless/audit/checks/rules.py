"""The true size of the decision rules that a paper recommends."""

import math
from collections.abc import Iterator
from statistics import NormalDist

from memoryless.audit.case import Case
from memoryless.audit.finding import Consequence, Finding
from memoryless.audit.rebuild.cells import cells
from memoryless.audit.rebuild.plan import STUDY, large_sizes, normal_rule_estimator
from memoryless.audit.rebuild.quantities import QUANTITIES, Point
from memoryless.audit.rebuild.study import ALPHA
from memoryless.formatting import with_error
from memoryless.simulation.distribution import Distribution, Estimate, proportion
from memoryless.simulation.population import Population

# A size within half the level of the level will do.
_LEEWAY = ALPHA / 2


def normal_rule(case: Case) -> Iterator[Finding]:
    paper = case.paper
    if rule := paper.document.get("normal_rule"):
        divisor = QUANTITIES[rule["divide_by"]](Point(paper.statistic, paper.statistic.parameters))
        point = NormalDist().inv_cdf(1 - ALPHA) * divisor
        simulations, estimator = case.evidence.simulations[STUDY], normal_rule_estimator(paper)
        sizes = {
            n: _size(simulations(Population(n), estimator), point / math.sqrt(n))
            for n in large_sizes(paper, case.evidence.study)
        }
        yield _finding("normal-rule", "The normal approximation", f"Under {rule['label']}", sizes)


def table_rules(case: Case) -> Iterator[Finding]:
    """Compare the stated statistic with the printed upper point, as the examples do."""
    for table in case.tables_of("critical-values"):
        stated, simulations = table.tried[0].reading, case.evidence.simulations[table.item.id]
        sizes = {
            cell.n: _size(
                simulations(cell.null(stated.censoring), stated.estimator), float(row.number)
            )
            for cell, row in zip(cells(table.item), table.rows, strict=True)
            if math.isclose(cell.level, 1 - ALPHA) and row.number is not None
        }
        if sizes:
            setting = f" under {stated.censoring}" if stated.censoring else ""
            how = (
                f"If the stated statistic is compared with the {1 - ALPHA:.0%} column of "
                f"{table.item.label}, on unit exponential lifetimes{setting}"
            )
            name = f"{table.item.label}, used as stated,"
            yield _finding(f"rule-{table.item.id}", name, how, sizes)


def _size(null: Distribution, critical_value: float) -> Estimate:
    return proportion(null.beyond(critical_value, +1), null.replications)


def _finding(id: str, name: str, how: str, sizes: dict[int, Estimate]) -> Finding:
    shown = {n: with_error(size.estimate, size.standard_error) for n, size in sizes.items()}
    least, most = (pick(sizes, key=lambda n: sizes[n].estimate) for pick in (min, max))
    span = f"runs from {shown[least]} (n = {least}) to {shown[most]} (n = {most})"
    if shown[least] == shown[most]:
        span = f"is {shown[least]} at every n tried"
    text = f"{how}, the true size of the {ALPHA:.0%} test {span}."
    keeps = all(abs(s.estimate - ALPHA) <= _LEEWAY + 3 * s.standard_error for s in sizes.values())
    return Finding(
        id,
        Consequence.NONE if keeps else Consequence.METHOD,
        f"{name} {'gives' if keeps else 'does not give'} a {ALPHA:.0%} test",
        text,
        header=["n", "True size"],
        table=[[str(n), size] for n, size in shown.items()],
    )
