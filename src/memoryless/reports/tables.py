"""Tables as CSV, and as LaTeX that is ASCII and fits the page. Text stays text in both."""

import csv
import io
import re
import unicodedata
from collections.abc import Iterable, Sequence

_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", re.IGNORECASE | re.ASCII)
_SYMBOLS = {
    **{character: "\\" + character for character in "&%$#_{}"},
    **{character: f"{{{character}}}" for character in "[]*"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "`": r"\textasciigrave{}",
    '"': r"\texttt{\char34}",
    "±": r"$\pm$",
    "×": r"$\times$",
    "−": "$-$",
    "≤": r"$\le$",
    "≥": r"$\ge$",
    "²": "$^2$",
    "³": "$^3$",
    **{chr(ord("₀") + digit): f"$_{digit}$" for digit in range(10)},
    "–": "--",
    "—": "---",
    "‘": "`",
    "’": "'",
    "“": "``",
    "”": "''",
    "ß": r"\ss{}",
    "ø": r"\o{}",
    "æ": r"\ae{}",
    "ł": r"\l{}",
    "λ": r"$\lambda$",
    "Λ": r"$\Lambda$",
    **{c: rf"$\{unicodedata.name(c).split()[-1].lower()}$" for c in "αβγδεζηθικμνξπρστυφχψω"},
    **{c: rf"$\{unicodedata.name(c).split()[-1].title()}$" for c in "ΓΔΘΞΠΣΥΦΨΩ"},
}
# TeX's accents, by the combining character.
_ACCENTS = dict(zip("\u0300\u0301\u0302\u0303\u0308\u030a\u030c\u0327", "`'^~\"rvc", strict=True))
# How many digits of each font fill the line of an article, and the share of it between columns.
_FONTS = {"footnotesize": 81, "scriptsize": 86, "tiny": 101}
_GAP = 0.018
# TeX breaks a line at a space or a hyphen. In a column that wraps, we also let it break after ">".
_LINE_BREAK = re.compile(r" |(?<=[a-z]{2}-)|(?<=>)")


def to_csv(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    buffer = io.StringIO()
    writer = csv.writer(buffer, lineterminator="\n")
    writer.writerows([_csv_cell(cell) for cell in row] for row in (header, *rows))
    return buffer.getvalue()


def to_latex(caption: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """A table for the packages `longtable` and `booktabs`."""
    cells = [["" if cell is None else str(cell) for cell in row] for row in (header, *rows)]
    font, shares = _layout(cells)
    columns = "".join(rf"p{{{share:.3f}\linewidth}}" for share in shares) or "l" * len(header)
    start = r"\raggedright " if shares else ""
    head, *body = (
        " & ".join(start + latex_text(cell) for cell in row) + r" \tabularnewline" for row in cells
    )
    if shares:
        body = [row.replace(_SYMBOLS[">"], _SYMBOLS[">"] + r"\allowbreak{}") for row in body]
    lines = [
        rf"\begingroup\{font}\setlength{{\tabcolsep}}{{3pt}}",
        rf"\begin{{longtable}}{{@{{}}{columns}@{{}}}}",
        rf"\caption{{{latex_text(caption)}}} \\",
        *(r"\toprule", head, r"\midrule", r"\endfirsthead"),
        *(r"\toprule", head, r"\midrule", r"\endhead"),
        *body,
        r"\bottomrule",
        r"\end{longtable}",
        r"\endgroup",
    ]
    return "\n".join(lines) + "\n"


def _layout(cells: list[list[str]]) -> tuple[str, list[float]]:
    """The font and, if some column must wrap, each one's share of the line.

    A column gets the width of its longest word, and the rest goes to those that would wrap.
    """
    columns = list(zip(*cells, strict=True))
    whole = [max(map(_width, column)) for column in columns]
    least = [
        max(_width(word) for cell in column for word in _LINE_BREAK.split(cell))
        for column in columns
    ]
    text_share = 1 - _GAP * (len(columns) - 1)
    font = next((f for f, digits in _FONTS.items() if sum(least) <= digits * text_share), "tiny")
    room = _FONTS[font] * text_share
    if sum(whole) <= room:
        return font, []
    spare = max(room - sum(least), 0) / (sum(whole) - sum(least) or 1)
    widths = [low + spare * (high - low) for low, high in zip(least, whole, strict=True)]
    return font, [width / sum(widths) * text_share for width in widths]


def _width(text: str) -> float:
    """In digits, erring on the wide side."""
    wider = 0.7 * len(re.findall("[-=±%A-Zmw]", text)) + 3.6 * len(re.findall(r"\de-?\d", text))
    return 0.3 + len(text) + wider - 0.3 * len(re.findall("[.,il ]", text))


def latex_text(text: str) -> str:
    """A number is set as mathematics. Anything else stays text, whatever signs it holds."""
    if _NUMBER.fullmatch(text):
        return _number(text)
    return "".join(map(_character, unicodedata.normalize("NFC", " ".join(text.split()))))


def _number(text: str) -> str:
    mantissa, _, exponent = text.lower().partition("e")
    return rf"${mantissa}\times10^{{{int(exponent)}}}$" if exponent else f"${text}$"


def _character(character: str) -> str:
    if character in _SYMBOLS or " " <= character <= "~":
        return _SYMBOLS.get(character, character)
    parts = unicodedata.normalize("NFD", character)
    if parts[0].isascii() and parts[1:] in _ACCENTS:
        return rf"\{_ACCENTS[parts[1:]]}{{{parts[0]}}}"
    return f"(U+{ord(character):04X})"


def _csv_cell(value: object) -> str:
    text = f"{value:.10g}" if isinstance(value, float) else "" if value is None else str(value)
    # A spreadsheet would run such a cell as a formula.
    runs = text.startswith(("=", "+", "-", "@", "\t", "\r")) and not _NUMBER.fullmatch(text)
    return "'" + text if runs else text
