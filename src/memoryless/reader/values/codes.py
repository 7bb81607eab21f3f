"""The values of a status or of any other column of labels, in one spelling."""

import re
from contextlib import suppress

from memoryless.reader.cells import UNSTATED, as_text, is_missing
from memoryless.reader.table import Column
from memoryless.reader.vocabulary import folded

BLANK = "blank"
# Descriptions of datasets may rely on YAML 1.1, in which these words were true and false.
_AS_YAML = {"yes": "true", "on": "true", "no": "false", "off": "false"}


def code_of(text: str) -> str:
    """So that 1.0e+00 is 1, and Right-Censored is right censored."""
    if is_missing(text) and text.lower() not in UNSTATED | {"-"}:
        return BLANK
    text = re.sub(r"(?<=\d)(?:[.,]0*|(?:[.,]0*)?e\+0+)$", "", folded(text)).removesuffix(".")
    return " ".join(re.sub(r"(?<=\w)[-_](?=\w)", " ", text).split())


def spellings(column: Column) -> dict[str, str]:
    """Each code in the column, with the way in which it is first written."""
    return {code_of(text): text for text in reversed(column.levels)}


def meant_code(column: Column, typed: str) -> str:
    """The code that a user means. For a value with a label, they may type the number behind it."""
    code, written = code_of(typed), spellings(column)
    if code in written:
        return code
    # Descriptions of datasets may also rely on 01 or 1.50 being read as the number 1 or 1.5.
    with suppress(ValueError):
        code = code_of(as_text(float(typed), "."))
    label_of = {code_of(number): code_of(label) for label, number in column.codes.items()}
    return code if code in written else label_of.get(code) or _AS_YAML.get(code, code)
