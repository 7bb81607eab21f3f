"""What to simulate for a paper: one plan for each table, and one for the standard study.

A plan is plain data and holds only what decides the simulated values, so it serves as the
workflow's test of whether a simulation is up to date.
"""

from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from memoryless.audit.rebuild.estimators import Estimator
from memoryless.audit.rebuild.paper import SIMULATED, Item, Paper
from memoryless.audit.rebuild.readings import (
    corrected,
    corrected_settings,
    open_choices,
    readings,
    stated_settings,
)
from memoryless.censoring import Censoring
from memoryless.documents import Document
from memoryless.simulation.population import Population

STUDY = "_study"  # no table's id starts with an underscore
# What part of the replications goes to quadratic statistics, to the study's power, and to curves.
QUADRATIC_SHARE, POWER_SHARE, LIGHT_SHARE = 4, 4, 10
LARGEST_QUADRATIC = 500
# The grid of open choices is tried on a table's smallest samples only.
PROBED_SIZES = 3

CORRECTED = {
    "complete": Estimator.of(corrected_settings(censored=False)),
    "kaplan-meier": Estimator.of(corrected_settings(censored=True)),
    "time-on-test": Estimator(form="time-on-test"),
}


def plans(paper: Paper, config: Document) -> dict[str, Document]:
    planner = _Planner(paper, config["replications"])
    groups = {table.id: planner.table(table) for table in paper.tables if table.kind in SIMULATED}
    groups[STUDY] = planner.study(config["study"])
    return {
        name: {
            "measure": paper.document["measure"],
            "parameters": dict(paper.statistic.parameters),
            "seed": config["seed"],
            "groups": sorted(planned, key=lambda group: group["replications"]),
        }
        for name, planned in groups.items()
    }


def derivation_design(paper: Paper, config: Document) -> Document:
    """The simulation that confirms the null variance. More runs would only show its bias."""
    runs = min(config["replications"], 200_000) // LIGHT_SHARE
    return {
        "seed": config["seed"],
        "replications": max(runs // (10 if paper.statistic.quadratic else 1), 500),
        "sizes": large_sizes(paper, config["study"]),
        "censoring_rate": study_censoring(config["study"]).for_family("exponential", 0).parameter,
    }


def study_censoring(study: Document) -> Censoring:
    return Censoring("share", study["censored_share"])


def probed_sizes(table: Item) -> list[int]:
    return sorted(n for n in table.design["sizes"] if n >= 5)[:PROBED_SIZES]


def large_sizes(paper: Paper, study: Document) -> list[int]:
    limit = LARGEST_QUADRATIC if paper.statistic.quadratic else float("inf")
    return [n for n in study["large_sizes"] if n <= limit]


def at_mean(paper: Paper, mean: float, *, censored: bool) -> Estimator:
    """The stated statistic, when the unit of time is such that the true mean is `mean`."""
    return Estimator.of(stated_settings(paper, censored=censored) | {"unit": mean})


def normal_rule_estimator(paper: Paper) -> Estimator:
    own = paper.document["normal_rule"].get("stated", {})
    return Estimator.of(stated_settings(paper, censored=False) | own)


class _Planner:
    def __init__(self, paper: Paper, replications: int) -> None:
        self.paper, self.replications = paper, replications

    def table(self, table: Item) -> list[Document]:
        tried: dict[Censoring | None, list[Estimator]] = {}
        for reading in (*readings(self.paper, table), corrected(self.paper, table)):
            tried.setdefault(reading.censoring, []).append(reading.estimator)
        probes: dict[Censoring | None, list[Estimator]] = {}
        for reading in open_choices(self.paper, table):
            probes.setdefault(reading.censoring, []).append(reading.estimator)

        design = table.design
        shapes = [(f, theta) for f in design.get("families", []) for theta in design["thetas"]]
        return [
            self._group(_populations(design["sizes"], shapes, law), estimators)
            for law, estimators in tried.items()
        ] + [
            self._group(_populations(probed_sizes(table), shapes, law), estimators, LIGHT_SHARE)
            for law, estimators in probes.items()
        ]

    def study(self, study: Document) -> list[Document]:
        paper, size = self.paper, [study["curve_size"]]
        powers = [(family, study["power_theta"]) for family in study["curve_thetas"]]
        curves = [(f, theta) for f, thetas in study["curve_thetas"].items() for theta in thetas]
        groups = []
        for law in (None, study_censoring(study)):
            right = [e for form, e in CORRECTED.items() if (form != "complete") == bool(law)]
            units = [at_mean(paper, mean, censored=bool(law)) for mean in (1, *study["means"])]
            groups += [
                self._group(_populations(study["sizes"], [], law), right),
                self._group(_populations(study["power_sizes"], powers, law), right, POWER_SHARE),
                self._group(_populations(size, curves, law), right, LIGHT_SHARE),
                self._group(_populations(size, [], law), units, LIGHT_SHARE),
            ]
        if "normal_rule" in paper.document:
            for n in large_sizes(paper, study):
                # The cost of the largest quadratic samples would dwarf all the rest.
                share = LIGHT_SHARE * (4 if paper.statistic.quadratic and n > 100 else 1)
                groups.append(self._group([Population(n)], [normal_rule_estimator(paper)], share))
        return groups

    def _group(
        self, populations: list[Population], estimators: Iterable[Estimator], share: int = 1
    ) -> Document:
        distinct = list(dict.fromkeys(estimators))
        if self.paper.statistic.quadratic or any(e.form == "nbu2-triple-sum" for e in distinct):
            share *= QUADRATIC_SHARE
        return {
            "replications": max(self.replications // share, min(self.replications, 1000)),
            "populations": [list(asdict(population).values()) for population in populations],
            "estimators": [estimator.settings() for estimator in distinct],
        }


def _populations(
    sizes: Iterable[int], shapes: list[tuple[str, Any]], censoring: Censoring | None
) -> list[Population]:
    """The null and each (family, theta), at each size."""
    return [
        Population(n, family, theta, censoring)
        for n in sizes
        for family, theta in [("exponential", 0), *shapes]
    ]
