"""Run one notebook and write it as a page."""

from pathlib import Path

from memoryless.pipeline.job import run
from memoryless.reports.notebook import execute, notebook_page, title_of
from memoryless.reports.summaries import NotebookSummary
from memoryless.storage.files import write_json, write_text


def main(notebook: Path, names: list[str], files: list[Path], output: Path, summary: Path) -> None:
    executed = execute(notebook, dict(zip(names, files, strict=True)))
    title = title_of(executed, notebook.stem)
    write_text(output, notebook_page(executed, title, notebook.name))
    write_json(summary, NotebookSummary(notebook.stem, title))


if __name__ == "__main__":
    run(main)
