"""Put one dataset through some papers' tests, and perhaps the classical ones."""

from pathlib import Path

from memoryless.pipeline.job import run
from memoryless.applications.paper_tests import PaperTest
from memoryless.applications.table import CLASSICAL, NullSamples, apply_tests
from memoryless.lifedata.stored import load_dataset
from memoryless.storage.files import write_json


def main(
    table: Path,
    papers: list[PaperTest],
    with_classical: bool,
    seed: int,
    replications: int,
    example_replications: int,
    tests: Path,
) -> None:
    nulls = NullSamples(seed, replications, example_replications)
    classical = CLASSICAL if with_classical else ()
    write_json(tests, apply_tests(load_dataset(table), papers, classical, nulls))


if __name__ == "__main__":
    run(main)
