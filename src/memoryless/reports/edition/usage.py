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
    audit, study = material.audit, material.audit.study
    if blind := blind_spots(material):
        yield Paragraph([strong("Take care. "), blind])
    side, level = ("above", 1 - LEVEL) if material.tail == "upper" else ("below", LEVEL)
    yield Bullets(
        [
            prose("With complete data, divide the times by their mean, and compute $T_n$."),
            f"Reject a constant hazard in favour of ageing, at the {percent(LEVEL)} level, if it "
            f"is {side} the {percent(level)} point for your sample size.",
            "With censored data the critical value depends on the censoring, so the rows below are "
            "only a guide. This command gives a p-value for any sample size and, in the "
            "time-on-test form, under your own censoring:",
        ],
        numbered=True,
    )
    yield Command(command(material))
    censoring = f"The censored forms are under {audit.corrected['time-on-test'].censoring}"
    caption: Line = [
        strong("Points of the null distribution. "),
        f"{censoring}, which is our choice. All forms reject in the upper tail."
        if material.tail == "upper"
        else f"{censoring}, which is our choice. The time-on-test score rejects in its upper tail, "
        "and the other two forms in the lower.",
    ]
    upper = [i for i, level in enumerate(study.levels) if level > 0.5]
    shown = upper if upper and material.tail == "upper" else range(len(study.levels))
    rows = [
        row
        for form, title in _FORMS.items()
        for row in aligned(
            ["" if index else title, str(n), *(points[i] for i in shown)]
            for index, (n, points) in enumerate(audit.corrected[form].critical.items())
        )
    ]
    header = ["Form", "n", *(percent(study.levels[i]) for i in shown)]
    yield Table(caption, "lr" + "r" * len(shown), header, rows)
    if not blind:  # else it is all but zero, as the figure shows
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
    yield Figure(
        material.figures["power-curves"],
        f"Power at n = {study.curve_size}, in the tail that slight ageing moves the statistic to. "
        "The dotted line is the level, and bars are two standard errors.",
    )


def blind_spots(material: Material) -> str:
    blind = material.blind_to()
    return blind and (
        f"Even when scale-free, and in the tail that slight ageing moves it to, {blind}. "
        "A large p-value from it says little."
    )
