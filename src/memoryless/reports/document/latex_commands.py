"""The LaTeX commands that a formula may use besides symbols, each with its form in Typst."""


def _each(names: str, form: str) -> dict[str, str]:
    return dict.fromkeys(names.split(), form)


# {0}, {1} and so on stand for the arguments.
WITH_ARGUMENTS = {
    "frac": "frac({0}, {1})",
    **_each("dfrac cfrac", "display(frac({0}, {1}))"),
    "tfrac": "inline(frac({0}, {1}))",
    "binom": "binom({0}, {1})",
    "dbinom": "display(binom({0}, {1}))",
    "tbinom": "inline(binom({0}, {1}))",
    "overset": "attach(limits({1}), t: {0})",
    "underset": "attach(limits({1}), b: {0})",
    "stackrel": 'class("relation", attach(limits({1}), t: {0}))',
    **_each("hat widehat", "hat({0})"),
    **_each("tilde widetilde", "tilde({0})"),
    **_each("check widecheck", "caron({0})"),
    **_each("vec overrightarrow", "arrow({0})"),
    "overleftarrow": "arrow.l({0})",
    "overleftrightarrow": "arrow.l.r({0})",
    "bar": "macron({0})",
    "dot": "dot({0})",
    "ddot": "dot.double({0})",
    "dddot": "dot.triple({0})",
    "acute": "acute({0})",
    "grave": "grave({0})",
    "breve": "breve({0})",
    "mathring": "circle({0})",
    "overline": "overline({0})",
    **_each("underline underbar", "underline({0})"),
    "overbrace": "overbrace({0})",
    "underbrace": "underbrace({0})",
    "cancel": "cancel({0})",
    "bcancel": "cancel({0}, inverted: #true)",
    "xcancel": "cancel({0}, cross: #true)",
    "boxed": "#box(stroke: 0.04em, inset: 0.3em, math.equation(block: true, ${0}$.body));",
    **_each("phantom hphantom", "#hide(${0}$);"),
    "vphantom": "#box(width: 0em, hide(math.equation(block: true, ${0}$.body)));",
    "mathrm": "upright({0})",
    **_each("mathit mathnormal", "italic({0})"),
    **_each("mathbf bold", "bold(upright({0}))"),
    **_each("boldsymbol bm pmb mathbold mathbfit", "bold({0})"),
    **_each("mathbb mathds Bbb", "bb({0})"),
    "mathcal": "cal({0})",
    "mathscr": "scr({0})",
    "mathfrak": "frak({0})",
    "mathsf": "sans(upright({0}))",
    "mathsfit": "sans({0})",
    "mathsfbf": "bold(sans(upright({0})))",
    "mathsfbfit": "bold(sans({0}))",
    "mathtt": "mono({0})",
    "sout": "cancel({0}, angle: #90deg)",
    "sideset": "{0}scripts({2}){1}",
    **_each("mathop operatornamewithlimits", "op({0}, limits: #true)"),
    **_each("mathord mathinner", 'class("normal", {0})'),
    "mathbin": 'class("binary", {0})',
    "mathrel": 'class("relation", {0})',
    "mathopen": 'class("opening", {0})',
    "mathclose": 'class("closing", {0})',
    "mathpunct": 'class("punctuation", {0})',
    "mod": '#h(1em);"mod"#h(0.333em);{0}',
    "pmod": '#h(0.444em);\\("mod"#h(0.333em);{0}\\)',
    "pod": "#h(0.444em);\\({0}\\)",
    "ddddot": "dot.quad({0})",
    "underleftarrow": "attach(limits({0}), b: ←)",
    "underrightarrow": "attach(limits({0}), b: →)",
    "underleftrightarrow": "attach(limits({0}), b: ↔)",
    "braket": "\\u{{27e8}}{0}\\u{{27e9}}",
    "bra": "\\u{{27e8}}{0}\\|",
    "ket": "\\|{0}\\u{{27e9}}",
}
WITHOUT_ARGUMENTS = {
    "bmod": 'class("binary", "mod")',
    "colon": 'class("punctuation", \\:)',
    "lvert": 'class("opening", \\|)',
    "rvert": 'class("closing", \\|)',
    "iff": "#h(0.278em);\\u{27fa}#h(0.278em);",
    **{name: f'"{name}"' for name in ("TeX", "LaTeX")},
    "idotsint": "∫⋯∫",
    "intop": "limits(∫)",
    **_each("mathstrut strut", "#box(width: 0em, hide($\\($));"),
    **_each("nonumber notag oldstyle", ""),
    # LaTeX itself ignores a change of size within a formula.
    **_each("Tiny tiny scriptsize footnotesize small normalsize", ""),
    **_each("large Large LARGE huge Huge", ""),
}
# These only nudge their argument, and the layout is ours to choose.
NUDGES = ("smash", "mathclap", "mathllap", "mathrlap", "vcenter", "shoveleft", "shoveright")
# These open with so many settings of colour, place or link, which are dropped: all is set in black.
SETTINGS = {
    **dict.fromkeys(("color", "textcolor", "colorbox", "href", "class", "style"), 1),
    **dict.fromkeys(("leftroot", "uproot"), 1),
    "fcolorbox": 2,
}
# The argument of these is text.
TEXT = {
    **_each("text textrm textnormal textup textmd mbox hbox llap rlap clap", "{0}"),
    "textbf": "bold({0})",
    **_each("textit emph", "italic({0})"),
    "textsf": "sans({0})",
    "texttt": "mono({0})",
    "fbox": WITH_ARGUMENTS["boxed"],
    "tag": "#h(2em);\\({0}\\)",
}
# These act on the rest of their group.
SWITCHES = {
    "displaystyle": "display({0})",
    "textstyle": "inline({0})",
    "mit": "italic({0})",
    "scriptstyle": "script({0})",
    "scriptscriptstyle": "sscript({0})",
    **{font: WITH_ARGUMENTS[f"math{font}"] for font in ("rm", "it", "bf", "sf", "tt")},
    **{font: WITH_ARGUMENTS[f"math{font}"] for font in ("cal", "scr", "frak")},
}
# These stand between their arguments.
INFIXES = {
    "over": "frac({0}, {1})",
    "choose": "binom({0}, {1})",
    "brace": 'vec(delim: "{{", {0}, {1})',
    "brack": 'vec(delim: "[", {0}, {1})',
    "atop": "vec(delim: #none, {0}, {1})",
}

OPERATORS = [
    *("sin", "cos", "tan", "cot", "sec", "csc", "cosec", "arcsin", "arccos", "arctan"),
    *("sinh", "cosh", "tanh", "coth", "exp", "log", "ln", "lg", "arg", "deg", "dim", "hom", "ker"),
    *("tg", "ctg", "cotg", "arctg", "arcctg", "sh", "ch", "th", "cth"),
]
# In a displayed formula, their subscripts go beneath them.
OPERATORS_WITH_LIMITS = {
    **{name: name for name in ("lim", "max", "min", "sup", "inf", "det", "gcd", "Pr", "plim")},
    **{f"lim{end}": f"lim\N{THIN SPACE}{end}" for end in ("inf", "sup")},
    **{f"varlim{end}": f"lim\N{THIN SPACE}{end}" for end in ("inf", "sup")},
    **{f"{start}lim": f"{start}\N{THIN SPACE}lim" for start in ("inj", "proj")},
    **{f"var{start}lim": f"{start}\N{THIN SPACE}lim" for start in ("inj", "proj")},
    **{f"arg{end}": f"arg\N{THIN SPACE}{end}" for end in ("min", "max")},
}
STRETCHED_ARROWS = {
    "xrightarrow": "→",
    "xleftarrow": "←",
    "xleftrightarrow": "↔",
    "xRightarrow": "⇒",
    "xLeftarrow": "⇐",
    "xLeftrightarrow": "⇔",
    "xmapsto": "↦",
    "xlongequal": "=",
    "xhookleftarrow": "↩",
    "xhookrightarrow": "↪",
    "xtwoheadleftarrow": "↞",
    "xtwoheadrightarrow": "↠",
    "xrightleftharpoons": "⇌",
    "xleftrightharpoons": "⇋",
    "xleftharpoonup": "↼",
    "xleftharpoondown": "↽",
    "xrightharpoonup": "⇀",
    "xrightharpoondown": "⇁",
    "xtofrom": "⇄",
}

# Widths and heights are TeX's, in em.
SPACES = {
    **dict.fromkeys([",", "thinspace"], 0.167),
    **dict.fromkeys([":", ">", "medspace"], 0.222),
    **dict.fromkeys([";", "thickspace"], 0.278),
    **dict.fromkeys(["!", "negthinspace"], -0.167),
    **dict.fromkeys([" ", "space", "nobreakspace"], 0.333),
    "negmedspace": -0.222,
    "negthickspace": -0.278,
    "enspace": 0.5,
    "quad": 1.0,
    "qquad": 2.0,
}
EMS_IN = {"em": 1, "ex": 0.43, "mu": 1 / 18, "pt": 0.1, "mm": 0.285, "cm": 2.85, "in": 7.23}
DELIMITER_HEIGHTS = {"big": 1.2, "Big": 1.8, "bigg": 2.4, "Bigg": 3.0}
DELIMITER_CLASSES = {"": "normal", "l": "opening", "r": "closing", "m": "relation"}
DELIMITERS = "()[]{}|‖⟨⟩⌊⌋⌈⌉⟦⟧/\\↑↓"

MATRIX_BRACKETS = {
    "matrix": ("", ""),
    "pmatrix": ("(", ")"),
    "bmatrix": ("[", "]"),
    "Bmatrix": ("{", "}"),
    "vmatrix": ("|", "|"),
    "Vmatrix": ("‖", "‖"),
}
# Lines of displayed formulas, which meet at each &.
ALIGNMENTS = (
    *("aligned", "align", "split", "gathered", "gather", "equation", "multline"),
    *("displaylines", "eqalign", "eqalignno"),
)
