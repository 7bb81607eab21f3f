"""Runs Typst: on a whole document for the PDF, and on its formulas for the page."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from markupsafe import Markup

from memoryless.reports.document.bibliography import Work
from memoryless.reports.document.compiler import compiled
from memoryless.reports.document.latex import quoted, to_typst
from memoryless.reports.document.model import (
    Block,
    Bullets,
    Citation,
    Command,
    Document,
    Figure,
    Formula,
    Line,
    Link,
    Marked,
    Math,
    Panel,
    Paragraph,
    References,
    Section,
    Styled,
    Tabular,
    WorksCited,
    pieces,
)
from memoryless.reports.page import unbroken

_SYMBOL = re.compile(r'<symbol id="(\w+)".*?</symbol>', re.DOTALL)
# From formulas.typ: the size of its text; and in em, the usual height of a formula in a line, and
# that of its middle above the baseline.
_POINTS_PER_EM = 10
_LINE_HEIGHT = 2
_MIDDLE = 0.2
# What a block shares its page with, if that comes next.
_LEADS_INTO: dict[type, tuple[type, ...]] = {
    Paragraph: (Formula, Command, Tabular, Section, References),
    References: (WorksCited,),
    Bullets: (Command,),
}


@dataclass(frozen=True)
class Drawings:
    """Formulas as SVG, which needs no script and no font. All share one copy of each glyph."""

    formulas: dict[Math | Formula, Markup]
    glyphs: Markup


def pdf(document: Document) -> bytes:
    heading = [_words(document.title), _words(document.subtitle), _blocks(document.abstract, 1)]
    first, *others = document.parts
    body = f"#{_blocks(first.blocks, 2)}\n#{_blocks(others, 1)}"
    works = "".join(f"{_reference(work)}, " for work in document.works)
    source = f"#let works-cited = ({works})\n#show: article.with({', '.join(heading)})\n{body}"
    [made] = compiled("article.typ", source, "pdf")
    return made


def draw(formulas: Iterable[Math | Formula]) -> Drawings:
    distinct = list(dict.fromkeys(formulas))
    source = "\n".join(
        f"#in-line(${to_typst(each.latex)}$)"
        if isinstance(each, Math)
        else f"#displayed($ {to_typst(each.latex)} $)"
        for each in distinct
    )
    pages = [page.decode() for page in compiled("formulas.typ", source, "svg")]
    glyphs = {found[1]: found[0] for page in pages for found in _SYMBOL.finditer(page)}
    return Drawings(
        {each: _drawing(each, page) for each, page in zip(distinct, pages, strict=False)},
        Markup(f'<svg class="glyphs" aria-hidden="true">{"".join(glyphs.values())}</svg>'),
    )


def _drawing(formula: Math | Formula, page: str) -> Markup:
    # The page of a blank formula is an element with no content and no closing tag.
    [(box, body)] = re.findall(r'<svg[^>]*viewBox="([^"]*)"[^>]*>(.*)', page, re.DOTALL)
    body = re.sub(
        r'<defs.*?</defs>|</svg>\s*| fill="#000000"| fill-rule="nonzero"', "", body, flags=re.DOTALL
    )
    width, height = (float(points) / _POINTS_PER_EM for points in box.split()[2:])
    style = f"width:{width:.2f}em"
    if isinstance(formula, Math) and round(height, 2) > _LINE_HEIGHT:
        style += f";height:{height:.2f}em;margin:0;vertical-align:{_MIDDLE - height / 2:.2f}em"
    return Markup('<svg role="img" aria-label="{}" viewBox="{}" style="{}">{}</svg>').format(
        formula.latex, box, style, Markup(body.replace('"#000000"', '"currentColor"'))
    )


def _blocks(blocks: Sequence[Block], depth: int) -> str:
    calls = [
        f"lead-in({_block(block, depth)})"
        if isinstance(after, _LEADS_INTO.get(type(block), ()))
        else _block(block, depth)
        for block, after in zip_longest(blocks, blocks[1:])
    ]
    for recipe in reversed(_recipes(blocks)):
        calls[recipe] = ["together({", *calls[recipe], "})"]
    return "\n".join(["{", *calls, "}"])


def _recipes(blocks: Sequence[Block]) -> list[slice]:
    """Each numbered list, with the passage that introduces it and any table that follows it."""
    recipes = []
    start = 0
    for index, (block, after) in enumerate(zip_longest(blocks, blocks[1:])):
        if isinstance(block, Bullets) and block.numbered:
            recipes.append(slice(start, index + 1 + isinstance(after, Tabular | Command)))
        if not isinstance(block, Paragraph | Formula):
            start = index + 1
        elif _has_title(block):
            start = index
    return recipes


def _has_title(block: Block) -> bool:
    opening = pieces(block.line)[:1] if isinstance(block, Paragraph) else []
    return any(isinstance(piece, Styled) for piece in opening)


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
        case References(entries):
            return f"references({_lines(entries)})"
        case WorksCited():
            return "references(works-cited)"
        case Tabular(caption, columns, header, rows, groups):
            above = "".join(f"({_words(title)}, {span}), " for title, span in groups)
            cells = _lines(cell for row in rows for cell in row)
            parts = (_line(caption), quoted(columns), f"({above})", _lines(header), cells)
            key = "".join(f"({', '.join(map(quoted, entry))}), " for entry in block.key)
            return f"tabular({', '.join(parts)}, ({key}))"
        case Figure(svg, caption, is_wide):
            return f"drawing({quoted(svg)}, {_words(caption)}, {'100%' if is_wide else '80%'})"
        case Panel(title, tone, blocks):
            return f"panel({_line(title)}, {quoted(tone)}, {_blocks(blocks, depth)})"
        case Section(title, blocks):
            return f"heading(level: {depth}, {quoted(title)})\n{_blocks(blocks, depth + 1)}"


def _reference(work: Work) -> str:
    parts = []
    for run in work.runs:
        if run.address:
            parts.append(f"#link({quoted(run.address)});")
        else:
            parts.append(f"#{'emph' if run.italic else 'text'}({quoted(run.text)});")
    return f"[{''.join(parts)}]"


def _words(text: str) -> str:
    return quoted(re.sub(r"(?<=[A-Za-z0-9)])'(?=s\b| )", "’", unbroken(text)))


def _lines(lines: Iterable[Line]) -> str:
    return "(" + "".join(f"{_line(line)}, " for line in lines) + ")"


def _line(line: Line) -> str:
    parts = []
    for piece in filter(None, pieces(line)):
        match piece:
            case Math(latex):
                parts.append(f"${to_typst(latex)}$")
            case Styled(text, style):
                parts.append(f"#{style}({_words(text)});")
            case Marked(text, mark):
                parts.append(f"#marked({quoted(mark)}, {quoted(piece.sign)}, {_words(text)});")
            case Citation():
                parts.append(f"#{_words(piece.text)};")
            case Link(text) | text:
                parts.append(f"#{_words(str(text))};")
    return f"[{''.join(parts)}]"
