"""What a status's values mean: by the user's flags, their words, the name, or a legend."""

import re
from collections.abc import Iterable

import numpy as np

from memoryless.errors import InputError
from memoryless.reader import vocabulary as known
from memoryless.reader.cells import UNSTATED
from memoryless.reader.layouts.status import Outcome, Status
from memoryless.reader.options import Options, flag
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.question import Answer, Question, answer
from memoryless.reader.table import Table, listed, quoted
from memoryless.reader.values.codes import BLANK, code_of, meant_code, spellings

Meaning = dict[str, Outcome]

_WORDS = known.FAILED_WORDS | known.CENSORED_WORDS
_LEGEND = re.compile(r"(\w+) ?= ?([^\W\d][^,;/)\]=\d]*)")
_REVERSED_LEGEND = re.compile(r"([^\W\d]+(?: [^\W\d]+)*) ?= ?(\d)\b")
_STATE = r"(?:fail(?:ed|ure)|cens\w*|susp\w*|dead|death|died|alive|surviv\w*|running|event)\b"
_SPEAKS_OF_CODING = re.compile(
    rf"\b[012] ?(?:=[^,;=]*?|(?::|means) ?){_STATE}|{_STATE} ?= ?[01]\b(?![.,]\d)", re.I
)
# With more codes than this, they are not offered one by one as the failure.
_MOST_OFFERED = 5


def coded_status(status: Clues, time: Clues, table: Table, options: Options) -> Status:
    if "failed" in options or "censored" in options:
        return Status(status.column, _stated_meaning(status, options) | limited_codes(status))
    if not status.distinct:
        raise InputError(
            f"The status in {status.column} is empty. Fill it in, or give --event none if every "
            "unit failed."
        )
    if meaning := evident_meaning(status, table):
        return Status(status.column, meaning)

    answers = codings(status, time)
    codes = sorted(spellings(status.column))
    if all(map(_may_be_a_way_of_failing, codes)):
        answers.append(answer("each is a way of failing, and all of them count", event="none"))
    elif not known.names_status(status.heading):
        answers.append(answer("this is no status, and every unit failed", event="none"))
    raise Question(
        f"The status in {status.column} is coded {listed(map(quoted, codes))}, and the file does "
        f"not say which is a failure.{_likely_slip(status)}",
        answers,
        "Or give --failed once for each value that is a failure." if status.distinct > 2 else "",
        presumed=_presumed_coding(status),
    )


def _presumed_coding(status: Clues) -> Answer | None:
    """Yes is a failure, if only a foreign word for censoring stands against that."""
    other_words = " ".join(status.words - known.FOREIGN_CENSORING)
    if not status.says(known.FOREIGN_CENSORING) or _failed_by_name(other_words) != known.YES:
        return None
    yes = sorted(status.codes & known.YES)
    return _only(status, "failed", yes) if yes and status.codes <= known.YES | known.NO else None


def _outcomes(codes: Iterable[str], failed: Iterable[str]) -> Meaning:
    failed = set(failed)
    return {code: "failed" if code in failed else "censored" for code in codes}


def _stated_meaning(status: Clues, options: Options) -> Meaning:
    column, written = status.column, spellings(status.column)
    meaning: Meaning = {}
    sides: tuple[Outcome, ...] = ("failed", "censored")
    for side in sides:
        for value in options.get(side, []):
            if (code := meant_code(column, value)) not in written:
                raise InputError(
                    f"{flag(side)} {value} never occurs in {column}, which holds "
                    f"{listed(map(quoted, sorted(written)))}. Give one of them, or another --event."
                )
            if meaning.setdefault(code, side) != side:
                raise InputError(f"{value} is given for both --failed and --censored. Choose one.")
    rest = sorted(written.keys() - meaning.keys() - {BLANK, *map(code_of, column.missing_codes)})
    if rest and "failed" in options and "censored" in options:
        raise InputError(
            f"{column.cite_level(written[rest[0]])}, which neither --failed nor --censored names. "
            "Correct it, or add it to one of them."
        )
    return meaning | _outcomes(rest, [] if "failed" in options else rest)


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


def evident_meaning(status: Clues, table: Table) -> Meaning | None:
    """None if the user must say."""
    limited = limited_codes(status)
    codes = set(status.codes - (UNSTATED - {"none"})) - limited.keys()
    if not codes:
        return limited or None
    legend = stated_legend(status, table)
    if legend is None:
        return None
    meaning = _outcomes(codes, ()) | legend if codes <= legend.keys() else _by_words(status, codes)
    if meaning is None:
        return None
    meaning = {code: meaning[code] for code in codes}
    is_one_sided = not limited and len(set(meaning.values())) == 1
    # Beside one outcome alone, a blank may be the other.
    return None if is_one_sided and BLANK in spellings(status.column) else meaning | limited


def _by_words(status: Clues, codes: set[str]) -> Meaning | None:
    if "complete" in codes and len(codes & known.FAILED_WORDS) > 1:
        return None  # beside "failed", it may mean "survived the test"
    if codes <= _WORDS:
        return _outcomes(codes, known.FAILED_WORDS)
    if "cnsr" in status.words and all(code.isdecimal() for code in codes):
        return _outcomes(codes, ["0"])  # CDISC numbers the reasons for censoring
    if all(re.match(r"\d ?: ?\D", code) for code in codes):
        return _numbered_words(codes)
    if codes <= known.YES | known.NO:
        failed = _failed_by_name(f"{status.column.name} {status.column.label}")
        return None if failed is None else _outcomes(codes, failed)
    return None


def _numbered_words(codes: set[str]) -> Meaning | None:
    """Such as 1:DECEASED. The words decide if all are known, and else 1 is the event."""
    word = {code: code.partition(":")[2].strip() for code in codes}
    spoken = [code for code in codes if word[code] in _WORDS]
    said = _outcomes(spoken, (code for code in codes if word[code] in known.FAILED_WORDS))
    if len(said) == len(codes):
        return said
    numbered = _outcomes(codes, (code for code in codes if code[0] == "1"))
    agree = said.items() <= numbered.items() and all(code[0] in "01" for code in codes)
    return numbered if agree else None


def _failed_by_name(name: str) -> frozenset[str] | None:
    """Whether yes or no is the failure under this name, or None if usage is split."""
    words = known.words(name)
    says_failed = words & (known.MEANS_FAILED - {"status"})
    says_censored = words & known.MEANS_CENSORED
    says_either = words & (known.MEANS_EITHER - {"indicator"}) or words == {"indicator"}
    hides_censored = re.search("(?i)(?<!un)censored", name) and not says_censored
    has_legend = re.search(r"[01] ?[=:]|= ?[01]", name)
    has_odd_legend = has_legend and not re.search(r"(?i)1 ?[=:] ?(yes|true)", name)
    is_unclear = says_either or hides_censored or has_odd_legend or words & known.NEGATIONS
    if is_unclear or (says_failed and says_censored):
        return None
    return known.NO if says_censored else known.YES


def stated_legend(status: Clues, table: Table) -> Meaning | None:
    """From the name, the label or a note. None if a note has a legend that cannot be followed."""
    if legend := _legend(status.column.name) or _legend(status.column.label):
        return legend
    notes = [row.text for row in table.asides if _SPEAKS_OF_CODING.search(row.text)]
    if not notes or not status.holds_whole_numbers:
        return {}
    legend = _legend("; ".join(notes))
    return legend if status.codes - UNSTATED <= legend.keys() else None


def _legend(text: str) -> Meaning:
    """The coding that a text such as "status (1 = censored, 2 = dead)" spells out."""
    found = _LEGEND.findall(text) or [pair[::-1] for pair in _REVERSED_LEGEND.findall(text)]
    word = {code_of(code): code_of(said.strip()) for code, said in found}
    failed = [code for code in word if word[code] in known.FAILED_WORDS]
    spoken = [code for code in word if word[code] in _WORDS]
    if len(found) == 1 and spoken in (["0"], ["1"]):  # half a legend
        return _outcomes("01", failed or {"0", "1"} - set(spoken))
    return _outcomes(spoken, failed)


def codings(status: Clues, time: Clues) -> list[Answer]:
    """The ways in which it could be coded, the likeliest first."""
    answers = [_only(status, "censored", [BLANK])] if BLANK in spellings(status.column) else []
    if answers and status.distinct == 1:
        return [*answers, _only(status, "failed", [BLANK])]
    if answers and (status.holds_dates or status.is_measurement):
        return answers

    unfailed = sorted(status.codes & (known.CENSORED_WORDS | known.NO | {"none"}))
    failed = sorted(status.codes & known.FAILED_WORDS)
    candidates = status.codes - known.CENSORED_WORDS or status.codes
    if len(status.codes) > 2:
        answers += [_only(status, *x) for x in (("censored", unfailed), ("failed", failed)) if x[1]]
        candidates = candidates - set(unfailed) if len(candidates) <= _MOST_OFFERED else frozenset()

    def unlikeliness(code: str) -> tuple[bool, bool, float, str]:
        """Censored times tend to be the longer."""
        return code in unfailed, code not in failed, _mean_time(status, code, time), code

    return answers + [_only(status, "failed", [x]) for x in sorted(candidates, key=unlikeliness)]


def _only(status: Clues, side: str, codes: list[str]) -> Answer:
    written = spellings(status.column) | {BLANK: BLANK}
    values = [written[code] for code in codes]
    shown = "a blank" if codes == [BLANK] else " or ".join(map(quoted, values))
    verb = "a failure" if side == "failed" else "censored"
    return answer(f"only {shown} is {verb}", **{side: values})


def _mean_time(status: Clues, code: str, time: Clues) -> float:
    times = time.numbers[status.column.each(lambda text: code_of(text) == code)]
    return round(float(np.nansum(np.sort(times))) / len(times), 9)


def _may_be_a_way_of_failing(code: str) -> bool:
    words = known.words(code)
    is_unfailed = code in known.CENSORED_WORDS | UNSTATED | {BLANK}
    return bool(words) and not is_unfailed and not words & (known.UNFAILED | known.NEGATIONS)


def _likely_slip(status: Clues) -> str:
    """One strange value among several known ones."""
    strange = min((status.codes - words for words in (_WORDS, known.YES | known.NO)), key=len)
    if len(strange) == 1 and status.distinct > 2:
        return f" {status.column.cite_level(spellings(status.column)[min(strange)])}."
    return ""
