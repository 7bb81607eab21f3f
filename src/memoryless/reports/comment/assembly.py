"""Puts a Comment together from the written passages that hold, and generated ones for the rest.

The summary of the audit, which follows the abstract, is always computed. No written passage can
replace it, and so none can hide a contradicted number or a failed check.
"""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from memoryless.formatting import number, rounded
from memoryless.papers.results import LEVEL
from memoryless.reports.comment import generated
from memoryless.reports.comment.description import Comment, Passage
from memoryless.reports.comment.first_page import first_page
from memoryless.reports.comment.names import result_names
from memoryless.reports.comment.quoting import Quoter, Unsupported
from memoryless.reports.comment.references import references
from memoryless.reports.comment.written import Field, check_support, passage_blocks, passages
from memoryless.reports.document.latex import prose
from memoryless.reports.document.model import (
    Block,
    Command,
    Line,
    Math,
    Paragraph,
    Section,
    Tabular,
    led_by,
    plain_text,
    strong,
)
from memoryless.reports.edition.figures_in_tables import aligned, errors_note
from memoryless.reports.edition.material import Material, percent

# As many as fit across a page, with the headings and the means.
_UNITS_IN_A_ROW = 14
_ROUNDING_ERROR = 1e-6


@dataclass(frozen=True)
class Opening:
    """`lapsed` has the field of each written passage that lost its support, and the reason."""

    in_short: str
    abstract: list[Block]
    sections: list[Section]
    lapsed: list[tuple[Field, str]]


def opening(material: Material, comment: Comment, source: str | None) -> Opening:
    mismatch = comment.mismatch(material.paper)
    if mismatch:
        comment = comment.without_text()
    names = result_names(material.paper, comment.calculation)
    quoter = Quoter(lambda name: names[name](material))
    lapsed = list(_lapsed(material, comment, quoter))
    if mismatch:
        lapsed.append((["written_for"], mismatch))
    fields = [field for field, _ in lapsed]

    def written(name: str) -> Passage | None:
        return None if [name] in fields else getattr(comment, name)

    def part(name: str, otherwise: Callable[[Material], Iterable[Block]]) -> list[Block]:
        passage = written(name)
        return passage_blocks(passage, quoter) if passage else list(otherwise(material))

    holding = [p for index, p in enumerate(comment.findings) if ["findings", index] not in fields]
    findings = [
        *part("setting", generated.setting),
        *(_written_findings(holding, quoter) if holding else generated.findings(material)),
        *part("what_holds", generated.merits),
    ]
    has_own_table = (own_recipe := written("recipe")) and own_recipe.table
    recipe = [
        *part("recipe", generated.recipe),
        *(() if has_own_table else _critical_points(material)),
        *_command(material),
        *part("example", generated.example),
        *(_calculation(material, comment) if written("example") else ()),
    ]
    limits = [
        *([Paragraph(source)] if source else []),
        *part("limits", generated.limits),
        generated.authorship(ai_written=comment.ai_written),
    ]
    sections = [
        Section("Summary of the audit", list(first_page(material.audit)), "summary"),
        Section("Findings", findings, "findings"),
        Section("The test to use", recipe, "using"),
        Section("Limits", limits, "limits"),
        Section("References", list(references(material, comment)), "references"),
    ]
    abstract = led_by(strong("Abstract. "), part("abstract", generated.abstract))
    return Opening(plain_text(part("in_short", generated.in_short)), abstract, sections, lapsed)


def _lapsed(material: Material, comment: Comment, quoter: Quoter) -> Iterator[tuple[Field, str]]:
    found = [finding.id for finding in material.audit.findings if not finding.passed]
    for field, passage in passages(comment):
        try:
            check_support(passage, quoter, found)
            passage_blocks(passage, quoter)
            if field == ["example"]:
                _check_calculation(material, comment)
        except Unsupported as reason:
            yield field, str(reason)


def _check_calculation(material: Material, comment: Comment) -> None:
    """The written steps must lead to the statistic that the audit computed in its own way."""
    if comment.calculation and material.worked:
        [item] = (e for e in material.audit.examples if e.id == comment.calculation.example)
        by_hand, audited = material.worked.statistic, item.test.statistic
        if not math.isclose(by_hand, audited, rel_tol=_ROUNDING_ERROR):
            raise Unsupported(
                f"its calculation gives {by_hand:g}, but the statistic is {audited:g}"
            )


def _written_findings(written: list[Passage], quoter: Quoter) -> Iterator[Block]:
    propositions = 0
    for passage in written:
        propositions += bool(passage.proposition)
        yield from passage_blocks(passage, quoter, propositions)


def _critical_points(material: Material) -> Iterator[Block]:
    """For a test against ageing at the usual level, at the sizes where it can detect ageing."""
    audit = material.audit
    level = 1 - LEVEL if material.tail == "upper" else LEVEL
    if not generated.has_recipe(material) or level not in audit.study.levels:
        return
    assert audit.rejects_from
    every_size = audit.corrected["complete"].critical
    critical = {n: at_n for n, at_n in every_size.items() if n >= audit.rejects_from}
    if not critical:
        return
    points = [at_n[audit.study.levels.index(level)] for at_n in critical.values()]
    yield Tabular(
        prose(f"Critical values of $T_n$. {errors_note(points)}"),
        "l" + "r" * len(points),
        [Math("n"), *map(str, critical)],
        [[f"{percent(level)} point", *aligned(points)]],
    )


def _command(material: Material) -> Iterator[Block]:
    if not generated.has_recipe(material):
        yield Paragraph("To test a file of your own for wear-out, run our default test instead:")
    else:
        yield Paragraph(
            "This command gives the p-value for a file of your own. If some times are censored, it "
            "uses our time-on-test form of the statistic, which is set out further on."
        )
    yield Command(generated.command(material))


def _calculation(material: Material, comment: Comment) -> Iterator[Block]:
    """A column for each unit, in as many bands as that takes."""
    if not (comment.calculation and (worked := material.worked)):
        return
    decimals = max(len(number(time, 5).partition(".")[2]) for time in worked.times)
    columns = {"x": [f"{time:.{decimals}f}" for time in worked.times]}
    columns["x"].append(rounded(worked.times.mean(), digits=4))
    headings = {"y": "y"} | {
        k: t.heading for k, t in comment.calculation.terms.items() if t.heading
    }
    for name, heading in headings.items():
        values = worked.terms[name]
        columns[heading] = [*(f"{value:.3f}" for value in values), f"{values.mean():.4f}"]
    units = [*map(str, range(1, len(worked.times) + 1)), "Mean"]
    bands = -(-len(units) // _UNITS_IN_A_ROW)
    width = -(-len(units) // bands)
    for start in range(0, len(units), width):
        band = slice(start, start + width)
        rows: list[list[Line]] = [[Math(name), *cells[band]] for name, cells in columns.items()]
        yield Tabular("", "l" + "r" * len(units[band]), ["Unit", *units[band]], rows)
