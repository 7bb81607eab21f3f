"""Search for counterexamples to what a paper claims of its ageing class."""

from pathlib import Path

from memoryless.papers.class_description import AgeingClass, Claim
from memoryless.papers.measure_text import MeasureText
from memoryless.pipeline.job import run
from memoryless.storage.files import write_json
from memoryless.theorems.paper_theorems import paper_theorems


def main(
    ageing_class: AgeingClass, claims: list[Claim], measure: MeasureText, seed: int, output: Path
) -> None:
    write_json(output, paper_theorems(ageing_class, claims, measure.statistic(), seed))


if __name__ == "__main__":
    run(main)
