"""What a document is made of. A plain string is always text, and never markup."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields, is_dataclass
from typing import Literal

from memoryless.formatting import listed
from memoryless.reports.document.bibliography import Work, check_key, work, works

Mark = Literal["contradicted", "explained"]
# The sign of each mark, which tells them apart without colour, and its meaning in a table's key.
MARKS: dict[Mark, tuple[str, str]] = {
    "contradicted": ("†", "Contradicted: the printed value does not hold."),
    "explained": ("*", "Explained: the printed value is reproduced by a variant of the method."),
}


@dataclass(frozen=True)
class Math:
    latex: str


@dataclass(frozen=True)
class Styled:
    """Text in another style. Within a cell, `small` and `apart` stand on lines of their own."""

    text: str
    style: Literal["strong", "emph", "small", "apart"]


@dataclass(frozen=True)
class Link:
    """The PDF travels alone, so there a link is only its text."""

    text: str
    address: str


@dataclass(frozen=True)
class Citation:
    """Works by their keys in the bibliography: "Holm (1979)", or "(Holm, 1979)" if `parenthetical`.

    Every work that a document cites appears in its `WorksCited`.
    """

    keys: tuple[str, ...]
    parenthetical: bool = False

    def __post_init__(self) -> None:
        for key in self.keys:
            check_key(key)  # refuses an unknown key where it is written

    @property
    def text(self) -> str:
        cited = [work(key) for key in self.keys]
        if self.parenthetical:
            return f"({'; '.join(f'{each.authors}, {each.year}' for each in cited)})"
        return listed(f"{each.authors} ({each.year})" for each in cited)


@dataclass(frozen=True)
class Marked:
    """A table's cell with the audit's verdict on it. The table then prints a key."""

    text: str
    mark: Mark

    @property
    def sign(self) -> str:
        return MARKS[self.mark][0]


Inline = str | Math | Styled | Link | Citation | Marked
Line = Inline | list[Inline]


@dataclass(frozen=True)
class Paragraph:
    line: Line
    muted: bool = False


@dataclass(frozen=True)
class Command:
    text: str


@dataclass(frozen=True)
class Bullets:
    """A numbered list is a recipe, which the PDF keeps on one page with what introduces it."""

    lines: Sequence[Line]
    numbered: bool = False


@dataclass(frozen=True)
class References:
    """References that are written out as text."""

    entries: Sequence[str]


@dataclass(frozen=True)
class WorksCited:
    """The place for the full references of all that a document cites, and of `keys` besides."""

    keys: Sequence[str] = ()


@dataclass(frozen=True)
class Formula:
    latex: str
    number: str = ""


@dataclass(frozen=True)
class Tabular:
    """`columns` has a letter for each: l for a label, r for figures, and n, w or x for
    text that wraps in a narrow, wide or extra wide column. With an x, a table fills the page.
    A g is an r with a gap before it. `groups` are headings above the header, each with the number
    of columns that it spans.
    """

    caption: Line
    columns: str
    header: Sequence[Line]
    rows: Sequence[Sequence[Line]]
    groups: Sequence[tuple[str, int]] = ()

    @property
    def key(self) -> list[tuple[Mark, str, str]]:
        """Each mark that the cells use, with its sign and meaning."""
        used = {node.mark for node in _nodes(self.rows) if isinstance(node, Marked)}
        return [(mark, *MARKS[mark]) for mark in MARKS if mark in used]


@dataclass(frozen=True)
class Figure:
    """In the PDF, a figure that `is_wide` takes the whole width of the text."""

    svg: str
    caption: str
    is_wide: bool = False


@dataclass(frozen=True)
class Panel:
    """Blocks set apart from the running text, in the colour of `tone`."""

    title: Line
    tone: Literal["plain", "good", "bad", "ours"]
    blocks: Sequence["Block"]


@dataclass(frozen=True)
class Section:
    title: str
    blocks: Sequence["Block"]
    anchor: str = ""


Block = (
    Paragraph
    | Command
    | Bullets
    | References
    | WorksCited
    | Formula
    | Tabular
    | Figure
    | Panel
    | Section
)


@dataclass(frozen=True)
class Document:
    """The first of its `parts` follows the abstract without a title of its own."""

    title: str
    subtitle: str
    abstract: Sequence[Block]
    parts: Sequence[Section]

    @property
    def works(self) -> list[Work]:
        """Those that are cited or listed anywhere in it, in alphabetical order."""
        citing = (node for node in _nodes(self) if isinstance(node, Citation | WorksCited))
        keys = {key for node in citing for key in node.keys}
        return [each for key, each in works().items() if key in keys]


def strong(text: str) -> Styled:
    return Styled(text, "strong")


def emphasis(text: str) -> Styled:
    return Styled(text, "emph")


def small(text: str) -> Styled:
    return Styled(text, "small")


def pieces(line: Line) -> list[Inline]:
    return line if isinstance(line, list) else [line]


def led_by(lead: Inline, blocks: list[Block]) -> list[Block]:
    """With a heading that runs into the first paragraph."""
    match blocks:
        case [Paragraph(line), *rest]:
            return [Paragraph([lead, *pieces(line)]), *rest]
    return [Paragraph(lead), *blocks]


def plain_text(blocks: Sequence[Block]) -> str:
    """The words of the paragraphs, with any formula as its LaTeX."""
    lines = (pieces(block.line) for block in blocks if isinstance(block, Paragraph))
    return " ".join("".join(map(_plain, line)) for line in lines)


def _plain(piece: Inline) -> str:
    if isinstance(piece, str):
        return piece
    return piece.latex if isinstance(piece, Math) else piece.text


def formulas_in(node: object) -> Iterator[Math | Formula]:
    return (each for each in _nodes(node) if isinstance(each, Math | Formula))


def _nodes(node: object) -> Iterator[object]:
    """The node, and everything within it."""
    yield node
    if is_dataclass(node):
        yield from _nodes([getattr(node, field.name) for field in fields(node)])
    elif isinstance(node, list | tuple):
        for part in node:
            yield from _nodes(part)
