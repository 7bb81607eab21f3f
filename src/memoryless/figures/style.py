"""The look that all figures share."""

import io
from typing import Any

import matplotlib
from matplotlib.figure import Figure

# Okabe and Ito's colours, which stay distinct with colour blindness.
COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#8c6d31"]
MARKERS = "os^Dv<>P*Xh"
GREY = "#5f6b76"

_STYLE: Any = {
    "axes.prop_cycle": f"cycler(color={COLOURS})",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.titlesize": 10,
    "grid.color": "#e6e9ec",
    "font.size": 9,
    "legend.frameon": False,
    "lines.linewidth": 1.4,
    "lines.markersize": 4,
    "svg.fonttype": "none",
    "svg.hashsalt": "memoryless",
}


def new_figure(
    rows: int = 1, columns: int = 1, height: float = 3.3, blank: Figure | None = None, **shared: Any
) -> tuple[Figure, Any]:
    """A figure as wide as a report's column, with its axes in a flat array.

    It is drawn on `blank`, if that is given.
    """
    matplotlib.rcParams.update(_STYLE)
    figure = blank or Figure()
    figure.set_size_inches(7.6, height)
    figure.set_layout_engine("constrained")
    return figure, figure.subplots(rows, columns, squeeze=False, **shared).ravel()


def literal(text: str) -> str:
    """A user's text, kept from being typeset as mathematics."""
    return text.replace("$", r"\$")


def to_svg(figure: Figure) -> str:
    """The same figure always gives the same text."""
    buffer = io.StringIO()
    # In a notebook, the caller's own style is back in force by now.
    with matplotlib.rc_context({"svg.hashsalt": _STYLE["svg.hashsalt"]}):
        figure.savefig(buffer, format="svg", metadata={"Date": None, "Creator": None})
    return buffer.getvalue()
