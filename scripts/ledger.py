"""Join the papers' ledgers into one table."""

from pathlib import Path

from memoryless.files import read_json, write_text
from memoryless.pipeline.job import run
from memoryless.reports.tables import to_csv


def main(audits: list[Path], output: Path) -> None:
    records = [record for path in audits for record in read_json(path)["ledger"]]
    write_text(output, to_csv(list(records[0]), [list(record.values()) for record in records]))


if __name__ == "__main__":
    run(main)
