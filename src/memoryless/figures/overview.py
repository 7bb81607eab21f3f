"""Every audited number at a glance: one mark each, one line for each table."""

from typing import Any

from matplotlib.lines import Line2D

from memoryless.audit.results import Audit
from memoryless.figures.style import COLOURS, literal, new_figure, to_svg

_MARKS: dict[str, dict[str, Any]] = {
    "reproduced": {"marker": "o", "color": COLOURS[2]},
    "explained": {"marker": "D", "color": COLOURS[0]},
    "contradicted": {"marker": "X", "color": COLOURS[1]},
    "unverifiable": {"marker": "o", "color": "#8a949d", "markerfacecolor": "white"},
}
_PER_LINE = 60
_GROUPS = {"example": "Examples", "statement": "In the text"}


def overview_figure(audits: list[Audit]) -> str:
    marks: dict[str, list[tuple[int, float]]] = {verdict: [] for verdict in _MARKS}
    labels, y = [], 0.0
    for audit in (audit for audit in audits if audit.ledger):
        labels.append((-17, y, literal(audit.name), "bold"))
        groups: dict[str, list[str]] = {}
        for record in audit.ledger:
            group = _GROUPS.get(record.kind, record.item)
            groups.setdefault(group, []).append(record.verdict)
        for group, verdicts in groups.items():
            labels.append((-10, y, literal(group), "normal"))
            for index, verdict in enumerate(verdicts):
                marks[verdict].append((index % _PER_LINE, y + 0.75 * (index // _PER_LINE)))
            y += 1 + 0.75 * ((len(verdicts) - 1) // _PER_LINE)
        y += 0.8

    figure, (axes,) = new_figure(height=0.5 + 0.165 * y)
    for verdict, points in marks.items():
        style = {"linestyle": "none", "markersize": 5, "markeredgewidth": 0.6, **_MARKS[verdict]}
        axes.add_line(
            Line2D([x for x, _ in points], [y for _, y in points], label=verdict, **style)
        )
    for x, height, text, weight in labels:
        axes.text(x, height, text, va="center", weight=weight, size=8.5)
    axes.set(xlim=(-17, _PER_LINE), ylim=(y - 0.8, -1))
    axes.axis("off")
    figure.legend(loc="outside upper center", ncols=4)
    return to_svg(figure)
