"""One sample beside its fitted exponential."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from memoryless.figures.style import COLOURS, GREY, literal, new_figure, to_svg
from memoryless.formatting import general
from memoryless.inference.spans import HazardSpan
from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.curves import Curves
from memoryless.lifedata.hazard import HazardCurve, HazardSteps

_DATA, _FIT, _WEIBULL = COLOURS[:3]
_SPANS = {"rises": "#7a3e9d", "falls": "#00694d"}
# The hazard's axis reaches this factor beyond its estimates.
_MARGIN = 2.5
_SHARES = np.array([1e-6, 1e-5, 1e-4, 0.001, 0.01, 0.03, 0.1, 0.3, 0.6, 0.9, 0.999])


class _ShownFigure(Figure):
    """Shows itself once in a notebook, whatever the backend."""

    def _repr_svg_(self) -> str:
        return to_svg(self)

    def _repr_mimebundle_(self, **_: Any) -> None:
        from matplotlib import pyplot

        # The inline backend would show it a second time at the end of the cell.
        if "inline" in pyplot.get_backend():
            pyplot.close(self)


def shown_figure() -> Figure:
    """A blank figure that `pyplot.show` shows, with the caller's own backend."""
    from matplotlib import pyplot  # slow to import, and pages do not need it

    return pyplot.figure(FigureClass=_ShownFigure)


def evidence_figure(
    curves: Curves,
    hazard: HazardSteps,
    smooth: HazardCurve | None,
    spans: Sequence[HazardSpan],
    weibull: tuple[float, float] | None,
    time_unit: str | None,
    blank: Figure | None = None,
) -> Figure:
    """`weibull` is the fitted shape and scale. Time on test needs exact ages."""
    inspected = curves.kind == "inspections"
    figure, axes = new_figure(2, 2, height=6.2, blank=blank)
    _hazard(axes[0], curves, hazard, smooth, spans, time_unit)
    (_repairs if curves.kind == "repairs" else _survival)(axes[1], curves, time_unit)
    survival = "Survival, over part of the ages" if curves.is_partial else "Survival"
    axes[1].set_title("Repairs" if curves.kind == "repairs" else survival)
    _weibull(axes[2], curves, weibull, time_unit)
    axes[3].remove() if inspected else _time_on_test(axes[3], curves)
    # Fixed margins, because finding them takes longer than the drawing.
    figure.set_layout_engine(None)
    figure.subplots_adjust(left=0.12, right=0.98, bottom=0.08, top=0.95, wspace=0.3, hspace=0.36)
    return figure


def _survival(axes: Axes, curves: Curves, time_unit: str | None) -> None:
    scale, first = _time_axis(axes, curves, time_unit), curves.times[0]
    times, grid = curves.times / scale, np.linspace(first, curves.times[-1], 200)
    if curves.kind == "inspections":
        axes.plot(times, curves.survival, color=_DATA, marker=_marker(times), label="Turnbull")
    else:
        axes.step(times, curves.survival, where="post", color=_DATA, label="Kaplan-Meier")
        band = curves.lower, curves.upper
        axes.fill_between(times, *band, step="post", alpha=0.18, lw=0, label="95% pointwise band")
        if curves.censored_times.size:
            marks = curves.censored_times / scale, curves.censored_survival
            axes.plot(*marks, "|", color=_DATA, markersize=7, label="Censored")
    fitted = np.exp((first - grid) / curves.mean_life)
    axes.plot(grid / scale, fitted, "--", color=_FIT, label="Fitted exponential")
    axes.set_ylabel("Share surviving" + (f" from age {general(first, 4)}" if first else ""))
    axes.set(xlim=(first / scale, None), ylim=(max(axes.get_ylim()[0], 0), None))
    axes.legend()


def _repairs(axes: Axes, curves: Curves, time_unit: str | None) -> None:
    times, span = curves.times / _time_axis(axes, curves, time_unit), float(np.ptp(curves.times))
    axes.step(times, curves.cumulative_hazard, where="post", color=_DATA, label="Nelson-Aalen")
    axes.plot(times[[0, -1]], [0, span / curves.mean_life], "--", color=_FIT, label="Constant rate")
    axes.set(ylabel="Mean number for one system", xlim=(times[0], None), ylim=(0, None))
    axes.legend()


def _hazard(
    axes: Axes,
    curves: Curves,
    steps: HazardSteps,
    smooth: HazardCurve | None,
    spans: Sequence[HazardSpan],
    time_unit: str | None,
) -> None:
    """On a log axis, so that one arm of a bathtub does not flatten the other. A band with no
    failure is drawn at the foot of the axis."""
    scale, constant = _time_axis(axes, curves, time_unit), 1 / curves.mean_life
    edges = steps.edges / scale
    shown = np.append(constant, steps.hazard[steps.hazard > 0])
    bottom, top = shown.min() / _MARGIN, shown.max() * _MARGIN
    bottom /= _MARGIN if (steps.hazard == 0).any() else 1
    hazard = np.maximum(steps.hazard, bottom)
    axes.stairs(hazard, edges, baseline=None, color=GREY, lw=1, clip_on=False)
    axes.axhline(constant, ls="--", color=_FIT)
    if smooth:
        ages, band = smooth.ages / scale, np.clip([smooth.lower, smooth.upper], bottom, top)
        axes.plot(ages, np.where(smooth.hazard < top, smooth.hazard, np.nan), color=_DATA, lw=1.8)
        axes.fill_between(ages, *band, alpha=0.18, lw=0)
    headroom = (top / bottom) ** (0.16 if spans else 0)
    axes.set(
        title="Failure rate" if curves.kind == "repairs" else "Hazard",
        ylabel=f"Failures per {_one(time_unit)}",
        yscale="log",
        xlim=(edges[0] - 0.02 * np.ptp(edges), edges[-1]),  # so that a first spike shows
        ylim=(bottom, top * headroom),
    )
    axes.set_yticks(*_round_numbers(bottom, top))
    axes.minorticks_off()
    for span in spans:
        _mark(axes, span, scale, is_first=span is not spans[-1])


def _one(time_unit: str | None) -> str:
    """The singular of a plain unit such as hours."""
    is_word = time_unit and time_unit.isalpha() and time_unit.endswith("s") and len(time_unit) > 3
    return time_unit[:-1] if time_unit and is_word else "unit of time"


def _mark(axes: Axes, span: HazardSpan, scale: float, is_first: bool) -> None:
    """A bar over the span, and its direction. A first label is kept clear of a second."""
    start, end = np.clip([span.start / scale, span.end / scale], *axes.get_xlim())
    style: dict[str, Any] = {
        "color": _SPANS[span.direction],
        "transform": axes.get_xaxis_transform(),
    }
    # Two spans may overlap, so their bars are at different heights.
    axes.plot([start, end], [0.88 if is_first else 0.905] * 2, lw=3, solid_capstyle="butt", **style)
    at, align = (start, "left") if is_first else ((start + end) / 2, "center")
    axes.text(at, 0.925, f" {span.direction}", ha=align, fontweight="bold", **style)


def _weibull(
    axes: Axes, curves: Curves, weibull: tuple[float, float] | None, time_unit: str | None
) -> None:
    """Log cumulative hazard against log age, on which a Weibull law is straight."""
    scale, first = _time_axis(axes, curves, time_unit), curves.times[0]
    if curves.kind == "repairs":
        heights = curves.cumulative_hazard[1:]
    else:
        # The middle of each step is the usual plotting position, and keeps the last failure.
        after = curves.survival[1:]
        level = after if curves.kind == "inspections" else (after + curves.survival[:-1]) / 2
        heights = -np.log(np.where(level > 1e-5 * (curves.kind == "inspections"), level, 1.0))
    shown = (np.diff(curves.cumulative_hazard) > 0) & (curves.times[1:] > 0) & (heights > 1e-6)
    ages, heights = curves.times[1:][shown], heights[shown]
    if not ages.size:
        axes.remove()
        return
    axes.plot(ages / scale, heights, "o", color=_DATA, markersize=3)
    grid = np.geomspace(ages[0], curves.times[-1], 100)
    axes.plot(grid / scale, (grid - first) / curves.mean_life, "--", color=_FIT, label="Constant")
    if weibull:
        shape, life = weibull
        fitted = (grid / life) ** shape - (first / life) ** shape
        axes.plot(grid / scale, fitted, color=_WEIBULL, label=f"Shape {shape:.3g}")
    low, high = heights[0] / 2, heights[-1] * 2
    axes.set(xscale="log", yscale="log", ylim=(low, high))
    axes.set_xticks(*_round_numbers(grid[0] / scale, grid[-1] / scale))
    if curves.kind == "repairs":
        axes.set_yticks(*_round_numbers(low, high))
        axes.set(title="Power-law plot", ylabel="Mean number for one system")
    else:
        shares = _SHARES[(low <= -np.log1p(-_SHARES)) & (-np.log1p(-_SHARES) <= high)]
        axes.set_yticks(-np.log1p(-shares), [f"{100 * share:g}%" for share in shares])
        axes.set(title="Weibull probability plot", ylabel="Share failed")
    axes.minorticks_off()
    axes.legend(loc="upper left")


def _round_numbers(low: float, high: float) -> tuple[Floats, list[str]]:
    """A few ticks for a logarithmic axis."""
    if high < 5 * low:
        ticks = np.array([float(f"{x:.3g}") for x in np.geomspace(low, high, 3)])
    else:
        powers = 10.0 ** np.arange(math.floor(math.log10(low)), math.log10(high))
        multiples = [1, 2, 5] if high < 30 * low else [1, 3] if high < 300 * low else [1]
        ticks = np.outer(powers, multiples).ravel()
        ticks = ticks[(low <= ticks) & (ticks <= high)][:: 1 + len(powers) // 7]
    return ticks, [general(tick, 5) for tick in ticks]


def _time_on_test(axes: Axes, curves: Curves) -> None:
    axes.plot([0, 1], [0, 1], "--", color=_FIT)
    shares = curves.failure_share
    axes.plot(shares, curves.time_on_test_share, color=_DATA, marker=_marker(shares))
    axes.text(0.03, 0.95, "rising", color=GREY)
    axes.text(0.97, 0.03, "falling", color=GREY, ha="right")
    axes.set(
        title="Scaled time on test", xlabel="Share of failures", ylabel="Share of time at risk"
    )


def _marker(points: Floats) -> str:
    return "o" if len(points) <= 60 else ""


def _time_axis(axes: Axes, curves: Curves, time_unit: str | None) -> float:
    """Label the axis, and return what times are divided by to keep the ticks short."""
    power = math.floor(math.log10(curves.times[-1]))
    power = 0 if -3 < power < 5 else max(power, -307)
    parts = [f"×1e{power}" if power else "", literal(time_unit or "")]
    detail, name = (
        " ".join(filter(None, parts)),
        "System age" if curves.kind == "repairs" else "Age",
    )
    axes.set_xlabel(f"{name} ({detail})" if detail else name)
    axes.locator_params(axis="x", nbins=5)
    return 10.0**power
