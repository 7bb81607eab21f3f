"""One sample beside its fitted exponential."""

import math

import numpy as np
from matplotlib.axes import Axes

from memoryless.figures.style import COLOURS, GREY, literal, new_figure, to_svg
from memoryless.lifedata.curves import Curves

_DATA, _FIT = COLOURS[:2]


def survival_figure(curves: Curves, unit: str | None) -> str:
    figure, (axes,) = new_figure()
    scale = _time_axis(axes, curves, unit)
    times, grid = curves.times / scale, np.linspace(0, curves.times[-1], 200)
    axes.step(times, curves.survival, where="post", color=_DATA, label="Kaplan-Meier")
    axes.fill_between(
        times, curves.lower, curves.upper, step="post", alpha=0.18, lw=0, label="95% pointwise band"
    )
    if curves.censored_times.size:
        marks = curves.censored_times / scale, curves.censored_survival
        axes.plot(*marks, "|", color=_DATA, markersize=7, label="Censored")
    fitted = np.exp(-grid / curves.mean_life)
    axes.plot(grid / scale, fitted, "--", color=_FIT, label="Fitted exponential")
    axes.set(ylabel="Share surviving", xlim=(0, None))
    axes.set_ylim(bottom=max(axes.get_ylim()[0], 0))
    axes.legend()
    return to_svg(figure)


def hazard_figure(curves: Curves, unit: str | None) -> str:
    figure, (on_test, hazard) = new_figure(1, 2, height=3.5)
    on_test.plot([0, 1], [0, 1], "--", color=_FIT)
    marker = "o" if len(curves.failure_share) <= 60 else ""
    on_test.plot(curves.failure_share, curves.time_on_test_share, color=_DATA, marker=marker)
    on_test.text(0.03, 0.95, "wear-out", color=GREY)
    on_test.text(0.97, 0.03, "early failures", color=GREY, ha="right")
    on_test.set(
        title="Scaled time on test", xlabel="Share of failures", ylabel="Share of time on test"
    )

    times, end = curves.times / _time_axis(hazard, curves, unit), curves.times[-1]
    hazard.step(times, curves.cumulative_hazard, where="post", color=_DATA, label="Nelson-Aalen")
    hazard.plot(
        times[[0, -1]], [0, end / curves.mean_life], "--", color=_FIT, label="Fitted exponential"
    )
    hazard.set(title="Cumulative hazard", xlim=(0, None), ylim=(0, None))
    hazard.legend()
    return to_svg(figure)


def _time_axis(axes: Axes, curves: Curves, unit: str | None) -> float:
    """Label the axis, and return what times are divided by to keep the ticks short."""
    power = math.floor(math.log10(curves.times[-1]))
    power = 0 if -3 < power < 5 else max(power, -307)
    parts = [f"×1e{power}" if power else "", literal(unit or "")]
    detail = " ".join(filter(None, parts))
    axes.set_xlabel(f"Time ({detail})" if detail else "Time")
    return 10.0**power
