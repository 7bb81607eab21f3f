"""Write every test of every dataset as one CSV file."""

from itertools import groupby
from pathlib import Path

from memoryless.pipeline.job import run
from memoryless.applications.results import DatasetTests, merged
from memoryless.reports.applications.csv_rows import tests_csv
from memoryless.storage.files import read_json, write_text


def main(tests: list[Path], csv: Path) -> None:
    parts = (read_json(path, DatasetTests) for path in tests)
    by_dataset = groupby(parts, key=lambda part: part.dataset)
    write_text(csv, tests_csv(merged(list(own)) for _, own in by_dataset))


if __name__ == "__main__":
    run(main)
