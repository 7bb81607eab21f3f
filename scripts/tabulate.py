"""Write a paper's Monte Carlo tables as CSV, before any printed value is looked at."""

from collections.abc import Iterator
from pathlib import Path

from memoryless.pipeline.job import run
from memoryless.audit.judge.expectations import expect
from memoryless.papers.cells import cells
from memoryless.papers.description import PaperTable
from memoryless.papers.paper import SIMULATED, Paper, load_paper
from memoryless.papers.readings import corrected, stated
from memoryless.papers.simulations import Simulations, load_simulations
from memoryless.reports.tables import to_csv
from memoryless.storage.files import write_text

HEADER = ["row", "column", "as_stated", "as_stated_error", "corrected", "corrected_error"]


def main(paper_file: Path, simulations: list[Path], tables: Path) -> None:
    paper, simulated = load_paper(paper_file), load_simulations(simulations)
    tables.mkdir(parents=True, exist_ok=True)
    for table in paper.tables:
        if table.kind in SIMULATED:
            text = to_csv(HEADER, rows(paper, table, simulated[table.id]))
            write_text(tables / f"{table.id}.csv", text)


def rows(paper: Paper, table: PaperTable, simulated: Simulations) -> Iterator[list[str]]:
    """Each cell by the method that the paper states, and by the corrected statistic."""
    methods = stated(paper, table), corrected(paper, table)
    for cell in cells(table):
        row = [cell.row, cell.column]
        for method in methods:
            found = expect(paper, table, cell, method, simulated)
            row += [f"{found.value:.7g}", f"{found.error:.2g}" if found.error else ""]
        yield row


if __name__ == "__main__":
    run(main)
