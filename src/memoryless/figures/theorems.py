"""The figures of counterexamples to a paper's theorems."""

import numpy as np

from memoryless.figures.style import COLOURS, GREY, literal, new_figure, to_svg
from memoryless.theorems.results import Counterexample, Theorems


def theorem_figures(theorems: Theorems) -> dict[str, str]:
    """SVG by the id of each claim that has an example, and under "class" for the class's own."""
    examples = {claim.id: claim.example for claim in theorems.claims}
    if theorems.ageing_class:
        examples["class"] = theorems.ageing_class.example
    return {id: counterexample_figure(found) for id, found in examples.items() if found}


def counterexample_figure(example: Counterexample) -> str:
    """The hazards, and beside them where the inequality fails."""
    figure, (hazards, *others) = new_figure(1, 2 if example.slack else 1, height=2.4)
    *parts, whole = example.hazards
    hazards.plot(whole.x, whole.y, label=whole.label, linewidth=2.2)
    for part, dashes in zip(parts, ("--", ":"), strict=False):
        hazards.plot(part.x, part.y, dashes, label=part.label)
    hazards.set(xlabel="Age", title="Hazard")
    highest = max(max(curve.y) for curve in example.hazards)
    hazards.set_ylim(-0.03 * highest, 1.1 * highest)
    if parts:
        hazards.legend()
    if slack := example.slack:
        axes, y = others[0], np.array(slack.y)
        axes.axhline(0, color=GREY, linewidth=0.8)
        axes.plot(slack.x, y)
        axes.fill_between(slack.x, np.minimum(y, 0), color=COLOURS[1], alpha=0.35, linewidth=0)
        at = example.point[slack.label]
        axes.plot(at, np.interp(at, slack.x, y), "o", color=COLOURS[1])
        axes.set(xlabel=literal(slack.label), title="Relative slack: below 0 the inequality fails")
    return to_svg(figure)
