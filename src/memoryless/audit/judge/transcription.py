"""Looks for each transcribed value in a paper's extracted text."""

import itertools
import re
from collections.abc import Mapping

from memoryless.audit.judge.printed import LITERAL, Place, load_printed
from memoryless.audit.number import ILLEGIBLE, LOST_DIGIT
from memoryless.lifedata.sample import Lifetimes
from memoryless.papers.paper import Paper
from memoryless.papers.printings import as_printed


def check_transcription(
    paper: Paper, samples: Mapping[str, Lifetimes], text: str
) -> dict[str, bool]:
    """Whether each legible cell, example value, constant and listed dataset is there."""
    printed, text = load_printed(paper), _with_plain_exponents(text)
    # Extraction splits numbers across columns, and a zero into two brackets.
    lines = [re.sub(r"[\s($]", "", line).replace(").", "0.") for line in text.splitlines()]
    found = {}
    for name, table in printed.tables.items():
        for place in table:
            if table[place] != ILLEGIBLE:
                found[f"{name} {place}"] = _on_a_line(table, place, lines)
    words = set(re.findall(r"-?\d+(?:\.\d+)?(?:e\d+)?", text))
    for name, value in (printed.examples | printed.statements).items():
        if LITERAL.fullmatch(value):
            found[f"{name} {value}"] = value in words
    numbers = [float(word) for word in re.findall(r"\d+(?:\.\d+)?", text)]
    for name, sample in samples.items():
        printing = paper.printing(name)
        if printing.is_listed and not printing.reconstructed:
            listed = as_printed(sample, printing)
            parts = listed.times[listed.events], listed.times[~listed.events]
            found[f"dataset {name}"] = all(_in_a_run(sorted(part), numbers) for part in parts)
    return found


def _with_plain_exponents(text: str) -> str:
    return re.sub(r"\s*(?:\\?t?imes|×|\*)\s*10\^\{?(\d+)\}?", r"e\1", _superscripts_raised(text))


def _superscripts_raised(text: str) -> str:
    digits = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
    return re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda match: "^" + match[0].translate(digits), text)


def _on_a_line(table: dict[Place, str], place: Place, lines: list[str]) -> bool:
    """The cell must be on one line with its neighbours, in order, however the table is turned."""
    row, column = place
    theta = row.partition(",")[2]
    ways = [
        [text for (r, _), text in table.items() if r == row],
        [text for (r, c), text in table.items() if c == column and r.partition(",")[2] == theta],
    ]
    label = f"^{row}.*" if row.isdigit() else ""
    for cells in ways:
        runs = itertools.groupby(cells, key=lambda text: text == ILLEGIBLE)
        # A last digit that straddles two columns is extracted twice.
        pattern = ".*".join(
            "".join(f"{re.escape(text)}{text[-1]}?" for text in map(_legible_part, run))
            for illegible, run in runs
            if not illegible
        )
        if any(re.search(label + pattern, line) for line in lines):
            return True
    return False


def _legible_part(text: str) -> str:
    return max(text.split(LOST_DIGIT), key=len).lstrip(".")


def _in_a_run(values: list[float], numbers: list[float]) -> bool:
    """Whether the text lists exactly these values together, in any order."""
    size = len(values)
    return any(sorted(numbers[i : i + size]) == values for i in range(len(numbers) - size + 1))
