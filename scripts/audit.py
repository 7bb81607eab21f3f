"""Judge every number that a paper prints, and run the checks on its method."""

from pathlib import Path

from memoryless.audit.account import account
from memoryless.audit.case import Evidence, open_case
from memoryless.audit.rebuild.calibrated import CalibratedExample
from memoryless.audit.rebuild.paper import load_paper
from memoryless.audit.rebuild.simulations import load_simulations
from memoryless.datasets import read_all
from memoryless.files import read_json, write_json
from memoryless.pipeline.job import run


def main(
    paper: Path,
    study: dict,
    simulations: list[Path],
    examples: Path,
    data: list[Path],
    options: dict,
    printings: dict,
    output: Path,
) -> None:
    calibrated = {name: CalibratedExample(**test) for name, test in read_json(examples).items()}
    samples = read_all(data, options)
    evidence = Evidence(study, load_simulations(simulations), samples, calibrated, printings)
    write_json(output, account(open_case(load_paper(paper), evidence)))


if __name__ == "__main__":
    run(main)
