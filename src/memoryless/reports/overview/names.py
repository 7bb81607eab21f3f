"""The results that a sentence of the overview may quote, by name."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import asdict
from functools import partial

from memoryless.asymptotics.classical import CLASSICAL_TESTS
from memoryless.audit.finding import Value
from memoryless.formatting import listed, number, upper_bound
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.papers.alternatives import most_power
from memoryless.papers.results import LEVEL
from memoryless.reports.comment.names import Result, result_names
from memoryless.reports.comment.quoting import Quoter, check_name
from memoryless.reports.overview.description import RecurringSlip
from memoryless.reports.overview.material import OverviewMaterial, examples_with, places_of
from memoryless.simulation.distribution import Estimate
from memoryless.storage.versions import versions

# The two smallest samples of the papers' power tables, and the mildest ageing common to them.
_BOUND_SIZES = (10, 20)
_BOUND_THETA = 2

_Named = Iterator[tuple[str, Result]]


def overview_quoter(material: OverviewMaterial, slips: Mapping[str, RecurringSlip]) -> Quoter:
    """A paper's results have the names that its Comment uses, after its id: "ebul/unit/n"."""
    of_papers: dict[str, Callable[[], Result]] = {
        f"{id}/{name}": partial(lookup, paper)
        for id, paper in material.papers.items()
        for name, lookup in result_names(paper.paper, None).items()
    }
    own = dict(
        [
            ("version", versions()["memoryless"]),
            *_of_the_audit(material),
            *_of_slips(material, slips),
            *_of_classes(material),
            *_of_classical_tests(material),
            *_of_the_comparison(material),
            *_power_bounds(),
        ]
    )
    names = own.keys() | of_papers.keys()

    def result(name: str) -> Result:
        check_name(name, names)
        return own[name] if name in own else of_papers[name]()

    return Quoter(result)


def _of_the_audit(material: OverviewMaterial) -> _Named:
    counts = material.counts
    for verdict, count in {**asdict(counts), "checked": counts.checked}.items():
        yield f"count/{verdict}", _count(count)
    items = (
        item
        for audit in material.audits
        for item in (*audit.tables, *audit.examples, *audit.statements)
    )
    explained = (row for item in items for row in item.rows if row.verdict == "explained")
    yield "count/tentative", _count(sum(row.tentative for row in explained))

    by_conclusion = {
        conclusion: sum(len(examples_with(audit, conclusion)) for audit in material.audits)
        for conclusion in ("stands", "changes", "depends")
    }
    for conclusion, count in by_conclusion.items():
        yield f"examples/{conclusion}", _count(count)
    yield "examples/all", _count(sum(by_conclusion.values()))


def _of_slips(material: OverviewMaterial, slips: Mapping[str, RecurringSlip]) -> _Named:
    for name, slip in slips.items():
        having = [audit for audit in material.audits if places_of(slip, audit)]
        yield f"slip/{name}/papers", _count(len(having))


def _of_classes(material: OverviewMaterial) -> _Named:
    for name, census in material.classes.items():
        for field, count in asdict(census).items():
            yield f"class/{name}/{field}", _count(count)


def _of_classical_tests(material: OverviewMaterial) -> _Named:
    yield "classical/tests", _count(len(CLASSICAL_TESTS))
    for id, paper in material.papers.items():
        nearest = paper.derivation.classical[0]
        yield f"{id}/nearest/test", nearest.test
        yield (
            f"{id}/nearest/correlation",
            Value(nearest.correlation_text, nearest.correlation, None),
        )
        yield f"{id}/nearest/is_equivalent", "yes" if nearest.is_equivalent else "no"


def _of_the_comparison(material: OverviewMaterial) -> _Named:
    """Powers are in per cent, as in the figure."""
    settings, ranking = material.comparison, material.ranking
    yield "comparison/tests", _count(len(ranking))
    yield "comparison/sizes", listed(sorted(settings.sizes))
    yield "comparison/level", _exact(100 * settings.level)
    yield "comparison/censored", _exact(100 * settings.censored_share)
    yield "comparison/power_error", _largest_error(row.ageing for row in ranking)
    yield "comparison/shortfall_error", _largest_error(row.two_sided_shortfall for row in ranking)
    best = max(row.ageing.estimate for row in ranking)
    safest_first = sorted(ranking, key=lambda row: row.two_sided_shortfall.estimate)
    for row in ranking:
        name = f"comparison/{row.test}"
        yield f"{name}/power", _per_cent(row.ageing)
        yield f"{name}/behind_best", _exact(100 * (best - row.ageing.estimate))
        yield f"{name}/shortfall", _per_cent(row.two_sided_shortfall)
        yield f"{name}/rank_by_shortfall", _count(safest_first.index(row) + 1)


def _power_bounds() -> _Named:
    yield "bound/theta", _exact(_BOUND_THETA)
    for family in AGEING_FAMILIES:
        for n in _BOUND_SIZES:
            yield f"bound/{family}/{n}", _exact(most_power(family, _BOUND_THETA, n, LEVEL))


def _count(count: int) -> Value:
    return Value(f"{count:,}", count, None)


def _exact(value: float) -> Value:
    return Value(number(value), float(value), None)


def _largest_error(powers: Iterable[Estimate]) -> str:
    return upper_bound(100 * max(power.standard_error for power in powers))


def _per_cent(power: Estimate) -> Value:
    """Rounded as the figure rounds it, so that one quantity has one value."""
    return Value(f"{100 * power.estimate:.0f}", 100 * power.estimate, None)
