"""The true size of the decision rules that a paper recommends."""

import math
from collections.abc import Iterator
from statistics import NormalDist

from memoryless.audit.finding import Consequence, Finding
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.formatting import with_error
from memoryless.papers.cells import cells
from memoryless.papers.plan import STUDY, large_sizes, normal_rule_estimator
from memoryless.papers.quantities import Arguments, named_quantity, with_scaling
from memoryless.papers.readings import stated_side
from memoryless.papers.study import ALPHA
from memoryless.simulation.distribution import Distribution, Estimate, proportion
from memoryless.simulation.population import Population

# A size within half the level of the level will do.
_LEEWAY = ALPHA / 2


def normal_rule(audited: JudgedPaper) -> Iterator[Finding]:
    paper = audited.paper
    if rule := paper.description.normal_rule:
        simulations, estimator = (
            audited.evidence.simulations[STUDY],
            normal_rule_estimator(paper, rule),
        )
        at = with_scaling(Arguments(paper.statistic, paper.statistic.parameters), estimator.scaling)
        side = stated_side(paper)
        point = side * NormalDist().inv_cdf(1 - ALPHA) * named_quantity(rule.divide_by, at)
        sizes = {
            n: _size(simulations(Population(n), estimator), point / math.sqrt(n), side)
            for n in large_sizes(paper, audited.evidence.study)
        }
        yield _finding("normal-rule", "The normal approximation", f"Under {rule.label}", sizes)


def table_rules(audited: JudgedPaper) -> Iterator[Finding]:
    """Compare the stated statistic with the printed point, as the examples do."""
    side = stated_side(audited.paper)
    for table in audited.tables_of("critical-values"):
        stated, simulations = table.tried[0].reading, audited.evidence.simulations[table.item.id]
        level = ALPHA if side < 0 and not table.mirrored else 1 - ALPHA
        sizes = {
            cell.n: _size(
                simulations(cell.null(stated.censoring), stated.estimator), float(row.number), side
            )
            for cell, row in zip(cells(table.item), table.rows, strict=True)
            if math.isclose(cell.level, level) and row.number is not None
        }
        if sizes:
            setting = f" under {stated.censoring}" if stated.censoring else ""
            how = (
                f"If the stated statistic is compared with the {level:.0%} column of "
                f"{table.item.label}, on unit exponential lifetimes{setting}"
            )
            name = f"{table.item.label}, used as stated,"
            yield _finding(f"rule-{table.item.id}", name, how, sizes)


def _size(null: Distribution, critical_value: float, side: int) -> Estimate:
    return proportion(null.beyond(critical_value, side), null.replications)


def _finding(id: str, name: str, how: str, sizes: dict[int, Estimate]) -> Finding:
    shown = {n: with_error(size.estimate, size.standard_error) for n, size in sizes.items()}
    least, most = (pick(sizes, key=lambda n: sizes[n].estimate) for pick in (min, max))
    span = f"runs from {shown[least]} (n = {least}) to {shown[most]} (n = {most})"
    if shown[least] == shown[most]:
        span = f"is {shown[least]} at every n tried"
    text = f"{how}, the true size of the {ALPHA:.0%} test {span}."
    kept = [abs(s.estimate - ALPHA) <= _LEEWAY + 3 * s.standard_error for s in sizes.values()]
    gives = "gives" if all(kept) else "does not always give" if any(kept) else "does not give"
    return Finding(
        id,
        Consequence.NONE if all(kept) else Consequence.METHOD,
        f"{name} {gives} a {ALPHA:.0%} test",
        text,
        header=["n", "True size"],
        table=[[str(n), size] for n, size in shown.items()],
    )
