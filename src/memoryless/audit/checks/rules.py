"""The true size of the decision rules that a paper recommends."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from statistics import NormalDist

from memoryless.audit.catalogue import Check
from memoryless.audit.corrections import table_line
from memoryless.audit.finding import Consequence, Correction, Finding, Place, Subject
from memoryless.audit.judge.assumptions import missing_input, of_parameters
from memoryless.audit.judge.expectations import multiplier
from memoryless.audit.judge.items import JudgedItem
from memoryless.audit.judge.printed_points import printed_points
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.number import UNVERIFIABLE
from memoryless.audit.phrases import SETTINGS_TRIED, shown, with_ours
from memoryless.audit.quoting import figures, whole_table
from memoryless.formatting import capitalised, upper_bound
from memoryless.papers.description import PaperTable
from memoryless.papers.estimators import depends_on_time_unit
from memoryless.papers.open_choices import searched_sizes
from memoryless.papers.plan import STUDY, large_sizes, normal_rule_estimator
from memoryless.papers.quantities import Arguments, named_quantity, with_scaling
from memoryless.papers.readings import Reading, advises_standardising, stated_side
from memoryless.papers.study import ALPHA
from memoryless.simulation.distribution import Distribution, Estimate, proportion
from memoryless.simulation.population import Population

# A size within half the level of the level will do.
_LEEWAY = ALPHA / 2


@dataclass(frozen=True)
class Size(Estimate):
    """A true size, simulated in `runs` runs."""

    runs: int

    @property
    def is_nil(self) -> bool:
        return round(self.estimate * self.runs) == 0

    def __str__(self) -> str:
        return f"0 (no rejection in {self.runs:,} runs)" if self.is_nil else shown(self)


Sizes = dict[int, Size]  # by sample size


def normal_rule(audited: JudgedPaper) -> Iterator[Finding]:
    paper = audited.paper
    if not (rule := paper.description.normal_rule):
        return
    simulations, estimator = audited.evidence.simulations[STUDY], normal_rule_estimator(paper, rule)
    at = with_scaling(Arguments(paper.statistic, paper.statistic.parameters), estimator.scaling)
    side, divisor = stated_side(paper), named_quantity(rule.divide_by, at)
    point = side * NormalDist().inv_cdf(1 - ALPHA) * divisor
    sizes = {
        n: _size(simulations(Population(n), estimator), point / math.sqrt(n), side)
        for n in large_sizes(paper, audited.evidence.study)
    }
    ours = with_ours(of_parameters(paper))
    how = f"Under {rule.label}{ours}"
    finding = _finding(Check.NORMAL_RULE, Place(rule.label), "The normal approximation", how, sizes)
    if finding.consequence == Consequence.METHOD and ours:
        # No other choice is tried here, and ours need not meet the theorem's conditions.
        detail = paper.description.open_choices.note or ""
        title = finding.title + ours
        finding = replace(finding, consequence=Consequence.DETAIL, title=title, detail=detail)
    elif finding.consequence == Consequence.METHOD and rule.divide_by == "deviation":
        # The paper claims a limit, and the limit is right.
        detail = "The rule is right in the limit. For a small sample, use a table."
        title = "The normal approximation needs a large sample"
        finding = replace(finding, consequence=Consequence.DETAIL, title=title, detail=detail)
    elif finding.consequence == Consequence.METHOD:
        right = "division by the null standard deviation"
        line = Correction(capitalised(rule.label), "division by the variance", right, finding.text)
        detail = "The rule divides by the null variance, where it needs the standard deviation."
        finding = replace(finding, detail=detail, corrections=[line])
    yield finding


def table_rules(audited: JudgedPaper) -> Iterator[Finding]:
    """Compare the stated statistic with the printed point, as the examples do."""
    for table in audited.tables_of("critical-values"):
        sizes = _table_sizes(audited, table, _used(audited, table))
        if sizes and not missing_input(table.assumptions):
            yield _table_finding(audited, table, sizes)


def _used(audited: JudgedPaper, table: JudgedItem[PaperTable]) -> Reading:
    """The statistic that the paper tells a reader to compare with the table."""
    stated, *others = (fit.reading for fit in table.tried)
    if advises_standardising(audited.paper):
        stated = next((r for r in others if r.changes.scaling == "standardise"), stated)
    return stated


def _table_finding(audited: JudgedPaper, table: JudgedItem[PaperTable], sizes: Sizes) -> Finding:
    item, used = table.item, _used(audited, table)
    statistic = "the stated statistic" + (", on X / mean(X)," if used.changes.scaling else "")
    lives = "exponential lifetimes" if used.changes.scaling else "unit exponential lifetimes"
    how = f"With the stated statistic and {item.label}{with_ours(table.assumptions)}"
    text = f"We compared {statistic} with the printed critical values, on {lives}."
    finding = _finding(
        Check.RULE, whole_table(item), f"{item.label}, used as stated,", how, sizes, item.id
    )
    is_earned = finding.consequence == Consequence.METHOD
    if not is_earned and depends_on_time_unit(audited.paper.measure, used.estimator):
        finding = replace(finding, title=f"{finding.title} if the mean life is 1")
    searched = [
        found
        for reading in (table.search.readings if table.search else [])
        if (found := _table_sizes(audited, table, reading, searched_sizes(item)))
    ]
    if searched:
        every = sorted((s for found in searched for s in found.values()), key=lambda s: s.estimate)
        outcome = (
            "no run rejects"
            if every[-1].is_nil
            else f"the size runs from {every[0]} to {every[-1]}"
        )
        text += f" Over {SETTINGS_TRIED} ({table.searched}), {outcome}."
        ends = figures(least_searched=every[0], greatest_searched=every[-1])
        finding = replace(finding, figures=finding.figures | ends)
    if not is_earned:
        return replace(finding, detail=text)
    is_rescued = any(all(map(_keeps_level, found.values())) for found in searched)
    if searched:
        text += (
            f" {'One' if is_rescued else 'None'} of those gives about the right size at every n."
        )
    if is_rescued or (searched and table.verdict == UNVERIFIABLE):
        # A table that a choice of the paper's might give is not charged with the size under ours.
        title = finding.title + with_ours(table.assumptions)
        return replace(finding, consequence=Consequence.DETAIL, title=title, detail=text)
    headline = finding.headline
    fitted = table.fit.reading if table.fit else used
    if all(map(_keeps_level, _table_sizes(audited, table, fitted).values())):
        headline += f" The table gives a {ALPHA:.0%} test if {fitted.says}."
    return replace(
        finding,
        headline=headline,
        detail=text,
        corrections=[] if table.fit else [table_line(table, table.rows, why=finding.headline)],
    )


def _table_sizes(
    audited: JudgedPaper,
    table: JudgedItem[PaperTable],
    reading: Reading,
    among: list[int] | None = None,
) -> Sizes:
    simulations = audited.evidence.simulations[table.item.id]
    points = printed_points(audited.paper, table, ALPHA)
    return {
        n: _size(
            simulations(Population(n, censoring=reading.censoring), reading.estimator),
            point / multiplier(audited.paper, reading, n),
            points.side,
        )
        for n, point in points.values.items()
        if among is None or n in among
    }


def _size(null: Distribution, critical_value: float, side: int) -> Size:
    share = proportion(null.beyond(critical_value, side), null.replications)
    return Size(share.estimate, share.standard_error, null.replications)


def _keeps_level(size: Estimate) -> bool:
    return abs(size.estimate - ALPHA) <= _LEEWAY + 3 * size.standard_error


def _span(sizes: Sizes) -> str:
    least, most = (pick(sizes, key=lambda n: sizes[n].estimate) for pick in (min, max))
    if sizes[most].estimate < ALPHA / 5 or least == most:
        tried = f"n = {least}" if len(sizes) == 1 else f"n = {min(sizes)} to {max(sizes)}"
        runs = min(size.runs for size in sizes.values())
        if sizes[most].is_nil:
            return f"is too small to measure, with no rejection in {runs:,} runs ({tried})"
        # By the rule of three, no smaller bound is supported for the size with the fewest runs.
        if len(sizes) > 1 and sizes[most].estimate < 3 / runs:
            return f"is at most {upper_bound(3 / runs)} ({tried})"
        return f"is {'at most ' * (len(sizes) > 1)}{sizes[most]} ({tried})"
    return f"runs from {sizes[least]} at n = {least} to {sizes[most]} at n = {most}"


def _finding(
    check: Check, place: Place, name: str, how: str, sizes: Sizes, of: str = ""
) -> Finding:
    kept = list(map(_keeps_level, sizes.values()))
    gives = "gives" if all(kept) else "does not always give" if any(kept) else "does not give"
    least, greatest = (pick(sizes, key=lambda n: sizes[n].estimate) for pick in (min, max))
    ends = {"least": least, "greatest": greatest, "first": min(sizes), "last": max(sizes)}
    return Finding(
        check=check,
        of=of,
        subject=Subject.CRITICAL_VALUES,
        consequence=Consequence.NONE if all(kept) else Consequence.METHOD,
        place=place,
        title=f"{name} {gives} a {ALPHA:.0%} test",
        headline=f"{how}, the true size of the {ALPHA:.0%} test {_span(sizes)}.",
        figures=figures(
            **{f"{end}_size": sizes[n] for end, n in ends.items()},
            **{f"{end}_n": n for end, n in ends.items()},
        ),
        header=["n", "True size"],
        table=[[str(n), str(size)] for n, size in sizes.items()],
    )
