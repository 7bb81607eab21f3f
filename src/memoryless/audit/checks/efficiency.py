"""Efficiencies that no test can reach, and a measure that ageing moves the wrong way."""

from collections.abc import Iterator
from decimal import Decimal

from memoryless.asymptotics.efficiency import ceiling, signed_efficiency
from memoryless.audit.finding import Consequence, Finding, items_of, nothing_to_check, passed
from memoryless.audit.judge.agreement import unit
from memoryless.audit.judge.rows import REPRODUCED, Row
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.formatting import counted, listed, number, with_error
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.papers.cells import OWN_ROW
from memoryless.papers.plan import CORRECTED, STUDY
from memoryless.papers.readings import stated_side
from memoryless.papers.study import ALPHA
from memoryless.simulation.distribution import rejection_rate
from memoryless.simulation.population import Population


def above_ceiling(audited: JudgedPaper) -> Iterator[Finding]:
    claimed = list(_claimed_efficiencies(audited))
    # A claim above only the lower ceiling would still be possible if the scale were known.
    # A thousandth covers constants that were rounded on the way, such as 0.289 for 0.288675.
    over = [
        (row, family, value)
        for row, family, value, rounding in claimed
        if value - rounding > ceiling(family) * 1.001
    ]
    if not claimed:
        yield nothing_to_check("ceiling", "Efficiency ceilings", "No efficiency is printed.")
        return
    if not over:
        text = f"We compared {counted(len(claimed), 'printed value')} with what a test can reach."
        yield passed("ceiling", "No efficiency is above the ceiling", text)
        return
    impossible = [1 for _, family, value in over if value > ceiling(family, scale_known=True)]
    _, family, value = max(over, key=lambda claim: claim[2] / ceiling(claim[1]))
    text = (
        f"No test with an unknown scale can beat the root of the efficient Fisher information. "
        f"It is exceeded by {len(over)} of the {len(claimed)} efficiencies printed or implied; "
        f"{len(impossible) or 'none'} would be out of reach with the scale known. The furthest is "
        f"{number(value)} against the {AGEING_FAMILIES[family].label} family, where the ceiling "
        f"is {number(ceiling(family))}."
    )
    yield Finding(
        "ceiling",
        Consequence.METHOD,
        "An efficiency is above the ceiling for any test",
        text,
        [row for row, _, _ in over],
        ["Where", "Efficiency", "Ceiling", "Ceiling, scale known"],
        [
            [
                row.place
                + (" (implied by the ratio)" if row.item.kind == "relative-efficiency" else ""),
                *map(number, (value, ceiling(family), ceiling(family, scale_known=True))),
            ]
            for row, family, value in over
        ],
    )


def inherited_ratios(audited: JudgedPaper) -> Iterator[Finding]:
    wrong = [
        row
        for row, own in _ratios(audited)
        if own.corrected and own.number is not None and not own.corrected.admits(own.number)
    ]
    if wrong:
        text = (
            f"A printed efficiency that is not the test's true one enters "
            f"{counted(len(wrong), 'ratio')} in {items_of(wrong)}."
        )
        title = "Ratios inherit an incorrect efficiency"
        yield Finding("inherited", Consequence.DETAIL, title, text, wrong)


def reproduced_but_untrue(audited: JudgedPaper) -> Iterator[Finding]:
    """Theory that follows from the paper's own steps, but is not that of its statistic."""
    rows = [
        row
        for row in audited.rows
        if row.item.kind in ("efficiency", "statement")
        and row.verdict == REPRODUCED
        and row.corrected is not row.as_stated
        and row.corrected
        and not row.corrected.admits(Decimal(row.printed))
    ]
    if rows:
        text = (
            f"The paper's own steps give {counted(len(rows), 'value')} in {items_of(rows)}, but "
            "the scale-free statistic has others. The derivation below gives them."
        )
        table = [[row.place, number(row.number, 6), str(row.corrected)] for row in rows]
        title = "The printed theory is not that of the scale-free statistic"
        header = ["Where", "Printed", "True"]
        yield Finding("theory", Consequence.METHOD, title, text, rows, header, table)


def sign_under_ageing(audited: JudgedPaper) -> Iterator[Finding]:
    statistic, study = audited.paper.statistic, audited.evidence.study
    simulations, n, theta = (
        audited.evidence.simulations[STUDY],
        study.power_sizes[-1],
        study.power_theta,
    )
    null = simulations(Population(n), CORRECTED["complete"])
    slopes = {family: signed_efficiency(statistic, family) for family in study.curve_thetas}
    table, blind = [], []
    for family, slope in slopes.items():
        other = simulations(Population(n, family, theta), CORRECTED["complete"])
        tails = rejection_rate(null, other, 1 - ALPHA, +1), rejection_rate(null, other, ALPHA, -1)
        right_tail = tails[statistic.ageing_sign < 0]
        if right_tail.estimate + 3 * right_tail.standard_error < ALPHA:
            blind.append(AGEING_FAMILIES[family].label)
        powers = [with_error(tail.estimate, tail.standard_error) for tail in tails]
        table.append([AGEING_FAMILIES[family].label, f"{slope:+z.4f}", *powers])
    at = f"n = {n}, θ = {theta}"
    header = ["Family", "Slope / deviation", f"Upper-tail power, {at}", f"Lower-tail power, {at}"]
    # A paper with no printed values has recommended no tail.
    side = stated_side(audited.paper) if audited.rows else statistic.ageing_sign
    away = "fall" if side > 0 else "rise"
    wrong_way = [AGEING_FAMILIES[f].label for f, slope in slopes.items() if side * slope < -1e-8]
    if not wrong_way and not blind:
        text = f"Near the exponential, the measure {away}s under none of the ageing families."
        title = f"Ageing {'raises' if side > 0 else 'lowers'} the measure"
        yield passed("sign", title, text, header=header, table=table)
        return
    title, text = "The test can miss ageing", ""
    if wrong_way:
        title = f"Ageing makes the measure {away}, away from the tail that rejects"
        text = (
            f"Near the exponential the scale-free measure {away}s under {listed(wrong_way)} "
            f"ageing. A test that rejects for {'large' if side > 0 else 'small'} values looks the "
            "other way there, and an efficiency, being an absolute value, does not show it. "
        )
    if blind:
        text += (
            f"Even in the tail that slight ageing moves it to, its power at {at} is below the "
            f"level against {listed(blind)} ageing."
        )
    rows = [row for t in audited.tables_of("efficiency") for row in t.rows if row.row == OWN_ROW]
    yield Finding("sign", Consequence.METHOD, title, text.strip(), rows, header, table)


def _claimed_efficiencies(audited: JudgedPaper) -> Iterator[tuple[Row, str, float, float]]:
    """Each printed efficiency, and each that a printed ratio implies, with its rounding error."""
    for table in audited.tables_of("efficiency"):
        for row in table.rows:
            if row.number is not None:
                yield row, row.column, float(row.number), float(unit(row.number))
    for row, own in _ratios(audited):
        listed_too = (row.row, row.column) in audited.printed.tables[own.item.id]
        if row.number and own.number and not listed_too:
            implied = float(own.number / row.number)
            share = unit(row.number) / row.number + unit(own.number) / own.number
            yield row, row.column, implied, implied * float(share)


def _ratios(audited: JudgedPaper) -> Iterator[tuple[Row, Row]]:
    """Each cell of a table of ratios, with the test's own efficiency that it divides."""
    own = {(r.item.id, r.column): r for t in audited.tables for r in t.rows if r.row == OWN_ROW}
    for table in audited.tables_of("relative-efficiency"):
        for row in table.rows:
            if numerator := own.get((str(table.item.ratios_of), row.column)):
                yield row, numerator
