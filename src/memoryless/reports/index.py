"""The front page: the scoreboard, and links to everything else."""

import math
from collections import Counter
from typing import Any

from memoryless.reports.page import render
from memoryless.reports.paper import citation

Data = dict[str, Any]


def index_page(
    papers: list[Data],
    overview: str,
    auditors: list[list[Data]],
    datasets: list[Data],
    notebooks: list[Data],
) -> str:
    records = [record for paper in papers for record in paper["ledger"]]
    examples = [e for paper in papers for e in paper["examples"] if e["paper_rejects"] is not None]
    tables = [table for paper in auditors for table in paper]
    return render(
        "index.html",
        papers=papers,
        citation=citation,
        overview=overview,
        totals=Counter(record["verdict"] for record in records),
        in_text=sum(record["kind"] == "statement" for record in records),
        examples=examples,
        faults=_pooled(tables),
        shifts=sorted(table["smallest_shift"] or 1 for table in tables),
        datasets=datasets,
        notebooks=notebooks,
    )


def _pooled(tables: list[Data]) -> dict[str, Data]:
    """For each fault, the share of all such tables flagged, and the range over table designs."""
    pooled = {}
    for fault in dict.fromkeys(fault for table in tables for fault in table["rates"]):
        # Every design has the same number of trials.
        found = [table["rates"][fault] for table in tables if fault in table["rates"]]
        rates = [rate["estimate"] for rate in found]
        error = math.hypot(*(rate["standard_error"] for rate in found)) / len(found)
        pooled[fault] = {
            "trials": len(found) * tables[0]["trials"],
            "rate": {"estimate": sum(rates) / len(rates), "standard_error": error},
            "least": min(rates),
            "most": max(rates),
        }
    return pooled
