"""How to apply the corrected test, with the critical values and the power that go with it."""

import shlex
from collections.abc import Iterator

from memoryless.papers.results import LEVEL
from memoryless.reports.document.latex import prose
from memoryless.reports.document.model import (
    Block,
    Bullets,
    Command,
    Figure,
    Line,
    Paragraph,
    Table,
    strong,
)
from memoryless.reports.edition.material import Material, aligned, family_label, percent
from memoryless.statistics.registry import STATISTICS, get_statistic

_FORMS = {"complete": "Complete", "kaplan-meier": "Kaplan-Meier", "time-on-test": "Time on test"}


def command(material: Material) -> str:
    description = material.paper.description
    words = ["memoryless", "test", "FILE", "--method", " ".join(description.measure.split())]
    if words[-1].startswith("-"):  # it would be taken for a flag
        words[-1] = f"({words[-1]})"
    built_in = description.measure in STATISTICS
    defaults = get_statistic(description.measure, {}).parameters if built_in else {}
    for name, value in description.parameters.items():
        if defaults.get(name) != value:
            words += ["--parameter", f"{name}={value}"]
    return shlex.join([*words, "--alternative", "ageing"])


def usage(material: Material) -> Iterator[Block]:
    """A test that is blind to ageing gets no recipe."""
    if blind := blind_spots(material):
        yield Paragraph([strong("Use another test for wear-out. "), blind])
    else:
        yield from _recipe(material)
        yield from _tables(material)
    yield Figure(
        material.figures["power-curves"],
        f"Power at n = {material.audit.study.curve_size}, in the tail that slight ageing moves the "
        "statistic to. The dotted line is the level, and bars are two standard errors.",
    )


def _recipe(material: Material) -> Iterator[Block]:
    side, level = ("above", 1 - LEVEL) if material.tail == "upper" else ("below", LEVEL)
    blind = material.blind_to("kaplan-meier")
    warning = blind and f" Avoid the Kaplan-Meier form: under the censoring tried, {blind}."
    yield Bullets(
        [
            prose("With complete data, divide the times by their mean, and compute $T_n$."),
            f"Reject a constant hazard in favour of ageing, at the {percent(LEVEL)} level, if it "
            f"is {side} the {percent(level)} point for your sample size.",
            f"With censored data, use the time-on-test form, and reject for large scores.{warning} "
            "Critical values depend on the censoring, so the table's are only a guide. This "
            "command gives a p-value for your own sample, complete or censored:",
        ],
        numbered=True,
    )
    yield Command(command(material))


def _tables(material: Material) -> Iterator[Block]:
    audit, study = material.audit, material.audit.study
    censoring = f"The censored forms are under {audit.corrected['time-on-test'].censoring}"
    caption: Line = [
        strong("Points of the null distribution. "),
        f"{censoring}, which is our choice. All forms reject in the upper tail."
        if material.tail == "upper"
        else f"{censoring}, which is our choice. The time-on-test score rejects in its upper tail, "
        "and the statistic itself in the lower.",
    ]
    upper = [i for i, level in enumerate(study.levels) if level > 0.5]
    shown = upper if upper and material.tail == "upper" else range(len(study.levels))
    rows = [
        row
        for form, title in _FORMS.items()
        if not material.blind_to(form)
        for row in aligned(
            ["" if index else title, str(n), *(points[i] for i in shown)]
            for index, (n, points) in enumerate(audit.corrected[form].critical.items())
        )
    ]
    header = ["Form", "n", *(percent(study.levels[i]) for i in shown)]
    yield Table(caption, "lr" + "r" * len(shown), header, rows)
    yield Table(
        [
            strong(f"Power at the {percent(LEVEL)} level, "),
            f"at θ = {study.power_theta}. {censoring}.",
        ],
        "ll" + "r" * len(study.power_sizes),
        ["Form", "Family", *(f"n = {n}" for n in study.power_sizes)],
        aligned(
            ["" if index else title, family_label(family), *powers]
            for form, title in _FORMS.items()
            for index, (family, powers) in enumerate(audit.corrected[form].power.items())
        ),
    )


def blind_spots(material: Material) -> str:
    blind = material.blind_to()
    return blind and (
        f"Slight ageing moves the scale-free statistic to its {material.tail} tail. Yet with "
        f"complete data, {blind}. In samples this small, "
        "a small p-value in that tail is no evidence of such ageing, "
        f"and a large one none against it.{material.in_papers_tail()}"
    )
