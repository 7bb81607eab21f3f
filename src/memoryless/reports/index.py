"""The front page: the audit in one picture, a sentence for each paper, and the datasets."""

import math
import re
from dataclasses import dataclass

from memoryless.audit import conclusions
from memoryless.audit.results import Audit, AuditorRates, Counts
from memoryless.reports.applications import grid
from memoryless.reports.applications.wording import NOT_MEMBERSHIP
from memoryless.reports.edition.results import PaperSummary
from memoryless.reports.page import render
from memoryless.reports.summaries import DatasetSummary, NotebookSummary
from memoryless.reports.tables import to_csv
from memoryless.simulation.distribution import Estimate


@dataclass(frozen=True)
class _PooledRate:
    trials: int
    rate: Estimate
    least: float
    most: float


def index_page(
    papers: list[Audit],
    summaries: list[PaperSummary],
    overview: str,
    auditors: list[list[AuditorRates]],
    datasets: list[DatasetSummary],
    notebooks: list[NotebookSummary],
    *,
    has_article: bool,
) -> str:
    """`overview` is the picture of the whole audit. The overview article may not be in a build."""
    examples = [e for paper in papers for e in paper.examples if e.paper_rejects is not None]
    tables = [table for paper in auditors for table in paper]
    return render(
        "index.html",
        papers=papers,
        summaries=summaries,
        overview=overview,
        totals=sum((paper.counts for paper in papers), Counts()),
        tentative=sum(
            row.tentative and row.verdict == "explained"
            for paper in papers
            for item in (*paper.tables, *paper.examples, *paper.statements)
            for row in item.rows
        ),
        examples=examples,
        conclusion_rule=conclusions.RULE,
        faults=_pooled(tables),
        shifts=sorted(table.smallest_shift or 1 for table in tables),
        datasets=datasets,
        grid=grid,
        not_membership=NOT_MEMBERSHIP,
        notebooks=notebooks,
        has_article=has_article,
    )


def errata_csv(papers: list[Audit], summaries: list[PaperSummary]) -> str:
    rows = [
        [
            paper.id,
            each.place,
            _signed(each.printed),
            _signed(each.should_read),
            each.why,
            summary.source,
        ]
        for paper, summary in zip(papers, summaries, strict=True)
        for each in summary.errata
    ]
    return to_csv(["paper", "place", "printed", "should_read", "why", "note"], rows)


def _signed(text: str) -> str:
    """Words that start with a hyphen would have to be quoted, lest a spreadsheet run them."""
    return re.sub(r"^-(?=\d.*[ /])", "\N{MINUS SIGN}", text)


def _pooled(tables: list[AuditorRates]) -> dict[str, _PooledRate]:
    """For each fault, the share of all such tables flagged, and the range over table designs."""
    pooled = {}
    for fault in dict.fromkeys(fault for table in tables for fault in table.rates):
        # Every design has the same number of trials.
        found = [table.rates[fault] for table in tables if fault in table.rates]
        rates = [rate.estimate for rate in found]
        error = math.hypot(*(rate.standard_error for rate in found)) / len(found)
        mean = Estimate(sum(rates) / len(rates), error)
        pooled[fault] = _PooledRate(len(found) * tables[0].trials, mean, min(rates), max(rates))
    return pooled
