"""Who takes part in the comparison, and how its simulations are cut into jobs."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.papers.measure_text import MeasureText
from memoryless.papers.paper import Paper
from memoryless.simulation.engine import BLOCK
from memoryless.statistics.base import Statistic
from memoryless.statistics.registry import STATISTICS, get_statistic
from memoryless.storage.schema import Number
from memoryless.studies.comparison.settings import ComparisonSettings

COMBINED, REFERENCE = "combined", "likelihood-ratio"
# A batch finds its own critical values, so this bounds a job's memory.
MAX_BATCH = 40 * BLOCK
NULL_FACTOR = 4
_SLOW_SHARE, _FEWEST_RUNS = 0.25, 125


@dataclass(frozen=True)
class Departure:
    """An alternative, and the kind of departure from a constant hazard that it stands for."""

    family: str
    theta: Number
    kind: str


@dataclass(frozen=True)
class PaperEntry:
    """`test` names the paper's row, and `families` are those of its efficiency tables."""

    id: str
    name: str
    test: str
    measure: MeasureText
    families: list[str]


@dataclass(frozen=True)
class Design:
    """All that a simulation job needs, and nothing that would rerun it in vain."""

    seed: int
    level: float
    censored_share: float
    alternatives: list[Departure]
    runs: int
    slow_runs: int


# Exponential lifetimes on a stream of their own, to check the size.
SIZE_CHECK = Departure("weibull", 1, "null")


def paper_entry(paper: Paper) -> PaperEntry:
    """A paper with a built-in test at its defaults shares that test's row."""
    measure = paper.measure
    name = measure.text
    built_in = name in STATISTICS and measure.parameters == get_statistic(name).parameters
    tables = [table for table in paper.tables if table.kind == "efficiency"]
    families: dict[str, None] = dict.fromkeys(f for table in tables for f in table.families)
    test = name if built_in else f"paper:{paper.id}"
    return PaperEntry(paper.id, paper.name, test, measure, list(families or AGEING_FAMILIES))


def further_tests(papers: list[PaperEntry]) -> dict[str, MeasureText]:
    """The measure of each test that is not built in."""
    return {paper.test: paper.measure for paper in papers if paper.test not in STATISTICS}


def built_in_statistics() -> dict[str, Statistic]:
    return {name: kind() for name, kind in STATISTICS.items()}


def further_statistics(tests: Mapping[str, MeasureText]) -> dict[str, Statistic]:
    return {name: measure.statistic() for name, measure in tests.items()}


def labels(papers: list[PaperEntry]) -> dict[str, str]:
    """Every row of the comparison, in order, each with a label of its own."""
    found = {name: kind.label for name, kind in STATISTICS.items()} | {COMBINED: "Combined"}
    for paper in papers:
        taken = paper.name in found.values()
        found.setdefault(paper.test, paper.name + (f" ({paper.id})" if taken else ""))
    return found


def alternatives(settings: ComparisonSettings) -> list[Departure]:
    listed = [
        Departure(family, theta, kind)
        for kind, families in settings.alternatives.items()
        for family, thetas in families.items()
        for theta in thetas
    ]
    return [*listed, SIZE_CHECK]


def batches(settings: ComparisonSettings, replications: int) -> tuple[int, int]:
    """How many batches there are, and the runs in each."""
    runs = max(round(replications * settings.share), _FEWEST_RUNS)
    count = math.ceil(runs / MAX_BATCH)
    return count, runs if count == 1 else math.ceil(runs / count / BLOCK) * BLOCK


def design(settings: ComparisonSettings, replications: int, seed: int) -> Design:
    runs = batches(settings, replications)[1]
    slow_runs = max(round(runs * _SLOW_SHARE), _FEWEST_RUNS)
    return Design(
        seed, settings.level, settings.censored_share, alternatives(settings), runs, slow_runs
    )
