"""Printed powers that no test can have, or that owe something to the unit of time."""

import math
from collections.abc import Iterator
from functools import partial

from memoryless.audit.catalogue import Check
from memoryless.audit.expected import Expected
from memoryless.audit.finding import Consequence, Correction, Finding, Place, Subject
from memoryless.audit.judge.bounds import above_any_power
from memoryless.audit.judge.expectations import expect_power
from memoryless.audit.judge.items import JudgedItem
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.number import REPRODUCED, AuditedNumber
from memoryless.audit.phrases import corrected_value, shown, with_ours
from memoryless.audit.quoting import figures, items_of, of_cell, place_of, whole_table
from memoryless.audit.results import Input
from memoryless.formatting import counted
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.papers.alternatives import most_power
from memoryless.papers.cells import Cell, cells
from memoryless.papers.description import PaperTable
from memoryless.papers.plan import at_mean_of, is_simulated_by_mean

# A power that exceeds the scale-free one by this much misleads whoever plans a study by it.
_GAIN = 0.1


def above_the_bound(audited: JudgedPaper) -> Iterator[Finding]:
    for table in audited.tables_of("power"):
        if any(row.printed for row in table.rows):
            yield _against_bound(table)


def _against_bound(table: JudgedItem[PaperTable]) -> Finding:
    item = table.item
    finding = partial(Finding, check=Check.POWER_BOUND, of=item.id, subject=Subject.POWER)
    above = above_any_power(table)
    if not above:
        return finding(
            consequence=Consequence.NONE,
            place=whole_table(item),
            title=f"{item.label}: no power is above what a test can have",
            headline="We compared each with that of the Neyman-Pearson test.",
        )
    bounds = {row: most_power(cell.family, cell.theta, cell.n, item.alpha) for cell, row in above}
    # A cell at the exponential itself is a poor example, since `power_at_null` reports it.
    ageing = [(c, row) for c, row in above if c.theta != AGEING_FAMILIES[c.family].null_theta]
    # Prefer an unexplained cell as the example; explained ones already have an erratum.
    cell, worst = max(
        ageing or above, key=lambda p: (bool(p[1].bound), float(p[1].printed) - bounds[p[1]])
    )
    censoring = ", if the censoring law is the same under both hypotheses" if item.censoring else ""
    limit = f"no {100 * item.alpha:g}% test of any kind can exceed {bounds[worst]:.2f}{censoring}"
    headline = f"{item.label} gives a power of {worst.printed} ({worst.cell}), where {limit}."
    why = (
        f"In all, {counted(len(above), 'cell')} cannot be reached by the most powerful test of the "
        "unit exponential against that one alternative, even with Monte Carlo error allowed for."
    )
    if table.fit and table.fit.reading.settings.censoring_from:
        why += (
            " The variant that reproduces the table changes the censoring law with the hypothesis, "
            "so the bound shows only that the table is not the power under one fixed law."
        )
    right = f"at most {bounds[worst]:.2f}"
    if any(each.ours and each.kind == Input.CENSORING_LAW for each in table.assumptions):
        right += "; the true value depends on the unstated censoring"
    return finding(
        consequence=Consequence.METHOD if worst.bound else Consequence.DETAIL,
        place=place_of(list(bounds), shown=worst),
        title=f"{item.label} has powers that no test can reach",
        headline=headline,
        detail=why,
        figures=of_cell(worst)
        | figures(bound=bounds[worst], n=cell.n, theta=cell.theta, cells=len(above)),
        header=["Cell", "Printed", "Neyman-Pearson bound"],
        table=[[row.cell, row.printed, f"{bound:.3f}"] for row, bound in bounds.items()],
        corrections=[Correction(worst.place, worst.printed, right, why, item.id)]
        if worst.bound
        else [],
    )


def power_at_null(audited: JudgedPaper) -> Iterator[Finding]:
    at_null = [
        (table.item, row)
        for table in audited.tables_of("power")
        for cell, row in zip(cells(table.item), table.rows, strict=True)
        if row.number is not None and cell.theta == AGEING_FAMILIES[cell.family].null_theta
    ]
    wrong = [(design, row) for design, row in at_null if not _is_level(design, float(row.printed))]
    finding = partial(Finding, check=Check.NULL_POWER, subject=Subject.POWER)
    if wrong:
        rows, level = [row for _, row in wrong], wrong[0][0].alpha
        values = sorted((row.printed for row in rows), key=float)
        worst = max(rows, key=lambda row: abs(float(row.printed) - level))
        yield finding(
            consequence=Consequence.METHOD if any(r.is_wrong for r in rows) else Consequence.DETAIL,
            place=place_of(rows),
            title="The printed power at the exponential itself is not the level",
            headline=f"{items_of(rows)} gives a power of {worst.printed} ({worst.cell}) where the "
            f"lifetimes are exponential, and so the power must be the level, {level:g}.",
            detail=f"In {counted(len(rows), 'cell')}, θ makes the family the exponential itself. "
            f"The powers printed there run from {values[0]} to {values[-1]}.",
            figures=figures(cells=len(rows), least=values[0], greatest=values[-1], level=level),
        )
    elif at_null:
        yield finding(
            consequence=Consequence.NONE,
            place=Place(items_of([row for _, row in at_null])),
            title="No power at the null differs from the level",
            headline=f"The paper prints {counted(len(at_null), 'power')} at the null.",
        )


def credit_of_the_time_unit(audited: JudgedPaper) -> Iterator[Finding]:
    """A statistic that depends on the unit also rejects an alternative for its mean alone."""
    for table in audited.tables_of("power"):
        stated = table.tried[0].reading
        if not table.follows_stated_method or not is_simulated_by_mean(audited.paper, table.item):
            continue
        for cell, row in zip(cells(table.item), table.rows, strict=True):
            gain = (
                row.as_stated.value - row.corrected.value if row.as_stated and row.corrected else 0
            )
            if row.verdict == REPRODUCED and row.printed and gain > _GAIN:
                simulations = audited.evidence.simulations[table.item.id]
                estimator = at_mean_of(stated.estimator, cell.family, cell.theta)
                null, rescaled = (
                    simulations(cell.null(None), e) for e in (stated.estimator, estimator)
                )
                size = expect_power(table.item, stated, null, rescaled, None)
                yield _of_time_unit(table, cell, row, float(estimator.time_unit), size)
                break


def _of_time_unit(
    table: JudgedItem[PaperTable], cell: Cell, row: AuditedNumber, mean: float, size: Expected
) -> Finding:
    item, ours = table.item, with_ours(table.assumptions)
    why = (
        f"The alternative ({row.cell}) has a mean of {mean:.2g}, and the statistic as stated "
        f"rejects an exponential of the same mean with a chance of {shown(size)}."
    )
    headline = (
        f"{item.label} owes part of its power to the unit of time: {row.printed} ({row.cell}) is "
        f"{shown(row.corrected)} in scale-free form{ours}."
    )
    right = f"{corrected_value(row)}{ours}; the corrected table gives the rest"
    line = Correction(item.label, f"{row.printed} ({row.cell}), and others", right, why, item.id)
    return Finding(
        check=Check.POWER_TIME_UNIT,
        of=item.id,
        subject=Subject.POWER,
        consequence=Consequence.METHOD,
        place=place_of([other for other in table.rows if other.verdict], shown=row),
        title="The printed power depends on the unit of time",
        headline=headline,
        detail=why,
        figures=of_cell(row) | figures(same_mean=size, mean=mean, n=cell.n, theta=cell.theta),
        corrections=[line],
    )


def _is_level(design: PaperTable, power: float) -> bool:
    """Within rounding and four errors. The share and its critical value each add one."""
    error = math.sqrt(2 * design.alpha * (1 - design.alpha) / design.runs)
    return abs(power - design.alpha) <= 4 * error + 0.005
