"""Join the papers' ledgers into one table."""

from dataclasses import astuple, fields
from pathlib import Path

from memoryless.audit.results import Audit, LedgerRecord
from memoryless.pipeline.job import run
from memoryless.reports.tables import to_csv
from memoryless.storage.files import read_json, write_text


def main(audits: list[Path], output: Path) -> None:
    records = [record for path in audits for record in read_json(path, Audit).ledger]
    write_text(
        output, to_csv([column.name for column in fields(LedgerRecord)], map(astuple, records))
    )


if __name__ == "__main__":
    run(main)
