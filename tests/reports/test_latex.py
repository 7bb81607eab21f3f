import random
import re

import pytest
import typst

from memoryless.errors import InputError
from memoryless.reports.document import latex_commands as known
from memoryless.reports.document import typesetting
from memoryless.reports.document.latex import prose, to_typst
from memoryless.reports.document.model import Document, Formula, Math, Paragraph, Section


def picture(math):
    source = f"#set page(width: auto, height: auto, margin: 1em)\n$ {math} $"
    return typst.compile(source.encode(), format="png", ignore_system_fonts=True)


def set_in_page_and_pdf(formulas):
    in_line, displayed = list(map(Math, formulas)), list(map(Formula, formulas))
    drawings = typesetting.draw([*in_line, *displayed])
    assert set(drawings.formulas) == {*in_line, *displayed}
    used = set(re.findall(r'href="#(\w+)"', "".join(drawings.formulas.values())))
    assert used == set(re.findall(r'<symbol id="(\w+)"', drawings.glyphs))
    blocks = [*map(Paragraph, in_line), *displayed]
    assert typesetting.pdf(Document("", "", [], [Section("", blocks)])).startswith(b"%PDF")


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
        (r"a \not= b \not\in C", "a != b in.not C"),
        (r"\cancel{x} + \frac123", "cancel(x) + frac(1, 2) 3"),
        (r"X \le_{st} Y", "X scripts(<=)_(s t) Y"),
        (r"\bigl\{ x \bigr\}", r"stretch(\{, size: #1.2em) x stretch(\}, size: #1.2em)"),
        (r"\boldsymbol\theta + \mathop{\rm log} X", "bold(theta) + op(upright(l o g)) X"),
        (r"2 ex + {n \choose k}", "2 e x + binom(n, k)"),
        (r"\text{5\% {of} $x$}", '"5%\u00a0of\u00a0"x'),
        (r"\color{red} \smash{x} + \small \textcolor{blue}{y}", "x + y"),
        (r"\varlimsup_n a", 'op("lim\u2009sup", limits: #true)_n a'),
        (
            r"\pmatrix{a & b \cr c & d}",
            "lr((mat(delim: #none, row-gap: #0.3em, column-gap: #0.9em, a, b; c, d)))",
        ),
        ("a % a comment\n + b", "a + b"),
        (
            r"\begin{pmatrix} a & b \\ c & d \\ \end{pmatrix}",
            "lr((mat(delim: #none, row-gap: #0.3em, column-gap: #0.9em, a, b; c, d)))",
        ),
        (
            r"\begin{cases} 10 & x \\[1ex] 0 & y \end{cases}",
            r"lr(\{ mat(delim: #none, align: #left, row-gap: #0.3em, column-gap: #0.9em,"
            " 10, x; 0, y))",
        ),
    ],
)
def test_latex_looks_the_same_as_the_formula_written_in_typst(latex, written_in_typst):
    assert picture(to_typst(latex)) == picture(written_in_typst)


def test_every_command_leaves_its_mark():
    # The others set the class of an atom, or ask for what is so already.
    unseen = ("mathord", "mathinner", "mathopen", "mathclose", "mathop", "mathit", "mathnormal")
    plain = picture(to_typst("a{X}{y}z"))
    for name in known.WITH_ARGUMENTS.keys() - {*unseen, "operatornamewithlimits"}:
        assert picture(to_typst(rf"a\{name}{{X}}{{y}}z")) != plain, name


def test_every_command_is_set():
    tables = (
        *(known.WITH_ARGUMENTS, known.WITHOUT_ARGUMENTS, known.TEXT, known.SWITCHES, known.INFIXES),
        *(known.OPERATORS, known.OPERATORS_WITH_LIMITS, known.STRETCHED_ARROWS, known.SPACES),
    )
    environments = (*known.ALIGNMENTS, *known.MATRIX_BRACKETS, "cases", "dcases", "smallmatrix")
    set_in_page_and_pdf(
        [
            *(rf"\{name}{{a}}{{}}b^2" for table in tables for name in table),
            *(rf"\begin{{{name}}} a & \\ b \end{{{name}}}" for name in environments),
            r"\begin{array}{|l|cr|} \hline 1 \\ \hline 1 & 2 \\ \hline \end{array}",
            r'\# \$ " , ; / \text{"); #panic("run")}',
            *(r"\,", r"\!", " ", "{}", r"\\", "&", r"\phantom{x}", r"\text{}"),
            r"\boxed{" * 15 + "x" + "}" * 15,
            r"\left(" * 15 + "x" + r"\right)^2" * 15,
        ]
    )


RARE = [
    r"\sideset{_a^b}{_c^d}\sum_i x",
    r"{n \brace k} + {n \brack k}",
    r"\colorbox{red}{x} \fcolorbox{red}{blue}{y} \href{a_b%c}{z} \sqrt[\leftroot{2}\uproot{2}n]{x}",
    r"a \raise 1pt b \lower{2pt} c \rule{1em}{1pt} d \mathchoice{e}{f}{g}{h} \tag*{1}",
    r"\verb|a_b| \unicode{x3b1} \LaTeX \mit x",
    r"\overbar{x} \Vec{y} \ocirc{z} \DDot{w} \utilde{v}",
    r"\array{a & b \cr c & d} \bmatrix{a \cr b} \displaylines{a \cr b}",
]


def test_rare_commands_that_a_released_edition_may_hold_are_set():
    set_in_page_and_pdf(RARE)
    assert picture(to_typst(r"\Vec{y}")) == picture(to_typst(r"\vec{y}"))
    assert picture(to_typst(r"\href{a}{z} \unicode{x3b1}")) == picture(to_typst(r"z \alpha"))


def test_a_random_formula_is_set_or_refused():
    loose = [*"ax1.,;:()[]|'^_&#\"$%~{}é日\t\x08", r"\\", "\\", r"\not", r"\limits", r"\hline"]
    loose += [rf"\{name} " for name in (*known.SWITCHES, *known.INFIXES, *known.WITHOUT_ARGUMENTS)]
    loose += [r"\sum", r"\le", r"\,", r"\big", r"\middle|", r"\kern-2em", r"\sqrt", r"\right"]
    around = [(rf"\{name}{{", "}") for name in (*known.WITH_ARGUMENTS, "text", "operatorname")]
    around += 8 * [("^{", "}"), (r"\left.", r"\right\}"), (r"\substack{", "}"), (r"\sqrt[", "]x")]
    around += 8 * [(rf"\begin{{{name}}}", rf"\end{{{name}}}") for name in ("cases", "aligned")]
    around += 8 * [(r"\begin{array}{r|l}", r"\end{array}")]
    rng = random.Random(1)

    def formula(depth):
        parts = [
            formula(depth - 1).join(rng.choice(around))
            if depth and rng.random() < 0.5
            else rng.choice(loose)
            for _ in range(rng.randrange(4))
        ]
        return "".join(parts)

    accepted = set()
    for latex in (formula(3) for _ in range(1000)):
        try:
            to_typst(latex)
            accepted.add(latex)
        except InputError as error:
            assert "\n" not in str(error)
    assert 200 < len(accepted) < 800
    set_in_page_and_pdf(sorted(accepted))


def test_only_a_tall_formula_moves_the_lines_of_the_page_apart():
    usual, tall = Math(r"\int_0^1 \frac{\mu_2}{2}"), Math(r"\begin{cases} 1 \\ 2 \\ 3 \end{cases}")
    drawn = typesetting.draw([usual, tall]).formulas
    assert "height" not in drawn[usual]
    assert float(re.search(r"height:([\d.]+)em", drawn[tall])[1]) > 3


@pytest.mark.parametrize(
    ("latex", "problem"),
    [
        (r"\frac{a}", "lacks an argument"),
        (r"\frac{a}{b", "braces"),
        ("}{", "braces"),
        ("x^", "lacks an argument"),
        ("x_1_2", "second subscript"),
        (r"\left( x", r"\\right"),
        (r"\big x", "lacks a bracket"),
        (r"\alhpa", r"\\alhpa is not a command"),
        (r"\mathbff{x}", r"\\mathbff is not a command"),
        (r"\newcommand{\a}{x}", r"\\newcommand is not a command"),
        (r"\begin{case} x \end{case}", "not an environment"),
        (r"\begin{cases} x \end{matrix}", "do not match"),
        (r"\text{\alpha}", r"\\alpha cannot stand in \\text"),
        ("5% of x", "hide the rest"),
        (r"\text{日}", r"no character U\+65E5"),
        ("{" * 1000 + "}" * 1000, "too deeply"),
    ],
    ids=lambda value: value[:30],
)
def test_bad_latex_is_refused_with_its_cause(latex, problem):
    with pytest.raises(InputError, match=problem):
        to_typst(latex)


def test_prose():
    assert prose(r"At \$5,  $x^2$ is.") == ["At $5, ", Math("x^2"), " is."]
    with pytest.raises(InputError, match="closes"):
        prose("It costs $5.")
    with pytest.raises(InputError, match="single"):
        prose("So $$x^2$$ it is.")
