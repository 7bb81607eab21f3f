"""Whether ageing moves the measure towards the tail in which the paper rejects."""

from collections.abc import Iterator

from memoryless.asymptotics.efficiency import signed_efficiency
from memoryless.audit.finding import Consequence, Finding, Topic, passed
from memoryless.audit.judge.assumptions import of_parameters
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.phrases import sentence, shown, with_ours
from memoryless.formatting import listed
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.papers import own_code
from memoryless.papers.cells import OWN_ROW
from memoryless.papers.plan import CORRECTED, STUDY
from memoryless.papers.readings import stated_side
from memoryless.papers.results import is_below_level
from memoryless.papers.study import ALPHA
from memoryless.simulation.distribution import Estimate, rejection_rate
from memoryless.simulation.population import Population


def sign_under_ageing(audited: JudgedPaper) -> Iterator[Finding]:
    paper, study = audited.paper, audited.evidence.study
    statistic, at = paper.statistic, f"n = {study.power_sizes[-1]}, θ = {study.power_theta}"
    slopes = {family: signed_efficiency(statistic, family) for family in study.curve_thetas}
    powers = {family: _powers(audited, family) for family in slopes}
    header = ["Family", "Slope / deviation", f"Upper-tail power, {at}", f"Lower-tail power, {at}"]
    table = [[_label(f), f"{slopes[f]:+z.4f}", *map(shown, powers[f].values())] for f in slopes]

    # A paper answers for the alternatives that it names. One that prints nothing has no tail.
    named = [f for f in slopes if any(f in t.families for t in paper.tables)] or list(slopes)
    side = stated_side(paper) if audited.rows else statistic.ageing_sign
    wrong_way = [family for family in named if side * slopes[family] < -1e-8]
    blind = [family for family in named if is_below_level(powers[family][statistic.ageing_sign])]
    moves, other_way = ("raises", "lowers")[::side]
    if not wrong_way and not blind:
        text = f"Near the exponential, none of {listed(map(_label, named))} ageing {other_way} it."
        yield passed("sign", f"Ageing {moves} the measure", text, header=header, table=table)
        return
    title, headline, text = "The test can miss ageing", "", ""
    ours = with_ours(of_parameters(paper))
    if wrong_way:
        family, others = wrong_way[0], _other_readings(audited, side)
        title = f"Ageing {other_way} the measure, away from the tail that rejects"
        values = listed(f"{a.what} ({a.value})" for a in of_parameters(paper))
        headline = sentence(
            f"the paper rejects for {'large' if side > 0 else 'small'} values, but slight "
            f"{listed(map(_label, wrong_way))} ageing {other_way} its statistic"
            f"{values and f', with our {values}'}: in scale-free form its power is "
            f"{shown(powers[family][side])} ({_label(family)}, {at})"
        )
        headline = f"{headline} {others}{_suits_its_class(audited)}".strip()
        text = f"{headline} "
        if tables := [table.label for table in paper.tables if family in table.families]:
            text += f"The paper takes such ageing as an alternative in {listed(tables)}. "
        text += "An efficiency, being an absolute value, does not show the direction. "
    if blind:
        tail = "upper" if statistic.ageing_sign > 0 else "lower"
        text += (
            f"In the {tail} tail, to which slight ageing moves it, its power at {at} is below the "
            f"level against {listed(map(_label, blind))} ageing{ours}."
        )
    rows = [row for t in audited.tables_of("efficiency") for row in t.rows if row.row == OWN_ROW]
    yield Finding(
        "sign",
        Consequence.METHOD,
        title + ours,
        text.strip(),
        rows,
        header,
        table,
        headline=(Topic.TAIL, headline or text.strip()),
    )


def _powers(audited: JudgedPaper, family: str) -> dict[int, Estimate]:
    """By the side that rejects."""
    study, simulations = audited.evidence.study, audited.evidence.simulations[STUDY]
    n, estimator = study.power_sizes[-1], CORRECTED["complete"]
    null = simulations(Population(n), estimator)
    other = simulations(Population(n, family, study.power_theta), estimator)
    return {
        +1: rejection_rate(null, other, 1 - ALPHA, +1),
        -1: rejection_rate(null, other, ALPHA, -1),
    }


def _other_readings(audited: JudgedPaper, side: int) -> str:
    text, readings = "", own_code.OTHER_SLOPES.get(audited.paper.statistic.name, dict)()
    for condition, slopes in readings.items():
        values = listed(f"{slope:+.4f} ({_label(family)})" for family, slope in slopes.items())
        if all(side * slope > 0 for slope in slopes.values()):
            values += ", in the paper's direction"
        text += sentence(f"{condition}, the slope is {values}") + " "
    return text


def _suits_its_class(audited: JudgedPaper) -> str:
    """A tail that misses ageing is right for a class without ageing whose inequalities hold."""
    theorems = audited.evidence.theorems
    found = theorems.ageing_class
    outcomes = {c.status for c in theorems.claims if (c.kind, c.whose) == ("inequality", "paper")}
    if not found or found.holds != "no rising hazard" or outcomes != {"no counterexample"}:
        return ""
    return (
        "In large complete samples, that tail is right for the paper's stated alternative, its "
        "own class."
    )


def _label(family: str) -> str:
    return AGEING_FAMILIES[family].label
