"""The critical values and the power of the corrected test, in each of its forms."""

from collections.abc import Callable, Iterator

from memoryless.papers.results import LEVEL
from memoryless.reports.document.model import Block, Figure, Paragraph, Section, Tabular, strong
from memoryless.reports.document.print_style import in_print
from memoryless.reports.edition.figures_in_tables import aligned, errors_note, powers_aligned
from memoryless.reports.edition.material import Material, family_label, percent
from memoryless.simulation.distribution import Estimate

_FORMS = {"complete": "Complete", "time-on-test": "Time on test", "kaplan-meier": "Kaplan-Meier"}
# By form, each column's heading and figures.
_Columns = dict[str, dict[str, list[Estimate]]]


def performance(material: Material) -> Section:
    title = "How the corrected test performs"
    if material.audit.trust.blind_to:
        title = "Why the statistic gives no test for wear-out"
    return Section(title, list(_blocks(material)))


def _blocks(material: Material) -> Iterator[Block]:
    audit = material.audit
    yield Paragraph(
        in_print(
            f"For the two censored forms we chose {audit.corrected['time-on-test'].censoring}. "
            "Their critical values change with the censoring, so they are only a guide. In this "
            "section each form rejects in the tail that slight ageing moves it to. The "
            "time-on-test values are those of the score, signed so that slight ageing makes it "
            "large."
        )
    )
    yield _critical_values(material)
    yield _power(material)
    yield Figure(
        material.figures["power-curves"],
        in_print(f"Power at n = {audit.study.curve_size}. The dotted line is the level."),
    )


def _critical_values(material: Material) -> Tabular:
    study, columns = material.audit.study, {}
    for form, title in _FORMS.items():
        found = material.audit.corrected[form]
        by_level = list(zip(study.levels, zip(*found.critical.values(), strict=True), strict=True))
        in_tail = [each for each in by_level if (each[0] > 0.5) == (found.tail == "upper")]
        columns[title] = {percent(level): list(points) for level, points in in_tail or by_level}
    sizes = list(map(str, material.audit.corrected["complete"].critical))
    return _grouped("Critical values.", "n", sizes, columns, aligned)


def _power(material: Material) -> Tabular:
    study, columns = material.audit.study, {}
    for form, title in _FORMS.items():
        by_size = zip(*material.audit.corrected[form].power.values(), strict=True)
        columns[title] = {
            f"n = {n}": list(powers) for n, powers in zip(study.power_sizes, by_size, strict=True)
        }
    families = list(map(family_label, material.audit.corrected["complete"].power))
    title = f"Power at the {percent(LEVEL)} level, for θ = {study.power_theta}."
    return _grouped(title, "Family", families, columns, powers_aligned)


def _grouped(
    title: str,
    corner: str,
    labels: list[str],
    groups: _Columns,
    digits: Callable[[list[Estimate]], list[str]],
) -> Tabular:
    columns = [column for group in groups.values() for column in group.values()]
    return Tabular(
        [strong(f"{title} "), errors_note(figure for column in columns for figure in column)],
        "l" + "".join("g" + "r" * (len(group) - 1) for group in groups.values()),
        [corner, *(heading for group in groups.values() for heading in group)],
        list(zip(labels, *map(digits, columns), strict=True)),
        [("", 1), *((name, len(group)) for name, group in groups.items())],
    )
