"""Draw a paper's figures from its audited tables and its counterexamples."""

from pathlib import Path

from memoryless.pipeline.job import run
from memoryless.audit.results import Audit
from memoryless.figures.paper import paper_figures
from memoryless.figures.theorems import theorem_figures
from memoryless.storage.files import read_json, write_text
from memoryless.theorems.results import Theorems


def main(audit: Path, theorems: Path, figures: Path) -> None:
    drawn = paper_figures(read_json(audit, Audit)) | theorem_figures(read_json(theorems, Theorems))
    for name, svg in drawn.items():
        write_text(figures / f"{name}.svg", svg)


if __name__ == "__main__":
    run(main)
