"""The page for one file of lifetimes."""

from dataclasses import dataclass
from importlib.metadata import version

from memoryless.figures.sample import evidence_figure
from memoryless.formatting import number
from memoryless.inference.analysis import Analysis
from memoryless.inference.result import ExponentialityResult
from memoryless.lifedata.arguments import as_lifetimes
from memoryless.lifedata.curves import curves
from memoryless.lifedata.hazard import hazard_steps
from memoryless.lifedata.sample import Lifetimes
from memoryless.reports import wording
from memoryless.reports.methods_paragraph import methods
from memoryless.reports.page import render

# More groups than this get their tables but no figures.
MAX_DRAWN_GROUPS = 12


@dataclass(frozen=True)
class _Section:
    result: ExponentialityResult
    headline: str
    evidence: str
    estimates: list[str]
    rows: list[tuple[str, ...]]
    notes: list[str]
    methods: str
    figure: str | None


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

    def section(sample: Lifetimes, result: ExponentialityResult, drawn: bool) -> _Section:
        return _Section(
            result,
            wording.headline(result),
            wording.evidence(result),
            wording.estimates(result, sample.times.max()),
            wording.table_rows(result),
            wording.table_notes(result),
            methods(sample, result, analysis.seed, software),
            _figure(as_lifetimes(sample), result, unit) if drawn else None,
        )

    table, groups, pooled = analysis.table, analysis.table.groups, analysis.pooled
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
        whole=section(table, analysis.result, drawn=not pooled),
        pooled=pooled and section(table, pooled, drawn=True),
        groups={name: section(groups[name], each, drawn) for name, each in analysis.groups.items()},
        overview=[_overview_row(name, groups[name], analysis.groups.get(name)) for name in groups],
    )


def _figure(sample: Lifetimes, result: ExponentialityResult, unit: str | None) -> str:
    shape, scale = result.weibull_shape, result.weibull_scale
    weibull = (shape, scale) if shape and scale else None
    return evidence_figure(curves(sample, result.mean_life), hazard_steps(sample), weibull, unit)


def _overview_row(name: str, group: Lifetimes, result: ExponentialityResult | None) -> list[str]:
    sizes = f"{group.units:,}", f"{group.failures:,}"
    if not result:
        return [name, "Not tested", *sizes, "", "", "", ""]
    pvalues = map(wording.pvalue, (result.pvalue, result.adjusted_pvalue or result.pvalue))
    sizes_of_effect = number(result.mean_life, 3), number(result.weibull_shape, 3)
    return [name, wording.headline(result), *sizes, *sizes_of_effect, *pvalues]
