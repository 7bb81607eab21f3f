"""Ask a user at a terminal how to read a file: by a menu, or column by column."""

import sys
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from memoryless.errors import Choice, InputError
from memoryless.reader import recipes
from memoryless.reader.cells import printable
from memoryless.reader.options import Options, names_the_time
from memoryless.reader.overview import as_lines, overview, tally
from memoryless.reader.proposals.clues import Clues
from memoryless.reader.query import Query
from memoryless.reader.selection import look_up
from memoryless.reader.table import quoted
from memoryless.reader.values.codes import BLANK, code_of, meant_code, spellings

# Of a status with more values than this, only the commonest are listed.
_MOST_VALUES = 12

T = TypeVar("T")


def answer_to(query: Query, options: Options) -> Options | None:
    """The options with the user's answers, or None if there is nothing that they can be asked."""
    if query.choices:
        _say(query.problem, *query.menu_lines(), query.advice)
        return _prompt(
            "Type its number", lambda typed: _picked(query.choices, typed), "No choice was made."
        ).options
    if not query.table or (names_the_time(options) and _status_is_settled(options)):
        return None

    _say(query.problem, query.advice, *query.table_lines())
    _say("Answer with a column's name or number, or type ? to list every column.")
    farewell = "\n".join(["The file was not read.", *query.flag_lines(), recipes.ANY_SHAPE])
    return _Interview(query.columns, options, farewell).answers()


def _status_is_settled(options: Options) -> bool:
    is_coded = "failed" in options or "censored" in options
    # The status of a lot is a number of failures, and a log of breakdowns has none.
    if options.get("rows") in ("lots", "breakdowns"):
        return True
    return "event" in options and (is_coded or str(options["event"]).lower() == "none")


class _Interview:
    """Asks for the time, the status and its failures, leaving out what the flags have given."""

    def __init__(self, columns: Sequence[Clues], options: Options, farewell: str) -> None:
        self.columns, self.farewell = columns, farewell
        self.options: dict[str, Any] = dict(options)

    def answers(self) -> Options:
        if not names_the_time(self.options):
            self._ask_for_the_time()
        if "event" not in self.options and not _status_is_settled(self.options):
            status = self._ask_for("event", "Which column is the status? Type none if all failed")
            self.options["event"] = status.key if status else "none"
        if not _status_is_settled(self.options):
            status = self._column("event", self.options["event"])
            assert status
            self._ask_for_the_failures(status)
        return self.options

    def _ask_for_the_time(self) -> None:
        has_two_dates = sum(clues.holds_dates for clues in self.columns) > 1
        question = "lifetimes, or their start dates" if has_two_dates else "lifetimes"
        time = self._ask_for("time", f"Which column holds the {question}?")
        assert time
        if not (time.holds_dates and has_two_dates):
            self.options["time"] = time.key
            return
        self.options["start"] = time.key
        end = self._ask_for("end", "Which column holds the end dates?")
        assert end
        self.options["end"] = end.key

    def _ask_for(self, role: str, question: str) -> Clues | None:
        def unused_column(typed: str) -> Clues | None:
            if typed == "?":
                raise InputError("\n".join(as_lines([overview(x) for x in self.columns])))
            clues = self._column(role, typed)
            taken = (self.options.get(name) for name in ("time", "start", "end"))
            if clues and clues.key in taken:
                raise InputError(f"The times already use {clues}. Choose another column.")
            if clues and role != "event" and not (clues.holds_numbers or clues.holds_dates):
                raise InputError(
                    f"There are no numbers or dates in {clues}. Choose another column."
                )
            return clues

        return _prompt(question, unused_column, self.farewell)

    def _column(self, role: str, wanted: str | int) -> Clues | None:
        try:
            column = look_up(self.columns[0].table, role, wanted)
        except InputError:
            raise InputError(f"{quoted(str(wanted))} does not name one column.") from None
        found = next((clues for clues in self.columns if clues.column is column), None)
        if column and not (found and found.distinct):
            raise InputError(f"There are no values in {column}. Choose another column.")
        return found

    def _ask_for_the_failures(self, status: Clues) -> None:
        column, written = status.column, spellings(status.column)
        blanks_are_censored = BLANK in written and _prompt(
            f"Are the rows with nothing in {column} censored? Type yes or no", _yes, self.farewell
        )
        if blanks_are_censored and (status.holds_dates or status.distinct == 1):
            self.options["censored"] = [BLANK]
            return

        values = tally(column).most_common(_MOST_VALUES)
        # Numbering the values spares typing, but would be confused with values that are numbers.
        is_numbered = not any(text[:1].isdecimal() for text in column.levels)
        by_number = {str(n): text for n, (text, _) in enumerate(values, 1) if is_numbered}
        _say(f"The values in {column}, with their numbers of rows:")
        for number, (text, rows) in enumerate(values, 1):
            _say(f"  {f'{number}. ' if is_numbered else ''}{printable(text)} ({rows:,})")

        def codes_of(typed: str) -> list[str]:
            is_one_value = meant_code(column, typed) in written
            parts = [typed] if is_one_value else [part.strip() for part in typed.split(",")]
            codes = [meant_code(column, by_number.get(part, part)) for part in parts if part]
            if not codes or not written.keys() >= set(codes):
                raise InputError(f"{quoted(typed)} is not among the values.")
            return codes

        question = "Which values mean a failure? Separate several by commas"
        failed = _prompt(question, codes_of, self.farewell)
        written[BLANK] = BLANK
        self.options["failed"] = [written[code] for code in dict.fromkeys(failed)]
        if blanks_are_censored:
            missing = set(map(code_of, column.missing_codes))
            rest = sorted(written.keys() - set(failed) - missing)
            self.options["censored"] = [written[code] for code in rest]


def _picked(choices: Sequence[Choice], typed: str) -> Choice:
    by_number = {str(number): choice for number, choice in enumerate(choices, 1)}
    if typed not in by_number:
        raise InputError(f"There is no choice {quoted(typed)}.")
    return by_number[typed]


def _yes(typed: str) -> bool:
    if typed.lower() not in ("y", "yes", "n", "no"):
        raise InputError(f"{quoted(typed)} is neither yes nor no.")
    return typed.lower().startswith("y")


def _prompt(question: str, understood: Callable[[str], T], farewell: str) -> T:
    """Asks until an answer is understood. An empty line ends the command with the `farewell`."""
    while True:
        print(f"{question} (Enter to stop): ", end="", file=sys.stderr, flush=True)
        if not (typed := sys.stdin.readline().strip()):
            raise InputError(farewell)
        try:
            return understood(typed)
        except InputError as error:
            _say(str(error))


def _say(*lines: str) -> None:
    print(*filter(None, lines), sep="\n", file=sys.stderr)
