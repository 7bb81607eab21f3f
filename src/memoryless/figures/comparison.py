"""The tests ranked, their power against sample size, and efficiency against their parameters."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from memoryless.figures.style import COLOURS, GREY, MARKERS, literal, new_figure, to_svg
from memoryless.lifedata.families import AGEING_FAMILIES, FAMILIES
from memoryless.studies.comparison.conclusions import Rank
from memoryless.studies.comparison.efficiencies import Tuning
from memoryless.studies.comparison.plan import REFERENCE
from memoryless.studies.comparison.powers import PowerCell, Powers

_COLUMNS = 4
_LEVELS = (0, 0.4, 0.6, 0.7, 0.8, 0.9)


def ranking_figure(ranking: list[Rank], labels: Mapping[str, str], of_papers: list[str]) -> str:
    figure, panels = new_figure(1, 2, height=0.9 + 0.19 * len(ranking), sharey=True)
    names = [literal(labels[row.test]) for row in ranking]
    colours = [COLOURS[0] if row.test in of_papers else "#b4bcc4" for row in ranking]
    measures = {
        "Mean power against ageing (%)": [row.ageing for row in ranking],
        "Worst shortfall when the departure\nis unknown (points of power)": [
            row.two_sided_shortfall for row in ranking
        ],
    }
    for axes, (title, values) in zip(panels, measures.items(), strict=True):
        bars = axes.barh(range(len(names)), [100 * v.estimate for v in values], color=colours)
        axes.bar_label(bars, fmt="%.0f", padding=2, size=8)
        axes.set(title=title, xticks=[], xmargin=0.1)
        axes.spines["bottom"].set_visible(False)
        axes.grid(visible=False)
    panels[0].set_yticks(range(len(names)), names)
    panels[0].set_ylim(len(names) - 0.4, -0.6)
    return to_svg(figure)


def power_figure(powers: Powers, labels: Mapping[str, str], named: list[str], level: float) -> str:
    """Complete samples: ageing one-sided, the rest two-sided. Only `named` tests are told apart."""
    panels: dict[PowerCell, list[PowerCell]] = {}
    for cell in powers.cells(
        lambda c: not c.censored and (c.kind == "ageing") == (c.side == "ageing")
    ):
        panels.setdefault(cell._replace(n=0), []).append(cell)
    rows = -(-len(panels) // _COLUMNS)
    figure, grid = new_figure(rows, _COLUMNS, height=1.1 + 2.1 * rows, sharey=True)
    for axes, (panel, cells) in zip(grid, panels.items(), strict=False):
        sizes = [cell.n for cell in cells]
        others = [test for test in powers.tests if test not in named]
        for test in (*others, *named, REFERENCE):
            if test in powers.found[cells[0]]:
                values = [powers.found[cell][test].estimate for cell in cells]
                label = (
                    "Other tests"
                    if test == others[0]
                    else literal(labels[test])
                    if test not in others
                    else None
                )
                axes.plot(sizes, values, label=label, **_line(test, named))
        axes.axhline(level, color=GREY, linewidth=0.7, linestyle=":")
        side = "" if panel.side == "ageing" else "\ntwo-sided"
        axes.set_title(f"{FAMILIES[panel.family].label}, θ = {panel.theta:g}{side}", size=8.5)
        axes.set(xscale="log", ylim=(-0.02, 1.02))
        axes.set_xticks(sizes, map(str, sizes))
        axes.minorticks_off()
    for axes in grid[len(panels) :]:
        axes.axis("off")
    figure.supxlabel("Units on test", size=9)
    figure.supylabel("Power", size=9)
    figure.legend(*grid[0].get_legend_handles_labels(), loc="outside upper center", ncols=4)
    return to_svg(figure)


def _line(test: str, named: list[str]) -> dict[str, Any]:
    if test == REFERENCE:
        return {"color": "#f3e3b3", "linewidth": 5, "zorder": 1.5}
    if test not in named:
        return {"color": "#b4bcc4", "linewidth": 0.5}
    index = named.index(test)
    return {
        "color": COLOURS[index % len(COLOURS)],
        "marker": MARKERS[index % len(MARKERS)],
        "linestyle": ("-", "--", ":")[index // len(COLOURS) % 3],
        "linewidth": 1.1,
        "markersize": 3,
    }


def tuning_figure(tunings: list[Tuning]) -> str:
    rows = -(-len(tunings) // 3)
    figure, grid = new_figure(rows, 3, height=0.4 + 2.5 * rows)
    for axes, tuning in zip(grid, tunings, strict=False):
        for (name, values), axis in zip(tuning.axes.items(), "xy", strict=False):
            axes.set(**{f"{axis}label": name, f"{axis}scale": "log" if values[0] > 0 else "linear"})
        axes.xaxis.set_major_formatter("{x:g}")
        axes.yaxis.set_major_formatter("{x:g}")
        (_curves if len(tuning.axes) == 1 else _contours)(axes, tuning)
    for axes in grid[len(tunings) :]:
        axes.axis("off")
    lines = {
        line.get_label(): line for axes in grid for line in axes.get_legend_handles_labels()[0]
    }
    figure.legend(handles=lines.values(), loc="outside upper center", ncols=6)
    return to_svg(figure)


def _curves(axes: Any, tuning: Tuning) -> None:
    ((name, values),) = tuning.axes.items()
    for key, family in AGEING_FAMILIES.items():
        axes.plot(values, tuning.surface[key], label=family.label)
    axes.axvline(tuning.chosen[name], color="black", linestyle="--", label="Paper's choice")
    axes.set(title=literal(tuning.name), ylabel="Share of the ceiling", ylim=(None, 1.02))


def _contours(axes: Any, tuning: Tuning) -> None:
    worst = np.reshape(tuning.surface["worst"], [len(axis) for axis in tuning.axes.values()])
    # A gap where the measure vanishes, as on EBUL's diagonal, would break every contour.
    for row in worst:
        if (known := np.isfinite(row)).any():
            row[:] = np.interp(np.arange(len(row)), np.flatnonzero(known), row[known])
    lines = axes.contour(
        *tuning.axes.values(), worst.T, levels=_LEVELS, colors=GREY, linewidths=0.8
    )
    axes.plot(*tuning.chosen.values(), "kx", markersize=7, label="Paper's pair")
    axes.set_title(f"{literal(tuning.name)}, worst family")
    axes.clabel(lines, fontsize=7)
