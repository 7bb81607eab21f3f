"""From a status column to failures and censored times."""

import re
from collections import Counter
from collections.abc import Sequence

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Floats
from memoryless.reading import vocabulary as known
from memoryless.reading.cells import is_missing
from memoryless.reading.table import Column, Notes, listed, quoted, rows_named
from memoryless.reading.to_sample.numerals import unsupported_censoring

BLANK = "blank"
_LEGEND = re.compile(r"(\w+) ?= ?([^\W\d][^,;/)\]=\d]*)")
_REVERSED_LEGEND = re.compile(r"([^\W\d]+(?: [^\W\d]+)*) ?= ?(\d)\b")
_STATE = r"(?:fail(?:ed|ure)|cens\w*|susp\w*|dead|death|died|alive|surviv\w*|running|event)\b"
_SPEAKS_OF_CODING = re.compile(
    rf"\b[012] ?(?:=[^,;=]*?|(?::|means) ?){_STATE}|{_STATE} ?= ?[01]\b(?![.,]\d)", re.I
)


def code_of(cell: str) -> str:
    """One spelling for each status, so that 1.0e+00 is 1 and Right-Censored is right censored."""
    # "None" and "-" are answers in a column of failure modes.
    if is_missing(cell) and cell.lower() not in ("none", "-"):
        return BLANK
    cell = re.sub(r"(?<=\d)(?:[.,]0*|(?:[.,]0*)?e\+0+)$", "", cell.casefold()).removesuffix(".")
    return " ".join(re.sub(r"(?<=\w)[-_](?=\w)", " ", cell).split())


def parse_status(
    column: Column, failed: Sequence[str], censored: Sequence[str], notes: Notes
) -> Floats:
    """1 for a failure, 0 for a censored time and NaN where the status is missing."""
    cells = column.cells.tolist()
    code = {cell: code_of(cell) for cell in dict.fromkeys(cells)}
    codes = list(dict.fromkeys(code.values()))
    refuse_other_censoring(column)
    if failed or censored:
        meaning = _stated_meaning(column, codes, failed, censored, notes)
    else:
        meaning = _evident_meaning(column, codes, notes)
    spelling = {value: cell for cell, value in reversed(code.items())} | {BLANK: BLANK}
    sides = [
        f"{listed(quoted(spelling[c]) for c in codes if meaning.get(c) is side)} = {label}"
        for side, label in ((True, "failed"), (False, "censored"))
        if any(meaning.get(c) is side for c in codes)
    ]
    notes.understood.append(f"Status: {column}; {'; '.join(sides)}.")
    number = {cell: float(meaning.get(value, np.nan)) for cell, value in code.items()}
    return np.array([number[cell] for cell in cells])


def refuse_other_censoring(column: Column) -> None:
    cells, words = column.cells.tolist(), known.words(column.name)
    flagged = words & {"left", "interval"} if words & {"censored", "cens"} else set()
    for cell in dict.fromkeys(cells):
        if kind := re.fullmatch(r"(left|interval)(?: ?cens\w*)?", code_of(cell)):
            raise unsupported_censoring(column.cite(cells.index(cell)), kind[1])
        if flagged and code_of(cell) in known.YES:
            raise unsupported_censoring(column.cite(cells.index(cell)), min(flagged))


def _stated_meaning(
    column: Column, codes: list[str], failed: Sequence[str], censored: Sequence[str], notes: Notes
) -> dict[str, bool]:
    meaning: dict[str, bool] = {}
    for flag, values, side in (("--failed", failed, True), ("--censored", censored, False)):
        for value in values:
            if code_of(value) not in codes:
                raise InputError(
                    f"{flag} {value} never occurs in {column}, which holds "
                    f"{listed(map(quoted, codes))}. Give one of those, or another --event."
                )
            if meaning.setdefault(code_of(value), side) != side:
                raise InputError(f"{value} is given for both --failed and --censored. Choose one.")
    rest = [code for code in codes if code not in meaning and code != BLANK]
    if failed and censored and rest:
        raise InputError(
            f"{_cite(column, rest[0])}, which neither --failed nor --censored names. Correct it, "
            "or add it to one of them."
        )
    expected = known.CENSORED_WORDS if failed else known.FAILED_WORDS
    if len(rest) > 1 and not set(rest) <= expected:
        tally = Counter(column.cells.tolist())
        shown = [f"{quoted(cell)} ({n:,})" for cell, n in tally.items() if code_of(cell) in rest]
        notes.warnings.append(
            f"Every other value in {column} was taken as {'censored' if failed else 'failed'}: "
            f"{listed(shown)}. Check that none is a slip or a code for a missing value."
        )
    return meaning | dict.fromkeys(rest, not failed)


def _evident_meaning(column: Column, codes: list[str], notes: Notes) -> dict[str, bool]:
    present = set(codes) - {BLANK}
    if not present:
        raise InputError(
            f"The status in {column} is empty. Fill it in, or give --event none if every unit "
            "failed."
        )
    meaning = _legend(column.name) or _legend_aside(column, codes, notes)
    if not present <= set(meaning):
        if "complete" in present and len(present & known.FAILED_WORDS) > 1:
            raise _ask_for_coding(column, codes)  # beside "failed", it may mean "survived the test"
        if present <= known.FAILED_WORDS | known.CENSORED_WORDS:
            meaning = {code: code in known.FAILED_WORDS for code in present}
        elif present <= known.YES | known.NO:
            yes_is_failure = _yes_is_failure(column, codes, notes)
            meaning = {code: (code in known.YES) == yes_is_failure for code in present}
        else:
            raise _unknown_coding(column, codes)
    sides = {meaning[code] for code in present}
    if BLANK in codes and len(sides) == 1:
        this, other = ("--failed", "--censored") if True in sides else ("--censored", "--failed")
        raise InputError(
            f"{_cite(column, BLANK)}, and the only other status is {quoted(min(present))}. Give "
            f"{other} blank if a blank is the opposite status, or {this} {min(present)} to leave "
            "such rows out."
        )
    return meaning


def _legend(name: str) -> dict[str, bool]:
    """The coding that a name such as "status (1 = censored, 2 = dead)" spells out."""
    found = _LEGEND.findall(name) or [pair[::-1] for pair in _REVERSED_LEGEND.findall(name)]
    pairs = [(code_of(code), code_of(word.strip())) for code, word in found]
    meaning = {
        code: word in known.FAILED_WORDS
        for code, word in pairs
        if word in known.FAILED_WORDS | known.CENSORED_WORDS
    }
    if len(pairs) == 1 and set(meaning) <= {"0", "1"}:
        meaning |= {str(1 - int(code)): not side for code, side in meaning.items()}
    return meaning


def _legend_aside(column: Column, codes: list[str], notes: Notes) -> dict[str, bool]:
    """The coding that a title, comment or footnote spells out."""
    rows = [row for row in notes.asides if _SPEAKS_OF_CODING.search(row.text)]
    present = set(codes) - {BLANK}
    if not rows or not all(code.isdecimal() for code in present):
        return {}
    meaning = _legend("; ".join(row.text for row in rows))
    if not present <= set(meaning):
        raise _ask_for_coding(column, codes)
    notes.understood.append(f"Coding: as in {rows_named([row.number for row in rows])}.")
    return meaning


def _yes_is_failure(column: Column, codes: list[str], notes: Notes) -> bool:
    words = known.words(column.name)
    says_failed = bool(words & (known.MEANS_FAILED - {"status"}))
    says_censored = bool(words & known.MEANS_CENSORED)
    split_usage = bool(words & (known.MEANS_EITHER - {"indicator"})) or words == {"indicator"}
    legend = re.search(r"[01] ?[=:]|= ?[01]", column.name)
    odd_legend = legend and not re.search(r"(?i)1 ?[=:] ?(yes|true)", column.name)
    if split_usage or odd_legend or words & known.NEGATIONS or (says_failed and says_censored):
        raise _ask_for_coding(column, codes)
    if not known.names_status(column.name):
        notes.warnings.append(
            f"Nothing in the file says what {column} codes, so 1, true or yes was taken as failed. "
            "Give --failed to confirm or change that."
        )
    return not says_censored


def _unknown_coding(column: Column, codes: list[str]) -> InputError:
    present = [code for code in codes if code != BLANK]
    plural = known.words(column.name) & known.FAILURE_COUNT
    if plural and all(code.isdecimal() for code in present):
        return InputError(
            f"The numbers in {column} look like counts of failures. If no unit is censored, give "
            f"--count {column.position}; otherwise use columns of time, status and count. If they "
            "are codes, give --failed."
        )
    vocabularies = (known.FAILED_WORDS | known.CENSORED_WORDS, known.YES | known.NO)
    strange = min(([code for code in present if code not in v] for v in vocabularies), key=len)
    if len(strange) == len(present) or set(present) == {"1", "2"}:
        return _ask_for_coding(column, codes)
    return InputError(
        f"{_cite(column, strange[0])}, which is not a known status. Correct it, or say which of "
        f"{listed(map(quoted, present))} mean failure with --failed, once for each."
    )


def _ask_for_coding(column: Column, codes: list[str]) -> InputError:
    present = sorted(set(codes) - {BLANK})
    choice = " or ".join(f"--failed {code}" for code in present) if len(present) == 2 else ""
    blank = " Give --censored blank if only the blank rows have not failed." * (BLANK in codes)
    return InputError(
        f"The status in {column} is coded {listed(map(quoted, present))}, and which value means "
        f"failure differs between sources. Give {choice or '--failed VALUE'}, or --event none if "
        f"this is not a status and every unit failed.{blank}"
    )


def _cite(column: Column, code: str) -> str:
    return column.cite(next(i for i, cell in enumerate(column.cells) if code_of(cell) == code))
