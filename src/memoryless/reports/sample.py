"""The page for one file of lifetimes."""

from importlib.metadata import version
from typing import Any

from memoryless.figures.sample import hazard_figure, survival_figure
from memoryless.inference.analysis import Analysis
from memoryless.inference.result import ExponentialityResult
from memoryless.lifedata.curves import curves
from memoryless.lifedata.sample import Lifetimes
from memoryless.reports import wording
from memoryless.reports.page import render

# More groups than this get their tables but no figures.
MAX_DRAWN_GROUPS = 12


def sample_page(
    analysis: Analysis,
    *,
    title: str,
    source: str | None = None,
    unit: str | None = None,
    note: str | None = None,
    home: str | None = None,
) -> str:
    software = f"memoryless {version('memoryless')}"

    def section(sample: Lifetimes, result: ExponentialityResult, drawn: bool) -> dict[str, Any]:
        estimates = curves(sample)
        return {
            "result": result,
            "headline": wording.headline(result),
            "evidence": wording.evidence(result),
            "rows": wording.table_rows(result),
            "notes": wording.table_notes(result),
            "methods": wording.methods(result, analysis.seed, software),
            "mean_life": estimates.mean_life,
            "survival": drawn and survival_figure(estimates, unit),
            "hazard": drawn and hazard_figure(estimates, unit),
        }

    groups = analysis.table.groups
    drawn = len(analysis.groups) <= MAX_DRAWN_GROUPS
    return render(
        "sample.html",
        title=title,
        source=source,
        unit=unit,
        note=note,
        home=home,
        analysis=analysis,
        header=wording.TABLE_HEADER,
        whole=section(analysis.table, analysis.result, drawn=True),
        groups={name: section(groups[name], each, drawn) for name, each in analysis.groups.items()},
        overview=[_overview_row(name, groups[name], analysis.groups.get(name)) for name in groups],
    )


def _overview_row(name: str, group: Lifetimes, result: ExponentialityResult | None) -> list[str]:
    sizes = f"{len(group):,}", f"{group.failures:,}"
    if not result:
        return [name, "Not tested", *sizes, "", ""]
    row = wording.table_rows(result)[-1]
    return [name, wording.headline(result), *sizes, *row[-2:]]
