"""How well one column, taken alone, fits each role."""

import re
from enum import IntEnum

from memoryless.reader import vocabulary as known
from memoryless.reader.proposals.clues import Clues

# Numbers with more values than this are no status, whatever their name.
_MOST_STATUS_CODES = 10
# Shorter words for a state, such as "ok" or "right", may as well mean something else.
_SHORTEST_TELLING_WORD = 6
_COUNTED_THINGS = {"of", "unit", "units", "item", "items"}


class Fit(IntEnum):
    NO = 0
    POSSIBLE = 1  # by its values
    LIKELY = 2  # by a hint in its name, which is not enough to be chosen over others
    NAMED = 3


def as_time(clues: Clues) -> Fit:
    if not clues.holds_numbers or clues.codes == {"0", "1"}:
        return Fit.NO
    if known.names_time(clues.heading) and not (
        clues.is_binary and known.names_status(clues.heading)
    ):
        return Fit.LIKELY if clues.says(known.OTHER_TIME) else Fit.NAMED
    if clues.is_binary or is_identifier(clues) or as_count(clues) == Fit.NAMED:
        return Fit.NO
    return Fit.LIKELY if known.TIME_WITHIN.search(clues.phrase) else Fit.POSSIBLE


def is_named_time(clues: Clues) -> bool:
    """Of any length of time, be it a lifetime or an age in years."""
    return as_time(clues) >= Fit.LIKELY and known.names_time(clues.heading)


def as_status(clues: Clues) -> Fit:
    if _is_named_status(clues) or holds_status_words(clues):
        return Fit.NAMED
    if clues.says(known.COVARIATE | {"id"}) or known.identifier_rank(clues.heading) > 1:
        return Fit.NO
    if as_count(clues) or not _holds_status_codes(clues):
        return Fit.NO
    return Fit.LIKELY if known.STATUS_WITHIN.search(clues.phrase) else Fit.POSSIBLE


def _holds_status_codes(clues: Clues) -> bool:
    if clues.is_binary or clues.codes == {"x"} or _like_status_words(clues):
        return True
    return clues.holds_small_codes and not is_serial(clues)


def is_serial(clues: Clues) -> bool:
    """Numbers of the rows, or of each unit's rows, as under "failure no"."""
    is_numbered = clues.says(known.NUMBERING - {"code"}) and clues.largest == clues.distinct > 2
    return clues.numbers_the_rows or is_numbered


def _is_named_status(clues: Clues) -> bool:
    if not known.names_status(clues.heading) or clues.holds_dates or is_named_time(clues):
        return False
    if not clues.holds_numbers:
        return True
    return clues.distinct <= _MOST_STATUS_CODES and ("0" in clues.codes or not is_serial(clues))


def holds_status_words(clues: Clues) -> bool:
    # Under an unfamiliar name, A and D or C and D may as well be labels.
    are_letters = "d" in clues.codes and max(map(len, clues.codes)) == 1
    return _like_status_words(clues) and not (are_letters and clues.heading)


def _like_status_words(clues: Clues) -> bool:
    codes = clues.codes
    if any(re.search(r"\bcensored|\bsuspended|^interval$", code) for code in codes):
        return True
    words = codes & (known.FAILED_WORDS | known.CENSORED_WORDS)
    telling = any(len(word) >= _SHORTEST_TELLING_WORD for word in words - known.ALSO_TREATMENTS)
    if telling and len(codes) <= _MOST_STATUS_CODES:
        return True
    if not codes or clues.says(known.COVARIATE) or {"a", "b"} <= codes or {"b", "c"} <= codes:
        return False
    of_both_kinds = words & known.FAILED_WORDS and words & known.CENSORED_WORDS
    return bool(of_both_kinds and len(codes - words) <= 1) or codes <= {"+", "*"}


def as_count(clues: Clues) -> Fit:
    name = clues.words - _COUNTED_THINGS
    if clues.holds_numbers and (
        (len(name) == 1 and name <= known.COUNT) or clues.words == {"number", "in", "state"}
    ):
        return Fit.NAMED
    if not clues.says(known.PERHAPS_COUNT) or not clues.holds_whole_numbers:
        return Fit.NO
    is_label = clues.says(known.IDENTIFIER - {"no", "nr"}) or known.is_numbering(clues.heading)
    if is_label or clues.numbers_the_rows:
        return Fit.NO
    if has_small_counts(clues):
        return Fit.LIKELY
    return Fit.POSSIBLE if clues.says({"n", "number", "num", "units"}) else Fit.NO


def has_small_counts(clues: Clues) -> bool:
    """Nearly every true count is 1, 2 or 3 in some row."""
    return clues.holds_whole_numbers and any(1 <= x <= 3 for x in clues.distinct_numbers[:4])


def may_be_a_setting(count: Clues) -> bool:
    """A frequency that takes a few values, none small, is as likely in hertz."""
    few_values = 2 * count.distinct <= len(count.column)
    return count.says(known.FREQUENCY) and few_values and not has_small_counts(count)


def as_entry(clues: Clues) -> Fit:
    if known.ENTRY.search(clues.phrase) and "right" not in clues.words:
        return Fit.NAMED
    starts = (frozenset({"start", "started", "begin"}), frozenset({"from"}))
    return Fit.LIKELY if any(known.names_only(clues.heading, x) for x in starts) else Fit.NO


def is_named_exit(clues: Clues) -> bool:
    return "exit" in clues.phrase or known.names_only(clues.heading, known.END - {"last"})


def is_identifier(clues: Clues) -> bool:
    is_named = clues.says(known.IDENTIFIER) or known.identifier_rank(clues.heading)
    return bool(is_named) or clues.numbers_the_rows


def is_covariate(clues: Clues) -> bool:
    return clues.says(known.COVARIATE | known.GROUPING)


def is_age(clues: Clues) -> bool:
    return bool(re.search(r"\bage(?!n)|(?:entry|exit)age\b", clues.phrase))


def is_last_seen(clues: Clues) -> bool:
    return bool(known.LAST_SEEN.search(clues.phrase))


def is_about_unfailed(clues: Clues) -> bool:
    is_negated = clues.says({"not", "no", "non"}) and clues.says(known.FAILURES)
    return clues.says(known.UNFAILED) or is_negated or is_last_seen(clues)


def is_about_failures(clues: Clues) -> bool:
    return clues.says(known.FAILURES) and not is_about_unfailed(clues)
