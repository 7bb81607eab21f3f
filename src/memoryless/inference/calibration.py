"""Measures how often the tests reject, with the code that tests a user's sample.

Only the batching differs, for speed: the null samples of many runs are scored together, and
where the null law does not depend on the data, each run draws its null scores from one pool.
"""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from numpy.random import Generator

from memoryless.censoring import Censoring
from memoryless.inference.combined import MEMBERS
from memoryless.inference.null import null_for, null_scores
from memoryless.inference.pvalues import ALTERNATIVES
from memoryless.inference.rounding import Rounding, in_own_unit, unround
from memoryless.inference.scores import MIN_FAILURES, scores
from memoryless.inference.trial import COMBINED, Trial
from memoryless.inference.verdict import LEVEL
from memoryless.lifetimes import Bools, Floats, Lifetimes
from memoryless.simulation.distribution import proportion
from memoryless.simulation.engine import seed_from, simulate
from memoryless.simulation.population import Population
from memoryless.statistics.registry import STATISTICS, get_statistic

# The combined test, counting only rejections that come with no warning about ties.
UNWARNED = "unwarned"
_POOL_PER_RUN = 4
_RULES: dict[str, Any] = {"nearest": np.round, "up": np.ceil, "down": np.floor}


def measure_cell(cell: Mapping[str, Any], seed: int) -> dict[str, Any]:
    """The rejection rates at `LEVEL`, among the runs with enough failures to be tested."""
    study = _Study(cell)
    simulate(
        study.run_batch,
        n=cell["n"] * cell["bootstrap"] // 32,  # batches of about two million lifetimes
        key=f"calibration {study.population.key} {cell.get('rounding')}",
        seed=seed,
        replications=cell["runs"],
    )
    tested = max(study.tested, 1)
    # A shared pool's own error is that of a share among as many runs.
    inflation = np.sqrt(1 + 1 / _POOL_PER_RUN) if study.pools else 1.0
    rates = [
        {
            "test": test,
            "alternative": alternative,
            "rate": count / tested,
            "standard_error": proportion(count / tested, tested).standard_error * inflation,
        }
        for (test, alternative), count in study.rejections.items()
    ]
    return {"cell": cell, "design": study.design, "tested": study.tested, "rates": rates}


class _Study:
    def __init__(self, cell: Mapping[str, Any]) -> None:
        self.cell = cell
        censoring = Censoring(**cell["censoring"]) if cell.get("censoring") else None
        family = cell.get("family", "exponential")
        self.population = Population(cell["n"], family, cell.get("theta", 0.0), censoring)
        self.treatment = cell.get("censored", "time-on-test")
        self.reported = cell.get("tests", list(STATISTICS))
        self.statistics = {name: get_statistic(name) for name in (*self.reported, *MEMBERS)}
        self.pools: dict[tuple[int, int], Floats] = {}
        self.rejections: Counter[tuple[str, str]] = Counter()
        self.tested = 0

    @property
    def design(self) -> str:
        parts = [str(self.population.censoring or "no censoring")]
        if "family" in self.cell:
            parts.append(f"{self.population.family.capitalize()} {self.population.theta:g}")
        if rounding := self.cell.get("rounding"):
            parts.append(
                f"inspections at {', '.join(map(str, rounding['times']))}"
                if "times" in rounding
                else f"step {rounding['step']:g}, rounded {rounding['rule']}"
            )
        return "; ".join(parts).replace("rounded nearest", "to the nearest")

    def run_batch(self, rng: Generator, rows: int) -> Floats:
        roundings = list(self._samples(rng, rows))
        for rounding, trial in zip(roundings, self._trials(roundings, rng), strict=True):
            self.tested += 1
            for alternative in ALTERNATIVES:
                rejects = {
                    name: trial.pvalue(name, alternative).estimate <= LEVEL
                    for name in (COMBINED, *self.reported)
                }
                if UNWARNED in self.cell.get("targets", {}):
                    rejects[UNWARNED] = rejects[COMBINED] and not rounding.heaped
                self.rejections.update({(name, alternative): int(x) for name, x in rejects.items()})
        return np.zeros(rows)

    def _samples(self, rng: Generator, rows: int) -> Iterator[Rounding]:
        batch = _recorded(*self.population.observe(rng, rows), self.cell.get("rounding"))
        for times, events in zip(*batch, strict=True):
            if events.sum() >= MIN_FAILURES and times[events].any():
                sample, _ = in_own_unit(Lifetimes(times, events))
                yield unround(sample) if self.cell.get("unround", True) else Rounding(sample)

    def _trials(self, roundings: list[Rounding], rng: Generator) -> Iterator[Trial]:
        columns, size = list(self.statistics.values()), self.cell["bootstrap"]
        samples = [each.sample for each in roundings]
        if not samples:
            return
        nulls = [null_for(sample, self.treatment) for sample in samples]
        observed = self._scores([(each.times[None], each.events[None]) for each in samples])
        draws = [null.draw(rng, size) for null in nulls if null.calibration == "bootstrap"]
        own = iter(self._scores(draws).reshape(len(draws), size, -1) if draws else ())
        for sample, null, row in zip(samples, nulls, observed, strict=True):
            if null.calibration == "bootstrap":
                reference = next(own)
            else:
                # Past the simulated size, the first run's failure count stands for all.
                key = null.size, min(null.failures, null.size)
                if key not in self.pools:
                    count = _POOL_PER_RUN * self.cell["runs"]
                    self.pools[key] = null_scores(
                        null, columns, self.treatment, seed=seed_from(rng), replications=count
                    )
                reference = rng.choice(self.pools[key], size)
            yield Trial(sample, self.statistics, self.treatment, null, row, reference)

    def _scores(self, batches: list[tuple[Floats, Bools]]) -> Floats:
        times, events = map(np.vstack, zip(*batches, strict=True))
        return scores(list(self.statistics.values()), times, events, self.treatment)


def _recorded(
    times: Floats, events: Bools, rounding: Mapping[str, Any] | None
) -> tuple[Floats, Bools]:
    if not rounding:
        return times, events
    if rounding["rule"] != "inspections":
        return _RULES[rounding["rule"]](times / rounding["step"]) * rounding["step"], events
    visits = np.array(rounding["times"], dtype=float)
    found = visits[np.minimum(np.searchsorted(visits, times), len(visits) - 1)]
    return found, events & (times <= visits[-1])
