"""Makes a report print one value for a quantity that the pipeline simulates more than once.

A critical value or a power can be simulated for one of the paper's tables, for the study that every
paper gets, and for a further dataset. The estimates differ by their Monte Carlo errors, which a
reader would take for a mistake. So the report prints the first of them wherever it occurs.
"""

from collections.abc import Iterator
from dataclasses import replace

from memoryless.applications.results import AppliedTest, DatasetTests
from memoryless.audit.results import Audit, AuditedTable
from memoryless.papers.cells import cells
from memoryless.papers.estimators import Estimator
from memoryless.papers.paper import Paper
from memoryless.papers.readings import corrected, corrected_settings
from memoryless.papers.results import LEVEL, CorrectedForm
from memoryless.reports.edition.material import Material
from memoryless.simulation.distribution import Estimate

# A critical value is named by the form, n and the level; a power by the form, n, family and theta.
Quantity = tuple[str, int, float] | tuple[str, int, str, float]
Values = dict[Quantity, Estimate]
# Levels such as 1 - 0.95 are rounded to this many decimals, so that equal ones compare equal.
_LEVEL_DECIMALS = 9


def with_one_value(material: Material) -> Material:
    audit = material.audit
    values: Values = {}
    for table in audit.tables:
        for quantity, estimate in _of_table(material.paper, audit, table):
            values.setdefault(quantity, estimate)
    forms = {name: _form(name, form, audit, values) for name, form in audit.corrected.items()}
    further = [_dataset(material.paper, each, values) for each in material.further_datasets]
    return replace(material, audit=replace(audit, corrected=forms), further_datasets=further)


def _of_table(
    paper: Paper, audit: Audit, table: AuditedTable
) -> Iterator[tuple[Quantity, Estimate]]:
    form = _form_of(paper, audit, table)
    if not form:
        return
    rows = {(row.row, row.column): row for row in table.rows}
    for cell in cells(table.design):
        row = rows[cell.row, cell.column]
        if table.kind == "power" and row.corrected and table.design.alpha == LEVEL:
            power = Estimate(row.corrected.value, row.corrected.error or 0)
            yield (form, cell.n, cell.family, cell.theta), power
        if table.kind == "critical-values":
            for level, point in (
                (cell.level, row.corrected),
                (1 - cell.level, row.corrected_lower),
            ):
                if point:
                    estimate = Estimate(point.value, point.error or 0)
                    yield (form, cell.n, round(level, _LEVEL_DECIMALS)), estimate


def _form_of(paper: Paper, audit: Audit, table: AuditedTable) -> str | None:
    """The form in the study that has the table's statistic and censoring, if there is one."""
    if table.kind not in ("critical-values", "power"):
        return None
    law, variant = table.design.censoring, corrected(paper, table.design)
    of_study = Estimator.of(corrected_settings(censored=bool(law)))
    if variant.estimator != of_study or variant.settings.printed_as:
        return None
    if not law:
        return "complete"
    share = law.parameter / (1 + law.parameter) if law.law == "exponential" else None
    return "kaplan-meier" if share == audit.study.censored_share else None


def _form(name: str, form: CorrectedForm, audit: Audit, values: Values) -> CorrectedForm:
    """Adds to `values` those that only the study has."""
    study = audit.study
    critical = {
        n: [
            values.setdefault((name, n, round(level, _LEVEL_DECIMALS)), point)
            for level, point in zip(study.levels, points, strict=True)
        ]
        for n, points in form.critical.items()
    }
    power = {
        family: [
            values.setdefault((name, n, family, study.power_theta), estimate)
            for n, estimate in zip(study.power_sizes, estimates, strict=True)
        ]
        for family, estimates in form.power.items()
    }
    return replace(form, critical=critical, power=power)


def _dataset(paper: Paper, dataset: DatasetTests, values: Values) -> DatasetTests:
    """A censored sample has a null distribution of its own, which no table shares."""
    n, own = dataset.n, dataset.of_paper(paper.id)
    if not (n and dataset.null and dataset.null.kind == "complete"):
        return dataset
    rows = [_applied(row, n, values) if row is own else row for row in dataset.rows]
    return replace(dataset, rows=rows)


def _applied(row: AppliedTest, n: int, values: Values) -> AppliedTest:
    outcome = row.outcome
    if not (outcome and outcome.critical_value):
        return row
    level, side = (1 - LEVEL, 1) if row.tail == "upper" else (LEVEL, -1)
    quantity = ("complete", n, round(level, _LEVEL_DECIMALS))
    point = values.setdefault(quantity, outcome.critical_value)
    # A statistic between the two estimates keeps the one that agrees with its p-value.
    if (side * (outcome.statistic - point.estimate) > 0) != outcome.rejects:
        return row
    return replace(row, outcome=replace(outcome, critical_value=point))
