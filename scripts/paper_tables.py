"""Write a paper's tables as CSV and LaTeX."""

from pathlib import Path

from memoryless.audit.results import Audit
from memoryless.pipeline.job import run
from memoryless.reports.paper_tables import paper_tables
from memoryless.storage.files import read_json, write_text


def main(audit: Path, output: Path) -> None:
    for name, text in paper_tables(read_json(audit, Audit)).items():
        write_text(output / name, text)


if __name__ == "__main__":
    run(main)
