"""The ledger as CSV. docs/audit.md describes its columns."""

from collections.abc import Iterable
from dataclasses import astuple, fields

from memoryless.audit.results import Audit, LedgerRecord
from memoryless.reports.tables import to_csv


def ledger_csv(audits: Iterable[Audit]) -> str:
    records = [record for audit in audits for record in audit.ledger]
    return to_csv([column.name for column in fields(LedgerRecord)], map(astuple, records))
