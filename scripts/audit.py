"""Judge every number that a paper prints, and run the checks on its method."""

from pathlib import Path

from memoryless.audit.judged_paper import Evidence, judge_paper
from memoryless.audit.paper_audit import audit
from memoryless.papers.description import Printing
from memoryless.papers.paper import load_paper
from memoryless.papers.results import CalibratedExample
from memoryless.papers.simulations import load_simulations
from memoryless.papers.study_settings import Study
from memoryless.pipeline.job import run
from memoryless.reader.datasets import ReadOptions, read_all
from memoryless.storage.files import read_json, write_json
from memoryless.theorems.results import Theorems


def main(
    paper: Path,
    study: Study,
    simulations: list[Path],
    examples: Path,
    theorems: Path,
    data: list[Path],
    options: dict[str, ReadOptions],
    printings: dict[str, dict[str, Printing]],
    output: Path,
) -> None:
    calibrated = read_json(examples, dict[str, CalibratedExample])
    samples = read_all(data, options)
    simulated, searched = load_simulations(simulations), read_json(theorems, Theorems)
    evidence = Evidence(study, simulated, samples, calibrated, printings, searched)
    write_json(output, audit(judge_paper(load_paper(paper), evidence)))


if __name__ == "__main__":
    run(main)
