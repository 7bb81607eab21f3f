"""The errata of a paper, as the last part of its article and as lines of errata.csv."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from memoryless.audit.results import AuditedNumber, Correction
from memoryless.formulas.latex import latex
from memoryless.papers.description import Statement
from memoryless.reports.document.model import (
    Block,
    Formula,
    Inline,
    Line,
    Math,
    Panel,
    Paragraph,
    Tabular,
    led_by,
    pieces,
    plain_text,
    strong,
)
from memoryless.reports.document.print_style import in_print
from memoryless.reports.edition.material import Material
from memoryless.reports.edition.written_errata import SupportedErratum, WrittenErrata

# The left side of the derivation's step that gives each quantity.
_STEPS = {"variance": r"\sigma_0^2 = ", "influence": r"\psi(X) = "}


def corrections(material: Material, written: WrittenErrata | None = None) -> Iterator[Block]:
    """The written errata, and then every correction that none of them stands for."""
    remaining = material.audit.corrections
    if not remaining:
        audited = material.audit.ledger or material.theorems.claims
        yield Paragraph("We found none to make." if audited else "Nothing printed was audited.")
        return
    if written:
        for erratum in written.supported:
            yield from _written(material, erratum)
        remaining = [each for each in remaining if not written.standing_for(each)]
    yield from _generated(material, remaining)


def _written(material: Material, erratum: SupportedErratum) -> Iterator[Block]:
    """A corrected formula is derived, and follows the written text."""
    yield from led_by(strong(f"{erratum.place}. "), erratum.blocks)
    for correction in erratum.corrections:
        _, right = _formulas(material, correction) or ("", "")
        if right:
            yield from should_read(material, correction, correction.place)


def _generated(material: Material, lines: Sequence[Correction]) -> Iterator[Block]:
    """Formulas are too long for a cell, so they follow the table."""
    found = [(each, _formulas(material, each)) for each in lines]
    rows: list[list[Line]] = [
        [strong(each.place), *map(in_print, (each.printed, each.should_read, each.why))]
        for each, formulas in found
        if not formulas
    ]
    if rows:
        yield Tabular("", "nwwx", ["Place", "Printed", "Should read", "Why"], rows)
    for each, formulas in found:
        if formulas:
            printed, right = formulas
            instead = (
                Formula(right, "should read")
                if right
                else Paragraph([strong("Should read: "), in_print(f"{each.should_read}.")])
            )
            blocks = [Formula(printed, "printed"), instead, Paragraph(in_print(each.why))]
            yield Panel(each.place, "plain", blocks)


def errata(material: Material, written: WrittenErrata | None = None) -> list[Correction]:
    """Every correction as plain text, with formulas as LaTeX between dollar signs.

    A written erratum becomes the `why` of each correction that it stands for.
    """
    lines = []
    for each in material.audit.corrections:
        printed, right = _formulas(material, each) or ("", "")
        erratum = written and written.standing_for(each)
        lines.append(
            replace(
                each,
                printed=f"${printed}$" if printed else each.printed,
                should_read=f"${right}$" if right else each.should_read,
                why=" ".join(map(_as_text, erratum.blocks)) if erratum else each.why,
            )
        )
    return lines


def _as_text(block: Block) -> str:
    if isinstance(block, Formula):
        return f"${block.latex}$"
    assert isinstance(block, Paragraph)
    parts = pieces(block.line)
    in_dollars: list[Inline] = [f"${p.latex}$" if isinstance(p, Math) else p for p in parts]
    return plain_text([Paragraph(in_dollars)])


def should_read(material: Material, correction: Correction, label: str) -> list[Block]:
    _, right = _formulas(material, correction) or ("", "")
    if right:
        return [Paragraph(f"{label} should read"), Formula(right)]
    return [Paragraph(f"{label} should read: {in_print(correction.should_read)}.")]


def printed_form(statement: Statement, number: AuditedNumber) -> str:
    """In LaTeX; empty unless what is printed is a formula."""
    written = number.formula and latex(number.formula)
    if written and statement.quantity == "general-variance":
        return rf"\operatorname{{Var}} \big[ {written} \big]"
    return written


def _formulas(material: Material, correction: Correction) -> tuple[str, str] | None:
    """A printed closed form that is no mere number, and the right one if it is known."""
    for statement, item in zip(material.paper.statements, material.audit.statements, strict=True):
        number = item.rows[0]
        if item.id == correction.item and re.search("[A-Za-z]", number.formula):
            right = correction.latex or _right_form(material, statement, number)
            return printed_form(statement, number), right
    return None


def _right_form(material: Material, statement: Statement, number: AuditedNumber) -> str:
    if statement.formula:
        return latex(statement.formula)
    closed = material.derivation.closed
    # The derivation is that of the scale-free statistic, which the paper's need not match.
    if not closed or number.corrected != number.as_stated:
        return ""
    if statement.quantity in ("slope", "signed-slope") and statement.family:
        return closed.families[statement.family].slope
    if start := _STEPS.get(statement.quantity or ""):
        return next(s.latex.removeprefix(start) for s in closed.steps if s.latex.startswith(start))
    return ""
