"""The front page: the scoreboard, and links to everything else."""

from collections import Counter
from typing import Any

from memoryless.reports.page import render
from memoryless.reports.paper import citation
from memoryless.simulation.distribution import proportion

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
        rates = [
            (t["rates"][fault]["estimate"], t["trials"]) for t in tables if fault in t["rates"]
        ]
        trials = sum(count for _, count in rates)
        overall = proportion(sum(rate * count for rate, count in rates) / trials, trials)
        pooled[fault] = {
            "trials": trials,
            "rate": overall,
            "least": min(rates)[0],
            "most": max(rates)[0],
        }
    return pooled
