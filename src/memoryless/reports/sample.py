"""The page for one file of lifetimes."""

from dataclasses import dataclass, replace
from importlib.metadata import version

from markupsafe import Markup

from memoryless.figures.sample import evidence_figure
from memoryless.figures.style import Figure, to_svg
from memoryless.inference.analysis import Analysis
from memoryless.inference.observation import Observation
from memoryless.inference.result import ExponentialityResult
from memoryless.lifedata.arguments import as_lifetimes
from memoryless.lifedata.curves import curves
from memoryless.lifedata.hazard import HazardCurve, hazard_curve, hazard_steps
from memoryless.lifedata.sample import Lifetimes
from memoryless.reports import wording
from memoryless.reports.methods_paragraph import methods
from memoryless.reports.page import render

# More groups than this get a row of the table each, but no section.
MAX_DRAWN_GROUPS = 12


@dataclass(frozen=True)
class _Section:
    result: ExponentialityResult
    methods: str
    figure: str | None


def sample_page(
    analysis: Analysis,
    *,
    title: str,
    source: str | None = None,
    time_unit: str | None = None,
    note: str | None = None,
    home: str | None = None,
    further: Markup | None = None,
) -> str:
    """`further` is a rendered section, which is placed before the table of tests."""
    software = f"memoryless {version('memoryless')}"
    table, whole = analysis.table, analysis.result

    def section(sample: Lifetimes, result: ExponentialityResult, drawn: bool = True) -> _Section:
        sample = replace(sample, time_unit=time_unit or sample.time_unit)
        figure = to_svg(sample_figure(sample, result)) if drawn else None
        return _Section(result, methods(sample, result, analysis.seed, software), figure)

    tested = {k: x for k, x in whole.groups.items() if isinstance(x, ExponentialityResult)}
    shown = tested if len(tested) <= MAX_DRAWN_GROUPS else {}
    return render(
        "sample.html",
        title=title,
        source=source,
        time_unit=time_unit,
        note=note,
        home=home,
        further=further,
        wording=wording,
        file=table,
        whole=section(table, whole, drawn=not whole.pooled),
        pooled=whole.pooled and section(table, whole.pooled),
        groups={label: section(table.groups[label], each) for label, each in shown.items()},
    )


def sample_figure(
    sample: Lifetimes, result: ExponentialityResult, blank: Figure | None = None
) -> Figure:
    sample, shape, scale = as_lifetimes(sample), result.weibull_shape, result.weibull_scale
    weibull = (shape, scale) if shape and scale else None
    drawn = curves(sample, result.mean_life), hazard_steps(sample), _smooth_hazard(sample)
    return evidence_figure(*drawn, result.hazard_spans, weibull, sample.time_unit, blank)


def _smooth_hazard(sample: Lifetimes) -> HazardCurve | None:
    """From the first failure on, since before it the curve is only a guess."""
    seen = Observation.of(sample)
    smooth = seen.smooth[0]
    return hazard_curve(smooth.fine, smooth.youngest, seen.scale) if smooth.fine else None
