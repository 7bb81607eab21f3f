"""Runs Typst: on a whole document for the PDF, and on its formulas for the page.

Only fonts that come with the packages are used, and no date, so equal inputs give equal bytes.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from itertools import zip_longest
from pathlib import Path
from typing import Literal

import typst
from markupsafe import Markup

from memoryless.reports.document.latex import quoted, to_typst
from memoryless.reports.document.model import (
    Block,
    Bullets,
    Command,
    Document,
    Figure,
    Formula,
    Line,
    Link,
    Math,
    Panel,
    Paragraph,
    Section,
    Span,
    Table,
    pieces,
)
from memoryless.reports.page import unbroken
from memoryless.storage.locations import PACKAGE

_SYMBOL = re.compile(r'<symbol id="(\w+)".*?</symbol>', re.DOTALL)
_POINTS_PER_EM = 10  # the size of the text in formulas.typ
# What a block shares its page with, if that comes next.
_LEADS_INTO: dict[type, tuple[type, ...]] = {
    Paragraph: (Formula, Command, Table, Section),
    Bullets: (Command,),
    Table: (Figure,),
}


@dataclass(frozen=True)
class Drawings:
    """Formulas as SVG, which needs no script and no font. All share one copy of each glyph."""

    formulas: dict[Math | Formula, Markup]
    glyphs: Markup


def pdf(document: Document) -> bytes:
    heading = ", ".join(map(_words, (document.title, document.subtitle, document.notice)))
    source = f"#show: article.with({heading})\n#{_blocks(document.sections, 1)}"
    [made] = _compile("article.typ", source, "pdf")
    return made


def draw(formulas: Iterable[Math | Formula]) -> Drawings:
    distinct = list(dict.fromkeys(formulas))
    source = "\n".join(
        f"#in-line(${to_typst(each.latex)}$)"
        if isinstance(each, Math)
        else f"#displayed($ {to_typst(each.latex)} $)"
        for each in distinct
    )
    pages = [page.decode() for page in _compile("formulas.typ", source, "svg")]
    glyphs = {found[1]: found[0] for page in pages for found in _SYMBOL.finditer(page)}
    return Drawings(
        {each: _drawing(each.latex, page) for each, page in zip(distinct, pages, strict=False)},
        Markup(f'<svg class="glyphs" aria-hidden="true">{"".join(glyphs.values())}</svg>'),
    )


def _drawing(latex: str, page: str) -> Markup:
    [(box, body)] = re.findall(r'<svg[^>]*viewBox="([^"]*)"[^>]*>(.*)</svg>', page, re.DOTALL)
    body = re.sub(r'<defs.*?</defs>| fill="#000000"| fill-rule="nonzero"', "", body, flags=re.S)
    return Markup(
        '<svg role="img" aria-label="{}" viewBox="{}" style="width:{:.2f}em">{}</svg>'
    ).format(
        latex,
        box,
        float(box.split()[2]) / _POINTS_PER_EM,
        Markup(body.replace('"#000000"', '"currentColor"')),
    )


def _compile(template: str, source: str, kind: Literal["pdf", "svg"]) -> list[bytes]:
    folder = PACKAGE / "reports/templates"
    whole = f"{(folder / template).read_text(encoding='utf-8')}\n{source}"
    # Tags would double the size of the PDF; the page is the form for a screen reader.
    made = typst.Compiler(whole.encode(), str(folder), _fonts()).compile(
        format=kind, pdf_tags=False
    )
    assert made
    return made if isinstance(made, list) else [made]


@cache
def _fonts() -> typst.Fonts:
    """Typst's own, and the one that matplotlib lays the figures out in."""
    matplotlib = find_spec("matplotlib")
    assert matplotlib and matplotlib.origin
    folder = Path(matplotlib.origin).parent / "mpl-data/fonts/ttf"
    return typst.Fonts(include_system_fonts=False, font_paths=[str(folder)])


def _blocks(blocks: Sequence[Block], depth: int) -> str:
    calls = [
        f"lead-in({_block(block, depth)})"
        if isinstance(after, _LEADS_INTO.get(type(block), ()))
        else _block(block, depth)
        for block, after in zip_longest(blocks, blocks[1:])
    ]
    return "\n".join(["{", *calls, "}"])


def _block(block: Block, depth: int) -> str:
    """A call of one of the functions in article.typ."""
    match block:
        case Paragraph(line, muted):
            return f"{'remark' if muted else 'par'}({_line(line)})"
        case Command(text):
            return f"command({quoted(text)})"
        case Bullets(lines, numbered):
            return f"{'enum' if numbered else 'list'}(..{_lines(lines)})"
        case Formula(latex, number):
            return f"formula($ {to_typst(latex)} $, {quoted(number)})"
        case Table(caption, columns, header, rows):
            cells = _lines(cell for row in rows for cell in row)
            return f"tabular({_line(caption)}, {quoted(columns)}, {_lines(header)}, {cells})"
        case Figure(svg, caption):
            return f"drawing({quoted(svg)}, {_words(caption)})"
        case Panel(title, tone, blocks):
            return f"panel({_line(title)}, {quoted(tone)}, {_blocks(blocks, depth)})"
        case Section(title, blocks):
            return f"heading(level: {depth}, {quoted(title)})\n{_blocks(blocks, depth + 1)}"


def _words(text: str) -> str:
    return quoted(re.sub(r"(?<=[A-Za-z0-9])'(?=s\b| )", "’", unbroken(text)))


def _lines(lines: Iterable[Line]) -> str:
    return "(" + "".join(f"{_line(line)}, " for line in lines) + ")"


def _line(line: Line) -> str:
    parts = []
    for piece in filter(None, pieces(line)):
        match piece:
            case Math(latex):
                parts.append(f"${to_typst(latex)}$")
            case Span(text, style):
                parts.append(f"#{style}({_words(text)});")
            case Link(text) | text:
                parts.append(f"#{_words(str(text))};")
    return f"[{''.join(parts)}]"
