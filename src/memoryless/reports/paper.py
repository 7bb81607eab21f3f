"""A paper's report."""

from collections import Counter
from typing import Any

import yaml

from memoryless.families import AGEING_FAMILIES
from memoryless.reports.page import render

Data = dict[str, Any]


def paper_page(audit: Data, **parts: Any) -> str:
    return render(
        "paper.html",
        home="index.html",
        paper=audit,
        citation=citation(audit["citation"]),
        families={name: family.label for name, family in AGEING_FAMILIES.items()},
        grid_of=_grid,
        as_yaml=_as_yaml,
        **parts,
    )


def citation(given: Data | str) -> str:
    if isinstance(given, str):
        return given
    authors = " ".join(
        filter(None, (given.get("authors"), given.get("year") and f"({given['year']})"))
    )
    doi = given.get("doi") and f"doi:{given['doi']}"
    return ". ".join(filter(None, (authors, given["title"], given.get("journal"), doi))) + "."


def _grid(table: Data) -> Data:
    """The table's cells by row and column, and how many of them each remark is on."""
    rows: dict[str, Data] = {}
    for cell in table["rows"]:
        rows.setdefault(cell["row"], {})[cell["column"]] = cell
    return {
        "rows": rows,
        "columns": list(dict.fromkeys(cell["column"] for cell in table["rows"])),
        "remarks": Counter(remark for cell in table["rows"] for remark in cell["findings"]),
    }


def _as_yaml(value: Any) -> str:
    return yaml.safe_dump(
        value, default_flow_style=None, sort_keys=False, width=88, allow_unicode=True
    )
