"""From a status column to failures and censored times."""

import re
import shlex
from collections import Counter
from collections.abc import Sequence

import numpy as np

from memoryless.errors import InputError
from memoryless.lifedata.arrays import Bools, Floats
from memoryless.reading import vocabulary as known
from memoryless.reading.cells import UNSTATED
from memoryless.reading.table import Column, Notes, listed, quoted
from memoryless.reading.to_sample.coding import (
    BLANK,
    censoring_kinds,
    cite_code,
    code_of,
    evident_meaning,
)
from memoryless.reading.to_sample.question import Choice, question

_VOCABULARIES = (known.FAILED_WORDS | known.CENSORED_WORDS, known.YES | known.NO)


def parse_status(
    column: Column,
    failed: Sequence[str],
    censored: Sequence[str],
    times: Floats | None,
    notes: Notes,
) -> Floats:
    """1 for a failure, 0 for a censored time and NaN where the status is missing.

    `times` are those of the column's sample. They serve only to doubt a coding and to order offers.
    """
    cells = column.cells.tolist()
    code = {cell: code_of(cell) for cell in dict.fromkeys(cells)}
    codes = list(dict.fromkeys(code.values()))
    refuse_censoring_flag(column)
    if failed or censored:
        meaning = _stated_meaning(column, codes, failed, censored, notes)
    else:
        evident = evident_meaning(column, codes, notes)
        if evident is None or _fails_at_the_end(column, evident, times):
            raise _ask_for_coding(column, times)
        meaning = evident
    meaning |= dict.fromkeys(censoring_kinds(column, codes), True)
    spelling = {value: cell for cell, value in reversed(code.items())} | {BLANK: BLANK}
    sides = [
        f"{listed(quoted(spelling[c]) for c in codes if meaning.get(c) is side)} = {label}"
        for side, label in ((True, "failed"), (False, "censored"))
        if any(meaning.get(c) is side for c in codes)
    ]
    notes.understood.append(f"Status: {column}; {'; '.join(sides)}.")
    number = {cell: float(meaning.get(value, np.nan)) for cell, value in code.items()}
    return np.array([number[cell] for cell in cells])


def censored_as(column: Column, kind: str) -> Bools:
    """The rows whose status says "left" or "interval"."""
    cells = column.cells.tolist()
    code = {cell: code_of(cell) for cell in set(cells)}
    kinds = censoring_kinds(column, list(code.values()))
    chosen = {cell for cell in code if kinds.get(code[cell]) == kind}
    return np.array([cell in chosen for cell in cells])


def refuse_censoring_flag(column: Column) -> None:
    words = known.words(column.name)
    if words & {"censored", "cens"} and (kind := words & {"left", "interval"}):
        for code in set(map(code_of, set(column.cells.tolist()))) & known.YES:
            raise InputError(
                f"{cite_code(column, code)}, so its time is {min(kind)}-censored. Write such a "
                "time as <12 or 8-12, and remove this column."
            )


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
            f"{cite_code(column, rest[0])}, which neither --failed nor --censored names. Correct "
            "it, or add it to one of them."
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


def _fails_at_the_end(column: Column, meaning: dict[str, bool], times: Floats | None) -> bool:
    """Many units at the one longest time were taken off test, whatever a bare "status" codes."""
    bare = column.name.lower() in ("", "status") and set(meaning) == {"0", "1"}
    return bare and meaning.get(_code_at_end(column, times), False)


def _code_at_end(column: Column, times: Floats | None) -> str:
    if times is None or np.isnan(times).all():
        return ""
    last = np.flatnonzero(times == np.nanmax(times))
    codes = {code_of(column.sample[i]) for i in last}
    return min(codes) if len(codes) == 1 and len(last) > max(2, len(times) / 10) else ""


def _later_code(column: Column, times: Floats | None) -> str:
    """Of two codes, the one whose times are longer by two standard errors of their rank sum."""
    codes = np.array([code_of(cell) for cell in column.sample])
    if times is None or len(set(codes)) != 2:
        return ""
    ordered, first = np.sort(times), codes == codes[0]
    ranks = np.searchsorted(ordered, times) + np.searchsorted(ordered, times, "right")
    z = (ranks[first] - len(times)).sum() / np.sqrt(first.sum() * (~first).sum() * len(times) / 3)
    return "" if abs(z) < 2 else str(codes[first == (z > 0)][0])


def sample_meaning(column: Column) -> dict[str, bool] | None:
    """What `parse_status` would find evident in the column's sample."""
    try:
        return evident_meaning(column, list(set(map(code_of, column.sample))), Notes())
    except InputError:
        return None


def coding_choices(column: Column, times: Floats | None) -> list[Choice]:
    """Units with clearly longer times are likely censored. Else the commonest have failed."""
    tally = Counter(map(code_of, column.sample))
    present = [code for code, _ in tally.most_common() if code != BLANK]
    blank = [("--censored blank", "if only the blank rows have not failed")] * (BLANK in tally)
    if len(present) == 1 and blank:
        choices = [*blank, ("--failed blank", "if only the blank rows have failed")]
        unfailed = present[0] in known.CENSORED_WORDS or re.search("cens|susp|still", present[0])
        return choices[::-1] if unfailed else choices
    likely_censored = known.CENSORED_WORDS | {
        _code_at_end(column, times) or _later_code(column, times)
    }
    if len(present) > 2:
        failed = [code for code in present if code in known.FAILED_WORDS]
        rest = [code for code in present if code in likely_censored | {"0", "none"}]
        choices = [(_repeated("--failed", failed), "if no other value is a failure")] * bool(failed)
        choices += [(_repeated("--censored", rest), "if all the others have failed")] * bool(rest)
        return [*(choices or blank), ("--failed VALUE", "once for each value that is a failure")]
    present.sort(key=lambda code: (code in likely_censored, code not in known.FAILED_WORDS))
    choices = [
        (_repeated("--failed", [code]), f"if {quoted(code)} is a failure") for code in present
    ]
    return choices + blank


def _repeated(flag: str, codes: list[str]) -> str:
    return " ".join(f"{flag}{'=' if c[0] == '-' else ' '}{shlex.quote(c)}" for c in codes)


def _may_be_failure_mode(code: str) -> bool:
    words = known.words(code)
    unfailed = code in known.CENSORED_WORDS | UNSTATED | {BLANK}
    return bool(words) and not unfailed and not words & (known.UNFAILED | known.NEGATIONS)


def _ask_for_coding(column: Column, times: Floats | None) -> InputError:
    codes = sorted(set(map(code_of, set(column.cells.tolist()))))
    strange = min((set(codes) - {BLANK} - words for words in _VOCABULARIES), key=len)
    slip = f" {cite_code(column, min(strange))}." if len(strange) == 1 < len(codes) - 1 else ""
    choices = coding_choices(column, times)
    if known.words(column.name) & known.DESCRIPTION and all(map(_may_be_failure_mode, codes)):
        choices.insert(0, ("--event none", "if each is a way of failing, and all of them count"))
    elif not known.names_status(column.name):
        choices.append(("--event none", "if this is no status and every unit failed"))
    return question(
        f"The status in {column} is coded {listed(map(quoted, codes))}, and the file does not say "
        f"which is a failure.{slip}",
        *choices,
    )
