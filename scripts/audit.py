"""Judge every number that a paper prints, and run the checks on its method."""

from pathlib import Path

from memoryless.pipeline.job import run
from memoryless.audit.judged_paper import Evidence, judge_paper
from memoryless.audit.paper_audit import audit
from memoryless.lifedata.stored import load_samples
from memoryless.papers.description import Printing
from memoryless.papers.paper import load_paper
from memoryless.papers.results import CalibratedExample
from memoryless.papers.simulations import load_simulations
from memoryless.papers.study_settings import Study
from memoryless.storage.files import read_json, write_json
from memoryless.theorems.results import Theorems


def main(
    paper_file: Path,
    study: Study,
    simulations: list[Path],
    examples: Path,
    theorems: Path,
    datasets: list[Path],
    printings: dict[str, dict[str, Printing]],
    verdicts: Path,
) -> None:
    calibrated = read_json(examples, dict[str, CalibratedExample])
    samples = load_samples(datasets)
    simulated, searched = load_simulations(simulations), read_json(theorems, Theorems)
    evidence = Evidence(study, simulated, samples, calibrated, printings, searched)
    write_json(verdicts, audit(judge_paper(load_paper(paper_file), evidence)))


if __name__ == "__main__":
    run(main)
