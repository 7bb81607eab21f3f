"""What a status's values mean, where their words, the column's name or a legend say so."""

import re

from memoryless.errors import InputError
from memoryless.reading import vocabulary as known
from memoryless.reading.cells import UNSTATED, is_missing
from memoryless.reading.table import Column, Notes, rows_named

BLANK = "blank"
_WORDS = known.FAILED_WORDS | known.CENSORED_WORDS
_LEGEND = re.compile(r"(\w+) ?= ?([^\W\d][^,;/)\]=\d]*)")
_REVERSED_LEGEND = re.compile(r"([^\W\d]+(?: [^\W\d]+)*) ?= ?(\d)\b")
_STATE = r"(?:fail(?:ed|ure)|cens\w*|susp\w*|dead|death|died|alive|surviv\w*|running|event)\b"
_SPEAKS_OF_CODING = re.compile(
    rf"\b[012] ?(?:=[^,;=]*?|(?::|means) ?){_STATE}|{_STATE} ?= ?[01]\b(?![.,]\d)", re.I
)


def code_of(cell: str) -> str:
    """One spelling for each status, so that 1.0e+00 is 1 and Right-Censored is right censored."""
    if is_missing(cell) and cell.lower() not in UNSTATED | {"-"}:
        return BLANK
    cell = re.sub(r"(?<=\d)(?:[.,]0*|(?:[.,]0*)?e\+0+)$", "", known.folded(cell)).removesuffix(".")
    return " ".join(re.sub(r"(?<=\w)[-_](?=\w)", " ", cell).split())


def censoring_kinds(column: Column, codes: list[str]) -> dict[str, str]:
    """The codes that mean left- or interval-censored. "Left" alone may be a unit that left."""
    kinds = {c: m[1] for c in codes if (m := re.fullmatch(r"(left|interval)( ?cens\w*)?", c))}
    about_censoring = "cens" in column.name.lower() or {"right", "interval", "exact"} & set(codes)
    return {code: kind for code, kind in kinds.items() if code != "left" or about_censoring}


def evident_meaning(column: Column, codes: list[str], notes: Notes) -> dict[str, bool] | None:
    """Whether each code is a failure, or None if the user must say."""
    limited = censoring_kinds(column, codes)
    present = set(codes) - {BLANK} - (UNSTATED - {"none"}) - set(limited)
    if not present and not limited:
        raise InputError(
            f"The status in {column} is empty. Fill it in, or give --event none if every unit "
            "failed."
        )
    meaning = _legend(column.name) or _legend_aside(present, notes)
    if meaning is not None and not present <= set(meaning):
        meaning = _by_words(column, present, notes)
    if meaning is None:
        return None
    if BLANK in codes and not limited and len({meaning[code] for code in present}) == 1:
        return None  # a blank may be the other status
    return meaning


def _by_words(column: Column, present: set[str], notes: Notes) -> dict[str, bool] | None:
    if "complete" in present and len(present & known.FAILED_WORDS) > 1:
        return None  # beside "failed", it may mean "survived the test"
    if present <= _WORDS:
        return {code: code in known.FAILED_WORDS for code in present}
    if "cnsr" in known.words(column.name) and all(code.isdecimal() for code in present):
        return {code: code == "0" for code in present}  # CDISC numbers the reasons for censoring
    if all(re.match(r"\d ?: ?\D", code) for code in present):
        return _numbered_words(present)
    if present <= known.YES | known.NO:
        yes = _yes_is_failure(column, notes)
        return None if yes is None else {code: (code in known.YES) == yes for code in present}
    return None


def _numbered_words(present: set[str]) -> dict[str, bool] | None:
    """Such as 1:DECEASED. The words decide if all are known, and else 1 is the event."""
    word = {code: code.partition(":")[2].strip() for code in present}
    said = {code: word[code] in known.FAILED_WORDS for code in present if word[code] in _WORDS}
    if len(said) == len(present):
        return said
    numbered = {code: code[0] == "1" for code in present}
    agree = said.items() <= numbered.items() and all(code[0] in "01" for code in present)
    return numbered if agree else None


def _legend(name: str) -> dict[str, bool]:
    """The coding that a name such as "status (1 = censored, 2 = dead)" spells out."""
    found = _LEGEND.findall(name) or [pair[::-1] for pair in _REVERSED_LEGEND.findall(name)]
    pairs = [(code_of(code), code_of(word.strip())) for code, word in found]
    meaning = {code: word in known.FAILED_WORDS for code, word in pairs if word in _WORDS}
    if len(pairs) == 1 and set(meaning) <= {"0", "1"}:
        meaning |= {str(1 - int(code)): not side for code, side in meaning.items()}
    return meaning


def _legend_aside(present: set[str], notes: Notes) -> dict[str, bool] | None:
    """The coding that a title, comment or footnote spells out; None if it cannot be followed."""
    rows = [row for row in notes.asides if _SPEAKS_OF_CODING.search(row.text)]
    if not rows or not all(code.isdecimal() for code in present):
        return {}
    meaning = _legend("; ".join(row.text for row in rows))
    if not present <= set(meaning):
        return None
    notes.understood.append(f"Coding: as in {rows_named([row.number for row in rows])}.")
    return meaning


def _yes_is_failure(column: Column, notes: Notes) -> bool | None:
    words = known.words(column.name)
    says_failed = bool(words & (known.MEANS_FAILED - {"status"}))
    says_censored = bool(words & known.MEANS_CENSORED)
    split_usage = bool(words & (known.MEANS_EITHER - {"indicator"})) or words == {"indicator"}
    split_usage |= "censored" in column.name.lower() and not says_censored
    legend = re.search(r"[01] ?[=:]|= ?[01]", column.name)
    odd_legend = legend and not re.search(r"(?i)1 ?[=:] ?(yes|true)", column.name)
    if split_usage or odd_legend or words & known.NEGATIONS or (says_failed and says_censored):
        return None
    if not known.names_status(column.name):
        notes.warnings.append(
            f"Nothing in the file says what {column} codes, so 1, true or yes was taken as failed. "
            "Give --failed to confirm or change that."
        )
    return not says_censored


def cite_code(column: Column, code: str) -> str:
    return column.cite(next(i for i, cell in enumerate(column.cells) if code_of(cell) == code))
