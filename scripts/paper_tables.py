"""Write a paper's tables as CSV and LaTeX."""

from pathlib import Path

from memoryless.files import read_json, write_text
from memoryless.pipeline.job import run
from memoryless.reports.paper_tables import paper_tables


def main(audit: Path, output: Path) -> None:
    for name, text in paper_tables(read_json(audit)).items():
        write_text(output / name, text)


if __name__ == "__main__":
    run(main)
