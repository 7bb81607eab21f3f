"""The figures of a paper's report, from its audit."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.ticker import FuncFormatter, MaxNLocator

from memoryless.audit.finding import SizeByTimeUnit
from memoryless.audit.results import Audit, AuditedTable
from memoryless.figures.style import COLOURS, GREY, MARKERS, literal, new_figure, to_svg
from memoryless.formatting import general
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.papers.cells import OWN_ROW
from memoryless.papers.results import CorrectedForm, EfficiencyCurves
from memoryless.papers.study_settings import Study
from memoryless.simulation.distribution import Estimate

_FORMS = {
    "complete": "Complete data",
    "time-on-test": "Censored, time-on-test form",
    "kaplan-meier": "Censored, Kaplan-Meier form",
}


def paper_figures(audit: Audit) -> dict[str, str]:
    """SVG by file name."""
    figures = {"power-curves": power_curves(audit.corrected, audit.study)}
    for table in audit.tables:
        if table.kind == "critical-values":
            figures[f"of-{table.id}"] = critical_values(table)
        elif table.id in audit.efficiency_curves:
            curves = audit.efficiency_curves[table.id]
            figures[f"of-{table.id}"] = efficiency_curves(curves, table)
    for finding in audit.findings:
        if finding.plot:
            figures["size-by-unit"] = size_by_time_unit(finding.plot)
    return figures


def critical_values(table: AuditedTable) -> str:
    """Printed points over the recomputed curves, a panel for each way of recomputing."""
    panels = {"as_stated": "As stated"}
    if table.fit and table.rows[0].by_reading not in (None, table.rows[0].as_stated):
        panels["by_reading"] = "As the table can be obtained"
    panels["corrected"] = "Corrected, scale-free"
    figure, all_axes = new_figure(1, len(panels), height=2.9)
    levels = list(dict.fromkeys(row.column for row in table.rows))
    for axes, (key, title) in zip(all_axes, panels.items(), strict=True):
        printed = [] if key == "corrected" else [row for row in table.rows if row.printed]
        has_lower = key == "corrected" and any(row.corrected_lower for row in table.rows)
        keys = [key, "corrected_lower"] if has_lower else [key]
        lines = {(level, each): _line(table, level, each) for level in levels for each in keys}
        values = [value for line in lines.values() for _, value, _ in line]
        warp = _value_axis(axes, np.array(values + [float(row.printed) for row in printed]))
        for (level, each), line in lines.items():
            index = levels.index(level)
            n, value, error = np.reshape(line, (-1, 3)).T
            colour = COLOURS[index % len(COLOURS)]
            axes.plot(n, warp(value), color=colour, linestyle="-" if each == key else "--")
            band = np.where(error < abs(value) / 2, 2 * error, 0) if warp is _decades else 2 * error
            axes.fill_between(
                n, warp(value - band), warp(value + band), color=colour, alpha=0.2, lw=0
            )
            points = np.array(
                [(int(r.row), float(r.printed)) for r in printed if r.column == level]
            ).reshape(-1, 2)
            axes.plot(
                points[:, 0],
                warp(points[:, 1]),
                MARKERS[index % len(MARKERS)],
                color=colour,
                mfc="white",
            )
        axes.set(title=title, xlabel="Sample size n")
    all_axes[0].set_ylabel("Critical value")
    handles = [
        Line2D(
            [], [], color=COLOURS[i % len(COLOURS)], marker=MARKERS[i % len(MARKERS)], mfc="white"
        )
        for i in range(len(levels))
    ]
    figure.legend(
        handles,
        [f"{float(level):.1%}".replace(".0", "") for level in levels],
        loc="outside lower center",
        ncols=6,
    )
    return to_svg(figure)


def _line(table: AuditedTable, level: str, key: str) -> list[tuple[int, float, float]]:
    """n, the value and its error, wherever there is a value."""
    found = ((int(row.row), getattr(row, key)) for row in table.rows if row.column == level)
    return sorted((n, value.value, value.error or 0) for n, value in found if value)


def efficiency_curves(curves: EfficiencyCurves, table: AuditedTable) -> str:
    by_reading = any(family.by_reading for family in curves.families.values())
    figure, axes = new_figure(1, 1 + by_reading, height=2.8)
    printed = {r.column: r.printed for r in table.rows if r.row == OWN_ROW and r.printed}
    for (family, lines), colour in zip(curves.families.items(), COLOURS, strict=False):
        label = AGEING_FAMILIES[family].label
        axes[-1].plot(curves.values, lines.true, color=colour, label=label)
        axes[-1].axhline(lines.ceiling, color=colour, linestyle=":")
        if by_reading:
            axes[0].plot(curves.values, lines.by_reading, color=colour)
        if family in printed:
            axes[0].plot(curves.own, float(printed[family]), "o", color=colour, mfc="white")
    axes[0].set(title="As the table can be obtained", ylabel="Pitman efficiency")
    axes[-1].set(title="True efficiency, with its ceiling dotted")
    for each in axes:
        each.set(xlabel=literal(curves.parameter), ylim=(0, None))
    figure.legend(loc="outside lower center", ncols=4)
    return to_svg(figure)


def power_curves(corrected: dict[str, CorrectedForm], study: Study) -> str:
    figure, all_axes = new_figure(1, len(study.curve_thetas), height=2.6, sharey=True)
    for axes, (family, thetas) in zip(all_axes, study.curve_thetas.items(), strict=True):
        for (form, label), marker in zip(_FORMS.items(), MARKERS, strict=False):
            _with_errors(axes, thetas, corrected[form].curves[family], marker=marker, label=label)
        axes.axhline(0.05, color=GREY, linestyle=":")
        axes.set(title=AGEING_FAMILIES[family].label, xlabel="θ")
    all_axes[0].set(ylabel="Power", ylim=(0, min(all_axes[0].get_ylim()[1], 1.02)))
    figure.legend(*all_axes[0].get_legend_handles_labels(), loc="outside lower center", ncols=3)
    return to_svg(figure)


def size_by_time_unit(plot: SizeByTimeUnit) -> str:
    figure, (axes,) = new_figure(height=2.7)
    for (data, sizes), marker in zip(plot.sizes.items(), MARKERS, strict=False):
        _with_errors(axes, plot.means, sizes, marker=marker, label=f"{data.capitalize()} data")
    axes.axhline(plot.alpha, color=GREY, linestyle=":", label="Nominal level")
    axes.set(xscale="log", xlabel="Mean life, in the unit used", ylabel="True size")
    axes.xaxis.set_major_formatter("{x:g}")
    axes.set_ylim(-0.01, max(axes.get_ylim()[1], 0.2))
    axes.legend()
    return to_svg(figure)


def _with_errors(axes: Axes, x: list[float], estimates: list[Estimate], **style: Any) -> None:
    errors = [2 * point.standard_error for point in estimates]
    axes.errorbar(x, [point.estimate for point in estimates], errors, **style)


def _decades(values: Any) -> Any:
    return np.sign(values) * np.log10(1 + np.abs(values))


def _value_axis(axes: Axes, values: Any) -> Any:
    """The function that places a value: signed powers of ten if the values span many."""
    if np.abs(values).max(initial=0) < 1e4:
        return np.asarray
    axes.yaxis.set_major_locator(MaxNLocator(6, integer=True))
    axes.yaxis.set_major_formatter(
        FuncFormatter(lambda y, _: general(np.sign(y) * 10.0 ** min(abs(y), 300), 1))
    )
    return _decades
