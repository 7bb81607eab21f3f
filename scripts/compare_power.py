"""Simulate one batch of the comparison, for the built-in tests or for further ones."""

from pathlib import Path

from memoryless.comparison.plan import built_in_statistics, further_statistics
from memoryless.comparison.simulation import Batch
from memoryless.files import write_json
from memoryless.pipeline.job import run


def main(design: dict, further: dict, n: int, batch: int, output: Path) -> None:
    statistics = further_statistics(further) or built_in_statistics()
    write_json(output, Batch(design, statistics, not further, n, batch).powers())


if __name__ == "__main__":
    run(main)
