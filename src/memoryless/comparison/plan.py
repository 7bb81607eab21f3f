"""Who takes part in the comparison, and how its simulations are cut into jobs."""

import math
from collections.abc import Mapping

from memoryless.audit.rebuild.paper import Paper, build_statistic
from memoryless.documents import Document
from memoryless.families import AGEING_FAMILIES
from memoryless.simulation.engine import BLOCK
from memoryless.statistics.base import Statistic
from memoryless.statistics.registry import STATISTICS, get_statistic

COMBINED, REFERENCE = "combined", "likelihood-ratio"
# Exponential lifetimes on a stream of their own, to check the size.
SIZE_CHECK = {"family": "weibull", "theta": 1, "kind": "null"}
# A batch finds its own critical values, so this bounds a job's memory.
MAX_BATCH = 40 * BLOCK
NULL_FACTOR = 4
_SLOW_SHARE, _FEWEST_RUNS = 0.25, 125


def paper_entry(paper: Paper) -> Document:
    """A paper with a built-in test at its defaults shares that test's row."""
    measure, parameters = paper.document["measure"], dict(paper.statistic.parameters)
    built_in = measure in STATISTICS and parameters == get_statistic(measure).parameters
    tables = [table.design for table in paper.tables if table.kind == "efficiency"]
    families = dict.fromkeys(family for table in tables for family in table["families"])
    return {
        "id": paper.id,
        "name": paper.name,
        "test": measure if built_in else f"paper:{paper.id}",
        "measure": measure,
        "parameters": parameters,
        "families": list(families or AGEING_FAMILIES),
    }


def further_tests(papers: list[Document]) -> dict[str, Document]:
    """The arguments of `build_statistic` for each test that is not built in."""
    return {
        paper["test"]: {"measure": paper["measure"], "parameters": paper["parameters"]}
        for paper in papers
        if paper["test"] not in STATISTICS
    }


def built_in_statistics() -> dict[str, Statistic]:
    return {name: kind() for name, kind in STATISTICS.items()}


def further_statistics(tests: Mapping[str, Document]) -> dict[str, Statistic]:
    return {name: build_statistic(**measure) for name, measure in tests.items()}


def labels(papers: list[Document]) -> dict[str, str]:
    """Every row of the comparison, in order, each with a label of its own."""
    found = {name: kind.label for name, kind in STATISTICS.items()} | {COMBINED: "Combined"}
    for paper in papers:
        taken = paper["name"] in found.values()
        found.setdefault(paper["test"], paper["name"] + (f" ({paper['id']})" if taken else ""))
    return found


def alternatives(settings: Document) -> list[Document]:
    listed = [
        {"family": family, "theta": theta, "kind": kind}
        for kind, families in settings["alternatives"].items()
        for family, thetas in families.items()
        for theta in thetas
    ]
    return [*listed, SIZE_CHECK]


def batches(config: Document) -> tuple[int, int]:
    """How many batches there are, and the runs in each."""
    runs = max(round(config["replications"] * config["comparison"]["share"]), _FEWEST_RUNS)
    count = math.ceil(runs / MAX_BATCH)
    return count, runs if count == 1 else math.ceil(runs / count / BLOCK) * BLOCK


def design(config: Document) -> Document:
    """All that a simulation job needs, and nothing that would rerun it in vain."""
    settings, runs = config["comparison"], batches(config)[1]
    return {
        "seed": config["seed"],
        "level": settings["level"],
        "censored_share": settings["censored_share"],
        "alternatives": alternatives(settings),
        "runs": runs,
        "slow_runs": max(round(runs * _SLOW_SHARE), _FEWEST_RUNS),
    }
