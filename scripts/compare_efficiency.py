"""Compute every test's Pitman efficiency, and search the papers' tuning parameters."""

from pathlib import Path

from memoryless.pipeline.job import run
from memoryless.storage.files import write_json
from memoryless.storage.schema import Number
from memoryless.studies.comparison.efficiencies import efficiency_table, tune
from memoryless.studies.comparison.plan import (
    PaperEntry,
    built_in_statistics,
    further_statistics,
    further_tests,
)


def main(
    papers: list[PaperEntry], ranges: dict[str, dict[str, list[Number]]], efficiencies: Path
) -> None:
    statistics = built_in_statistics() | further_statistics(further_tests(papers))
    tuning = [tune(paper, ranges[paper.id]) for paper in papers if paper.id in ranges]
    write_json(efficiencies, efficiency_table(statistics, tuning))


if __name__ == "__main__":
    run(main)
