"""A paper's report."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

import yaml

from memoryless.audit.results import Audit, AuditedNumber, AuditedTable
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.reports.page import render
from memoryless.storage.files import plain


@dataclass(frozen=True)
class _Grid:
    """A table's cells by row and column, and how many of them each remark is on."""

    rows: dict[str, dict[str, AuditedNumber]]
    columns: list[str]
    remarks: Counter[str]


def paper_page(audit: Audit, **parts: Any) -> str:
    return render(
        "paper.html",
        home="index.html",
        paper=audit,
        families={name: family.label for name, family in AGEING_FAMILIES.items()},
        grid_of=_grid,
        as_yaml=_as_yaml,
        **parts,
    )


def _grid(table: AuditedTable) -> _Grid:
    rows: dict[str, dict[str, AuditedNumber]] = {}
    for cell in table.rows:
        rows.setdefault(cell.row, {})[cell.column] = cell
    return _Grid(
        rows,
        list(dict.fromkeys(cell.column for cell in table.rows)),
        Counter(remark for cell in table.rows for remark in cell.findings),
    )


def _as_yaml(value: Any) -> str:
    return yaml.safe_dump(
        plain(value), default_flow_style=None, sort_keys=False, width=88, allow_unicode=True
    )
