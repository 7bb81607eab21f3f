"""Tables as CSV and LaTeX. Text stays text in both."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", re.IGNORECASE)
_LATEX: dict[str, str | int | None] = {
    **{character: "\\" + character for character in "&%$#_{}"},
    **{character: f"{{{character}}}" for character in "[]*"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "±": r"$\pm$",
    "θ": r"$\theta$",
    "\n": " ",
}


def to_csv(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    buffer = io.StringIO()
    writer = csv.writer(buffer, lineterminator="\n")
    writer.writerows([_csv_cell(cell) for cell in row] for row in (header, *rows))
    return buffer.getvalue()


def to_latex(caption: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """A table for the packages `longtable` and `booktabs`."""
    head, *body = (" & ".join(map(_latex_cell, row)) + r" \\" for row in (header, *rows))
    lines = [
        rf"\begin{{longtable}}{{{'l' * len(header)}}}",
        rf"\caption{{{_latex_cell(caption)}}} \\",
        r"\toprule",
        head,
        r"\midrule",
        r"\endhead",
        *body,
        r"\bottomrule",
        r"\end{longtable}",
    ]
    return "\n".join(lines) + "\n"


def _csv_cell(value: object) -> str:
    text = f"{value:.10g}" if isinstance(value, float) else "" if value is None else str(value)
    # A spreadsheet would run such a cell as a formula.
    runs = text.startswith(("=", "+", "-", "@", "\t", "\r")) and not _NUMBER.fullmatch(text)
    return "'" + text if runs else text


def _latex_cell(value: object) -> str:
    text = "" if value is None else str(value)
    if _NUMBER.fullmatch(text):
        mantissa, _, exponent = text.lower().partition("e")
        return rf"${mantissa}\times10^{{{int(exponent)}}}$" if exponent else f"${text}$"
    return text.translate(str.maketrans(_LATEX))
