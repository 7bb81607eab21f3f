"""Collect the p-values of a paper's worked examples, under each form of its test."""

from pathlib import Path

from memoryless.pipeline.job import run
from memoryless.applications.results import DatasetTests
from memoryless.lifedata.stored import load_datasets
from memoryless.papers.calibrated import StatedTest, calibrate
from memoryless.papers.measure_text import MeasureText
from memoryless.storage.files import read_json, write_json


def main(
    paper_id: str,
    measure: MeasureText,
    examples: dict[str, StatedTest],
    datasets: list[Path],
    applied: list[Path],
    seed: int,
    replications: int,
    tests: Path,
) -> None:
    stored, by_example = load_datasets(datasets), {}
    tables = [read_json(path, DatasetTests) for path in applied]
    rows = {table.dataset: table.of_paper(paper_id) for table in tables}
    for name, own in examples.items():
        dataset = stored[own.dataset]
        sample = dataset.sample()
        with dataset.account.naming_the_file():
            pvalues = rows[own.dataset].tail_pvalues()
            by_example[name] = calibrate(measure, own, sample, pvalues, replications, seed)
    write_json(tests, by_example)


if __name__ == "__main__":
    run(main)
