"""Measure how often the auditor flags honest and faulty versions of a paper's tables."""

from pathlib import Path

from memoryless.audit.auditor import measure_auditor
from memoryless.papers.paper import SIMULATED, load_paper
from memoryless.papers.simulations import load_simulations
from memoryless.pipeline.job import run
from memoryless.storage.files import write_json


def main(paper: Path, simulations: list[Path], seed: int, trials: int, output: Path) -> None:
    loaded, simulated = load_paper(paper), load_simulations(simulations)
    tables = [t for t in loaded.tables if t.kind in SIMULATED and t.replications != "exact"]
    write_json(output, [measure_auditor(loaded, t, simulated[t.id], trials, seed) for t in tables])


if __name__ == "__main__":
    run(main)
