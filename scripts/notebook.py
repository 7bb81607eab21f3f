"""Run one notebook and write it as a page."""

from pathlib import Path

from memoryless.files import write_json, write_text
from memoryless.pipeline.job import run
from memoryless.reports.notebook import execute, notebook_page, title_of


def main(notebook: Path, names: list, files: list[Path], output: Path, summary: Path) -> None:
    executed = execute(notebook, dict(zip(names, files, strict=True)))
    title = title_of(executed, notebook.stem)
    write_text(output, notebook_page(executed, title, notebook.name))
    write_json(summary, {"name": notebook.stem, "title": title})


if __name__ == "__main__":
    run(main)
