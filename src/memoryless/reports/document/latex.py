"""LaTeX formulas as Typst.

The grammar is closed: each piece of a formula has a known form in Typst, or the formula is refused.
Every character that comes from the formula is written as an escape, so none can act as code.
"""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

from latex2mathml.symbols_parser import convert_symbol

from memoryless.errors import InputError
from memoryless.reports.document import latex_commands as known
from memoryless.reports.document.compiler import has_glyph
from memoryless.reports.document.model import Citation, Inline, Math

_EMPTY = '""'
_TOKEN = r"\\[A-Za-z]+|\\.|."
# A comment needs the end of its line. Without one, a percent sign was meant.
_BLANK = re.compile(r"(?:\s|%[^\n]*\n)*")
_LENGTH = rf"(-?(?:[0-9]{{1,3}}(?:\.[0-9]*)?|\.[0-9]+)) *({'|'.join(known.EMS_IN)})"
_ENDS_OF_ROW = ("", "}", "&", "$", r"\\", r"\cr", r"\end", r"\right", r"\middle")
# Plain TeX writes these as commands, and not as environments.
_PLAIN_TEX = (*known.MATRIX_BRACKETS, "array", "cases", "displaylines", "eqalign", "eqalignno")
_CITATION = re.compile(r"@cite([tp])\{([^{}]*)\}")
_DEEPEST = 16  # levels of nesting, well within the limits of Typst and Python
_IN_MATH = {"-": "−", "*": "∗"}
_COMPLAINTS = {
    "{": "its braces do not match",
    "}": "its braces do not match",
    "$": r"a $ is out of place (write \$ for the sign itself)",
    "%": r"% would hide the rest (write \% for the sign itself)",
    "\\": "it ends in a backslash",
    r"\right": r"\left and \right do not match",
    r"\end": r"\begin and \end do not match",
}


@cache
def to_typst(latex: str) -> str:
    """Raises an `InputError` that says what is wrong with a formula that cannot be typeset."""
    try:
        return _Parser(latex).formula()
    except _Refused as problem:
        shown = " ".join(latex.split())
        raise InputError(f"Cannot typeset {shown}: {problem}. Correct the LaTeX.") from None


def prose(text: str) -> list[Inline]:
    r"""Text with formulas between dollar signs, and citations as @citet{key} or @citep{key}.

    A dollar sign itself is written \$.
    """
    parts = re.split(r"(?<!\\)\$", re.sub(r"\s+", " ", text))
    if len(parts) % 2 == 0:
        raise InputError(r"A $ opens a formula that no $ closes. Write \$ for the sign itself.")
    if "" in parts[1::2]:
        raise InputError("$$ has no meaning in text. Use single $ signs, or a `formula` entry.")
    line: list[Inline] = []
    for index, part in enumerate(parts):
        line += [Math(part)] if index % 2 else _with_citations(part.replace(r"\$", "$"))
    return line


def _with_citations(text: str) -> list[Inline]:
    line: list[Inline] = []
    start = 0
    for found in _CITATION.finditer(text):
        keys = tuple(key.strip() for key in found[2].split(","))
        line += [text[start : found.start()], Citation(keys, parenthetical=found[1] == "p")]
        start = found.end()
    line.append(text[start:])
    if any(isinstance(piece, str) and re.search(r"@cite\w*\{", piece) for piece in line):
        raise InputError("Write a citation as @citet{key} or @citep{key, another key}.")
    return [piece for piece in line if piece]


def quoted(text: str) -> str:
    """A Typst string."""
    return '"' + re.sub(r'[\\"\x00-\x1f]', lambda found: _escaped(found[0]), text) + '"'


class _Refused(Exception):
    pass


class _Parser:
    """Each method reads one construct, and returns it as Typst."""

    def __init__(self, latex: str) -> None:
        self.rest = latex
        self.depth = 0

    def formula(self) -> str:
        lines = self.lines()
        self.expect("")
        return _aligned(lines)

    def match(self, pattern: str) -> re.Match[str] | None:
        """Reads the pattern, if it comes next."""
        if found := re.match(pattern, self.rest, re.DOTALL):
            self.rest = self.rest[found.end() :]
        return found

    def peek(self) -> str:
        """The next command or character, or "" at the end."""
        self.match(_BLANK.pattern)
        found = re.match(_TOKEN, self.rest, re.DOTALL)
        return found[0] if found else ""

    def take(self) -> str:
        token = self.peek()
        self.rest = self.rest[len(token) :]
        return token

    def accept(self, token: str) -> bool:
        if found := self.peek() == token:
            self.take()
        return found

    def expect(self, token: str) -> None:
        if not self.accept(token):
            culprit = self.peek() or token
            raise _Refused(_COMPLAINTS.get(culprit, f"{culprit} is missing or out of place"))

    @contextmanager
    def nested(self) -> Iterator[None]:
        self.depth += 1
        if self.depth > _DEEPEST:
            raise _Refused("it is nested too deeply")
        yield
        self.depth -= 1

    def lines(self, rules_above: list[int] | None = None) -> list[list[str]]:
        r"""The cells between & and \\. Where \hline is allowed, its lines join `rules_above`."""
        lines: list[list[str]] = []
        while True:
            if rules_above is not None and self.accept(r"\hline"):
                rules_above.append(len(lines))
            lines.append([self.row()])
            while self.accept("&"):
                lines[-1].append(self.row())
            if not (self.accept(r"\\") or self.accept(r"\cr")):
                break
            self.match(rf"\[{_LENGTH}\]")  # the gaps between lines are ours to choose
        return lines[:-1] if len(lines) > 1 and lines[-1] == [_EMPTY] else lines

    def row(self, until: str = "") -> str:
        terms = ""
        with self.nested():
            while (token := self.peek()) not in (*_ENDS_OF_ROW, until):
                if switch := known.SWITCHES.get(token[1:]):
                    self.take()
                    terms += switch.format(self.row(until))
                elif infix := known.INFIXES.get(token[1:]):
                    self.take()
                    terms = infix.format(terms or _EMPTY, self.row(until))
                else:
                    terms += self.term()
        return terms or _EMPTY

    def term(self) -> str:
        """An atom with its subscript, superscript and primes."""
        first = self.peek()
        if first in ("_", "^", "'"):
            base = _EMPTY
        elif number := self.match(r"[0-9]+(\.[0-9]+)?"):
            base = number[0]
        else:
            base = self.atom()
        placement = _placement(first)
        while self.peek() in (r"\limits", r"\nolimits"):
            placement = "limits({0})" if self.take() == r"\limits" else "scripts({0})"
        scripts = self.scripts()
        return f"attach({placement.format(base or _EMPTY)}, {scripts})" if scripts else base

    def scripts(self) -> str:
        scripts: dict[str, str] = {}
        while (mark := self.peek()) in ("_", "^", "'"):
            place = "b" if mark == "_" else "t"
            if place in scripts:
                raise _Refused("a second subscript or superscript needs braces")
            if primes := self.match("'+"):
                power = self.argument("^") if self.accept("^") else ""
                scripts[place] = f"primes(#{len(primes[0])}){power}"
            else:
                scripts[place] = self.argument(self.take())
        return ", ".join(f"{place}: {script}" for place, script in scripts.items())

    def argument(self, command: str) -> str:
        if self.peek() in (*_ENDS_OF_ROW, "_", "^"):
            raise _Refused(f"{command} lacks an argument")
        if self.accept("{"):
            return self.closed_by("}")
        with self.nested():
            return self.atom() or _EMPTY

    def closed_by(self, closing: str) -> str:
        inner = self.row(closing)
        self.expect(closing)
        return inner

    def atom(self) -> str:
        token = self.take()
        if token == "{":
            # Braces take the spaces from around a sign, as in 1{,}000.
            sign = re.match(r"[^\w\s]\}", self.rest)
            inner = self.closed_by("}")
            return f'class("normal", {inner})' if sign else inner
        if token == "~":
            return _space(known.SPACES[" "])
        if token == "%" and not self.rest.strip():
            return _escaped(token)
        if token in _COMPLAINTS:
            raise _Refused(_COMPLAINTS[token])
        if len(token) > 1:
            return self.command(" " if token[1].isspace() else token[1:])
        return _escaped(_drawable(_IN_MATH.get(token, token)))

    def command(self, name: str) -> str:
        command = f"\\{name}"
        if form := known.WITH_ARGUMENTS.get(name):
            count = sum(f"{{{place}}}" in form for place in range(3))
            return form.format(*(self.argument(command) for _ in range(count)))
        if name in known.WITHOUT_ARGUMENTS:
            return known.WITHOUT_ARGUMENTS[name]
        if name in known.NUDGES:
            return self.argument(command)
        if name in known.SETTINGS and self.match(known.SETTINGS[name] * r"\s*\{[^{}]*\}"):
            return ""
        if name in known.TEXT:
            self.accept("*")
            return known.TEXT[name].format(self.text(command))
        if name in known.SPACES:
            return _space(known.SPACES[name])
        if name in known.OPERATORS:
            return f"op({quoted(name)})"
        if name in known.OPERATORS_WITH_LIMITS:
            return f"op({quoted(known.OPERATORS_WITH_LIMITS[name])}, limits: #true)"
        if name in known.STRETCHED_ARROWS:
            below = f", b: {self.closed_by(']')}" if self.accept("[") else ""
            arrow = f"limits(stretch({known.STRETCHED_ARROWS[name]}, size: #(100% + 0.6em)))"
            return f"attach({arrow}, t: {self.argument(command)}{below})"
        if big := re.fullmatch(r"([bB]igg?)([lrm]?)", name):
            height = known.DELIMITER_HEIGHTS[big[1]]
            stretched = f"stretch({self.delimiter(command)}, size: #{height}em)"
            return f'class("{known.DELIMITER_CLASSES[big[2]]}", {stretched})'
        match name:
            case "sqrt" if self.accept("["):
                return f"root({self.closed_by(']')}, {self.argument(command)})"
            case "sqrt":
                return f"sqrt({self.argument(command)})"
            case "operatorname":
                limits = "true" if self.accept("*") else "false"
                return f"op(upright({self.argument(command)}), limits: #{limits})"
            case "hspace" | "mspace" | "hskip" | "mskip" | "kern" | "mkern":
                return self.length(command)
            case "not":
                return self.negated()
            case "left":
                return self.fenced()
            case "begin":
                return self.environment()
            case "raise" | "lower" | "moveleft" | "moveright":  # the layout is ours to choose
                self.length(command)
                return ""
            case "rule" | "Space":  # as wide, but blank
                width = self.length(command)
                self.match(rf"(\s*\{{ *{_LENGTH} *\}}){{1,2}}")
                return width
            case "mathchoice":
                displayed, *_ = (self.argument(command) for _ in range(4))
                return displayed
            case "verb" if verbatim := self.match(r"([^\w\s])(.+?)\1"):
                return f"mono({quoted(''.join(map(_drawable, verbatim[2])))})"
            case "unicode" if code := self.match(r"\{x([0-9a-fA-F]{1,5})\}"):
                return _escaped(_drawable(chr(int(code[1], 16))))
            case _ if name in _PLAIN_TEX and self.accept("{"):
                with self.nested():
                    body = self.body_of("matrix" if name == "array" else name, "c")
                self.expect("}")
                return body
            case "substack":
                self.expect("{")
                lines = self.lines()
                self.expect("}")
                return _matrix(lines, "script", gap=0.1)
        symbol = _symbol(command)
        if unicodedata.category(symbol).startswith("M"):  # a combining mark is an accent
            return f"accent({self.argument(command)}, {quoted(symbol)})"
        return _escaped(symbol)

    def text(self, command: str) -> str:
        if not self.accept("{"):
            raise _Refused(f"{command} lacks an argument in braces")
        parts = ""
        with self.nested():
            while not self.match(r"\}"):
                parts += self.piece_of_text(command)
        return parts or _EMPTY

    def piece_of_text(self, command: str) -> str:
        if words := self.match(r"(?:[^\\{}$]|\\[{}$%&#_ ])+"):
            plain = re.sub(r"\\(.)", r"\1", words[0]).replace("---", "—").replace("--", "–")
            spaced = re.sub(r"\s+|~", "\N{NO-BREAK SPACE}", plain)
            return quoted("".join(map(_drawable, spaced)))
        if self.match(r"\$"):
            return self.closed_by("$")
        token = self.peek()
        if token == "{":
            return self.text(command)
        if token[1:] in known.TEXT or token[1:] in known.SPACES:
            return self.atom()
        raise _Refused(_COMPLAINTS.get(token or "}", f"{token} cannot stand in {command}"))

    def length(self, command: str) -> str:
        self.accept("*")
        found = self.match(_LENGTH) or self.match(rf"\{{ *{_LENGTH} *\}}")
        if not found:
            raise _Refused(f"{command} lacks a length, such as 1em")
        return _space(float(found[1]) * known.EMS_IN[found[2]])

    def negated(self) -> str:
        relation = self.argument(r"\not")
        if single := re.fullmatch(r"\\u\{(\w+)\}", relation):
            struck = chr(int(single[1], 16)) + "\N{COMBINING LONG SOLIDUS OVERLAY}"
            if len(composed := unicodedata.normalize("NFC", struck)) == 1:
                return _escaped(_drawable(composed))
        return f'class("relation", cancel({relation}, angle: #20deg, length: #1em))'

    def delimiter(self, command: str) -> str:
        token = self.take()
        if token == ".":
            return _EMPTY
        character = _symbol(token) if len(token) > 1 else {"<": "⟨", ">": "⟩"}.get(token, token)
        if not character or character not in known.DELIMITERS:
            raise _Refused(f"{command} lacks a bracket")
        return _escaped(character)

    def fenced(self) -> str:
        opening = self.delimiter(r"\left")
        inner = self.row()
        while self.accept(r"\middle"):
            inner += "mid({})".format(self.delimiter(r"\middle")) + self.row()
        self.expect(r"\right")
        return _fenced(opening, inner, self.delimiter(r"\right"))

    def environment(self) -> str:
        opened = self.match(r"\s*\{(([A-Za-z]+)\*?)\}")
        if not opened:
            raise _Refused(r"\begin lacks a name in braces")
        option = self.match(r"\[([lcrtb])\]")
        with self.nested():
            body = self.body_of(opened[2], option[1] if option else "c")
        self.expect(r"\end")
        if not self.match(rf"\s*\{{{re.escape(opened[1])}\}}"):
            raise _Refused(_COMPLAINTS[r"\end"])
        return body

    def body_of(self, environment: str, side: str) -> str:
        if environment in known.ALIGNMENTS:
            return _aligned(self.lines())
        if environment in known.MATRIX_BRACKETS:
            brackets = known.MATRIX_BRACKETS[environment]
            opening, closing = (_escaped(each) if each else _EMPTY for each in brackets)
            lines = self.lines()
            return _fenced(opening, _matrix(lines, "inline", side * max(map(len, lines))), closing)
        match environment:
            case "smallmatrix":
                return _matrix(self.lines(), "script", gap=0.1)
            case "cases" | "dcases":
                style = "inline" if environment == "cases" else "display"
                return _fenced(_escaped("{"), _matrix(self.lines(), style, "ll"), _EMPTY)
            case "array":
                return self.array()
        raise _Refused(f"{environment} is not an environment that is known here")

    def array(self) -> str:
        found = self.match(r"\s*\{([lcr| ]+)\}")
        if not found:
            raise _Refused("an array needs its columns, each as l, c or r")
        layout = found[1].replace(" ", "")
        columns = layout.replace("|", "")
        rules_above: list[int] = []
        lines = self.lines(rules_above)
        if max(map(len, lines)) > len(columns):
            raise _Refused("an array has more cells in a line than it has columns")
        lines[0] += [_EMPTY] * (len(columns) - len(lines[0]))
        rules_before = [
            len(layout[: bar.start()].replace("|", "")) for bar in re.finditer(r"\|", layout)
        ]
        rules = f"augment: #(hline: {tuple(rules_above)}, vline: {tuple(rules_before)}), "
        return _matrix(lines, "inline", columns, 0.6 if rules_above else 0.3, rules)


def _placement(token: str) -> str:
    """Where an atom's scripts go. Left alone, Typst would put those of a relation beneath it."""
    name = token[1:]
    if name in ("overbrace", "underbrace"):
        return "limits({0})"
    code = convert_symbol(token)
    character = chr(int(code, 16)) if code else token[0]
    is_large = unicodedata.name(character, "").startswith("N-ARY")
    if is_large or name in ("operatorname", "mathop", *known.OPERATORS_WITH_LIMITS):
        return "{0}"
    return "scripts({0})"


def _aligned(lines: list[list[str]]) -> str:
    if len(lines) == 1:
        return "".join(lines[0])
    joined = [["&".join(f"display({cell})" for cell in line)] for line in lines]
    return _matrix(joined, "", gap=0.6)


def _matrix(
    lines: list[list[str]], style: str, columns: str = "", gap: float = 0.3, options: str = ""
) -> str:
    """`columns` has l, c or r for each of the first columns. The others are centred."""

    def placed(column: int, cell: str) -> str:
        styled = f"{style}({cell})" if style else cell
        # Typst sets what follows an & flush left, and what precedes it flush right.
        return {"l": f"&{styled}", "r": f"{styled}&"}.get(columns[column : column + 1], styled)

    rows = "; ".join(", ".join(placed(*each) for each in enumerate(line)) for line in lines)
    gaps = f"row-gap: #{gap}em, column-gap: #{min(1, 3 * gap):.1f}em"
    return f"mat(delim: #none, {gaps}, {options}{rows};)"


def _fenced(opening: str, inner: str, closing: str) -> str:
    return f'lr(class("opening", {opening}){inner}class("closing", {closing}))'


def _space(em: float) -> str:
    return f"#h({em:.3f}em);"


def _symbol(command: str) -> str:
    if not (code := convert_symbol(command)):
        raise _Refused(f"{command} is not a command that is known here")
    return _drawable(chr(int(code, 16)))


def _drawable(character: str) -> str:
    is_control = unicodedata.category(character).startswith("C")
    if is_control or not (character.isascii() or has_glyph(character)):
        raise _Refused(f"the fonts have no character U+{ord(character):04X}")
    return character


def _escaped(character: str) -> str:
    return f"\\u{{{ord(character):x}}}"
