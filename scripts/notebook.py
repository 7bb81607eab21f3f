"""Run one notebook and write it as a page."""

from pathlib import Path

from memoryless.pipeline.job import run
from memoryless.reports.notebook import execute, notebook_page, title_of
from memoryless.reports.summaries import NotebookSummary
from memoryless.storage.files import write_json, write_text
from memoryless.storage.locations import PROJECT


def main(
    notebook_file: Path, data: list[str], built: list[Path], page: Path, summary: Path
) -> None:
    files = {name: PROJECT / name for name in data}
    files |= {f"reports/{path.name}": path for path in built}
    executed = execute(notebook_file, files)
    title = title_of(executed, notebook_file.stem)
    write_text(page, notebook_page(executed, title, notebook_file.name))
    write_json(summary, NotebookSummary(notebook_file.stem, title))


if __name__ == "__main__":
    run(main)
