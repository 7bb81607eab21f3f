"""What the comparison shows: a ranking, a guide, blind spots and the papers' claims."""

from collections.abc import Callable
from dataclasses import dataclass

from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.simulation.distribution import Estimate, proportion
from memoryless.studies.comparison.claims import JudgedClaim, Shares, judge
from memoryless.studies.comparison.plan import PaperEntry
from memoryless.studies.comparison.powers import (
    Advice,
    PowerCell,
    Powers,
    advice,
    against_ageing,
    clearly_above,
    threshold,
    two_sided,
)
from memoryless.studies.comparison.settings import ComparisonSettings

SMALL_SAMPLE = 20


@dataclass(frozen=True)
class Rank:
    """A test's mean power, and the most that it gives away to the best test in any cell."""

    test: str
    ageing: Estimate
    ageing_shortfall: Estimate
    two_sided: Estimate
    two_sided_shortfall: Estimate


@dataclass(frozen=True)
class BelowLevel:
    test: str
    cells: list[PowerCell]
    lowest: PowerCell
    power: Estimate


@dataclass(frozen=True)
class SizeCheck:
    count: int
    least: Estimate
    most: Estimate
    off: int


@dataclass(frozen=True)
class Conclusions:
    ranking: list[Rank]
    ageing: Advice
    safest: Rank
    as_safe: list[str]
    guide: dict[str, Advice]
    below_level: list[BelowLevel]
    marks: dict[tuple[PowerCell, str], str]
    size: SizeCheck
    claims: list[JudgedClaim]


def conclude(
    powers: Powers, shares: Shares, papers: list[PaperEntry], settings: ComparisonSettings
) -> Conclusions:
    ranked, low = ranking(powers), below_level(powers, settings.level)
    safest = min(ranked, key=lambda row: row.two_sided_shortfall.estimate)
    return Conclusions(
        ranking=ranked,
        ageing=advice(powers, powers.cells(against_ageing)),
        safest=safest,
        as_safe=[
            row.test
            for row in ranked
            if row is not safest
            and not clearly_above(row.two_sided_shortfall, safest.two_sided_shortfall, len(ranked))
        ],
        guide={
            situation: advice(powers, cells)
            for situation, wanted in _situations(powers).items()
            if (cells := powers.cells(wanted))
        },
        below_level=low,
        marks=dict.fromkeys(unbeaten(powers), "best")
        | {(cell, row.test): "low" for row in low for cell in row.cells},
        size=size_check(powers, settings.level),
        claims=[judge(paper, settings.claims.get(paper.id), powers, shares) for paper in papers],
    )


def ranking(powers: Powers) -> list[Rank]:
    """By mean power against ageing."""
    ageing, everything = powers.cells(against_ageing), powers.cells(two_sided)
    rows = [
        Rank(
            test=test,
            ageing=powers.mean(test, ageing),
            ageing_shortfall=powers.shortfall(test, ageing)[0],
            two_sided=powers.mean(test, everything),
            two_sided_shortfall=powers.shortfall(test, everything)[0],
        )
        for test in powers.tests
    ]
    return sorted(rows, key=lambda row: -row.ageing.estimate)


def unbeaten(powers: Powers) -> list[tuple[PowerCell, str]]:
    return [
        (cell, test)
        for cell in powers.cells(lambda cell: against_ageing(cell) or two_sided(cell))
        for test in powers.tests
        if not powers.is_beaten(test, cell, len(powers.tests))
    ]


def _situations(powers: Powers) -> dict[str, Callable[[PowerCell], object]]:
    def of_family(family: str) -> Callable[[PowerCell], bool]:
        return lambda cell: against_ageing(cell) and cell.family == family

    def of_kind(kind: str) -> Callable[[PowerCell], bool]:
        return lambda cell: two_sided(cell) and cell.kind == kind

    kinds = dict.fromkeys(cell.kind for cell in powers.cells(lambda cell: cell.kind != "ageing"))
    return {
        f"Ageing, up to {SMALL_SAMPLE} units, complete": lambda cell: (
            against_ageing(cell) and not cell.censored and cell.n <= SMALL_SAMPLE
        ),
        f"Ageing, over {SMALL_SAMPLE} units, complete": lambda cell: (
            against_ageing(cell) and not cell.censored and cell.n > SMALL_SAMPLE
        ),
        "Ageing, censored": lambda cell: against_ageing(cell) and cell.censored,
        **{f"Ageing of {f.label} type": of_family(name) for name, f in AGEING_FAMILIES.items()},
        **{f"Two-sided, {kind}": of_kind(kind) for kind in kinds},
        "Two-sided, all alternatives": two_sided,
    }


def below_level(powers: Powers, level: float) -> list[BelowLevel]:
    """For each test and alternative, the cells in which a rejection is clearly rarer than under
    the null. A test against ageing is not blamed for missing other departures."""
    cells = powers.cells(lambda cell: against_ageing(cell) or two_sided(cell))
    found, clear = [], threshold(len(cells) * len(powers.tests))
    for test in powers.tests:
        # Near zero a share's own error understates what noise could do at the level.
        at_level = proportion(level, powers.runs[test]).standard_error
        groups: dict[PowerCell, list[PowerCell]] = {}
        for cell in cells:
            own = powers.found[cell][test]
            if level - own.estimate > clear * max(own.standard_error, at_level):
                groups.setdefault(cell._replace(n=0, censored=0), []).append(cell)
        for group in groups.values():
            _, lowest = min((powers.found[cell][test].estimate, cell) for cell in group)
            power = powers.found[lowest][test]
            found.append(BelowLevel(test, group, lowest, power))
    return found


def size_check(powers: Powers, level: float) -> SizeCheck:
    """Rejection rates on fresh exponential samples, which should all equal the level."""
    rates = [
        rate for cell, row in powers.found.items() if cell.kind == "null" for rate in row.values()
    ]
    nominal = Estimate(level, 0)
    return SizeCheck(
        count=len(rates),
        least=min(rates, key=lambda rate: rate.estimate),
        most=max(rates, key=lambda rate: rate.estimate),
        off=sum(
            clearly_above(*pair, 2 * len(rates))
            for rate in rates
            for pair in ((rate, nominal), (nominal, rate))
        ),
    )
