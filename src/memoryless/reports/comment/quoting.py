"""Fills in the results that written text quotes as @{name}, and tests its conditions on them."""

import operator
import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from difflib import get_close_matches

from memoryless.audit.finding import Value
from memoryless.errors import InputError
from memoryless.formatting import rounded
from memoryless.reports.comment.names import Result
from memoryless.reports.document.latex import prose
from memoryless.reports.document.model import Block, Formula, Inline, Math, Paragraph
from memoryless.reports.document.print_style import in_latex, in_print

_REFERENCE = re.compile(r"@\{(?P<name>[^{}]+?)(?::(?P<digits>[1-9])(?P<percent>%)?)?\}")
_CONDITION = re.compile(r"(?P<name>.+) (?P<relation>[=<>]) (?P<other>.+)")
_RELATIONS = {"=": operator.eq, "<": operator.lt, ">": operator.gt}


class Unsupported(Exception):
    """This build's results do not support a written passage."""


@dataclass(frozen=True)
class Quoter:
    result: Callable[[str], Result]

    def line(self, text: str) -> list[Inline]:
        return [self._filled_piece(piece) for piece in prose(text)]

    def blocks(self, text: str) -> Iterator[Block]:
        """A line break ends a paragraph, and a formula between $$ signs is displayed."""
        parts = text.split("$$")
        if len(parts) % 2 == 0:
            raise InputError("A $$ opens a displayed formula that no $$ closes.")
        for index, part in enumerate(parts):
            if index % 2:
                yield Formula(self._filled(part.strip(), in_latex))
            else:
                lines = filter(None, map(str.strip, part.splitlines()))
                yield from (Paragraph(self.line(line)) for line in lines)

    def require(self, condition: str) -> None:
        name, relation, other = _parts(condition)
        result = self._needed(name)
        if isinstance(result, str):
            holds = relation == "=" and result == other
        else:
            bound = float(other) if _is_number(other) else self._number(other)
            holds = _RELATIONS[relation](result.value, bound)
        if not holds:
            shown = result if isinstance(result, str) else rounded(result.value)
            raise Unsupported(f"it requires {condition}, but this build has {shown}")

    def _filled_piece(self, piece: Inline) -> Inline:
        if isinstance(piece, Math):
            return Math(self._filled(piece.latex, in_latex))
        return in_print(self._filled(piece, str)) if isinstance(piece, str) else piece

    def _filled(self, text: str, style: Callable[[str], str]) -> str:
        filled = _REFERENCE.sub(lambda found: style(self._shown(found)), text)
        if "@{" in filled:
            raise InputError("Write a result as @{name}, @{name:2} or @{name:2%}.")
        return filled

    def _shown(self, reference: re.Match[str]) -> str:
        result = self._needed(reference["name"])
        if isinstance(result, str):
            return result
        if not reference["digits"]:
            return rounded(result.value, result.error) if result.error else result.text
        scale, sign = (100, "%") if reference["percent"] else (1, "")
        error = result.error and scale * result.error
        return rounded(scale * result.value, error, int(reference["digits"])) + sign

    def _needed(self, name: str) -> Value | str:
        result = self.result(name)
        if result is None:
            raise Unsupported(f"this build has no {name}")
        return result

    def _number(self, name: str) -> float:
        result = self._needed(name)
        if isinstance(result, str):
            raise Unsupported(f"{name} is no number")
        return result.value


def check_condition(condition: str, names: Collection[str]) -> None:
    name, relation, other = _parts(condition)
    check_name(name, names)
    if relation != "=" and not _is_number(other):
        check_name(other, names)


def check_name(name: str, names: Collection[str], kind: str = "result") -> None:
    if name not in names:
        nearest = get_close_matches(name, list(names), n=3, cutoff=0)
        raise InputError(f"No {kind} is named {name!r}. The nearest names: {'; '.join(nearest)}.")


def _parts(condition: str) -> tuple[str, str, str]:
    found = _CONDITION.fullmatch(condition)
    if not found:
        raise InputError(
            f"Cannot read {condition!r}. Write a name, then =, < or > between spaces, and then a "
            "word, a number or another name."
        )
    return found["name"], found["relation"], found["other"]


def _is_number(text: str) -> bool:
    return bool(re.fullmatch(r"-?\d+(\.\d+)?(e-?\d+)?", text))
