"""A floating LaTeX table with a caption and notes. It is ASCII, and needs no package."""

import re
import textwrap
from collections.abc import Sequence

from memoryless.reports.applications.wording import Footnotes
from memoryless.reports.tables import latex_text

# LaTeX measures a caption as one line, and fails if that is some thousands of letters long.
_LONGEST_HEADING = 400
# LaTeX sets \@nodocument to \relax at \begin{document}, which tells the two uses apart.
_OPENING = r"""% Use this file with \input, or compile it alone for a preview. It needs no package.
\expandafter\ifx\csname @nodocument\endcsname\relax \def\endofpreview{}\else
  \documentclass{article}\def\endofpreview{\end{document}}\begin{document}\fi"""
_WRAPPING = r"p{0.31\linewidth}"


def manuscript_table(
    *,
    name: str,
    heading: str,
    explanation: str,
    remark: str,
    header: Sequence[str],
    rows: Sequence[Sequence[str]],
    notes: Footnotes,
    rule_after: int,
) -> str:
    """The first column holds labels, which carry the notes' marks. The LaTeX label is tab:`name`.

    `explanation` follows the heading in the caption, and `remark` follows the notes.
    `rule_after` is the number of rows above a dividing line.
    """
    short = latex_text(textwrap.shorten(heading, _LONGEST_HEADING, placeholder="..."))
    body = [_row(row, mark) for row, mark in zip(rows, notes.marks, strict=True)]
    if 0 < rule_after < len(body):
        body.insert(rule_after, r"\hline")
    columns = rf"@{{\extracolsep{{\fill}}}}{_WRAPPING}l{'r' * (len(header) - 2)}@{{}}"
    lines = [
        _OPENING,
        r"\begin{table*}",
        rf"\caption[{short}]{{{short}. {latex_text(explanation)}}}",
        rf"\label{{tab:{re.sub('[^A-Za-z0-9]+', '-', name)}}}",
        r"\smallskip\footnotesize\setlength{\tabcolsep}{2pt}\renewcommand{\arraystretch}{1.15}",
        rf"\begin{{tabular*}}{{\linewidth}}{{{columns}}}",
        r"\hline",
        " & ".join(map(_stacked, header)) + r" \\",
        r"\hline",
        *body,
        r"\hline",
        r"\end{tabular*}",
        r"\par\smallskip\raggedright",
        *(rf"{_raised(mark)}~{latex_text(note)}\par" for mark, note in notes.texts.items()),
        latex_text(remark),
        r"\end{table*}",
        r"\endofpreview",
    ]
    return "\n".join(lines) + "\n"


def _stacked(heading: str) -> str:
    """A word a line, so that a heading is no wider than its column's figures."""
    words = r"\\".join(map(latex_text, heading.split()))
    return (
        rf"\begin{{tabular}}[b]{{@{{}}r@{{}}}}{words}\end{{tabular}}" if " " in heading else words
    )


def _raised(mark: str) -> str:
    return rf"\textsuperscript{{{mark}}}" if mark else ""


def _row(cells: Sequence[str], mark: str) -> str:
    label, *others = map(latex_text, cells)
    return " & ".join([rf"\raggedright {label}{_raised(mark)}", *others]) + r" \\"
