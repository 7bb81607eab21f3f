"""Test one dataset, and write its page and a summary for the index."""

from pathlib import Path

from memoryless.datasets import naming
from memoryless.files import write_json, write_text
from memoryless.inference.analysis import analyse
from memoryless.pipeline.job import run
from memoryless.reading.reader import read_lifetimes
from memoryless.reports.sample import sample_page


def main(
    data: Path, description: dict, seed: int, replications: int, output: Path, summary: Path
) -> None:
    with naming(data):
        table = read_lifetimes(data, **(description.get("read") or {}))
        analysis = analyse(table, seed=seed, replications=replications, workers=1)
    title = description.get("title") or description["name"]
    about = {key: description.get(key) for key in ("source", "unit", "note")}
    write_text(output, sample_page(analysis, title=title, home="../index.html", **about))
    fields = ("n", "events", "pvalue", "standard_error", "verdict")
    outcome = {field: getattr(analysis.result, field) for field in fields}
    write_json(summary, {"name": description["name"], "title": title, **outcome})


if __name__ == "__main__":
    run(main)
