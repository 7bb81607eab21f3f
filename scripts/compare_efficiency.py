"""Compute every test's Pitman efficiency, and search the papers' tuning parameters."""

from pathlib import Path

from memoryless.comparison.efficiencies import efficiency_table, tune
from memoryless.comparison.plan import built_in_statistics, further_statistics, further_tests
from memoryless.files import write_json
from memoryless.pipeline.job import run


def main(papers: list, ranges: dict, output: Path) -> None:
    table = efficiency_table(built_in_statistics() | further_statistics(further_tests(papers)))
    tuning = [tune(paper, ranges[paper["id"]]) for paper in papers if paper["id"] in ranges]
    write_json(output, table | {"tuning": tuning})


if __name__ == "__main__":
    run(main)
