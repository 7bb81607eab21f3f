"""Simulate one batch of the comparison, for the built-in tests or for further ones."""

from pathlib import Path

from memoryless.pipeline.job import run
from memoryless.papers.measure_text import MeasureText
from memoryless.storage.files import write_json
from memoryless.studies.comparison.plan import Design, built_in_statistics, further_statistics
from memoryless.studies.comparison.simulation import ComparisonBatch


def main(design: Design, further: dict[str, MeasureText], n: int, batch: int, powers: Path) -> None:
    statistics = further_statistics(further) or built_in_statistics()
    write_json(powers, ComparisonBatch(design, statistics, not further, n, batch).powers())


if __name__ == "__main__":
    run(main)
