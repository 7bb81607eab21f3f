"""Join the papers' ledgers into one table."""

from pathlib import Path

from memoryless.pipeline.job import run
from memoryless.audit.results import Audit
from memoryless.reports.ledger import ledger_csv
from memoryless.storage.files import read_json, write_text


def main(audits: list[Path], ledger: Path) -> None:
    write_text(ledger, ledger_csv([read_json(path, Audit) for path in audits]))


if __name__ == "__main__":
    run(main)
