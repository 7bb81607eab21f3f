"""Run one notebook and write it as a page."""

from pathlib import Path

from memoryless.pipeline.job import run
from memoryless.reports.notebook import execute, notebook_page, title_of
from memoryless.reports.summaries import NotebookSummary
from memoryless.storage.files import write_json, write_text


def main(
    notebook: Path, given: dict[str, Path], built: list[Path], output: Path, summary: Path
) -> None:
    executed = execute(notebook, given | {f"reports/{path.name}": path for path in built})
    title = title_of(executed, notebook.stem)
    write_text(output, notebook_page(executed, title, notebook.name))
    write_json(summary, NotebookSummary(notebook.stem, title))


if __name__ == "__main__":
    run(main)
