"""Measure how often the auditor flags honest and faulty versions of a paper's tables."""

from pathlib import Path

from memoryless.pipeline.job import run
from memoryless.audit.auditor import measure_auditor
from memoryless.papers.paper import SIMULATED, load_paper
from memoryless.papers.simulations import load_simulations
from memoryless.storage.files import write_json


def main(paper_file: Path, simulations: list[Path], seed: int, trials: int, rates: Path) -> None:
    paper, simulated = load_paper(paper_file), load_simulations(simulations)
    tables = [t for t in paper.tables if t.kind in SIMULATED and t.replications != "exact"]
    write_json(rates, [measure_auditor(paper, t, simulated[t.id], trials, seed) for t in tables])


if __name__ == "__main__":
    run(main)
