"""LaTeX formulas as Typst, by way of MathML.

Every character that comes from the formula is written as an escape, so none can act as code.
"""

import re
from functools import cache
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element

from memoryless.errors import InputError
from memoryless.reports.document.model import Inline, Math

_ACCENTS = {
    "―": "overline",
    "¯": "macron",
    "^": "hat",
    "~": "tilde",
    "˙": "dot",
    "¨": "dot.double",
    "→": "arrow",
    "⏞": "overbrace",
}
_UNDER = {"―": "underline", "⏟": "underbrace"}
_VARIANTS = {"normal": "upright", "bold": "bold", "double-struck": "bb", "script": "cal"}
_WITH_LIMITS = ("lim", "limsup", "liminf", "max", "min", "sup", "inf")
# The names of each element's parts, as Typst's `attach` knows them.
_ATTACHMENTS = {
    "msub": "b",
    "msup": "t",
    "msubsup": "bt",
    "munder": "b",
    "mover": "t",
    "munderover": "bt",
}


@cache
def to_typst(latex: str) -> str:
    """Raises an `InputError` that says what is wrong with a formula that cannot be typeset."""
    if not latex.strip():
        return quoted("")
    braces = re.sub(r"\\.|[^{}]", "", latex, flags=re.DOTALL)
    while "{}" in braces:
        braces = braces.replace("{}", "")
    if braces:
        raise _mistake(latex, "its braces do not match")
    try:
        tree = convert_to_element(latex)
    except Exception:  # the parser has no common class for its errors
        raise _mistake(latex, r"a command, ^ or _ lacks an argument, or \left a \right") from None
    try:
        return _row(tree)
    except ValueError as problem:
        raise _mistake(latex, str(problem)) from None


def prose(text: str) -> list[Inline]:
    r"""Text with formulas between dollar signs. A dollar sign itself is written \$."""
    parts = re.split(r"(?<!\\)\$", re.sub(r"\s+", " ", text))
    if len(parts) % 2 == 0:
        raise InputError(r"A $ opens a formula that no $ closes. Write \$ for the sign itself.")
    return [
        Math(part) if index % 2 else part.replace(r"\$", "$")
        for index, part in enumerate(parts)
        if part
    ]


def quoted(text: str) -> str:
    """A Typst string."""
    return '"' + re.sub(r'[\\"\x00-\x1f]', lambda found: _escaped(found[0]), text) + '"'


def _mistake(latex: str, problem: str) -> InputError:
    return InputError(f"Cannot typeset {' '.join(latex.split())}: {problem}. Correct the LaTeX.")


def _escaped(character: str) -> str:
    return f"\\u{{{ord(character):x}}}"


def _text(node: Element) -> str:
    return re.sub(r"&#x(\w+);", lambda found: chr(int(found[1], 16)), node.text or "")


def _row(node: Element) -> str:
    inner = " ".join(map(_element, node)) or '""'
    if len(node) and node[0].get("fence") == node[-1].get("fence") == "true":
        return f"lr({inner})"
    return inner


def _element(node: Element) -> str:
    if node.tag in ("mi", "mn", "mo", "mtext"):
        variant = _VARIANTS.get(node.get("mathvariant", ""))
        return f"{variant}({_leaf(node)})" if variant else _leaf(node)
    if node.tag in _ATTACHMENTS:
        return _attached(node)
    match node.tag:
        case "mfrac":
            above, below = _parts(node, 2)
            stacked = node.get("linethickness") == "0"
            return f"vec(delim: #none, {above}, {below})" if stacked else f"frac({above}, {below})"
        case "msqrt":
            return f"sqrt({_row(node)})"
        case "mroot":
            radicand, index = _parts(node, 2)
            return f"root({index}, {radicand})"
        case "mspace" if node.get("linebreak"):
            return "\\ "
        case "mspace":
            width = re.fullmatch(r"-?\d*\.?\d+(em|pt|mm|cm|in)", node.get("width", ""))
            return f"#h({width[0]}) " if width else '""'
        case "mtable":
            rows = "; ".join(", ".join(map(_row, row)) or '""' for row in node)
            return f"mat(delim: #none, align: #left, column-gap: #1em, {rows})"
        case "mstyle" if node.get("displaystyle"):
            return f"{'display' if node.get('displaystyle') == 'true' else 'inline'}({_row(node)})"
        case "mphantom":
            return f"#hide(${_row(node)}$) "
    return _row(node)


def _leaf(node: Element) -> str:
    text = _text(node)
    if node.tag == "mtext" or not text:
        return quoted(text)
    if text.startswith("\\") and len(text) > 1:
        raise ValueError(f"{text} is not a command that is known here")
    if node.tag == "mn":
        return text if re.fullmatch(r"\d+(\.\d+)?", text, re.ASCII) else quoted(text)
    if text == "&":
        return "&"
    if len(text) > 1:
        return f"op({quoted(text)}, limits: #{str(text in _WITH_LIMITS).lower()})"
    if size := re.fullmatch(r"\d*\.?\d+em", node.get("minsize", "")):
        return f"stretch({_escaped(text)}, size: #{size[0]})"
    # Typst would put the space of a relation around a bar.
    return f'class("normal", {_escaped(text)})' if text == "|" else _escaped(text)


def _attached(node: Element) -> str:
    places = _ATTACHMENTS[node.tag]
    base, *attached = _parts(node, 1 + len(places))
    marks = {"mover": _ACCENTS, "munder": _UNDER}.get(node.tag, {})
    if accent := marks.get(_text(node[1])):
        return f"{accent}({base})"
    if not node.tag.startswith("msu"):
        base = f"limits({base})"
    if _text(node[-1]) == "′":
        attached[-1] = "primes(#1)"
    named = (f"{place}: {part}" for place, part in zip(places, attached, strict=True))
    return f"attach({base}, {', '.join(named)})"


def _parts(node: Element, count: int) -> list[str]:
    if len(node) != count:
        raise ValueError("a command lacks an argument")
    return [_element(part) for part in node]
