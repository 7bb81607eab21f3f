"""What a status's values mean: by their words, by the column's name, or by a legend."""

import re
from collections.abc import Iterable

from memoryless.errors import InputError
from memoryless.reader import vocabulary as known
from memoryless.reader.cells import UNSTATED
from memoryless.reader.layouts.status import Meaning, Status, declared_meaning, failing_at
from memoryless.reader.options import Options
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.question import Question
from memoryless.reader.table import listed, quoted
from memoryless.reader.values.codes import BLANK, code_of, spellings

_LEGEND = re.compile(r"(\w+) ?= ?([^\W\d][^,;/)\]=\d]*)")
_REVERSED_LEGEND = re.compile(r"([^\W\d]+(?: [^\W\d]+)*) ?= ?(\d)\b")
_STATE = r"(?:fail(?:ed|ure)|cens\w*|susp\w*|dead|death|died|alive|surviv\w*|running|event)\b"
_SPEAKS_OF_CODING = re.compile(
    rf"\b[012] ?(?:=[^,;=]*?|(?::|means) ?){_STATE}|{_STATE} ?= ?[01]\b(?![.,]\d)", re.I
)
# With more codes than this, they are not offered one by one as the failure.
_MOST_OFFERED = 5


def coded_status(status: Clues, options: Options) -> Status:
    column = status.column
    if "failed" in options or "censored" in options:
        return Status(column, declared_meaning(column, options) | limited_codes(status))
    if not status.distinct:
        raise InputError(
            f"The status in {column} is empty. Fill it in, or give --event none if all failed."
        )
    if meaning := evident_meaning(status):
        return Status(column, meaning)

    problem = (
        f"The status in {column} is coded {listed(map(quoted, sorted(spellings(column))))}, and "
        "the file does not say which value means a failure."
    )
    strange = min(status.codes - known.STATUS_WORDS, status.codes - known.YES - known.NO, key=len)
    if len(strange) == 1 and status.distinct > 2:  # likely a typing error
        problem += f" {column.cite_level(spellings(column)[min(strange)])}."
    # Words may each be a way of failing.
    is_surely_a_status = status.holds_numbers and known.names_status(status.heading)
    answers = codings(status) + ([] if is_surely_a_status else [{"event": "none"}])
    advice = "If several values mean a failure, give --failed once for each."
    raise Question(problem, answers, advice if status.distinct > 2 else "")


def codings(status: Clues) -> list[Options]:
    """The ways in which it could be coded, the likeliest first."""
    written, codes = spellings(status.column) | {BLANK: BLANK}, status.codes
    ways: list[tuple[str, Iterable[str]]] = []
    if BLANK in spellings(status.column):
        ways += [("censored", [BLANK]), ("failed", [BLANK] if len(codes) == 1 else [])]
    if len(codes) > 2:
        ways += [("censored", codes & (known.CENSORED_WORDS | known.NO | {"none"}))]
        ways += [("failed", codes & known.FAILED_WORDS)]
    if len(codes) <= _MOST_OFFERED and not status.holds_dates:
        possible = codes - known.CENSORED_WORDS - (known.NO if len(codes) > 2 else set())
        ways += [("failed", [code]) for code in sorted(possible or codes, reverse=True)]
    return [{side: sorted(written[code] for code in way)} for side, way in ways if way]


def limited_codes(status: Clues) -> Meaning:
    """The codes that mean left- or interval-censored. "Left" alone may be a unit that left."""
    is_of_censoring = "cens" in status.phrase or status.codes & {"right", "interval", "exact"}
    meaning: Meaning = {}
    for code in status.codes:
        if re.fullmatch(r"interval( ?cens\w*)?", code):
            meaning[code] = "interval-censored"
        elif re.fullmatch(r"left ?cens\w*", code) or (code == "left" and is_of_censoring):
            meaning[code] = "left-censored"
    return meaning


def evident_meaning(status: Clues) -> Meaning | None:
    """None if the user must say."""
    limited, legend = limited_codes(status), stated_legend(status)
    codes = set(status.codes - (UNSTATED - {"none"})) - limited.keys()
    if not codes or legend is None:
        return None if codes else limited
    if codes <= legend.keys():
        meaning = {code: legend[code] for code in codes}
    elif (failed := _failures_by_words(codes, status)) is not None:
        meaning = failing_at(failed, codes)
    else:
        return None
    # Beside one outcome alone, a blank may be the other.
    is_one_sided = not limited and len(set(meaning.values())) == 1
    return None if is_one_sided and BLANK in spellings(status.column) else meaning | limited


def _failures_by_words(codes: set[str], status: Clues) -> Iterable[str] | None:
    if "complete" in codes and len(codes & known.FAILED_WORDS) > 1:
        return None  # beside "failed", it may mean "survived the test"
    if codes <= known.STATUS_WORDS:
        return known.FAILED_WORDS
    if "cnsr" in status.words and all(code.isdecimal() for code in codes):
        return ["0"]  # CDISC numbers the reasons for censoring
    if all(re.match(r"\d ?: ?\D", code) for code in codes):
        return _failures_of_numbered_words(codes)
    if codes <= known.YES | known.NO:
        return _failures_by_name(f"{status.column.name} {status.column.label}")
    return None


def _failures_of_numbered_words(codes: set[str]) -> set[str] | None:
    """Such as 1:DECEASED. The words decide if all are known, and else 1 is the event."""
    word = {code: code.partition(":")[2].strip() for code in codes}
    spoken = {code for code in codes if word[code] in known.STATUS_WORDS}
    failed = {code for code in codes if word[code] in known.FAILED_WORDS}
    if spoken == codes:
        return failed
    ones = {code for code in codes if code[0] == "1"}
    words_agree = (ones & spoken) == failed
    return ones if words_agree and all(code[0] in "01" for code in codes) else None


def _failures_by_name(name: str) -> frozenset[str] | None:
    """Whether yes or no is the failure under this name, or None if usage is split."""
    words = known.words(name)
    says_failed = words & (known.MEANS_FAILED - {"status"})
    says_censored = words & known.MEANS_CENSORED
    says_either = words & (known.SPLIT_USAGE | known.NEGATIONS) or words == {"indicator"}
    hides_censored = re.search("(?i)(?<!un)censored", name) and not says_censored
    has_legend = re.search(r"[01] ?[=:]|= ?[01]", name)
    has_odd_legend = has_legend and not re.search(r"(?i)1 ?[=:] ?(yes|true)", name)
    if says_either or hides_censored or has_odd_legend or (says_failed and says_censored):
        return None
    return known.NO if says_censored else known.YES


def stated_legend(status: Clues) -> Meaning | None:
    """From the name, the label or a note. None if a note has a legend that cannot be followed."""
    legend = _legend(status.column.name) or _legend(status.column.label)
    notes = [row.text for row in status.table.asides if _SPEAKS_OF_CODING.search(row.text)]
    if legend or not notes or not status.holds_whole_numbers:
        return legend
    legend = _legend("; ".join(notes))
    return legend if status.codes - UNSTATED <= legend.keys() else None


def _legend(text: str) -> Meaning:
    """The coding that a text such as "status (1 = censored, 2 = dead)" spells out."""
    found = _LEGEND.findall(text) or [pair[::-1] for pair in _REVERSED_LEGEND.findall(text)]
    word = {code_of(code): code_of(said.strip()) for code, said in found}
    failed = [code for code in word if word[code] in known.FAILED_WORDS]
    spoken = [code for code in word if word[code] in known.STATUS_WORDS]
    if len(found) == 1 and spoken in (["0"], ["1"]):  # half a legend
        other = "1" if spoken == ["0"] else "0"
        return failing_at(failed or [other], ["0", "1"])
    return failing_at(failed, spoken)
