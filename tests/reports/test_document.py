import json
import re

import pytest
import typst
from hostile import HOSTILE

from memoryless.errors import InputError
from memoryless.reports.document import typesetting
from memoryless.reports.document.latex import prose, quoted, to_typst
from memoryless.reports.document.model import (
    Bullets,
    Command,
    Document,
    Formula,
    Link,
    Math,
    Panel,
    Paragraph,
    Section,
    Table,
    formulas_in,
    small,
    strong,
)

CODE = HOSTILE + ' "); #panic("run") ] \\ /* @x <y> \n'


def drawn(math):
    source = f"#set page(width: auto, height: auto)\n$ {math} $"
    return typst.compile(source.encode(), format="png", ignore_system_fonts=True)


@pytest.mark.parametrize(
    ("latex", "written_in_typst"),
    [
        (r"\frac{\mu_{r+3}}{r+3} \le 2.5", "frac(mu_(r+3), r+3) <= 2.5"),
        (
            r"\int_0^\infty \overline{F} \cdot \hat{\Delta}",
            "integral_0^oo overline(F) dot hat(Delta)",
        ),
        (r"\sum_{i=1}^n \sqrt{X_i} - \log x", "sum_(i=1)^n sqrt(X_i) - log x"),
        (r"\left( \frac{a}{b} \right)^2", "(a / b)^2"),
        (r"\lim_{t \to 0} \sqrt[3]{t}", "lim_(t -> 0) root(3, t)"),
    ],
)
def test_latex_looks_the_same_as_the_formula_written_in_typst(latex, written_in_typst):
    assert drawn(to_typst(latex)) == drawn(written_in_typst)


@pytest.mark.parametrize(
    "latex",
    [
        r"\begin{aligned} a &= b \\ &= c \end{aligned}",
        r"\begin{cases} 1 & x > 0 \\ 0 & \text{otherwise} \end{cases}",
        r"\binom{n}{2} \tfrac12 \big( f' \big) \left. |x| \right| \mathbb{E} \mathrm{d}x \! \{a\}",
        r"\operatorname{Var}_{\mathcal{L}} \underbrace{a}_{b} \phantom{x} \tilde{x} {}^2 x^{}",
        r'\# \$ " , ; / \text{"); #panic("run")}',
    ],
)
def test_what_is_accepted_can_be_typeset(latex):
    drawings = typesetting.draw([Math(latex), Formula(latex)])
    assert len(drawings.formulas) == 2
    used = re.findall(r'href="#(\w+)"', "".join(drawings.formulas.values()))
    assert used and all(f'id="{glyph}"' in drawings.glyphs for glyph in used)


@pytest.mark.parametrize(
    ("latex", "problem"),
    [
        (r"\frac{a}", "lacks an argument"),
        (r"\frac{a}{b", "braces"),
        ("}{", "braces"),
        ("x^", "lacks an argument"),
        (r"\left( x", r"\\right"),
        (r"\alhpa", r"\\alhpa is not a command"),
    ],
)
def test_bad_latex_is_refused_with_its_cause(latex, problem):
    with pytest.raises(InputError, match=problem):
        to_typst(latex)


def test_prose():
    assert prose(r"At \$5,  $x^2$ is.") == ["At $5, ", Math("x^2"), " is."]
    with pytest.raises(InputError, match="closes"):
        prose("It costs $5.")


def test_a_quoted_string_is_read_back_unchanged():
    source = f"#metadata({quoted(CODE)}) <text>".encode()
    assert json.loads(typst.query(source, "<text>", field="value", one=True)) == CODE


def test_text_stays_text_in_the_pdf_and_equal_documents_give_equal_bytes():
    line = [CODE, strong(CODE), small(CODE), Link(CODE, CODE), Math("x")]
    blocks = [
        Paragraph(line),
        Command(CODE),
        Bullets([line]),
        Table(line, "lx", [line, line], [[line, ""]]),
        Panel(line, "bad", [Formula("y", CODE)]),
    ]
    document = Document(CODE, CODE, CODE, [Section(CODE, blocks)])
    made = typesetting.pdf(document)  # were any of it run as code, Typst would stop
    assert made.startswith(b"%PDF")
    assert b"Date" not in made
    assert made == typesetting.pdf(document)
    assert set(formulas_in(document)) == {Math("x"), Formula("y", CODE)}
