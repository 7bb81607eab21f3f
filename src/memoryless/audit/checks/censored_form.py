"""Whether the stated censored statistic settles at zero under the null, as an estimate must."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from memoryless.audit.catalogue import Check
from memoryless.audit.finding import Consequence, Correction, Finding, Place, Subject
from memoryless.audit.judge.items import JudgedItem
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.number import REPRODUCED, AuditedNumber
from memoryless.audit.phrases import corrected_value, sentence, typical, with_ours, with_ties
from memoryless.audit.quoting import figures, place_of
from memoryless.formatting import capitalised, number
from memoryless.papers import own_code
from memoryless.papers.cells import level_label
from memoryless.papers.description import PaperTable
from memoryless.papers.estimators import Estimator, Evaluator
from memoryless.papers.paper import Paper
from memoryless.papers.product_sums import SPACING_INSIDE, takes_lagged_jumps
from memoryless.papers.readings import stated_settings
from memoryless.simulation.distribution import Distribution
from memoryless.simulation.population import Population

# An estimate's spread shrinks as n grows. Only growth by this factor counts against a formula.
_GROWTH = 100
# Between these sizes a bias that vanishes falls by half or more. One that keeps over `_KEPT` of
# itself, and exceeds `_DEVIATIONS` null deviations, is there to stay.
_SMALLER, _LARGER = 500, 2000
_KEPT, _DEVIATIONS = 0.75, 3
_PLUG_INS = ("complete", "kaplan-meier")
_RIGHT_FORM = "the measure at the Kaplan-Meier estimate"


def censored_form(audited: JudgedPaper) -> Iterator[Finding]:
    paper = audited.paper
    estimator = Estimator.of(stated_settings(paper, censored=True))
    if growing := next(filter(partial(_grows, audited), audited.tables), None):
        yield _growth(audited, growing)
    # A plug-in tends to the measure, and a formula that we completed is not the paper's.
    elif estimator.form not in _PLUG_INS and not paper.description.open_choices.censored_formula:
        yield _null_limit(audited, estimator)
    if _lags(paper, estimator):
        yield _lagged_jumps(paper)


def _grows(audited: JudgedPaper, table: JudgedItem[PaperTable]) -> bool:
    if table.item.kind != "critical-values" or not table.item.censoring:
        return False
    stated, simulations = table.tried[0].reading, audited.evidence.simulations[table.item.id]
    first, last = (
        simulations(Population(n, censoring=stated.censoring), stated.estimator)
        for n in (min(table.item.sizes), max(table.item.sizes))
    )
    return _spread(last) > _GROWTH * _spread(first) > 0


def _spread(null: Distribution) -> float:
    return float(null.point(0.95) - null.point(0.05))


def _growth(audited: JudgedPaper, table: JudgedItem[PaperTable]) -> Finding:
    place, estimator = _place(audited.paper), table.tried[0].reading.estimator
    is_inside = estimator.moments in ("inside-product", *SPACING_INSIDE)
    how = "read with the spacings between times inside its products" if is_inside else "as printed"
    level = min(table.item.levels, key=lambda level: abs(level - 0.95))
    column = [row for row in table.rows if row.column == level_label(level)]
    ends = [pick(column, key=lambda row: int(row.row)) for pick in (min, max)]
    points = [(row.verdict == REPRODUCED and row.printed) or row.as_stated for row in ends]
    growth = " to ".join(f"{point} at n = {r.row}" for point, r in zip(points, ends, strict=True))
    headline = sentence(
        f"{how}, {place} does not estimate the measure: its {level:.0%} point in "
        f"{table.item.label} grows from {growth}"
    )
    formula = Correction(
        capitalised(place),
        "the spacings after the product signs" if is_inside else "the formula",
        _RIGHT_FORM,
        "The paper's numbers are reproduced with the spacings inside the products. " * is_inside
        + "As computed, its spread grows with the sample, where that of an estimate shrinks.",
    )
    rows, lines = _following(audited, estimator)
    return Finding(
        check=Check.CENSORED_FORM,
        subject=Subject.FORMULA,
        consequence=Consequence.METHOD,
        place=replace(place_of(rows, place), censored=True),
        title="The censored statistic, as printed, does not estimate the measure",
        headline=headline,
        figures=figures(
            first_point=points[0], first_n=ends[0].row, last_point=points[1], last_n=ends[1].row
        ),
        corrections=[formula, *lines],
    )


def _null_limit(audited: JudgedPaper, estimator: Estimator) -> Finding:
    """On the unit exponential's own quantiles, none censored, which needs no simulation."""
    paper, place = audited.paper, _place(audited.paper)
    evaluator = Evaluator(paper.measure, [replace(estimator, printed_as="delta")])
    smaller, value = (float(evaluator(*_quantiles(n))[0][0]) for n in (_SMALLER, _LARGER))
    deviation = math.sqrt(paper.statistic.null_variance / _LARGER)
    finding = partial(Finding, check=Check.NULL_LIMIT, subject=Subject.FORMULA)
    evidence = f"on {_LARGER:,} evenly spaced quantiles of the exponential, none of them censored"
    if math.isfinite(value) and abs(value) <= max(_KEPT * abs(smaller), _DEVIATIONS * deviation):
        return finding(
            consequence=Consequence.NONE,
            place=Place(place, censored=True),
            title="The censored statistic tends to zero under the null",
            headline=f"It is {number(value, 2)} {evidence}.",
            figures=figures(value=value, n=_LARGER),
        )

    form = own_code.FORMS.get(estimator.form)
    cure = form.cure if form and estimator.scaling == "none" else None
    found, tends = figures(value=value, n=_LARGER), "does not tend to zero"
    why = (
        f"It is {number(value, 3) if math.isfinite(value) else 'too large to compute'} {evidence}."
    )
    if cure:
        cured = float(cure.total(*_quantiles(_LARGER))[0])
        found |= figures(limit=cure.limit(), cured=cured)
        tends = f"tends to {number(cure.limit(), 3)}, and not to zero,"
        why += f" With {cure.should_read}, it is {number(cured, 1)}."
    headline = sentence(f"as printed, {place} {tends} for uncensored exponential lifetimes")
    printed, right = (cure.printed, cure.should_read) if cure else ("the formula", _RIGHT_FORM)
    rows, lines = _following(audited, estimator)
    return finding(
        consequence=Consequence.METHOD,
        place=replace(place_of(rows, place), censored=True),
        title="The censored statistic, as printed, does not tend to zero under the null",
        detail=why,
        headline=f"{headline} With {right}, it tends to zero." if cure else headline,
        figures=found,
        corrections=[Correction(capitalised(place), printed, right, why), *lines],
    )


def _quantiles(n: int) -> tuple[np.ndarray, np.ndarray]:
    """As a batch of one ordered sample."""
    times = -np.log1p(-(np.arange(n) + 0.5) / n)
    return times[None], np.ones((1, n), dtype=bool)


def _following(
    audited: JudgedPaper, estimator: Estimator
) -> tuple[list[AuditedNumber], list[Correction]]:
    """The numbers that a faulty formula gives are reproduced, and still need correcting."""
    rows, lines = [], []
    for judged in audited.items:
        printed = [row for row in judged.rows if row.printed and row.verdict == REPRODUCED]
        row = typical(printed) if printed else None
        if not (row and row.variant and row.variant.estimator.form == estimator.form):
            continue
        value, right = row.printed, corrected_value(row) + with_ours(judged.assumptions)
        if row.column:
            value += f" ({row.cell}), and the rest"
            right += "; the corrected table gives the rest"
        why = f"It follows {_place(audited.paper)} as printed{with_ties(row)}."
        why += row.tentative_because and f" That match is tentative, since {row.tentative_because}."
        lines.append(Correction(judged.item.label, value, right, why, judged.item.id))
        rows += [row for row in judged.rows if row.verdict]
    return rows, lines


def _lags(paper: Paper, estimator: Estimator) -> bool:
    if form := own_code.FORMS.get(estimator.form):
        return form.lags
    is_product = estimator.form == "product-sums"
    return is_product and takes_lagged_jumps(paper.statistic, estimator.moments)


def _lagged_jumps(paper: Paper) -> Finding:
    place = _place(paper)
    why = (
        "Each time is given the fall of the Kaplan-Meier curve at the time before it. So the first "
        "time has no weight, and a censored time can have some."
    )
    return Finding(
        check=Check.LAGGED_JUMPS,
        subject=Subject.FORMULA,
        consequence=Consequence.DETAIL,
        place=Place(place, censored=True),
        title=f"The weights in {place} lag by one index",
        headline=f"The Kaplan-Meier weights in {place} lag by one index.",
        detail=why,
        corrections=[
            Correction(
                f"{capitalised(place)}, the weights",
                "the product to j − 2, less that to j − 1",
                "the product to j − 1, less that to j",
                why,
            )
        ],
    )


def _place(paper: Paper) -> str:
    return paper.description.stated.censored_at
