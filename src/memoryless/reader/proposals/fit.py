"""Which roles one column could have, judged by its own name and values.

Each role has up to three tests, from the strongest down. A column that `is_named_` for a role may
be given it. One that only `suggests_` it, or `may_be_` it, is asked or warned about.
"""

import re

from memoryless.reader import vocabulary as known
from memoryless.reader.proposals.clues import Clues

# Numbers with more values than this are no status, whatever their name.
_MOST_STATUS_CODES = 10
# Shorter words for a state, such as "ok" or "right", may as well mean something else.
_SHORTEST_TELLING_WORD = 6
# A test rig runs at least so many units at each of its settings.
_ROWS_A_SETTING = 3


def is_named_time(clues: Clues) -> bool:
    """It is named as a length of time, though perhaps only as "age (years)" or "wait time"."""
    if not known.names_time(clues.heading) or not clues.holds_numbers:
        return False
    is_a_status = clues.is_binary and known.names_status(clues.heading)
    return not clues.is_zero_or_one and not is_a_status


def suggests_time(clues: Clues) -> bool:
    has_a_hint = bool(known.TIME_WITHIN.search(clues.phrase))
    return is_named_time(clues) or (has_a_hint and may_be_time(clues))


def may_be_time(clues: Clues) -> bool:
    is_other = clues.is_binary or is_identifier(clues) or is_named_count(clues)
    return is_named_time(clues) or (clues.holds_numbers and not is_other)


def is_named_status(clues: Clues) -> bool:
    """Its heading names a status, or its cells are words such as "failed" and "suspended"."""
    if holds_status_words(clues):
        return True
    if not known.names_status(clues.heading) or clues.holds_dates or is_named_time(clues):
        return False
    is_coded = clues.distinct <= _MOST_STATUS_CODES and ("0" in clues.codes or not is_serial(clues))
    return is_coded or not clues.holds_numbers


def suggests_status(clues: Clues) -> bool:
    has_a_hint = bool(known.STATUS_WITHIN.search(clues.phrase))
    return is_named_status(clues) or (has_a_hint and may_be_status(clues))


def may_be_status(clues: Clues) -> bool:
    if is_named_status(clues):
        return True
    names_the_unit = known.identifier_rank(clues.heading) >= known.NAMES_A_UNIT
    if names_the_unit or clues.says(known.COVARIATE | {"id"}) or may_be_count(clues):
        return False
    has_small_codes = clues.holds_small_codes and not is_serial(clues)
    return clues.is_binary or has_small_codes or clues.codes == {"x"} or _like_status_words(clues)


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


def is_named_count(clues: Clues) -> bool:
    name = clues.words - {"of", "unit", "units", "item", "items"}
    is_named = (len(name) == 1 and name <= known.COUNT) or clues.phrase == "number in state"
    return is_named and clues.holds_numbers


def may_be_count(clues: Clues) -> bool:
    if is_named_count(clues):
        return True
    is_a_label = clues.says(known.IDENTIFIER - {"no", "nr"}) or known.is_numbering(clues.heading)
    if is_a_label or not clues.says(known.PERHAPS_COUNT):
        return False
    if not clues.holds_whole_numbers or clues.numbers_the_rows:
        return False
    return has_small_counts(clues) or clues.says({"n", "number", "num", "units"})


def has_small_counts(clues: Clues) -> bool:
    """Nearly every true count is 1, 2 or 3 in some row."""
    return clues.holds_whole_numbers and any(1 <= x <= 3 for x in clues.distinct_numbers[:2])


def may_be_hertz(count: Clues) -> bool:
    """A "frequency" that takes a few values, none of them small, may be a setting."""
    has_few_values = count.distinct <= max(1, len(count.column) / _ROWS_A_SETTING)
    return count.says(known.FREQUENCY) and has_few_values and not has_small_counts(count)


def is_named_entry(clues: Clues) -> bool:
    return bool(known.ENTRY.search(clues.phrase)) and "right" not in clues.words


def suggests_entry(clues: Clues) -> bool:
    is_a_start = known.names_only(clues.heading, {"start", "started", "begin", "from"})
    return is_named_entry(clues) or is_a_start


def may_be_entry(clues: Clues) -> bool:
    is_a_flag = clues.is_binary and clues.distinct == 2
    is_other = is_a_flag or clues.holds_years or clues.numbers_the_rows
    return clues.holds_numbers and clues.largest > 0 and not is_other


def is_named_exit(clues: Clues) -> bool:
    return "exit" in clues.phrase or known.names_only(clues.heading, known.END - {"last"})


def is_identifier(clues: Clues) -> bool:
    is_named = clues.says(known.IDENTIFIER) or bool(known.identifier_rank(clues.heading))
    return is_named or clues.numbers_the_rows


def may_name_units(clues: Clues) -> bool:
    """It holds labels or whole numbers that repeat, under any name but a group's."""
    are_labels = clues.holds_whole_numbers or not (clues.holds_numbers or clues.holds_dates)
    is_a_group = clues.says(known.OF_MANY_UNITS | known.DESCRIPTION)
    return are_labels and not is_a_group and clues.distinct > 1 and clues.repeats


def is_measurement(clues: Clues) -> bool:
    return clues.holds_numbers and not clues.holds_small_codes and not clues.numbers_the_rows


def is_serial(clues: Clues) -> bool:
    """It numbers the rows, or each unit's rows, as does "failure no"."""
    is_numbered = clues.says(known.NUMBERING - {"code"}) and clues.largest == clues.distinct > 2
    return clues.numbers_the_rows or is_numbered


def numbers_replicates(clues: Clues) -> bool:
    return clues.holds_whole_numbers and clues.counts_up and not clues.says({"status", "event"})


def is_age(clues: Clues) -> bool:
    return bool(re.search(r"\bage(?!n)|(?:entry|exit)age\b", clues.phrase))


def is_last_seen(clues: Clues) -> bool:
    return bool(known.LAST_SEEN.search(clues.phrase))


def is_about_unfailed(clues: Clues) -> bool:
    is_negated = clues.says({"not", "no", "non"}) and clues.says(known.FAILURES)
    is_named = _is_about(clues, known.UNFAILED, known.LOOSELY_UNFAILED)
    return is_named or is_negated or is_last_seen(clues)


def counts_failures_by_name(clues: Clues) -> bool:
    is_named = _is_about(clues, known.FAILURES, known.LOOSELY_FAILURES)
    return is_named and not is_about_unfailed(clues)


def _is_about(clues: Clues, words: frozenset[str], loose: frozenset[str]) -> bool:
    """A loose word counts only as the subject of the name, or among words for counts and times."""
    is_sure = clues.is_named_for(loose) or clues.says_only(known.OF_A_LIFE_TABLE | known.TIME)
    return clues.says(words if is_sure else words - loose)


def is_about_failures(clues: Clues) -> bool:
    return clues.says(known.FAILURES) and not is_about_unfailed(clues)
