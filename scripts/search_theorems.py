"""Prove what a paper claims of its ageing class, and search for counterexamples to it."""

from pathlib import Path

from memoryless.pipeline.job import notify, run
from memoryless.asymptotics.time_limit import Worker
from memoryless.papers.claims import claim_warnings
from memoryless.papers.class_description import AgeingClass, Claim
from memoryless.papers.measure_text import MeasureText
from memoryless.storage.files import write_json
from memoryless.theorems.paper_theorems import paper_theorems


def main(
    ageing_class: AgeingClass, claims: list[Claim], measure: MeasureText, seed: int, theorems: Path
) -> None:
    statistic = measure.statistic()
    for warning in claim_warnings(ageing_class, claims, statistic):
        notify(f"The paper {theorems.parent.name}, {warning}")
    with Worker() as worker:
        write_json(theorems, paper_theorems(ageing_class, claims, statistic, seed, worker))


if __name__ == "__main__":
    run(main)
