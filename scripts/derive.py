"""Derive a measure's large-sample theory, and confirm its variance by simulation."""

from pathlib import Path

from memoryless.pipeline.job import run
from memoryless.asymptotics.derivation import derive, simulated_variances
from memoryless.asymptotics.results import Derivation
from memoryless.asymptotics.time_limit import Worker
from memoryless.papers.measure_text import MeasureText
from memoryless.papers.plan import DerivationDesign
from memoryless.storage.files import write_json


def main(measure: MeasureText, design: DerivationDesign, derivation: Path) -> None:
    statistic = measure.statistic()
    with Worker() as worker:
        theory = derive(statistic, design.censoring_rate, worker)
    simulated = simulated_variances(statistic, design.sizes, design.replications, design.seed)
    write_json(
        derivation,
        Derivation(
            **vars(theory),
            simulated=simulated,
            replications=design.replications,
            measure=statistic.latex,
        ),
    )


if __name__ == "__main__":
    run(main)
