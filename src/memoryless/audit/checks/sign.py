"""Whether ageing moves the measure towards the tail in which the paper rejects."""

from collections.abc import Iterator
from functools import partial

from memoryless.asymptotics.efficiency import signed_efficiency
from memoryless.audit.catalogue import Check
from memoryless.audit.finding import Consequence, Correction, Finding, Subject
from memoryless.audit.judge.assumptions import of_parameters
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.phrases import sentence, shown, with_ours
from memoryless.audit.quoting import figures, place_of
from memoryless.formatting import listed, rounded
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.papers import own_code
from memoryless.papers.cells import OWN_ROW
from memoryless.papers.plan import CORRECTED, FALLING_HAZARD, STUDY, falling_sizes
from memoryless.papers.readings import names_a_tail, stated_side
from memoryless.papers.results import is_below_level
from memoryless.papers.study import ALPHA
from memoryless.simulation.distribution import Estimate, rejection_rate
from memoryless.simulation.population import Population

_TAILS = {+1: "upper", -1: "lower"}
_VALUES = {+1: "large", -1: "small"}
_PLACE = "The decision rule"


def sign_under_ageing(audited: JudgedPaper) -> Iterator[Finding]:
    paper, study, side = audited.paper, audited.evidence.study, audited.rejecting_side
    statistic, n, theta = paper.statistic, study.power_sizes[-1], study.power_theta
    at = f"n = {n}, θ = {theta}"
    slopes = {family: signed_efficiency(statistic, family) for family in study.curve_thetas}
    powers = {family: _powers(audited, Population(n, family, theta)) for family in slopes}
    # A paper answers for the alternatives that it names.
    named = [f for f in slopes if any(f in t.families for t in paper.tables)] or list(slopes)
    wrong_way = [family for family in named if audited.points_away(family)]
    blind = [family for family in named if is_below_level(powers[family][statistic.ageing_sign])]
    remedy, other_slope = _other_reading(audited, side)
    finding = partial(
        Finding,
        check=Check.SIGN,
        subject=Subject.TAIL,
        figures=figures(
            n=n,
            theta=theta,
            other_slope=other_slope,
            **{f"slope_{family}": slope for family, slope in slopes.items()},
            **{f"{_TAILS[s]}_{f}": powers[f][s] for f in powers for s in _TAILS},
        ),
        header=[
            "Family",
            "Slope / deviation",
            *(f"Power, {t} tail, {at}" for t in _TAILS.values()),
        ],
        table=[[_label(f), f"{slopes[f]:+z.4f}", *map(shown, powers[f].values())] for f in slopes],
    )
    moves, other_way = ("raises", "lowers")[::side]
    if not wrong_way and not blind:
        yield finding(
            consequence=Consequence.NONE,
            place=place_of([], _PLACE),
            title=f"Ageing {moves} the measure",
            headline=f"Slight {listed(map(_label, named), 'or')} ageing never {other_way} it.",
        )
        return

    ours = with_ours(of_parameters(paper))
    misses = blind and (
        f"Even in the {_TAILS[statistic.ageing_sign]} tail, to which slight ageing moves the "
        f"statistic, the power is below the level against {listed(map(_label, blind))} "
        f"ageing ({at}){ours}."
    )
    if wrong_way:
        family = wrong_way[0]
        title = f"Ageing {other_way} the measure, away from the tail that rejects"
        why = f"slight {listed(map(_label, wrong_way))} ageing {other_way} the statistic{ours}"
        headline = (
            f"The paper rejects for {_VALUES[side]} values, but {why}. In scale-free form its "
            f"power is {shown(powers[family][side])} ({_label(family)}, {at})."
        )
        headline = " ".join(filter(None, [headline, remedy, _suits_its_class(audited)]))
        detail = f"An efficiency is an absolute value, and so does not show this. {misses or ''}"
    else:
        title, why = "The test can miss ageing", str(misses)
        headline, detail = why, ""
    line = _correction(audited, named, sentence(why), is_blind=bool(blind))
    rows = [row for t in audited.tables_of("efficiency") for row in t.rows if row.row == OWN_ROW]
    yield finding(
        consequence=Consequence.METHOD,
        place=place_of(rows, _PLACE),
        title=title,
        headline=headline,
        detail=detail.strip(),
        corrections=[line] if audited.rows and names_a_tail(paper) else [],
    )


def _correction(audited: JudgedPaper, named: list[str], why: str, *, is_blind: bool) -> Correction:
    side, found = audited.rejecting_side, audited.evidence.theorems.ageing_class
    if found and found.holds == "no rising hazard":
        # The paper's alternative is its class, and its tail may be right for that.
        return Correction(
            "The alternatives",
            f"the {listed(map(_label, named))} families",
            "those of their members that lie in the class",
            "Their usual members have rising hazards, and so lie outside the class.",
        )
    is_mended = side != audited.paper.statistic.ageing_sign and not is_blind
    right = f"reject for {_VALUES[-side]} values" if is_mended else "another test, against wear-out"
    return Correction(_PLACE, f"reject for {_VALUES[side]} values", right, why)


def against_its_class(audited: JudgedPaper) -> Iterator[Finding]:
    """For a paper whose tail misses ageing, but whose class holds the falling hazards."""
    found, sizes = audited.evidence.theorems.ageing_class, falling_sizes(audited.paper)
    if not (found and found.holds_falling_hazards and sizes):
        return
    family, shape = FALLING_HAZARD
    side = stated_side(audited.paper)
    powers = {n: _powers(audited, Population(n, family, shape))[side] for n in sizes}
    yield Finding(
        check=Check.FALLING_HAZARD,
        subject=Subject.POWER,
        consequence=Consequence.NONE,
        place=place_of([], _PLACE),
        title="The power against the paper's own class",
        headline=f"Against a falling hazard ({_label(family)}, shape {shape}), the scale-free "
        f"test in the paper's tail has the power {listed(map(shown, powers.values()))} at n = "
        f"{listed(f'{n:,}' for n in sizes)}.",
        figures=figures(shape=shape, **{f"power_{n}": power for n, power in powers.items()}),
    )


def _powers(audited: JudgedPaper, population: Population) -> dict[int, Estimate]:
    """Of the scale-free statistic, by the side that rejects."""
    simulations, estimator = audited.evidence.simulations[STUDY], CORRECTED["complete"]
    null = simulations(Population(population.n), estimator)
    other = simulations(population, estimator)
    return {
        +1: rejection_rate(null, other, 1 - ALPHA, +1),
        -1: rejection_rate(null, other, ALPHA, -1),
    }


def _other_reading(audited: JudgedPaper, side: int) -> tuple[str, float | None]:
    """A setting of the unstated inputs under which a slope points the paper's way, if any."""
    for condition, slopes in own_code.OTHER_SLOPES.get(
        audited.paper.statistic.name, dict
    )().items():
        for family, slope in slopes.items():
            if side * slope > 0:
                text = f"{condition}, the {_label(family)} slope is {rounded(slope, digits=2)}"
                return sentence(f"{text}, in the paper's direction"), slope
    return "", None


def _suits_its_class(audited: JudgedPaper) -> str:
    """A tail that misses ageing is right for a class without ageing whose inequalities hold."""
    theorems = audited.evidence.theorems
    found = theorems.ageing_class
    inequalities = [c for c in theorems.claims if (c.kind, c.whose) == ("inequality", "paper")]
    holds = inequalities and all(claim.stands for claim in inequalities)
    if not found or found.holds != "no rising hazard" or not holds:
        return ""
    return (
        "In large complete samples, that tail is right for the paper's stated alternative, its "
        "own class."
    )


def _label(family: str) -> str:
    return AGEING_FAMILIES[family].label
