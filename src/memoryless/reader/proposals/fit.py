"""How well one column, taken alone, fits each role."""

import re
from enum import IntEnum

from memoryless.reader import vocabulary as known
from memoryless.reader.proposals.clues import Clues

# Numbers with more values than this are no status, whatever their name.
_MOST_STATUS_CODES = 10
# Shorter words for a state, such as "ok" or "right", may as well mean something else.
_SHORTEST_TELLING_WORD = 6


class Fit(IntEnum):
    NO = 0
    POSSIBLE = 1  # by its values
    LIKELY = 2  # by a hint in its name, which is not enough to be chosen over others
    NAMED = 3


NO, POSSIBLE, LIKELY, NAMED = Fit


def as_time(clues: Clues) -> Fit:
    if is_named_time(clues):
        return LIKELY if clues.says(known.OTHER_TIME) else NAMED
    if not clues.holds_numbers or clues.is_binary or is_identifier(clues):
        return NO
    if as_count(clues) == NAMED:
        return NO
    return LIKELY if known.TIME_WITHIN.search(clues.phrase) else POSSIBLE


def is_named_time(clues: Clues) -> bool:
    """Of any length of time, be it a lifetime or an age in years."""
    if not known.names_time(clues.heading) or not clues.holds_numbers:
        return False
    return clues.codes != {"0", "1"} and not (clues.is_binary and known.names_status(clues.heading))


def as_status(clues: Clues) -> Fit:
    if _is_named_status(clues) or holds_status_words(clues):
        return NAMED
    if clues.says(known.COVARIATE | {"id"}) or known.identifier_rank(clues.heading) > 1:
        return NO
    is_marked = clues.is_binary or clues.codes == {"x"} or _like_status_words(clues)
    if as_count(clues) or not (is_marked or (clues.holds_small_codes and not is_serial(clues))):
        return NO
    return LIKELY if known.STATUS_WITHIN.search(clues.phrase) else POSSIBLE


def _is_named_status(clues: Clues) -> bool:
    if not known.names_status(clues.heading) or clues.holds_dates or is_named_time(clues):
        return False
    is_coded = clues.distinct <= _MOST_STATUS_CODES and ("0" in clues.codes or not is_serial(clues))
    return is_coded or not clues.holds_numbers


def holds_status_words(clues: Clues) -> bool:
    # Under an unfamiliar name, A and D or C and D may as well be labels.
    are_letters = "d" in clues.codes and max(map(len, clues.codes)) == 1
    return _like_status_words(clues) and not (are_letters and clues.heading)


def _like_status_words(clues: Clues) -> bool:
    codes = clues.codes
    if any(re.search(r"\bcensored|\bsuspended|^interval$", code) for code in codes):
        return True
    words = codes & known.STATUS_WORDS
    is_telling = any(len(word) >= _SHORTEST_TELLING_WORD for word in words - known.ALSO_TREATMENTS)
    if is_telling and len(codes) <= _MOST_STATUS_CODES:
        return True
    if not codes or clues.says(known.COVARIATE) or {"a", "b"} <= codes or {"b", "c"} <= codes:
        return False
    of_both_kinds = words & known.FAILED_WORDS and words & known.CENSORED_WORDS
    return bool(of_both_kinds and len(codes - words) <= 1) or codes <= {"+", "*"}


def as_count(clues: Clues) -> Fit:
    name = clues.words - {"of", "unit", "units", "item", "items"}
    is_named = (len(name) == 1 and name <= known.COUNT) or clues.phrase == "number in state"
    if is_named and clues.holds_numbers:
        return NAMED
    is_label = clues.says(known.IDENTIFIER - {"no", "nr"}) or known.is_numbering(clues.heading)
    if is_label or not clues.says(known.PERHAPS_COUNT):
        return NO
    if not clues.holds_whole_numbers or clues.numbers_the_rows:
        return NO
    return LIKELY if has_small_counts(clues) or clues.says({"n", "number", "num", "units"}) else NO


def has_small_counts(clues: Clues) -> bool:
    """Nearly every true count is 1, 2 or 3 in some row."""
    return clues.holds_whole_numbers and any(1 <= x <= 3 for x in clues.distinct_numbers[:2])


def may_be_a_setting(count: Clues) -> bool:
    """A frequency that takes a few values, none small, is as likely in hertz."""
    has_few_values = 2 * count.distinct <= len(count.column)
    return count.says(known.FREQUENCY) and has_few_values and not has_small_counts(count)


def as_entry(clues: Clues) -> Fit:
    if known.ENTRY.search(clues.phrase) and "right" not in clues.words:
        return NAMED
    return LIKELY if known.names_only(clues.heading, {"start", "started", "begin", "from"}) else NO


def is_exit(clues: Clues) -> bool:
    return "exit" in clues.phrase or known.names_only(clues.heading, known.END - {"last"})


def is_measurement(clues: Clues) -> bool:
    return clues.holds_numbers and not clues.holds_small_codes and not clues.numbers_the_rows


def is_serial(clues: Clues) -> bool:
    """Numbers of the rows, or of each unit's rows, as under "failure no"."""
    is_numbered = clues.says(known.NUMBERING - {"code"}) and clues.largest == clues.distinct > 2
    return clues.numbers_the_rows or is_numbered


def is_identifier(clues: Clues) -> bool:
    is_named = clues.says(known.IDENTIFIER) or known.identifier_rank(clues.heading) > 0
    return is_named or clues.numbers_the_rows


def is_age(clues: Clues) -> bool:
    return bool(re.search(r"\bage(?!n)|(?:entry|exit)age\b", clues.phrase))


def is_last_seen(clues: Clues) -> bool:
    return bool(known.LAST_SEEN.search(clues.phrase))


def is_about_unfailed(clues: Clues) -> bool:
    is_negated = clues.says({"not", "no", "non"}) and clues.says(known.FAILURES)
    return clues.says(known.UNFAILED) or is_negated or is_last_seen(clues)


def is_about_failures(clues: Clues) -> bool:
    return clues.says(known.FAILURES) and not is_about_unfailed(clues)
