"""What to simulate for a paper: one plan for each table, and one for the standard study.

A plan holds only what decides the simulated values, so it serves as the
workflow's test of whether a simulation is up to date.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from memoryless.lifedata.censoring import Censoring
from memoryless.papers import own_code
from memoryless.papers.alternatives import mean_life
from memoryless.papers.description import NormalRule, PaperTable, Settings
from memoryless.papers.estimators import Estimator, depends_on_time_unit
from memoryless.papers.measure_text import MeasureText
from memoryless.papers.open_choices import corners, formula_is_lost, open_choices, searched_sizes
from memoryless.papers.paper import SIMULATED, Paper
from memoryless.papers.readings import (
    Reading,
    corrected,
    corrected_settings,
    readings,
    stated,
    stated_settings,
    stated_side,
)
from memoryless.papers.study_settings import Study
from memoryless.simulation.population import Population

STUDY = "_study"  # no table's id starts with an underscore

# The setting `replications` is divided by these.
QUADRATIC_SHARE = 4  # for a statistic whose cost grows as n^2
POWER_SHARE = 4  # for a power, which the articles print to two decimals
LIGHT_SHARE = 10  # for a rejection rate that a finding quotes
CURVE_SHARE = 40  # for a point of a power curve, which is only drawn
VARIANCE_SHARE = 20  # for a simulated variance, which only confirms the derived one

# The variance of a simulated critical value falls about as 1 / (n * replications). Beyond this
# size, a quadratic statistic's replications therefore fall as 1 / n, which keeps the errors in a
# column about equal.
FULL_RUNS_SIZE = 30
# Neither that rule nor POWER_SHARE takes a cell of a paper's table below this multiple of the
# paper's own replications. Our error then widens the audit's tolerance by at most 18%.
JUDGING_MULTIPLE = 2.5
# The corresponding lower limit for the study, which has no published table to be compared with.
FEWEST_STUDY_RUNS = 5000

LARGEST_QUADRATIC = 500
# The search over unstated inputs asks only whether a value is roughly right, so few runs suffice.
SEARCH_RUNS = 2000
# A test that rejects in the tail opposite to ageing is also tried against a falling hazard.
FALLING_HAZARD, FALLING_SIZES = ("weibull", 0.7), (10, 30, 100, 1000)

CORRECTED = {
    "complete": Estimator.of(corrected_settings(censored=False)),
    "kaplan-meier": Estimator.of(corrected_settings(censored=True)),
    "time-on-test": Estimator(form="time-on-test"),
}


@dataclass(frozen=True)
class Group:
    """Every estimator is evaluated on the same samples of every population."""

    replications: int
    populations: list[Population]
    estimators: list[Estimator]


@dataclass(frozen=True)
class Plan:
    measure: MeasureText
    seed: int
    groups: list[Group]  # in rising order of replications


@dataclass(frozen=True)
class DerivationDesign:
    """The simulation that confirms the null variance."""

    seed: int
    replications: int
    sizes: list[int]
    censoring_rate: float


def plans(paper: Paper, study: Study, replications: int, seed: int) -> dict[str, Plan]:
    planner = _Planner(paper, replications)
    groups = {table.id: planner.table(table) for table in paper.tables if table.kind in SIMULATED}
    in_tables = [group for planned in groups.values() for group in planned]
    groups[STUDY] = [_without_repeats(group, in_tables) for group in planner.study(study)]
    return {
        name: Plan(paper.measure, seed, sorted(planned, key=lambda group: group.replications))
        for name, planned in groups.items()
    }


def derivation_design(paper: Paper, study: Study, replications: int, seed: int) -> DerivationDesign:
    # With more runs, the finite sample's bias would look like a disagreement with the limit.
    runs = min(replications, 200_000) // VARIANCE_SHARE
    return DerivationDesign(
        seed,
        max(runs // (10 if paper.statistic.quadratic else 1), 500),
        large_sizes(paper, study),
        study.censoring.for_family("exponential", 0).parameter,
    )


def large_sizes(paper: Paper, study: Study) -> list[int]:
    limit = paper.statistic.largest_sample
    if paper.statistic.quadratic:
        limit = min(limit, LARGEST_QUADRATIC)
    return [n for n in study.large_sizes if n <= limit]


def at_mean(paper: Paper, mean: float, *, censored: bool) -> Estimator:
    """The stated statistic, when the unit of time is such that the true mean is `mean`."""
    return replace(Estimator.of(stated_settings(paper, censored=censored)), time_unit=mean)


def is_simulated_by_mean(paper: Paper, table: PaperTable) -> bool:
    """Whether a table of powers needs the exponential at each alternative's mean, too."""
    if table.kind != "power" or table.censoring:
        return False
    return depends_on_time_unit(paper.measure, stated(paper, table).estimator)


def at_mean_of(estimator: Estimator, family: str, theta: float) -> Estimator:
    # Rounded, so that a plan does not depend on a processor's last digit.
    return replace(estimator, time_unit=float(f"{mean_life(family, theta):.3g}"))


def falling_sizes(paper: Paper) -> list[int]:
    if stated_side(paper) == paper.statistic.ageing_sign or paper.statistic.quadratic:
        return []
    return list(FALLING_SIZES)


def normal_rule_estimator(paper: Paper, rule: NormalRule) -> Estimator:
    return Estimator.of(
        stated_settings(paper, censored=False) | rule.stated | Settings(printed_as="delta")
    )


class _Planner:
    def __init__(self, paper: Paper, replications: int, fewest_runs: int = 1000) -> None:
        self.paper, self.replications, self.fewest_runs = paper, replications, fewest_runs

    def table(self, table: PaperTable) -> list[Group]:
        paper, shapes = self.paper, [(f, theta) for f in table.families for theta in table.thetas]
        searcher = _Planner(paper, min(self.replications, SEARCH_RUNS), fewest_runs=500)
        groups = searcher.by_law(corners(open_choices(paper, table)), searched_sizes(table), shapes)
        tried, right = readings(paper, table), corrected(paper, table)
        if formula_is_lost(paper, table):
            # We had to complete the formula, so it cannot contradict the paper, and few runs do.
            groups += self.by_law(tried, table.sizes, shapes, LIGHT_SHARE)
            tried = []
        # A variant with censoring of its own shares no samples, and gives no corrected value.
        apart = [r for r in tried if r.departs and r.changes.censoring_from]
        groups += self.by_law(apart, table.sizes, shapes, POWER_SHARE)
        fewest = JUDGING_MULTIPLE * table.runs
        for group in self.by_law(
            [*(r for r in tried if r not in apart), right], table.sizes, shapes
        ):
            if table.kind == "power":
                groups += self.fewer_for_alternatives(group, fewest)
            else:
                groups += self.fewer_for_large_samples(group, fewest)
        if is_simulated_by_mean(self.paper, table):
            own = stated(self.paper, table).estimator
            rescaled = [at_mean_of(own, *shape) for shape in shapes]
            groups.append(self.group(_populations(table.sizes, [], None), rescaled, LIGHT_SHARE))
        return groups

    def study(self, study: Study) -> list[Group]:
        paper, size = self.paper, [study.curve_size]
        powers = [(family, study.power_theta) for family in study.curve_thetas]
        curves = [(f, theta) for f, thetas in study.curve_thetas.items() for theta in thetas]
        groups = []
        for law in (None, study.censoring):
            right = [e for form, e in CORRECTED.items() if (form != "complete") == bool(law)]
            time_units = [at_mean(paper, mean, censored=bool(law)) for mean in (1, *study.means)]
            nulls = self.group(_populations(study.sizes, [], law), right, POWER_SHARE if law else 1)
            groups += self.fewer_for_large_samples(nulls, FEWEST_STUDY_RUNS)
            groups += [
                self.group(_populations(study.power_sizes, powers, law), right, POWER_SHARE),
                self.group(_populations(size, curves, law), right, CURVE_SHARE),
                self.group(_populations(size, [], law), time_units, LIGHT_SHARE),
            ]
        for n in falling_sizes(paper):
            populations = _populations([n], [FALLING_HAZARD], None)
            share = LIGHT_SHARE * (4 if n > 100 else 1)
            groups.append(self.group(populations, [CORRECTED["complete"]], share))
        if rule := paper.description.normal_rule:
            for n in large_sizes(paper, study):
                # The cost of the largest quadratic samples would dwarf all the rest.
                share = LIGHT_SHARE * (4 if paper.statistic.quadratic and n > 100 else 1)
                groups.append(
                    self.group([Population(n)], [normal_rule_estimator(paper, rule)], share)
                )
        return groups

    def by_law(
        self,
        tried: Iterable[Reading],
        sizes: list[int],
        shapes: Sequence[tuple[str, float]],
        share: int = 1,
    ) -> list[Group]:
        """Variants with the same censoring share their samples."""
        estimators: dict[Censoring | None, list[Estimator]] = {}
        for reading in tried:
            estimators.setdefault(reading.censoring, []).append(reading.estimator)
        return [
            self.group(_populations(sizes, shapes, law), alike, share)
            for law, alike in estimators.items()
        ]

    def group(
        self, populations: list[Population], estimators: Iterable[Estimator], share: int = 1
    ) -> Group:
        distinct = list(dict.fromkeys(estimators))
        if self.is_quadratic(distinct):
            share *= QUADRATIC_SHARE
        runs = max(self.replications // share, min(self.replications, self.fewest_runs))
        return Group(runs, populations, distinct)

    def is_quadratic(self, estimators: Iterable[Estimator]) -> bool:
        return self.paper.statistic.quadratic or any(e.form in own_code.FORMS for e in estimators)

    def fewer_for_alternatives(self, group: Group, fewest: float) -> list[Group]:
        """The null keeps its replications, since every power depends on its critical value."""
        nulls = [each for each in group.populations if each.family == "exponential"]
        alternatives = [each for each in group.populations if each not in nulls]
        runs = self.replications // POWER_SHARE
        return [replace(group, populations=nulls), _part(group, alternatives, max(runs, fewest))]

    def fewer_for_large_samples(self, group: Group, fewest: float) -> list[Group]:
        """One group for each sample size, if the statistic is quadratic."""
        if not self.is_quadratic(group.estimators):
            return [group]
        if self.paper.statistic.quadratic and group.populations[0].censoring:
            # The errors of its Kaplan-Meier form shrink too slowly: the table would lose digits.
            return [group]
        return [
            _part(group, [each], max(group.replications * FULL_RUNS_SIZE // each.n, fewest))
            for each in group.populations
        ]


def _without_repeats(group: Group, others: list[Group]) -> Group:
    """Leaves out the populations that another group simulates at least as fully."""
    covered = {
        population
        for other in others
        if other.replications >= group.replications
        and set(other.estimators) >= set(group.estimators)
        for population in other.populations
    }
    return replace(group, populations=[each for each in group.populations if each not in covered])


def _part(group: Group, populations: list[Population], most_runs: float) -> Group:
    return Group(int(min(group.replications, most_runs)), populations, group.estimators)


def _populations(
    sizes: Iterable[int], shapes: Sequence[tuple[str, float]], censoring: Censoring | None
) -> list[Population]:
    """The null and each (family, theta), at each size."""
    return [
        Population(n, family, theta, censoring)
        for n in sizes
        for family, theta in [("exponential", 0), *shapes]
    ]
